//! Texture images as sampling sees them.

use super::Surface;
use super::word::ALPHA_MASK;
use crate::gl_enum;
use crate::registry::GLenum;
use crate::state::sampling::{Sampling, TextureTarget};

gl_enum!(
    /// OpenGL 1.5 table 3.15. Luminance and intensity are kept in the red byte.
    BaseFormat, "not a base format" {
    Alpha = GL_ALPHA,
    Luminance = GL_LUMINANCE,
    LuminanceAlpha = GL_LUMINANCE_ALPHA,
    Intensity = GL_INTENSITY,
    Rgb = GL_RGB,
    Rgba = GL_RGBA,
    Depth = GL_DEPTH_COMPONENT,
    DepthStencil = GL_DEPTH_STENCIL,
    Stencil = GL_STENCIL_INDEX,
});

impl BaseFormat {
    pub fn is_depth(self) -> bool {
        matches!(self, Self::Depth | Self::DepthStencil)
    }

    /// The colour that a stored word stands for (table 3.21). Bytes outside the format are ignored.
    #[inline]
    pub fn expand(self, word: u32) -> u32 {
        let grey = (word & 0xFF) * 0x01_0101;
        match self {
            Self::Alpha => word & ALPHA_MASK,
            Self::Luminance => grey | ALPHA_MASK,
            Self::LuminanceAlpha => grey | word & ALPHA_MASK,
            Self::Intensity => grey | word << 24,
            Self::Rgb => word | ALPHA_MASK,
            Self::Rgba | Self::Depth | Self::DepthStencil | Self::Stencil => word,
        }
    }
}

#[derive(Clone, Debug)]
pub struct TextureImage {
    /// With the border, in those dimensions that the target has. A 3D image's slices are its layers.
    pub surface: Surface,
    /// 0 or 1.
    pub border: usize,
    pub format: BaseFormat,
    pub internal_format: GLenum,
}

/// A texture that may be sampled (§3.8.10): no image is empty, and all agree in format and border.
#[derive(Clone, Debug)]
pub struct CompleteTexture {
    pub target: TextureTarget,
    pub sampling: Sampling,
    /// The levels in use, from the base level on. A cube map has six images for each, from +x to -z.
    pub images: Vec<TextureImage>,
}
