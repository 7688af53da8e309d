//! One vertex on its own, for clipping, polygon modes and feedback. Its data stay in the store.

use super::viewport::{Viewport, snap_one};
use crate::fragment::VertexStore;
use crate::fragment::varyings::*;
use crate::raster::{Position, SUBPIXELS};
use crate::simd::color::to_fixed_one;
use crate::state::current::WindowVertex;
use crate::state::limits::CLIP_PLANES;

#[derive(Clone, Copy)]
pub struct Vertex {
    pub clip: [f32; 4],
    pub eye: [f32; 4],
    pub distances: [f32; CLIP_PLANES],
    pub size: f32,
    /// The edge from here to the next corner is drawn in the line and point modes.
    pub boundary: bool,
    pub stored: VertexId,
}

/// Makes new vertices from those in a store.
pub struct Workshop<'a> {
    pub store: &'a mut VertexStore,
    pub varyings: &'a Varyings,
    pub viewport: &'a Viewport,
    /// The rows that are interpolated without perspective.
    pub linear_rows: &'a [usize],
}

fn between(from: f32, to: f32, share: f64) -> f32 {
    (f64::from(from) + (f64::from(to) - f64::from(from)) * share) as f32
}

impl Vertex {
    pub fn is_drawable(&self) -> bool {
        self.clip[3] > 0.0 && self.clip.iter().all(|coordinate| coordinate.is_finite())
    }
}

impl Workshop<'_> {
    /// The vertex that lies this share of the way. Call `project` once its clip coordinates are final.
    pub fn cut(&mut self, from: &Vertex, to: &Vertex, share: f64) -> Vertex {
        let mut vertex = Vertex { stored: self.store.add_one(self.varyings), ..*from };
        let blend =
            |own: &mut [f32], to: &[f32]| own.iter_mut().zip(to).for_each(|(own, &to)| *own = between(*own, to, share));
        blend(&mut vertex.clip, &to.clip);
        blend(&mut vertex.eye, &to.eye);
        blend(&mut vertex.distances, &to.distances);
        let (ends, on_screen) = ([from.stored, to.stored], share * f64::from(to.clip[3]) / f64::from(vertex.clip[3]));
        self.store.combine(vertex.stored, ends, FIXED_COLOR..self.varyings.rows, |from, to| between(from, to, share));
        self.store
            .combine(vertex.stored, ends, self.linear_rows.iter().copied(), |from, to| between(from, to, on_screen));
        self.fix_colors(vertex.stored);
        vertex
    }

    pub fn project(&mut self, vertex: &Vertex) {
        let [x, y, z] = self.viewport.project_one(vertex.clip);
        self.store.set_position(vertex.stored, [snap_one(x), snap_one(y), z, 1.0 / vertex.clip[3]]);
    }

    /// The fixed-point colours cannot be interpolated, so they are made anew.
    fn fix_colors(&mut self, vertex: VertexId) {
        for side in self.varyings.sides() {
            self.store.set(vertex, FIXED_COLOR + side, &to_fixed_one(self.store.get(vertex, COLOR + side)));
        }
    }

    pub fn position(&self, vertex: &Vertex) -> Position {
        let position = self.store.position(vertex.stored);
        [position[X] as i32, position[Y] as i32]
    }

    /// Gives `copy` the data of a vertex, but for the front colours, which lie at `colors`.
    pub fn copy_data(&mut self, copy: VertexId, vertex: VertexId, colors: VertexId) {
        self.store.copy(copy, vertex, FIXED_COLOR..self.varyings.rows);
        self.store.copy(copy, colors, self.varyings.color_rows());
    }

    /// A copy with other front colours, moved in depth.
    pub fn duplicate(&mut self, vertex: VertexId, colors: VertexId, depth_offset: f32) -> VertexId {
        let (copy, [x, y, z, inverse_w]) = (self.store.add_one(self.varyings), self.store.position(vertex));
        self.store.set_position(copy, [x, y, z + depth_offset, inverse_w]);
        self.copy_data(copy, vertex, colors);
        copy
    }

    /// The varyings must be those for capture.
    pub fn in_window(&self, vertex: &Vertex, colors: VertexId) -> WindowVertex {
        let (store, varyings) = (&*self.store, self.varyings);
        let [x, y, z] = self.viewport.project_one(vertex.clip);
        // A bitmap's place is rounded down, so 9.999999 must become the 10 that the program meant.
        let [x, y] = [x, y].map(|exact| {
            let snapped = snap_one(exact) / SUBPIXELS as f32;
            if (snapped - exact).abs() <= self.viewport.slack { snapped } else { exact }
        });
        let [red, green, blue] = store.get(colors, SECONDARY_COLOR);
        WindowVertex {
            position: [x, y, z, vertex.clip[3]],
            distance: varyings.fog.map_or(0.0, |row| store.get::<1>(vertex.stored, row)[0]),
            color: store.get(colors, COLOR),
            secondary_color: [red, green, blue, 1.0],
            tex_coords: varyings.tex_coords.map(|row| row.map_or([0.0; 4], |row| store.get(vertex.stored, row))),
        }
    }
}

/// Stores the raster position's data, for the fragments of a bitmap or pixel rectangle.
pub fn store_window_vertex(vertex: &WindowVertex, store: &mut VertexStore, varyings: &Varyings) -> VertexId {
    let stored = store.grow(1, varyings);
    store.rows_from(stored).fill(Default::default());
    store.set_position(stored, [0.0, 0.0, vertex.position[2], 1.0]);
    store.set(stored, Z, &[vertex.position[2]]);
    for side in varyings.sides() {
        store.set(stored, FIXED_COLOR + side, &to_fixed_one(vertex.color));
        store.set(stored, COLOR + side, &vertex.color);
    }
    if varyings.secondary_color {
        store.set(stored, SECONDARY_COLOR, &vertex.secondary_color);
    }
    if let Some(row) = varyings.fog {
        store.set(stored, row, &[vertex.distance]);
    }
    for (row, values) in varyings.tex_coords.iter().zip(&vertex.tex_coords) {
        row.iter().for_each(|&row| store.set(stored, row, values));
    }
    store.projective |= vertex.tex_coords.iter().any(|values| values[3] != 1.0);
    stored
}
