//! The fused paths of plain primitives: depth test and blend, with no queue between the rasterizer and the pixels.

use super::Place;
use super::band::{Band, Plane};
use super::interpolation::{Planes, corner_colors, flat_color, weigh_colors};
use super::operations::Operations;
use super::output::{Blend, BlendKind, DepthTest};
use super::spans::Span;
use super::store::RowView;
use crate::for_blend_kind;
use crate::image::word::DEPTH_MASK;
use crate::simd::*;

#[derive(Clone, Copy)]
pub struct DirectWriter<'a> {
    pub(super) band: &'a Band<'a>,
    pub(super) color: Plane<'a>,
    pub(super) blend: Blend,
    pub(super) depth: Option<(DepthTest, Plane<'a>)>,
    /// All ones, unknown to the compiler. It would narrow a plain mask before each branch, and widen it again after.
    pub(super) whole_lane: u32,
}

impl<'a> DirectWriter<'a> {
    /// It tests nothing but depth.
    pub fn new(operations: &Operations, band: &'a Band<'a>) -> Option<Self> {
        Some(Self {
            band,
            color: band.colors[0]?,
            blend: *operations.output.point_blend()?,
            depth: operations.output.depth.zip(band.depth),
            whole_lane: std::hint::black_box(u32::MAX),
        })
    }

    pub fn kind(&self) -> BlendKind {
        self.blend.kind
    }

    /// RGBA words in the order that the writes take.
    #[inline(always)]
    pub fn reorder<S: Simd>(&self, colors: Words<S>) -> Words<S> {
        self.blend.reorder(colors)
    }

    /// Scattered points would otherwise spend most of their time waiting for memory.
    #[inline(always)]
    pub fn prefetch(&self, first: Place, rows: i32) {
        self.color.prefetch(first, rows);
        if let Some((_, plane)) = self.depth {
            plane.prefetch(first, rows);
        }
    }

    /// The nearest block that fits the band, with the lanes and colours moved to suit.
    #[inline(always)]
    fn fit<S: Simd>(&self, at: Place, mask: Mask<S>, colors: Words<S>) -> (Place, Words<S>, Words<S>) {
        self.band.fit_with(at, only_where(mask, words(colors.simd, self.whole_lane)), colors)
    }

    /// `kind` is `self.kind()`, given as a constant.
    #[inline(always)]
    pub fn write<S: Simd>(&self, kind: BlendKind, at: Place, mask: Mask<S>, depths: Words<S>, colors: Words<S>) {
        let (at, mut lanes, colors) = self.fit(at, mask, colors);
        if let Some((test, plane)) = self.depth {
            // SAFETY: the block fits.
            lanes = test.run(unsafe { plane.block(at) }, DEPTH_MASK, lanes, depths);
        }
        // SAFETY: as above.
        self.blend.write(kind, unsafe { self.color.block(at) }, lanes, colors);
    }

    /// Two rows of `groups` times eight pixels, all covered. `source` gives the depths and colours at eight places.
    #[inline(always)]
    pub fn write_rows<S: Simd>(
        &self,
        simd: S,
        kind: BlendKind,
        (at, groups): (Place, usize),
        source: impl Fn(Words<S>) -> [Words<S>; 2],
    ) {
        let Some(blocks_after) = (2 * groups as u32).checked_sub(1) else { return };
        assert!(self.band.fits(at) && self.band.fits(Place(at.0 + blocks_after * Place::NEXT_COLUMN)));
        let Self { color, blend, depth, whole_lane, .. } = *self;
        for start in [at, Place::new(at.x(), at.y() + 1)] {
            let mut places = words(simd, [0, 1, 2, 3, 4, 5, 6, 7]) + start.0;
            let stored_colors = color.address(start).cast::<Lanes<u32>>();
            let stored_depths = depth.map(|(test, plane)| (test, plane.address(start).cast::<Lanes<u32>>()));
            for group in 0..groups {
                let ([depths, colors], mut lanes) = (source(places), words(simd, whole_lane));
                // SAFETY: the pixels lie in the band, which is this thread's alone.
                unsafe {
                    if let Some((test, row)) = stored_depths {
                        lanes = test_row(&test, row.add(group), lanes, depths);
                    }
                    let pixels = stored_colors.add(group);
                    pixels.write(*blend.apply(kind, words(simd, pixels.read()), lanes, colors));
                }
                places += LANES as u32;
            }
        }
    }

    /// `color_at` gives the RGBA words at these offsets from the origin.
    #[inline(always)]
    fn write_spans<S: Simd>(
        self,
        simd: S,
        kind: BlendKind,
        (planes, spans): (&Planes, &[Span]),
        color_at: impl Fn([Floats<S>; 2]) -> Words<S>,
    ) {
        for span in spans {
            span.each_pair(
                simd,
                self.band,
                planes.origin,
                #[inline(always)]
                |pair| {
                    let all = Some([words(simd, self.whole_lane); 2]);
                    let Some(lanes) = (if let Some(depth) = self.depth { pair.test(depth, planes) } else { all })
                    else {
                        return;
                    };
                    let (rows, colors) =
                        (pair.rows_in(self.color), [color_at(pair.offsets[0]), color_at(pair.offsets[1])]);
                    for row in 0..2 {
                        // SAFETY: the pair fits the band, which is this thread's alone.
                        unsafe {
                            let stored = words(simd, rows[row].read());
                            rows[row].write(*self.blend.apply(kind, stored, lanes[row], self.reorder(colors[row])));
                        }
                    }
                },
            );
        }
    }

    /// The same lanes of eight pixels in each row from `at` up, for as many rows as have `sources`.
    #[inline(always)]
    pub fn write_strip<S: Simd>(
        &self,
        kind: BlendKind,
        (at, mask): (Place, Mask<S>),
        depths: Words<S>,
        sources: &[Lanes<u32>],
        color_of: impl Fn(Words<S>) -> Words<S>,
    ) {
        let (Self { color, blend, depth, whole_lane, .. }, band, simd) = (*self, self.band.bounds, depths.simd);
        assert!(at.x() + LANES as i32 <= band.right && at.y() >= band.bottom);
        let (lanes, sources) =
            (only_where(mask, words(simd, whole_lane)), sources.iter().take((band.top - at.y()).max(0) as usize));
        let (mut pixels, mut stored_depths) =
            (color.rows_from(at), depth.map(|(test, plane)| (test, plane.rows_from(at))));
        for &source in sources {
            let (colors, mut lanes) = (blend.reorder(color_of(words(simd, source))), lanes);
            // SAFETY: the pixels lie in the band, which is this thread's alone.
            unsafe {
                if let Some((test, rows)) = &mut stored_depths {
                    lanes = test_row(test, rows(), lanes, depths);
                }
                let pixels = pixels();
                pixels.write(*blend.apply(kind, words(simd, pixels.read()), lanes, colors));
            }
        }
    }

    /// With the depths and primary colours of a primitive.
    pub(super) fn fill_spans(self, level: Level, planes: &Planes, rows: RowView<2>, spans: &[Span]) {
        for_blend_kind!(self.kind(), KIND => if planes.colors[0] == planes.colors[1] {
            dispatch!(level, simd => {
                let (planes, color) = (*planes, flat_color(simd, rows, planes.colors[0]));
                self.write_spans(simd, KIND, (&planes, spans), #[inline(always)] |_| color)
            })
        } else {
            dispatch!(level, simd => {
                let (planes, colors) = (*planes, corner_colors(simd, rows, planes.colors));
                self.write_spans(simd, KIND, (&planes, spans), #[inline(always)] |offsets| weigh_colors(colors, planes.weights(offsets)))
            })
        });
    }
}

/// Gives the lanes that pass.
///
/// # Safety
/// The eight depths lie in this thread's band.
#[inline(always)]
pub(super) unsafe fn test_row<S: Simd>(
    test: &DepthTest,
    row: *mut Lanes<u32>,
    lanes: Words<S>,
    depths: Words<S>,
) -> Words<S> {
    // SAFETY: the caller's promise, here and below.
    let stored = words(lanes.simd, unsafe { row.read() });
    let lanes = only_where(test.comparator.passes(depths, stored & DEPTH_MASK), lanes);
    unsafe { row.write(*replace_bits(stored, depths, lanes & test.written_bits)) };
    lanes
}
