//! Gathers the surfaces of the bound framebuffers.

use super::FramebufferTarget;
use super::object::Incompleteness;
use super::selection::roles_of;
use crate::context::{ColorRole, Context, Drawable};
use crate::image::{ColorBuffer, Framebuffer};
use crate::registry::*;
use crate::state::GlResult;

impl Context {
    pub fn framebuffer_status(&self, target: FramebufferTarget) -> GLenum {
        let cause = match self.bound_framebuffer(target) {
            Some(object) => self.surfaces_of(object, target).err(),
            None => self.drawable(target).err(),
        };
        cause.map_or(GL_FRAMEBUFFER_COMPLETE, Incompleteness::code)
    }

    /// What the pipeline is to draw on.
    pub(in crate::context) fn draw_framebuffer(&mut self) -> GlResult<Framebuffer> {
        let target = FramebufferTarget::Draw;
        let is_drawable = self.bound_framebuffer(target).is_none();
        self.imaging.draws_to_front =
            is_drawable && self.selected_roles(target).any(|(_, role)| role == ColorRole::Front);
        self.framebuffer(target)
    }

    /// The surfaces of a bound framebuffer, with the colour buffers that are selected for `target`.
    pub(in crate::context::imaging) fn framebuffer(&self, target: FramebufferTarget) -> GlResult<Framebuffer> {
        if let Some(object) = self.bound_framebuffer(target) {
            return Ok(self.surfaces_of(object, target)?);
        }
        let drawable = self.drawable(target)?;
        let (format, packed) = (drawable.format(), drawable.depth_stencil()?);
        let [width, height] = drawable.size();
        let color = |(draw_buffer, role)| Ok(ColorBuffer { draw_buffer, ..drawable.color(role)? });
        let mut framebuffer = Framebuffer {
            width,
            height,
            samples: format.samples,
            colors: self.selected_roles(target).map(color).collect::<GlResult<_>>()?,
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

    pub(super) fn has_back_buffer(&self, target: FramebufferTarget) -> bool {
        self.drawable(target).is_ok_and(|drawable| drawable.format().double_buffered)
    }

    /// Each selected buffer of the drawable, with its place among the draw buffers.
    ///
    /// A context that selects the back buffer may be made current on a drawable that has only the front one.
    fn selected_roles(&self, target: FramebufferTarget) -> impl Iterator<Item = (usize, ColorRole)> {
        let buffers = self.imaging.framebuffers.drawable_selection.buffers(target).iter().enumerate();
        let has_back = self.has_back_buffer(target);
        let roles = buffers.flat_map(|(index, &buffer)| roles_of(buffer).iter().map(move |&role| (index, role)));
        let most = if has_back && target != FramebufferTarget::Read { 2 } else { 1 };
        roles.map(move |(index, role)| (index, if has_back { role } else { ColorRole::Front })).take(most)
    }
}
