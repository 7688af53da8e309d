//! Arguments that several of these commands share: rectangles, and images in the program's memory.

use crate::api::gl::memory::count;
use crate::context::Context;
use crate::image::{Addressing, PixelLayout, PixelSink, PixelSource};
use crate::registry::*;
use crate::state::pixel::PixelStore;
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

/// An image for use during this call.
///
/// # Safety
/// `pixels` is null, or points to the image that the unpack state describes for as long as the result is used.
pub unsafe fn borrowed_source(
    cx: &Context,
    layout: PixelLayout,
    size: [usize; 3],
    dimensions: usize,
    pixels: *const c_void,
) -> GlResult<PixelSource> {
    // SAFETY: the caller's promise.
    unsafe { PixelSource::new(pixels.cast(), Addressing::new(layout, &cx.imaging.stores.unpack, size, dimensions)?) }
}

/// A display list keeps a copy (OpenGL 1.5 §5.4).
pub fn for_submission(cx: &Context, source: PixelSource) -> GlResult<PixelSource> {
    if cx.lists.is_compiling() { source.detached() } else { Ok(source) }
}

/// # Safety
/// `pixels` is null, or has room for the image that `store` describes for as long as the result is used.
pub unsafe fn sink(
    store: &PixelStore,
    layout: PixelLayout,
    size: [usize; 3],
    dimensions: usize,
    pixels: *mut c_void,
) -> GlResult<PixelSink> {
    // SAFETY: the caller's promise. The context shares a sink among threads only by separate rows.
    unsafe { PixelSink::new(pixels.cast(), Addressing::new(layout, store, size, dimensions)?) }
}
