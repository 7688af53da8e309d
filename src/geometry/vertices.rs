//! A batch's vertices as the later stages see them, whether fixed function or a shader makes them.

use super::fetch::Inputs;
use super::fixed_shading;
use super::outputs::{Outputs, SlotColumn};
use super::placement::Placement;
use super::setup::VertexSetup;
use super::transform::Matrices;
use crate::simd::*;
use crate::state::current::Attribute;
use glsl::ir::Slot;

pub enum Origin<'a> {
    Fixed(&'a Matrices),
    Shaded(&'a Outputs),
}

pub struct Vertices<'a> {
    pub count: usize,
    /// Edge flags come from here, and so do sizes that no shader gives.
    pub inputs: &'a Inputs<'a>,
    origin: Origin<'a>,
    sizes: Option<&'a SlotColumn>,
}

impl<'a> Vertices<'a> {
    pub fn new(setup: &VertexSetup, count: usize, inputs: &'a Inputs<'a>, origin: Origin<'a>) -> Self {
        let sizes = match origin {
            Origin::Shaded(outputs) if setup.sizing.is_programmed => outputs.written(Slot::PointSize),
            _ => None,
        };
        Self { count, inputs, origin, sizes }
    }

    /// What a shader made of them.
    pub fn outputs(&self) -> Option<&Outputs> {
        if let Origin::Shaded(outputs) = self.origin { Some(outputs) } else { None }
    }

    #[inline(always)]
    pub fn groups(&self) -> usize {
        self.count.div_ceil(LANES)
    }

    #[inline(always)]
    pub fn sizes<S: Simd>(&self, simd: S, group: usize) -> Floats<S> {
        match self.sizes {
            Some(column) => words(simd, column.0[group]).bitcast(),
            None => self.inputs.get(simd, Attribute::POINT_SIZE, group)[0],
        }
    }

    /// The size that all have, if that is known.
    pub fn shared_size(&self) -> Option<f32> {
        self.inputs.constant(Attribute::POINT_SIZE).filter(|_| self.sizes.is_none()).map(|size| size[0])
    }

    pub fn size(&self, vertex: usize) -> f32 {
        let given = self.sizes.map(|column| f32::from_bits(column.0.as_flattened()[vertex]));
        given.unwrap_or_else(|| self.inputs.scalar(Attribute::POINT_SIZE, vertex))
    }

    /// Whether all have the same colours.
    pub fn have_one_color(&self, setup: &VertexSetup) -> bool {
        let is_constant = |&color: &Attribute| self.inputs.constant(color).is_some();
        matches!(self.origin, Origin::Fixed(_))
            && setup.lighting.is_none()
            && [Attribute::COLOR, Attribute::SECONDARY_COLOR].iter().all(is_constant)
    }

    /// Finds the clip coordinates, and what the user's planes test.
    pub fn place(&self, level: Level, setup: &VertexSetup, placement: &mut Placement) {
        let outputs = match self.origin {
            Origin::Fixed(matrices) => {
                return dispatch!(level, simd => placement.transform(simd, setup, matrices, self.inputs, self.groups()));
            }
            Origin::Shaded(outputs) => outputs,
        };
        for slot in setup.volume.slots() {
            let column = outputs.column(slot).0.iter().take(self.groups());
            match slot {
                Slot::Position(axis) => {
                    copy(column, placement.clip.iter_mut().map(|group| &mut group[usize::from(axis)]))
                }
                Slot::ClipVertex(axis) => {
                    copy(column, placement.eye.iter_mut().map(|group| &mut group[usize::from(axis)]))
                }
                Slot::ClipDistance(plane) => {
                    copy(column, placement.distances.iter_mut().map(|group| &mut group[usize::from(plane)]))
                }
                _ => {}
            }
        }
    }

    /// Fills the rows of all but the position and the fixed-point colours. Says whether any q may not be 1.
    pub fn shade(&self, level: Level, setup: &VertexSetup, placement: &mut Placement, rows: &mut [Lanes<f32>]) -> bool {
        let outputs = match self.origin {
            Origin::Fixed(matrices) => {
                return fixed_shading::shade(level, setup, matrices, self.inputs, placement, rows);
            }
            Origin::Shaded(outputs) => outputs,
        };
        let (varyings, [low, high]) = (&setup.varyings, setup.color_limits);
        let colors_end = varyings.color_rows().end + varyings.back_offset;
        for &(slot, row) in &setup.shaded_rows {
            let (column, rows) = (&outputs.column(slot).0, rows[row..].iter_mut().step_by(varyings.rows));
            if row < colors_end {
                dispatch!(level, simd => for (row, lanes) in rows.zip(column) {
                    *row = *words(simd, *lanes).bitcast::<Floats<_>>().within(low, high);
                });
            } else {
                copy(column.iter(), rows);
            }
        }
        varyings.tex_coords.iter().any(Option::is_some)
    }
}

fn copy<'a>(column: impl Iterator<Item = &'a Lanes<u32>>, rows: impl Iterator<Item = &'a mut Lanes<f32>>) {
    rows.zip(column).for_each(|(row, lanes)| *row = lanes.map(f32::from_bits));
}
