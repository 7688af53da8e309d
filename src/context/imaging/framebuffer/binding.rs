//! Framebuffer names, and which framebuffers are bound (`GL_ARB_framebuffer_object` §4.4.1).

use super::selection::Selection;
use super::{FramebufferObject, Renderbuffer};
use crate::context::Bindable;
use crate::context::{Context, DrawableFormat};
use crate::registry::*;
use crate::state::GlResult;
use std::sync::Arc;

crate::gl_enum!(
    /// Every command but binding takes `Both` for `Draw`.
    FramebufferTarget, "not a framebuffer target" {
    Draw = GL_DRAW_FRAMEBUFFER,
    Read = GL_READ_FRAMEBUFFER,
    Both = GL_FRAMEBUFFER,
});

/// `None` stands for the drawable's framebuffer.
pub struct FramebufferBindings {
    draw: Option<Arc<FramebufferObject>>,
    read: Option<Arc<FramebufferObject>>,
    pub(super) renderbuffer: Option<Arc<Renderbuffer>>,
    pub(super) drawable_selection: Selection,
}

impl FramebufferBindings {
    pub fn new(format: &DrawableFormat) -> Self {
        let drawable_selection = Selection::both(if format.double_buffered { GL_BACK } else { GL_FRONT });
        Self { draw: None, read: None, renderbuffer: None, drawable_selection }
    }
}

impl Context {
    pub fn framebuffer_binding(&self, target: FramebufferTarget) -> GLuint {
        self.bound_framebuffer(target).map_or(0, |object| object.name)
    }

    pub fn delete_framebuffer(&mut self, name: GLuint) {
        let Some(object) = self.shared.framebuffers.lock().remove(name) else { return };
        self.outdate_attachments();
        let bindings = &mut self.imaging.framebuffers;
        for binding in [&mut bindings.draw, &mut bindings.read] {
            binding.take_if(|bound| Arc::ptr_eq(bound, &object));
        }
    }

    pub fn bind_framebuffer(&mut self, target: FramebufferTarget, name: GLuint, names: Bindable) -> GlResult {
        let names = if self.profile.is_es() { Bindable::Any } else { names };
        let object = self.shared.framebuffers.lock().for_binding(name, names, || FramebufferObject::new(name))?;
        if target != FramebufferTarget::Read {
            self.outdate_framebuffer();
            self.imaging.framebuffers.draw = object.clone();
        }
        if target != FramebufferTarget::Draw {
            self.imaging.framebuffers.read = object;
        }
        Ok(())
    }

    pub(super) fn bound_framebuffer(&self, target: FramebufferTarget) -> Option<&Arc<FramebufferObject>> {
        let bindings = &self.imaging.framebuffers;
        if target == FramebufferTarget::Read { bindings.read.as_ref() } else { bindings.draw.as_ref() }
    }
}
