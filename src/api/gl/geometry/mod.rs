//! Commands that give vertices, keep them in buffers and lists, or report on them.

mod arrays;
mod buffers;
mod capture;
mod coordinates;
mod draws;
mod evaluators;
mod lists;
mod primitives;

pub use {arrays::*, buffers::*, capture::*, coordinates::*, draws::*, evaluators::*, lists::*, primitives::*};

use super::memory;
use crate::context::{Command, Context};
use crate::registry::{GL_TEXTURE0, GLenum};
use crate::state::limits::TEXTURE_UNITS;
use crate::state::{GlResult, numbered};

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
