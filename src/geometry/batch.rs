//! Runs the vertex stages over one batch after another.

use super::assembly::Assembly;
use super::clipping::VOLUME;
use super::fetch::{Column, Inputs};
use super::job::Job;
use super::placement::Placement;
use super::points::{PointGroup, add_group};
use super::polygon::{Memory, Report, Shapes};
use super::segment::Segment;
use super::setup::VertexSetup;
use super::transform::Matrices;
use crate::fragment::varyings::{COLOR, FIXED_COLOR, SECONDARY_COLOR, Varyings, VertexId};
use crate::raster::Chunk;
use crate::simd::color::to_fixed;
use crate::simd::*;
use crate::state::client::Class;
use crate::state::current::Attribute;
use crate::state::fog::FogSource;

/// A thread's working memory.
pub struct Transformer {
    assembly: Assembly,
    columns: Vec<Column>,
    placement: Box<Placement>,
    memory: Memory,
}

impl Default for Transformer {
    fn default() -> Self {
        Self {
            assembly: Assembly::default(),
            columns: Vec::new(),
            placement: Placement::boxed(),
            memory: Memory::default(),
        }
    }
}

impl Transformer {
    /// Adds the segments' primitives to the chunk, or gives them to `report`.
    pub fn run(
        &mut self,
        level: Level,
        job: &Job,
        segments: impl Iterator<Item = Segment>,
        chunk: &mut Chunk,
        mut report: Option<Report>,
    ) {
        let matrices = Matrices::new(&job.setup, &job.modelview);
        chunk.use_setup(&job.setup.raster);
        self.assembly.clear();
        for mut segment in segments {
            while !segment.is_empty() {
                if !self.assembly.take(&mut segment, job.indices.as_ref(), job.rules) {
                    self.run_batch(level, job, &matrices, chunk, report.as_mut());
                    self.assembly.clear();
                }
            }
        }
        self.run_batch(level, job, &matrices, chunk, report.as_mut());
    }

    fn run_batch(
        &mut self,
        level: Level,
        job: &Job,
        matrices: &Matrices,
        chunk: &mut Chunk,
        report: Option<&mut Report>,
    ) {
        if !self.assembly.close(level, job.last_element) {
            return;
        }
        let (setup, placement) = (&*job.setup, &mut *self.placement);
        let (count, class, capturing) = (self.assembly.count, self.assembly.class, report.is_some());
        let inputs = &Inputs::fetch(level, &job.streams, &job.current, &self.assembly, &mut self.columns);
        let first = chunk.store.grow(count, &setup.varyings);
        let rows = chunk.store.rows_from(first);
        dispatch!(level, simd => placement.transform(simd, setup, matrices, inputs, count.div_ceil(LANES)));
        let drawing_points = class == Class::Points && !capturing;
        if !drawing_points && dispatch!(level, simd => placement.project(simd, setup, rows)) & VOLUME != 0 {
            return chunk.store.truncate(first);
        }
        let direct = drawing_points && setup.raster.has_direct_points();
        let projective = shade(level, setup, matrices, inputs, placement, rows);
        if setup.needs_color && !direct {
            dispatch!(level, simd => add_fixed_colors(simd, &setup.varyings, rows));
        }
        chunk.store.projective |= projective;
        let cost_before = chunk.cost;
        if drawing_points {
            dispatch!(level, simd => add_points(simd, setup, inputs, placement, (first, count), chunk));
        } else {
            let one_color = setup.lighting.is_none()
                && [Attribute::COLOR, Attribute::SECONDARY_COLOR].iter().all(|&color| inputs.constant(color).is_some());
            let memory = &mut self.memory;
            let mut shapes = Shapes { level, setup, inputs, placement, first, one_color, chunk, report, memory };
            match class {
                Class::Points => shapes.capture_points(count),
                Class::Lines => shapes.add_lines(&self.assembly),
                Class::Polygons => dispatch!(level, _ => shapes.add_polygons(&self.assembly)),
            }
        }
        if chunk.cost == cost_before || direct {
            chunk.store.truncate(first);
        }
    }
}

/// Fills the rows of colours, fog and texture coordinates. Says whether any q is not 1.
fn shade(
    level: Level,
    setup: &VertexSetup,
    matrices: &Matrices,
    inputs: &Inputs,
    placement: &mut Placement,
    rows: &mut [Lanes<f32>],
) -> bool {
    let varyings = &setup.varyings;
    if setup.needs_normals {
        dispatch!(level, simd => placement.transform_normals(simd, setup, matrices, inputs, rows.len() / varyings.rows));
    }
    if let Some(lighting) = &setup.lighting {
        dispatch!(level, simd => lighting.apply(simd, varyings, inputs, placement, rows));
    } else if setup.needs_color {
        dispatch!(level, simd => copy_colors(simd, setup, inputs, rows));
    }
    if let Some(row) = varyings.fog {
        dispatch!(level, simd => for (group, rows) in rows.chunks_exact_mut(varyings.rows).enumerate() {
            // OpenGL 1.5 §3.10 lets |z| stand for the distance from the eye.
            rows[row] = match setup.fog_source {
                FogSource::FragmentDepth => *floats(simd, placement.eye[group][2]).abs(),
                FogSource::FogCoord => *inputs.get(simd, Attribute::FOG_COORD, group)[0],
            };
        });
    }
    let mut projective = false;
    for unit in &setup.tex_coords {
        projective |= dispatch!(level, simd => unit.apply(simd, inputs, placement, varyings.rows, rows));
    }
    projective
}

#[inline(always)]
fn add_fixed_colors<S: Simd>(simd: S, varyings: &Varyings, rows: &mut [Lanes<f32>]) {
    for side in varyings.sides() {
        for rows in rows.chunks_exact_mut(varyings.rows) {
            let Some([first, second, color @ ..]) = rows[FIXED_COLOR + side..].first_chunk_mut::<6>() else { continue };
            [*first, *second] = to_fixed(floats4(simd, color));
        }
    }
}

#[inline(always)]
fn copy_colors<S: Simd>(simd: S, setup: &VertexSetup, inputs: &Inputs, rows: &mut [Lanes<f32>]) {
    for (group, rows) in rows.chunks_exact_mut(setup.varyings.rows).enumerate() {
        for (row, channel) in rows[COLOR..SECONDARY_COLOR].iter_mut().zip(inputs.get(simd, Attribute::COLOR, group)) {
            *row = *channel.within(0.0, 1.0);
        }
        if setup.varyings.secondary_color {
            let secondary = inputs.get(simd, Attribute::SECONDARY_COLOR, group);
            for (row, channel) in rows[SECONDARY_COLOR..][..3].iter_mut().zip(secondary) {
                *row = *channel.within(0.0, 1.0);
            }
        }
    }
}

#[inline(always)]
fn add_points<S: Simd>(
    simd: S,
    setup: &VertexSetup,
    inputs: &Inputs,
    placement: &Placement,
    (first, count): (VertexId, usize),
    chunk: &mut Chunk,
) {
    for group in 0..count.div_ceil(LANES) {
        let points = PointGroup {
            clip: &placement.clip[group],
            eye: &placement.eye[group],
            size: inputs.get(simd, Attribute::POINT_SIZE, group)[0],
            present: (1 << (count - group * LANES).min(LANES)) - 1,
            vertices: first.nth(group * LANES, &setup.varyings),
            depth_offset: 0.0,
        };
        add_group(setup, chunk, points);
    }
}
