//! Counts a run's primitives, and cuts them into segments that can be assembled apart (OpenGL 3.3 §2.6.1).

use super::input::Run;
use crate::state::client::{Class, Primitive};
use std::ops::Range;

/// A `GL_POLYGON` is cut into fans of this many triangles, so that each fits a batch.
pub const POLYGON_PIECE: u32 = 62;

/// Some of a run's primitives, in one instance.
#[derive(Clone, Debug)]
pub struct Segment {
    pub(super) run: Run,
    pub(super) primitives: Range<u32>,
    pub(super) instance: u32,
}

/// How a mode's primitives take their vertices: `step` new ones each, after `overlap` more, beside a shared first one
/// if there is a `hub`.
pub struct Pattern {
    pub step: u32,
    pub overlap: u32,
    pub hub: u32,
}

impl Pattern {
    #[inline]
    pub fn of(mode: Primitive) -> Self {
        let (step, overlap, hub) = match mode {
            Primitive::Points => (1, 0, 0),
            Primitive::Lines => (2, 0, 0),
            Primitive::LineStrip | Primitive::LineLoop => (1, 1, 0),
            Primitive::Triangles => (3, 0, 0),
            Primitive::TriangleStrip => (1, 2, 0),
            Primitive::TriangleFan => (1, 1, 1),
            Primitive::Quads | Primitive::LinesAdjacency => (4, 0, 0),
            Primitive::QuadStrip => (2, 2, 0),
            Primitive::Polygon => (POLYGON_PIECE, 1, 1),
            Primitive::LineStripAdjacency => (1, 3, 0),
            Primitive::TrianglesAdjacency => (6, 0, 0),
            Primitive::TriangleStripAdjacency => (2, 4, 0),
        };
        Self { step, overlap, hub }
    }
}

impl Run {
    /// Each piece of a polygon counts as one.
    pub(super) fn shape_count(self) -> u32 {
        let Pattern { step, overlap, hub } = Pattern::of(self.mode);
        let fresh = self.count.saturating_sub(overlap + hub);
        match self.mode {
            Primitive::LineLoop if fresh > 0 => self.count,
            Primitive::Polygon => fresh.div_ceil(step),
            _ => fresh / step,
        }
    }

    /// By how much the run advances `gl_PrimitiveID`.
    pub fn primitive_count(self) -> u32 {
        if self.mode == Primitive::Polygon { self.shape_count().min(1) } else { self.shape_count() }
    }

    /// Its primitives in segments of about `vertices` each. They stop with the first that begins at `end` or later, so
    /// that a wild count costs no time.
    #[inline]
    pub(super) fn segments(self, vertices: u32, end: u32, instance: u32) -> impl Iterator<Item = Segment> {
        let step = Pattern::of(self.mode).step;
        let mut primitives = 0..self.shape_count();
        if self.first.saturating_add(self.count) > end {
            primitives.end = primitives.end.min(end.saturating_sub(self.first) / step + 1);
        }
        if self.mode == Primitive::TriangleStripAdjacency {
            primitives = 2 * u32::from(self.continued)..primitives.end.saturating_sub(self.unfinished.into());
        }
        let (count, each) = (primitives.end, if self.count <= vertices { u32::MAX } else { (vertices / step).max(1) });
        std::iter::from_fn(move || {
            let first = primitives.start;
            primitives.start = count.min(first.saturating_add(each));
            (first < count).then_some(Segment { run: self, primitives: first..primitives.start, instance })
        })
    }
}

impl Segment {
    pub fn vertex_count(&self) -> usize {
        let Pattern { step, overlap, hub } = Pattern::of(self.run.mode);
        (self.primitives.len() * step as usize + (overlap + hub) as usize).min(self.run.count as usize + 1)
    }

    pub fn is_empty(&self) -> bool {
        self.primitives.is_empty()
    }

    pub(super) fn class(&self) -> Class {
        self.run.mode.class()
    }
}
