//! The names, places and types of a program's variables and blocks.

use crate::api::gl::memory;
use crate::api::gl::text::{self, Destination};
use crate::api::handles::store;
use crate::context::program::{LinkedProgram, ProgramObject, VariableKind};
use crate::context::{Context, require_headroom};
use crate::registry::*;
use crate::state::{GlError, GlResult};
use glsl::OutputLocation;
use std::sync::Arc;

/// No variable has a name that is not text, so such a name may as well be empty.
unsafe fn name_at<'a>(name: *const GLchar) -> GlResult<&'a str> {
    // SAFETY: the program's promise.
    unsafe { text::read(name, -1) }.map(|name| str::from_utf8(name).unwrap_or_default())
}

unsafe fn kept_name(name: *const GLchar) -> GlResult<String> {
    // SAFETY: the program's promise.
    let (name, mut kept) = (unsafe { name_at(name) }?, String::new());
    kept.try_reserve_exact(name.len())?;
    require_headroom(size_of::<String>() + name.len()).map(|()| kept + name)
}

fn active(cx: &Context, program: GLuint) -> GlResult<Arc<LinkedProgram>> {
    Ok(cx.named::<ProgramObject>(program)?.linked_or_empty())
}

pub unsafe fn glBindAttribLocation(cx: &mut Context, program: GLuint, index: GLuint, name: *const GLchar) -> GlResult {
    // SAFETY: the program's promise.
    cx.named::<ProgramObject>(program)?.bind_attribute(unsafe { kept_name(name) }?, index)
}

pub unsafe fn glBindFragDataLocation(
    cx: &mut Context,
    program: GLuint,
    color: GLuint,
    name: *const GLchar,
) -> GlResult {
    // SAFETY: the program's promise.
    unsafe { glBindFragDataLocationIndexed(cx, program, color, 0, name) }
}

pub unsafe fn glBindFragDataLocationIndexed(
    cx: &mut Context,
    program: GLuint,
    location: GLuint,
    index: GLuint,
    name: *const GLchar,
) -> GlResult {
    // SAFETY: the program's promise.
    cx.named::<ProgramObject>(program)?.bind_output(unsafe { kept_name(name) }?, OutputLocation { location, index })
}

pub unsafe fn glTransformFeedbackVaryings(
    cx: &mut Context,
    program: GLuint,
    count: GLsizei,
    varyings: *const *const GLchar,
    mode: GLenum,
) -> GlResult {
    if !matches!(mode, GL_INTERLEAVED_ATTRIBS | GL_SEPARATE_ATTRIBS) {
        return Err(GlError::InvalidEnum("not a buffer mode"));
    }
    let (count, program, mut names) = (memory::count(count)?, cx.named::<ProgramObject>(program)?, Vec::new());
    names.try_reserve_exact(count)?;
    // SAFETY: the program's promise.
    unsafe { memory::read_each(varyings, count)?.try_for_each(|name| kept_name(name).map(|name| names.push(name))) }?;
    program.set_feedback_varyings(names, mode == GL_SEPARATE_ATTRIBS)
}

/// Declares the queries that answer with all bits set for an unknown name, and after an error.
macro_rules! look_ups {
    ($($command:ident -> $type:ty: $linked:ident, $find:expr;)+) => {$(
        pub unsafe fn $command(cx: &mut Context, program: GLuint, name: *const GLchar) -> GlResult<$type> {
            let find: fn(&LinkedProgram, &str) -> Option<u32> = $find;
            // SAFETY: the program's promise.
            let found = $linked(cx, program).and_then(|program| Ok(find(&program, unsafe { name_at(name) }?)));
            Ok(cx.or_after_error(stringify!($command), found, None).unwrap_or(u32::MAX) as $type)
        }
    )+};
}

fn linked(cx: &Context, program: GLuint) -> GlResult<Arc<LinkedProgram>> {
    cx.named::<ProgramObject>(program)?.linked()
}

look_ups! {
    glGetAttribLocation -> GLint: linked, LinkedProgram::attribute_location;
    glGetUniformLocation -> GLint: linked, LinkedProgram::uniform_location;
    glGetFragDataLocation -> GLint: linked, |program, name| Some(program.output_location(name)?.location);
    glGetFragDataIndex -> GLint: linked, |program, name| Some(program.output_location(name)?.index);
    glGetUniformBlockIndex -> GLuint: active, LinkedProgram::block_index;
}

macro_rules! descriptions {
    ($($command:ident $kind:ident),+) => {$(
        pub unsafe fn $command(
            cx: &mut Context,
            program: GLuint,
            index: GLuint,
            room: GLsizei,
            length: *mut GLsizei,
            size: *mut GLint,
            type_code: *mut GLenum,
            name: *mut GLchar,
        ) -> GlResult {
            let variable = active(cx, program)?.variable(VariableKind::$kind, index as usize)?;
            // SAFETY: the program's promise.
            unsafe {
                Destination::new(room, length, name)?.write(variable.name);
                store(size, variable.size);
                store(type_code, variable.type_code);
            }
            Ok(())
        }
    )+};
}

descriptions!(glGetActiveAttrib Attribute, glGetActiveUniform Uniform, glGetTransformFeedbackVarying FeedbackVarying);

pub unsafe fn glGetActiveUniformName(
    cx: &mut Context,
    program: GLuint,
    index: GLuint,
    room: GLsizei,
    length: *mut GLsizei,
    name: *mut GLchar,
) -> GlResult {
    // SAFETY: the program's promise.
    unsafe { glGetActiveUniform(cx, program, index, room, length, std::ptr::null_mut(), std::ptr::null_mut(), name) }
}

pub unsafe fn glGetUniformIndices(
    cx: &mut Context,
    program: GLuint,
    count: GLsizei,
    names: *const *const GLchar,
    indices: *mut GLuint,
) -> GlResult {
    let program = active(cx, program)?;
    // SAFETY: the program's promise.
    unsafe {
        let index_of = |name| name_at(name).ok().and_then(|name| program.uniform_index(name)).unwrap_or(GLuint::MAX);
        memory::write(indices, memory::read_each(names, memory::count(count)?)?.map(index_of))
    }
}

pub unsafe fn glGetActiveUniformsiv(
    cx: &mut Context,
    program: GLuint,
    count: GLsizei,
    indices: *const GLuint,
    name: GLenum,
    values: *mut GLint,
) -> GlResult {
    let program = active(cx, program)?;
    // SAFETY: the program's promise.
    unsafe {
        let answers = memory::read_each(indices, memory::count(count)?)?
            .map(|index| program.uniform_parameter(index as usize, name));
        answers.clone().try_for_each(|answer| answer.map(drop))?;
        memory::write(values, answers.flatten())
    }
}

pub unsafe fn glGetActiveUniformBlockName(
    cx: &mut Context,
    program: GLuint,
    index: GLuint,
    room: GLsizei,
    length: *mut GLsizei,
    name: *mut GLchar,
) -> GlResult {
    // SAFETY: the program's promise.
    unsafe { Destination::new(room, length, name) }?.write(&active(cx, program)?.block(index as usize)?.name);
    Ok(())
}

pub unsafe fn glGetActiveUniformBlockiv(
    cx: &mut Context,
    program: GLuint,
    index: GLuint,
    name: GLenum,
    values: *mut GLint,
) -> GlResult {
    cx.profile.require_enum(name)?;
    let answer = active(cx, program)?.block_parameter(index as usize, name)?;
    // SAFETY: the program's promise.
    unsafe { memory::write(values.cast(), answer) }
}
