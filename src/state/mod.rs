//! Plain typed state, with the initial values of OpenGL 1.5 chapter 6.

/// Declares an enum whose variants stand for GL enum values. Any other value is `GL_INVALID_ENUM`.
#[macro_export]
macro_rules! gl_enum {
    ($(#[$meta:meta])* $name:ident, $reason:literal { $($(#[$each:meta])* $variant:ident = $code:ident),+ $(,)? }) => {
        $(#[$meta])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub enum $name { $($(#[$each])* $variant),+ }

        impl $name {
            pub fn code(self) -> $crate::registry::GLenum {
                match self { $(Self::$variant => $crate::registry::$code),+ }
            }
        }

        impl From<$name> for $crate::registry::GLenum {
            fn from(value: $name) -> Self {
                value.code()
            }
        }

        impl TryFrom<$crate::registry::GLenum> for $name {
            type Error = $crate::state::GlError;

            fn try_from(code: $crate::registry::GLenum) -> $crate::state::GlResult<Self> {
                match code {
                    $($crate::registry::$code => Ok(Self::$variant),)+
                    _ => Err($crate::state::GlError::InvalidEnum($reason)),
                }
            }
        }
    };
}

pub mod client;
pub mod current;
mod error;
pub mod evaluator;
pub mod far_view;
pub mod fog;
pub mod hint;
pub mod lighting;
pub mod limits;
pub mod matrix;
pub mod number;
pub mod operations;
pub mod pixel;
pub mod point;
pub mod raster;
pub mod sampling;
pub mod texture_unit;
pub mod transform;

use crate::registry::GLenum;
pub use error::{GlError, GlResult};

pub type Color = [f32; 4];

/// The number of an enum in a series such as `GL_LIGHT0`, `GL_LIGHT1`... Any other is `GL_INVALID_ENUM`.
#[inline]
pub fn numbered(code: GLenum, first: GLenum, count: usize, reason: &'static str) -> GlResult<u8> {
    let number = code.wrapping_sub(first);
    if (number as usize) < count { Ok(number as u8) } else { Err(GlError::InvalidEnum(reason)) }
}

/// A rectangle of window pixels, as `glViewport` and `glScissor` give it.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Rect {
    pub x: i32,
    pub y: i32,
    pub width: i32,
    pub height: i32,
}

/// The server state that is not an object.
#[derive(Clone, Debug, Default)]
pub struct State {
    pub current: current::CurrentValues,
    pub raster_position: current::RasterPosition,
    pub assembly: client::AssemblyState,
    pub transform: transform::TransformState,
    pub lighting: lighting::LightingState,
    pub fog: fog::FogState,
    pub point: point::PointState,
    pub line: raster::LineState,
    pub polygon: raster::PolygonState,
    pub multisample: raster::MultisampleState,
    /// Any image unit. `fixed_unit` is the index for what only fixed function has.
    pub active_texture_unit: usize,
    pub image_units: texture_unit::ImageUnits,
    pub texture_units: [texture_unit::TextureUnit; limits::TEXTURE_UNITS],
    pub scissor: operations::ScissorState,
    pub alpha_test: operations::AlphaTestState,
    pub stencil: operations::StencilState,
    pub depth: operations::DepthState,
    pub blend: operations::BlendState,
    pub color: operations::ColorState,
    pub pixel: pixel::PixelState,
    pub evaluator: evaluator::EvaluatorState,
    /// That of vertices, and that of fragments.
    pub arb_programs_enabled: [bool; 2],
    pub hints: hint::Hints,
}

impl State {
    /// The active unit, if it has coordinates, a matrix and an environment (OpenGL 2.1 §2.11.2).
    #[inline]
    pub fn fixed_unit(&self) -> GlResult<usize> {
        match self.active_texture_unit {
            unit @ ..limits::TEXTURE_UNITS => Ok(unit),
            _ => Err(GlError::InvalidOperation("the active texture unit is beyond GL_MAX_TEXTURE_COORDS")),
        }
    }
}
