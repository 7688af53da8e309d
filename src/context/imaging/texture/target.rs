//! Names one image of a texture, and gives the sizes that it may have (OpenGL 3.3 §3.8.3).

use crate::context::Profile;
use crate::registry::*;
use crate::state::limits::{CUBE_MAP_SIDE, TEXTURE_LAYERS, TEXTURE_SIDE};
use crate::state::sampling::TextureTarget;
use crate::state::{GlError, GlResult};

pub const NOT_A_TARGET: GlError = GlError::InvalidEnum("not a texture target that this command takes");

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
        let proxy = |texture| Ok(Self { is_proxy: true, ..Self::of(texture) });
        match code {
            GL_TEXTURE_CUBE_MAP_POSITIVE_X..=GL_TEXTURE_CUBE_MAP_NEGATIVE_Z => {
                Ok(Self { face: (code - GL_TEXTURE_CUBE_MAP_POSITIVE_X) as usize, ..Self::of(CubeMap) })
            }
            GL_PROXY_TEXTURE_1D => proxy(OneD),
            GL_PROXY_TEXTURE_2D => proxy(TwoD),
            GL_PROXY_TEXTURE_RECTANGLE => proxy(Rectangle),
            GL_PROXY_TEXTURE_3D => proxy(ThreeD),
            GL_PROXY_TEXTURE_CUBE_MAP => proxy(CubeMap),
            GL_PROXY_TEXTURE_1D_ARRAY => proxy(OneDArray),
            GL_PROXY_TEXTURE_2D_ARRAY => proxy(TwoDArray),
            GL_PROXY_TEXTURE_2D_MULTISAMPLE => proxy(Multisample),
            GL_PROXY_TEXTURE_2D_MULTISAMPLE_ARRAY => proxy(MultisampleArray),
            GL_TEXTURE_CUBE_MAP => Err(NOT_A_TARGET),
            _ => code.try_into().map(Self::of).or(Err(NOT_A_TARGET)),
        }
    }

    /// The first face of a texture.
    pub fn of(texture: TextureTarget) -> Self {
        Self { texture, face: 0, is_proxy: false }
    }

    pub fn with_dimensions(self, dimensions: usize) -> GlResult<Self> {
        if self.dimensions() == dimensions { Ok(self) } else { Err(NOT_A_TARGET) }
    }

    pub fn not_proxy(self) -> GlResult<Self> {
        if self.is_proxy { Err(NOT_A_TARGET) } else { Ok(self) }
    }

    /// Refuses the targets whose texels no pixel transfer reaches.
    pub fn transferable(self) -> GlResult<Self> {
        if self.texture == TextureTarget::Buffer || self.texture.is_multisample() {
            Err(NOT_A_TARGET)
        } else {
            Ok(self)
        }
    }

    /// How many sizes the commands on its images take.
    pub fn dimensions(self) -> usize {
        self.texture.spatial_axes() + usize::from(self.texture.is_array())
    }

    /// Every face of the same texture.
    pub(super) fn faces(self) -> impl Iterator<Item = Self> + Clone {
        (0..self.texture.faces()).map(move |face| Self { face, ..self })
    }

    /// At level 0, without the border.
    pub fn largest_side(self, profile: Profile) -> usize {
        match self.texture {
            TextureTarget::ThreeD => profile.texture_3d_side(),
            TextureTarget::CubeMap => CUBE_MAP_SIDE,
            _ => TEXTURE_SIDE,
        }
    }

    /// The most slices, array layers or faces that a level can have.
    pub fn most_layers(self, profile: Profile) -> usize {
        match self.texture {
            TextureTarget::ThreeD => profile.texture_3d_side(),
            array if array.is_array() => TEXTURE_LAYERS,
            other => other.faces(),
        }
    }

    pub fn level(self, level: GLint, profile: Profile) -> GlResult<ImageLevel> {
        let last = if self.texture.has_mipmaps() { self.largest_side(profile).ilog2() as usize } else { 0 };
        match usize::try_from(level) {
            Ok(number) if number <= last => Ok(ImageLevel { target: self, number }),
            _ => Err(GlError::InvalidValue("the level is negative, or beyond that of the largest such texture")),
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct ImageLevel {
    pub target: ImageTarget,
    pub number: usize,
}
