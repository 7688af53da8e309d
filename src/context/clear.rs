//! Clearing the buffers (OpenGL 3.3 §4.2.3).

use super::Context;
use crate::pipeline::Clear;
use crate::registry::*;
use crate::state::{GlError, GlResult};

impl Context {
    /// With the clear values of the state.
    pub(super) fn clear(&mut self, mask: GLbitfield) -> GlResult {
        let accumulation = if self.profile.is_compatibility() { GL_ACCUM_BUFFER_BIT } else { 0 };
        if mask & !(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT | accumulation) != 0 {
            return Err(GlError::InvalidValue("the mask has a bit that names no buffer"));
        }
        let (has, state) = (|bit| mask & bit != 0, &self.state);
        self.clear_to(Clear {
            color: has(GL_COLOR_BUFFER_BIT).then_some(state.color.clear_value.map(f32::to_bits)),
            draw_buffer: None,
            depth: has(GL_DEPTH_BUFFER_BIT).then_some(state.depth.clear_value as f32),
            stencil: has(GL_STENCIL_BUFFER_BIT).then_some(state.stencil.clear_value as u8),
        })?;
        if has(GL_ACCUM_BUFFER_BIT) && self.clears_take_effect() { self.clear_accumulation() } else { Ok(()) }
    }

    pub(super) fn clear_to(&mut self, clear: Clear) -> GlResult {
        if clear.color.is_some() && !self.state.scissor.enabled {
            self.doubt_drawable_size();
        }
        self.pipeline_for_writing()?;
        if self.clears_take_effect() {
            self.pipeline.clear(clear, &self.state);
        }
        Ok(())
    }

    fn clears_take_effect(&self) -> bool {
        self.vertices.is_rendering() && !self.state.assembly.discard && !self.queries.discards_drawing()
    }
}
