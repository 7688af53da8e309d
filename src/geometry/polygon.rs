//! Sends a batch's lines and polygons on: culling and clipping (OpenGL 1.5 §2.14.1, §3.5.1).
//!
//! A primitive that needs no clipping is binned where its vertices lie. Any other is taken as `Vertex` values.

use super::Captured;
use super::clipping::{GUARD, INVALID, SIDES, VOLUME};
use super::placement::Placement;
use super::points::{Finishing, add_corner};
use super::setup::VertexSetup;
use super::shapes::{Shape, ShapeList};
use super::vertex::Vertex;
use super::vertices::Vertices;
use crate::fragment::varyings::{Provoking, VertexId};
use crate::raster::triangle::doubled_area;
use crate::raster::{Chunk, Position, Triangle};
use crate::simd::*;
use crate::state::current::{Attribute, WindowVertex};

/// What lasts from one batch to the next.
#[derive(Default)]
pub struct Memory {
    pub stipple: u32,
    corners: Vec<Vertex>,
    spare: Vec<Vertex>,
    /// The triangles or the edges of polygons, until they are sent on.
    pub parts: Vec<Shape>,
}

pub type Report<'a> = &'a mut dyn FnMut(Captured);

pub struct Shapes<'a, 'r> {
    pub level: Level,
    pub setup: &'a VertexSetup,
    pub vertices: &'a Vertices<'a>,
    pub placement: &'a Placement,
    pub first: VertexId,
    /// All the batch's vertices have the same colours.
    pub one_color: bool,
    /// As in `Primitives`.
    pub ids: &'a [u32],
    pub chunk: &'a mut Chunk,
    /// Takes the primitives in place of the chunk.
    pub report: Option<&'a mut Report<'r>>,
    pub memory: &'a mut Memory,
    pub finisher: Finishing<'a>,
}

impl Shapes<'_, '_> {
    #[inline(always)]
    pub fn id(&self, vertex: u8) -> VertexId {
        self.first.nth(vertex.into(), &self.setup.varyings)
    }

    /// Where the shape with this number takes its flat values from.
    #[inline(always)]
    pub fn provoking(&mut self, number: usize, shape: &Shape) -> VertexId {
        let shared = self.id(shape.provoking);
        let (Some(row), Some(&id)) = (self.setup.primitive_id_row, self.ids.get(number)) else { return shared };
        let own = self.setup.workshop(&mut self.chunk.store).duplicate(shared, shared, 0.0);
        self.chunk.store.set(own, row, &[f32::from_bits(id)]);
        own
    }

    /// Where a corner's colours lie: flat shading and back faces change that.
    #[inline(always)]
    pub fn colors(&self, corner: VertexId, provoking: Provoking) -> VertexId {
        let source = if self.setup.flat | self.one_color { provoking.vertex() } else { corner };
        source.shifted(usize::from(provoking.is_back()) * self.setup.varyings.back_offset)
    }

    #[inline(always)]
    pub fn is_boundary(&self, vertex: u8) -> bool {
        self.vertices.inputs.scalar(Attribute::EDGE_FLAG, vertex.into()) != 0.0
    }

    pub fn take(&self, vertex: u8) -> Vertex {
        let (group, lane) = (usize::from(vertex) / LANES, usize::from(vertex) % LANES);
        Vertex {
            clip: self.placement.clip[group].each_ref().map(|lanes| lanes[lane]),
            eye: self.placement.eye[group].each_ref().map(|lanes| lanes[lane]),
            distances: self.placement.distances[group].each_ref().map(|lanes| lanes[lane]),
            size: self.vertices.size(vertex.into()),
            boundary: self.is_boundary(vertex),
            stored: self.id(vertex),
        }
    }

    pub fn position(&mut self, vertex: &Vertex) -> Position {
        self.setup.workshop(&mut self.chunk.store).position(vertex)
    }

    pub fn in_window(&mut self, vertex: &Vertex, provoking: Provoking) -> WindowVertex {
        let colors = self.colors(vertex.stored, provoking);
        self.setup.workshop(&mut self.chunk.store).in_window(vertex, colors)
    }

    pub fn report(&mut self, primitive: Captured) {
        self.report.iter_mut().for_each(|report| report(primitive));
    }

    pub fn capture_points(&mut self) {
        for index in 0..self.vertices.count {
            let vertex = self.take(index as u8);
            if self.placement.code(index as u8) & VOLUME == 0 && vertex.is_drawable() {
                self.point(&vertex, Provoking::new(vertex.stored, false), 0.0);
            }
        }
    }

    #[inline(always)]
    pub fn add_polygons<S: Simd>(&mut self, simd: S, list: &ShapeList) {
        let (setup, has_own_vertices) = (self.setup, self.setup.primitive_id_row.is_some());
        if setup.polygons.as_triangles && !has_own_vertices {
            return self.add_triangles(simd, list);
        }
        for (number, shape) in list.shapes.iter().enumerate() {
            let (provoking, corners) = (self.provoking(number, shape), list.corners(shape));
            if setup.polygons.as_triangles {
                corners[1..].array_windows().for_each(|&[b, c]| self.add_triangle([corners[0], b, c], provoking));
            } else if has_own_vertices || !self.list_edges(corners, shape) {
                self.add_listed_edges();
                self.clip_polygon(corners, shape, provoking);
            }
        }
        self.add_listed_edges();
    }

    #[inline(never)]
    pub fn add_triangle(&mut self, [a, b, c]: [u8; 3], provoking: VertexId) {
        let placement = self.placement;
        let codes = [placement.code(a), placement.code(b), placement.code(c)];
        if (codes[0] | codes[1] | codes[2]) & !SIDES != 0 {
            self.clip_polygon(&[a, b, c], &Shape::PLAIN, provoking);
        } else if codes[0] & codes[1] & codes[2] == 0 {
            let positions = [placement.position(a), placement.position(b), placement.position(c)];
            self.triangle([self.id(a), self.id(b), self.id(c)], positions, provoking);
        }
    }

    #[inline(always)]
    fn triangle(&mut self, mut corners: [VertexId; 3], positions: [Position; 3], provoking: VertexId) {
        let (rules, area) = (&self.setup.polygons, doubled_area(positions));
        let side = rules.side(area);
        if area == 0 || rules.modes[side].is_none() {
            return;
        }
        if area < 0 {
            corners.swap(1, 2);
        }
        let ([a, b, c], provoking) = (corners, Provoking::new(provoking, side != 0));
        let colors = [self.colors(a, provoking), self.colors(b, provoking), self.colors(c, provoking)];
        let triangle = Triangle { corners, colors, provoking, doubled_area: area.abs() as f32 };
        self.chunk.add_triangle(&self.setup.raster, triangle, positions);
    }

    #[inline(never)]
    fn clip_polygon(&mut self, vertices: &[u8], shape: &Shape, provoking: VertexId) {
        let setup = self.setup;
        let codes = vertices.iter().map(|&vertex| self.placement.code(vertex));
        let (all, any) = codes.fold((u32::MAX, 0), |(all, any), code| (all & code, any | code));
        if all & VOLUME != 0 || any & INVALID != 0 {
            return;
        }
        let mut corners = std::mem::take(&mut self.memory.corners);
        corners.clear();
        corners.extend(vertices.iter().enumerate().map(|(index, &vertex)| {
            let taken = self.take(vertex);
            Vertex { boundary: shape.shows_edge(index, taken.boundary), ..taken }
        }));
        let planes = if setup.polygons.as_triangles { any & !SIDES | GUARD } else { any };
        let workshop = &mut setup.workshop(&mut self.chunk.store);
        if setup.volume.clip_polygon(&mut corners, &mut self.memory.spare, planes, workshop) {
            if setup.polygons.as_triangles {
                self.fill(&corners, provoking)
            } else {
                self.whole_polygon(&mut corners, provoking, shape.opens)
            }
        }
        self.memory.corners = corners;
    }

    pub fn fill(&mut self, corners: &[Vertex], provoking: VertexId) {
        for [second, third] in corners[1..].array_windows() {
            let fan = [&corners[0], second, third];
            let positions = fan.map(|corner| self.position(corner));
            self.triangle(fan.map(|corner| corner.stored), positions, provoking);
        }
    }

    pub fn line(&mut self, ends: [&Vertex; 2], provoking: Provoking, resets_stipple: bool) {
        if self.report.is_some() {
            let ends = &ends.map(|end| self.in_window(end, provoking));
            return self.report(Captured::Line { ends, resets_stipple });
        }
        let positions = ends.map(|end| self.position(end));
        self.bin_line(ends.map(|end| end.stored), provoking, positions);
    }

    pub fn point(&mut self, vertex: &Vertex, provoking: Provoking, depth_offset: f32) {
        if self.report.is_some() {
            let vertex = self.in_window(vertex, provoking);
            return self.report(Captured::Point(&vertex));
        }
        let corner = (vertex, self.colors(vertex.stored, provoking), provoking);
        add_corner(self.level, self.setup, corner, depth_offset, (self.finisher.0, self.finisher.1), self.chunk);
    }
}
