//! Selects the colour buffers for drawing and reading (OpenGL 3.3 §4.2.1, §4.3.2).

use super::{COLOR_ATTACHMENTS, FramebufferTarget};
use crate::context::{ColorRole, Context};
use crate::registry::*;
use crate::state::limits::DRAW_BUFFERS;
use crate::state::{GlError, GlResult};

/// The buffer that each of a fragment's colours goes to.
pub type DrawBuffers = [GLenum; DRAW_BUFFERS];

/// What `glDrawBuffers` and `glReadBuffer` were given. Each framebuffer has its own.
#[derive(Clone, Copy, Debug)]
pub(super) struct Selection {
    pub draw: DrawBuffers,
    pub read: GLenum,
}

/// `GL_NONE` for those that are not given.
fn padded(given: &[GLenum]) -> DrawBuffers {
    std::array::from_fn(|index| given.get(index).copied().unwrap_or(GL_NONE))
}

impl Selection {
    pub fn both(buffer: GLenum) -> Self {
        Self { draw: padded(&[buffer]), read: buffer }
    }

    pub fn buffers(&self, target: FramebufferTarget) -> &[GLenum] {
        if target == FramebufferTarget::Read { std::slice::from_ref(&self.read) } else { &self.draw }
    }
}

/// Table 4.4, for drawables that have no right or auxiliary buffers. Reading takes the first.
pub(super) fn roles_of(buffer: GLenum) -> &'static [ColorRole] {
    match buffer {
        GL_FRONT | GL_FRONT_LEFT => &[ColorRole::Front],
        GL_BACK | GL_BACK_LEFT => &[ColorRole::Back],
        GL_LEFT | GL_FRONT_AND_BACK => &[ColorRole::Front, ColorRole::Back],
        _ => &[],
    }
}

impl Context {
    pub fn draw_buffers(&self) -> DrawBuffers {
        self.selection(FramebufferTarget::Draw).draw
    }

    pub fn read_buffer(&self) -> GLenum {
        self.selection(FramebufferTarget::Read).read
    }

    /// `glDrawBuffer`, which also takes the names that stand for several buffers.
    pub fn set_draw_buffer(&mut self, buffer: GLenum) -> GlResult {
        self.restore_draw_buffers(padded(&[buffer]))
    }

    /// `glDrawBuffers`, with at most `DRAW_BUFFERS`.
    pub fn set_draw_buffers(&mut self, buffers: &[GLenum]) -> GlResult {
        let is_object = self.bound_framebuffer(FramebufferTarget::Draw).is_some();
        for (index, &buffer) in buffers.iter().enumerate() {
            let names_several = matches!(buffer, GL_FRONT | GL_LEFT | GL_RIGHT | GL_FRONT_AND_BACK)
                || buffer == GL_BACK && !self.profile.is_es();
            if names_several {
                return Err(GlError::InvalidEnum("a name that stands for several buffers"));
            }
            self.check_buffer(FramebufferTarget::Draw, buffer)?;
            if buffer != GL_NONE && buffers[..index].contains(&buffer) {
                return Err(GlError::InvalidOperation("a buffer is named twice"));
            }
            let own = if is_object { GL_COLOR_ATTACHMENT0 + index as GLenum } else { GL_BACK };
            if self.profile.is_es() && buffer != GL_NONE && buffer != own {
                return Err(GlError::InvalidOperation("OpenGL ES draws each colour to its own buffer, or to none"));
            }
        }
        if self.profile.is_es() && !is_object && buffers.len() != 1 {
            return Err(GlError::InvalidOperation("a surface of OpenGL ES has one draw buffer"));
        }
        self.restore_draw_buffers(padded(buffers))
    }

    /// Takes what `draw_buffers` gave, if the bound framebuffer has them all.
    pub fn restore_draw_buffers(&mut self, buffers: DrawBuffers) -> GlResult {
        if buffers != self.draw_buffers() {
            buffers.iter().try_for_each(|&buffer| self.check_buffer(FramebufferTarget::Draw, buffer))?;
            self.outdate_framebuffer();
            self.select(FramebufferTarget::Draw, |selection| selection.draw = buffers);
        }
        Ok(())
    }

    pub fn set_read_buffer(&mut self, buffer: GLenum) -> GlResult {
        if buffer != self.read_buffer() {
            self.check_buffer(FramebufferTarget::Read, buffer)?;
            // A framebuffer object's completeness may depend on it.
            self.outdate_attachments();
            self.select(FramebufferTarget::Read, |selection| selection.read = buffer);
        }
        Ok(())
    }

    fn selection(&self, target: FramebufferTarget) -> Selection {
        let of_drawable = self.imaging.framebuffers.drawable_selection;
        self.bound_framebuffer(target).map_or(of_drawable, |object| object.contents.lock().selection)
    }

    fn select(&mut self, target: FramebufferTarget, change: impl FnOnce(&mut Selection)) {
        match self.bound_framebuffer(target) {
            Some(object) => change(&mut object.contents.lock().selection),
            None => change(&mut self.imaging.framebuffers.drawable_selection),
        }
    }

    fn check_buffer(&self, target: FramebufferTarget, buffer: GLenum) -> GlResult {
        let is_object = self.bound_framebuffer(target).is_some();
        let exists = match buffer {
            GL_NONE => true,
            GL_BACK | GL_BACK_LEFT => {
                !is_object && (self.format.double_buffered || self.has_back_buffer(target) || self.profile.is_es())
            }
            GL_FRONT_LEFT..=GL_AUX3 => !is_object && !roles_of(buffer).is_empty(),
            GL_COLOR_ATTACHMENT0..=GL_COLOR_ATTACHMENT31 => {
                is_object && ((buffer - GL_COLOR_ATTACHMENT0) as usize) < COLOR_ATTACHMENTS
            }
            _ => return Err(GlError::InvalidEnum("not a colour buffer")),
        };
        if exists { Ok(()) } else { Err(GlError::InvalidOperation("the bound framebuffer has no such buffer")) }
    }
}
