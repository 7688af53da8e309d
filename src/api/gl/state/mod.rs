//! Commands that set and query plain state.

mod flow;

pub use flow::*;
