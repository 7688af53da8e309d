//! Reads and filters the texels of one image (OpenGL 1.5 §3.8.8, §3.8.14). A `Grid` serves for all but depths and border texels.

use super::coordinates::Coordinates;
use super::grid::{Cell, Grid};
use super::sampler::Sampler;
use super::wrap::{Axis, Neighbors, reaches_border};
use crate::fragment::slots::Slots;
use crate::fragment::to_depth;
use crate::image::TextureImage;
use crate::image::word::DEPTH_MASK;
use crate::simd::color::{Channels, lerp};
use crate::simd::gather::{Offsets, gather};
use crate::simd::*;
use std::ops::Range;

type Axes = [Slots<Neighbors>; 3];

/// A thread's working memory. Zero is valid.
#[repr(C, align(64))]
pub struct FilterMemory {
    cells: Slots<Cell>,
    axes: Axes,
    far: Slots<Lanes<u32>>,
}

/// Filters some blocks of the queue from one image.
pub struct Filtering<'a> {
    pub level: Level,
    pub sampler: &'a Sampler,
    pub coordinates: &'a Coordinates,
    pub blocks: Range<usize>,
    pub linear: bool,
}

struct Texels<'a> {
    sampler: &'a Sampler,
    /// Texel (0, 0, 0), inside any border.
    origin: *const u32,
    axes: &'a Axes,
    border_color: bool,
}

impl Filtering<'_> {
    /// The texels of the farther of two levels are mixed into those that are there.
    pub fn filter(
        &self,
        image: &TextureImage,
        is_far: bool,
        memory: &mut FilterMemory,
        texels: &mut Slots<Lanes<u32>>,
    ) {
        let (sampler, blocks, FilterMemory { cells, axes, far }) = (self.sampler, self.blocks.clone(), memory);
        let wraps = &sampler.texture.sampling.wrap[..sampler.image_dimensions];
        let border_color = image.border == 0 && wraps.iter().any(|&wrap| reaches_border(wrap, self.linear));
        let (texels, lods) = (&mut texels[blocks.clone()], &self.coordinates.lod[blocks.clone()]);
        let filtered = if is_far { &mut far[blocks.clone()] } else { &mut *texels };
        if image.border > 0 || sampler.holds_depth {
            self.filter_any(image, border_color, axes, filtered);
        } else {
            let (grid, cells) =
                (Grid::new(self.level, image.surface(), wraps, sampler.counts_texels()), &mut cells[..blocks.len()]);
            let places = self.coordinates.values.each_ref().map(|values| as_bits(&values[blocks.clone()]));
            if self.linear {
                let (border, shares) = (border_color.then_some(sampler.border), is_far.then_some(lods));
                return grid.around(places, cells).filter_bytes(border, shares, texels);
            }
            grid.nearest(places, cells).read(0, sampler.border, filtered);
        }
        if is_far {
            dispatch!(self.level, simd => for ((texels, far), &lod) in texels.iter_mut().zip(&far[blocks]).zip(lods) {
                let (near, far) = (Channels::of(words(simd, *texels)), Channels::of(words(simd, *far)));
                *texels = *lerp(near, far, Channels::of_byte::<0>(words(simd, lod as u32))).packed();
            });
        }
    }

    fn filter_any(&self, image: &TextureImage, border_color: bool, axes: &mut Axes, filtered: &mut [Lanes<u32>]) {
        let (sampler, surface, rows, linear) = (self.sampler, image.surface(), image.surface().rows(), self.linear);
        let dimensions = sampler.image_dimensions;
        let wraps = &sampler.texture.sampling.wrap[..dimensions];
        let (sizes, strides) =
            ([surface.width(), surface.height(), surface.layers()], [1, rows.row_stride, rows.layer_stride]);
        let (border, count) = (usize::from(image.border > 0), self.blocks.len());
        let mut origin = rows.origin.cast_const();
        if dimensions == 1 {
            axes[1][..count].fill(Neighbors::default());
        }
        assert!(sizes[1].min(sizes[2]) > 0);
        dispatch!(self.level, simd => for (index, &wrap) in wraps.iter().enumerate() {
            assert!(sizes[index] > 2 * border);
            origin = origin.wrapping_offset(border as isize * strides[index]);
            let axis = Axis::new(wrap, sizes[index] - 2 * border, strides[index], border_color);
            let axis = if sampler.counts_texels() { Axis { texels_per_unit: 1.0, ..axis } } else { axis };
            axis.locate(simd, linear, &self.coordinates.values[index][self.blocks.clone()], &mut axes[index]);
        });
        let texels = Texels { sampler, origin, axes, border_color };
        let depths = &self.coordinates.values[2][self.blocks.clone()];
        match linear {
            true => dispatch!(self.level, simd => texels.linear(simd, depths, filtered)),
            false => dispatch!(self.level, simd => texels.nearest(simd, depths, filtered)),
        }
    }
}

/// The offsets of texels, and the lanes that take the border colour in their place.
#[derive(Clone, Copy)]
struct Spot<S: Simd> {
    offsets: Ints<S>,
    outside: Ints<S>,
}

impl<S: Simd> Spot<S> {
    #[inline(always)]
    fn of(simd: S, along: &Neighbors, side: usize) -> Self {
        Self { offsets: ints(simd, along.offsets[side]), outside: ints(simd, along.outside[side]) }
    }

    #[inline(always)]
    fn moved(self, along: &Neighbors, side: usize) -> Self {
        let other = Self::of(self.offsets.simd, along, side);
        Self { offsets: self.offsets + other.offsets, outside: self.outside | other.outside }
    }
}

#[inline(always)]
pub fn weight<S: Simd>(simd: S, along: &Neighbors) -> Channels<S> {
    Channels::alike(words(simd, along.weight))
}

#[inline(always)]
fn is_adjacent<S: Simd>(simd: S, column: &Neighbors) -> bool {
    (ints(simd, column.offsets[0]) + 1).simd_eq(column.offsets[1]).all_true()
}

/// # Safety
/// Both columns are readable in these rows.
#[inline(always)]
unsafe fn gather_row<S: Simd>(simd: S, origin: *const u32, column: &Neighbors, rows: &Lanes<i32>) -> [Words<S>; 2] {
    let rows = ints(simd, *rows);
    // SAFETY: the caller's promise.
    unsafe {
        [gather(origin, rows + ints(simd, column.offsets[0])), gather(origin, rows + ints(simd, column.offsets[1]))]
    }
}

/// `gather_row` where the columns are adjacent.
#[inline(always)]
unsafe fn gather_pairs<S: Simd>(simd: S, origin: *const u32, left: &Lanes<i32>, rows: &Lanes<i32>) -> [Words<S>; 2] {
    // SAFETY: the caller's promise.
    unsafe { Offsets::of(ints(simd, *left) + ints(simd, *rows)).gather_pairs(simd, origin) }
}

/// The texels of both columns in these rows.
///
/// # Safety
/// They are readable.
#[inline(always)]
pub unsafe fn neighboring_texels<S: Simd>(
    simd: S,
    origin: *const u32,
    column: &Neighbors,
    rows: &Lanes<i32>,
) -> [Words<S>; 2] {
    // SAFETY: the caller's promise.
    unsafe {
        if is_adjacent(simd, column) {
            gather_pairs(simd, origin, &column.offsets[0], rows)
        } else {
            gather_row(simd, origin, column, rows)
        }
    }
}

/// # Safety
/// The neighbours lie in the image at `origin`.
#[inline(always)]
pub unsafe fn bilinear<S: Simd>(simd: S, origin: *const u32, column: &Neighbors, row: &Neighbors) -> Channels<S> {
    let ([left, _], [bottom, top]) = (&column.offsets, &row.offsets);
    // SAFETY: the caller's promise.
    let [below, above] = unsafe {
        if is_adjacent(simd, column) {
            [gather_pairs(simd, origin, left, bottom), gather_pairs(simd, origin, left, top)]
        } else {
            [gather_row(simd, origin, column, bottom), gather_row(simd, origin, column, top)]
        }
    };
    let below = lerp(Channels::of(below[0]), Channels::of(below[1]), weight(simd, column));
    let above = lerp(Channels::of(above[0]), Channels::of(above[1]), weight(simd, column));
    lerp(below, above, weight(simd, row))
}

/// `bilinear` in two slices of a 3D image.
///
/// # Safety
/// As for `bilinear`.
#[inline(always)]
pub unsafe fn trilinear<S: Simd>(simd: S, origin: *const u32, [column, row, slice]: [&Neighbors; 3]) -> Channels<S> {
    let in_slice = {
        #[inline(always)]
        |side: usize| {
            let shift = ints(simd, slice.offsets[side]);
            let offsets = [*(ints(simd, row.offsets[0]) + shift), *(ints(simd, row.offsets[1]) + shift)];
            // SAFETY: the caller's promise.
            unsafe { bilinear(simd, origin, column, &Neighbors { offsets, ..*row }) }
        }
    };
    lerp(in_slice(0), in_slice(1), weight(simd, slice))
}

impl Texels<'_> {
    /// Stored words to colours. `r` is what a shadow texture compares with.
    #[inline(always)]
    fn decode<S: Simd>(&self, mut stored: Words<S>, outside: Ints<S>, r: Floats<S>) -> Channels<S> {
        let (simd, sampler) = (stored.simd, self.sampler);
        if self.border_color {
            stored = outside.simd_eq(0).select(stored, words(simd, sampler.border));
        }
        if !sampler.holds_depth {
            return Channels::of(stored);
        }
        let depths = stored & DEPTH_MASK;
        Channels::grey(match sampler.comparator {
            Some(comparator) => only_where(comparator.passes(to_depth(r.within(0.0, 1.0)), depths), words(simd, 0xFF)),
            None => (depths * 255 + DEPTH_MASK / 2) >> 24,
        })
    }

    #[inline(always)]
    fn nearest<S: Simd>(&self, simd: S, depths: &[Lanes<f32>], filtered: &mut [Lanes<u32>]) {
        let [columns, rows, slices] = self.axes;
        for index in 0..filtered.len().min(columns.len()) {
            let mut spot = Spot::of(simd, &columns[index], 0).moved(&rows[index], 0);
            if self.sampler.image_dimensions > 2 {
                spot = spot.moved(&slices[index], 0);
            }
            // SAFETY: wrapping keeps each offset within the image and its border.
            let stored = unsafe { gather(self.origin, spot.offsets) };
            filtered[index] = *self.decode(stored, spot.outside, floats(simd, depths[index])).packed();
        }
    }

    #[inline(always)]
    fn linear<S: Simd>(&self, simd: S, depths: &[Lanes<f32>], filtered: &mut [Lanes<u32>]) {
        let [columns, rows, slices] = self.axes;
        let solid = self.sampler.image_dimensions > 2;
        for index in 0..filtered.len().min(columns.len()).min(depths.len()) {
            let (column, row, r) = (&columns[index], &rows[index], floats(simd, depths[index]));
            let mut result = weight(simd, row);
            for slice in 0..1 + usize::from(solid) {
                let (mut below, mut above) = (Spot::of(simd, row, 0), Spot::of(simd, row, 1));
                if solid {
                    (below, above) = (below.moved(&slices[index], slice), above.moved(&slices[index], slice));
                }
                let below = self.along_row(column, below, r);
                let in_slice = lerp(below, self.along_row(column, above, r), weight(simd, row));
                result = if slice == 0 { in_slice } else { lerp(result, in_slice, weight(simd, &slices[index])) };
            }
            filtered[index] = *result.packed();
        }
    }

    #[inline(always)]
    fn along_row<S: Simd>(&self, column: &Neighbors, row: Spot<S>, r: Floats<S>) -> Channels<S> {
        let (left, right, weight) = (row.moved(column, 0), row.moved(column, 1), weight(r.simd, column));
        // SAFETY: wrapping keeps each offset within the image and its border.
        let [first, second] = unsafe { neighboring_texels(r.simd, self.origin, column, &row.offsets) };
        lerp(self.decode(first, left.outside, r), self.decode(second, right.outside, r), weight)
    }
}
