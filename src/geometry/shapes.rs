//! Joins a batch's vertices into lines and polygons (OpenGL 3.3 §2.6.1), each with its provoking vertex (table 2.13).

use super::BATCH_SIZE;
use super::input::Run;
use super::segment::POLYGON_PIECE;
use crate::simd::*;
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
#[repr(C, align(8))]
pub struct Shape {
    /// Where there are more than three, the place of them all in the list. A line's third is 1 for the edge of a back face.
    pub first_corners: [u8; 3],
    /// The vertex whose colour a flat-shaded shape takes.
    pub provoking: u8,
    count: u8,
    /// The stipple starts over.
    pub opens: bool,
    /// A polygon's last edge is a real one.
    pub closes: bool,
    uses_edge_flags: bool,
}

impl Shape {
    pub const PLAIN: Self =
        Self { first_corners: [0; 3], provoking: 0, count: 0, opens: true, closes: true, uses_edge_flags: false };

    /// A line or triangle like this one.
    #[inline(always)]
    fn with<const N: usize>(self, corners: [u8; N], provoking: u8) -> Self {
        let first_corners = std::array::from_fn(|index| corners.get(index).copied().unwrap_or(0));
        Self { first_corners, provoking, count: N as u8, ..self }
    }

    /// One edge of this polygon, as a line.
    #[inline(always)]
    pub fn edge(&self, [from, to]: [u8; 2], is_first: bool, is_back: bool) -> Self {
        let (first_corners, opens) = ([from, to, is_back.into()], self.opens & is_first);
        Self { first_corners, provoking: self.provoking, count: 2, opens, ..PLAIN }
    }

    pub fn is_back_edge(&self) -> bool {
        self.first_corners[2] != 0
    }

    #[inline(always)]
    pub fn are_back_edges<S: Simd>(simd: S, lines: &Lanes<Self>) -> Mask<S> {
        (Self::first_words(simd, lines) & 0xFF_0000).simd_ne(0)
    }

    #[inline(always)]
    pub fn provoking_of<S: Simd>(simd: S, group: &Lanes<Self>) -> Words<S> {
        Self::first_words(simd, group) >> 24
    }

    #[inline(always)]
    fn first_words<S: Simd>(simd: S, group: &Lanes<Self>) -> Words<S> {
        // SAFETY: a shape is eight bytes, with no gaps.
        let [low, high] = unsafe { std::mem::transmute::<Lanes<Self>, [Lanes<u32>; 2]>(*group) };
        words(simd, low).unzip_low(words(simd, high))
    }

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
    /// Of the shapes that have more than three.
    corners: Vec<u8>,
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

    /// Indices can join the same vertices again and again.
    pub fn is_full(&self) -> bool {
        self.shapes.len() > 3 * BATCH_SIZE || self.corners.len() > 8 * BATCH_SIZE
    }

    #[inline(always)]
    pub fn corners<'a>(&'a self, shape: &'a Shape) -> &'a [u8] {
        let ([low, high, _], count) = (shape.first_corners, usize::from(shape.count));
        shape
            .first_corners
            .get(..count)
            .unwrap_or_else(|| &self.corners[u16::from_le_bytes([low, high]).into()..][..count])
    }

    /// The triangles of the polygons' fans. They are listed in `fans` where some polygon has several.
    pub fn triangles<'a>(&'a self, fans: &'a mut Vec<Shape>) -> &'a [Shape] {
        if self.corners.is_empty() {
            return &self.shapes;
        }
        for shape in &self.shapes {
            match *self.corners(shape) {
                [a, b, c, d] => fans.extend([[a, b, c], [a, c, d]].map(|half| PLAIN.with(half, shape.provoking))),
                [hub, ref rim @ ..] => {
                    fans.extend(rim.array_windows().map(|&[b, c]| PLAIN.with([hub, b, c], shape.provoking)))
                }
                [] => {}
            }
        }
        fans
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
                let lines = vertices.array_windows().zip(primitives);
                self.shapes.extend(lines.map(|(&[a, b], number)| opening(number).with([a, b], provoking(a, b))));
            }
            Primitive::Triangles => self.push_each::<3>(vertices, rules, FLAGGED),
            Primitive::TriangleStrip => self.connect_strip(primitives, vertices, rules),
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

    fn connect_strip(&mut self, triangles: Range<u32>, vertices: &[u8], rules: AssemblyRules) {
        let start = self.shapes.len();
        let windows = vertices.array_windows().take(triangles.len());
        self.shapes.extend(windows.map(|&[a, b, c]| PLAIN.with([a, b, c], if rules.first_provokes { a } else { c })));
        let turned = usize::from(rules.first_provokes);
        for shape in self.shapes[start..].iter_mut().skip(usize::from(triangles.start.is_multiple_of(2))).step_by(2) {
            shape.first_corners.swap(turned, turned + 1);
        }
    }

    fn connect_polygon(&mut self, run: Run, pieces: Range<u32>, vertices: &[u8]) {
        for (number, start) in pieces.zip((1..).step_by(POLYGON_PIECE as usize)) {
            let rim = &vertices[start..vertices.len().min(start + POLYGON_PIECE as usize + 1)];
            let (opens, closes) = (number == 0 && !run.continued, number + 1 == run.shape_count() && !run.unfinished);
            let mut corners = [vertices[0]; POLYGON_PIECE as usize + 2];
            corners[1..=rim.len()].copy_from_slice(rim);
            self.push(&corners[..=rim.len()], vertices[0], Shape { opens, closes, ..FLAGGED });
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
        let each = vertices.as_chunks::<CORNERS>().0.iter();
        if rules.first_provokes {
            self.shapes.extend(each.map(|&corners| shape.with(corners, corners[0])));
        } else {
            self.shapes.extend(each.map(|&corners| shape.with(corners, corners[CORNERS - 1])));
        }
    }

    #[inline(always)]
    fn push(&mut self, corners: &[u8], provoking: u8, shape: Shape) {
        let first_corners = match *corners {
            [a, b] => [a, b, 0],
            [a, b, c] => [a, b, c],
            _ => {
                let [low, high] = (self.corners.len() as u16).to_le_bytes();
                self.corners.extend_from_slice(corners);
                [low, high, 0]
            }
        };
        self.shapes.push(Shape { first_corners, provoking, count: corners.len() as u8, ..shape });
    }
}
