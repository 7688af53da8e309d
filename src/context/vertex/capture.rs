//! Selection and feedback (OpenGL 1.5 §5.2, §5.3).

use super::transform_feedback::TransformFeedback;
use crate::context::Context;
use crate::context::counters::Queries;
use crate::fragment::Shaders;
use crate::geometry::{Captured, Draw};
use crate::gl_enum;
use crate::pipeline::Pipeline;
use crate::registry::*;
use crate::state::current::{Attribute, AttributeSet, WindowVertex};
use crate::state::limits::NAME_STACK_DEPTH;
use crate::state::number::clamp_unit;
use crate::state::{GlError, GlResult, State};

gl_enum!(RenderMode, "not a render mode" { Render = GL_RENDER, Select = GL_SELECT, Feedback = GL_FEEDBACK });
gl_enum!(FeedbackType, "not a feedback type" {
    Xy = GL_2D,
    Xyz = GL_3D,
    XyzColor = GL_3D_COLOR,
    XyzColorTexture = GL_3D_COLOR_TEXTURE,
    XyzwColorTexture = GL_4D_COLOR_TEXTURE,
});

/// A program's array that we fill from its start.
pub struct Output<T> {
    start: *mut T,
    size: usize,
    /// Passes `size` on overflow.
    offered: usize,
}

impl<T> Output<T> {
    /// # Safety
    /// `start` is null or has room for `size` values whenever its render mode is in force.
    pub unsafe fn new(start: *mut T, size: usize) -> GlResult<Self> {
        if start.is_null() && size > 0 {
            return Err(GlError::InvalidValue("the buffer is null"));
        }
        Ok(Self { start, size, offered: 0 })
    }

    fn write(&mut self, values: impl IntoIterator<Item = T>) {
        for value in values {
            if self.offered < self.size {
                // SAFETY: inside the room that `new` was promised.
                unsafe { self.start.add(self.offered).write_unaligned(value) };
            }
            self.offered += 1;
        }
    }

    /// Goes back to the start. Gives how many values were written, or `None` if some did not fit.
    fn rewind(&mut self) -> Option<usize> {
        Some(std::mem::take(&mut self.offered)).filter(|&offered| offered <= self.size)
    }
}

#[derive(Clone, Copy, Debug)]
pub enum NameCommand {
    Init,
    Push(GLuint),
    Pop,
    Load(GLuint),
}

#[derive(Default)]
struct Selection {
    output: Option<Output<GLuint>>,
    names: Vec<GLuint>,
    /// The nearest and farthest depth since the names last changed.
    hit: Option<[f32; 2]>,
    records: usize,
}

impl Selection {
    fn note_hit(&mut self, vertex: &WindowVertex) {
        let depth = clamp_unit(vertex.position[2]);
        self.hit = Some(self.hit.map_or([depth; 2], |[near, far]| [near.min(depth), far.max(depth)]));
    }

    fn write_record(&mut self) {
        if let (Some(depths), Some(output)) = (self.hit.take(), &mut self.output) {
            output.write([self.names.len() as GLuint]);
            output.write(depths.map(|depth| (f64::from(depth) * f64::from(u32::MAX) + 0.5) as GLuint));
            output.write(self.names.iter().copied());
            self.records += 1;
        }
    }

    fn change_names(&mut self, command: NameCommand) -> GlResult {
        let depth = self.names.len();
        let (kept, added) = match command {
            NameCommand::Init => (0, None),
            NameCommand::Push(_) if depth == NAME_STACK_DEPTH => return Err(GlError::StackOverflow),
            NameCommand::Push(name) => (depth, Some(name)),
            NameCommand::Pop => (depth.checked_sub(1).ok_or(GlError::StackUnderflow)?, None),
            NameCommand::Load(name) => {
                (depth.checked_sub(1).ok_or(GlError::InvalidOperation("the name stack is empty"))?, Some(name))
            }
        };
        self.write_record();
        self.names.truncate(kept);
        self.names.extend(added);
        Ok(())
    }

    fn finish(&mut self) -> Option<usize> {
        self.write_record();
        self.names.clear();
        let records = std::mem::take(&mut self.records);
        self.output.as_mut()?.rewind().map(|_| records)
    }
}

pub struct Capture {
    mode: RenderMode,
    selection: Selection,
    feedback: Option<Output<f32>>,
    feedback_type: FeedbackType,
    pub(super) transform_feedback: TransformFeedback,
}

impl Default for Capture {
    fn default() -> Self {
        Self {
            mode: RenderMode::Render,
            selection: Selection::default(),
            feedback: None,
            feedback_type: FeedbackType::Xy,
            transform_feedback: TransformFeedback::default(),
        }
    }
}

impl Capture {
    pub fn render_mode(&self) -> RenderMode {
        self.mode
    }

    pub fn name_stack_depth(&self) -> usize {
        self.selection.names.len()
    }

    pub fn selection_buffer_size(&self) -> usize {
        self.selection.output.as_ref().map_or(0, |output| output.size)
    }

    pub fn selection_buffer(&self) -> *mut GLuint {
        self.selection.output.as_ref().map_or(std::ptr::null_mut(), |output| output.start)
    }

    pub fn feedback_buffer_size(&self) -> usize {
        self.feedback.as_ref().map_or(0, |output| output.size)
    }

    pub fn feedback_buffer(&self) -> *mut f32 {
        self.feedback.as_ref().map_or(std::ptr::null_mut(), |output| output.start)
    }

    pub fn feedback_type(&self) -> FeedbackType {
        self.feedback_type
    }

    /// Adds what feedback reports, which drawing may have no use for.
    pub(super) fn with_reported(&self, mut used: AttributeSet, state: &State) -> AttributeSet {
        if self.mode == RenderMode::Feedback && !matches!(self.feedback_type, FeedbackType::Xy | FeedbackType::Xyz) {
            let has_texture = self.feedback_type != FeedbackType::XyzColor;
            let generates = state.texture_units[0].generation.iter().any(|coordinate| coordinate.enabled);
            used.insert(Attribute::COLOR);
            used.insert_if(has_texture, Attribute::tex_coord(0));
            used.insert_if(state.lighting.enabled || has_texture && generates, Attribute::NORMAL);
        }
        used
    }

    fn require_other_mode(&self, mode: RenderMode) -> GlResult {
        if self.mode == mode {
            Err(GlError::InvalidOperation("the buffer is in use by the render mode"))
        } else {
            Ok(())
        }
    }

    pub fn set_selection_buffer(&mut self, output: Output<GLuint>) -> GlResult {
        self.require_other_mode(RenderMode::Select)?;
        self.selection.output = Some(output);
        Ok(())
    }

    pub fn set_feedback_buffer(&mut self, output: Output<f32>, feedback_type: FeedbackType) -> GlResult {
        self.require_other_mode(RenderMode::Feedback)?;
        (self.feedback, self.feedback_type) = (Some(output), feedback_type);
        Ok(())
    }

    #[inline]
    pub(super) fn draw_or_capture(
        &mut self,
        pipeline: &mut Pipeline,
        (state, shaders, queries): (&State, &Shaders, &Queries),
        draw: Draw,
    ) -> GlResult {
        if self.mode != RenderMode::Render {
            pipeline.capture(state, shaders, draw, &mut |primitive| self.report(primitive));
        } else {
            self.transform_feedback.record(pipeline, state, queries, draw)?;
            pipeline.draw(draw);
        }
        if pipeline.take_loss() { Err(GlError::OutOfMemory) } else { Ok(()) }
    }

    fn report(&mut self, primitive: Captured) {
        let (token, vertices) = match primitive {
            Captured::Point(vertex) => (GL_POINT_TOKEN, std::slice::from_ref(vertex)),
            Captured::Line { ends, resets_stipple: true } => (GL_LINE_RESET_TOKEN, ends.as_slice()),
            Captured::Line { ends, resets_stipple: false } => (GL_LINE_TOKEN, ends.as_slice()),
            Captured::Polygon(vertices) => (GL_POLYGON_TOKEN, vertices),
        };
        vertices.iter().for_each(|vertex| self.note_hit(vertex));
        self.feed_back(token, (token == GL_POLYGON_TOKEN).then_some(vertices.len() as f32), vertices);
    }

    pub(super) fn note_hit(&mut self, vertex: &WindowVertex) {
        if self.mode == RenderMode::Select {
            self.selection.note_hit(vertex);
        }
    }

    /// One item of the grammar in figure 5.2, with vertices as in table 5.2.
    fn feed_back(&mut self, token: GLenum, value: Option<f32>, vertices: &[WindowVertex]) {
        let (RenderMode::Feedback, Some(output)) = (self.mode, &mut self.feedback) else { return };
        let (position, color, texture) = match self.feedback_type {
            FeedbackType::Xy => (2, 0, 0),
            FeedbackType::Xyz => (3, 0, 0),
            FeedbackType::XyzColor => (3, 4, 0),
            FeedbackType::XyzColorTexture => (3, 4, 4),
            FeedbackType::XyzwColorTexture => (4, 4, 4),
        };
        output.write(std::iter::once(token as f32).chain(value));
        for vertex in vertices {
            let parts = [&vertex.position[..position], &vertex.color[..color], &vertex.tex_coords[0][..texture]];
            output.write(parts.into_iter().flatten().copied());
        }
    }
}

impl Context {
    /// `glRenderMode`: gives what the mode that ends has gathered, or -1 if it overflowed.
    pub fn set_render_mode(&mut self, mode: RenderMode) -> GlResult<GLint> {
        self.flush_vertices();
        let capture = &mut self.vertices.capture;
        let has_buffer = match mode {
            RenderMode::Render => true,
            RenderMode::Select => capture.selection.output.is_some(),
            RenderMode::Feedback => capture.feedback.is_some(),
        };
        if !has_buffer {
            return Err(GlError::InvalidOperation("call glSelectBuffer or glFeedbackBuffer first"));
        }
        let gathered = match std::mem::replace(&mut capture.mode, mode) {
            RenderMode::Render => Some(0),
            RenderMode::Select => capture.selection.finish(),
            RenderMode::Feedback => capture.feedback.as_mut().and_then(Output::rewind),
        };
        Ok(gathered.map_or(-1, |count| count as GLint))
    }

    pub(super) fn change_names(&mut self, command: NameCommand) -> GlResult {
        if self.vertices.capture.mode != RenderMode::Select {
            return Ok(());
        }
        self.flush_vertices();
        self.vertices.capture.selection.change_names(command)
    }

    pub(super) fn pass_through(&mut self, value: f32) {
        self.feed_back_in_order(GL_PASS_THROUGH_TOKEN, Some(value), &[]);
    }

    /// What a bitmap or pixel rectangle does in the selection and feedback modes. Its hit came from `glRasterPos`.
    pub(in crate::context) fn capture_pixels(&mut self, token: GLenum, at: &WindowVertex) {
        self.feed_back_in_order(token, None, std::slice::from_ref(at));
    }

    fn feed_back_in_order(&mut self, token: GLenum, value: Option<f32>, vertices: &[WindowVertex]) {
        if self.vertices.capture.mode == RenderMode::Feedback {
            self.flush_vertices();
            self.vertices.capture.feed_back(token, value, vertices);
        }
    }
}
