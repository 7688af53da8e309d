//! Shader text to a checked, linked program in a scalar intermediate form. It knows nothing of contexts or vectors.
//!
//! GLSL goes through `preprocess`, then `parse`, which drives `check`, to the form in `checked`. `link` joins shaders,
//! and has `lower` turn each stage into the form in `ir`.
#![forbid(unsafe_code)]

pub mod assembly;
mod basic;
mod built_in;
mod check;
mod checked;
pub mod diagnostics;
mod fault;
pub mod ir;
mod language;
pub mod limits;
mod link;
mod linked;
mod lower;
mod memory;
mod options;
mod parse;
pub mod preprocess;
mod source;
pub mod state;
pub mod token;
pub mod vectors;

pub use basic::{Basic, Numeric, SamplerType, Scalar};
pub use checked::Shader;
pub use diagnostics::Refusal;
pub use linked::*;
pub use memory::ran_out_of_memory;
pub use options::*;
pub use source::{SOURCE_BYTES, before_nul};
pub use state::StateVector;

use diagnostics::Diagnostics;
use language::{Language, offered_extensions};
use preprocess::{Offer, preprocess};

pub fn compile(stage: Stage, source: &[u8], options: CompileOptions) -> Result<Shader, Refusal> {
    let (es, compatibility) = (options.api == Api::Es, options.api == Api::Compatibility);
    let extensions = &|version| offered_extensions(version, compatibility);
    let mut log = Diagnostics::default();
    let text =
        preprocess(source, &Offer { es, compatibility, highest_version: options.max_version, extensions }, &mut log);
    if log.has_errors() {
        return Err(log.into_refusal(source));
    }
    let shader = parse::parse(&text, Language::new(text.version, stage, &text.enabled), &mut log);
    if log.has_errors() { Err(log.into_refusal(source)) } else { Ok(Shader { log: log.into_log(), ..shader }) }
}

/// The error is the info log.
pub fn link(shaders: &[&Shader], options: &LinkOptions) -> Result<Linked, String> {
    link::link(shaders, options).map_err(|cause| format!("error: {cause}\n"))
}
