//! Commands that give vertices, keep them in buffers and lists, or report on them.

mod arrays;
mod buffers;
mod capture;
mod coordinates;
mod draws;
mod evaluators;
mod lists;
mod primitives;
mod queries;

pub use {
    arrays::*, buffers::*, capture::*, coordinates::*, draws::*, evaluators::*, lists::*, primitives::*, queries::*,
};

use super::memory;
use crate::context::vertex::Names;
use crate::context::{Command, Context};
use crate::registry::{GL_TEXTURE0, GLenum, GLsizei, GLuint};
use crate::state::limits::TEXTURE_UNITS;
use crate::state::{GlError, GlResult, numbered};

/// Runs a listable command that is a method of the context. A display list holds the error of bad arguments.
#[inline(always)]
fn with_parsed<T>(
    cx: &mut Context,
    parse: impl FnOnce() -> GlResult<T>,
    run: impl FnOnce(&mut Context, T) -> GlResult,
) -> GlResult {
    match parse() {
        Ok(parsed) => run(cx, parsed),
        Err(error) => cx.submit(Command::Fail(error)),
    }
}

#[inline]
fn texture_unit(code: GLenum) -> GlResult<usize> {
    numbered(code, GL_TEXTURE0, TEXTURE_UNITS, "not a texture unit").map(usize::from)
}

/// `glGenBuffers` and `glGenQueries`.
unsafe fn generate_names<T>(names: &mut Names<T>, count: GLsizei, destination: *mut GLuint) -> GlResult {
    let count = memory::count(count)?;
    let first = names.reserve(count).ok_or(GlError::OutOfMemory)?;
    // SAFETY: the program's promise.
    unsafe { memory::write(destination, (first..=GLuint::MAX).take(count)) }.inspect_err(|_| names.free(first, count))
}
