//! Pixels at rest: surfaces, framebuffers, texture images and the formats of a program's memory.

mod access;
mod channel_block;
mod client;
mod element;
mod framebuffer;
mod internal_format;
mod layout;
mod pack;
pub mod resample;
mod surface;
#[cfg(test)]
mod tests;
mod texture;
mod transfer;
mod unpack;
pub mod word;

pub use access::{RUN, Reader, Writer, mean_of_four};
pub use client::{Addressing, PixelSink, PixelSource};
pub use element::Element;
pub use framebuffer::{ColorBuffer, Framebuffer};
pub use internal_format::{Channel, InternalFormat};
pub use layout::{Content, PixelFormat, PixelLayout};
pub use surface::{Rows, Surface};
pub use texture::{BaseFormat, CompleteTexture, TextureImage};
pub use transfer::Transfer;
