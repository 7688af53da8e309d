//! Textures, framebuffer objects and the pixel path.

mod command;
mod formats;
pub mod framebuffer;
pub mod pixels;
mod region;
pub mod storage;
pub mod texture;

pub use command::ImagingCommand;

use super::{Context, DrawableFormat};
use crate::image::Transfer;
use crate::state::pixel::{PixelMaps, PixelStores};
use framebuffer::FramebufferBindings;
use texture::TextureBindings;

pub struct ImagingContext {
    pub stores: PixelStores,
    pub maps: PixelMaps,
    textures: TextureBindings,
    framebuffers: FramebufferBindings,
    /// Whether the pipeline's target includes the drawable's front buffer.
    draws_to_front: bool,
    front_damaged: bool,
    /// Whether the pipeline has one, which can take the colours of a rectangle as floats.
    pub(super) has_fragment_shader: bool,
}

impl ImagingContext {
    pub fn new(format: &DrawableFormat) -> Self {
        Self {
            stores: PixelStores::default(),
            maps: PixelMaps::INITIAL,
            textures: TextureBindings::default(),
            framebuffers: FramebufferBindings::new(format),
            draws_to_front: false,
            front_damaged: false,
            has_fragment_shader: false,
        }
    }

    /// Something is about to be drawn to the draw buffers.
    #[inline]
    pub(super) fn note_drawing(&mut self) {
        self.front_damaged |= self.draws_to_front;
    }

    pub(super) fn has_front_damage(&self) -> bool {
        self.front_damaged
    }

    /// Whether the drawable's front buffer was drawn on since the last call.
    pub(super) fn take_front_damage(&mut self) -> bool {
        std::mem::take(&mut self.front_damaged)
    }
}

impl Context {
    fn transfer(&self) -> Transfer<'_> {
        Transfer { modes: &self.state.pixel.transfer, maps: &self.imaging.maps }
    }
}
