//! Commands that set and query plain state.

mod attributes;
mod clear;
mod counters;
mod debug;
mod flow;
pub(super) mod given;
mod lighting;
mod operations;
mod points;
mod query;
mod raster;
mod stencil;
mod sync;
mod texturing;
mod transform;

pub use {
    attributes::*, debug::*, flow::*, lighting::*, operations::*, points::*, query::*, raster::*, texturing::*,
    transform::*,
};
pub use {clear::*, counters::*, stencil::*, sync::*};
