//! Polygons that are taken whole: in the line and point modes, antialiased, or for feedback (OpenGL 1.5 §3.5.4, §3.5.6).

use super::Captured;
use super::polygon::Shapes;
use super::setup::VertexSetup;
use super::shapes::Shape;
use super::vertex::Vertex;
use crate::fragment::varyings::{Provoking, VertexId};
use crate::raster::PolygonOffset;
use crate::raster::triangle::doubled_area;
use crate::state::raster::PolygonMode;

impl Shapes<'_, '_> {
    /// `clip_polygon` for the usual polygon of a wireframe, which needs no clipping and no offset. False for any other.
    #[inline(always)]
    pub fn list_edges(&mut self, corners: &[u8], shape: &Shape) -> bool {
        // A constant count unrolls the loops.
        match <&[u8; 3]>::try_from(corners) {
            Ok(triangle) => self.list_edges_of(triangle, shape),
            Err(_) => self.list_edges_of(corners, shape),
        }
    }

    #[inline(always)]
    fn list_edges_of(&mut self, corners: &[u8], shape: &Shape) -> bool {
        let (placement, rules, mut area) = (self.placement, &self.setup.polygons, 0);
        if corners.iter().any(|&corner| placement.code(corner) != 0)
            || self.report.is_some()
            || rules.line_offset.is_some()
        {
            return false;
        }
        for &[b, c] in corners[1..].array_windows() {
            area += doubled_area([placement.position(corners[0]), placement.position(b), placement.position(c)]);
        }
        let side = rules.side(area);
        if rules.modes[side] != Some(PolygonMode::Line) {
            return rules.modes[side].is_none();
        }
        for (index, &from) in corners.iter().enumerate() {
            // A hidden edge has no length, but may still start the stipple over.
            let next = corners.get(index + 1).copied().unwrap_or(corners[0]);
            let to = if shape.shows_edge(index, self.is_boundary(from)) { next } else { from };
            self.memory.parts.push(shape.edge([from, to], index == 0, side != 0));
        }
        true
    }

    pub fn add_listed_edges(&mut self) {
        if !self.memory.parts.is_empty() {
            let mut edges = std::mem::take(&mut self.memory.parts);
            self.add_lines(&edges);
            edges.clear();
            self.memory.parts = edges;
        }
    }

    pub fn whole_polygon(&mut self, corners: &mut [Vertex], provoking: VertexId, opens: bool) {
        let (setup, rules) = (self.setup, &self.setup.polygons);
        let fan = corners[1..].array_windows().map(|[second, third]| [&corners[0], second, third]);
        let area: i64 = fan.map(|three| doubled_area(three.map(|corner| self.position(corner)))).sum();
        let Some(mode) = rules.modes[rules.side(area)] else { return };
        let provoking = Provoking::new(provoking, rules.side(area) != 0);
        let offset = |rule: Option<PolygonOffset>| rule.map(|rule| rule.at_slope(depth_slope(corners, setup)));
        match mode {
            PolygonMode::Point => {
                let offset = offset(rules.point_offset).unwrap_or(0.0);
                corners
                    .iter()
                    .filter(|corner| corner.boundary)
                    .for_each(|corner| self.point(corner, provoking, offset));
            }
            PolygonMode::Line => self.outline(offset(rules.line_offset), corners, provoking, opens),
            PolygonMode::Fill if self.report.is_some() => {
                let corners: Vec<_> = corners.iter().map(|corner| self.in_window(corner, provoking)).collect();
                self.report(Captured::Polygon(&corners));
            }
            PolygonMode::Fill if rules.smooth => {
                if area < 0 {
                    corners[1..].reverse();
                }
                let recolored = corners.iter().map(|corner| {
                    let colors = self.colors(corner.stored, provoking);
                    setup.workshop(&mut self.chunk.store).duplicate(corner.stored, colors, 0.0)
                });
                let stored = recolored.collect();
                self.chunk.add_smooth_polygon(&setup.raster, stored, provoking);
            }
            PolygonMode::Fill => self.fill(corners, provoking.vertex()),
        }
    }

    fn outline(&mut self, depth_offset: Option<f32>, corners: &mut [Vertex], provoking: Provoking, mut opens: bool) {
        if let Some(offset) = depth_offset {
            let mut workshop = self.setup.workshop(&mut self.chunk.store);
            corners
                .iter_mut()
                .for_each(|corner| corner.stored = workshop.duplicate(corner.stored, corner.stored, offset));
        }
        if opens {
            self.memory.stipple = 0;
        }
        for (corner, next) in corners.iter().zip(corners.iter().cycle().skip(1)).filter(|(corner, _)| corner.boundary) {
            self.line([corner, next], provoking, std::mem::take(&mut opens));
        }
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
