//! Buffer objects. Display lists hold none of these commands.

use super::memory;
use crate::context::Context;
use crate::context::vertex::{Buffer, BufferTarget};
use crate::registry::*;
use crate::state::{GlError, GlResult};
use std::ffi::c_void;
use std::sync::Arc;

fn buffer_target(cx: &Context, code: GLenum) -> GlResult<BufferTarget> {
    cx.require_outside_primitive()?;
    cx.profile.require_enum(code)?;
    code.try_into()
}

fn bound(cx: &mut Context, target: GLenum) -> GlResult<Arc<Buffer>> {
    cx.bound_buffer(buffer_target(cx, target)?)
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
    cx.bind_buffer(buffer_target(cx, target)?, name)
}

pub fn glBindBufferBase(cx: &mut Context, target: GLenum, index: GLuint, name: GLuint) -> GlResult {
    glBindBufferOffsetEXT(cx, target, index, name, 0)
}

pub fn glBindBufferOffsetEXT(
    cx: &mut Context,
    target: GLenum,
    index: GLuint,
    name: GLuint,
    offset: GLintptr,
) -> GlResult {
    cx.bind_buffer_range(buffer_target(cx, target)?, index as usize, name, (bytes(offset)?, None))
}

pub fn glBindBufferRange(
    cx: &mut Context,
    target: GLenum,
    index: GLuint,
    name: GLuint,
    offset: GLintptr,
    size: GLsizeiptr,
) -> GlResult {
    let target = buffer_target(cx, target)?;
    let range = if name == 0 { (0, None) } else { (bytes(offset)?, Some(bytes(size)?)) };
    cx.bind_buffer_range(target, index as usize, name, range)
}

pub unsafe fn glBufferData(
    cx: &mut Context,
    target: GLenum,
    size: GLsizeiptr,
    data: *const c_void,
    usage: GLenum,
) -> GlResult {
    let buffer = bound(cx, target)?;
    cx.profile.require_enum(usage)?;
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

pub fn glCopyBufferSubData(
    cx: &mut Context,
    source: GLenum,
    target: GLenum,
    from: GLintptr,
    to: GLintptr,
    size: GLsizeiptr,
) -> GlResult {
    let (source, target) = (bound(cx, source)?, bound(cx, target)?);
    cx.copy_buffer((&source, bytes(from)?), (&target, bytes(to)?), bytes(size)?)
}

pub fn glMapBuffer(cx: &mut Context, target: GLenum, access: GLenum) -> GlResult<*mut c_void> {
    let buffer = bound(cx, target)?;
    Ok(cx.map_buffer(&buffer, access.try_into()?)?.cast())
}

pub fn glMapBufferRange(
    cx: &mut Context,
    target: GLenum,
    offset: GLintptr,
    size: GLsizeiptr,
    access: GLbitfield,
) -> GlResult<*mut c_void> {
    let buffer = bound(cx, target)?;
    Ok(cx.map_buffer_range(&buffer, bytes(offset)?, bytes(size)?, access)?.cast())
}

pub fn glFlushMappedBufferRange(cx: &mut Context, target: GLenum, offset: GLintptr, size: GLsizeiptr) -> GlResult {
    bound(cx, target)?.flush_mapped(bytes(offset)?, bytes(size)?)
}

pub fn glUnmapBuffer(cx: &mut Context, target: GLenum) -> GlResult<GLboolean> {
    let buffer = bound(cx, target)?;
    cx.unmap_buffer(&buffer).map(|()| true.into())
}

fn parameter(cx: &mut Context, target: GLenum, name: GLenum) -> GlResult<GLint64> {
    let buffer = bound(cx, target)?;
    cx.profile.require_enum(name).and_then(|()| buffer.parameter(name))
}

pub unsafe fn glGetBufferParameteriv(cx: &mut Context, target: GLenum, name: GLenum, value: *mut GLint) -> GlResult {
    // SAFETY: the program's promise.
    unsafe { memory::write(value, [parameter(cx, target, name)?.try_into().unwrap_or(GLint::MAX)]) }
}

pub unsafe fn glGetBufferParameteri64v(
    cx: &mut Context,
    target: GLenum,
    name: GLenum,
    value: *mut GLint64,
) -> GlResult {
    // SAFETY: the program's promise.
    unsafe { memory::write(value, [parameter(cx, target, name)?]) }
}

pub unsafe fn glGetBufferPointerv(cx: &mut Context, target: GLenum, name: GLenum, value: *mut *mut c_void) -> GlResult {
    let buffer = bound(cx, target)?;
    if name != GL_BUFFER_MAP_POINTER {
        return Err(GlError::InvalidEnum("the name must be GL_BUFFER_MAP_POINTER"));
    }
    // SAFETY: the program's promise.
    unsafe { memory::write(value, [buffer.mapped_address().cast()]) }
}
