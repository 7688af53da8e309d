//! Draws finished smooth points: small ones from stamps, and large ones as spans within a rim.

use super::columns::{Lists, Memory};
use super::rim::Rim;
use super::smooth::{LARGEST_SMALL_RADIUS, cover_large};
use super::stamps::Stamps;
use crate::for_blend_kind;
use crate::fragment::{BlendKind, DirectWriter, Pass, Place, PointWriter};
use crate::image::word::ALPHA_MASK;
use crate::raster::records::Spot;
use crate::simd::color::to_bytes;
use crate::simd::*;
use std::cell::LazyCell;

impl Spot {
    #[inline(always)]
    fn is_small(&self) -> bool {
        self.size * 0.5 <= LARGEST_SMALL_RADIUS
    }

    /// The depth, and the colour without its alpha.
    #[inline(always)]
    fn data<S: Simd>(&self, simd: S) -> [Words<S>; 2] {
        [words(simd, self.square.depth), words(simd, self.square.color & !ALPHA_MASK)]
    }

    #[inline(always)]
    fn alpha_bits<S: Simd>(&self, coverage: Floats<S>) -> Words<S> {
        to_bytes(coverage * f32::from_bits(self.more)) << 24
    }
}

pub fn draw_discs(pass: &Pass, memory: &mut Memory, discs: &[Spot]) {
    let (Pass { level, operations, band, .. }, Lists { stamps, rim, .. }) = (*pass, memory.parts().0);
    let Some(writer) = DirectWriter::new(operations, band) else { return };
    let is_direct = operations.has_direct_tests();
    let needs_touched = !is_direct || !writer.ignores_transparent();
    let point_writers = LazyCell::new(|| pass.point_writers().collect::<Vec<_>>());
    for discs in discs.chunks(LANES) {
        if discs.iter().any(Spot::is_small) {
            dispatch!(level, simd => {
                discs.iter().for_each(|disc| writer.prefetch_area(disc.square.area));
                stamps.print(simd, band.bounds, discs, needs_touched);
            });
        }
        let mut lane = 0;
        while let Some(disc) = discs.get(lane) {
            let is_stamped =
                |lane: &usize| discs[*lane].is_small() && writer.fits_grid(stamps.grid(*lane).0, stamps.grid(*lane).1);
            let stamped =
                lane..(lane..discs.len()).find(|lane| !(is_direct && is_stamped(lane))).unwrap_or(discs.len());
            lane = stamped.end.max(lane + 1);
            if !stamped.is_empty() {
                // SAFETY: their grids fit.
                for_blend_kind!(writer.kind(), KIND => dispatch!(level, simd => unsafe {
                    apply_stamps(simd, (writer, KIND), (stamps, needs_touched), discs, stamped)
                }));
            } else if is_direct && !disc.is_small() {
                draw_large(pass, writer, rim, disc);
            } else {
                draw_by_blocks((pass, &point_writers), (stamps, needs_touched), stamped.start, disc);
            }
        }
    }
}

/// # Safety
/// The writer `fits_grid` for each of these lanes.
#[inline(always)]
unsafe fn apply_stamps<S: Simd>(
    simd: S,
    (writer, kind): (DirectWriter, BlendKind),
    (stamps, needs_touched): (&Stamps, bool),
    discs: &[Spot],
    lanes: std::ops::Range<usize>,
) {
    for lane in lanes {
        let ([depths, rgb], lane) = (discs[lane].data(simd), lane % LANES);
        let source = {
            #[inline(always)]
            |column, row| {
                let mask = if needs_touched {
                    stamps.touched(simd, lane, [column, row]).to_vector().bitcast()
                } else {
                    words(simd, u32::MAX)
                };
                (mask, rgb | stamps.alphas(simd, lane, [column, row]))
            }
        };
        // SAFETY: the caller's promise.
        unsafe { writer.write_grid(kind, stamps.grid(lane), depths, source) };
    }
}

fn draw_large(pass: &Pass, writer: DirectWriter, rim: &mut Rim, disc: &Spot) {
    let area = disc.square.area.bounds().intersect(pass.band.bounds);
    dispatch!(pass.level, simd => rim.trace(simd, disc.center, disc.size * 0.5, area));
    for_blend_kind!(writer.kind(), KIND => dispatch!(pass.level, simd => {
        // A copy can stay in registers while pixels are written.
        let (writer, [depths, rgb]) = (writer, disc.data(simd));
        let inside = rgb | disc.alpha_bits(floats(simd, 1.0));
        for span in rim.spans() {
            writer.write_span(KIND, span, depths, inside);
        }
        for (places, coverage) in rim.pixels() {
            writer.write_pixels(KIND, places, depths, rgb | disc.alpha_bits(floats(simd, *coverage)));
        }
    }));
}

/// Serves any tests, and stamps that hang over the band's edge.
fn draw_by_blocks(
    (pass, writers): (&Pass, &[PointWriter]),
    (stamps, needs_touched): (&Stamps, bool),
    lane: usize,
    disc: &Spot,
) {
    for writer in writers {
        dispatch!(pass.level, simd => {
            let [depths, rgb] = disc.data(simd);
            if !disc.is_small() {
                let area = disc.square.area.bounds().intersect(pass.band.bounds);
                return cover_large(simd, disc.center, disc.size * 0.5, area, #[inline(always)] |at, mask, coverage| {
                    writer.write_block((at, mask), depths, rgb | disc.alpha_bits(coverage))
                });
            }
            let (first, [across, up]) = stamps.grid(lane);
            for (row, column) in (0..up).flat_map(|row| (0..across).map(move |column| (row, column))) {
                let (at, block) = (Place(first.0 + row * Place::NEXT_ROW + column * Place::NEXT_COLUMN), [column as usize, row as usize]);
                let mask = if needs_touched { stamps.touched(simd, lane, block) } else { Mask::splat(simd, true) };
                writer.write_block((at, mask), depths, rgb | stamps.alphas(simd, lane, block));
            }
        });
    }
}
