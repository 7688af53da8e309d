//! Commands that set plain state, and the attribute stacks.

use super::Context;
use crate::state::GlResult;

#[derive(Clone, Debug)]
pub enum StateCommand {}

#[derive(Default)]
pub struct AttributeStacks {}

impl Context {
    pub(super) fn execute_state(&mut self, command: &StateCommand) -> GlResult {
        match *command {}
    }
}
