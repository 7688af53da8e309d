//! The internal formats of textures and renderbuffers. Whatever is asked for, a channel has 8 bits and depth has 24.

use super::{BaseFormat, Content};
use crate::registry::*;
use crate::state::limits::{DEPTH_BITS, STENCIL_BITS};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct InternalFormat {
    /// What a query answers.
    pub code: GLenum,
    pub base: BaseFormat,
}

impl InternalFormat {
    /// OpenGL 1.5 §3.8.1. With no specific compressed format, a generic one is replaced by its base format.
    pub fn of_texture(code: GLenum) -> Option<Self> {
        let replaced = |base: BaseFormat| Some(Self { code: base.code(), base });
        match code {
            1 => Some(Self { code, base: BaseFormat::Luminance }),
            2 => Some(Self { code, base: BaseFormat::LuminanceAlpha }),
            3 => Some(Self { code, base: BaseFormat::Rgb }),
            4 => Some(Self { code, base: BaseFormat::Rgba }),
            GL_COMPRESSED_ALPHA => replaced(BaseFormat::Alpha),
            GL_COMPRESSED_LUMINANCE => replaced(BaseFormat::Luminance),
            GL_COMPRESSED_LUMINANCE_ALPHA => replaced(BaseFormat::LuminanceAlpha),
            GL_COMPRESSED_INTENSITY => replaced(BaseFormat::Intensity),
            GL_COMPRESSED_RGB => replaced(BaseFormat::Rgb),
            GL_COMPRESSED_RGBA => replaced(BaseFormat::Rgba),
            _ => Self::of_renderbuffer(code).filter(|format| format.base != BaseFormat::Stencil),
        }
    }

    /// The base and sized formats of tables 3.15 and 3.16, and those that framebuffer objects add.
    pub fn of_renderbuffer(code: GLenum) -> Option<Self> {
        let base = match code {
            GL_ALPHA4..=GL_ALPHA16 => BaseFormat::Alpha,
            GL_LUMINANCE4..=GL_LUMINANCE16 => BaseFormat::Luminance,
            GL_LUMINANCE4_ALPHA4..=GL_LUMINANCE16_ALPHA16 => BaseFormat::LuminanceAlpha,
            GL_INTENSITY4..=GL_INTENSITY16 => BaseFormat::Intensity,
            GL_R3_G3_B2 | GL_RGB4..=GL_RGB16 => BaseFormat::Rgb,
            GL_RGBA2..=GL_RGBA16 => BaseFormat::Rgba,
            GL_DEPTH_COMPONENT16..=GL_DEPTH_COMPONENT32 => BaseFormat::Depth,
            GL_DEPTH24_STENCIL8 => BaseFormat::DepthStencil,
            GL_STENCIL_INDEX1..=GL_STENCIL_INDEX16 => BaseFormat::Stencil,
            _ => BaseFormat::try_from(code).ok()?,
        };
        Some(Self { code, base })
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Channel {
    Red,
    Green,
    Blue,
    Alpha,
    Luminance,
    Intensity,
    Depth,
    Stencil,
}

impl BaseFormat {
    pub fn content(self) -> Content {
        match self {
            Self::Depth => Content::Depth,
            Self::Stencil => Content::Stencil,
            Self::DepthStencil => Content::DepthStencil,
            _ => Content::Color,
        }
    }

    pub fn is_color(self) -> bool {
        self.content() == Content::Color
    }

    pub fn has_stencil(self) -> bool {
        matches!(self, Self::DepthStencil | Self::Stencil)
    }

    pub fn bits(self, channel: Channel) -> u8 {
        let (present, bits) = match channel {
            Channel::Red | Channel::Green | Channel::Blue => (matches!(self, Self::Rgb | Self::Rgba), 8),
            Channel::Alpha => (matches!(self, Self::Alpha | Self::LuminanceAlpha | Self::Rgba), 8),
            Channel::Luminance => (matches!(self, Self::Luminance | Self::LuminanceAlpha), 8),
            Channel::Intensity => (self == Self::Intensity, 8),
            Channel::Depth => (self.is_depth(), DEPTH_BITS as u8),
            Channel::Stencil => (self.has_stencil(), STENCIL_BITS as u8),
        };
        if present { bits } else { 0 }
    }
}
