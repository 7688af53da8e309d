//! Points (OpenGL 1.5 §3.3). `docs/points.md` gives the rules.
//!
//! All of a point's fragments carry the same data. So most points get their final colours before they are binned,
//! and skip the queue. Any other is a `ShadedPoint`.

mod aliased;
mod binning;
mod columns;
mod cutouts;
mod discs;
mod multisampled;
mod rim;
mod shaded;
mod smooth;
mod sprite;
mod stamps;

pub(super) use aliased::{draw_pixels, draw_squares};
pub use binning::Points;
pub(super) use columns::Memory;
pub(super) use cutouts::draw_cutouts;
pub(super) use discs::draw_discs;
pub(super) use multisampled::draw_sampled;
pub(super) use shaded::draw_shaded;
pub use smooth::LARGEST_SMALL_RADIUS;
