//! `GL_ARB_vertex_program`, `GL_ARB_fragment_program` and `GL_EXT_gpu_program_parameters`.

use super::{memory, text};
use crate::context::Context;
use crate::context::arb_program::{ArbCommand, Bank};
use crate::registry::*;
use crate::state::current::Value;
use crate::state::number::Component;
use crate::state::{GlError, GlResult};
use std::ffi::c_void;

pub fn glBindProgramARB(cx: &mut Context, target: GLenum, name: GLuint) -> GlResult {
    cx.submit_with(|| Ok(ArbCommand::Bind(target.try_into()?, name)))
}

pub unsafe fn glProgramStringARB(
    cx: &mut Context,
    target: GLenum,
    format: GLenum,
    length: GLsizei,
    string: *const c_void,
) -> GlResult {
    cx.submit_with(|| {
        let target = target.try_into()?;
        if format != GL_PROGRAM_FORMAT_ASCII_ARB {
            return Err(GlError::InvalidEnum("not a program format"));
        }
        memory::count(length)?;
        // SAFETY: the program's promise.
        let given = unsafe { text::read(string.cast(), length) }?;
        let mut source = Vec::new();
        source.try_reserve_exact(given.len())?;
        source.extend_from_slice(given);
        Ok(ArbCommand::Load(target, source.into()))
    })
}

pub unsafe fn glGetProgramivARB(cx: &mut Context, target: GLenum, name: GLenum, value: *mut GLint) -> GlResult {
    cx.require_outside_primitive()?;
    // SAFETY: the program's promise.
    unsafe { memory::write(value, [cx.arb_program_property(target.try_into()?, name)? as GLint]) }
}

pub unsafe fn glGetProgramStringARB(cx: &mut Context, target: GLenum, name: GLenum, string: *mut c_void) -> GlResult {
    cx.require_outside_primitive()?;
    let source = cx.arb_program_source(target.try_into()?);
    if name != GL_PROGRAM_STRING_ARB {
        return Err(GlError::InvalidEnum("not GL_PROGRAM_STRING_ARB"));
    }
    // SAFETY: the program's promise.
    unsafe { memory::write(string.cast(), source.iter().copied()) }
}

/// # Safety
/// `numbers` is null or points to four for each parameter.
unsafe fn set_parameters<T: Component>(
    cx: &mut Context,
    target: GLenum,
    bank: Bank,
    first: GLuint,
    count: GLsizei,
    numbers: *const T,
) -> GlResult {
    cx.submit_with(|| {
        let (target, range) = (target.try_into()?, bank.range(first, memory::count(count)?)?);
        // SAFETY: the caller's promise.
        let values = unsafe { memory::read_each(numbers.cast::<[T; 4]>(), range.len()) }?;
        Ok(ArbCommand::Parameters(target, bank, range.start as u16, values.map(|value| value.map(T::plain)).collect()))
    })
}

fn parameter(cx: &mut Context, target: GLenum, bank: Bank, index: GLuint) -> GlResult<Value> {
    cx.require_outside_primitive()?;
    cx.arb_parameter(target.try_into()?, bank, index)
}

macro_rules! parameter_commands {
    ($($bank:ident $type:ident: $set:ident $set_vector:ident $get:ident $($set_several:ident)?;)+) => {$(
        pub fn $set(cx: &mut Context, target: GLenum, index: GLuint, x: $type, y: $type, z: $type, w: $type) -> GlResult {
            // SAFETY: these are four.
            unsafe { $set_vector(cx, target, index, [x, y, z, w].as_ptr()) }
        }

        pub unsafe fn $set_vector(cx: &mut Context, target: GLenum, index: GLuint, numbers: *const $type) -> GlResult {
            // SAFETY: the program's promise.
            unsafe { set_parameters(cx, target, Bank::$bank, index, 1, numbers) }
        }

        pub unsafe fn $get(cx: &mut Context, target: GLenum, index: GLuint, numbers: *mut $type) -> GlResult {
            // SAFETY: the program's promise.
            unsafe { memory::write(numbers, parameter(cx, target, Bank::$bank, index)?.map($type::from)) }
        }

        $(pub unsafe fn $set_several(
            cx: &mut Context,
            target: GLenum,
            first: GLuint,
            count: GLsizei,
            numbers: *const $type,
        ) -> GlResult {
            // SAFETY: the program's promise.
            unsafe { set_parameters(cx, target, Bank::$bank, first, count, numbers) }
        })?
    )+};
}

parameter_commands! {
    Environment GLfloat: glProgramEnvParameter4fARB glProgramEnvParameter4fvARB glGetProgramEnvParameterfvARB
        glProgramEnvParameters4fvEXT;
    Environment GLdouble: glProgramEnvParameter4dARB glProgramEnvParameter4dvARB glGetProgramEnvParameterdvARB;
    Local GLfloat: glProgramLocalParameter4fARB glProgramLocalParameter4fvARB glGetProgramLocalParameterfvARB
        glProgramLocalParameters4fvEXT;
    Local GLdouble: glProgramLocalParameter4dARB glProgramLocalParameter4dvARB glGetProgramLocalParameterdvARB;
}
