//! The labels of objects (`GL_KHR_debug` §5.5.6). Each lies beside its object's name, and goes with it.

use crate::context::Context;
use crate::context::program::ShaderObject;
use crate::registry::*;
use crate::state::{GlError, GlResult};

impl Context {
    /// Lets `visit` read or change a label. `GL_SYNC_FENCE` stands for syncs, which have no identifier of their own.
    pub fn with_label(&mut self, kind: GLenum, name: GLuint, visit: &mut dyn FnMut(&mut Vec<u8>)) -> GlResult {
        let shared = &self.shared;
        match kind {
            GL_BUFFER => shared.buffers.lock().label(name).map(visit),
            GL_VERTEX_ARRAY => self.vertices.array_objects.names.label(name).map(visit),
            GL_QUERY => self.queries.names.label(name).map(visit),
            GL_TEXTURE => shared.textures.lock().label(name).map(visit),
            GL_RENDERBUFFER => shared.renderbuffers.lock().label(name).map(visit),
            GL_FRAMEBUFFER => shared.framebuffers.lock().label(name).map(visit),
            GL_DISPLAY_LIST => shared.lists.lock().label(name).map(visit),
            GL_SAMPLER => shared.samplers.lock().label(name).map(visit),
            GL_SHADER | GL_PROGRAM => {
                let is_of_kind = self.named::<ShaderObject>(name).is_ok() == (kind == GL_SHADER);
                shared.shaders_and_programs.lock().label(name).filter(|_| is_of_kind).map(visit)
            }
            GL_SYNC_FENCE => shared.syncs.lock().label(name).map(visit),
            _ => return Err(GlError::InvalidEnum("not a kind of object")),
        }
        .ok_or(GlError::InvalidValue("no object of this kind has the name"))
    }
}
