//! From a batch's vertices to primitives in a chunk: the steps that follow every vertex stage.

use super::clipping::VOLUME;
use super::placement::Placement;
use super::points::{self, PointMemory};
use super::polygon::{Memory, Report, Shapes};
use super::setup::VertexSetup;
use super::shapes::Primitives;
use super::vertices::Vertices;
use crate::fragment::varyings::{FIXED_COLOR, Varyings};
use crate::fragment::{PointPath, ReadyShader};
use crate::raster::Chunk;
use crate::simd::color::to_fixed;
use crate::simd::*;
use crate::state::client::Class;

/// A thread's working memory.
pub struct Sorter {
    placement: Box<Placement>,
    shapes: Memory,
    points: PointMemory,
}

impl Default for Sorter {
    fn default() -> Self {
        Self { placement: Placement::boxed(), shapes: Memory::default(), points: PointMemory::default() }
    }
}

impl Sorter {
    /// Adds the primitives to the chunk, or gives them to `report`.
    pub fn add(
        &mut self,
        level: Level,
        (setup, ready): (&VertexSetup, Option<&ReadyShader>),
        (vertices, primitives): (&Vertices, Primitives),
        chunk: &mut Chunk,
        report: Option<&mut Report>,
    ) {
        let (placement, varyings) = (&mut *self.placement, &setup.varyings);
        let first = chunk.store.grow(vertices.count, varyings);
        let rows = chunk.store.rows_from(first);
        vertices.place(level, setup, placement);
        let drawing_points = primitives.class == Class::Points && report.is_none();
        if !drawing_points && dispatch!(level, simd => placement.project(simd, setup, rows)) & VOLUME != 0 {
            return chunk.store.truncate(first);
        }
        let are_finished = drawing_points && setup.raster.point_path() != PointPath::Queued;
        let projective = vertices.shade(level, setup, placement, rows);
        if setup.needs_fixed_colors && !are_finished {
            dispatch!(level, simd => add_fixed_colors(simd, varyings, rows));
        }
        chunk.store.projective |= projective;
        let cost_before = chunk.cost;
        if drawing_points {
            if let Some(row) = setup.primitive_id_row {
                let ids = primitives.ids.iter().enumerate();
                ids.for_each(|(index, &id)| chunk.store.set(first.nth(index, varyings), row, &[f32::from_bits(id)]));
            }
            points::add_batch(level, setup, (vertices, placement), first, (&mut self.points, ready), chunk);
        } else {
            let (one_color, memory, ids) = (vertices.have_one_color(setup), &mut self.shapes, primitives.ids);
            let finisher = (&mut self.points, ready);
            let mut shapes =
                Shapes { level, setup, vertices, placement, first, one_color, ids, chunk, report, memory, finisher };
            match primitives.class {
                Class::Points => shapes.capture_points(),
                Class::Lines => shapes.add_lines(&primitives.list.shapes),
                Class::Polygons => dispatch!(level, simd => shapes.add_polygons(simd, primitives.list)),
            }
        }
        if chunk.cost == cost_before {
            chunk.store.truncate(first);
        }
    }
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
