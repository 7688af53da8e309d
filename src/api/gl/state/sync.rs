//! Sync objects (OpenGL 3.3 §5.3). A fence finishes the drawing before it, so every sync is signalled from the start.
//!
//! A `GLsync` is a name in the guise of a pointer, so a bad one cannot crash.

use crate::api::gl::memory;
use crate::api::handles::store;
use crate::context::Context;
use crate::registry::*;
use crate::state::{GlError, GlResult};

pub(super) fn sync_name(cx: &Context, sync: GLsync) -> GlResult<GLuint> {
    cx.require_outside_primitive()?;
    let name = sync.try_into().ok().filter(|&name| cx.shared.syncs.lock().is_taken(name));
    name.ok_or(GlError::InvalidValue("not a sync object"))
}

fn require_no_flags(flags: GLbitfield) -> GlResult {
    if flags == 0 { Ok(()) } else { Err(GlError::InvalidValue("the flags have a bit that means nothing here")) }
}

pub fn glFenceSync(cx: &mut Context, condition: GLenum, flags: GLbitfield) -> GlResult<GLsync> {
    cx.require_outside_primitive()?;
    if condition != GL_SYNC_GPU_COMMANDS_COMPLETE {
        return Err(GlError::InvalidEnum("the condition must be GL_SYNC_GPU_COMMANDS_COMPLETE"));
    }
    require_no_flags(flags)?;
    cx.finish();
    Ok(cx.shared.syncs.lock().generate(1)? as GLsync)
}

pub fn glDeleteSync(cx: &mut Context, sync: GLsync) -> GlResult {
    if sync == 0 {
        return cx.require_outside_primitive();
    }
    sync_name(cx, sync).map(|name| cx.shared.syncs.lock().free(name, 1))
}

pub fn glIsSync(cx: &mut Context, sync: GLsync) -> GlResult<GLboolean> {
    cx.require_outside_primitive()?;
    Ok(sync_name(cx, sync).is_ok().into())
}

pub fn glClientWaitSync(cx: &mut Context, sync: GLsync, flags: GLbitfield, _timeout: GLuint64) -> GlResult<GLenum> {
    let checked = sync_name(cx, sync).and_then(|_| require_no_flags(flags & !GL_SYNC_FLUSH_COMMANDS_BIT));
    Ok(cx.or_after_error("glClientWaitSync", checked.map(|()| GL_ALREADY_SIGNALED), GL_WAIT_FAILED))
}

pub fn glWaitSync(cx: &mut Context, sync: GLsync, flags: GLbitfield, timeout: GLuint64) -> GlResult {
    sync_name(cx, sync)?;
    if timeout != GLuint64::MAX {
        return Err(GlError::InvalidValue("the timeout must be GL_TIMEOUT_IGNORED"));
    }
    require_no_flags(flags)
}

pub unsafe fn glGetSynciv(
    cx: &mut Context,
    sync: GLsync,
    name: GLenum,
    room: GLsizei,
    length: *mut GLsizei,
    values: *mut GLint,
) -> GlResult {
    sync_name(cx, sync)?;
    let answer = match name {
        GL_OBJECT_TYPE => GL_SYNC_FENCE,
        GL_SYNC_STATUS => GL_SIGNALED,
        GL_SYNC_CONDITION => GL_SYNC_GPU_COMMANDS_COMPLETE,
        GL_SYNC_FLAGS => 0,
        _ => return Err(GlError::InvalidEnum("not a parameter of a sync object")),
    };
    let count = memory::count(room)?.min(1);
    // SAFETY: the program's promise.
    unsafe {
        memory::write(values, std::iter::repeat_n(answer as GLint, count)).map(|()| _ = store(length, count as _))
    }
}
