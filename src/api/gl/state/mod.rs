//! Commands that set and query plain state.

mod attributes;
mod flow;
pub(super) mod given;
mod lighting;
mod operations;
mod query;
mod raster;
mod texturing;
mod transform;

pub use {attributes::*, flow::*, lighting::*, operations::*, query::*, raster::*, texturing::*, transform::*};
