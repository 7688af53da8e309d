//! Commands on rectangles of a framebuffer's pixels (OpenGL 1.5 §3.6, §3.7, §4.2.4, §4.3).

mod accumulation;
mod bitmap;
mod blit;
mod draw;
mod read;

pub use accumulation::AccumulationOperation;
pub use bitmap::{Bitmap, STIPPLE_SIZE, pack_stipple, unpack_stipple};
pub use blit::Blit;
pub use draw::NO_INTEGERS;
