//! Making, compiling, linking and using shaders and programs.

use crate::api::gl::memory;
use crate::api::gl::text::{self, Destination};
use crate::api::handles::store;
use crate::context::Context;
use crate::context::program::{ProgramCommand, ProgramObject, ShaderObject, stage_of};
use crate::registry::*;
use crate::state::{GlError, GlResult};
use glsl::Stage;
use std::ffi::c_void;

pub fn glCreateShader(cx: &mut Context, kind: GLenum) -> GlResult<GLuint> {
    cx.require_outside_primitive()?;
    cx.profile.require_enum(kind)?;
    cx.create_shader(stage_of(kind)?)
}

pub fn glCreateProgram(cx: &mut Context) -> GlResult<GLuint> {
    cx.require_outside_primitive()?;
    cx.create_program()
}

/// Declares the commands that shaders and programs both have.
macro_rules! object_commands {
    ($($type:ty: $delete:ident $is:ident $get_log:ident $get:ident => $parameter:ident;)+) => {$(
        pub fn $delete(cx: &mut Context, name: GLuint) -> GlResult {
            if name == 0 {
                return cx.require_outside_primitive();
            }
            cx.named::<$type>(name).and_then(|_| cx.delete_shader_or_program(name))
        }

        pub fn $is(cx: &mut Context, name: GLuint) -> GlResult<GLboolean> {
            cx.require_outside_primitive()?;
            Ok(cx.named::<$type>(name).is_ok().into())
        }

        pub unsafe fn $get_log(
            cx: &mut Context,
            name: GLuint,
            room: GLsizei,
            length: *mut GLsizei,
            log: *mut GLchar,
        ) -> GlResult {
            // SAFETY: the program's promise.
            unsafe { Destination::new(room, length, log) }?.write(cx.named::<$type>(name)?.log());
            Ok(())
        }

        pub unsafe fn $get(cx: &mut Context, object: GLuint, name: GLenum, value: *mut GLint) -> GlResult {
            let answer = cx.$parameter(&*cx.named(object)?, name)?;
            // SAFETY: the program's promise.
            unsafe { memory::write(value, [answer]) }
        }
    )+};
}

object_commands! {
    ShaderObject: glDeleteShader glIsShader glGetShaderInfoLog glGetShaderiv => shader_parameter;
    ProgramObject: glDeleteProgram glIsProgram glGetProgramInfoLog glGetProgramiv => program_parameter;
}

pub unsafe fn glShaderSource(
    cx: &mut Context,
    shader: GLuint,
    count: GLsizei,
    strings: *const *const GLchar,
    lengths: *const GLint,
) -> GlResult {
    let (shader, count) = (cx.named::<ShaderObject>(shader)?, memory::count(count)?);
    // SAFETY: the program's promise.
    unsafe {
        let lengths = memory::read_each(lengths, if lengths.is_null() { 0 } else { count })?;
        let pieces = memory::read_each(strings, count)?.zip(lengths.chain(std::iter::repeat(-1)));
        shader.set_source(pieces.map(|(string, length)| text::read(string, length)))
    }
}

pub unsafe fn glGetShaderSource(
    cx: &mut Context,
    shader: GLuint,
    room: GLsizei,
    length: *mut GLsizei,
    source: *mut GLchar,
) -> GlResult {
    // SAFETY: the program's promise.
    unsafe { Destination::new(room, length, source) }?.write(&*cx.named::<ShaderObject>(shader)?.source());
    Ok(())
}

pub fn glCompileShader(cx: &mut Context, shader: GLuint) -> GlResult {
    cx.compile_shader(&*cx.named(shader)?)
}

pub fn glAttachShader(cx: &mut Context, program: GLuint, shader: GLuint) -> GlResult {
    cx.attach_shader(&*cx.named(program)?, &cx.named(shader)?)
}

pub fn glDetachShader(cx: &mut Context, program: GLuint, shader: GLuint) -> GlResult {
    cx.named::<ProgramObject>(program)?.detach(&cx.named(shader)?)
}

pub unsafe fn glGetAttachedShaders(
    cx: &mut Context,
    program: GLuint,
    room: GLsizei,
    count: *mut GLsizei,
    shaders: *mut GLuint,
) -> GlResult {
    let mut names = cx.named::<ProgramObject>(program)?.attached_names();
    names.truncate(memory::count(room)?);
    // SAFETY: the program's promise.
    unsafe { memory::write(shaders, names.iter().copied()).map(|()| _ = store(count, names.len() as GLsizei)) }
}

pub fn glLinkProgram(cx: &mut Context, program: GLuint) -> GlResult {
    cx.link_program(&cx.named(program)?)
}

pub fn glValidateProgram(cx: &mut Context, program: GLuint) -> GlResult {
    cx.named::<ProgramObject>(program).map(|program| program.validate())
}

pub fn glUseProgram(cx: &mut Context, program: GLuint) -> GlResult {
    cx.submit(ProgramCommand::Use(program))
}

/// Only a hint, and the compiler keeps nothing between shaders.
pub fn glReleaseShaderCompiler(cx: &mut Context) -> GlResult {
    cx.require_outside_primitive()
}

pub fn glShaderBinary(
    cx: &mut Context,
    count: GLsizei,
    _shaders: *const GLuint,
    _format: GLenum,
    _binary: *const c_void,
    length: GLsizei,
) -> GlResult {
    cx.require_outside_primitive()?;
    memory::count(count.min(length))?;
    Err(GlError::InvalidEnum("there are no binary formats"))
}

/// Every precision is 32 bits (OpenGL ES 2.0 §6.1.8).
pub unsafe fn glGetShaderPrecisionFormat(
    cx: &mut Context,
    stage: GLenum,
    kind: GLenum,
    range: *mut GLint,
    precision: *mut GLint,
) -> GlResult {
    cx.require_outside_primitive()?;
    let (exponents, bits) = match (stage_of(stage)?, kind) {
        (Stage::Vertex | Stage::Fragment, GL_LOW_FLOAT..=GL_HIGH_FLOAT) => ([127, 127], 23),
        (Stage::Vertex | Stage::Fragment, GL_LOW_INT..=GL_HIGH_INT) => ([31, 30], 0),
        _ => return Err(GlError::InvalidEnum("not a vertex or fragment shader and a precision")),
    };
    // SAFETY: the program's promise.
    unsafe { memory::write(range, exponents).and_then(|()| memory::write(precision, [bits])) }
}
