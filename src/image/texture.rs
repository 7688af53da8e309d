//! Texture images as sampling sees them.

use super::{BaseFormat, Surface};
use crate::registry::GLenum;
use crate::state::sampling::{Sampling, TextureTarget};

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
