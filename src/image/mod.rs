//! Pixels at rest: surfaces, framebuffers, texture images and the formats of a program's memory.

mod access;
mod base_format;
mod channel_block;
mod client;
mod compression;
mod element;
mod format;
mod framebuffer;
mod internal_format;
mod layout;
mod pack;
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

pub use access::{RUN, Reader, Writer, mean_of_four};
pub use base_format::{BaseFormat, Channel};
pub use client::{Addressing, PixelSink, PixelSource};
pub use compression::{COMPRESSED_FORMATS, Compression};
pub use element::Element;
pub use format::{Encoding, Field, Format, PLANES};
pub use framebuffer::{ColorBuffer, Framebuffer};
pub use internal_format::InternalFormat;
pub use layout::{Content, PixelFormat, PixelLayout};
pub use stored::StoredImage;
pub use surface::{Rows, Surface};
pub use texture::{BoundTexture, BufferTexels, CompleteTexture, TextureImage};
pub use transfer::Transfer;
