//! The linear filter. Bit n of a corner's number says which of the two texels it is along axis n.

use super::{Cell, Grid, Places};
use crate::fragment::texture::wrap::{Axis, reaches_border};
use crate::simd::color::{Channels, add_weighted, lerp};
use crate::simd::gather::{Offsets, gather};
use crate::simd::*;

/// Cells that were located in this grid.
pub struct Cells<'a> {
    grid: &'a Grid<'a>,
    cells: &'a [Cell],
}

impl<'a> Grid<'a> {
    /// With the weights that `Cells::filter_bytes` takes.
    pub fn around(&'a self, places: Places, cells: &'a mut [Cell]) -> Cells<'a> {
        for_dimensions!(self, N, simd => self.each_cell::<_, N>(simd, places, cells, #[inline(always)] |cell, axes, at| {
            cell.locate::<_, N>(axes, at, #[inline(always)] |axis, coordinate| axis.first_and_weight(coordinate));
        }));
        Cells { grid: self, cells }
    }

    /// With weights that are floats.
    pub fn around_in_floats(&'a self, places: Places, cells: &'a mut [Cell]) -> Cells<'a> {
        for_dimensions!(self, N, simd => self.each_cell::<_, N>(simd, places, cells, #[inline(always)] |cell, axes, at| {
            cell.locate::<_, N>(axes, at, #[inline(always)] |axis, coordinate| axis.first_and_fraction(coordinate));
        }));
        Cells { grid: self, cells }
    }
}

impl Cell {
    #[inline(always)]
    fn locate<S: Simd, const N: usize>(
        &mut self,
        axes: &[Axis; 3],
        at: [Words<S>; 3],
        first_and_weight: impl Fn(Axis, Floats<S>) -> (Ints<S>, Words<S>),
    ) {
        let mut offsets = ints(at[0].simd, 0);
        for number in 0..N {
            let (axis, edges) = (axes[number], &mut self.edges[number]);
            let (first, weights) = first_and_weight(axis, at[number].bitcast());
            let mut inside = axis.at_most_last(first);
            edges.seam = bits_of(axis.is_last(inside));
            if reaches_border(axis.wrap, true) {
                inside = axis.at_most_last(first.max(0));
                edges.outside = [bits_of(inside.simd_ne(first)) as u8, bits_of(first.simd_ge(axis.size - 1)) as u8];
            }
            (offsets, self.weights[number]) = (offsets + inside * axis.stride, *weights);
        }
        self.offsets = *offsets.bitcast::<Words<S>>();
    }

    #[inline(always)]
    fn is_on_seam<const N: usize>(&self) -> bool {
        self.edges[..N].iter().fold(0, |all, edges| all | edges.seam) != 0
    }

    /// The last axis first.
    #[inline(always)]
    fn mix<S: Simd, const CORNERS: usize>(
        &self,
        mut values: [Floats<S>; CORNERS],
        between: impl Fn(Floats<S>, Floats<S>, Floats<S>) -> Floats<S>,
    ) -> Floats<S> {
        for axis in (0..CORNERS.ilog2() as usize).rev() {
            let weights = words(values[0].simd, self.weights[axis]).bitcast();
            for first in 0..1 << axis {
                values[first] = between(values[first], values[first + (1 << axis)], weights);
            }
        }
        values[0]
    }

    /// The lanes in which the border stands in for a corner.
    #[inline(always)]
    fn outside(&self, axes: &[Axis], corner: usize) -> u32 {
        let mut lanes = 0;
        for (number, (axis, edges)) in axes.iter().zip(&self.edges).enumerate() {
            lanes |= if reaches_border(axis.wrap, true) { edges.outside[corner >> number & 1] } else { 0 };
        }
        lanes.into()
    }

    /// Visits each pair of corners along the first axis, with the first one's number.
    ///
    /// # Safety
    /// It was located along these axes, from this origin.
    #[inline(always)]
    unsafe fn each_pair<S: Simd, const N: usize>(
        &self,
        simd: S,
        (origin, axes): (*const u32, &[Axis; 3]),
        border: Option<u32>,
        mut visit: impl FnMut(usize, [Words<S>; 2]),
    ) {
        let side = |pair: usize, axis: usize| (pair >> (axis - 1) & 1) as i32;
        if !self.is_on_seam::<N>() {
            let offsets = Offsets::stored(&self.offsets);
            for pair in 0..1 << (N - 1) {
                let step =
                    side(pair, 1) as isize * axes[1].stride as isize + side(pair, 2) as isize * axes[2].stride as isize;
                // SAFETY: the caller's promise. Off the seams, each axis has one more texel.
                visit(2 * pair, unsafe { offsets.gather_pairs(simd, origin.offset(step)) });
            }
            return;
        }
        let (first, mut steps) = (words(simd, self.offsets).bitcast::<Ints<S>>(), [ints(simd, 0); 3]);
        for axis in 0..N {
            steps[axis] = axes[axis].steps(simd, mask_of(simd, self.edges[axis].seam));
        }
        for pair in 0..1 << (N - 1) {
            let offsets = first + (steps[1] & -side(pair, 1)) + (steps[2] & -side(pair, 2));
            // SAFETY: the caller's promise.
            let mut texels = unsafe { [gather(origin, offsets), gather(origin, offsets + steps[0])] };
            if let Some(border) = border {
                for (column, texels) in texels.iter_mut().enumerate() {
                    *texels =
                        mask_of(simd, self.outside(&axes[..N], 2 * pair + column)).select(words(simd, border), *texels);
                }
            }
            visit(2 * pair, texels);
        }
    }

    /// # Safety
    /// As for `each_pair`.
    #[inline(always)]
    unsafe fn filter_bytes<S: Simd, const N: usize>(
        &self,
        simd: S,
        image: (*const u32, &[Axis; 3]),
        border: Option<u32>,
    ) -> Channels<S> {
        let weight = {
            #[inline(always)]
            |axis: usize| Channels::alike(words(simd, self.weights[axis]))
        };
        let mut lines = [weight(0); 4];
        // SAFETY: the caller's promise.
        unsafe {
            self.each_pair::<S, N>(
                simd,
                image,
                border,
                #[inline(always)]
                |corner, [left, right]| {
                    lines[corner / 2] = lerp(Channels::of(left), Channels::of(right), weight(0));
                },
            );
        }
        match N {
            1 => lines[0],
            2 => lerp(lines[0], lines[1], weight(1)),
            _ => lerp(lerp(lines[0], lines[1], weight(1)), lerp(lines[2], lines[3], weight(1)), weight(2)),
        }
    }
}

impl Cells<'_> {
    /// Gives RGBA words. With `shares`, each block's are mixed into those that are there, by the low byte of its share.
    pub fn filter_bytes(&self, border: Option<u32>, shares: Option<&[i32]>, texels: &mut [Lanes<u32>]) {
        let (grid, cells) = (self.grid, self.cells);
        for_dimensions!(grid, N, simd => {
            let (image, border) = ((grid.origin(0), &{ grid.axes }), border);
            match shares {
                None => for (texels, cell) in texels.iter_mut().zip(cells) {
                    // SAFETY: the cells were located in this image, here and below.
                    *texels = *unsafe { cell.filter_bytes::<_, N>(simd, image, border) }.packed();
                },
                Some(shares) => for ((texels, cell), &share) in texels.iter_mut().zip(cells).zip(shares) {
                    let far = unsafe { cell.filter_bytes::<_, N>(simd, image, border) };
                    let share = Channels::of_byte::<0>(words(simd, share as u32));
                    *texels = *lerp(Channels::of(words(simd, *texels)), far, share).packed();
                },
            }
        });
    }

    /// Adds so many 256ths of each lane's colour to its sums.
    pub fn add_bytes(&self, border: Option<u32>, weights: &[Lanes<i32>], sums: [&mut [Lanes<u32>]; 2]) {
        let (grid, cells) = (self.grid, self.cells);
        for_dimensions!(grid, N, simd => {
            let (image, [red_blue, green_alpha]) = ((grid.origin(0), &{ grid.axes }), sums);
            for (((cell, weights), red_blue), green_alpha) in cells.iter().zip(weights).zip(red_blue).zip(green_alpha) {
                // SAFETY: the cells were located in this image.
                let texels = unsafe { cell.filter_bytes::<_, N>(simd, image, border) };
                add_weighted(texels, ints(simd, *weights), [red_blue, green_alpha]);
            }
        });
    }

    pub fn has_seams(&self) -> bool {
        self.cells.iter().any(|cell| cell.edges[..self.grid.dimensions].iter().any(|edges| edges.seam != 0))
    }

    /// The stored words of a plane at each corner of each cell in turn.
    pub fn read(&self, plane: usize, corners: &mut [Lanes<u32>]) {
        let (grid, cells) = (self.grid, self.cells);
        for_dimensions!(grid, N, simd => {
            let image = (grid.origin(plane), &{ grid.axes });
            for (corners, cell) in corners.chunks_exact_mut(1 << N).zip(cells) {
                // SAFETY: the cells were located in this image, whose planes are all alike.
                unsafe {
                    cell.each_pair::<_, N>(simd, image, None, #[inline(always)] |corner, [left, right]| {
                        (corners[corner], corners[corner + 1]) = (*left, *right);
                    });
                }
            }
        });
    }

    /// Puts `border` in place of the corners that lie outside the image.
    pub fn replace_outside(&self, border: u32, corners: &mut [Lanes<u32>]) {
        let axes = &self.grid.axes[..self.grid.dimensions];
        dispatch!(self.grid.level, simd => for (corners, cell) in corners.chunks_exact_mut(1 << axes.len()).zip(self.cells) {
            if cell.edges.iter().zip(axes).any(|(edges, _)| edges.seam != 0) {
                for (number, corner) in corners.iter_mut().enumerate() {
                    *corner = *mask_of(simd, cell.outside(axes, number)).select(words(simd, border), words(simd, *corner));
                }
            }
        });
    }

    /// Mixes floats. `decode` makes them from the number of a cell and the words at one of its corners.
    #[inline(always)]
    pub fn interpolate<S: Simd>(
        &self,
        simd: S,
        (corners, values): (&[Lanes<u32>], &mut [Lanes<u32>]),
        decode: impl Fn(usize, &Lanes<u32>) -> Floats<S>,
    ) {
        match self.grid.dimensions {
            1 => self.interpolate_in::<S, 2>(simd, corners, values, decode),
            2 => self.interpolate_in::<S, 4>(simd, corners, values, decode),
            _ => self.interpolate_in::<S, 8>(simd, corners, values, decode),
        }
    }

    #[inline(always)]
    fn interpolate_in<S: Simd, const CORNERS: usize>(
        &self,
        simd: S,
        corners: &[Lanes<u32>],
        values: &mut [Lanes<u32>],
        decode: impl Fn(usize, &Lanes<u32>) -> Floats<S>,
    ) {
        let cells = corners.as_chunks::<CORNERS>().0.iter().zip(self.cells);
        for (index, (value, (corners, cell))) in values.iter_mut().zip(cells).enumerate() {
            let mut decoded = [floats(simd, 0.0); CORNERS];
            for (decoded, corner) in decoded.iter_mut().zip(corners) {
                *decoded = decode(index, corner);
            }
            let mut mixed = cell.mix(
                decoded,
                #[inline(always)]
                |from, to, weight| from + (to - from) * weight,
            );
            // Only an infinite texel needs more care, and it shows as NaN.
            let is_number = mixed.simd_eq(mixed);
            if !is_number.all_true() {
                std::hint::cold_path();
                mixed = is_number.select(
                    mixed,
                    cell.mix(
                        decoded,
                        #[inline(always)]
                        |from, to, weight| math::between(from, to, weight),
                    ),
                );
            }
            *value = *mixed.bitcast::<Words<S>>();
        }
    }
}
