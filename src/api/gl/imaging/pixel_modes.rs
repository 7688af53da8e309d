//! Pixel storage, transfer, maps and zoom, and the choice of colour buffers.

use crate::api::gl::memory;
use crate::context::Context;
use crate::context::imaging::ImagingCommand;
use crate::image::Element;
use crate::registry::*;
use crate::state::GlResult;
use crate::state::pixel::PixelMap;

pub fn glDrawBuffer(cx: &mut Context, buffer: GLenum) -> GlResult {
    cx.submit(ImagingCommand::DrawBuffer(buffer))
}

pub fn glReadBuffer(cx: &mut Context, buffer: GLenum) -> GlResult {
    cx.submit(ImagingCommand::ReadBuffer(buffer))
}

pub fn glPixelZoom(cx: &mut Context, x: GLfloat, y: GLfloat) -> GlResult {
    cx.submit(ImagingCommand::PixelZoom([x, y]))
}

macro_rules! modes {
    ($($store:ident $transfer:ident $type:ty),+) => {$(
        pub fn $store(cx: &mut Context, name: GLenum, value: $type) -> GlResult {
            cx.require_outside_primitive()?;
            cx.imaging.stores.set(name, value.into())
        }

        pub fn $transfer(cx: &mut Context, name: GLenum, value: $type) -> GlResult {
            cx.submit(ImagingCommand::PixelTransfer(name, value.into()))
        }
    )+};
}

modes!(glPixelStorei glPixelTransferi GLint, glPixelStoref glPixelTransferf GLfloat);

/// `$index` turns an entry of an index map into the type.
macro_rules! maps {
    ($($set:ident $get:ident $type:ty: $index:expr;)+) => {$(
        pub unsafe fn $set(cx: &mut Context, map: GLenum, size: GLsizei, values: *const $type) -> GlResult {
            cx.submit_with(|| {
                let map = PixelMap::try_from(map)?;
                // SAFETY: the program's promise.
                let values = unsafe { memory::read_each(values, map.checked_size(size)?) }?;
                let entry = |value: $type| if map.gives_indices() { value.into() } else { value.to_fraction() };
                Ok(ImagingCommand::PixelMap(map, values.map(entry).collect()))
            })
        }

        pub unsafe fn $get(cx: &mut Context, map: GLenum, values: *mut $type) -> GlResult {
            cx.require_outside_primitive()?;
            let map = PixelMap::try_from(map)?;
            let convert: fn(f64) -> $type = if map.gives_indices() { $index } else { Element::from_fraction };
            // SAFETY: the program's promise.
            unsafe { memory::write(values, cx.imaging.maps.get(map).iter().copied().map(convert)) }
        }
    )+};
}

maps! {
    glPixelMapfv glGetPixelMapfv GLfloat: |entry| entry as f32;
    glPixelMapuiv glGetPixelMapuiv GLuint: |entry| entry.round() as u32;
    glPixelMapusv glGetPixelMapusv GLushort: |entry| entry.round() as u16;
}
