//! Reads texture images back, and answers for their levels and for proxies (OpenGL 3.3 §3.8.15, §6.1.3, §6.1.4).

use super::{ImageLevel, ImageShape};
use crate::context::Context;
use crate::context::imaging::storage::{fetch_blocks, fetch_pixels};
use crate::context::query::Answer;
use crate::image::{Channel, PixelFormat, PixelLayout, PixelSink};
use crate::registry::*;
use crate::state::sampling::TextureTarget;
use crate::state::{GlError, GlResult};

const NOT_COMPRESSED: GlError = GlError::InvalidOperation("the image is not compressed");
const SHARED_EXPONENT_BITS: usize = 5;

impl Context {
    /// `None` is an image that cannot be had, whatever its size.
    pub fn set_proxy(&mut self, level: ImageLevel, shape: Option<ImageShape>) {
        let proxies = &mut self.imaging.textures.proxies;
        proxies.retain(|&(known, _)| known != level);
        proxies.push((level, shape.filter(|shape| shape.fits(self.profile))));
    }

    pub fn level_parameter(&self, level: ImageLevel, name: GLenum) -> GlResult<Answer> {
        self.profile.require_enum(name)?;
        let (target, is_proxy) = (level.target.texture, level.target.is_proxy);
        let proxy = self.imaging.textures.proxies.iter().find(|&&(known, _)| known == level);
        let shape = match target {
            _ if is_proxy => proxy.and_then(|&(_, shape)| shape),
            TextureTarget::Buffer => self.texel_buffer_shape(),
            _ => self.texture_image(level).map(|image| ImageShape::of(level, &image)),
        };
        let side = |axis: usize| shape.map_or(0, |shape| shape.size[axis]);
        let (format, compression) = (shape.map(|shape| shape.format), shape.and_then(|shape| shape.format.compression));
        let bits = |channel| format.map_or(0, |format| format.bits(channel).into());
        let component_type = |channel| {
            format.filter(|_| bits(channel) > 0).map_or(GL_NONE, |format| format.stored.component_type()) as usize
        };
        Ok(Answer::integer(match name {
            GL_TEXTURE_WIDTH => side(0),
            GL_TEXTURE_HEIGHT => side(1),
            GL_TEXTURE_DEPTH => side(2),
            GL_TEXTURE_BORDER => shape.map_or(0, |shape| shape.border),
            GL_TEXTURE_INTERNAL_FORMAT => match (proxy, format) {
                (_, Some(format)) => format.code as usize,
                // A proxy that does not fit sets it to 0.
                (Some(_), None) => 0,
                (None, _) if self.profile.is_core() => GL_RGBA as usize,
                (None, _) => 1,
            },
            GL_TEXTURE_RED_SIZE => bits(Channel::Red),
            GL_TEXTURE_GREEN_SIZE => bits(Channel::Green),
            GL_TEXTURE_BLUE_SIZE => bits(Channel::Blue),
            GL_TEXTURE_ALPHA_SIZE => bits(Channel::Alpha),
            GL_TEXTURE_LUMINANCE_SIZE => bits(Channel::Luminance),
            GL_TEXTURE_INTENSITY_SIZE => bits(Channel::Intensity),
            GL_TEXTURE_DEPTH_SIZE => bits(Channel::Depth),
            GL_TEXTURE_STENCIL_SIZE => bits(Channel::Stencil),
            GL_TEXTURE_SHARED_SIZE if format.is_some_and(|format| format.code == GL_RGB9_E5) => SHARED_EXPONENT_BITS,
            GL_TEXTURE_SHARED_SIZE => 0,
            GL_TEXTURE_RED_TYPE => component_type(Channel::Red),
            GL_TEXTURE_GREEN_TYPE => component_type(Channel::Green),
            GL_TEXTURE_BLUE_TYPE => component_type(Channel::Blue),
            GL_TEXTURE_ALPHA_TYPE => component_type(Channel::Alpha),
            GL_TEXTURE_LUMINANCE_TYPE => component_type(Channel::Luminance),
            GL_TEXTURE_INTENSITY_TYPE => component_type(Channel::Intensity),
            GL_TEXTURE_DEPTH_TYPE => component_type(Channel::Depth),
            GL_TEXTURE_SAMPLES if shape.is_some() && target.is_multisample() => target.samples(),
            GL_TEXTURE_SAMPLES => 0,
            GL_TEXTURE_FIXED_SAMPLE_LOCATIONS => shape.is_none_or(|shape| shape.fixed_sample_locations).into(),
            GL_TEXTURE_BUFFER_DATA_STORE_BINDING => self.texel_buffer_name(target) as usize,
            GL_TEXTURE_COMPRESSED => compression.is_some().into(),
            GL_TEXTURE_COMPRESSED_IMAGE_SIZE => {
                compression.filter(|_| !is_proxy).ok_or(NOT_COMPRESSED)?.image_bytes([0, 1, 2].map(side))
            }
            _ => return Err(GlError::InvalidEnum("not a parameter of a texture level")),
        }))
    }

    /// `open` makes the sink for an image's size. A level without an image writes nothing.
    pub fn read_texture(
        &mut self,
        level: ImageLevel,
        layout: PixelLayout,
        open: impl FnOnce(&mut Self, [usize; 3]) -> GlResult<PixelSink>,
    ) -> GlResult {
        if matches!(layout.format, PixelFormat::ColorIndex | PixelFormat::Stencil) {
            return Err(GlError::InvalidEnum("textures hold no indices"));
        }
        let Some(image) = self.texture_image(level) else { return Ok(()) };
        self.check_download(layout, image.stored.format)?;
        let sink = open(self, image.size())?;
        self.finish_with(image.surface());
        fetch_pixels(&image.stored, &sink);
        Ok(())
    }

    /// `open` makes the sink for a count of bytes. Nothing draws on a compressed image, so no drawing need end first.
    pub fn read_blocks(
        &mut self,
        level: ImageLevel,
        open: impl FnOnce(&mut Self, usize) -> GlResult<PixelSink>,
    ) -> GlResult {
        let image = self.texture_image(level).ok_or(NOT_COMPRESSED)?.stored;
        let bytes = image.format.compression.ok_or(NOT_COMPRESSED)?.image_bytes(image.size());
        open(self, bytes).map(|sink| fetch_blocks(&image, &sink))
    }
}
