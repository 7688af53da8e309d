//! Display lists (OpenGL 1.5 §5.4).

use super::{Command, Context};
use crate::state::GlResult;

#[derive(Default)]
pub struct SharedLists {}

#[derive(Default)]
pub struct ListContext {}

impl ListContext {
    #[inline]
    pub fn is_compiling(&self) -> bool {
        false
    }
}

impl Context {
    pub(super) fn compile(&mut self, command: Command) -> GlResult {
        self.execute(&command)
    }
}
