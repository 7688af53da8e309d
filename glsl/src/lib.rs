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

mod basic;
mod linked;
mod options;

pub use basic::{Basic, Numeric, SamplerType, Scalar};
pub use linked::*;
pub use options::*;

/// A compiled shader.
#[derive(Debug)]
pub struct Shader(Stage);

impl Shader {
    pub fn stage(&self) -> Stage {
        self.0
    }

    pub fn log(&self) -> &str {
        ""
    }
}

/// The error is the info log.
pub fn compile(_stage: Stage, _source: &[u8], _options: CompileOptions) -> Result<Shader, String> {
    Err("0:0(0): error: GLSL is not implemented\n".into())
}

/// The error is the info log.
pub fn link(_shaders: &[&Shader], _options: &LinkOptions) -> Result<Linked, String> {
    Err("error: GLSL is not implemented\n".into())
}
