//! Per-fragment operations and write masks.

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

pub fn glSampleMaski(cx: &mut Context, word: GLuint, mask: GLbitfield) -> GlResult {
    cx.submit(OperationCommand::SampleMask { word, mask })
}

pub fn glClampColor(cx: &mut Context, target: GLenum, clamp: GLenum) -> GlResult {
    cx.submit_with(|| Ok(OperationCommand::ClampColor(target.try_into()?, clamp.try_into()?)))
}

pub fn glAlphaFunc(cx: &mut Context, function: GLenum, reference: GLfloat) -> GlResult {
    cx.submit_with(|| Ok(OperationCommand::AlphaFunction(function.try_into()?, reference)))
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
    glBlendEquationSeparate(cx, equation, equation)
}

pub fn glBlendEquationSeparate(cx: &mut Context, rgb: GLenum, alpha: GLenum) -> GlResult {
    cx.submit_with(|| Ok(OperationCommand::BlendEquations([rgb.try_into()?, alpha.try_into()?])))
}

pub fn glBlendColor(cx: &mut Context, red: GLfloat, green: GLfloat, blue: GLfloat, alpha: GLfloat) -> GlResult {
    cx.submit(OperationCommand::BlendColor([red, green, blue, alpha]))
}

pub fn glLogicOp(cx: &mut Context, operation: GLenum) -> GlResult {
    cx.submit_with(|| operation.try_into().map(OperationCommand::LogicOp))
}

pub fn glColorMask(cx: &mut Context, red: GLboolean, green: GLboolean, blue: GLboolean, alpha: GLboolean) -> GlResult {
    cx.submit(OperationCommand::ColorMask(None, [red, green, blue, alpha].map(|write| write != 0)))
}

pub fn glColorMaski(
    cx: &mut Context,
    index: GLuint,
    red: GLboolean,
    green: GLboolean,
    blue: GLboolean,
    alpha: GLboolean,
) -> GlResult {
    cx.submit(OperationCommand::ColorMask(Some(index), [red, green, blue, alpha].map(|write| write != 0)))
}

pub fn glIndexMask(cx: &mut Context, mask: GLuint) -> GlResult {
    cx.submit(OperationCommand::IndexMask(mask))
}

pub fn glDepthMask(cx: &mut Context, write: GLboolean) -> GlResult {
    cx.submit(OperationCommand::DepthMask(write != 0))
}
