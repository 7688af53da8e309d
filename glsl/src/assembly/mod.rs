//! The second front end: `GL_ARB_vertex_program` §2.14 and `GL_ARB_fragment_program` §3.11.
//!
//! These languages have no branches, so one pass reads a program and makes its code.

mod bindings;
mod language;
mod opcodes;
mod operands;
mod registers;
mod results;
mod scanner;
mod state;
mod statements;
#[cfg(test)]
mod tests;

pub use language::{Counts, ENVIRONMENT_PARAMETERS, LOCAL_PARAMETERS, Language};
pub use scanner::Rejection;
pub use statements::{Assembled, assemble};
