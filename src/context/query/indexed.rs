//! The state that has an index beside its name (OpenGL 3.3 §6.1.1).

use super::Answer;
use crate::context::Context;
use crate::fragment::SAMPLE_OFFSETS;
use crate::registry::*;
use crate::state::operations::draw_buffer_number;
use crate::state::{GlError, GlResult};

const NOT_INDEXED: GlError = GlError::InvalidEnum("not the name of any indexed state");

impl Context {
    pub fn query_at(&mut self, name: GLenum, index: GLuint) -> GlResult<Answer> {
        if let Some(answer) = self.indexed_buffer_state(name, index) {
            return self.profile.require_enum(name).and(answer);
        }
        self.profile.require_enum(name)?;
        match name {
            GL_COLOR_WRITEMASK => Ok(Answer::integer(self.state.color.write_mask[draw_buffer_number(index)?])),
            GL_SAMPLE_MASK_VALUE if index == 0 => Ok(Answer::integer(self.state.multisample.mask_value)),
            GL_SAMPLE_MASK_VALUE => Err(GlError::InvalidValue("the sample mask has one word")),
            _ => self.is_enabled_at(name, index).map(Answer::integer),
        }
    }

    pub fn is_enabled_at(&self, name: GLenum, index: GLuint) -> GlResult<bool> {
        if name != GL_BLEND {
            return Err(NOT_INDEXED);
        }
        Ok(self.state.blend.enabled[draw_buffer_number(index)?])
    }

    /// Without an index, it sets them all.
    pub(in crate::context) fn set_enabled_at(&mut self, name: GLenum, index: Option<GLuint>, on: bool) -> GlResult {
        if name != GL_BLEND {
            return Err(NOT_INDEXED);
        }
        let mut enabled = self.state.blend.enabled;
        match index {
            Some(index) => enabled[draw_buffer_number(index)?] = on,
            None => enabled.fill(on),
        }
        if enabled != self.state.blend.enabled {
            self.set_field(|state| Some(&mut state.blend.enabled), enabled);
        }
        Ok(())
    }

    /// §3.3.1.
    pub fn sample_position(&self, name: GLenum, index: GLuint) -> GlResult<Answer> {
        if name != GL_SAMPLE_POSITION {
            return Err(GlError::InvalidEnum("the name must be GL_SAMPLE_POSITION"));
        }
        let offsets = SAMPLE_OFFSETS.get(index as usize).filter(|_| self.framebuffer_bits().samples > 0);
        let offsets = offsets.ok_or(GlError::InvalidValue("the framebuffer has no such sample"))?;
        Ok(Answer::real(offsets.map(|offset| 0.5 + offset)))
    }
}
