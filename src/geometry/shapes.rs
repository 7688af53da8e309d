//! Joins a batch's vertices into lines and polygons (OpenGL 3.3 §2.6.1), each with its provoking vertex (table 2.13).

use super::input::Run;
use super::segment::POLYGON_PIECE;
use crate::simd::LANES;
use crate::state::client::{Class, Primitive};
use std::ops::Range;

/// What the state asks of assembly.
#[derive(Clone, Copy, Debug, Default)]
pub struct AssemblyRules {
    /// Polygons will be filled as fans, so a quad begins at its provoking vertex, for the diagonal that other GLs use.
    pub as_triangles: bool,
    pub first_provokes: bool,
    /// Shapes have their adjacent vertices too, in the order in which a geometry shader takes them.
    pub keeps_adjacency: bool,
    /// Something depends on the numbers of vertices, instances or primitives.
    pub numbers: bool,
}

/// A line or polygon of a batch.
#[derive(Clone, Copy)]
pub struct Shape {
    first: u16,
    count: u8,
    /// The vertex whose colour a flat-shaded shape takes.
    pub provoking: u8,
    /// The stipple starts over.
    pub opens: bool,
    /// A polygon's last edge is a real one.
    pub closes: bool,
    uses_edge_flags: bool,
}

impl Shape {
    pub const PLAIN: Self =
        Self { first: 0, count: 0, provoking: 0, opens: true, closes: true, uses_edge_flags: false };

    /// Whether the polygon's edge from this corner, whose flag this is, shows in the line and point modes.
    #[inline(always)]
    pub fn shows_edge(&self, corner: usize, flag: bool) -> bool {
        let is_seam = (corner == 0 && !self.opens) || (corner + 1 == usize::from(self.count) && !self.closes);
        !is_seam && (flag || !self.uses_edge_flags)
    }
}

const PLAIN: Shape = Shape::PLAIN;
const FLAGGED: Shape = Shape { uses_edge_flags: true, ..PLAIN };

#[derive(Default)]
pub struct ShapeList {
    pub shapes: Vec<Shape>,
    pub(super) corners: Vec<u8>,
}

/// How a batch's vertices are joined.
#[derive(Clone, Copy)]
pub struct Primitives<'a> {
    pub class: Class,
    pub list: &'a ShapeList,
    /// `gl_PrimitiveID` for each shape or point. Empty where the vertices carry it, or nothing reads it.
    pub ids: &'a [u32],
}

impl ShapeList {
    pub fn clear(&mut self) {
        self.shapes.clear();
        self.corners.clear();
    }

    #[inline(always)]
    pub fn corners(&self, shape: &Shape) -> &[u8] {
        &self.corners[usize::from(shape.first)..][..usize::from(shape.count)]
    }

    /// Lists the triangles of the polygons' fans, each with its provoking vertex, in whole groups. Gives their count.
    pub fn list_triangles(&self, triangles: &mut Vec<[u8; 4]>) -> usize {
        triangles.clear();
        if self.shapes.iter().fold(0, |most, shape| most.max(shape.count)) == 3
            && self.corners.len() == 3 * self.shapes.len()
        {
            let each = self.corners.as_chunks().0.iter().zip(&self.shapes);
            triangles.extend(each.map(|(&[a, b, c], shape)| [a, b, c, shape.provoking]));
        } else {
            for (shape, corners) in self.shapes.iter().map(|shape| (shape, self.corners(shape))) {
                triangles.extend(corners[1..].array_windows().map(|&[b, c]| [corners[0], b, c, shape.provoking]));
            }
        }
        let count = triangles.len();
        triangles.resize(count.next_multiple_of(LANES), [0; 4]);
        count
    }

    /// `vertices` are those of the primitives. In a triangle strip with adjacency, two more come before them and one
    /// after, where the run has them.
    pub fn connect(&mut self, run: Run, primitives: Range<u32>, vertices: &[u8], rules: AssemblyRules) {
        let provoking = |first: u8, last: u8| if rules.first_provokes { first } else { last };
        let opening = |number: u32| Shape { opens: number == 0 && !run.continued, ..PLAIN };
        match run.mode {
            Primitive::Points => {}
            Primitive::Lines => self.push_each::<2>(vertices, rules, PLAIN),
            Primitive::LineStrip | Primitive::LineLoop => {
                for (&[a, b], number) in vertices.array_windows().zip(primitives) {
                    self.push(&[a, b], provoking(a, b), opening(number));
                }
            }
            Primitive::Triangles => self.push_each::<3>(vertices, rules, FLAGGED),
            Primitive::TriangleStrip => {
                for (&[a, b, c], number) in vertices.array_windows().zip(primitives) {
                    let turned = if rules.first_provokes { [a, c, b] } else { [b, a, c] };
                    self.push(&if number % 2 == 0 { [a, b, c] } else { turned }, provoking(a, c), PLAIN);
                }
            }
            Primitive::TriangleFan => {
                for &[b, c] in vertices[1..].array_windows() {
                    let corners = if rules.first_provokes { [b, c, vertices[0]] } else { [vertices[0], b, c] };
                    self.push(&corners, provoking(b, c), PLAIN);
                }
            }
            Primitive::Quads => {
                let turns = rules.as_triangles && !rules.first_provokes;
                for &[a, b, c, d] in vertices.as_chunks().0 {
                    self.push(&if turns { [d, a, b, c] } else { [a, b, c, d] }, provoking(a, d), FLAGGED);
                }
            }
            Primitive::QuadStrip => {
                for &[a, b, c, d] in vertices.array_windows().step_by(2) {
                    self.push(&[a, b, d, c], provoking(a, d), PLAIN);
                }
            }
            Primitive::Polygon => self.connect_polygon(run, primitives, vertices),
            _ => self.connect_with_adjacency(run, primitives, vertices, rules),
        }
    }

    fn connect_polygon(&mut self, run: Run, pieces: Range<u32>, vertices: &[u8]) {
        for (number, start) in pieces.zip((1..).step_by(POLYGON_PIECE as usize)) {
            let rim = &vertices[start..vertices.len().min(start + POLYGON_PIECE as usize + 1)];
            let (opens, closes) = (number == 0 && !run.continued, number + 1 == run.shape_count() && !run.unfinished);
            let (first, count) = (self.corners.len() as u16, rim.len() as u8 + 1);
            self.corners.push(vertices[0]);
            self.corners.extend_from_slice(rim);
            self.shapes.push(Shape { first, count, provoking: vertices[0], opens, closes, ..FLAGGED });
        }
    }

    fn connect_with_adjacency(&mut self, run: Run, primitives: Range<u32>, vertices: &[u8], rules: AssemblyRules) {
        let before = if primitives.start > 0 { 2 } else { 0 };
        for (index, number) in primitives.enumerate() {
            match run.mode {
                Primitive::LinesAdjacency => self.push_adjacent_line(&vertices[4 * index..][..4], true, rules),
                Primitive::LineStripAdjacency => {
                    self.push_adjacent_line(&vertices[index..][..4], number == 0 && !run.continued, rules)
                }
                Primitive::TrianglesAdjacency => self.push_adjacent_triangle(&vertices[6 * index..][..6], rules),
                _ => {
                    // Table 2.4.
                    let at = |offset: isize| vertices[(before + 2 * index).wrapping_add_signed(offset)];
                    let behind = at(if number == 0 { 1 } else { -2 });
                    let ahead = at(if number + 1 == run.shape_count() { 5 } else { 6 });
                    let six = match number % 2 {
                        0 => [at(0), behind, at(2), ahead, at(4), at(3)],
                        _ if rules.first_provokes => [at(0), at(3), at(4), ahead, at(2), behind],
                        _ => [at(2), behind, at(0), at(3), at(4), ahead],
                    };
                    self.push_adjacent_triangle(&six, rules);
                }
            }
        }
    }

    fn push_adjacent_line(&mut self, four: &[u8], opens: bool, rules: AssemblyRules) {
        let provoking = four[if rules.first_provokes { 1 } else { 2 }];
        self.push(if rules.keeps_adjacency { four } else { &four[1..3] }, provoking, Shape { opens, ..PLAIN });
    }

    fn push_adjacent_triangle(&mut self, six: &[u8], rules: AssemblyRules) {
        let (own, provoking) = ([six[0], six[2], six[4]], six[if rules.first_provokes { 0 } else { 4 }]);
        self.push(if rules.keeps_adjacency { six } else { &own }, provoking, PLAIN);
    }

    /// Shapes whose corners follow one another.
    fn push_each<const CORNERS: usize>(&mut self, vertices: &[u8], rules: AssemblyRules, shape: Shape) {
        let (start, provoking) = (self.corners.len(), if rules.first_provokes { 0 } else { CORNERS - 1 });
        self.shapes.extend(vertices.as_chunks::<CORNERS>().0.iter().enumerate().map(|(index, corners)| Shape {
            first: (start + index * CORNERS) as u16,
            count: CORNERS as u8,
            provoking: corners[provoking],
            ..shape
        }));
        self.corners.extend_from_slice(vertices);
    }

    #[inline(always)]
    fn push(&mut self, corners: &[u8], provoking: u8, shape: Shape) {
        self.shapes.push(Shape { first: self.corners.len() as u16, count: corners.len() as u8, provoking, ..shape });
        self.corners.extend_from_slice(corners);
    }
}
