//! Draws finished smooth points. The alphas of eight small ones are found at once, a point in each lane, so that no lane
//! is idle and each corner of the grid is evaluated once.

use super::aliased::prefetch_records;
use super::smooth::{LARGEST_SMALL_RADIUS, area_to_corner, cover_large, grid_line};
use crate::for_blend_kind;
use crate::fragment::{Band, Bounds, DirectWriter, Place};
use crate::image::word::ALPHA_MASK;
use crate::raster::RasterSetup;
use crate::raster::records::Disc;
use crate::simd::color::to_bytes;
use crate::simd::*;
use fearless_simd::u32x4;

/// The most pixels that a small disc's area has along a side, and the most blocks across.
const SIDE: usize = 18;
const COLUMNS: usize = SIDE.div_ceil(4);

/// For each row and each block across, a byte for each of four pixels.
type Image = [[Lanes<u32>; COLUMNS]; SIDE];

#[derive(Default)]
#[repr(C, align(32))]
struct Stamps {
    alphas: Image,
    /// All ones where the disc touches the pixel.
    touched: Image,
    /// The place of each disc's first block, and how many it has across and up.
    first: Lanes<u32>,
    blocks: [Lanes<i32>; 2],
}

/// What the corner sum needs of the grid lines along one axis, and the square of each pixel's gap from the centre.
#[derive(Default)]
#[repr(C, align(32))]
struct Axis {
    lines: [[Lanes<f32>; 2]; SIDE + 1],
    gaps: [Lanes<f32>; SIDE],
}

impl Axis {
    #[inline(always)]
    fn line<S: Simd>(&self, simd: S, index: usize) -> [Floats<S>; 2] {
        [floats(simd, self.lines[index][0]), floats(simd, self.lines[index][1])]
    }

    /// Lines beyond the ends lie on them, so the pixels there get no area.
    #[inline(always)]
    fn fill<S: Simd>(
        &mut self,
        (start, pixels): (Ints<S>, usize),
        [low, high]: [Ints<S>; 2],
        center: Floats<S>,
        radius: Floats<S>,
    ) {
        let (inverse_radius, mut before, mut offset_before) = (1.0 / radius, low, radius);
        for index in 0..pixels.min(SIDE) + 1 {
            let line = (start + index as i32).max(low).min(high);
            let [offset, area] = grid_line(to_floats(line) - center, radius, inverse_radius);
            self.lines[index] = [*offset, *area];
            if index > 0 {
                let gap = offset_before.at_least(-offset).at_least(0.0);
                self.gaps[index - 1] = *line.simd_eq(before).select(floats(line.simd, f32::INFINITY), gap * gap);
            }
            (before, offset_before) = (line, offset);
        }
    }
}

impl Stamps {
    /// Prints up to eight discs. Large ones get no blocks.
    #[inline(always)]
    fn print<S: Simd>(&mut self, simd: S, axes: &mut [Axis; 2], band: Bounds, discs: &[Disc], needs_touched: bool) {
        let (mut corners, mut shapes) = ([[0.0; 4]; LANES], [[0.0; 4]; LANES]);
        for lane in 0..LANES {
            let Disc { square, center, radius, alpha } = discs[lane.min(discs.len() - 1)];
            corners[lane] = [square.area.first.0, square.area.last.0, square.depth, square.color].map(f32::from_bits);
            shapes[lane] = [center[0], center[1], radius, alpha];
        }
        let ([first, last, ..], [x, y, radius, alpha]) = (transpose(simd, &corners), transpose(simd, &shapes));
        let (first, last) = (first.bitcast::<Ints<S>>(), last.bitcast::<Ints<S>>());
        let (left, right) = (first & 0xFFFF, (last & 0xFFFF) + 1);
        let (bottom, top) = ((first >> 16).max(band.bottom), ((last >> 16) + 1).min(band.top));
        // As in `Band::block_rows`.
        let start = bottom - ((top - bottom) & 1 & (top.simd_eq(band.top) & bottom.simd_gt(band.bottom)).to_vector());
        let is_small = radius.simd_le(LARGEST_SMALL_RADIUS).to_vector();
        let (widths, heights) = ((right - left) & is_small, (top - start) & is_small);
        (self.first, self.blocks) =
            (*(left | start << 16).bitcast::<Words<S>>(), [*((widths + 3) >> 2), *((heights + 1) >> 1)]);
        let (width, height) = ((widths.reduce_max() as usize).min(SIDE), (heights.reduce_max() as usize).min(SIDE));
        let [across, up] = axes;
        across.fill((left, width), [left, right], x, radius);
        up.fill((start, height), [bottom, top], y, radius);
        self.print_alphas(axes, [width, height], radius, alpha);
        for row in (0..height).filter(|_| needs_touched) {
            pack_row(
                &mut self.touched[row],
                width,
                #[inline(always)]
                |column| {
                    only_where(
                        (floats(simd, axes[0].gaps[column]) + floats(simd, axes[1].gaps[row])).simd_lt(radius * radius),
                        words(simd, 0xFF),
                    )
                },
            );
        }
        if height % 2 == 1 {
            (self.alphas[height], self.touched[height]) = Default::default();
        }
    }

    #[inline(always)]
    fn print_alphas<S: Simd>(
        &mut self,
        [across, up]: &[Axis; 2],
        [width, height]: [usize; 2],
        radius: Floats<S>,
        alpha: Floats<S>,
    ) {
        // Of each column, the area up to the line below the row in hand.
        let (simd, mut below) = (radius.simd, [radius; SIDE]);
        let mut before = area_to_corner(across.line(simd, 0), up.line(simd, 0), radius);
        for (column, below) in below.iter_mut().enumerate().take(width) {
            let after = area_to_corner(across.line(simd, column + 1), up.line(simd, 0), radius);
            *below = after - std::mem::replace(&mut before, after);
        }
        for row in 0..height.min(SIDE) {
            let line = up.line(simd, row + 1);
            let mut before = area_to_corner(across.line(simd, 0), line, radius);
            pack_row(
                &mut self.alphas[row],
                width,
                #[inline(always)]
                |column| {
                    let after = area_to_corner(across.line(simd, column + 1), line, radius);
                    let above = after - std::mem::replace(&mut before, after);
                    let coverage = (above - std::mem::replace(&mut below[column], above)).within(0.0, 1.0);
                    (alpha * coverage * 255.0 + 0.5).truncated().bitcast()
                },
            );
        }
    }

    /// Calls `emit` with the place, mask and alpha bits of each block of the disc in this lane.
    #[inline(always)]
    fn apply<S: Simd>(&self, simd: S, lane: usize, needs_touched: bool, emit: impl Fn(Place, Mask<S>, Words<S>)) {
        for row in 0..(self.blocks[1][lane] as usize).min(SIDE / 2) {
            for column in 0..(self.blocks[0][lane] as usize).min(COLUMNS) {
                let spread = {
                    #[inline(always)]
                    |bytes: &Image| {
                        let low = u32x4::splat(simd, bytes[2 * row][column][lane]);
                        low.combine(u32x4::splat(simd, bytes[2 * row + 1][column][lane]))
                            << words(simd, [24, 16, 8, 0, 24, 16, 8, 0])
                    }
                };
                let mask = if needs_touched {
                    spread(&self.touched).bitcast::<Ints<S>>().simd_lt(0)
                } else {
                    Mask::splat(simd, true)
                };
                let at = Place(self.first[lane] + row as u32 * Place::NEXT_ROW + column as u32 * Place::NEXT_COLUMN);
                emit(at, mask, spread(&self.alphas) & ALPHA_MASK);
            }
        }
    }
}

#[inline(always)]
fn pack_row<S: Simd>(row: &mut [Lanes<u32>; COLUMNS], width: usize, mut byte: impl FnMut(usize) -> Words<S>) {
    let width = width.min(SIDE);
    for (block, packed) in row.iter_mut().enumerate().take(width.div_ceil(4)) {
        let mut word = byte(4 * block);
        for offset in 1..4 {
            if 4 * block + offset < width {
                word |= byte(4 * block + offset) << (8 * offset as u32);
            }
        }
        *packed = *word;
    }
}

pub fn draw_discs(level: Level, setup: &RasterSetup, band: &Band, discs: &[Disc]) {
    let (mut stamps, mut axes) = <(Stamps, [Axis; 2])>::default();
    let testing = setup.operations.testing_writer(band, true);
    let Some(writer) = DirectWriter::new(&setup.operations, band) else { return };
    let needs_touched = testing.is_some() || !writer.ignores_transparent();
    let mut print = |stamps: &mut Stamps, discs: &[Disc]| {
        dispatch!(level, simd => {
            for disc in discs {
                prefetch_records(disc);
                writer.prefetch_area(disc.square.area);
            }
            stamps.print(simd, &mut axes, band.bounds, discs, needs_touched);
        })
    };
    for discs in discs.chunks(LANES) {
        print(&mut stamps, discs);
        let printed = (&stamps, needs_touched);
        match testing {
            Some(writer) => dispatch!(level, simd => draw_each(
                simd,
                band,
                (discs, printed),
                #[inline(always)] |block, depths, colors| writer.write(block, depths, colors, #[inline(always)] |_, _| Mask::splat(simd, true)),
                |_, _| 0,
            )),
            None => for_blend_kind!(writer.kind(), KIND => dispatch!(level, simd => {
                // A copy can stay in registers while pixels are written.
                let own = writer;
                draw_each(
                    simd,
                    band,
                    (discs, printed),
                    #[inline(always)] |(at, mask), depths, colors| own.write(KIND, at, mask, depths, colors),
                    #[inline(always)] |(at, blocks), source| {
                        own.write_rows(simd, KIND, (at, blocks / 2), #[inline(always)] |_| source);
                        blocks & !1
                    },
                )
            })),
        }
    }
}

/// `fill` is as for `cover_large`, with the depths and colours.
#[inline(always)]
fn draw_each<S: Simd>(
    simd: S,
    band: &Band,
    (discs, (stamps, needs_touched)): (&[Disc], (&Stamps, bool)),
    write: impl Fn((Place, Mask<S>), Words<S>, Words<S>),
    fill: impl Fn((Place, usize), [Words<S>; 2]) -> usize,
) {
    for (lane, disc) in discs.iter().enumerate().take(LANES) {
        let (depths, rgb) = (words(simd, disc.square.depth), words(simd, disc.square.color & !ALPHA_MASK));
        if disc.radius <= LARGEST_SMALL_RADIUS {
            stamps.apply(
                simd,
                lane,
                needs_touched,
                #[inline(always)]
                |at, mask, alphas| write((at, mask), depths, rgb | alphas),
            );
            continue;
        }
        let alpha = floats(simd, disc.alpha);
        cover_large(
            simd,
            disc.center,
            disc.radius,
            disc.square.area.bounds().intersect(band.bounds),
            #[inline(always)]
            |at, mask, coverage| write((at, mask), depths, rgb | to_bytes(alpha * coverage) << 24),
            #[inline(always)]
            |at, blocks| fill((at, blocks), [depths, rgb | to_bytes(alpha) << 24]),
        );
    }
}
