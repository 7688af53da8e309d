//! Fragments to pixels: texturing, fog, coverage, tests, blending.
//!
//! Fragments travel in blocks of 4 x 2 pixels, the bottom row in lanes 0 to 3. Colours are RGBA words between stages.

mod band;
mod bindings;
mod blocks;
mod direct;
mod direct_points;
mod expansion;
mod finishing;
mod fog;
mod interpolation;
pub mod lookup;
mod operations;
mod output;
mod pass;
mod patches;
mod place;
mod probe;
mod programmable;
mod queue;
mod ready;
mod shading;
mod slots;
mod spans;
mod stages;
mod store;
mod strips;
pub mod texture;
mod turns;
pub mod varyings;

pub use band::{Band, Plane};
pub use bindings::{Bindings, BoundShader, Shaders};
pub use blocks::{Carried, Style};
pub use direct::DirectWriter;
pub use finishing::{Finisher, Kept, PointData};
pub use interpolation::{Planes, flat_color, to_depth, weigh_colors};
pub use operations::{Operations, PointPath};
pub use output::{BlendKind, PointWriter};
pub use pass::Pass;
pub use patches::{Areas, Consumer, MOST_OWNERS, Owned, Patch, Patches};
pub use place::{Area, Bounds, Place, clamp_each};
pub use probe::DepthProbe;
pub use programmable::{FragmentShader, ListedPoints, Sprites};
pub use queue::{Fragments, MOST_RESERVED, Queue};
pub use ready::{ReadyShader, ReadyShaders, ShaderMemory};
pub use spans::Span;
pub use store::VertexStore;
pub use strips::{StripWriter, Strips};
pub use texture::{SPRITE_ROWS, SpriteShader};
pub use turns::{MOST_TURNS, Turn, TurnWriter, Turns, places_of};

use crate::simd::Lanes;
use crate::state::limits::SAMPLES;

pub const BLOCK_WIDTH: i32 = 4;
pub const BLOCK_HEIGHT: i32 = 2;

/// Each lane's column and row in a block.
pub const COLUMNS: Lanes<i32> = [0, 1, 2, 3, 0, 1, 2, 3];
pub const ROWS: Lanes<i32> = [0, 0, 0, 0, 1, 1, 1, 1];

/// The usual rotated grid, from the pixel's centre.
pub const SAMPLE_OFFSETS: [[f32; 2]; SAMPLES] = [[-0.125, -0.375], [0.375, -0.125], [-0.375, 0.125], [0.125, 0.375]];

/// A sample mask has a byte of lanes for each sample. Multiplying by this gives lanes to every sample.
pub const EVERY_SAMPLE: u32 = 0x0101_0101;

/// The lanes in which any sample is covered.
#[inline(always)]
fn covered_lanes(mask: u32) -> u32 {
    let halves = mask | mask >> 16;
    (halves | halves >> 8) & 0xFF
}
