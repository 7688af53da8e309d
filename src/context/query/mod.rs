//! The table of state behind `glGet*`, `glEnable` and `glPushAttrib`.

mod answer;
mod client;
mod debugging;
mod derived;
mod framebuffer;
mod indexed;
mod limits;
mod operations;
mod parameters;
mod shaders;
pub(super) mod stored;
mod strings;
mod table;

pub use answer::{Answer, Queried};

use super::Context;
use crate::registry::*;
use crate::state::{GlError, GlResult};

const NOT_A_CAPABILITY: GlError = GlError::InvalidEnum("not a capability");

impl Context {
    /// OpenGL 1.5 §6.1.1.
    pub fn query(&mut self, name: GLenum) -> GlResult<Answer> {
        // Mesa answers this one in OpenGL ES too, and programs that share code with desktop OpenGL ask.
        if name != GL_MAX_CLIP_PLANES {
            self.profile.require_enum(name)?;
        }
        if let Err(beyond) = self.state.fixed_unit()
            && derived::is_of_texture_matrix(name)
        {
            return Err(beyond);
        }
        if matches!(name, GL_IMPLEMENTATION_COLOR_READ_FORMAT | GL_IMPLEMENTATION_COLOR_READ_TYPE) {
            let layout = self.implementation_read_layout()?;
            return Ok(Answer::code(layout[usize::from(name == GL_IMPLEMENTATION_COLOR_READ_TYPE)]));
        }
        stored::read(&self.state, name)
            .or_else(|| operations::read(self, name))
            .or_else(|| derived::read(self, name))
            .or_else(|| client::read(self, name))
            .or_else(|| shaders::read(self, name))
            .or_else(|| debugging::read(self, name))
            .or_else(|| self.arb_program_state(name))
            .or_else(|| limits::read(self.profile, name))
            .or_else(|| framebuffer::read(self, name))
            .or_else(|| self.is_enabled(name).ok().map(Answer::integer))
            .ok_or_else(|| match self.state.fixed_unit() {
                Err(beyond) if stored::is_of_unit(name) => beyond,
                _ => GlError::InvalidEnum("not the name of any state"),
            })
    }

    pub fn is_enabled(&mut self, name: GLenum) -> GlResult<bool> {
        self.require_capability(name)?;
        if name == GL_BLEND {
            return self.is_enabled_at(name, 0);
        }
        match stored::switch(&mut self.state, name).or_else(|| self.debug.switch(name)) {
            Some(on) => Ok(*on),
            None if stored::is_of_unit(name) => self.check_switch_beyond_fixed_units(name).map(|()| false),
            None => self.vertices.arrays.capability(name).or(Err(NOT_A_CAPABILITY)),
        }
    }

    pub(super) fn set_enabled(&mut self, name: GLenum, on: bool) -> GlResult {
        self.require_capability(name)?;
        if name == GL_BLEND {
            return self.set_enabled_at(name, None, on);
        }
        match stored::switch(&mut self.state, name) {
            Some(present) if *present == on => {}
            Some(_) => {
                if name == GL_COLOR_MATERIAL {
                    self.settle_color_material();
                }
                self.set_field(|state| stored::switch(state, name), on);
            }
            None => match self.debug.switch(name) {
                Some(switch) => *switch = on,
                None if stored::is_of_unit(name) => self.check_switch_beyond_fixed_units(name)?,
                // GL_EXT_vertex_array enabled arrays this way. Drivers still allow it, so programs still do it.
                None => self.vertices.arrays.set_capability(name, on).or(Err(NOT_A_CAPABILITY))?,
            },
        }
        Ok(())
    }

    /// Programs enable a target on every unit that their shaders read, and Mesa lets them.
    fn check_switch_beyond_fixed_units(&self, name: GLenum) -> GlResult {
        match name {
            GL_TEXTURE_GEN_S..=GL_TEXTURE_GEN_Q => self.state.fixed_unit().map(drop),
            GL_CURRENT_TEXTURE_COORDS | GL_CURRENT_RASTER_TEXTURE_COORDS => Err(NOT_A_CAPABILITY),
            _ => Ok(()),
        }
    }

    /// The other profiles know some of the compatibility profile's capabilities, but only as kinds of object.
    #[inline]
    fn require_capability(&self, name: GLenum) -> GlResult {
        let is_texture =
            matches!(name, GL_TEXTURE_1D | GL_TEXTURE_2D | GL_TEXTURE_3D | GL_TEXTURE_CUBE_MAP | GL_TEXTURE_RECTANGLE);
        if !self.profile.is_compatibility() && (is_texture || name == GL_VERTEX_ARRAY) {
            return Err(NOT_A_CAPABILITY);
        }
        self.profile.require_enum(name)
    }
}
