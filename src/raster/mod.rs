//! Primitives to fragments. A `Chunk` sorts primitives into bands of rows, and then draws one band at a time.

mod bin;
mod bitmap;
mod chunk;
mod clear;
mod convex;
mod drawing;
mod footprint;
mod groups;
mod line;
mod occluders;
mod outline;
pub mod point;
mod records;
mod rectangle;
mod rows;
mod setup;
mod small;
mod specks;
mod styles;
pub mod triangle;
mod workspace;

pub use chunk::{Banding, Chunk};
pub use clear::{Clear, Fill};
pub use drawing::draw_band;
pub use footprint::Footprint;
pub use line::Lines;
pub use records::{Line, PixelKind, PixelRectangle, Pixels, Triangle};
pub use setup::{PolygonOffset, RasterSetup};
pub use workspace::Workspace;

use crate::state::limits::SUBPIXEL_BITS;

/// Window coordinates of lines and polygons are whole numbers of these parts of a pixel.
pub const SUBPIXELS: i32 = 1 << SUBPIXEL_BITS;

/// Lines and polygons must lie within these window coordinates, so that their edge functions cannot overflow.
pub const GUARD_BAND: [f32; 2] = [-8000.0, 24000.0];

pub type Position = [i32; 2];

/// How far from a pixel's centre its samples lie at most, in subpixels.
#[inline(always)]
fn sample_spread(multisampling: bool) -> i32 {
    if multisampling { SUBPIXELS * 3 / 8 } else { 0 }
}
