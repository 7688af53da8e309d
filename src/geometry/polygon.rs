//! Sends a batch's lines and polygons on: culling, clipping and polygon modes (OpenGL 1.5 §2.14.1, §3.5.1, §3.5.4).
//!
//! A primitive that needs no clipping is binned where its vertices lie. Any other is copied out as `Vertex` values.

use super::Captured;
use super::assembly::Assembly;
use super::clipping::{GUARD, INVALID, SIDES, VOLUME};
use super::fetch::Inputs;
use super::placement::Placement;
use super::points::{PointGroup, add_group};
use super::setup::VertexSetup;
use super::shapes::Shape;
use super::vertex::{Vertex, store_all};
use crate::fragment::varyings::{FIXED_COLOR, MOST_ROWS, VertexId, Z};
use crate::raster::triangle::doubled_area;
use crate::raster::{Chunk, Line, PolygonOffset, Position, Triangle};
use crate::simd::*;
use crate::state::current::Attribute;
use crate::state::raster::PolygonMode;

/// What lasts from one batch to the next.
#[derive(Default)]
pub struct Memory {
    stipple: u32,
    corners: Vec<Vertex>,
    spare: Vec<Vertex>,
}

pub type Report<'a> = &'a mut dyn FnMut(Captured);

pub struct Shapes<'a, 'r> {
    pub level: Level,
    pub setup: &'a VertexSetup,
    pub inputs: &'a Inputs<'a>,
    pub placement: &'a Placement,
    pub first: VertexId,
    /// All the batch's vertices have the same colours.
    pub one_color: bool,
    pub chunk: &'a mut Chunk,
    /// Takes the primitives in place of the chunk.
    pub report: Option<&'a mut Report<'r>>,
    pub memory: &'a mut Memory,
}

impl Shapes<'_, '_> {
    #[inline(always)]
    fn id(&self, vertex: u8) -> VertexId {
        self.first.nth(vertex.into(), &self.setup.varyings)
    }

    fn copy_out(&self, vertex: u8) -> Vertex {
        let (group, lane) = (usize::from(vertex) / LANES, usize::from(vertex) % LANES);
        let mut rows = [0.0; MOST_ROWS];
        for (row, value) in rows.iter_mut().enumerate().take(self.setup.varyings.rows).skip(FIXED_COLOR) {
            [*value] = self.chunk.store.get(self.id(vertex), row);
        }
        Vertex {
            clip: self.placement.clip[group].map(|lanes| lanes[lane]),
            eye: self.placement.eye[group].map(|lanes| lanes[lane]),
            size: self.inputs.scalar(Attribute::POINT_SIZE, vertex.into()),
            boundary: self.inputs.scalar(Attribute::EDGE_FLAG, vertex.into()) != 0.0,
            rows,
        }
    }

    /// With the provoking vertex's front and back colours, where shading is flat.
    fn copy_out_shaded(&self, vertex: u8, shape: &Shape) -> Vertex {
        let mut copy = self.copy_out(vertex);
        if self.setup.flat {
            let (colors, back_offset) = (self.setup.varyings.color_rows(), self.setup.varyings.back_offset);
            for row in colors.start..colors.end + back_offset {
                [copy.rows[row]] = self.chunk.store.get(self.id(shape.provoking), row);
            }
        }
        copy
    }

    pub fn capture_points(&mut self, count: usize) {
        for index in 0..count {
            let vertex = self.copy_out(index as u8);
            if self.placement.code(index as u8) & VOLUME == 0 && vertex.is_drawable() {
                self.point(&vertex, 0.0);
            }
        }
    }

    #[inline(always)]
    pub fn add_lines(&mut self, assembly: &Assembly) {
        for shape in assembly.shapes() {
            let &[a, b] = assembly.corners(shape) else { continue };
            if shape.opens {
                self.memory.stipple = 0;
            }
            let codes = [self.placement.code(a), self.placement.code(b)];
            if codes[0] | codes[1] != 0 || self.report.is_some() {
                self.clip_line([a, b], shape, codes);
                continue;
            }
            let ends = [self.id(a), self.id(b)];
            let colors = if self.setup.flat | self.one_color { [self.id(shape.provoking); 2] } else { ends };
            let positions = [self.placement.position(a), self.placement.position(b)];
            self.memory.stipple =
                self.chunk.add_line(&self.setup.raster, Line { ends, colors, stipple: self.memory.stipple }, positions);
        }
    }

    #[inline(never)]
    fn clip_line(&mut self, vertices: [u8; 2], shape: &Shape, [first, second]: [u32; 2]) {
        if first & second & VOLUME != 0 || (first | second) & INVALID != 0 {
            return;
        }
        let mut ends = vertices.map(|vertex| self.copy_out_shaded(vertex, shape));
        if self.setup.volume.clip_line(&mut ends, first | second, self.setup.varyings.rows) {
            ends.iter_mut().for_each(|end| end.project(&self.setup.viewport));
            self.line(&ends, shape.opens);
        }
    }

    #[inline(always)]
    pub fn add_polygons(&mut self, assembly: &Assembly) {
        let (setup, placement, first) = (self.setup, self.placement, self.first);
        if !setup.polygons.as_triangles {
            return assembly.shapes().iter().for_each(|shape| self.clip_polygon(assembly.corners(shape), shape));
        }
        let (flat, id) = (setup.flat | self.one_color, |vertex: u8| first.nth(vertex.into(), &setup.varyings));
        for shape in assembly.shapes() {
            let &[a, mut c, ref rim @ ..] = assembly.corners(shape) else { continue };
            for &next in rim {
                let b = std::mem::replace(&mut c, next);
                let codes = [placement.code(a), placement.code(b), placement.code(c)];
                if codes[0] | codes[1] | codes[2] != 0 {
                    if codes[0] & codes[1] & codes[2] & VOLUME != 0 {
                        continue;
                    }
                    if (codes[0] | codes[1] | codes[2]) & !SIDES != 0 {
                        self.clip_polygon(&[a, b, c], shape);
                        continue;
                    }
                }
                let positions = [placement.position(a), placement.position(b), placement.position(c)];
                self.triangle([id(a), id(b), id(c)], positions, flat.then(|| id(shape.provoking)));
            }
        }
    }

    #[inline(always)]
    fn triangle(&mut self, mut corners: [VertexId; 3], positions: [Position; 3], flat: Option<VertexId>) {
        let (rules, area) = (&self.setup.polygons, doubled_area(positions));
        let side = rules.side(area);
        if area == 0 || rules.modes[side].is_none() {
            return;
        }
        if area < 0 {
            corners.swap(1, 2);
        }
        let ([a, b, c], shift) = (flat.map_or(corners, |vertex| [vertex; 3]), side * self.setup.varyings.back_offset);
        let colors = [a.shifted(shift), b.shifted(shift), c.shifted(shift)];
        self.chunk.add_triangle(
            &self.setup.raster,
            Triangle { corners, colors, doubled_area: area.abs() as f32 },
            positions,
        );
    }

    #[inline(never)]
    fn clip_polygon(&mut self, vertices: &[u8], shape: &Shape) {
        let setup = self.setup;
        let codes = vertices.iter().map(|&vertex| self.placement.code(vertex));
        let (all, any) = codes.fold((u32::MAX, 0), |(all, any), code| (all & code, any | code));
        if all & VOLUME != 0 || any & INVALID != 0 {
            return;
        }
        let mut corners = std::mem::take(&mut self.memory.corners);
        corners.clear();
        corners.extend(vertices.iter().enumerate().map(|(index, &vertex)| {
            let copy = self.copy_out_shaded(vertex, shape);
            let hidden = (index == 0 && !shape.opens) || (index + 1 == vertices.len() && !shape.closes);
            Vertex { boundary: !hidden && (copy.boundary || !shape.uses_edge_flags), ..copy }
        }));
        let planes = if setup.polygons.as_triangles { any & !SIDES | GUARD } else { any };
        if setup.volume.clip_polygon(&mut corners, &mut self.memory.spare, planes, setup.varyings.rows) {
            corners.iter_mut().for_each(|corner| corner.project(&setup.viewport));
            if setup.polygons.as_triangles {
                self.fill(&corners)
            } else {
                self.whole_polygon(&mut corners, shape.opens)
            }
        }
        self.memory.corners = corners;
    }

    fn fill(&mut self, corners: &[Vertex]) {
        let varyings = &self.setup.varyings;
        let first = store_all(corners, &mut self.chunk.store, varyings);
        for fan in (2..corners.len()).map(|last| [0, last - 1, last]) {
            let flat = (self.setup.flat | self.one_color).then_some(first);
            self.triangle(
                fan.map(|index| first.nth(index, varyings)),
                fan.map(|index| corners[index].position()),
                flat,
            );
        }
    }

    fn whole_polygon(&mut self, corners: &mut [Vertex], opens: bool) {
        let (setup, rules) = (self.setup, &self.setup.polygons);
        let fan = corners[1..]
            .windows(2)
            .map(|rim| doubled_area([corners[0].position(), rim[0].position(), rim[1].position()]));
        let area: i64 = fan.sum();
        let side = rules.side(area);
        let Some(mode) = rules.modes[side] else { return };
        if mode == PolygonMode::Fill && !rules.smooth && self.report.is_none() {
            return self.fill(corners);
        }
        for corner in &mut *corners {
            corner.take_colors(&{ *corner }, side * setup.varyings.back_offset, &setup.varyings);
        }
        let offset = |rule: Option<PolygonOffset>| rule.map_or(0.0, |rule| rule.at_slope(depth_slope(corners, setup)));
        match (mode, &mut self.report) {
            (PolygonMode::Point, _) => {
                let offset = offset(rules.point_offset);
                corners.iter().filter(|corner| corner.boundary).for_each(|corner| self.point(corner, offset));
            }
            (PolygonMode::Line, _) => {
                let (offset, mut opens) = (offset(rules.line_offset), opens);
                corners.iter_mut().for_each(|corner| corner.rows[Z] += offset);
                if opens {
                    self.memory.stipple = 0;
                }
                for (corner, next) in
                    corners.iter().zip(corners.iter().cycle().skip(1)).filter(|(corner, _)| corner.boundary)
                {
                    self.line(&[*corner, *next], std::mem::take(&mut opens));
                }
            }
            (PolygonMode::Fill, Some(report)) => {
                report(Captured::Polygon(
                    &corners
                        .iter()
                        .map(|corner| corner.in_window(&setup.viewport, &setup.varyings))
                        .collect::<Vec<_>>(),
                ));
            }
            (PolygonMode::Fill, None) => {
                if area < 0 {
                    corners[1..].reverse();
                }
                let first = store_all(corners, &mut self.chunk.store, &setup.varyings);
                let stored = (0..corners.len()).map(|index| first.nth(index, &setup.varyings));
                self.chunk.add_smooth_polygon(&setup.raster, stored.collect());
            }
        }
    }

    fn line(&mut self, ends: &[Vertex; 2], resets_stipple: bool) {
        let setup = self.setup;
        if let Some(report) = &mut self.report {
            return report(Captured::Line {
                ends: &ends.each_ref().map(|end| end.in_window(&setup.viewport, &setup.varyings)),
                resets_stipple,
            });
        }
        let first = store_all(ends, &mut self.chunk.store, &setup.varyings);
        let stored = [first, first.nth(1, &setup.varyings)];
        let line = Line { ends: stored, colors: stored, stipple: self.memory.stipple };
        self.memory.stipple = self.chunk.add_line(&setup.raster, line, ends.each_ref().map(Vertex::position));
    }

    fn point(&mut self, vertex: &Vertex, depth_offset: f32) {
        if let Some(report) = &mut self.report {
            return report(Captured::Point(&vertex.in_window(&self.setup.viewport, &self.setup.varyings)));
        }
        let vertices = store_all(std::slice::from_ref(vertex), &mut self.chunk.store, &self.setup.varyings);
        let (clip, eye) = (&vertex.clip.map(|value| [value; LANES]), &vertex.eye.map(|value| [value; LANES]));
        dispatch!(self.level, simd => {
            let size = floats(simd, vertex.size);
            add_group(self.setup, self.chunk, PointGroup { clip, eye, size, present: 1, vertices, depth_offset });
        });
    }
}

/// The change of window z per pixel in x and y, from the polygon's normal.
fn depth_slope(corners: &[Vertex], setup: &VertexSetup) -> [f32; 2] {
    let place = |corner: &Vertex| glam::Vec3::from(setup.viewport.project_one(corner.clip)).as_dvec3();
    let hub = place(&corners[0]);
    let normal: glam::DVec3 =
        corners[1..].windows(2).map(|rim| (place(&rim[0]) - hub).cross(place(&rim[1]) - hub)).sum();
    if normal.z == 0.0 { [0.0; 2] } else { [(normal.x / normal.z) as f32, (normal.y / normal.z) as f32] }
}
