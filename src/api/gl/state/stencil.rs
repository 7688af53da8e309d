//! The stencil test.

use crate::context::Context;
use crate::context::fixed::{StencilCommand, StencilSetting};
use crate::registry::*;
use crate::state::GlResult;
use crate::state::operations::Comparison;

fn set(cx: &mut Context, face: Option<GLenum>, setting: GlResult<StencilSetting>) -> GlResult {
    cx.submit_with(|| Ok(StencilCommand::Set(face.map(TryInto::try_into).transpose()?, setting?)))
}

fn function(code: GLenum, reference: GLint, mask: GLuint) -> GlResult<StencilSetting> {
    Ok(StencilSetting::Function { function: code.try_into()?, reference, mask })
}

fn actions(on_fail: GLenum, on_depth_fail: GLenum, on_pass: GLenum) -> GlResult<StencilSetting> {
    Ok(StencilSetting::Actions([on_fail.try_into()?, on_depth_fail.try_into()?, on_pass.try_into()?]))
}

pub fn glStencilFunc(cx: &mut Context, code: GLenum, reference: GLint, mask: GLuint) -> GlResult {
    set(cx, None, function(code, reference, mask))
}

pub fn glStencilFuncSeparate(cx: &mut Context, face: GLenum, code: GLenum, reference: GLint, mask: GLuint) -> GlResult {
    set(cx, Some(face), function(code, reference, mask))
}

pub fn glStencilFuncSeparateATI(
    cx: &mut Context,
    front: GLenum,
    back: GLenum,
    reference: GLint,
    mask: GLuint,
) -> GlResult {
    // An error must leave both faces as they were.
    set(cx, Some(GL_FRONT), Comparison::try_from(back).and(function(front, reference, mask)))?;
    set(cx, Some(GL_BACK), Comparison::try_from(front).and(function(back, reference, mask)))
}

pub fn glStencilOp(cx: &mut Context, on_fail: GLenum, on_depth_fail: GLenum, on_pass: GLenum) -> GlResult {
    set(cx, None, actions(on_fail, on_depth_fail, on_pass))
}

pub fn glStencilOpSeparate(
    cx: &mut Context,
    face: GLenum,
    on_fail: GLenum,
    on_depth_fail: GLenum,
    on_pass: GLenum,
) -> GlResult {
    set(cx, Some(face), actions(on_fail, on_depth_fail, on_pass))
}

pub fn glStencilMask(cx: &mut Context, mask: GLuint) -> GlResult {
    set(cx, None, Ok(StencilSetting::WriteMask(mask)))
}

pub fn glStencilMaskSeparate(cx: &mut Context, face: GLenum, mask: GLuint) -> GlResult {
    set(cx, Some(face), Ok(StencilSetting::WriteMask(mask)))
}

pub fn glActiveStencilFaceEXT(cx: &mut Context, face: GLenum) -> GlResult {
    cx.submit_with(|| face.try_into().map(StencilCommand::ActiveFace))
}
