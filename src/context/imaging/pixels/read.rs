//! Reads the framebuffer (OpenGL 3.3 §4.3.2).

use crate::context::Context;
use crate::context::imaging::framebuffer::FramebufferTarget;
use crate::context::imaging::region::{Region, offset_in};
use crate::image::{ColorBuffer, Content, Conversion, Framebuffer, PixelFormat, PixelSink, Reader};
use crate::registry::*;
use crate::state::{GlError, GlResult, Rect};

/// `None` where the framebuffer lacks a buffer that the content needs. sRGB colours come as they are stored.
pub(super) fn reader_of(framebuffer: &Framebuffer, content: Content) -> Option<Reader> {
    let (depth, stencil) = (framebuffer.depth.clone(), framebuffer.stencil.clone());
    Some(match content {
        Content::Color => {
            let color = framebuffer.colors.first()?;
            Reader::Color(ColorBuffer { format: color.format.linear(), ..color.clone() })
        }
        Content::Depth if framebuffer.float_depth => Reader::FloatDepth { depth: depth?, stencil: None },
        Content::DepthStencil if framebuffer.float_depth => {
            Reader::FloatDepth { depth: depth?, stencil: Some(stencil?) }
        }
        Content::Depth => Reader::Plain(depth?),
        Content::Stencil => Reader::Plain(stencil?),
        Content::DepthStencil if depth == stencil => Reader::Plain(depth?),
        Content::DepthStencil => Reader::Split { depth: depth?, stencil: stencil? },
    })
}

impl Context {
    /// Leaves alone those pixels of `sink` that lie outside the framebuffer.
    pub fn read_pixels(&mut self, rect: Rect, sink: &PixelSink) -> GlResult {
        let layout = sink.addressing.layout();
        if layout.format == PixelFormat::ColorIndex {
            return Err(GlError::InvalidOperation("the framebuffer holds no colour indices"));
        }
        let (reader, region) = self.begin_reading(layout.format.content(), rect)?;
        let mut conversion = Conversion { transfer: self.transfer(), clamps: true, sums_luminance: true };
        if let Reader::Color(ColorBuffer { format, .. }) = &reader {
            layout.check_numbers(format)?;
            conversion.clamps = self.state.color.clamp_read.applies(!format.is_float());
        }
        region.for_each_run_shared_if(sink.has_separate_rows(), |at, room| {
            let [x, y] = offset_in(rect, at);
            sink.pack_from([x, y, 0], conversion, &reader, at, room);
        });
        Ok(())
    }

    /// OpenGL ES 2.0 §4.3.1 has one format and type for every buffer, and one of our choice.
    pub fn check_es_read_layout(&self, layout: [GLenum; 2]) -> GlResult {
        self.framebuffer(FramebufferTarget::Read)?;
        let is_taken = layout == [GL_RGBA, GL_UNSIGNED_BYTE] || layout == self.implementation_read_layout()?;
        if is_taken {
            Ok(())
        } else {
            Err(GlError::InvalidOperation("not GL_RGBA bytes, nor the implementation's pair"))
        }
    }

    /// The read framebuffer's buffer, with all drawing done, and the part of `rect` that lies in it.
    pub(in crate::context::imaging) fn begin_reading(
        &mut self,
        content: Content,
        rect: Rect,
    ) -> GlResult<(Reader, Region)> {
        let framebuffer = self.framebuffer(FramebufferTarget::Read)?;
        if framebuffer.samples > 1 && self.framebuffer_binding(FramebufferTarget::Read) != 0 {
            return Err(GlError::InvalidOperation(
                "a multisampled framebuffer object is read through glBlitFramebuffer",
            ));
        }
        let reader = reader_of(&framebuffer, content);
        let reader = reader.ok_or(GlError::InvalidOperation("the read framebuffer has no such buffer"))?;
        reader.surfaces().for_each(|surface| self.finish_with(surface));
        Ok((reader, Region::of_size([framebuffer.width, framebuffer.height]).clip(rect)))
    }
}
