//! The commands of `GL_ARB_shader_objects` that take a shader or a program alike. Its others are mere aliases.

pub use super::objects::glGetAttachedShaders as glGetAttachedObjectsARB;

use super::objects::*;
use crate::api::gl::memory;
use crate::context::Context;
use crate::context::program::ShaderObject;
use crate::registry::*;
use crate::state::{GlError, GlResult};

fn is_shader(cx: &Context, handle: GLhandleARB) -> bool {
    cx.named::<ShaderObject>(handle).is_ok()
}

pub fn glDeleteObjectARB(cx: &mut Context, handle: GLhandleARB) -> GlResult {
    if is_shader(cx, handle) { glDeleteShader(cx, handle) } else { glDeleteProgram(cx, handle) }
}

pub fn glGetHandleARB(cx: &mut Context, name: GLenum) -> GlResult<GLhandleARB> {
    cx.require_outside_primitive()?;
    match name {
        GL_PROGRAM_OBJECT_ARB => Ok(cx.programs.current_name()),
        _ => Err(GlError::InvalidEnum("the name must be GL_PROGRAM_OBJECT_ARB")),
    }
}

pub unsafe fn glGetInfoLogARB(
    cx: &mut Context,
    handle: GLhandleARB,
    room: GLsizei,
    length: *mut GLsizei,
    log: *mut GLchar,
) -> GlResult {
    let get_log = if is_shader(cx, handle) { glGetShaderInfoLog } else { glGetProgramInfoLog };
    // SAFETY: the program's promise.
    unsafe { get_log(cx, handle, room, length, log) }
}

fn object_parameter(cx: &Context, handle: GLhandleARB, name: GLenum) -> GlResult<GLint> {
    match (cx.named::<ShaderObject>(handle), name) {
        (Ok(_), GL_OBJECT_TYPE_ARB) => Ok(GL_SHADER_OBJECT_ARB as GLint),
        (Ok(shader), _) => cx.shader_parameter(&shader, name),
        (Err(_), _) => cx.named(handle).and_then(|program| match name {
            GL_OBJECT_TYPE_ARB => Ok(GL_PROGRAM_OBJECT_ARB as GLint),
            _ => cx.program_parameter(&program, name),
        }),
    }
}

pub unsafe fn glGetObjectParameterivARB(
    cx: &mut Context,
    handle: GLhandleARB,
    name: GLenum,
    value: *mut GLint,
) -> GlResult {
    // SAFETY: the program's promise.
    unsafe { memory::write(value, [object_parameter(cx, handle, name)?]) }
}

pub unsafe fn glGetObjectParameterfvARB(
    cx: &mut Context,
    handle: GLhandleARB,
    name: GLenum,
    value: *mut GLfloat,
) -> GlResult {
    // SAFETY: the program's promise.
    unsafe { memory::write(value, [object_parameter(cx, handle, name)? as GLfloat]) }
}
