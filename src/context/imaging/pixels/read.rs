//! Reads the framebuffer (OpenGL 1.5 §4.3.2).

use crate::context::Context;
use crate::context::imaging::framebuffer::FramebufferTarget;
use crate::context::imaging::region::{Region, offset_in};
use crate::image::{Content, Framebuffer, PixelFormat, PixelSink, Reader};
use crate::state::{GlError, GlResult, Rect};

/// `None` where the framebuffer lacks a buffer that the content needs.
pub(super) fn reader_of(framebuffer: &Framebuffer, content: Content) -> Option<Reader> {
    let (depth, stencil) = (framebuffer.depth.clone(), framebuffer.stencil.clone());
    Some(match content {
        Content::Color => Reader::Color(framebuffer.colors.first()?.clone()),
        Content::Depth => Reader::Plain(depth?),
        Content::Stencil => Reader::Plain(stencil?),
        Content::DepthStencil if depth == stencil => Reader::Plain(depth?),
        Content::DepthStencil => Reader::Split { depth: depth?, stencil: stencil? },
    })
}

impl Context {
    /// Leaves alone those pixels of `sink` that lie outside the framebuffer.
    pub fn read_pixels(&mut self, rect: Rect, sink: &PixelSink) -> GlResult {
        let format = sink.addressing.layout().format;
        if format == PixelFormat::ColorIndex {
            return Err(GlError::InvalidOperation("the framebuffer holds no colour indices"));
        }
        let (reader, region) = self.begin_reading(format.content(), rect)?;
        let transfer = self.transfer();
        region.for_each_run_shared_if(sink.has_separate_rows(), |at, words| {
            reader.read(at, words);
            let [x, y] = offset_in(rect, at);
            sink.pack([x, y, 0], transfer, words);
        });
        Ok(())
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
