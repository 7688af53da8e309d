//! Finds the texels of an image that has no border texels, which is nearly every one.
//!
//! There a lane's texels lie one step apart along each axis, unless the first is the last of its axis. So one offset
//! serves for all of them, and only the blocks on such a seam need more.
//!
//! The texels are located in one loop and read in another. Short loops let the processor overlap several blocks, where
//! one long loop would wait on each block's chain of results.

/// Compiles an expression for each number of dimensions, with that a constant in it.
macro_rules! for_dimensions {
    ($grid:expr, $count:ident, $simd:ident => $body:expr) => {
        for_dimensions!($grid, $count, $simd => $body; (1, 1) (2, 2) (_, 3))
    };
    ($grid:expr, $count:ident, $simd:ident => $body:expr; $(($pattern:pat, $value:literal))+) => {
        match $grid.dimensions {$(
            $pattern => {
                const $count: usize = $value;
                dispatch!($grid.level, $simd => $body)
            }
        )+}
    };
}

mod linear;
mod single;

pub use linear::Cells;
pub use single::Spots;

use super::wrap::Axis;
use crate::image::Surface;
use crate::simd::*;
use crate::state::sampling::Wrap;

/// The bits of each block's s, t and r.
pub type Places<'a> = [&'a [Lanes<u32>]; 3];

/// Where one block's texels lie. Zero is valid.
#[derive(Clone, Copy)]
#[repr(C, align(32))]
pub struct Cell {
    /// Of the first texel, in words.
    offsets: Lanes<u32>,
    /// For each axis, the second texel's share.
    weights: [Lanes<u32>; 3],
    edges: [Edges; 3],
}

/// Sets of lanes, along one axis.
#[derive(Clone, Copy)]
#[repr(C)]
struct Edges {
    /// The second texel is not one step from the first.
    seam: u32,
    /// The border stands in for the first texel, and for the second. Such a lane is on the seam too.
    outside: [u8; 2],
}

#[derive(Clone, Copy)]
pub struct Grid<'a> {
    level: Level,
    surface: &'a Surface,
    axes: [Axis; 3],
    dimensions: usize,
    /// For an array, each block's coordinate after the last.
    layers: Option<&'a [Lanes<u32>]>,
}

impl<'a> Grid<'a> {
    /// There is a mode for each dimension.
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
        Self { level, surface, axes, dimensions: wraps.len(), layers: None }
    }

    #[inline(always)]
    pub fn in_layers(self, layers: Option<&'a [Lanes<u32>]>) -> Self {
        Self { layers, ..self }
    }

    /// Visits each cell with its coordinates. Constants in place of the modes let the compiler drop the choice from
    /// the commonest loops.
    #[inline(always)]
    fn each_cell<S: Simd, const N: usize>(
        &self,
        simd: S,
        places: Places,
        cells: &mut [Cell],
        mut visit: impl FnMut(&mut Cell, &[Axis; 3], [Words<S>; 3]),
    ) {
        let ([columns, rows, slices], count) = (self.axes, cells.len());
        let (columns, places) = (
            Axis { stride: 1, ..columns },
            [&places[0][..count], &places[1.min(N - 1)][..count], &places[N - 1][..count]],
        );
        let all = |wrap| [Axis { wrap, ..columns }, Axis { wrap, ..rows }, Axis { wrap, ..slices }];
        let mut run = {
            #[inline(always)]
            |axes: [Axis; 3]| {
                for index in 0..count {
                    let at =
                        [words(simd, places[0][index]), words(simd, places[1][index]), words(simd, places[2][index])];
                    visit(&mut cells[index], &axes, at);
                }
            }
        };
        match [columns.wrap, rows.wrap, slices.wrap] {
            [Wrap::Repeat, Wrap::Repeat, Wrap::Repeat] => run(all(Wrap::Repeat)),
            [Wrap::ClampToEdge, Wrap::ClampToEdge, Wrap::ClampToEdge] => run(all(Wrap::ClampToEdge)),
            _ => run([columns, rows, slices]),
        }
        if let (Some(layers), Some(&Axis { size, stride, .. })) = (self.layers, self.axes.get(N)) {
            for (cell, layers) in cells.iter_mut().zip(layers) {
                let numbers =
                    (words(simd, *layers).bitcast::<Floats<S>>() + 0.5).within(0.0, (size - 1) as f32).truncated();
                cell.offsets = *(words(simd, cell.offsets) + (numbers * stride).bitcast::<Words<S>>());
            }
        }
    }

    #[inline(always)]
    fn origin(&self, plane: usize) -> *const u32 {
        assert!(plane < self.surface.planes());
        self.surface.rows().origin.wrapping_offset(plane as isize * self.surface.plane_stride())
    }
}
