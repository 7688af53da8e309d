//! Pixel rectangles, bitmaps, the polygon stipple and the accumulation buffer.

use super::arguments::{borrowed_source, is_absent, rect, sink, size, source};
use crate::context::Context;
use crate::context::imaging::ImagingCommand;
use crate::context::imaging::pixels::{Bitmap, NO_INTEGERS, STIPPLE_SIZE, pack_stipple, unpack_stipple};
use crate::image::{Addressing, BitImage, PixelLayout, PixelSource};
use crate::registry::*;
use crate::state::GlResult;
use std::ffi::c_void;
use std::sync::Arc;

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
    let (size, layout) = (size(&[width, height])?, cx.pixel_layout(format, data_type)?);
    if cx.profile.is_es() {
        cx.check_es_read_layout([format, data_type])?;
    }
    // SAFETY: the program's promise.
    let sink = unsafe { sink(cx, layout, size, 2, pixels) }?;
    cx.read_pixels(rect(x, y, width, height)?, &sink)
}

pub unsafe fn glDrawPixels(
    cx: &mut Context,
    width: GLsizei,
    height: GLsizei,
    format: GLenum,
    data_type: GLenum,
    pixels: *const c_void,
) -> GlResult {
    let source = size(&[width, height]).and_then(|size| {
        if PixelLayout::is_integer_format(format) && cx.profile.require_enum(format).is_ok() {
            return Err(NO_INTEGERS);
        }
        let layout = cx.pixel_layout(format, data_type)?;
        // SAFETY: the program's promise.
        match unsafe { source(cx, layout, size, 2, pixels) }? {
            Some(source) => Ok(source),
            None => PixelSource::absent(Addressing::new(layout, &cx.imaging.stores.unpack, size, 2)?),
        }
    });
    cx.submit_with(|| Ok(ImagingCommand::DrawPixels(Box::new(source?))))
}

pub fn glCopyPixels(cx: &mut Context, x: GLint, y: GLint, width: GLsizei, height: GLsizei, buffer: GLenum) -> GlResult {
    cx.submit_with(|| Ok(ImagingCommand::CopyPixels(rect(x, y, width, height)?, buffer.try_into()?)))
}

/// # Safety
/// As for `borrowed_source`.
unsafe fn bit_source(cx: &Context, size: [usize; 3], bits: *const GLubyte) -> GlResult<PixelSource> {
    // SAFETY: the caller's promise.
    unsafe { borrowed_source(cx, Addressing::new(PixelLayout::BITS, &cx.imaging.stores.unpack, size, 2)?, bits.cast()) }
}

/// Programs pass a null bitmap to move the raster position.
pub unsafe fn glBitmap(
    cx: &mut Context,
    width: GLsizei,
    height: GLsizei,
    x_origin: GLfloat,
    y_origin: GLfloat,
    x_move: GLfloat,
    y_move: GLfloat,
    bits: *const GLubyte,
) -> GlResult {
    let pixels = size(&[width, height]).and_then(|size| match is_absent(cx, bits.cast()) || size.contains(&0) {
        true => Ok(None),
        // SAFETY: the program's promise.
        false => BitImage::unpack(&unsafe { bit_source(cx, size, bits) }?).map(|image| Some(Arc::new(image))),
    });
    let (origin, advance) = ([x_origin, y_origin], [x_move, y_move]);
    cx.submit_with(|| Ok(ImagingCommand::Bitmap(Arc::new(Bitmap { pixels: pixels?, origin, advance }))))
}

pub unsafe fn glPolygonStipple(cx: &mut Context, pattern: *const GLubyte) -> GlResult {
    // SAFETY: the program's promise.
    let source = unsafe { bit_source(cx, STIPPLE_SIZE, pattern) };
    cx.submit_with(|| Ok(ImagingCommand::PolygonStipple(Box::new(unpack_stipple(&source?)))))
}

pub unsafe fn glGetPolygonStipple(cx: &mut Context, pattern: *mut GLubyte) -> GlResult {
    cx.require_outside_primitive()?;
    // SAFETY: the program's promise.
    let sink = unsafe { sink(cx, PixelLayout::BITS, STIPPLE_SIZE, 2, pattern.cast()) }?;
    pack_stipple(&cx.state.polygon.stipple_pattern, &sink);
    Ok(())
}

pub fn glAccum(cx: &mut Context, operation: GLenum, value: GLfloat) -> GlResult {
    cx.submit_with(|| Ok(ImagingCommand::Accumulate(operation.try_into()?, value)))
}
