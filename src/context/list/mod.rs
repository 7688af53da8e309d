//! Display lists (OpenGL 1.5 §5.4).

use super::{Command, Context};
use crate::registry::{GLenum, GLuint};
use crate::state::GlResult;

#[derive(Default)]
pub struct SharedLists {}

#[derive(Default)]
pub struct ListContext {
    /// `glListBase`.
    pub base: GLuint,
}

impl ListContext {
    /// `GL_LIST_INDEX`.
    pub fn index(&self) -> GLuint {
        0
    }

    /// `GL_LIST_MODE`.
    pub fn mode(&self) -> GLenum {
        0
    }

    #[inline]
    pub fn is_compiling(&self) -> bool {
        false
    }
}

impl Context {
    /// Makes a whole list at once, as `glXUseXFont` does. A list that is being compiled is not disturbed.
    pub fn define_list(&mut self, _name: GLuint, _commands: impl IntoIterator<Item = Command>) -> GlResult {
        Ok(())
    }

    pub(super) fn compile(&mut self, command: Command) -> GlResult {
        self.execute(&command)
    }
}
