//! How points, lines and polygons are rasterized (OpenGL 1.5 §3.3 to §3.5).

use super::not_negative;
use crate::context::Context;
use crate::state::current::Side;
use crate::state::point::SpriteOrigin;
use crate::state::raster::{Face, PolygonMode, Winding};
use crate::state::{GlError, GlResult};

#[derive(Clone, Copy, Debug)]
pub enum RasterCommand {
    PointMinSize(f32),
    PointMaxSize(f32),
    PointFadeThreshold(f32),
    PointAttenuation([f32; 3]),
    SpriteOrigin(SpriteOrigin),
    LineWidth(f32),
    LineStipple { repeat: i32, pattern: u16 },
    CullFace(Face),
    FrontFace(Winding),
    PolygonMode(Face, PolygonMode),
    PolygonOffset { factor: f32, units: f32 },
}

impl Context {
    pub(super) fn execute_raster(&mut self, command: RasterCommand) -> GlResult {
        use RasterCommand::*;
        let point_size = |size| not_negative(size, "the size must not be negative");
        match command {
            PointMinSize(_) | PointMaxSize(_) | PointAttenuation(_) if self.profile.is_core() => {
                return Err(GlError::InvalidEnum("the core profile has no point attenuation"));
            }
            PointMinSize(size) => change!(self, point.min_size = point_size(size)?),
            PointMaxSize(size) => change!(self, point.max_size = point_size(size)?),
            PointFadeThreshold(size) => change!(self, point.fade_threshold = point_size(size)?),
            PointAttenuation(coefficients) => change!(self, point.attenuation = coefficients),
            RasterCommand::SpriteOrigin(origin) => change!(self, point.origin = origin),
            LineWidth(width) if width > 1.0 && self.profile.is_forward_compatible() => {
                return Err(GlError::InvalidValue("a forward-compatible context has no wide lines"));
            }
            LineWidth(width) if width > 0.0 => change!(self, line.width = width),
            LineWidth(_) => return Err(GlError::InvalidValue("width must be above 0")),
            LineStipple { repeat, pattern } => {
                change!(self, line.stipple_repeat = repeat.clamp(1, 256) as u32);
                change!(self, line.stipple_pattern = pattern);
            }
            CullFace(face) => change!(self, polygon.cull_face = face),
            FrontFace(winding) => change!(self, polygon.front_face = winding),
            PolygonMode(Face::Front | Face::Back, _) if self.profile.is_core() => {
                return Err(GlError::InvalidEnum("the core profile has one mode for both faces"));
            }
            PolygonMode(face, mode) => {
                for side in [Side::Front, Side::Back].into_iter().filter(|&side| face.includes(side)) {
                    change!(self, polygon.mode[side as usize] = mode);
                }
            }
            PolygonOffset { factor, units } => {
                change!(self, polygon.offset_factor = factor);
                change!(self, polygon.offset_units = units);
            }
        }
        Ok(())
    }
}
