//! Reads texture images back, and answers for their levels and for proxies (OpenGL 1.5 §3.8.11, §6.1.3, §6.1.4).

use super::{ImageLevel, ImageShape, check_pixel_format};
use crate::context::Context;
use crate::context::imaging::region::Region;
use crate::context::query::Answer;
use crate::image::word::ALPHA_MASK;
use crate::image::{BaseFormat, Channel, ColorBuffer, Format, PixelFormat, PixelSink, Reader, Transfer};
use crate::registry::*;
use crate::state::{GlError, GlResult};

impl Context {
    pub fn set_proxy(&mut self, shape: ImageShape) {
        self.imaging.proxies.retain(|proxy| proxy.level != shape.level);
        self.imaging.proxies.push(shape);
    }

    pub fn level_parameter(&self, level: ImageLevel, name: GLenum) -> GlResult<Answer> {
        let asked = match level.target.is_proxy {
            true => self.imaging.proxies.iter().find(|proxy| proxy.level == level).copied(),
            false => self.texture_image(level).map(|image| ImageShape::of(level, &image)),
        };
        let shape = asked.filter(|shape| shape.check_size().is_ok());
        let side = |axis: usize| shape.map_or(0, |shape| shape.size[axis]);
        let bits = |channel| shape.map_or(0, |shape| shape.format.stored.bits(channel).into());
        Ok(Answer::integer(match name {
            GL_TEXTURE_WIDTH => side(0),
            GL_TEXTURE_HEIGHT => side(1),
            GL_TEXTURE_DEPTH => side(2),
            GL_TEXTURE_BORDER => shape.map_or(0, |shape| shape.border),
            // It starts as 1, and a proxy that does not fit sets it to 0.
            GL_TEXTURE_INTERNAL_FORMAT => shape.map_or(asked.is_none().into(), |shape| shape.format.code as usize),
            GL_TEXTURE_RED_SIZE => bits(Channel::Red),
            GL_TEXTURE_GREEN_SIZE => bits(Channel::Green),
            GL_TEXTURE_BLUE_SIZE => bits(Channel::Blue),
            GL_TEXTURE_ALPHA_SIZE => bits(Channel::Alpha),
            GL_TEXTURE_LUMINANCE_SIZE => bits(Channel::Luminance),
            GL_TEXTURE_INTENSITY_SIZE => bits(Channel::Intensity),
            GL_TEXTURE_DEPTH_SIZE => bits(Channel::Depth),
            GL_TEXTURE_STENCIL_SIZE => bits(Channel::Stencil),
            GL_TEXTURE_COMPRESSED => 0,
            GL_TEXTURE_COMPRESSED_IMAGE_SIZE => return Err(GlError::InvalidOperation("the image is not compressed")),
            _ => return Err(GlError::InvalidEnum("not a parameter of a texture level")),
        }))
    }

    /// `open` makes the sink for an image's size. A level without an image writes nothing.
    pub fn read_texture(
        &mut self,
        level: ImageLevel,
        format: PixelFormat,
        open: impl FnOnce([usize; 3]) -> GlResult<PixelSink>,
    ) -> GlResult {
        if matches!(format, PixelFormat::ColorIndex | PixelFormat::Stencil) {
            return Err(GlError::InvalidEnum("textures hold no indices"));
        }
        let Some(image) = self.texture_image(level) else { return Ok(()) };
        check_pixel_format(format, image.format)?;
        if format == PixelFormat::DepthStencil && image.format != BaseFormat::DepthStencil {
            return Err(GlError::InvalidOperation("the texture has no stencil"));
        }
        let sink = open(ImageShape::of(level, &image).size)?;
        self.finish_with(&image.surface);
        let slices = Reader::Color(ColorBuffer::new(image.surface.clone(), Format::bytes(image.format)));
        for layer in 0..image.surface.layers() {
            let reader = slices.layer(layer);
            Region::of_surface(&image.surface).for_each_run_shared_if(sink.has_separate_rows(), |[x, y], words| {
                reader.read([x, y], words);
                // Luminance is red alone here, where glReadPixels takes a sum.
                if format.is_luminance() {
                    words.iter_mut().for_each(|word| *word &= 0xFF | ALPHA_MASK);
                }
                sink.pack([x, y, layer], Transfer::NONE, words);
            });
        }
        Ok(())
    }
}
