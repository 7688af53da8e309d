//! A texture unit's enables, coordinate generation (OpenGL 1.5 §2.11.4) and environment (§3.8.13).

use super::limits::{IMAGE_UNITS, TEXTURE_UNITS};
use super::sampling::TextureTarget;
use super::{Color, GlError, GlResult, numbered};
use crate::registry::*;

gl_enum!(Coordinate, "not a texture coordinate" { S = GL_S, T = GL_T, R = GL_R, Q = GL_Q });

gl_enum!(TexGenMode, "not a generation mode" {
    ObjectLinear = GL_OBJECT_LINEAR,
    EyeLinear = GL_EYE_LINEAR,
    SphereMap = GL_SPHERE_MAP,
    ReflectionMap = GL_REFLECTION_MAP,
    NormalMap = GL_NORMAL_MAP,
});

gl_enum!(EnvironmentMode, "not a texture function" {
    Replace = GL_REPLACE,
    Modulate = GL_MODULATE,
    Decal = GL_DECAL,
    Blend = GL_BLEND,
    Add = GL_ADD,
    Combine = GL_COMBINE,
});

gl_enum!(CombineFunction, "not a combine function" {
    Replace = GL_REPLACE,
    Modulate = GL_MODULATE,
    Add = GL_ADD,
    AddSigned = GL_ADD_SIGNED,
    Interpolate = GL_INTERPOLATE,
    Subtract = GL_SUBTRACT,
    Dot3Rgb = GL_DOT3_RGB,
    Dot3Rgba = GL_DOT3_RGBA,
});

gl_enum!(Operand, "not a combine operand" {
    Color = GL_SRC_COLOR,
    OneMinusColor = GL_ONE_MINUS_SRC_COLOR,
    Alpha = GL_SRC_ALPHA,
    OneMinusAlpha = GL_ONE_MINUS_SRC_ALPHA,
});

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum CombineSource {
    Texture,
    /// The crossbar: `GL_TEXTURE0` plus this.
    Unit(u8),
    Constant,
    PrimaryColor,
    Previous,
}

impl From<CombineSource> for GLenum {
    fn from(source: CombineSource) -> Self {
        match source {
            CombineSource::Texture => GL_TEXTURE,
            CombineSource::Unit(unit) => GL_TEXTURE0 + GLenum::from(unit),
            CombineSource::Constant => GL_CONSTANT,
            CombineSource::PrimaryColor => GL_PRIMARY_COLOR,
            CombineSource::Previous => GL_PREVIOUS,
        }
    }
}

impl TryFrom<GLenum> for CombineSource {
    type Error = GlError;

    fn try_from(code: GLenum) -> GlResult<Self> {
        Ok(match code {
            GL_TEXTURE => Self::Texture,
            GL_CONSTANT => Self::Constant,
            GL_PRIMARY_COLOR => Self::PrimaryColor,
            GL_PREVIOUS => Self::Previous,
            _ => Self::Unit(numbered(code, GL_TEXTURE0, TEXTURE_UNITS, "not a combine source")?),
        })
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Combiner {
    pub function: CombineFunction,
    pub sources: [CombineSource; 3],
    pub operands: [Operand; 3],
    /// 1, 2 or 4.
    pub scale: f32,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Environment {
    pub mode: EnvironmentMode,
    pub color: Color,
    pub rgb: Combiner,
    pub alpha: Combiner,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct TexGen {
    pub enabled: bool,
    pub mode: TexGenMode,
    pub object_plane: [f32; 4],
    /// In eye coordinates.
    pub eye_plane: [f32; 4],
}

#[derive(Clone, Copy, Debug)]
pub struct TextureUnit {
    /// Indexed by `TextureTarget`.
    pub enabled: [bool; TextureTarget::SWITCHES],
    /// For s, t, r and q.
    pub generation: [TexGen; 4],
    pub environment: Environment,
}

/// What shaders see of the units too.
#[derive(Clone, Copy, Debug)]
pub struct ImageUnits {
    pub lod_biases: [f32; IMAGE_UNITS],
    pub seamless_cube_maps: bool,
}

impl Default for ImageUnits {
    fn default() -> Self {
        Self { lod_biases: [0.0; IMAGE_UNITS], seamless_cube_maps: false }
    }
}

impl Default for TextureUnit {
    fn default() -> Self {
        let combiner = |operand| Combiner {
            function: CombineFunction::Modulate,
            sources: [CombineSource::Texture, CombineSource::Previous, CombineSource::Constant],
            operands: [operand, operand, Operand::Alpha],
            scale: 1.0,
        };
        let generation =
            |plane| TexGen { enabled: false, mode: TexGenMode::EyeLinear, object_plane: plane, eye_plane: plane };
        Self {
            enabled: [false; TextureTarget::SWITCHES],
            generation: [[1.0, 0.0, 0.0, 0.0], [0.0, 1.0, 0.0, 0.0], [0.0; 4], [0.0; 4]].map(generation),
            environment: Environment {
                mode: EnvironmentMode::Modulate,
                color: [0.0; 4],
                rgb: combiner(Operand::Color),
                alpha: combiner(Operand::Alpha),
            },
        }
    }
}
