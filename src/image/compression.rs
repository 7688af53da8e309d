//! Images in blocks of 4 x 4 texels (`GL_EXT_texture_compression_s3tc`, OpenGL 3.3 appendix C).

use crate::registry::*;
use crate::state::{GlError, GlResult};

pub const BLOCK_SIDE: usize = 4;

/// What `GL_COMPRESSED_TEXTURE_FORMATS` lists: the formats that suit any picture (§3.9.3).
pub const COMPRESSED_FORMATS: [GLenum; 3] =
    [GL_COMPRESSED_RGB_S3TC_DXT1_EXT, GL_COMPRESSED_RGBA_S3TC_DXT3_EXT, GL_COMPRESSED_RGBA_S3TC_DXT5_EXT];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Compression {
    Dxt1,
    Dxt3,
    Dxt5,
    Rgtc1,
    Rgtc2,
}

impl Compression {
    pub fn block_bytes(self) -> usize {
        if matches!(self, Self::Dxt1 | Self::Rgtc1) { 8 } else { 16 }
    }

    /// Of the blocks that cover an image of this size.
    pub fn image_bytes(self, [width, height, layers]: [usize; 3]) -> usize {
        let blocks = width.div_ceil(BLOCK_SIDE).saturating_mul(height.div_ceil(BLOCK_SIDE));
        blocks.saturating_mul(layers).saturating_mul(self.block_bytes())
    }

    /// A part that is replaced must be whole blocks, but where it reaches the image's edge.
    pub fn check_part(corner: [usize; 3], size: [usize; 3], image_size: [usize; 3]) -> GlResult {
        let is_whole = |axis: usize| {
            corner[axis].is_multiple_of(BLOCK_SIDE)
                && (size[axis].is_multiple_of(BLOCK_SIDE) || corner[axis] + size[axis] == image_size[axis])
        };
        if is_whole(0) && is_whole(1) { Ok(()) } else { Err(GlError::InvalidOperation("the part cuts through blocks")) }
    }
}
