//! Runs a shader's intermediate form over batches of lanes. Each instruction is one short vector loop.
//!
//! An `Executable` is made at link time. For a draw it becomes a `Prepared`, in which all that depends on uniforms
//! alone is done and the branches on it are gone. A `Machine` then runs that variant's `Tape`.

mod allocation;
mod batch;
mod executable;
mod fusion;
mod kernels;
mod machine;
mod step;
mod tape;
#[cfg(test)]
mod tests;
mod translation;
mod wide;

pub use batch::{Batch, Constants, Register, Textures};
pub use executable::{Executable, Prepared, Variant};
pub use machine::Machine;
pub use step::MOST_RESULTS;
pub use tape::Tape;
