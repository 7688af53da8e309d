//! Renderbuffer objects (`GL_ARB_framebuffer_object` §4.4.2).

use crate::context::Bindable;
use crate::context::Context;
use crate::context::imaging::storage::allocate_image;
use crate::host::fork::Lock;
use crate::image::{Channel, InternalFormat, Surface};
use crate::registry::*;
use crate::state::limits::{FRAMEBUFFER_SIDE, SAMPLES};
use crate::state::{GlError, GlResult};
use std::sync::Arc;

#[derive(Debug)]
pub struct Renderbuffer {
    pub(super) name: GLuint,
    /// The surface has one layer for each sample.
    pub(super) storage: Lock<Option<(Surface, InternalFormat)>>,
}

impl Context {
    pub fn renderbuffer_binding(&self) -> GLuint {
        self.imaging.framebuffers.renderbuffer.as_ref().map_or(0, |renderbuffer| renderbuffer.name)
    }

    pub fn delete_renderbuffer(&mut self, name: GLuint) {
        let Some(renderbuffer) = self.shared.renderbuffers.lock().remove(name) else { return };
        self.imaging.framebuffers.renderbuffer.take_if(|bound| Arc::ptr_eq(bound, &renderbuffer));
        self.detach_renderbuffer(&renderbuffer);
    }

    pub fn bind_renderbuffer(&mut self, name: GLuint, names: Bindable) -> GlResult {
        let names = if self.profile.is_es() { Bindable::Any } else { names };
        let create = || Renderbuffer { name, storage: Lock::new(None) };
        self.imaging.framebuffers.renderbuffer = self.shared.renderbuffers.lock().for_binding(name, names, create)?;
        Ok(())
    }

    /// Any count of samples above 0 gets the one that we have.
    pub fn allocate_renderbuffer(&mut self, format: GLenum, [width, height]: [usize; 2], samples: usize) -> GlResult {
        let renderbuffer = self.bound_renderbuffer()?.clone();
        let format = self.renderbuffer_format(format).ok_or(GlError::InvalidEnum("not a renderable format"))?;
        if width.max(height) > FRAMEBUFFER_SIDE {
            return Err(GlError::InvalidValue("a side is above GL_MAX_RENDERBUFFER_SIZE"));
        }
        if samples > SAMPLES {
            return Err(GlError::InvalidValue("the samples are above GL_MAX_SAMPLES"));
        }
        let surface = allocate_image(format, [width, height, if samples > 0 { SAMPLES } else { 1 }])?.surface;
        self.outdate_attachments();
        *renderbuffer.storage.lock() = Some((surface, format));
        Ok(())
    }

    pub fn renderbuffer_parameter(&self, name: GLenum) -> GlResult<GLint> {
        self.profile.require_enum(name)?;
        let storage = self.bound_renderbuffer()?.storage.lock();
        let measure =
            |measure: fn(&Surface) -> usize| storage.as_ref().map_or(0, |(surface, _)| measure(surface) as GLint);
        let bits = |channel| storage.as_ref().map_or(0, |(_, format)| format.stored.bits(channel).into());
        let initial = if self.profile.is_es() { GL_RGBA4 } else { GL_RGBA };
        Ok(match name {
            GL_RENDERBUFFER_WIDTH => measure(Surface::width),
            GL_RENDERBUFFER_HEIGHT => measure(Surface::height),
            GL_RENDERBUFFER_SAMPLES => measure(|surface| if surface.layers() > 1 { SAMPLES } else { 0 }),
            GL_RENDERBUFFER_INTERNAL_FORMAT => storage.as_ref().map_or(initial, |(_, format)| format.code) as GLint,
            GL_RENDERBUFFER_RED_SIZE => bits(Channel::Red),
            GL_RENDERBUFFER_GREEN_SIZE => bits(Channel::Green),
            GL_RENDERBUFFER_BLUE_SIZE => bits(Channel::Blue),
            GL_RENDERBUFFER_ALPHA_SIZE => bits(Channel::Alpha),
            GL_RENDERBUFFER_DEPTH_SIZE => bits(Channel::Depth),
            GL_RENDERBUFFER_STENCIL_SIZE => bits(Channel::Stencil),
            _ => return Err(GlError::InvalidEnum("not a renderbuffer parameter")),
        })
    }

    fn bound_renderbuffer(&self) -> GlResult<&Arc<Renderbuffer>> {
        self.imaging.framebuffers.renderbuffer.as_ref().ok_or(GlError::InvalidOperation("no renderbuffer is bound"))
    }
}
