//! Textures, framebuffer objects and the pixel path.

use super::{ColorRole, Context, DrawableFormat};
use crate::image::{CompleteTexture, Framebuffer};
use crate::state::GlResult;
use crate::state::limits::TEXTURE_UNITS;

#[derive(Clone, Debug)]
pub enum ImagingCommand {}

#[derive(Default)]
pub struct SharedImages {}

pub struct ImagingContext {}

impl ImagingContext {
    pub fn new(_format: &DrawableFormat) -> Self {
        Self {}
    }

    /// Something is about to be drawn to the draw buffers.
    #[inline]
    pub(super) fn note_drawing(&mut self) {}

    /// Whether the drawable's front buffer was drawn on since the last call.
    pub(super) fn take_front_damage(&mut self) -> bool {
        true
    }
}

impl Context {
    pub(super) fn execute_imaging(&mut self, command: &ImagingCommand) -> GlResult {
        match *command {}
    }

    pub(super) fn draw_framebuffer(&mut self) -> GlResult<Framebuffer> {
        let Some(drawables) = self.drawables() else { return Ok(Framebuffer::default()) };
        let (format, [width, height]) = (drawables.draw.format(), drawables.draw.size());
        let packed = drawables.draw.depth_stencil()?;
        Ok(Framebuffer {
            width,
            height,
            samples: format.samples,
            colors: vec![drawables.draw.color(ColorRole::Back)?],
            depth: packed.clone().filter(|_| format.depth),
            stencil: packed.filter(|_| format.stencil),
        })
    }

    /// For each unit, the texture of its highest enabled target, if that texture is complete.
    pub(super) fn complete_textures(&mut self) -> [Option<std::sync::Arc<CompleteTexture>>; TEXTURE_UNITS] {
        Default::default()
    }

    pub(super) fn clear_accumulation(&mut self) -> GlResult {
        Ok(())
    }
}
