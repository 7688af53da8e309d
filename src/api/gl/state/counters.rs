//! Query objects and conditional rendering.

use crate::api::gl::memory;
use crate::context::Context;
use crate::context::counters::{QueryCommand, QueryTarget};
use crate::registry::*;
use crate::state::{GlError, GlResult};

fn query_target(cx: &Context, code: GLenum) -> GlResult<QueryTarget> {
    cx.profile.require_enum(code).and_then(|()| code.try_into())
}

/// A target whose queries have a beginning and an end.
fn lasting_target(cx: &Context, code: GLenum) -> GlResult<QueryTarget> {
    match query_target(cx, code)? {
        QueryTarget::Timestamp => Err(GlError::InvalidEnum("GL_TIMESTAMP is for glQueryCounter")),
        target => Ok(target),
    }
}

pub fn glBeginQuery(cx: &mut Context, target: GLenum, name: GLuint) -> GlResult {
    let target = lasting_target(cx, target);
    cx.submit_with(|| Ok(QueryCommand::Begin(target?, name)))
}

pub fn glEndQuery(cx: &mut Context, target: GLenum) -> GlResult {
    let target = lasting_target(cx, target);
    cx.submit_with(|| target.map(QueryCommand::End))
}

pub fn glQueryCounter(cx: &mut Context, name: GLuint, target: GLenum) -> GlResult {
    cx.submit_with(|| match target {
        GL_TIMESTAMP => Ok(QueryCommand::RecordTime(name)),
        _ => Err(GlError::InvalidEnum("the target must be GL_TIMESTAMP")),
    })
}

pub unsafe fn glGetQueryiv(cx: &mut Context, target: GLenum, name: GLenum, value: *mut GLint) -> GlResult {
    cx.require_outside_primitive()?;
    let answer = match (name, query_target(cx, target)?) {
        (GL_CURRENT_QUERY, target) => cx.queries.active_name(target),
        (GL_QUERY_COUNTER_BITS, QueryTarget::SamplesPassed) => GLuint::BITS,
        (GL_QUERY_COUNTER_BITS, QueryTarget::AnySamplesPassed) => 1,
        (GL_QUERY_COUNTER_BITS, _) => GLuint64::BITS,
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

macro_rules! query_object_forms {
    ($($name:ident $type:ty),+) => {$(
        pub unsafe fn $name(cx: &mut Context, query: GLuint, name: GLenum, value: *mut $type) -> GlResult {
            let answer = query_parameter(cx, query, name)?.min(<$type>::MAX as u64) as $type;
            // SAFETY: the program's promise.
            unsafe { memory::write(value, [answer]) }
        }
    )+};
}

query_object_forms!(
    glGetQueryObjectiv GLint, glGetQueryObjectuiv GLuint, glGetQueryObjecti64v GLint64, glGetQueryObjectui64v GLuint64
);

pub fn glBeginConditionalRender(cx: &mut Context, query: GLuint, mode: GLenum) -> GlResult {
    cx.submit_with(|| match mode {
        GL_QUERY_WAIT..=GL_QUERY_BY_REGION_NO_WAIT => Ok(QueryCommand::BeginConditional(query)),
        _ => Err(GlError::InvalidEnum("not a mode of conditional rendering")),
    })
}

pub fn glEndConditionalRender(cx: &mut Context) -> GlResult {
    cx.submit(QueryCommand::EndConditional)
}
