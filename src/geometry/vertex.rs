//! One vertex on its own, for clipping, polygon modes and feedback.

use super::viewport::{Viewport, snap_one};
use crate::fragment::varyings::*;
use crate::raster::{Position, SUBPIXELS};
use crate::simd::color::to_fixed_one;
use crate::state::current::WindowVertex;

#[derive(Clone, Copy)]
pub struct Vertex {
    pub clip: [f32; 4],
    pub eye: [f32; 4],
    pub size: f32,
    /// The edge from here to the next corner is drawn in the line and point modes.
    pub boundary: bool,
    pub rows: [f32; MOST_ROWS],
}

impl Vertex {
    pub fn towards(&self, other: &Self, share: f64, rows: usize) -> Self {
        let blend = |from: &mut [f32], to: &[f32]| {
            for (from, &to) in from.iter_mut().zip(to) {
                *from = (f64::from(*from) + (f64::from(to) - f64::from(*from)) * share) as f32;
            }
        };
        let mut vertex = *self;
        blend(&mut vertex.clip, &other.clip);
        blend(&mut vertex.eye, &other.eye);
        blend(&mut vertex.rows[COLOR..rows], &other.rows[COLOR..]);
        vertex
    }

    pub fn is_drawable(&self) -> bool {
        self.clip[3] > 0.0 && self.clip.iter().all(|coordinate| coordinate.is_finite())
    }

    /// Fills the first four rows from the clip coordinates.
    pub fn project(&mut self, viewport: &Viewport) {
        let [x, y, z] = viewport.project_one(self.clip);
        self.rows[..FIXED_COLOR].copy_from_slice(&[snap_one(x), snap_one(y), z, 1.0 / self.clip[3]]);
    }

    pub fn position(&self) -> Position {
        [self.rows[X] as i32, self.rows[Y] as i32]
    }

    /// Takes the colours of `source` that begin `offset` rows after its front colours.
    pub fn take_colors(&mut self, source: &Self, offset: usize, varyings: &Varyings) {
        let rows = varyings.color_rows();
        self.rows[rows.clone()].copy_from_slice(&source.rows[rows.start + offset..rows.end + offset]);
    }

    /// The varyings must be those for capture.
    pub fn in_window(&self, viewport: &Viewport, varyings: &Varyings) -> WindowVertex {
        let four = |row: usize| std::array::from_fn(|index| self.rows[row + index]);
        let [x, y, z] = viewport.project_one(self.clip);
        // A bitmap's place is rounded down, so 9.999999 must become the 10 that the program meant.
        let [x, y] = [x, y].map(|exact| {
            let snapped = snap_one(exact) / SUBPIXELS as f32;
            if (snapped - exact).abs() <= viewport.slack { snapped } else { exact }
        });
        let [red, green, blue, _] = four(SECONDARY_COLOR);
        WindowVertex {
            position: [x, y, z, self.clip[3]],
            distance: varyings.fog.map_or(0.0, |row| self.rows[row]),
            color: four(COLOR),
            secondary_color: [red, green, blue, 1.0],
            tex_coords: varyings.tex_coords.map(|row| row.map_or([0.0; 4], four)),
        }
    }
}

/// Stores the vertices in new groups, and gives the first.
pub fn store_all(vertices: &[Vertex], store: &mut VertexStore, varyings: &Varyings) -> VertexId {
    let first = store.grow(vertices.len(), varyings);
    for (index, vertex) in vertices.iter().enumerate() {
        let (id, rows) = (first.nth(index, varyings), &vertex.rows);
        store.set_position(id, [rows[X], rows[Y], rows[Z], rows[INVERSE_W]]);
        store_rows(*rows, id, store, varyings);
    }
    first
}

/// Stores the raster position's data, for the fragments of a bitmap or pixel rectangle.
pub fn store_window_vertex(vertex: &WindowVertex, store: &mut VertexStore, varyings: &Varyings) -> VertexId {
    let mut rows = [0.0; MOST_ROWS];

    rows[COLOR..SECONDARY_COLOR].copy_from_slice(&vertex.color);
    if varyings.secondary_color {
        rows[SECONDARY_COLOR..][..3].copy_from_slice(&vertex.secondary_color[..3]);
    }
    if let Some(row) = varyings.fog {
        rows[row] = vertex.distance;
    }
    for (row, values) in varyings.tex_coords.iter().zip(&vertex.tex_coords) {
        if let Some(row) = *row {
            rows[row..row + 4].copy_from_slice(values);
        }
    }
    let stored = store.grow(1, varyings);
    store.projective |= vertex.tex_coords.iter().any(|values| values[3] != 1.0);
    store.set(stored, Z, &[vertex.position[2]]);
    store_rows(rows, stored, store, varyings);
    stored
}

/// Clipping cannot interpolate the fixed-point colours, so they are made anew.
fn store_rows(mut rows: [f32; MOST_ROWS], vertex: VertexId, store: &mut VertexStore, varyings: &Varyings) {
    for side in varyings.sides() {
        if let Some([first, second, color @ ..]) = rows[FIXED_COLOR + side..].first_chunk_mut::<6>() {
            [*first, *second] = to_fixed_one(*color);
        }
    }
    store.set(vertex, FIXED_COLOR, &rows[FIXED_COLOR..varyings.rows]);
}
