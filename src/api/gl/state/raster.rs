//! How points, lines and polygons are rasterized.

use super::given::{Given, given_forms};
use crate::context::Context;
use crate::context::fixed::RasterCommand;
use crate::registry::*;
use crate::state::number::Component;
use crate::state::{GlError, GlResult};

given_forms!(point(name): glPointParameterf glPointParameterfv GLfloat, glPointParameteri glPointParameteriv GLint);

fn point(name: GLenum, given: Given<impl Component>) -> GlResult<RasterCommand> {
    match name {
        GL_POINT_SIZE_MIN => given.number().map(RasterCommand::PointMinSize),
        GL_POINT_SIZE_MAX => given.number().map(RasterCommand::PointMaxSize),
        GL_POINT_FADE_THRESHOLD_SIZE => given.number().map(RasterCommand::PointFadeThreshold),
        GL_POINT_DISTANCE_ATTENUATION => given.numbers().map(RasterCommand::PointAttenuation),
        _ => Err(GlError::InvalidEnum("not a parameter of points")),
    }
}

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
