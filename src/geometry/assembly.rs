//! Turns runs of vertices into points, lines and polygons (OpenGL 1.5 §2.6.1), naming each vertex once in a batch.

use super::input::{Run, Stream};
use super::{BATCH_SIZE, GROUPS};
use crate::simd::{LANES, Lanes};
use crate::state::client::Primitive;
use std::ops::Range;

/// A `GL_POLYGON` is cut into fans of this many triangles, so that each fits a batch.
const POLYGON_PIECE: u32 = 62;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Class {
    #[default]
    Points,
    Lines,
    Polygons,
}

/// Some of a run's primitives.
#[derive(Clone, Debug)]
pub struct Segment {
    run: Run,
    primitives: Range<u32>,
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
    pub uses_edge_flags: bool,
}

/// How a mode's primitives take their vertices: `step` new ones each, after `overlap` more, beside a shared first one
/// if there is a `hub`.
struct Pattern {
    class: Class,
    step: u32,
    overlap: u32,
    hub: u32,
}

fn pattern(mode: Primitive) -> Pattern {
    let (class, step, overlap, hub) = match mode {
        Primitive::Points => (Class::Points, 1, 0, 0),
        Primitive::Lines => (Class::Lines, 2, 0, 0),
        Primitive::LineStrip | Primitive::LineLoop => (Class::Lines, 1, 1, 0),
        Primitive::Triangles => (Class::Polygons, 3, 0, 0),
        Primitive::TriangleStrip => (Class::Polygons, 1, 2, 0),
        Primitive::TriangleFan => (Class::Polygons, 1, 1, 1),
        Primitive::Quads => (Class::Polygons, 4, 0, 0),
        Primitive::QuadStrip => (Class::Polygons, 2, 2, 0),
        Primitive::Polygon => (Class::Polygons, POLYGON_PIECE, 1, 1),
    };
    Pattern { class, step, overlap, hub }
}

impl Run {
    fn primitive_count(self) -> u32 {
        let Pattern { step, overlap, hub, .. } = pattern(self.mode);
        let fresh = self.count.saturating_sub(overlap + hub);
        match self.mode {
            Primitive::LineLoop if fresh > 0 => self.count,
            Primitive::Polygon => fresh.div_ceil(step),
            _ => fresh / step,
        }
    }

    /// All its primitives, in segments of about `vertices` each.
    pub fn segments(self, vertices: u32) -> impl Iterator<Item = Segment> {
        let (count, each) = (self.primitive_count(), (vertices / pattern(self.mode).step).max(1));
        (0..count)
            .step_by(each as usize)
            .map(move |first| Segment { run: self, primitives: first..count.min(first.saturating_add(each)) })
    }
}

impl Segment {
    pub fn vertex_count(&self) -> usize {
        let Pattern { step, overlap, hub, .. } = pattern(self.run.mode);
        (self.primitives.len() * step as usize + (overlap + hub) as usize).min(self.run.count as usize + 1)
    }

    pub fn is_empty(&self) -> bool {
        self.primitives.is_empty()
    }
}

pub struct Assembly {
    pub class: Class,
    /// For each vertex of the batch, its element in the arrays.
    elements: [Lanes<u32>; GROUPS],
    pub count: usize,
    pub shapes: Vec<Shape>,
    corners: Vec<u8>,
    /// Where an element was last put, by its low bits. An entry is believed only if `elements` agrees.
    recent: [u8; 1024],
}

impl Default for Assembly {
    fn default() -> Self {
        let (shapes, corners) = Default::default();
        Self { class: Class::Points, elements: [[0; LANES]; GROUPS], count: 0, shapes, corners, recent: [0; 1024] }
    }
}

impl Assembly {
    pub fn clear(&mut self) {
        self.count = 0;
        self.shapes.clear();
        self.corners.clear();
    }

    #[inline(always)]
    pub fn corners(&self, shape: &Shape) -> &[u8] {
        &self.corners[usize::from(shape.first)..][..usize::from(shape.count)]
    }

    /// In whole groups: spare lanes repeat the last vertex, so that they too are safe to read.
    pub fn elements(&mut self) -> &[Lanes<u32>] {
        let elements = self.elements.as_flattened_mut();
        let last = elements[self.count - 1];
        elements[self.count..self.count.next_multiple_of(LANES)].fill(last);
        &self.elements[..self.count.div_ceil(LANES)]
    }

    /// Takes primitives from the front of the segment. False where none fits, and the batch must be emptied first.
    ///
    /// With `as_triangles`, a quad begins at its last vertex, so that its fan has the diagonal that other GLs use.
    pub fn take(&mut self, segment: &mut Segment, indices: Option<&Stream>, as_triangles: bool) -> bool {
        let (run, first) = (segment.run, segment.primitives.start);
        let Pattern { class, step, overlap, hub } = pattern(run.mode);
        let room = ((BATCH_SIZE - self.count) as u32).saturating_sub(overlap + hub) / step;
        if self.count > 0 && (class != self.class || room == 0 || self.corners.len() > 8 * BATCH_SIZE) {
            return false;
        }
        self.class = class;
        let taken = room.min(segment.primitives.len() as u32);
        segment.primitives.start += taken;
        let start = first * step + hub;
        let end = (start + taken * step + overlap).min(run.count);
        let mut vertices = [0; BATCH_SIZE + 1];
        let mut named = self.name(run.first..run.first + hub, indices, &mut vertices);
        named += self.name(run.first + start..run.first + end, indices, &mut vertices[named..]);
        if run.mode == Primitive::LineLoop && first + taken == run.count {
            named += self.name(run.first..run.first + 1, indices, &mut vertices[named..]);
        }
        self.connect(run, first..first + taken, &vertices[..named], as_triangles);
        true
    }

    /// Puts the vertices at these positions of the draw in the batch, and lists where.
    fn name(&mut self, positions: Range<u32>, indices: Option<&Stream>, vertices: &mut [u8]) -> usize {
        let (start, length) = (self.count, positions.len());
        let elements = self.elements.as_flattened_mut();
        match indices {
            _ if length == 0 => return 0,
            Some(indices) => indices.read_indices(positions.start as usize, &mut elements[start..start + length]),
            None => elements[start..start + length]
                .iter_mut()
                .zip(positions)
                .for_each(|(element, position)| *element = position),
        }
        if indices.is_none() || self.class == Class::Points {
            vertices[..length].iter_mut().enumerate().for_each(|(offset, vertex)| *vertex = (start + offset) as u8);
            self.count += length;
            return length;
        }
        for (offset, vertex) in vertices[..length].iter_mut().enumerate() {
            let element = elements[start + offset];
            let recent = &mut self.recent[element as usize % 1024];
            let known = (usize::from(*recent) < self.count) & (elements[usize::from(*recent)] == element);
            elements[self.count] = element;
            *vertex = std::hint::select_unpredictable(known, *recent, self.count as u8);
            *recent = *vertex;
            self.count += usize::from(!known);
        }
        length
    }

    /// Table 2.12 gives the provoking vertices.
    fn connect(&mut self, run: Run, primitives: Range<u32>, vertices: &[u8], as_triangles: bool) {
        let plain = Shape { first: 0, count: 0, provoking: 0, opens: true, closes: true, uses_edge_flags: false };
        let flagged = Shape { uses_edge_flags: true, ..plain };
        match run.mode {
            Primitive::Points => {}
            Primitive::Lines => vertices.as_chunks().0.iter().for_each(|&[a, b]| self.push(&[a, b], b, plain)),
            Primitive::LineStrip | Primitive::LineLoop => {
                for (ends, number) in vertices.windows(2).zip(primitives) {
                    self.push(ends, ends[1], Shape { opens: number == 0 && !run.continued, ..plain });
                }
            }
            Primitive::Triangles => {
                vertices.as_chunks().0.iter().for_each(|&[a, b, c]| self.push(&[a, b, c], c, flagged))
            }
            Primitive::TriangleStrip => {
                for (three, number) in vertices.windows(3).zip(primitives) {
                    let odd = number as usize % 2;
                    self.push(&[three[odd], three[1 - odd], three[2]], three[2], plain);
                }
            }
            Primitive::TriangleFan => {
                vertices[1..].windows(2).for_each(|rim| self.push(&[vertices[0], rim[0], rim[1]], rim[1], plain))
            }
            Primitive::Quads => {
                for &[a, b, c, d] in vertices.as_chunks().0 {
                    self.push(&if as_triangles { [d, a, b, c] } else { [a, b, c, d] }, d, flagged);
                }
            }
            Primitive::QuadStrip => {
                vertices
                    .windows(4)
                    .step_by(2)
                    .for_each(|four| self.push(&[four[0], four[1], four[3], four[2]], four[3], plain));
            }
            Primitive::Polygon => {
                for (number, start) in primitives.zip((1..).step_by(POLYGON_PIECE as usize)) {
                    let rim = &vertices[start..vertices.len().min(start + POLYGON_PIECE as usize + 1)];
                    let opens = number == 0 && !run.continued;
                    let closes = number + 1 == run.primitive_count() && !run.unfinished;
                    let first = self.corners.len() as u16;
                    self.corners.push(vertices[0]);
                    self.corners.extend_from_slice(rim);
                    self.shapes.push(Shape {
                        first,
                        count: rim.len() as u8 + 1,
                        provoking: vertices[0],
                        opens,
                        closes,
                        ..flagged
                    });
                }
            }
        }
    }

    #[inline(always)]
    fn push(&mut self, corners: &[u8], provoking: u8, shape: Shape) {
        self.shapes.push(Shape { first: self.corners.len() as u16, count: corners.len() as u8, provoking, ..shape });
        self.corners.extend_from_slice(corners);
    }
}
