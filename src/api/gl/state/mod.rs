//! Commands that set and query plain state.

mod attributes;
mod debug;
mod flow;
pub(super) mod given;
mod lighting;
mod operations;
mod points;
mod query;
mod raster;
mod texturing;
mod transform;

pub use {
    attributes::*, debug::*, flow::*, lighting::*, operations::*, points::*, query::*, raster::*, texturing::*,
    transform::*,
};
