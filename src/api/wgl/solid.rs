//! The commands that draw a glyph's outline, flat or extruded. Faces are counter-clockwise when seen from outside.

use crate::context::Command;
use crate::context::fixed::TransformCommand;
use crate::context::vertex::VertexCommand;
use crate::state::client::Primitive;
use crate::state::current::Attribute;
use crate::window::gdi::Outline;
use glam::{Vec2, Vec3, vec2, vec3};
use lyon_tessellation::geometry_builder::{BuffersBuilder, Positions, VertexBuffers};
use lyon_tessellation::math::{Point, point};
use lyon_tessellation::path::{Path, Polygon};
use lyon_tessellation::{FillOptions, FillTessellator};

/// Walls that meet at less than about 35 degrees are shaded as one curve.
const SMOOTH_COSINE: f32 = 0.82;

#[derive(Clone, Copy)]
pub enum Style {
    Lines,
    Polygons,
}

struct Recorder(Vec<Command>);

/// The front lies at z = 0 and the back at `-depth`. The last command moves on to the next glyph.
pub fn commands(outline: &Outline, style: Style, depth: f32) -> Vec<Command> {
    let mut recorder = Recorder(Vec::new());
    match style {
        _ if outline.contours.is_empty() => {}
        Style::Lines => outline.contours.iter().for_each(|contour| recorder.wires(contour, depth)),
        Style::Polygons => recorder.faces(&outline.contours, depth),
    }
    let advance = vec3(outline.metrics.gmfCellIncX, outline.metrics.gmfCellIncY, 0.0);
    recorder.0.push(TransformCommand::Translate(advance.into()).into());
    recorder.0
}

/// The corners of counter-clockwise triangles that fill the contours.
fn triangles(contours: &[Vec<Vec2>]) -> Vec<Vec2> {
    /// The tessellator merges points that lie nearer than this.
    const TOLERANCE: f32 = 1e-5;
    let mut path = Path::builder();
    for contour in contours {
        let points: Vec<_> = contour.iter().map(|at| point(at.x, at.y)).collect();
        path.add_polygon(Polygon { points: &points, closed: true });
    }
    let (mut mesh, options) = (VertexBuffers::<Point, u32>::new(), FillOptions::non_zero().with_tolerance(TOLERANCE));
    // It fails only for numbers that are not finite, and a font has none.
    let _ =
        FillTessellator::new().tessellate_path(&path.build(), &options, &mut BuffersBuilder::new(&mut mesh, Positions));
    let corners = mesh
        .indices
        .as_chunks::<3>()
        .0
        .iter()
        .map(|corners| corners.map(|index| vec2(mesh.vertices[index as usize].x, mesh.vertices[index as usize].y)));
    corners.flat_map(|[a, b, c]| if (b - a).perp_dot(c - a) >= 0.0 { [a, b, c] } else { [a, c, b] }).collect()
}

impl Recorder {
    fn normal(&mut self, normal: Vec3) {
        self.0.push(VertexCommand::Attribute(Attribute::NORMAL, normal.extend(1.0).into()).into());
    }

    fn vertex(&mut self, at: Vec2, z: f32) {
        self.0.push(VertexCommand::Vertex([at.x, at.y, z, 1.0]).into());
    }

    fn primitive(&mut self, mode: Primitive, vertices: impl FnOnce(&mut Self)) {
        self.0.push(VertexCommand::Begin(mode).into());
        vertices(self);
        self.0.push(VertexCommand::End.into());
    }

    fn wires(&mut self, contour: &[Vec2], depth: f32) {
        self.primitive(Primitive::LineLoop, |this| contour.iter().for_each(|&at| this.vertex(at, 0.0)));
        if depth > 0.0 {
            self.primitive(Primitive::LineLoop, |this| contour.iter().for_each(|&at| this.vertex(at, -depth)));
            let ends = contour.iter().flat_map(|&at| [(at, 0.0), (at, -depth)]);
            self.primitive(Primitive::Lines, |this| ends.for_each(|(at, z)| this.vertex(at, z)));
        }
    }

    fn faces(&mut self, contours: &[Vec<Vec2>], depth: f32) {
        let corners = triangles(contours);
        self.normal(Vec3::Z);
        self.primitive(Primitive::Triangles, |this| corners.iter().for_each(|&at| this.vertex(at, 0.0)));
        if depth > 0.0 {
            self.normal(Vec3::NEG_Z);
            self.primitive(Primitive::Triangles, |this| corners.iter().rev().for_each(|&at| this.vertex(at, -depth)));
            self.primitive(Primitive::Quads, |this| contours.iter().for_each(|contour| this.walls(contour, depth)));
        }
    }

    fn walls(&mut self, contour: &[Vec2], depth: f32) {
        let outward: Vec<_> =
            Outline::edges(contour).map(|[from, to]| (from - to).perp().normalize_or_zero()).collect();
        for (index, [from, to]) in Outline::edges(contour).enumerate() {
            let (own, count) = (outward[index], outward.len());
            for (at, neighbour, levels) in [(from, index + count - 1, [0.0, -depth]), (to, index + 1, [-depth, 0.0])] {
                let other = outward[neighbour % count];
                self.normal(if own.dot(other) > SMOOTH_COSINE { (own + other).normalize() } else { own }.extend(0.0));
                levels.into_iter().for_each(|z| self.vertex(at, z));
            }
        }
    }
}
