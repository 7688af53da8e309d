//! The pixels of a texture level or a renderbuffer, with their format.

use super::{InternalFormat, Surface};

#[derive(Clone, Debug)]
pub struct StoredImage {
    /// A compressed image's texels are decoded here once, so that sampling knows no blocks.
    pub surface: Surface,
    pub format: InternalFormat,
    /// A compressed image's blocks, for a program to read back. Each row holds the bytes of a row of blocks.
    pub blocks: Option<Surface>,
}

impl StoredImage {
    /// Its width, height and layers.
    pub fn size(&self) -> [usize; 3] {
        [self.surface.width(), self.surface.height(), self.surface.layers()]
    }
}
