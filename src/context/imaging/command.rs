//! The commands on pixels, textures and framebuffers that a display list can hold.

use crate::context::Context;
use crate::registry::GLenum;
use crate::state::GlResult;

#[derive(Clone, Debug)]
pub enum ImagingCommand {
    DrawBuffer(GLenum),
    ReadBuffer(GLenum),
}

impl Context {
    pub(in crate::context) fn execute_imaging(&mut self, command: &ImagingCommand) -> GlResult {
        use ImagingCommand::*;
        match command {
            DrawBuffer(buffer) => self.set_draw_buffer(*buffer),
            ReadBuffer(buffer) => self.set_read_buffer(*buffer),
        }
    }

    pub(in crate::context) fn clear_accumulation(&mut self) -> GlResult {
        Ok(())
    }
}
