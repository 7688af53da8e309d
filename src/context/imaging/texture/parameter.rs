//! The parameters of a texture object (OpenGL 1.5 table 3.19).

use crate::context::query::Answer;
use crate::registry::*;
use crate::state::number::clamp_unit;
use crate::state::operations::Comparison;
use crate::state::sampling::{CompareMode, DepthTextureMode, Filter, Sampling, Wrap};
use crate::state::{Color, GlError, GlResult};

#[derive(Clone, Copy, Debug)]
pub struct TextureParameters {
    pub sampling: Sampling,
    pub priority: f32,
    pub base_level: usize,
    pub max_level: usize,
    pub generate_mipmap: bool,
}

impl Default for TextureParameters {
    fn default() -> Self {
        Self { sampling: Sampling::default(), priority: 1.0, base_level: 0, max_level: 1000, generate_mipmap: false }
    }
}

/// A valid value for one parameter.
#[derive(Clone, Copy, Debug)]
pub enum TextureSetting {
    Minify(Filter),
    Magnify(Filter),
    Wrap(u8, Wrap),
    BorderColor(Color),
    MinLod(f32),
    MaxLod(f32),
    LodBias(f32),
    DepthMode(DepthTextureMode),
    CompareMode(CompareMode),
    CompareFunction(Comparison),
    Priority(f32),
    BaseLevel(u32),
    MaxLevel(u32),
    GenerateMipmap(bool),
}

impl TextureSetting {
    /// For every parameter but the border colour.
    pub fn scalar(name: GLenum, value: f32) -> GlResult<Self> {
        let code = value.round() as i32 as GLenum;
        let level =
            if code as i32 >= 0 { Ok(code) } else { Err(GlError::InvalidValue("a level must not be negative")) };
        Ok(match name {
            GL_TEXTURE_MIN_FILTER => Self::Minify(code.try_into()?),
            GL_TEXTURE_MAG_FILTER => match Filter::try_from(code)? {
                filter if filter.uses_mipmaps() => return Err(GlError::InvalidEnum("magnification uses no mipmaps")),
                filter => Self::Magnify(filter),
            },
            GL_TEXTURE_WRAP_S => Self::Wrap(0, code.try_into()?),
            GL_TEXTURE_WRAP_T => Self::Wrap(1, code.try_into()?),
            GL_TEXTURE_WRAP_R => Self::Wrap(2, code.try_into()?),
            GL_TEXTURE_MIN_LOD => Self::MinLod(value),
            GL_TEXTURE_MAX_LOD => Self::MaxLod(value),
            GL_TEXTURE_LOD_BIAS => Self::LodBias(value),
            GL_DEPTH_TEXTURE_MODE => Self::DepthMode(code.try_into()?),
            GL_TEXTURE_COMPARE_MODE => Self::CompareMode(code.try_into()?),
            GL_TEXTURE_COMPARE_FUNC => Self::CompareFunction(code.try_into()?),
            GL_TEXTURE_PRIORITY => Self::Priority(value),
            GL_TEXTURE_BASE_LEVEL => Self::BaseLevel(level?),
            GL_TEXTURE_MAX_LEVEL => Self::MaxLevel(level?),
            GL_GENERATE_MIPMAP => Self::GenerateMipmap(value != 0.0),
            _ => return Err(GlError::InvalidEnum("not a texture parameter that one number sets")),
        })
    }
}

impl TextureParameters {
    /// Says whether the value is new. Many programs set the same filters before every draw.
    pub(super) fn set(&mut self, setting: TextureSetting) -> bool {
        fn replace<T: PartialEq + Copy>(field: &mut T, value: T) -> bool {
            std::mem::replace(field, value) != value
        }
        let sampling = &mut self.sampling;
        match setting {
            TextureSetting::Minify(filter) => replace(&mut sampling.minify, filter),
            TextureSetting::Magnify(filter) => replace(&mut sampling.magnify, filter),
            TextureSetting::Wrap(axis, wrap) => replace(&mut sampling.wrap[usize::from(axis)], wrap),
            TextureSetting::BorderColor(color) => replace(&mut sampling.border_color, color.map(clamp_unit)),
            TextureSetting::MinLod(lod) => replace(&mut sampling.min_lod, lod),
            TextureSetting::MaxLod(lod) => replace(&mut sampling.max_lod, lod),
            TextureSetting::LodBias(bias) => replace(&mut sampling.lod_bias, bias),
            TextureSetting::DepthMode(mode) => replace(&mut sampling.depth_mode, mode),
            TextureSetting::CompareMode(mode) => replace(&mut sampling.compare_mode, mode),
            TextureSetting::CompareFunction(function) => replace(&mut sampling.compare_function, function),
            TextureSetting::Priority(priority) => replace(&mut self.priority, clamp_unit(priority)),
            TextureSetting::BaseLevel(level) => replace(&mut self.base_level, level as usize),
            TextureSetting::MaxLevel(level) => replace(&mut self.max_level, level as usize),
            TextureSetting::GenerateMipmap(generate) => replace(&mut self.generate_mipmap, generate),
        }
    }

    pub fn get(&self, name: GLenum) -> GlResult<Answer> {
        let sampling = &self.sampling;
        Ok(match name {
            GL_TEXTURE_MIN_FILTER => Answer::code(sampling.minify),
            GL_TEXTURE_MAG_FILTER => Answer::code(sampling.magnify),
            GL_TEXTURE_WRAP_S => Answer::code(sampling.wrap[0]),
            GL_TEXTURE_WRAP_T => Answer::code(sampling.wrap[1]),
            GL_TEXTURE_WRAP_R => Answer::code(sampling.wrap[2]),
            GL_TEXTURE_BORDER_COLOR => Answer::fraction(sampling.border_color),
            GL_TEXTURE_MIN_LOD => Answer::real(sampling.min_lod),
            GL_TEXTURE_MAX_LOD => Answer::real(sampling.max_lod),
            GL_TEXTURE_LOD_BIAS => Answer::real(sampling.lod_bias),
            GL_DEPTH_TEXTURE_MODE => Answer::code(sampling.depth_mode),
            GL_TEXTURE_COMPARE_MODE => Answer::code(sampling.compare_mode),
            GL_TEXTURE_COMPARE_FUNC => Answer::code(sampling.compare_function),
            GL_TEXTURE_PRIORITY => Answer::fraction(self.priority),
            GL_TEXTURE_BASE_LEVEL => Answer::integer(self.base_level),
            GL_TEXTURE_MAX_LEVEL => Answer::integer(self.max_level),
            GL_GENERATE_MIPMAP => Answer::integer(self.generate_mipmap),
            GL_TEXTURE_RESIDENT => Answer::integer(true),
            _ => return Err(GlError::InvalidEnum("not a texture parameter")),
        })
    }
}
