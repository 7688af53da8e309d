//! The table of state behind `glGet*`, `glEnable` and `glPushAttrib`.

mod answer;
mod derived;
mod limits;
mod parameters;
pub(super) mod stored;
mod strings;
mod table;

pub use answer::{Answer, Queried};
pub use strings::string;

use super::Context;
use crate::registry::*;
use crate::state::{GlError, GlResult};

const NOT_A_CAPABILITY: GlError = GlError::InvalidEnum("not a capability");

impl Context {
    /// OpenGL 1.5 §6.1.1.
    pub fn query(&mut self, name: GLenum) -> GlResult<Answer> {
        stored::read(&self.state, name)
            .or_else(|| derived::read(self, name))
            .or_else(|| limits::read(name))
            .or_else(|| self.is_enabled(name).ok().map(Answer::integer))
            .ok_or(GlError::InvalidEnum("not the name of any state"))
    }

    pub fn is_enabled(&mut self, name: GLenum) -> GlResult<bool> {
        stored::switch(&mut self.state, name).map(|on| *on).ok_or(NOT_A_CAPABILITY)
    }

    pub(super) fn set_enabled(&mut self, name: GLenum, on: bool) -> GlResult {
        if *stored::switch(&mut self.state, name).ok_or(NOT_A_CAPABILITY)? != on {
            if name == GL_COLOR_MATERIAL {
                self.settle_color_material();
            }
            *stored::switch(self.state_mut(), name).ok_or(NOT_A_CAPABILITY)? = on;
        }
        Ok(())
    }
}
