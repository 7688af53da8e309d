//! Transform feedback and the primitive queries (OpenGL 3.3 §2.15, §2.16).
//!
//! Both take a pass of their own over each draw, in order and before the call returns. So a buffer needs no waiting
//! for, and drawing that uses neither pays nothing.

use super::buffer_binding::BoundRange;
use crate::context::Context;
use crate::context::counters::{Queries, QueryTarget};
use crate::geometry::{Draw, Recorder, emitted_mode};
use crate::pipeline::Pipeline;
use crate::state::client::{Class, Primitive};
use crate::state::{GlError, GlResult, State};
use glsl::InputPrimitive;
use glsl::ir::Slot;
use std::sync::atomic::Ordering;

const WORD: usize = size_of::<u32>();

/// What lasts from `glBeginTransformFeedback` to its end.
#[derive(Default)]
pub struct TransformFeedback {
    /// `None` while it is not active.
    class: Option<Class>,
    /// For each buffer, the words of a vertex.
    layouts: Vec<Vec<Slot>>,
    ranges: Vec<BoundRange>,
    /// How many vertices each buffer has been given.
    vertices: usize,
}

impl TransformFeedback {
    #[inline]
    pub(super) fn record(&mut self, pipeline: &mut Pipeline, state: &State, queries: &Queries, draw: Draw) -> GlResult {
        if self.class.is_none() && queries.active_name(QueryTarget::PrimitivesGenerated) == 0 {
            return Ok(());
        }
        self.record_now(pipeline, state, queries, draw)
    }

    #[inline(never)]
    fn record_now(&mut self, pipeline: &mut Pipeline, state: &State, queries: &Queries, draw: Draw) -> GlResult {
        let (mut offsets, mut rooms) = (Vec::new(), Vec::new());
        for (range, slots) in self.ranges.iter().zip(&self.layouts) {
            let (bytes, stride) = (range.within(range.buffer.claim(pipeline)?), slots.len() * WORD);
            offsets.push(bytes.start + self.vertices * stride);
            rooms.push((bytes.len() / stride.max(1)).saturating_sub(self.vertices));
        }
        let write = &mut |buffer: usize, words: &[[u8; WORD]]| {
            self.ranges[buffer].buffer.overwrite(offsets[buffer], words.as_flattened());
            offsets[buffer] += size_of_val(words);
        };
        let (room, layouts) = (rooms.into_iter().min().unwrap_or(0), &self.layouts);
        let clamps_color = state.lighting.clamp_vertex.applies(pipeline.target().is_fixed_point());
        let mut recorder = Recorder { layouts, clamps_color, room, write, generated: 0, written: 0 };
        pipeline.record(draw, &mut recorder);
        self.vertices += room - recorder.room;
        let counts = [
            (QueryTarget::PrimitivesGenerated, recorder.generated),
            (QueryTarget::PrimitivesWritten, recorder.written),
        ];
        for (target, count) in counts {
            queries.counter(target).inspect(|counter| _ = counter.fetch_add(count, Ordering::Relaxed));
        }
        Ok(())
    }
}

/// OpenGL 3.3 §2.12.1.
fn input_primitive(mode: Primitive) -> Option<InputPrimitive> {
    Some(match (mode.class(), mode.has_adjacency()) {
        _ if mode.is_legacy() => return None,
        (Class::Points, _) => InputPrimitive::Points,
        (Class::Lines, false) => InputPrimitive::Lines,
        (Class::Lines, true) => InputPrimitive::LinesAdjacency,
        (Class::Polygons, false) => InputPrimitive::Triangles,
        (Class::Polygons, true) => InputPrimitive::TrianglesAdjacency,
    })
}

impl Context {
    pub fn require_no_transform_feedback(&self) -> GlResult {
        let class = self.vertices.capture.transform_feedback.class;
        class.map_or(Ok(()), |_| Err(GlError::InvalidOperation("transform feedback is active")))
    }

    /// What the last shader must compute for transform feedback.
    pub(in crate::context) fn recorded_slots(&self) -> Vec<Slot> {
        self.vertices.capture.transform_feedback.layouts.concat()
    }

    pub(super) fn begin_transform_feedback(&mut self, class: Class) -> GlResult {
        self.require_no_transform_feedback()?;
        let linked = self.programs.linked().filter(|linked| !linked.feedback.is_empty());
        let linked = linked.ok_or(GlError::InvalidOperation("no program that names varyings to record is in use"))?;
        let mut layouts: Vec<_> = linked.feedback.iter().map(|varying| varying.slots.clone()).collect();
        if !self.programs.records_separately() {
            layouts = vec![layouts.concat()];
        }
        let ranges = self.vertices.buffers.feedback.iter().take(layouts.len()).cloned().collect::<Option<_>>();
        let ranges = ranges.ok_or(GlError::InvalidOperation("a binding point that the varyings need has no buffer"))?;
        self.state_mut();
        self.vertices.capture.transform_feedback =
            TransformFeedback { class: Some(class), layouts, ranges, vertices: 0 };
        Ok(())
    }

    pub(super) fn end_transform_feedback(&mut self) -> GlResult {
        // This also makes shaders that read the buffers take their new bytes.
        self.state_mut();
        let ended = std::mem::take(&mut self.vertices.capture.transform_feedback);
        ended.class.map(drop).ok_or(GlError::InvalidOperation("transform feedback is not active"))
    }

    /// Whether the geometry shader and transform feedback take primitives of this mode. The shaders are up to date.
    pub(super) fn check_mode(&self, mode: Primitive) -> GlResult {
        let layout = self.shading.shaders.geometry_layout;
        if layout.is_some_and(|layout| Some(layout.input) != input_primitive(mode)) {
            return Err(GlError::InvalidOperation("the geometry shader takes another kind of primitive"));
        }
        let made = layout.map_or(mode, emitted_mode).class();
        if self.vertices.capture.transform_feedback.class.is_some_and(|class| class != made) {
            return Err(GlError::InvalidOperation("transform feedback records another kind of primitive"));
        }
        Ok(())
    }
}
