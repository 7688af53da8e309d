//! The fused path of plain points: depth test and blend, with no queue between the rasterizer and the pixels.

use super::band::{Band, Bounds, Plane};
use super::blend::{Blend, BlendKind};
use super::program::Program;
use super::tests_and_masks::DepthTest;
use crate::image::word::DEPTH_MASK;
use crate::simd::*;

#[derive(Clone, Copy)]
pub struct DirectWriter<'a> {
    color: Plane<'a>,
    blend: Blend,
    depth: Option<(DepthTest, Plane<'a>)>,
}

impl<'a> DirectWriter<'a> {
    /// For a program that `is_direct`.
    pub fn new(program: &Program, band: &Band<'a>) -> Option<Self> {
        Some(Self { color: band.colors[0]?, blend: program.blend?, depth: program.depth.zip(band.depth) })
    }

    pub fn kind(&self) -> BlendKind {
        self.blend.kind
    }

    /// Scattered points would otherwise spend most of their time waiting for memory.
    #[inline(always)]
    pub fn prefetch(&self, area: Bounds) {
        const MOST_ROWS: i32 = 10;
        for y in area.bottom..area.top.min(area.bottom + MOST_ROWS) {
            self.color.prefetch(area.left, y);
            if let Some((_, plane)) = self.depth {
                plane.prefetch(area.left, y);
            }
        }
    }

    /// `kind` is `self.kind()`, given as a constant.
    #[inline(always)]
    pub fn write<S: Simd>(&self, kind: BlendKind, at: [i32; 2], mut mask: Mask<S>, depth: u32, colors: Words<S>) {
        if let Some((test, plane)) = self.depth {
            mask = test.run(plane, at, mask, words(colors.simd, depth));
        }
        self.blend.write(kind, self.color, at, mask, colors);
    }

    /// One pixel, where the kind is `Replace`. It has no branch on the depth test, which a cloud would mispredict.
    #[inline(always)]
    pub fn replace_pixel(&self, [x, y]: [i32; 2], depth: u32, color: u32) {
        let mut passed = u32::MAX;
        if let Some((test, plane)) = self.depth {
            plane.edit_row(x, y, 1, |stored| {
                passed = u32::from(test.comparator.passes_one(depth, stored[0] & DEPTH_MASK)).wrapping_neg();
                stored[0] ^= (stored[0] ^ depth) & passed & test.written_bits;
            });
        }
        self.color.edit_row(x, y, 1, |stored| stored[0] ^= (stored[0] ^ color) & passed & self.blend.written_bits);
    }
}
