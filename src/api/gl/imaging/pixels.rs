//! Pixel rectangles.

use crate::api::gl::memory::count;
use crate::context::Context;
use crate::context::imaging::ImagingCommand;
use crate::image::{Addressing, PixelLayout, PixelSink};
use crate::registry::*;
use crate::state::{GlResult, Rect};
use std::ffi::c_void;

pub fn glDrawBuffer(cx: &mut Context, buffer: GLenum) -> GlResult {
    cx.submit(ImagingCommand::DrawBuffer(buffer))
}

pub fn glReadBuffer(cx: &mut Context, buffer: GLenum) -> GlResult {
    cx.submit(ImagingCommand::ReadBuffer(buffer))
}

pub fn glPixelStorei(cx: &mut Context, name: GLenum, value: GLint) -> GlResult {
    cx.require_outside_primitive()?;
    cx.imaging.stores.set(name, value.into())
}

pub unsafe fn glReadPixels(
    cx: &mut Context,
    x: GLint,
    y: GLint,
    width: GLsizei,
    height: GLsizei,
    format: GLenum,
    data_type: GLenum,
    pixels: *mut c_void,
) -> GlResult {
    cx.require_outside_primitive()?;
    let size = [count(width)?, count(height)?, 1];
    let addressing = Addressing::new(PixelLayout::new(format, data_type)?, &cx.imaging.stores.pack, size, 2)?;
    // SAFETY: the caller's promise.
    cx.read_pixels(Rect { x, y, width, height }, &unsafe { PixelSink::new(pixels.cast(), addressing) }?)
}
