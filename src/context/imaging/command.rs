//! The commands on pixels, textures and framebuffers that a display list can hold.

use super::pixels::{AccumulationOperation, Bitmap, Blit};
use super::texture::{ImageShape, SamplerSetting, SubImage, Texels, TextureSetting};
use crate::context::Context;
use crate::image::{Content, PixelSource};
use crate::registry::{GLenum, GLuint};
use crate::state::pixel::PixelMap;
use crate::state::sampling::TextureTarget;
use crate::state::{GlResult, Rect};
use std::sync::Arc;

#[derive(Clone, Debug)]
pub enum ImagingCommand {
    DrawBuffer(GLenum),
    DrawBuffers(Box<[GLenum]>),
    ReadBuffer(GLenum),
    PixelTransfer(GLenum, f64),
    PixelMap(PixelMap, Box<[f64]>),
    PixelZoom([f32; 2]),
    PolygonStipple(Box<[u32; 32]>),
    Bitmap(Arc<Bitmap>),
    DrawPixels(Box<PixelSource>),
    CopyPixels(Rect, Content),
    Blit(Box<Blit>),
    Accumulate(AccumulationOperation, f32),
    BindTexture(TextureTarget, GLuint),
    TextureParameter(TextureTarget, TextureSetting),
    BindSampler(GLuint, GLuint),
    SamplerParameter(GLuint, SamplerSetting),
    PrioritizeTextures(Box<[(GLuint, f32)]>),
    TextureImage(Box<(ImageShape, Texels)>),
    TextureSubImage(Box<(SubImage, Texels)>),
}

impl ImagingCommand {
    /// About how much memory it keeps, where that depends on its arguments.
    pub(in crate::context) fn bytes_held(&self) -> usize {
        match self {
            Self::PixelMap(_, entries) => size_of_val(&**entries),
            Self::Bitmap(bitmap) => bitmap.pixels.as_ref().map_or(0, |bits| bits.bytes_held()),
            Self::DrawPixels(source) => source.bytes_held(),
            Self::PrioritizeTextures(priorities) => size_of_val(&**priorities),
            Self::TextureImage(image) => image.1.bytes_held(),
            Self::TextureSubImage(part) => part.1.bytes_held(),
            _ => 0,
        }
    }
}

impl Context {
    pub(in crate::context) fn execute_imaging(&mut self, command: &ImagingCommand) -> GlResult {
        use ImagingCommand::*;
        if matches!(command, DrawPixels(_) | CopyPixels(..) | Blit(_) | Accumulate(..)) {
            self.flush_vertices();
            self.settle_drawable_size();
        }
        match command {
            DrawBuffer(buffer) => self.set_draw_buffer(*buffer)?,
            DrawBuffers(buffers) => self.set_draw_buffers(buffers)?,
            ReadBuffer(buffer) => self.set_read_buffer(*buffer)?,
            // Queued drawing depends on none of these three: pixels are transferred before they are queued.
            PixelTransfer(name, value) => self.state.pixel.transfer.set(*name, *value)?,
            PixelMap(map, entries) => self.imaging.maps.set(*map, entries),
            PixelZoom(zoom) => self.state.pixel.zoom = *zoom,
            PolygonStipple(pattern) => self.state_mut().polygon.stipple_pattern = **pattern,
            Bitmap(bitmap) => self.draw_bitmap(bitmap)?,
            DrawPixels(source) => self.draw_pixels(source)?,
            CopyPixels(rect, content) => self.copy_pixels(*rect, *content)?,
            Blit(blit) => self.blit(blit)?,
            Accumulate(operation, value) => self.accumulate(*operation, *value)?,
            BindTexture(target, name) => self.bind_texture(*target, *name)?,
            TextureParameter(target, setting) => self.set_texture_parameter(*target, *setting),
            BindSampler(unit, name) => self.bind_sampler(*unit as usize, *name)?,
            SamplerParameter(name, setting) => self.set_sampler_parameter(*name, *setting)?,
            PrioritizeTextures(priorities) => {
                priorities.iter().for_each(|&(name, priority)| self.prioritize_texture(name, priority));
            }
            TextureImage(image) => self.define_texture_image(&image.0, &image.1)?,
            TextureSubImage(part) => self.update_texture_image(&part.0, &part.1)?,
        }
        Ok(())
    }
}
