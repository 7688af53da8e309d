//! Selection, feedback and transform feedback.

use super::memory;
use crate::context::Context;
use crate::context::vertex::{NameCommand, Output, VertexCommand};
use crate::registry::*;
use crate::state::GlResult;

pub fn glRenderMode(cx: &mut Context, mode: GLenum) -> GlResult<GLint> {
    cx.require_outside_primitive()?;
    cx.set_render_mode(mode.try_into()?)
}

pub unsafe fn glSelectBuffer(cx: &mut Context, size: GLsizei, buffer: *mut GLuint) -> GlResult {
    cx.require_outside_primitive()?;
    // SAFETY: the program's promise.
    cx.vertices.capture.set_selection_buffer(unsafe { Output::new(buffer, memory::count(size)?) }?)
}

pub unsafe fn glFeedbackBuffer(cx: &mut Context, size: GLsizei, kind: GLenum, buffer: *mut GLfloat) -> GlResult {
    cx.require_outside_primitive()?;
    // SAFETY: the program's promise.
    cx.vertices.capture.set_feedback_buffer(unsafe { Output::new(buffer, memory::count(size)?) }?, kind.try_into()?)
}

pub fn glPassThrough(cx: &mut Context, token: GLfloat) -> GlResult {
    cx.submit(VertexCommand::PassThrough(token))
}

pub fn glInitNames(cx: &mut Context) -> GlResult {
    cx.submit(VertexCommand::Names(NameCommand::Init))
}

pub fn glPushName(cx: &mut Context, name: GLuint) -> GlResult {
    cx.submit(VertexCommand::Names(NameCommand::Push(name)))
}

pub fn glPopName(cx: &mut Context) -> GlResult {
    cx.submit(VertexCommand::Names(NameCommand::Pop))
}

pub fn glLoadName(cx: &mut Context, name: GLuint) -> GlResult {
    cx.submit(VertexCommand::Names(NameCommand::Load(name)))
}

pub fn glBeginTransformFeedback(cx: &mut Context, mode: GLenum) -> GlResult {
    cx.submit_with(|| mode.try_into().map(VertexCommand::BeginTransformFeedback))
}

pub fn glEndTransformFeedback(cx: &mut Context) -> GlResult {
    cx.submit(VertexCommand::EndTransformFeedback)
}
