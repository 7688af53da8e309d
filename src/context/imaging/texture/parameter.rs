//! The parameters of texture and sampler objects (OpenGL 3.3 table 3.17, and table 3.22 of the compatibility profile).

use crate::context::query::Answer;
use crate::registry::*;
use crate::state::limits::ANISOTROPY;
use crate::state::number::clamp_unit;
use crate::state::operations::Comparison;
use crate::state::sampling::{CompareMode, DepthTextureMode, Filter, Sampling, Swizzle, TextureTarget, Wrap};
use crate::state::{GlError, GlResult};

#[derive(Clone, Copy, Debug)]
pub struct TextureParameters {
    pub sampling: Sampling,
    pub swizzle: [Swizzle; 4],
    pub depth_mode: DepthTextureMode,
    pub priority: f32,
    pub base_level: usize,
    pub max_level: usize,
    pub generate_mipmap: bool,
}

/// A valid value for one parameter that textures and samplers both have.
#[derive(Clone, Copy, Debug)]
pub enum SamplerSetting {
    Minify(Filter),
    Magnify(Filter),
    Wrap(u8, Wrap),
    BorderColor([u32; 4]),
    MinLod(f32),
    MaxLod(f32),
    LodBias(f32),
    Anisotropy(f32),
    CompareMode(CompareMode),
    CompareFunction(Comparison),
}

/// A valid value for one parameter of a texture.
#[derive(Clone, Copy, Debug)]
pub enum TextureSetting {
    Sampler(SamplerSetting),
    Swizzle(u8, Swizzle),
    Swizzles([Swizzle; 4]),
    DepthMode(DepthTextureMode),
    Priority(f32),
    BaseLevel(u32),
    MaxLevel(u32),
    GenerateMipmap(bool),
}

/// Says whether the value is new. Many programs set the same filters before every draw.
fn replace<T: PartialEq + Copy>(field: &mut T, value: T) -> bool {
    std::mem::replace(field, value) != value
}

fn code_of(value: f32) -> GLenum {
    value.round() as i32 as GLenum
}

impl SamplerSetting {
    /// For every parameter but the border colour.
    pub fn scalar(name: GLenum, value: f32) -> GlResult<Self> {
        let code = code_of(value);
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
            GL_TEXTURE_MAX_ANISOTROPY if value >= 1.0 => Self::Anisotropy(value.min(ANISOTROPY)),
            GL_TEXTURE_MAX_ANISOTROPY => return Err(GlError::InvalidValue("the anisotropy must be at least 1")),
            GL_TEXTURE_COMPARE_MODE => Self::CompareMode(code.try_into()?),
            GL_TEXTURE_COMPARE_FUNC => Self::CompareFunction(code.try_into()?),
            _ => return Err(GlError::InvalidEnum("not a parameter of this object that one number sets")),
        })
    }

    /// Says whether the value is new.
    pub(super) fn apply(self, sampling: &mut Sampling) -> bool {
        match self {
            Self::Minify(filter) => replace(&mut sampling.minify, filter),
            Self::Magnify(filter) => replace(&mut sampling.magnify, filter),
            Self::Wrap(axis, wrap) => replace(&mut sampling.wrap[usize::from(axis)], wrap),
            Self::BorderColor(color) => replace(&mut sampling.border_color, color),
            Self::MinLod(lod) => replace(&mut sampling.min_lod, lod),
            Self::MaxLod(lod) => replace(&mut sampling.max_lod, lod),
            Self::LodBias(bias) => replace(&mut sampling.lod_bias, bias),
            Self::Anisotropy(most) => replace(&mut sampling.anisotropy, most),
            Self::CompareMode(mode) => replace(&mut sampling.compare_mode, mode),
            Self::CompareFunction(function) => replace(&mut sampling.compare_function, function),
        }
    }
}

impl TextureSetting {
    /// For every parameter but the border colour and the whole swizzle.
    pub fn scalar(name: GLenum, value: f32) -> GlResult<Self> {
        let code = code_of(value);
        let level =
            if code as i32 >= 0 { Ok(code) } else { Err(GlError::InvalidValue("a level must not be negative")) };
        Ok(match name {
            GL_TEXTURE_SWIZZLE_R..=GL_TEXTURE_SWIZZLE_A => {
                Self::Swizzle((name - GL_TEXTURE_SWIZZLE_R) as u8, code.try_into()?)
            }
            GL_DEPTH_TEXTURE_MODE => Self::DepthMode(code.try_into()?),
            GL_TEXTURE_PRIORITY => Self::Priority(value),
            GL_TEXTURE_BASE_LEVEL => Self::BaseLevel(level?),
            GL_TEXTURE_MAX_LEVEL => Self::MaxLevel(level?),
            GL_GENERATE_MIPMAP => Self::GenerateMipmap(value != 0.0),
            _ => Self::Sampler(SamplerSetting::scalar(name, value)?),
        })
    }

    pub fn swizzles(values: [f32; 4]) -> GlResult<Self> {
        let [red, green, blue, alpha] = values.map(|value| Swizzle::try_from(code_of(value)));
        Ok(Self::Swizzles([red?, green?, blue?, alpha?]))
    }

    /// The values that only some targets take (§3.8.8).
    pub fn checked_for(self, target: TextureTarget) -> GlResult<Self> {
        let is_rectangle = target == TextureTarget::Rectangle;
        match self {
            Self::Sampler(_) if target.is_multisample() => {
                Err(GlError::InvalidEnum("a multisample texture is not filtered"))
            }
            Self::Sampler(SamplerSetting::Minify(filter)) if is_rectangle && filter.uses_mipmaps() => {
                Err(GlError::InvalidEnum("a rectangle texture has no mipmaps"))
            }
            Self::Sampler(SamplerSetting::Wrap(_, Wrap::Repeat | Wrap::MirroredRepeat)) if is_rectangle => {
                Err(GlError::InvalidEnum("a rectangle texture does not repeat"))
            }
            Self::BaseLevel(1..) if !target.has_mipmaps() => {
                Err(GlError::InvalidOperation("such a texture has only level 0"))
            }
            _ => Ok(self),
        }
    }
}

/// How a query gives the border colour.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum BorderForm {
    Floats,
    ClampedFloats,
    Bits,
}

pub fn sampler_parameter(sampling: &Sampling, name: GLenum, border: BorderForm) -> GlResult<Answer> {
    let color = sampling.border_color;
    Ok(match name {
        GL_TEXTURE_MIN_FILTER => Answer::code(sampling.minify),
        GL_TEXTURE_MAG_FILTER => Answer::code(sampling.magnify),
        GL_TEXTURE_WRAP_S => Answer::code(sampling.wrap[0]),
        GL_TEXTURE_WRAP_T => Answer::code(sampling.wrap[1]),
        GL_TEXTURE_WRAP_R => Answer::code(sampling.wrap[2]),
        GL_TEXTURE_BORDER_COLOR => match border {
            BorderForm::Floats => Answer::fraction(color.map(f32::from_bits)),
            BorderForm::ClampedFloats => Answer::fraction(color.map(f32::from_bits).map(clamp_unit)),
            BorderForm::Bits => Answer::integer(color),
        },
        GL_TEXTURE_MIN_LOD => Answer::real(sampling.min_lod),
        GL_TEXTURE_MAX_LOD => Answer::real(sampling.max_lod),
        GL_TEXTURE_LOD_BIAS => Answer::real(sampling.lod_bias),
        GL_TEXTURE_MAX_ANISOTROPY => Answer::real(sampling.anisotropy),
        GL_TEXTURE_COMPARE_MODE => Answer::code(sampling.compare_mode),
        GL_TEXTURE_COMPARE_FUNC => Answer::code(sampling.compare_function),
        _ => return Err(GlError::InvalidEnum("not a parameter of this object")),
    })
}

impl TextureParameters {
    pub(super) fn new(target: TextureTarget) -> Self {
        let mut sampling = Sampling::default();
        if target == TextureTarget::Rectangle {
            (sampling.minify, sampling.wrap) = (Filter::Linear, [Wrap::ClampToEdge; 3]);
        } else if target.is_multisample() {
            (sampling.minify, sampling.magnify) = (Filter::Nearest, Filter::Nearest);
        }
        Self {
            sampling,
            swizzle: Swizzle::IDENTITY,
            depth_mode: DepthTextureMode::Luminance,
            priority: 1.0,
            base_level: 0,
            max_level: 1000,
            generate_mipmap: false,
        }
    }

    /// Says whether the value is new.
    pub(super) fn set(&mut self, setting: TextureSetting) -> bool {
        match setting {
            TextureSetting::Sampler(setting) => setting.apply(&mut self.sampling),
            TextureSetting::Swizzle(channel, source) => replace(&mut self.swizzle[usize::from(channel)], source),
            TextureSetting::Swizzles(sources) => replace(&mut self.swizzle, sources),
            TextureSetting::DepthMode(mode) => replace(&mut self.depth_mode, mode),
            TextureSetting::Priority(priority) => replace(&mut self.priority, clamp_unit(priority)),
            TextureSetting::BaseLevel(level) => replace(&mut self.base_level, level as usize),
            TextureSetting::MaxLevel(level) => replace(&mut self.max_level, level as usize),
            TextureSetting::GenerateMipmap(generate) => replace(&mut self.generate_mipmap, generate),
        }
    }

    pub fn get(&self, name: GLenum, border: BorderForm) -> GlResult<Answer> {
        Ok(match name {
            GL_TEXTURE_SWIZZLE_R..=GL_TEXTURE_SWIZZLE_A => {
                Answer::code(self.swizzle[(name - GL_TEXTURE_SWIZZLE_R) as usize])
            }
            GL_TEXTURE_SWIZZLE_RGBA => Answer::codes(self.swizzle),
            GL_DEPTH_TEXTURE_MODE => Answer::code(self.depth_mode),
            GL_TEXTURE_PRIORITY => Answer::fraction(self.priority),
            GL_TEXTURE_BASE_LEVEL => Answer::integer(self.base_level),
            GL_TEXTURE_MAX_LEVEL => Answer::integer(self.max_level),
            GL_GENERATE_MIPMAP => Answer::integer(self.generate_mipmap),
            GL_TEXTURE_RESIDENT => Answer::integer(true),
            _ => sampler_parameter(&self.sampling, name, border)?,
        })
    }
}
