//! Which channels an image has, whatever their precision.

use super::Content;
use super::word::ALPHA_MASK;
use crate::gl_enum;

gl_enum!(
    /// OpenGL 3.3 table 3.15. Luminance, intensity and depth are kept in red's place.
    BaseFormat, "not a base format" {
    Alpha = GL_ALPHA,
    Luminance = GL_LUMINANCE,
    LuminanceAlpha = GL_LUMINANCE_ALPHA,
    Intensity = GL_INTENSITY,
    Red = GL_RED,
    Rg = GL_RG,
    Rgb = GL_RGB,
    Rgba = GL_RGBA,
    Depth = GL_DEPTH_COMPONENT,
    DepthStencil = GL_DEPTH_STENCIL,
    Stencil = GL_STENCIL_INDEX,
});

/// What a query may ask the size of.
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

    pub fn is_depth(self) -> bool {
        matches!(self, Self::Depth | Self::DepthStencil)
    }

    pub fn has_stencil(self) -> bool {
        matches!(self, Self::DepthStencil | Self::Stencil)
    }

    /// Whether red stands for green and blue too.
    #[inline]
    pub fn is_grey(self) -> bool {
        matches!(self, Self::Luminance | Self::LuminanceAlpha | Self::Intensity)
    }

    /// Whether the core profile removed it.
    pub fn is_deprecated(self) -> bool {
        self == Self::Alpha || self.is_grey()
    }

    /// Which of the places of red, green, blue and alpha are stored.
    pub const fn places(self) -> [bool; 4] {
        match self {
            Self::Alpha => [false, false, false, true],
            Self::Luminance | Self::Intensity | Self::Red | Self::Depth | Self::DepthStencil => {
                [true, false, false, false]
            }
            Self::LuminanceAlpha => [true, false, false, true],
            Self::Rg => [true, true, false, false],
            Self::Rgb => [true, true, true, false],
            Self::Rgba => [true; 4],
            Self::Stencil => [false; 4],
        }
    }

    /// The place of a channel, if the format has it. Stencil has none.
    pub(super) fn place_of(self, channel: Channel) -> Option<usize> {
        let (place, is_meant) = match channel {
            Channel::Red => (0, self.is_color() && !self.is_grey()),
            Channel::Green | Channel::Blue | Channel::Alpha => (channel as usize, true),
            Channel::Luminance => (0, matches!(self, Self::Luminance | Self::LuminanceAlpha)),
            Channel::Intensity => (0, self == Self::Intensity),
            Channel::Depth => (0, self.is_depth()),
            Channel::Stencil => (0, false),
        };
        (is_meant && self.places()[place]).then_some(place)
    }

    /// The colour that a word of four bytes stands for (table 3.25). Bytes outside the format are ignored.
    #[inline]
    pub fn expand(self, word: u32) -> u32 {
        let grey = (word & 0xFF) * 0x01_0101;
        match self {
            Self::Alpha => word & ALPHA_MASK,
            Self::Luminance => grey | ALPHA_MASK,
            Self::LuminanceAlpha => grey | word & ALPHA_MASK,
            Self::Intensity => grey | word << 24,
            Self::Red => word & 0xFF | ALPHA_MASK,
            Self::Rg => word & 0xFFFF | ALPHA_MASK,
            Self::Rgb => word | ALPHA_MASK,
            Self::Rgba | Self::Depth | Self::DepthStencil | Self::Stencil => word,
        }
    }
}
