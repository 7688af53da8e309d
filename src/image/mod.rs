//! Pixels at rest: surfaces, framebuffers, texture images and the formats of a program's memory.

mod base_format;
mod bits;
mod blocks;
mod channel_block;
mod client;
mod client_color;
mod compression;
mod conveyance;
mod element;
mod format;
#[cfg(test)]
pub mod format_tests;
mod framebuffer;
mod internal_format;
mod layout;
mod pack;
mod reader;
pub mod resample;
pub mod small_float;
pub mod srgb;
mod stored;
mod surface;
#[cfg(test)]
mod tests;
mod texture;
mod transfer;
mod unpack;
pub mod word;
mod writer;

pub use base_format::{BaseFormat, Channel};
pub use bits::BitImage;
pub use blocks::Blocks;
pub use channel_block::{BLOCK, ChannelBlock};
pub use client::{Addressing, PixelSink, PixelSource};
pub use compression::{BLOCK_SIDE, COMPRESSED_FORMATS, Compression};
pub use element::Element;
pub use format::{Encoding, Field, Format, Numbers, PLANES};
pub use framebuffer::{ColorBuffer, Framebuffer};
pub use internal_format::InternalFormat;
pub use layout::{Content, PixelFormat, PixelLayout};
pub use pack::Conversion;
pub use reader::{RUN, Reader, mean_of_four};
pub use stored::StoredImage;
pub use surface::{Rows, Surface};
pub use texture::{BoundTexture, BufferTexels, CompleteTexture, TextureImage};
pub use transfer::Transfer;
pub use writer::Writer;
