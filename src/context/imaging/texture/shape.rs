//! The format and size that a program asks of a texture image (OpenGL 1.5 §3.8.1).

use super::ImageLevel;
use super::target::size_of_image;
use crate::image::{BaseFormat, Format, InternalFormat, PixelFormat, TextureImage};
use crate::registry::GLint;
use crate::state::sampling::TextureTarget;
use crate::state::{GlError, GlResult};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct ImageShape {
    pub level: ImageLevel,
    pub format: InternalFormat,
    /// With the border. Axes that the target lacks have 1.
    pub size: [usize; 3],
    pub border: usize,
}

impl ImageShape {
    /// Makes the checks that are errors for proxies too. `check_size` makes the others.
    pub fn new(level: ImageLevel, format: InternalFormat, size: [usize; 3], border: GLint) -> GlResult<Self> {
        if !(0..=1).contains(&border) {
            return Err(GlError::InvalidValue("the border must be 0 or 1"));
        }
        // OpenGL 1.5 refuses depth for cube maps too, but later versions allow it and programs do not check.
        if format.base().is_depth() && level.target.texture == TextureTarget::ThreeD {
            return Err(GlError::InvalidOperation("a three-dimensional texture cannot hold depth"));
        }
        Ok(Self { level, format, size, border: border as usize })
    }

    pub(super) fn of(level: ImageLevel, image: &TextureImage) -> Self {
        let format =
            InternalFormat { code: image.internal_format, stored: Format::bytes(image.format), compression: None };
        Self { level, format, size: size_of_image(image), border: image.border }
    }

    pub fn check_size(&self) -> GlResult {
        let target = self.level.target;
        for (side, border) in self.size.into_iter().zip(target.borders(self.border)) {
            let inner =
                side.checked_sub(2 * border).ok_or(GlError::InvalidValue("a side has no room for its border"))?;
            if inner > target.largest_side() >> self.level.number {
                return Err(GlError::InvalidValue("a side is above the largest for this target and level"));
            }
        }
        if target.texture == TextureTarget::CubeMap && self.size[0] != self.size[1] {
            return Err(GlError::InvalidValue("the faces of a cube map must be square"));
        }
        Ok(())
    }
}

/// Whether pixels of this format may go to, or come from, such an image.
pub fn check_pixel_format(format: PixelFormat, image: BaseFormat) -> GlResult {
    if matches!(format, PixelFormat::Depth | PixelFormat::DepthStencil) != image.is_depth() {
        return Err(GlError::InvalidOperation("the format and the texture must both be of depth, or neither"));
    }
    if format == PixelFormat::Stencil { Err(GlError::InvalidEnum("textures take no stencil indices")) } else { Ok(()) }
}
