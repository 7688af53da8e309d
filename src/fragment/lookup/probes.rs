//! Finds the texels around each probe.

use super::reading::Reading;
use super::scratch::{Cells, GROUPS, PROBES, Probes};
use crate::fragment::texture::{Axis, Neighbors};
use crate::image::Surface;
use crate::simd::*;
use crate::state::sampling::Wrap;

/// Probes whose texels are known. Each sum of one offset from each axis lies in the probe's image or its border.
pub struct Located<'a> {
    pub reading: &'a Reading<'a>,
    pub linear: bool,
    probes: &'a Probes,
    cells: &'a Cells,
}

impl Located<'_> {
    #[inline(always)]
    pub fn count(&self) -> usize {
        self.probes.count.min(PROBES)
    }

    /// The second axis of a one-dimensional image has offsets of zero. The third counts only in three dimensions.
    #[inline(always)]
    pub fn along(&self, axis: usize) -> &[Neighbors; PROBES] {
        &self.cells[axis]
    }

    #[inline(always)]
    pub fn surface(&self, probe: usize) -> &Surface {
        self.probes.surface(self.reading, probe)
    }

    #[inline(always)]
    pub fn group(&self, probe: usize) -> usize {
        usize::from(self.probes.groups[probe]) % GROUPS
    }

    #[inline(always)]
    pub fn weights<S: Simd>(&self, simd: S, probe: usize) -> Ints<S> {
        ints(simd, self.probes.weights[probe])
    }
}

/// The size and the stride along an axis.
#[inline(always)]
fn extent(surface: &Surface, axis: usize) -> (i32, i32) {
    let (size, stride) = match axis {
        0 => (surface.width(), 1),
        1 => (surface.height(), surface.rows().row_stride),
        _ => (surface.layers(), surface.rows().layer_stride),
    };
    assert!(size > 0);
    (size as i32, stride as i32)
}

impl Probes {
    #[inline(always)]
    fn surface<'a>(&self, reading: &Reading<'a>, probe: usize) -> &'a Surface {
        &reading.texture.images[usize::from(self.images[probe])].inner
    }

    pub fn locate<'a>(&'a mut self, reading: &'a Reading, linear: bool, cells: &'a mut Cells) -> Located<'a> {
        dispatch!(reading.level, simd => {
            for (axis, cells) in cells.iter_mut().enumerate().take(reading.axes) {
                self.locate_along(simd, reading, axis, linear, cells);
            }
            if reading.is_layered {
                self.add_layers(simd, reading, &mut cells[0]);
            }
        });
        if reading.axes == 1 {
            cells[1][..self.count].fill(Neighbors::default());
        }
        Located { reading, linear, probes: self, cells }
    }

    #[inline(always)]
    fn axis(&self, reading: &Reading, probe: usize, axis: usize) -> Axis {
        let (size, stride) = extent(self.surface(reading, probe), axis);
        let texels_per_unit = if reading.counts_texels { 1.0 } else { size as f32 };
        Axis { wrap: reading.wraps[axis], size, texels_per_unit, stride, border_color: reading.has_border_color }
    }

    #[inline(always)]
    fn locate_along<S: Simd>(
        &mut self,
        simd: S,
        reading: &Reading,
        axis: usize,
        linear: bool,
        cells: &mut [Neighbors; PROBES],
    ) {
        let count = self.count.min(PROBES);
        if reading.offset[axis] != 0 {
            for probe in 0..count {
                let shift = f32::from(reading.offset[axis]) / self.axis(reading, probe, axis).texels_per_unit;
                self.coordinates[axis][probe] = *(floats(simd, self.coordinates[axis][probe]) + shift);
            }
        }
        let has_one_image = self.images[..count].iter().fold(0, |others, image| others | (image ^ self.images[0])) == 0;
        // Constants in place of the fields let the compiler drop their work from the commonest loops.
        macro_rules! each {
            ($method:ident, $wrap:expr $(, $field:ident: $value:expr)?) => {{
                let mut first = 0;
                while first < count {
                    let along = Axis { $($field: $value,)? ..self.axis(reading, first, axis) };
                    let end = if has_one_image { count } else { first + 1 };
                    for (cell, coordinate) in cells[first..end].iter_mut().zip(&self.coordinates[axis][first..end]) {
                        along.$method($wrap, floats(simd, *coordinate), cell);
                    }
                    first = end;
                }
            }};
        }
        match (linear, reading.wraps[axis], reading.takes_bytes) {
            (true, Wrap::Repeat, true) => each!(linear, Wrap::Repeat, border_color: false),
            (true, Wrap::ClampToEdge, true) => each!(linear, Wrap::ClampToEdge, border_color: false),
            (true, wrap, true) => each!(linear, wrap, border_color: false),
            (true, Wrap::ClampToEdge, false) if !reading.has_border_color => {
                each!(linear_in_floats, Wrap::ClampToEdge, border_color: false)
            }
            (true, wrap, false) => each!(linear_in_floats, wrap),
            (false, wrap, _) => each!(nearest, wrap),
        }
    }

    #[inline(always)]
    fn add_layers<S: Simd>(&self, simd: S, reading: &Reading, columns: &mut [Neighbors; PROBES]) {
        for (probe, column) in columns.iter_mut().enumerate().take(self.count) {
            let (layers, stride) = extent(self.surface(reading, probe), reading.axes);
            let given = floats(simd, self.coordinates[reading.axes][probe]);
            let shift = (given + 0.5).within(0.0, (layers - 1) as f32).truncated() * stride;
            for offsets in &mut column.offsets {
                *offsets = *(ints(simd, *offsets) + shift);
            }
        }
    }
}
