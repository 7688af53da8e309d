//! Shader text to a checked, linked program in a scalar intermediate form. It knows nothing of contexts or vectors.
#![forbid(unsafe_code)]

pub mod assembly;
pub mod diagnostics;
pub mod ir;
pub mod limits;
pub mod preprocess;
mod source;
pub mod state;
pub mod token;
pub mod vectors;

pub use source::{SOURCE_BYTES, before_nul};
pub use state::StateVector;
