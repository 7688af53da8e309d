//! Commands that give vertices, keep them in buffers and lists, or report on them.

mod arrays;
mod buffers;
mod capture;
mod coordinates;
mod draws;
mod evaluators;
mod generic;
mod lists;
mod packed;
mod primitives;

pub use {
    arrays::*, buffers::*, capture::*, coordinates::*, draws::*, evaluators::*, generic::*, lists::*, packed::*,
    primitives::*,
};

use super::memory;
use crate::context::{Command, Context, Profile};
use crate::registry::*;
use crate::state::client::{ArrayType, Conversion, Primitive};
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

#[inline]
fn primitive(profile: Profile, code: GLenum) -> GlResult<Primitive> {
    let mode = Primitive::try_from(code)?;
    if mode.is_legacy() && !profile.is_compatibility() || mode.has_adjacency() && !profile.at_least(3, 2) {
        return Err(GlError::InvalidEnum("this version or profile has no such primitive"));
    }
    Ok(mode)
}

/// The size, type and conversion of an array, if the version and profile have them.
fn array_form(
    profile: Profile,
    size: GLint,
    code: GLenum,
    conversion: Conversion,
) -> GlResult<(GLint, ArrayType, Conversion)> {
    let kind = ArrayType::try_from(code)?;
    let is_offered = match kind {
        ArrayType::Fixed => profile.require_enum(code).is_ok(),
        ArrayType::I32 | ArrayType::U32 | ArrayType::F64 => !profile.is_es(),
        ArrayType::F16 => profile.at_least(3, 0),
        _ => !kind.is_packed() || profile.at_least(3, 3),
    };
    if !is_offered {
        Err(GlError::InvalidEnum("this version or profile has no such type of array"))
    } else if size == GL_BGRA as GLint && !profile.at_least(3, 2) {
        Err(GlError::InvalidValue("this version has no arrays of size GL_BGRA"))
    } else {
        Ok((size, kind, conversion))
    }
}
