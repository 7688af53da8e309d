//! Clearing, and the clear values.

use crate::api::gl::memory;
use crate::context::fixed::OperationCommand;
use crate::context::{Command, Context};
use crate::pipeline::Clear;
use crate::registry::*;
use crate::state::number::clamp_unit;
use crate::state::operations::draw_buffer_number;
use crate::state::{GlError, GlResult};

const NOT_OF_THIS_TYPE: GlError = GlError::InvalidEnum("not a buffer that is cleared to this type");

pub fn glClear(cx: &mut Context, mask: GLbitfield) -> GlResult {
    cx.submit(Command::Clear(mask))
}

pub unsafe fn glClearBufferfv(cx: &mut Context, buffer: GLenum, index: GLint, values: *const GLfloat) -> GlResult {
    // SAFETY: the program's promise.
    cx.submit_with(|| unsafe {
        match buffer {
            GL_COLOR => clear_color(index, values.cast()),
            GL_DEPTH => clear_depth_stencil(index, Some(memory::read::<_, 1>(values)?[0]), None),
            _ => Err(NOT_OF_THIS_TYPE),
        }
    })
}

pub unsafe fn glClearBufferiv(cx: &mut Context, buffer: GLenum, index: GLint, values: *const GLint) -> GlResult {
    // SAFETY: the program's promise.
    cx.submit_with(|| unsafe {
        match buffer {
            GL_COLOR => clear_color(index, values.cast()),
            GL_STENCIL => clear_depth_stencil(index, None, Some(memory::read::<_, 1>(values)?[0])),
            _ => Err(NOT_OF_THIS_TYPE),
        }
    })
}

pub unsafe fn glClearBufferuiv(cx: &mut Context, buffer: GLenum, index: GLint, values: *const GLuint) -> GlResult {
    // SAFETY: the program's promise.
    cx.submit_with(|| if buffer == GL_COLOR { unsafe { clear_color(index, values) } } else { Err(NOT_OF_THIS_TYPE) })
}

pub fn glClearBufferfi(cx: &mut Context, buffer: GLenum, index: GLint, depth: GLfloat, stencil: GLint) -> GlResult {
    cx.submit_with(|| match buffer {
        GL_DEPTH_STENCIL => clear_depth_stencil(index, Some(depth), Some(stencil)),
        _ => Err(NOT_OF_THIS_TYPE),
    })
}

unsafe fn clear_color(index: GLint, bits: *const u32) -> GlResult<Command> {
    let draw_buffer = Some(draw_buffer_number(index)? as u8);
    // SAFETY: the program's promise.
    let color = Some(unsafe { memory::read(bits) }?);
    Ok(Command::ClearTo(Box::new(Clear { color, draw_buffer, ..Clear::default() })))
}

fn clear_depth_stencil(index: GLint, depth: Option<GLfloat>, stencil: Option<GLint>) -> GlResult<Command> {
    if index != 0 {
        return Err(GlError::InvalidValue("there is only one depth and one stencil buffer"));
    }
    let (depth, stencil) = (depth.map(clamp_unit), stencil.map(|index| index as u8));
    Ok(Command::ClearTo(Box::new(Clear { depth, stencil, ..Clear::default() })))
}

pub fn glClearColor(cx: &mut Context, red: GLfloat, green: GLfloat, blue: GLfloat, alpha: GLfloat) -> GlResult {
    cx.submit(OperationCommand::ClearColor([red, green, blue, alpha]))
}

pub fn glClearColorIiEXT(cx: &mut Context, red: GLint, green: GLint, blue: GLint, alpha: GLint) -> GlResult {
    glClearColorIuiEXT(cx, red as GLuint, green as GLuint, blue as GLuint, alpha as GLuint)
}

pub fn glClearColorIuiEXT(cx: &mut Context, red: GLuint, green: GLuint, blue: GLuint, alpha: GLuint) -> GlResult {
    cx.submit(OperationCommand::ClearColor([red, green, blue, alpha].map(f32::from_bits)))
}

pub fn glClearIndex(cx: &mut Context, index: GLfloat) -> GlResult {
    cx.submit(OperationCommand::ClearIndex(index))
}

pub fn glClearDepth(cx: &mut Context, depth: GLdouble) -> GlResult {
    cx.submit(OperationCommand::ClearDepth(depth))
}

pub fn glClearDepthf(cx: &mut Context, depth: GLfloat) -> GlResult {
    glClearDepth(cx, depth.into())
}

pub fn glClearStencil(cx: &mut Context, value: GLint) -> GlResult {
    cx.submit(OperationCommand::ClearStencil(value))
}

pub fn glClearAccum(cx: &mut Context, red: GLfloat, green: GLfloat, blue: GLfloat, alpha: GLfloat) -> GlResult {
    cx.submit(OperationCommand::ClearAccumulation([red, green, blue, alpha]))
}
