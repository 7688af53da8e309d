//! Per-fragment operations, write masks and clear values.

use crate::context::Context;
use crate::context::fixed::OperationCommand;
use crate::registry::*;
use crate::state::{GlResult, Rect};

pub fn glScissor(cx: &mut Context, x: GLint, y: GLint, width: GLsizei, height: GLsizei) -> GlResult {
    cx.submit(OperationCommand::Scissor(Rect { x, y, width, height }))
}

pub fn glSampleCoverage(cx: &mut Context, value: GLfloat, invert: GLboolean) -> GlResult {
    cx.submit(OperationCommand::SampleCoverage { value, invert: invert != 0 })
}

pub fn glAlphaFunc(cx: &mut Context, function: GLenum, reference: GLfloat) -> GlResult {
    cx.submit_with(|| Ok(OperationCommand::AlphaFunction(function.try_into()?, reference)))
}

pub fn glStencilFunc(cx: &mut Context, function: GLenum, reference: GLint, mask: GLuint) -> GlResult {
    cx.submit_with(|| Ok(OperationCommand::StencilFunction { function: function.try_into()?, reference, mask }))
}

pub fn glStencilOp(cx: &mut Context, on_fail: GLenum, on_depth_fail: GLenum, on_pass: GLenum) -> GlResult {
    cx.submit_with(|| {
        Ok(OperationCommand::StencilActions {
            on_fail: on_fail.try_into()?,
            on_depth_fail: on_depth_fail.try_into()?,
            on_pass: on_pass.try_into()?,
        })
    })
}

pub fn glDepthFunc(cx: &mut Context, function: GLenum) -> GlResult {
    cx.submit_with(|| function.try_into().map(OperationCommand::DepthFunction))
}

pub fn glBlendFunc(cx: &mut Context, source: GLenum, destination: GLenum) -> GlResult {
    glBlendFuncSeparate(cx, source, destination, source, destination)
}

pub fn glBlendFuncSeparate(
    cx: &mut Context,
    source_rgb: GLenum,
    destination_rgb: GLenum,
    source_alpha: GLenum,
    destination_alpha: GLenum,
) -> GlResult {
    cx.submit_with(|| {
        Ok(OperationCommand::BlendFactors {
            source: [source_rgb.try_into()?, source_alpha.try_into()?],
            destination: [destination_rgb.try_into()?, destination_alpha.try_into()?],
        })
    })
}

pub fn glBlendEquation(cx: &mut Context, equation: GLenum) -> GlResult {
    cx.submit_with(|| equation.try_into().map(OperationCommand::BlendEquation))
}

pub fn glBlendColor(cx: &mut Context, red: GLfloat, green: GLfloat, blue: GLfloat, alpha: GLfloat) -> GlResult {
    cx.submit(OperationCommand::BlendColor([red, green, blue, alpha]))
}

pub fn glLogicOp(cx: &mut Context, operation: GLenum) -> GlResult {
    cx.submit_with(|| operation.try_into().map(OperationCommand::LogicOp))
}

pub fn glColorMask(cx: &mut Context, red: GLboolean, green: GLboolean, blue: GLboolean, alpha: GLboolean) -> GlResult {
    cx.submit(OperationCommand::ColorMask([red, green, blue, alpha].map(|write| write != 0)))
}

pub fn glIndexMask(cx: &mut Context, mask: GLuint) -> GlResult {
    cx.submit(OperationCommand::IndexMask(mask))
}

pub fn glDepthMask(cx: &mut Context, write: GLboolean) -> GlResult {
    cx.submit(OperationCommand::DepthMask(write != 0))
}

pub fn glStencilMask(cx: &mut Context, mask: GLuint) -> GlResult {
    cx.submit(OperationCommand::StencilMask(mask))
}

pub fn glClearColor(cx: &mut Context, red: GLfloat, green: GLfloat, blue: GLfloat, alpha: GLfloat) -> GlResult {
    cx.submit(OperationCommand::ClearColor([red, green, blue, alpha]))
}

pub fn glClearIndex(cx: &mut Context, index: GLfloat) -> GlResult {
    cx.submit(OperationCommand::ClearIndex(index))
}

pub fn glClearDepth(cx: &mut Context, depth: GLdouble) -> GlResult {
    cx.submit(OperationCommand::ClearDepth(depth))
}

pub fn glClearStencil(cx: &mut Context, value: GLint) -> GlResult {
    cx.submit(OperationCommand::ClearStencil(value))
}

pub fn glClearAccum(cx: &mut Context, red: GLfloat, green: GLfloat, blue: GLfloat, alpha: GLfloat) -> GlResult {
    cx.submit(OperationCommand::ClearAccumulation([red, green, blue, alpha]))
}
