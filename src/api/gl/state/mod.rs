//! Commands that set and query plain state.

mod flow;
mod given;
mod lighting;
mod operations;
mod query;
mod raster;
mod texturing;
mod transform;

pub use {flow::*, lighting::*, operations::*, query::*, raster::*, texturing::*, transform::*};
