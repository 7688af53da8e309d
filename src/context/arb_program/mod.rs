//! The programs of `GL_ARB_vertex_program` and `GL_ARB_fragment_program`, and their parameters.

mod command;
mod object;
mod query;

pub use command::ArbCommand;
pub use object::{ArbProgram, ArbPrograms, ArbTarget, Bank};
