//! Occlusion queries.

use super::memory;
use crate::context::Context;
use crate::context::vertex::VertexCommand;
use crate::registry::*;
use crate::state::{GlError, GlResult};

fn check_target(target: GLenum) -> GlResult {
    if target == GL_SAMPLES_PASSED { Ok(()) } else { Err(GlError::InvalidEnum("the target must be GL_SAMPLES_PASSED")) }
}

pub fn glBeginQuery(cx: &mut Context, target: GLenum, name: GLuint) -> GlResult {
    cx.submit_with(|| check_target(target).map(|()| VertexCommand::BeginQuery(name)))
}

pub fn glEndQuery(cx: &mut Context, target: GLenum) -> GlResult {
    cx.submit_with(|| check_target(target).map(|()| VertexCommand::EndQuery))
}

pub unsafe fn glGetQueryiv(cx: &mut Context, target: GLenum, name: GLenum, value: *mut GLint) -> GlResult {
    cx.require_outside_primitive()?;
    check_target(target)?;
    let answer = match name {
        GL_CURRENT_QUERY => cx.vertices.queries.active_name(),
        GL_QUERY_COUNTER_BITS => GLuint::BITS,
        _ => return Err(GlError::InvalidEnum("not a parameter of the query target")),
    };
    // SAFETY: the program's promise.
    unsafe { memory::write(value, [answer as GLint]) }
}

/// Asking whether the result is there finishes the drawing too, so the answer is always yes.
fn query_parameter(cx: &mut Context, query: GLuint, name: GLenum) -> GlResult<u64> {
    cx.require_outside_primitive()?;
    match name {
        GL_QUERY_RESULT => cx.query_result(query),
        GL_QUERY_RESULT_AVAILABLE => cx.query_result(query).map(|_| true.into()),
        _ => Err(GlError::InvalidEnum("not a parameter of a query object")),
    }
}

pub unsafe fn glGetQueryObjectiv(cx: &mut Context, query: GLuint, name: GLenum, value: *mut GLint) -> GlResult {
    let answer = query_parameter(cx, query, name)?.try_into().unwrap_or(GLint::MAX);
    // SAFETY: the program's promise.
    unsafe { memory::write(value, [answer]) }
}

pub unsafe fn glGetQueryObjectuiv(cx: &mut Context, query: GLuint, name: GLenum, value: *mut GLuint) -> GlResult {
    let answer = query_parameter(cx, query, name)?.try_into().unwrap_or(GLuint::MAX);
    // SAFETY: the program's promise.
    unsafe { memory::write(value, [answer]) }
}
