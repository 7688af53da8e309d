//! Buffer objects. Display lists hold none of these commands.

use super::memory;
use crate::context::Context;
use crate::context::vertex::Buffer;
use crate::registry::*;
use crate::state::{GlError, GlResult};
use std::ffi::c_void;
use std::sync::Arc;

fn bound(cx: &mut Context, target: GLenum) -> GlResult<Arc<Buffer>> {
    cx.require_outside_primitive()?;
    cx.bound_buffer(target.try_into()?)
}

fn bytes(given: GLsizeiptr) -> GlResult<usize> {
    usize::try_from(given).map_err(|_| GlError::InvalidValue("an offset or size must not be negative"))
}

/// Null data leaves the bytes as they are.
unsafe fn copy_in(data: *const c_void, destination: &mut [u8]) {
    if !data.is_null() {
        // SAFETY: the program's promise.
        unsafe { data.cast::<u8>().copy_to(destination.as_mut_ptr(), destination.len()) };
    }
}

pub fn glBindBuffer(cx: &mut Context, target: GLenum, name: GLuint) -> GlResult {
    cx.require_outside_primitive()?;
    cx.bind_buffer(target.try_into()?, name)
}

pub unsafe fn glBufferData(
    cx: &mut Context,
    target: GLenum,
    size: GLsizeiptr,
    data: *const c_void,
    usage: GLenum,
) -> GlResult {
    let buffer = bound(cx, target)?;
    // SAFETY: the program's promise.
    cx.define_buffer(&buffer, bytes(size)?, usage.try_into()?, |bytes| unsafe { copy_in(data, bytes) })
}

pub unsafe fn glBufferSubData(
    cx: &mut Context,
    target: GLenum,
    offset: GLintptr,
    size: GLsizeiptr,
    data: *const c_void,
) -> GlResult {
    let buffer = bound(cx, target)?;
    // SAFETY: the program's promise.
    cx.write_buffer(&buffer, bytes(offset)?, bytes(size)?, |bytes| unsafe { copy_in(data, bytes) })
}

pub unsafe fn glGetBufferSubData(
    cx: &mut Context,
    target: GLenum,
    offset: GLintptr,
    size: GLsizeiptr,
    data: *mut c_void,
) -> GlResult {
    // SAFETY: the program's promise.
    let copy_out = |bytes: &[u8]| unsafe { memory::write(data.cast(), bytes.iter().copied()) };
    bound(cx, target)?.read(bytes(offset)?, bytes(size)?, copy_out)
}

pub fn glMapBuffer(cx: &mut Context, target: GLenum, access: GLenum) -> GlResult<*mut c_void> {
    let buffer = bound(cx, target)?;
    Ok(cx.map_buffer(&buffer, access.try_into()?)?.cast())
}

pub fn glUnmapBuffer(cx: &mut Context, target: GLenum) -> GlResult<GLboolean> {
    let buffer = bound(cx, target)?;
    cx.unmap_buffer(&buffer).map(|()| true.into())
}

pub unsafe fn glGetBufferParameteriv(cx: &mut Context, target: GLenum, name: GLenum, value: *mut GLint) -> GlResult {
    let parameter = bound(cx, target)?.parameter(name)?.try_into().unwrap_or(GLint::MAX);
    // SAFETY: the program's promise.
    unsafe { memory::write(value, [parameter]) }
}

pub unsafe fn glGetBufferPointerv(cx: &mut Context, target: GLenum, name: GLenum, value: *mut *mut c_void) -> GlResult {
    let buffer = bound(cx, target)?;
    if name != GL_BUFFER_MAP_POINTER {
        return Err(GlError::InvalidEnum("the name must be GL_BUFFER_MAP_POINTER"));
    }
    // SAFETY: the program's promise.
    unsafe { memory::write(value, [buffer.mapped_address().cast()]) }
}
