//! Commands that draw from vertex arrays.

use super::{memory, primitive, with_parsed};
use crate::context::vertex::{Indices, VertexCommand};
use crate::context::{Command, Context};
use crate::registry::*;
use crate::state::client::ArrayType;
use crate::state::{GlError, GlResult};
use std::ffi::c_void;

fn index_type(code: GLenum) -> GlResult<ArrayType> {
    match code.try_into() {
        Ok(kind @ (ArrayType::U8 | ArrayType::U16 | ArrayType::U32)) => Ok(kind),
        _ => Err(GlError::InvalidEnum("indices must be unsigned bytes, shorts or ints")),
    }
}

fn parse_indices(count: GLsizei, kind: GLenum, pointer: *const c_void, base_vertex: GLint) -> GlResult<Indices> {
    Ok(Indices { kind: index_type(kind)?, count: memory::count(count)?, pointer: pointer.cast(), base_vertex })
}

/// A program's array of first elements or counts, if none is negative.
unsafe fn counts(values: *const GLint, length: GLsizei) -> GlResult<impl ExactSizeIterator<Item = usize>> {
    // SAFETY: the program's promise.
    let values = unsafe { memory::read_each(values, memory::count(length)?) }?;
    values.clone().try_for_each(|value| memory::count(value).map(drop))?;
    Ok(values.map(|value| value as usize))
}

/// OpenGL 3.3 §5.5.1.
fn instance_count(cx: &Context, given: GLsizei) -> GlResult<u32> {
    if cx.lists.is_compiling() {
        return Err(GlError::InvalidOperation("a display list cannot hold an instanced draw"));
    }
    Ok(memory::count(given)? as u32)
}

pub unsafe fn glArrayElement(cx: &mut Context, element: GLint) -> GlResult {
    if cx.vertices.arrays.restart() == Some(element as GLuint) {
        return glPrimitiveRestartNV(cx);
    }
    // SAFETY: the program's promise.
    with_parsed(cx, || memory::count(element), |cx, element| unsafe { cx.array_element(element) })
}

pub fn glPrimitiveRestartNV(cx: &mut Context) -> GlResult {
    cx.submit(VertexCommand::Restart)
}

pub unsafe fn glDrawArrays(cx: &mut Context, mode: GLenum, first: GLint, count: GLsizei) -> GlResult {
    // SAFETY: the program's promise.
    unsafe { glMultiDrawArrays(cx, mode, &first, &count, 1) }
}

pub unsafe fn glDrawArraysInstanced(
    cx: &mut Context,
    mode: GLenum,
    first: GLint,
    count: GLsizei,
    instances: GLsizei,
) -> GlResult {
    let (instances, range) = (instance_count(cx, instances)?, (memory::count(first)?, memory::count(count)?));
    // SAFETY: the program's promise.
    unsafe { cx.draw_arrays(primitive(cx.profile, mode)?, std::iter::once(range), instances) }
}

pub unsafe fn glMultiDrawArrays(
    cx: &mut Context,
    mode: GLenum,
    first: *const GLint,
    count: *const GLsizei,
    draws: GLsizei,
) -> GlResult {
    let profile = cx.profile;
    // SAFETY: the program's promise.
    unsafe {
        let parse = || Ok((primitive(profile, mode)?, counts(first, draws)?.zip(counts(count, draws)?)));
        with_parsed(cx, parse, |cx, (mode, ranges)| cx.draw_arrays(mode, ranges, 1))
    }
}

/// Each command comes with its form that takes a base vertex after the rest.
macro_rules! with_base_vertex_zero {
    ($($plain:ident $based:ident($($argument:ident: $type:ty),+);)+) => {$(
        pub unsafe fn $plain(cx: &mut Context, mode: GLenum, $($argument: $type),+) -> GlResult {
            // SAFETY: the program's promise.
            unsafe { $based(cx, mode, $($argument,)+ Default::default()) }
        }
    )+};
}

with_base_vertex_zero! {
    glDrawElements glDrawElementsBaseVertex(count: GLsizei, kind: GLenum, indices: *const c_void);
    glDrawRangeElements glDrawRangeElementsBaseVertex(
        start: GLuint, end: GLuint, count: GLsizei, kind: GLenum, indices: *const c_void
    );
    glDrawElementsInstanced glDrawElementsInstancedBaseVertex(
        count: GLsizei, kind: GLenum, indices: *const c_void, instances: GLsizei
    );
    glMultiDrawElements glMultiDrawElementsBaseVertex(
        count: *const GLsizei, kind: GLenum, indices: *const *const c_void, draws: GLsizei
    );
}

pub unsafe fn glDrawElementsBaseVertex(
    cx: &mut Context,
    mode: GLenum,
    count: GLsizei,
    kind: GLenum,
    indices: *const c_void,
    base_vertex: GLint,
) -> GlResult {
    let profile = cx.profile;
    let parse = || Ok((primitive(profile, mode)?, parse_indices(count, kind, indices, base_vertex)?));
    // SAFETY: the program's promise.
    with_parsed(cx, parse, |cx, (mode, indices)| unsafe { cx.draw_elements(mode, indices, 1) })
}

/// The range is only a hint, and programs often get it wrong, so we do not rely on it.
pub unsafe fn glDrawRangeElementsBaseVertex(
    cx: &mut Context,
    mode: GLenum,
    start: GLuint,
    end: GLuint,
    count: GLsizei,
    kind: GLenum,
    indices: *const c_void,
    base_vertex: GLint,
) -> GlResult {
    if end < start {
        return cx.submit(Command::Fail(GlError::InvalidValue("the range must not end before its start")));
    }
    // SAFETY: the program's promise.
    unsafe { glDrawElementsBaseVertex(cx, mode, count, kind, indices, base_vertex) }
}

pub unsafe fn glDrawElementsInstancedBaseVertex(
    cx: &mut Context,
    mode: GLenum,
    count: GLsizei,
    kind: GLenum,
    indices: *const c_void,
    instances: GLsizei,
    base_vertex: GLint,
) -> GlResult {
    let (instances, indices) = (instance_count(cx, instances)?, parse_indices(count, kind, indices, base_vertex)?);
    // SAFETY: the program's promise.
    unsafe { cx.draw_elements(primitive(cx.profile, mode)?, indices, instances) }
}

/// As in Mesa, null base vertices are zeros.
pub unsafe fn glMultiDrawElementsBaseVertex(
    cx: &mut Context,
    mode: GLenum,
    count: *const GLsizei,
    kind: GLenum,
    indices: *const *const c_void,
    draws: GLsizei,
    base_vertices: *const GLint,
) -> GlResult {
    let profile = cx.profile;
    // SAFETY: the program's promise.
    unsafe {
        let parse = || {
            let (mode, kind, counts) = (primitive(profile, mode)?, index_type(kind)?, counts(count, draws)?);
            Ok((mode, kind, memory::read_each(indices, counts.len())?.zip(counts)))
        };
        with_parsed(cx, parse, |cx, (mode, kind, mut draws)| {
            if draws.len() == 0 {
                // This still gives the errors of the state.
                return cx.draw_arrays(mode, std::iter::empty(), 1);
            }
            let mut base_vertices = memory::read_each(base_vertices, draws.len()).into_iter().flatten();
            draws.try_for_each(|(pointer, count)| {
                let base_vertex = base_vertices.next().unwrap_or(0);
                cx.draw_elements(mode, Indices { kind, count, pointer: pointer.cast(), base_vertex }, 1)
            })
        })
    }
}
