//! Names one image of a texture, and gives the sizes that it may have (OpenGL 1.5 §3.8.1).

use crate::image::TextureImage;
use crate::registry::*;
use crate::state::limits::{CUBE_MAP_SIDE, TEXTURE_3D_SIDE, TEXTURE_SIDE};
use crate::state::sampling::TextureTarget;
use crate::state::{GlError, GlResult};

const NOT_A_TARGET: GlError = GlError::InvalidEnum("not a texture target that this command takes");

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct ImageTarget {
    pub texture: TextureTarget,
    /// Of a cube map, from +x to -z. Otherwise 0.
    pub face: usize,
    pub is_proxy: bool,
}

impl ImageTarget {
    pub fn new(code: GLenum) -> GlResult<Self> {
        use TextureTarget::*;
        let (texture, face, is_proxy) = match code {
            GL_TEXTURE_1D | GL_TEXTURE_2D | GL_TEXTURE_3D => (code.try_into()?, 0, false),
            GL_TEXTURE_CUBE_MAP_POSITIVE_X..=GL_TEXTURE_CUBE_MAP_NEGATIVE_Z => {
                (CubeMap, (code - GL_TEXTURE_CUBE_MAP_POSITIVE_X) as usize, false)
            }
            GL_PROXY_TEXTURE_1D => (OneD, 0, true),
            GL_PROXY_TEXTURE_2D => (TwoD, 0, true),
            GL_PROXY_TEXTURE_3D => (ThreeD, 0, true),
            GL_PROXY_TEXTURE_CUBE_MAP => (CubeMap, 0, true),
            _ => return Err(NOT_A_TARGET),
        };
        Ok(Self { texture, face, is_proxy })
    }

    pub fn with_dimensions(self, dimensions: usize) -> GlResult<Self> {
        if self.dimensions() == dimensions { Ok(self) } else { Err(NOT_A_TARGET) }
    }

    pub fn not_proxy(self) -> GlResult<Self> {
        if self.is_proxy { Err(NOT_A_TARGET) } else { Ok(self) }
    }

    pub fn dimensions(self) -> usize {
        match self.texture {
            TextureTarget::OneD => 1,
            TextureTarget::TwoD | TextureTarget::CubeMap => 2,
            TextureTarget::ThreeD => 3,
        }
    }

    /// The first face of a texture.
    pub(super) fn of(texture: TextureTarget) -> Self {
        Self { texture, face: 0, is_proxy: false }
    }

    /// Every face of the same texture.
    pub(super) fn faces(self) -> impl Iterator<Item = Self> + Clone {
        (0..if self.texture == TextureTarget::CubeMap { 6 } else { 1 }).map(move |face| Self { face, ..self })
    }

    /// At level 0, without the border.
    pub fn largest_side(self) -> usize {
        match self.texture {
            TextureTarget::OneD | TextureTarget::TwoD => TEXTURE_SIDE,
            TextureTarget::ThreeD => TEXTURE_3D_SIDE,
            TextureTarget::CubeMap => CUBE_MAP_SIDE,
        }
    }

    pub(super) fn last_level(self) -> usize {
        self.largest_side().ilog2() as usize
    }

    pub fn level(self, level: GLint) -> GlResult<ImageLevel> {
        match usize::try_from(level) {
            Ok(number) if number <= self.last_level() => Ok(ImageLevel { target: self, number }),
            _ => Err(GlError::InvalidValue("the level is negative, or beyond that of the largest texture")),
        }
    }

    /// The border's width along each axis.
    pub fn borders(self, border: usize) -> [usize; 3] {
        [0, 1, 2].map(|axis| if axis < self.dimensions() { border } else { 0 })
    }

    /// The size of an image without its border.
    pub fn inner_size(self, image: &TextureImage) -> [usize; 3] {
        let (size, borders) = (size_of_image(image), self.borders(image.border));
        [0, 1, 2].map(|axis| size[axis] - 2 * borders[axis])
    }
}

/// With the border.
pub(super) fn size_of_image(image: &TextureImage) -> [usize; 3] {
    [image.surface.width(), image.surface.height(), image.surface.layers()]
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct ImageLevel {
    pub target: ImageTarget,
    pub number: usize,
}
