//! One texel for each lane: the nearest filter, and `texelFetch`.

use super::{Cell, Grid, Places};
use crate::fragment::{COLUMNS, ROWS};
use crate::simd::gather::Offsets;
use crate::simd::*;
use crate::state::sampling::Wrap;
use fearless_simd::u32x4;

/// Cells that were located in this grid. Their first `seam` has the lanes that lie outside the image.
pub struct Spots<'a> {
    grid: &'a Grid<'a>,
    cells: &'a [Cell],
}

impl<'a> Grid<'a> {
    pub fn nearest(&'a self, places: Places, cells: &'a mut [Cell]) -> Spots<'a> {
        for_dimensions!(self, N, simd => self.each_cell::<_, N>(simd, places, cells, #[inline(always)] |cell, axes, at| {
            let (mut offsets, mut outside) = (ints(simd, 0), 0);
            for (axis, coordinate) in axes.iter().zip(at).take(N) {
                let index = axis.nearest_index(coordinate.bitcast());
                let inside = axis.at_most_last(index);
                if axis.wrap == Wrap::ClampToBorder {
                    outside |= bits_of(inside.simd_ne(index));
                }
                offsets += inside * axis.stride;
            }
            (cell.offsets, cell.edges[0].seam) = (*offsets.bitcast::<Words<_>>(), outside);
        }));
        Spots { grid: self, cells }
    }

    /// The places are integers, which are moved by so many texels.
    pub fn numbered(&'a self, places: Places, shift: [i8; 3], cells: &'a mut [Cell]) -> Spots<'a> {
        let grid = Self { axes: self.axes.map(|axis| super::Axis { wrap: Wrap::Repeat, ..axis }), ..*self };
        for_dimensions!(self, N, simd => grid.each_cell::<_, N>(simd, places, cells, #[inline(always)] move |cell, axes, at| {
            let (mut offsets, mut changes) = (ints(simd, 0), ints(simd, 0));
            for ((axis, number), shift) in axes.iter().zip(at).zip(shift).take(N) {
                let index = number.bitcast::<Ints<_>>() + i32::from(shift);
                let inside = axis.at_most_last(index);
                (offsets, changes) = (offsets + inside * axis.stride, changes | (inside ^ index));
            }
            (cell.offsets, cell.edges[0].seam) = (*offsets.bitcast::<Words<_>>(), bits_of(changes.simd_eq(0)) ^ 0xFF);
        }));
        Spots { grid: self, cells }
    }
}

impl Spots<'_> {
    /// The stored words of a plane, with `border` outside the image.
    pub fn read(&self, plane: usize, border: u32, texels: &mut [Lanes<u32>]) {
        let (origin, stride, cells) = (self.grid.origin(plane), self.grid.axes[1].stride, self.cells);
        dispatch!(self.grid.level, simd => {
            let (origin, block) = (origin, (ints(simd, ROWS) * stride + ints(simd, COLUMNS)).bitcast::<Words<_>>());
            for (texels, cell) in texels.iter_mut().zip(cells) {
                // SAFETY: each offset was kept within the image, and both ways read the same words.
                let mut found = unsafe {
                    // A pass over a whole picture takes a block of texels for each block of pixels.
                    if (block + cell.offsets[0]).simd_eq(cell.offsets).all_true() {
                        let row = |lane: usize| origin.offset(read_lane(&cell.offsets, lane) as i32 as isize).cast::<[u32; 4]>().read();
                        u32x4::simd_from(simd, row(0)).combine(u32x4::simd_from(simd, row(4)))
                    } else {
                        Offsets::stored(&cell.offsets).gather(simd, origin)
                    }
                };
                if cell.edges[0].seam != 0 {
                    found = mask_of(simd, cell.edges[0].seam).select(words(simd, border), found);
                }
                *texels = *found;
            }
        });
    }

    /// For each block, the lanes that lie outside the image.
    #[inline(always)]
    pub fn outside(&self) -> impl Iterator<Item = u32> {
        self.cells.iter().map(|cell| cell.edges[0].seam)
    }
}
