//! Display lists.

use super::memory;
use crate::context::Context;
use crate::context::vertex::VertexCommand;
use crate::registry::*;
use crate::state::{GlError, GlResult};
use std::ffi::c_void;

pub fn glNewList(cx: &mut Context, list: GLuint, mode: GLenum) -> GlResult {
    cx.require_outside_primitive()?;
    cx.new_list(list, mode.try_into()?)
}

pub fn glEndList(cx: &mut Context) -> GlResult {
    cx.require_outside_primitive()?;
    cx.end_list()
}

pub fn glGenLists(cx: &mut Context, range: GLsizei) -> GlResult<GLuint> {
    cx.require_outside_primitive()?;
    Ok(match memory::count(range)? {
        0 => 0,
        range => cx.shared.lists.lock().generate_if_free(range)?.unwrap_or(0),
    })
}

pub fn glDeleteLists(cx: &mut Context, list: GLuint, range: GLsizei) -> GlResult {
    cx.require_outside_primitive()?;
    cx.shared.lists.lock().free(list, memory::count(range)?);
    Ok(())
}

pub fn glIsList(cx: &mut Context, list: GLuint) -> GlResult<GLboolean> {
    cx.require_outside_primitive()?;
    Ok(cx.shared.lists.lock().is_taken(list).into())
}

pub fn glListBase(cx: &mut Context, base: GLuint) -> GlResult {
    cx.submit(VertexCommand::ListBase(base))
}

pub fn glCallList(cx: &mut Context, list: GLuint) -> GlResult {
    cx.submit(VertexCommand::CallList(list))
}

unsafe fn offsets<T: Copy>(given: *const c_void, count: usize, decode: fn(T) -> GLuint) -> GlResult<VertexCommand> {
    // SAFETY: the program's promise.
    let given = unsafe { memory::read_each(given.cast(), count) }?;
    let mut offsets = Vec::new();
    offsets.try_reserve_exact(count)?;
    offsets.extend(given.map(decode));
    Ok(VertexCommand::CallLists(offsets.into()))
}

fn big_endian<const N: usize>(bytes: [u8; N]) -> GLuint {
    bytes.into_iter().fold(0, |high, byte| high << 8 | GLuint::from(byte))
}

pub unsafe fn glCallLists(cx: &mut Context, count: GLsizei, kind: GLenum, lists: *const c_void) -> GlResult {
    // SAFETY: the program's promise.
    cx.submit_with(|| unsafe {
        let count = memory::count(count)?;
        match kind {
            GL_BYTE => offsets(lists, count, |offset: i8| offset as GLuint),
            GL_UNSIGNED_BYTE => offsets::<u8>(lists, count, GLuint::from),
            GL_SHORT => offsets(lists, count, |offset: i16| offset as GLuint),
            GL_UNSIGNED_SHORT => offsets::<u16>(lists, count, GLuint::from),
            GL_INT | GL_UNSIGNED_INT => offsets::<u32>(lists, count, GLuint::from),
            GL_FLOAT => offsets(lists, count, |offset: f32| offset as i64 as GLuint),
            GL_2_BYTES => offsets(lists, count, big_endian::<2>),
            GL_3_BYTES => offsets(lists, count, big_endian::<3>),
            GL_4_BYTES => offsets(lists, count, big_endian::<4>),
            _ => Err(GlError::InvalidEnum("not a type of list offsets")),
        }
    })
}
