//! The size and parameters of points.

use super::given::{Given, given_forms};
use crate::context::fixed::RasterCommand;
use crate::context::{Command, Context};
use crate::registry::*;
use crate::state::number::Component;
use crate::state::{GlError, GlResult};

#[inline]
pub fn glPointSize(cx: &mut Context, size: GLfloat) -> GlResult {
    // By its bits, since this runs in the program's floating-point mode.
    if (1..=f32::INFINITY.to_bits()).contains(&size.to_bits()) {
        cx.point_size(size)
    } else {
        cx.submit(Command::Fail(GlError::InvalidValue("size must be above 0")))
    }
}

given_forms!(point(name): glPointParameterf glPointParameterfv GLfloat, glPointParameteri glPointParameteriv GLint);

fn point(name: GLenum, given: Given<impl Component>) -> GlResult<RasterCommand> {
    match name {
        GL_POINT_SIZE_MIN => given.number().map(RasterCommand::PointMinSize),
        GL_POINT_SIZE_MAX => given.number().map(RasterCommand::PointMaxSize),
        GL_POINT_FADE_THRESHOLD_SIZE => given.number().map(RasterCommand::PointFadeThreshold),
        GL_POINT_DISTANCE_ATTENUATION => given.numbers().map(RasterCommand::PointAttenuation),
        GL_POINT_SPRITE_COORD_ORIGIN => given.code().map(RasterCommand::SpriteOrigin),
        _ => Err(GlError::InvalidEnum("not a parameter of points")),
    }
}
