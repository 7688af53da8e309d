//! Commands that draw from vertex arrays.

use super::{memory, with_parsed};
use crate::context::{Command, Context};
use crate::registry::*;
use crate::state::client::{Primitive, Scalar};
use crate::state::{GlError, GlResult};
use std::ffi::c_void;

fn index_type(code: GLenum) -> GlResult<Scalar> {
    match code.try_into() {
        Ok(scalar @ (Scalar::U8 | Scalar::U16 | Scalar::U32)) => Ok(scalar),
        _ => Err(GlError::InvalidEnum("indices must be unsigned bytes, shorts or ints")),
    }
}

/// A program's array of first elements or counts, if none is negative.
unsafe fn counts(values: *const GLint, length: GLsizei) -> GlResult<impl ExactSizeIterator<Item = usize>> {
    // SAFETY: the program's promise.
    let values = unsafe { memory::read_each(values, memory::count(length)?) }?;
    values.clone().try_for_each(|value| memory::count(value).map(drop))?;
    Ok(values.map(|value| value as usize))
}

pub unsafe fn glArrayElement(cx: &mut Context, element: GLint) -> GlResult {
    // SAFETY: the program's promise.
    with_parsed(cx, || memory::count(element), |cx, element| unsafe { cx.array_element(element) })
}

pub unsafe fn glDrawArrays(cx: &mut Context, mode: GLenum, first: GLint, count: GLsizei) -> GlResult {
    // SAFETY: the program's promise.
    unsafe { glMultiDrawArrays(cx, mode, &first, &count, 1) }
}

pub unsafe fn glMultiDrawArrays(
    cx: &mut Context,
    mode: GLenum,
    first: *const GLint,
    count: *const GLsizei,
    draws: GLsizei,
) -> GlResult {
    // SAFETY: the program's promise.
    unsafe {
        let parse = || Ok((mode.try_into()?, counts(first, draws)?.zip(counts(count, draws)?)));
        with_parsed(cx, parse, |cx, (mode, ranges)| cx.draw_arrays(mode, ranges))
    }
}

pub unsafe fn glDrawElements(
    cx: &mut Context,
    mode: GLenum,
    count: GLsizei,
    scalar: GLenum,
    indices: *const c_void,
) -> GlResult {
    // SAFETY: the program's promise.
    unsafe { glMultiDrawElements(cx, mode, &count, scalar, &indices, 1) }
}

/// The range is only a hint, and programs often get it wrong, so we do not rely on it.
pub unsafe fn glDrawRangeElements(
    cx: &mut Context,
    mode: GLenum,
    start: GLuint,
    end: GLuint,
    count: GLsizei,
    scalar: GLenum,
    indices: *const c_void,
) -> GlResult {
    if end < start {
        return cx.submit(Command::Fail(GlError::InvalidValue("the range must not end before its start")));
    }
    // SAFETY: the program's promise.
    unsafe { glDrawElements(cx, mode, count, scalar, indices) }
}

pub unsafe fn glMultiDrawElements(
    cx: &mut Context,
    mode: GLenum,
    count: *const GLsizei,
    scalar: GLenum,
    indices: *const *const c_void,
    draws: GLsizei,
) -> GlResult {
    // SAFETY: the program's promise.
    unsafe {
        let parse = || {
            let (mode, scalar, counts) = (Primitive::try_from(mode)?, index_type(scalar)?, counts(count, draws)?);
            Ok((mode, scalar, memory::read_each(indices, counts.len())?.zip(counts)))
        };
        with_parsed(cx, parse, |cx, (mode, scalar, mut draws)| {
            if draws.len() == 0 {
                // This still gives the errors of the state.
                return cx.draw_arrays(mode, std::iter::empty());
            }
            draws.try_for_each(|(indices, count)| cx.draw_elements(mode, count, scalar, indices.cast()))
        })
    }
}
