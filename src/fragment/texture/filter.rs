//! Reads and filters the texels of one image (OpenGL 1.5 §3.8.8, §3.8.14).

use super::sampler::Sampler;
use super::wrap::{self, reaches_border};
use crate::fragment::to_depth;
use crate::image::TextureImage;
use crate::image::word::DEPTH_MASK;
use crate::simd::color::{Channels, lerp};
use crate::simd::gather::{gather, gather_pairs};
use crate::simd::*;

/// One image, seen through one sampler. `PLAIN` promises colours in two dimensions and no border texels.
pub struct Image<'a, const PLAIN: bool> {
    sampler: &'a Sampler,
    /// Texel (0, 0, 0), inside any border.
    origin: *const u32,
    /// Without the border.
    size: [i32; 3],
    strides: [i32; 3],
    bordered: bool,
}

/// The offsets of texels, and the lanes that take the border colour in their place.
#[derive(Clone, Copy)]
struct Place<S: Simd> {
    offsets: Ints<S>,
    outside: Mask<S>,
}

impl<S: Simd> std::ops::Add for Place<S> {
    type Output = Self;

    #[inline(always)]
    fn add(self, other: Self) -> Self {
        Self { offsets: self.offsets + other.offsets, outside: self.outside | other.outside }
    }
}

impl<'a, const PLAIN: bool> Image<'a, PLAIN> {
    #[inline(always)]
    pub fn new(sampler: &'a Sampler, image: &'a TextureImage) -> Self {
        let (surface, rows) = (&image.surface, image.surface.rows());
        let strides = [1, rows.row_stride as i32, rows.layer_stride as i32];
        let mut size = [surface.width() as i32, surface.height() as i32, surface.layers() as i32];
        let mut origin = rows.origin.cast_const();
        let bordered = !PLAIN && image.border > 0;
        if bordered {
            for (size, stride) in size.iter_mut().zip(strides).take(sampler.image_dimensions) {
                *size -= 2;
                origin = origin.wrapping_offset(stride as isize);
            }
        }
        assert!(size[0].min(size[1]).min(size[2]) > 0);
        Self { sampler, origin, size, strides, bordered }
    }

    #[inline(always)]
    fn dimensions(&self) -> usize {
        if PLAIN { 2 } else { self.sampler.image_dimensions }
    }

    #[inline(always)]
    fn takes_border_color(&self, axis: usize, linear: bool) -> bool {
        !self.bordered && reaches_border(self.sampler.wrap[axis], linear)
    }

    #[inline(always)]
    fn place<S: Simd>(&self, axis: usize, indices: Ints<S>, linear: bool) -> Place<S> {
        let mut place = Place { offsets: indices, outside: Mask::splat(indices.simd, false) };
        if self.takes_border_color(axis, linear) {
            place.offsets = indices.max(0).min(self.size[axis] - 1);
            place.outside = place.offsets.simd_ne(indices);
        }
        if axis > 0 {
            place.offsets *= self.strides[axis];
        }
        place
    }

    /// Stored words to colours. `r` is what a shadow texture compares with.
    #[inline(always)]
    fn decode<S: Simd>(&self, stored: Words<S>, outside: Mask<S>, r: Floats<S>) -> Channels<S> {
        let (simd, sampler) = (stored.simd, self.sampler);
        let stored = if sampler.reaches_border { outside.select(words(simd, sampler.border), stored) } else { stored };
        if PLAIN || !sampler.holds_depth {
            return Channels::of(stored);
        }
        let depths = stored & DEPTH_MASK;
        Channels::grey(match sampler.comparator {
            Some(comparator) => only_where(comparator.passes(to_depth(r.within(0.0, 1.0)), depths), words(simd, 0xFF)),
            None => (depths * 255 + DEPTH_MASK / 2) >> 24,
        })
    }

    #[inline(always)]
    pub fn nearest<S: Simd>(&self, coordinates: [Floats<S>; 3]) -> Channels<S> {
        let wrap = self.sampler.wrap;
        let mut place = self.place(0, wrap::nearest(coordinates[0], self.size[0], wrap[0]), false);
        for axis in 1..self.dimensions() {
            place = place + self.place(axis, wrap::nearest(coordinates[axis], self.size[axis], wrap[axis]), false);
        }
        // SAFETY: wrapping keeps each index within the image and its border.
        self.decode(unsafe { gather(self.origin, place.offsets) }, place.outside, coordinates[2])
    }

    #[inline(always)]
    fn neighbors<S: Simd>(&self, axis: usize, coordinate: Floats<S>) -> ([Place<S>; 2], Channels<S>) {
        let found = wrap::linear(coordinate, self.size[axis], self.sampler.wrap[axis]);
        (
            [self.place(axis, found.indices[0], true), self.place(axis, found.indices[1], true)],
            Channels::grey(found.weight),
        )
    }

    #[inline(always)]
    pub fn linear<S: Simd>(&self, [s, t, r]: [Floats<S>; 3]) -> Channels<S> {
        let across = self.neighbors(0, s);
        let adjacent = (across.0[0].offsets + 1).simd_eq(across.0[1].offsets).all_true();
        let nowhere = Place { offsets: ints(s.simd, 0), outside: Mask::splat(s.simd, false) };
        let flat = ([nowhere; 2], Channels::grey(words(s.simd, 0)));
        let (rows, row_weight) = if self.dimensions() > 1 { self.neighbors(1, t) } else { flat };
        let (slices, slice_weight) = if self.dimensions() > 2 { self.neighbors(2, r) } else { flat };
        let mut filtered = slice_weight;
        for (index, &slice) in slices.iter().enumerate().take(if self.dimensions() > 2 { 2 } else { 1 }) {
            let below = self.along_row(across, rows[0] + slice, adjacent, r);
            let in_slice = lerp(below, self.along_row(across, rows[1] + slice, adjacent, r), row_weight);
            filtered = if index == 0 { in_slice } else { lerp(filtered, in_slice, slice_weight) };
        }
        filtered
    }

    #[inline(always)]
    fn along_row<S: Simd>(
        &self,
        (columns, weight): ([Place<S>; 2], Channels<S>),
        row: Place<S>,
        adjacent: bool,
        r: Floats<S>,
    ) -> Channels<S> {
        let (left, right) = (columns[0] + row, columns[1] + row);
        // SAFETY: wrapping keeps each index within the image and its border.
        let texels = unsafe {
            if adjacent {
                gather_pairs(self.origin, left.offsets)
            } else {
                [gather(self.origin, left.offsets), gather(self.origin, right.offsets)]
            }
        };
        lerp(self.decode(texels[0], left.outside, r), self.decode(texels[1], right.outside, r), weight)
    }
}
