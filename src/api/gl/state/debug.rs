//! Error callbacks; `context::debug` says why these two functions of `GL_KHR_debug` exist.

use super::super::memory;
use crate::context::Context;
use crate::registry::*;
use crate::state::{GlError, GlResult};
use std::ffi::c_void;

pub fn glDebugMessageCallback(cx: &mut Context, callback: GLDEBUGPROC, user_data: *const c_void) -> GlResult {
    cx.require_outside_primitive()?;
    (cx.debug.callback, cx.debug.user_data) = (callback, user_data);
    Ok(())
}

pub unsafe fn glDebugMessageControl(
    cx: &mut Context,
    source: GLenum,
    kind: GLenum,
    severity: GLenum,
    count: GLsizei,
    ids: *const GLuint,
    enabled: GLboolean,
) -> GlResult {
    cx.require_outside_primitive()?;
    let is_source = matches!(source, GL_DONT_CARE | GL_DEBUG_SOURCE_API..=GL_DEBUG_SOURCE_OTHER);
    let is_kind = matches!(kind, GL_DONT_CARE | GL_DEBUG_TYPE_ERROR..=GL_DEBUG_TYPE_OTHER)
        || matches!(kind, GL_DEBUG_TYPE_MARKER..=GL_DEBUG_TYPE_POP_GROUP);
    let is_severity = matches!(severity, GL_DONT_CARE | GL_DEBUG_SEVERITY_NOTIFICATION)
        || matches!(severity, GL_DEBUG_SEVERITY_HIGH..=GL_DEBUG_SEVERITY_LOW);
    if !(is_source && is_kind && is_severity) {
        return Err(GlError::InvalidEnum("not a source, a type and a severity"));
    }
    if count > 0 && (source == GL_DONT_CARE || kind == GL_DONT_CARE || severity != GL_DONT_CARE) {
        return Err(GlError::InvalidOperation("ids need a source and a type, and no severity"));
    }
    // SAFETY: the program's promise.
    let ids = unsafe { memory::read_each(ids, memory::count(count)?) }?;
    let ours = [(source, GL_DEBUG_SOURCE_API), (kind, GL_DEBUG_TYPE_ERROR), (severity, GL_DEBUG_SEVERITY_HIGH)];
    if ours.iter().all(|&(given, ours)| given == ours || given == GL_DONT_CARE) {
        cx.debug.mute(|id| count == 0 || ids.clone().any(|listed| listed == id), enabled == 0);
    }
    Ok(())
}
