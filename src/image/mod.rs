//! Pixels at rest: surfaces, framebuffers, texture images and the formats of a program's memory.

mod framebuffer;
mod surface;
mod texture;
pub mod word;

pub use framebuffer::{ColorBuffer, Framebuffer};
pub use surface::{Rows, Surface};
pub use texture::{BaseFormat, CompleteTexture, TextureImage};
