//! The commands that a display list can hold. All others are plain methods of the context.

use super::Context;
use super::arb_program::ArbCommand;
use super::counters::QueryCommand;
use super::fixed::StateCommand;
use super::imaging::ImagingCommand;
use super::program::ProgramCommand;
use super::vertex::VertexCommand;
use crate::pipeline::Clear;
use crate::registry::GLbitfield;
use crate::state::{GlError, GlResult};

/// Keep each variant small, and box or share what is large: lists hold millions.
#[derive(Clone, Debug)]
pub enum Command {
    Vertex(VertexCommand),
    State(StateCommand),
    Imaging(ImagingCommand),
    Program(ProgramCommand),
    Query(QueryCommand),
    Arb(ArbCommand),
    Clear(GLbitfield),
    ClearTo(Box<Clear>),
    /// A call with a bad argument. In a list, its error comes when the list runs (OpenGL 1.5 §5.4).
    Fail(GlError),
}

macro_rules! command_from {
    ($($variant:ident($type:ty)),+) => {$(
        impl From<$type> for Command {
            #[inline]
            fn from(command: $type) -> Self {
                Self::$variant(command)
            }
        }
    )+};
}

command_from!(
    Arb(ArbCommand),
    Vertex(VertexCommand),
    State(StateCommand),
    Imaging(ImagingCommand),
    Program(ProgramCommand),
    Query(QueryCommand)
);

impl Context {
    /// Runs a command, or compiles it into the open display list, or both.
    #[inline]
    pub fn submit(&mut self, command: impl Into<Command>) -> GlResult {
        let command = command.into();
        if self.lists.is_compiling() { self.compile(command) } else { self.execute(&command) }
    }

    /// `submit` for a command whose arguments may not parse.
    #[inline]
    pub fn submit_with<C: Into<Command>>(&mut self, parse: impl FnOnce() -> GlResult<C>) -> GlResult {
        self.submit(parse().map_or_else(Command::Fail, Into::into))
    }

    pub fn execute(&mut self, command: &Command) -> GlResult {
        match command {
            // Many of these are allowed between glBegin and glEnd, so each checks for itself.
            Command::Vertex(command) => self.execute_vertex(command),
            Command::Fail(error) => Err(*error),
            Command::State(command) => self.require_outside_primitive().and_then(|()| self.execute_state(command)),
            Command::Imaging(command) => self.require_outside_primitive().and_then(|()| self.execute_imaging(command)),
            Command::Program(command) => self.require_outside_primitive().and_then(|()| self.execute_program(command)),
            Command::Query(command) => self.require_outside_primitive().and_then(|()| self.execute_query(*command)),
            Command::Arb(command) => self.require_outside_primitive().and_then(|()| self.execute_arb(command)),
            Command::Clear(mask) => self.require_outside_primitive().and_then(|()| self.clear(*mask)),
            Command::ClearTo(clear) => self.require_outside_primitive().and_then(|()| self.clear_to(**clear)),
        }
    }
}
