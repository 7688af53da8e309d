//! Commands on pixels, textures and framebuffers.

mod pixels;

pub use pixels::*;
