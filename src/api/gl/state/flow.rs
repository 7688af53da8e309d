//! Errors and flushing.

use crate::context::Context;
use crate::registry::*;
use crate::state::GlResult;

pub fn glGetError(cx: &mut Context) -> GlResult<GLenum> {
    cx.require_outside_primitive()?;
    Ok(cx.take_error().map_or(GL_NO_ERROR, |error| error.code()))
}

pub fn glFlush(cx: &mut Context) -> GlResult {
    glFinish(cx)
}

pub fn glFinish(cx: &mut Context) -> GlResult {
    cx.require_outside_primitive()?;
    cx.finish_and_show();
    Ok(())
}
