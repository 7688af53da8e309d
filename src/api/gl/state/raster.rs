//! How lines and polygons are rasterized.

use crate::context::Context;
use crate::context::fixed::RasterCommand;
use crate::registry::*;
use crate::state::GlResult;

pub fn glLineWidth(cx: &mut Context, width: GLfloat) -> GlResult {
    cx.submit(RasterCommand::LineWidth(width))
}

pub fn glLineStipple(cx: &mut Context, repeat: GLint, pattern: GLushort) -> GlResult {
    cx.submit(RasterCommand::LineStipple { repeat, pattern })
}

pub fn glCullFace(cx: &mut Context, face: GLenum) -> GlResult {
    cx.submit_with(|| face.try_into().map(RasterCommand::CullFace))
}

pub fn glFrontFace(cx: &mut Context, winding: GLenum) -> GlResult {
    cx.submit_with(|| winding.try_into().map(RasterCommand::FrontFace))
}

pub fn glPolygonMode(cx: &mut Context, face: GLenum, mode: GLenum) -> GlResult {
    cx.submit_with(|| Ok(RasterCommand::PolygonMode(face.try_into()?, mode.try_into()?)))
}

pub fn glPolygonOffset(cx: &mut Context, factor: GLfloat, units: GLfloat) -> GlResult {
    cx.submit(RasterCommand::PolygonOffset { factor, units })
}
