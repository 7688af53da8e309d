//! Selects the colour buffers for drawing and reading (OpenGL 1.5 §4.2.1, §4.3.2), and gathers their surfaces.

use super::object::Incompleteness;
use super::{COLOR_ATTACHMENTS, FramebufferTarget};
use crate::context::{ColorRole, Context, Drawable};
use crate::image::Framebuffer;
use crate::registry::*;
use crate::state::{GlError, GlResult};

/// What `glDrawBuffer` and `glReadBuffer` were given. Each framebuffer has its own.
#[derive(Clone, Copy, Debug)]
pub(super) struct Selection {
    pub draw: GLenum,
    pub read: GLenum,
}

impl Selection {
    pub fn both(buffer: GLenum) -> Self {
        Self { draw: buffer, read: buffer }
    }
}

/// Table 4.4, for drawables that have no right or auxiliary buffers. Reading takes the first.
fn roles_of(buffer: GLenum) -> &'static [ColorRole] {
    match buffer {
        GL_FRONT | GL_FRONT_LEFT => &[ColorRole::Front],
        GL_BACK | GL_BACK_LEFT => &[ColorRole::Back],
        GL_LEFT | GL_FRONT_AND_BACK => &[ColorRole::Front, ColorRole::Back],
        _ => &[],
    }
}

impl Context {
    pub fn draw_buffer(&self) -> GLenum {
        self.selection(FramebufferTarget::Draw).draw
    }

    pub fn read_buffer(&self) -> GLenum {
        self.selection(FramebufferTarget::Read).read
    }

    pub fn set_draw_buffer(&mut self, buffer: GLenum) -> GlResult {
        if buffer != self.draw_buffer() {
            self.check_buffer(FramebufferTarget::Draw, buffer)?;
            self.outdate_framebuffer();
            self.select(FramebufferTarget::Draw, |selection| selection.draw = buffer);
        }
        Ok(())
    }

    pub fn set_read_buffer(&mut self, buffer: GLenum) -> GlResult {
        if buffer != self.read_buffer() {
            self.check_buffer(FramebufferTarget::Read, buffer)?;
            // A framebuffer object's completeness depends on it.
            self.outdate_attachments();
            self.select(FramebufferTarget::Read, |selection| selection.read = buffer);
        }
        Ok(())
    }

    pub fn framebuffer_status(&self, target: FramebufferTarget) -> GLenum {
        let cause = match self.bound_framebuffer(target) {
            Some(object) => object.surfaces(target).err(),
            None => self.drawable(target).err(),
        };
        cause.map_or(GL_FRAMEBUFFER_COMPLETE, Incompleteness::code)
    }

    /// What the pipeline is to draw on.
    pub(in crate::context) fn draw_framebuffer(&mut self) -> GlResult<Framebuffer> {
        let target = FramebufferTarget::Draw;
        let is_drawable = self.bound_framebuffer(target).is_none();
        self.imaging.draws_to_front = is_drawable && self.selected_roles(target).contains(&ColorRole::Front);
        self.framebuffer(target)
    }

    /// The surfaces of a bound framebuffer, with the colour buffers that are selected for `target`.
    pub(in crate::context::imaging) fn framebuffer(&self, target: FramebufferTarget) -> GlResult<Framebuffer> {
        if let Some(object) = self.bound_framebuffer(target) {
            return Ok(object.surfaces(target)?);
        }
        let drawable = self.drawable(target)?;
        let (format, packed) = (drawable.format(), drawable.depth_stencil()?);
        let [width, height] = drawable.size();
        let mut framebuffer = Framebuffer {
            width,
            height,
            samples: format.samples,
            colors: self.selected_roles(target).iter().map(|&role| drawable.color(role)).collect::<GlResult<_>>()?,
            depth: packed.clone().filter(|_| format.depth),
            stencil: packed.filter(|_| format.stencil),
            ..Default::default()
        };
        // Another thread may have resized the drawable between these calls.
        (framebuffer.width, framebuffer.height) =
            framebuffer.surfaces().fold((width, height), |(width, height), surface| {
                (width.min(surface.width()), height.min(surface.height()))
            });
        Ok(framebuffer)
    }

    pub(super) fn drawable(&self, target: FramebufferTarget) -> Result<&dyn Drawable, Incompleteness> {
        let drawables = self.drawables().ok_or(Incompleteness::NoDrawable)?;
        Ok(if target == FramebufferTarget::Read { &*drawables.read } else { &*drawables.draw })
    }

    fn has_back_buffer(&self, target: FramebufferTarget) -> bool {
        self.drawable(target).is_ok_and(|drawable| drawable.format().double_buffered)
    }

    /// A context that selects the back buffer may be made current on a drawable that has only the front one.
    fn selected_roles(&self, target: FramebufferTarget) -> &'static [ColorRole] {
        let (selection, reads) = (self.imaging.framebuffers.drawable_selection, target == FramebufferTarget::Read);
        match roles_of(if reads { selection.read } else { selection.draw }) {
            [] => &[],
            _ if !self.has_back_buffer(target) => &[ColorRole::Front],
            roles if reads => &roles[..1],
            roles => roles,
        }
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
            GL_BACK | GL_BACK_LEFT => !is_object && (self.format.double_buffered || self.has_back_buffer(target)),
            GL_FRONT_LEFT..=GL_AUX3 => !is_object && !roles_of(buffer).is_empty(),
            GL_COLOR_ATTACHMENT0..=GL_COLOR_ATTACHMENT31 => {
                is_object && ((buffer - GL_COLOR_ATTACHMENT0) as usize) < COLOR_ATTACHMENTS
            }
            _ => return Err(GlError::InvalidEnum("not a colour buffer")),
        };
        if exists { Ok(()) } else { Err(GlError::InvalidOperation("the bound framebuffer has no such buffer")) }
    }
}
