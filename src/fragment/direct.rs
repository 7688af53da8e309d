//! The fused paths of plain points, sprites and lines: depth test and blend, with no queue between the rasterizer and the pixels.

use super::band::{Band, Plane, slide_lanes};
use super::operations::Operations;
use super::output::{Blend, BlendKind, DepthTest};
use super::place::clamp_places;
use super::{Area, Place};
use crate::image::word::DEPTH_MASK;
use crate::simd::*;

#[derive(Clone, Copy)]
pub struct DirectWriter<'a> {
    band: &'a Band<'a>,
    color: Plane<'a>,
    blend: Blend,
    depth: Option<(DepthTest, Plane<'a>)>,
    /// All ones, unknown to the compiler. It would narrow a plain mask before each branch, and widen it again after.
    whole_lane: u32,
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

    #[inline(always)]
    pub fn prefetch_area(&self, area: Area) {
        // Constant counts unroll. A loop would cost as much as it saves.
        self.prefetch(area.first, 4);
        if area.last.y() - area.first.y() >= 5 {
            self.prefetch(Place(area.first.0 + 2 * Place::NEXT_ROW), 6);
        }
    }

    /// `kind` is `self.kind()`, given as a constant.
    #[inline(always)]
    pub fn write<S: Simd>(
        &self,
        kind: BlendKind,
        mut at: Place,
        mask: Mask<S>,
        depths: Words<S>,
        mut colors: Words<S>,
    ) {
        let simd = colors.simd;
        let mut lanes = only_where(mask, words(simd, self.whole_lane));
        if !self.band.fits(at) {
            std::hint::cold_path();
            let by;
            (at, by) = self.band.fit(at);
            (lanes, colors) = (words(simd, slide_lanes(*lanes, by)), words(simd, slide_lanes(*colors, by)));
        }
        if let Some((test, plane)) = self.depth {
            // SAFETY: the block fits.
            lanes = test.run(unsafe { plane.block(at) }, DEPTH_MASK, lanes, depths);
        }
        // SAFETY: as above.
        self.blend.write(kind, unsafe { self.color.block(at) }, lanes, colors);
    }

    /// One pixel, where the kind is `Replace`. It has no branch on the depth test, which a cloud would mispredict.
    #[inline(always)]
    pub fn replace_pixel(&self, at: Place, depth: u32, color: u32) {
        let bounds = self.band.bounds;
        if at.x() >= bounds.right || at.y() < bounds.bottom || at.y() >= bounds.top {
            return;
        }
        let mut passed = u32::MAX;
        if let Some((test, plane)) = self.depth {
            // SAFETY: the pixel lies in the band, which is this thread's alone.
            let stored = unsafe { &mut *plane.address(at) };
            passed = test.comparator.passes_one(depth, *stored & DEPTH_MASK);
            *stored ^= (*stored ^ depth) & passed & test.written_bits;
        }
        // SAFETY: as above.
        let stored = unsafe { &mut *self.color.address(at) };
        *stored ^= (*stored ^ color) & passed & self.blend.written_bits;
    }

    /// `replace_pixel` for those of eight different pixels that lie in `area`. Their depths load side by side.
    #[inline(always)]
    pub fn replace_pixels<S: Simd>(&self, area: Area, places: Words<S>, depths: Words<S>, colors: Words<S>) {
        let inside = clamp_places(places, area.first, area.last);
        let mut passed = bits_of(inside.simd_eq(places));
        let (simd, band) = (places.simd, self.band.bounds.area());
        if !band.holds_places(inside).all_true() {
            return;
        }
        let mut depth_words = depths;
        if let Some((test, plane)) = self.depth {
            // SAFETY: the pixels lie in the band, which is this thread's alone.
            let stored = unsafe { plane.gather(inside) };
            passed &= bits_of(test.comparator.passes(depths, stored & DEPTH_MASK));
            depth_words = replace_bits(stored, depths, words(simd, test.written_bits));
        }
        for lane in set_lanes(passed) {
            let at = Place(inside[lane]);
            // SAFETY: as above.
            unsafe {
                if let Some((_, plane)) = self.depth {
                    plane.address(at).write(depth_words[lane]);
                }
                let (pixel, bits) = (self.color.address(at), self.blend.written_bits);
                pixel.write(if bits == u32::MAX { colors[lane] } else { *pixel & !bits | colors[lane] & bits });
            }
        }
    }
}
