//! Arguments that several of these commands share: rectangles, and images in the program's memory or in a pixel buffer.

use crate::api::gl::memory::count;
use crate::context::Context;
use crate::context::vertex::BufferTarget;
use crate::image::{Addressing, PixelLayout, PixelSink, PixelSource};
use crate::registry::*;
use crate::state::{GlResult, Rect};
use std::ffi::c_void;

pub fn rect(x: GLint, y: GLint, width: GLsizei, height: GLsizei) -> GlResult<Rect> {
    count(width.min(height)).map(|_| Rect { x, y, width, height })
}

/// A size in three dimensions, from as many as a command has.
pub fn size(given: &[GLsizei]) -> GlResult<[usize; 3]> {
    let side = |axis: usize| count(given.get(axis).copied().unwrap_or(1));
    Ok([side(0)?, side(1)?, side(2)?])
}

/// Whether a command that unpacks was given no pixels. With an unpack buffer, null is an offset like any other.
pub fn is_absent(cx: &Context, pixels: *const c_void) -> bool {
    pixels.is_null() && cx.buffer_at(BufferTarget::PixelUnpack).is_none()
}

/// Pixels for use during this call.
///
/// # Safety
/// Unless an unpack buffer is bound, `pixels` is null, or points to them for as long as the result is used.
pub unsafe fn borrowed_source(cx: &Context, addressing: Addressing, pixels: *const c_void) -> GlResult<PixelSource> {
    match cx.buffer_at(BufferTarget::PixelUnpack) {
        Some(buffer) => PixelSource::in_buffer(buffer.bytes()?, pixels.addr(), addressing),
        // SAFETY: the caller's promise.
        None => unsafe { PixelSource::new(pixels.cast(), addressing) },
    }
}

/// An image for a command. A display list keeps a copy, of a buffer's pixels too (OpenGL 3.3 §5.4).
///
/// # Safety
/// As for `borrowed_source`, with the image that the unpack state describes.
pub unsafe fn source(
    cx: &Context,
    layout: PixelLayout,
    size: [usize; 3],
    dimensions: usize,
    pixels: *const c_void,
) -> GlResult<Option<PixelSource>> {
    // SAFETY: the caller's promise.
    unsafe { submitted_source(cx, Addressing::new(layout, &cx.imaging.stores.unpack, size, dimensions), pixels) }
}

/// `source` for the bytes of a compressed image.
///
/// # Safety
/// As for `borrowed_source`.
pub unsafe fn byte_source(cx: &Context, length: usize, data: *const c_void) -> GlResult<Option<PixelSource>> {
    // SAFETY: the caller's promise.
    unsafe { submitted_source(cx, Addressing::of_numbers(GL_UNSIGNED_BYTE, length), data) }
}

unsafe fn submitted_source(
    cx: &Context,
    addressing: GlResult<Addressing>,
    pixels: *const c_void,
) -> GlResult<Option<PixelSource>> {
    if is_absent(cx, pixels) {
        return Ok(None);
    }
    // SAFETY: the caller's promise.
    let source = unsafe { borrowed_source(cx, addressing?, pixels) }?;
    if cx.lists.is_compiling() { source.detached().map(Some) } else { Ok(Some(source)) }
}

/// Room for pixels during this call.
///
/// # Safety
/// Unless a pack buffer is bound, `pixels` is null, or has room for them for as long as the result is used.
pub unsafe fn borrowed_sink(cx: &mut Context, addressing: Addressing, pixels: *mut c_void) -> GlResult<PixelSink> {
    let Some(buffer) = cx.buffer_at(BufferTarget::PixelPack).cloned() else {
        // SAFETY: the caller's promise. The context shares a sink among threads only by separate rows.
        return unsafe { PixelSink::new(pixels.cast(), addressing) };
    };
    // Vertices that are still waiting could be the next to borrow the bytes.
    cx.finish();
    cx.write_buffer(&buffer, 0, 0, |_| ())?;
    // SAFETY: the write made the bytes the buffer's own, and this context draws nothing more during the call.
    unsafe { PixelSink::in_buffer(buffer.bytes()?, pixels.addr(), addressing) }
}

/// # Safety
/// As for `borrowed_sink`, with the image that the pack state describes.
pub unsafe fn sink(
    cx: &mut Context,
    layout: PixelLayout,
    size: [usize; 3],
    dimensions: usize,
    pixels: *mut c_void,
) -> GlResult<PixelSink> {
    // SAFETY: the caller's promise.
    unsafe { borrowed_sink(cx, Addressing::new(layout, &cx.imaging.stores.pack, size, dimensions)?, pixels) }
}

/// `sink` for the bytes of a compressed image.
///
/// # Safety
/// As for `borrowed_sink`.
pub unsafe fn byte_sink(cx: &mut Context, length: usize, data: *mut c_void) -> GlResult<PixelSink> {
    // SAFETY: the caller's promise.
    unsafe { borrowed_sink(cx, Addressing::of_numbers(GL_UNSIGNED_BYTE, length)?, data) }
}
