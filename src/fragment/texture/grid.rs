//! Filters an image that has neither border texels nor a border colour, which is nearly every one.
//!
//! There a lane's texels lie one step apart along each axis, unless the first is the last of its axis. So one offset
//! serves for all of them, and only the blocks on such a seam need more.
//!
//! The texels are located in one loop and read in another. Short loops let the processor overlap several blocks, where
//! one long loop would wait on each block's chain of results.

use super::wrap::{Axis, Bits};
use crate::image::Surface;
use crate::simd::color::{Channels, lerp};
use crate::simd::gather::{Offsets, gather};
use crate::simd::*;
use crate::state::sampling::Wrap;
use std::marker::PhantomData;

/// Where one block's texels lie.
#[derive(Clone, Copy)]
#[repr(C, align(32))]
pub struct Cell {
    /// Of the first texel, in words.
    offsets: Lanes<u32>,
    /// For each axis, the second texel's share.
    weights: [Lanes<u32>; 3],
    /// For each axis, the lanes whose first texel is its last.
    /// The gaps keep the compiler from gathering them in a vector, which takes longer.
    seams: [[u32; 2]; 3],
}

#[derive(Clone, Copy)]
pub struct Grid<'a> {
    level: Level,
    /// The first texel.
    origin: *const u32,
    surface: PhantomData<&'a Surface>,
    axes: [Axis; 3],
    dimensions: usize,
}

/// Compiles an expression for each number of dimensions, with that a constant in it.
macro_rules! for_dimensions {
    ($grid:ident, $count:ident, $simd:ident => $body:expr) => {
        for_dimensions!($grid, $count, $simd => $body; (1, 1) (2, 2) (_, 3))
    };
    ($grid:ident, $count:ident, $simd:ident => $body:expr; $(($pattern:pat, $value:literal))+) => {
        match $grid.dimensions {$(
            $pattern => {
                const $count: usize = $value;
                dispatch!($grid.level, $simd => $body)
            }
        )+}
    };
}

impl<'a> Grid<'a> {
    /// There is a mode for each dimension, and none reaches the border under the filter that is used.
    #[inline(always)]
    pub fn new(level: Level, surface: &'a Surface, wraps: &[Wrap], counts_texels: bool) -> Self {
        let rows = surface.rows();
        assert!(surface.width().min(surface.height()).min(surface.layers()) > 0);
        let axis = |index: usize, size: usize, stride: isize| Axis {
            texels_per_unit: if counts_texels { 1.0 } else { size as i32 as f32 },
            ..Axis::new(wraps.get(index).copied().unwrap_or(wraps[0]), size, stride, false)
        };
        let axes = [
            axis(0, surface.width(), 1),
            axis(1, surface.height(), rows.row_stride),
            axis(2, surface.layers(), rows.layer_stride),
        ];
        Self { level, origin: rows.origin, surface: PhantomData, axes, dimensions: wraps.len() }
    }

    /// The stored words that lie nearest.
    pub fn nearest(&self, coordinates: [&[Lanes<impl Bits>]; 3], texels: &mut [Lanes<u32>]) {
        let origin = self.origin;
        for_dimensions!(self, N, simd => {
            let coordinates = first_of::<N, _>(coordinates, texels.len());
            self.with_wraps(#[inline(always)] |axes| for (index, offsets) in texels.iter_mut().enumerate() {
                let mut sum = ints(simd, 0);
                for (axis, coordinates) in axes.iter().zip(coordinates).take(N) {
                    sum += axis.nearest_inside(Bits::to_floats(simd, &coordinates[index])) * axis.stride;
                }
                *offsets = *sum.bitcast::<Words<_>>();
            });
            for texels in texels {
                // SAFETY: wrapping keeps each offset within the image.
                *texels = *unsafe { Offsets::stored(texels).gather(simd, origin) };
            }
        });
    }

    /// RGBA words under the linear filter. With `shares`, each block's are mixed into those that are there, by the
    /// low byte of its share.
    pub fn linear(
        &self,
        coordinates: [&[Lanes<impl Bits>]; 3],
        cells: &mut [Cell],
        shares: Option<&[i32]>,
        texels: &mut [Lanes<u32>],
    ) {
        let cells = &mut cells[..texels.len()];
        for_dimensions!(self, N, simd => {
            self.with_wraps(#[inline(always)] |axes| locate::<_, N>(simd, axes, coordinates, cells));
            let grid = *self;
            match shares {
                None => for (texels, cell) in texels.iter_mut().zip(&*cells) {
                    // SAFETY: the cells were located in this image, here and below.
                    *texels = *unsafe { grid.filter::<_, N>(simd, cell) }.packed();
                },
                Some(shares) => for ((texels, cell), &share) in texels.iter_mut().zip(&*cells).zip(shares) {
                    let (near, far) = (Channels::of(words(simd, *texels)), unsafe { grid.filter::<_, N>(simd, cell) });
                    *texels = *lerp(near, far, Channels::of_byte::<0>(words(simd, share as u32))).packed();
                },
            }
        });
    }

    /// Constants in place of the modes let the compiler drop the choice from the commonest loops.
    #[inline(always)]
    fn with_wraps(&self, mut run: impl FnMut([Axis; 3])) {
        let [columns, rows, slices] = self.axes;
        let columns = Axis { stride: 1, ..columns };
        let all = |wrap| [Axis { wrap, ..columns }, Axis { wrap, ..rows }, Axis { wrap, ..slices }];
        match [columns.wrap, rows.wrap, slices.wrap] {
            [Wrap::Repeat, Wrap::Repeat, Wrap::Repeat] => run(all(Wrap::Repeat)),
            [Wrap::ClampToEdge, Wrap::ClampToEdge, Wrap::ClampToEdge] => run(all(Wrap::ClampToEdge)),
            _ => run([columns, rows, slices]),
        }
    }

    /// # Safety
    /// The cell was located in this image.
    #[inline(always)]
    unsafe fn filter<S: Simd, const N: usize>(&self, simd: S, cell: &Cell) -> Channels<S> {
        let (origin, [_, rows, slices]) = (self.origin, self.axes);
        let weight = {
            #[inline(always)]
            |axis: usize| Channels::alike(words(simd, cell.weights[axis]))
        };
        let mut lines = [weight(0); 4];
        if cell.seams[..N].iter().fold(0, |all, seams| all | seams[0]) == 0 {
            let offsets = Offsets::stored(&cell.offsets);
            for (line, filtered) in lines.iter_mut().enumerate().take(1 << (N - 1)) {
                let step = (line & 1) as isize * rows.stride as isize + (line >> 1) as isize * slices.stride as isize;
                // SAFETY: the caller's promise. Off the seams, each axis has one more texel.
                let [left, right] = unsafe { offsets.gather_pairs(simd, origin.offset(step)) };
                *filtered = lerp(Channels::of(left), Channels::of(right), weight(0));
            }
        } else {
            let mut steps = [ints(simd, 0); 3];
            for axis in 0..N {
                steps[axis] = self.axes[axis].steps(simd, mask_of(simd, cell.seams[axis][0]));
            }
            for (line, filtered) in lines.iter_mut().enumerate().take(1 << (N - 1)) {
                let first = words(simd, cell.offsets).bitcast::<Ints<S>>();
                let offsets = first + (steps[1] & -(line as i32 & 1)) + (steps[2] & -(line as i32 >> 1));
                // SAFETY: the caller's promise.
                let [left, right] = unsafe { [gather(origin, offsets), gather(origin, offsets + steps[0])] };
                *filtered = lerp(Channels::of(left), Channels::of(right), weight(0));
            }
        }
        match N {
            1 => lines[0],
            2 => lerp(lines[0], lines[1], weight(1)),
            _ => lerp(lerp(lines[0], lines[1], weight(1)), lerp(lines[2], lines[3], weight(1)), weight(2)),
        }
    }
}

/// With its length known, a loop needs no more checks.
#[inline(always)]
fn first_of<const N: usize, T>(mut coordinates: [&[T]; 3], count: usize) -> [&[T]; 3] {
    for coordinates in &mut coordinates[..N] {
        *coordinates = &coordinates[..count];
    }
    coordinates
}

#[inline(always)]
fn locate<S: Simd, const N: usize>(
    simd: S,
    axes: [Axis; 3],
    coordinates: [&[Lanes<impl Bits>]; 3],
    cells: &mut [Cell],
) {
    let coordinates = first_of::<N, _>(coordinates, cells.len());
    for (index, cell) in cells.iter_mut().enumerate() {
        let mut offsets = ints(simd, 0);
        for (number, axis) in axes.iter().enumerate().take(N) {
            let (first, weights) = axis.first_and_weight(Bits::to_floats(simd, &coordinates[number][index]));
            offsets += first * axis.stride;
            cell.seams[number][0] = bits_of(axis.is_last(first));
            cell.weights[number] = *weights;
        }
        cell.offsets = *offsets.bitcast::<Words<S>>();
    }
}
