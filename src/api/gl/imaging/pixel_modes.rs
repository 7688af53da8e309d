//! Pixel storage, transfer, maps and zoom, and the choice of colour buffers.

use super::arguments::{borrowed_sink, borrowed_source};
use crate::api::gl::memory;
use crate::context::Context;
use crate::context::imaging::ImagingCommand;
use crate::image::{Addressing, Element};
use crate::registry::*;
use crate::state::limits::DRAW_BUFFERS;
use crate::state::pixel::PixelMap;
use crate::state::{GlError, GlResult};

pub fn glDrawBuffer(cx: &mut Context, buffer: GLenum) -> GlResult {
    cx.submit(ImagingCommand::DrawBuffer(buffer))
}

pub unsafe fn glDrawBuffers(cx: &mut Context, count: GLsizei, buffers: *const GLenum) -> GlResult {
    cx.submit_with(|| match memory::count(count)? {
        // SAFETY: the program's promise.
        count @ ..=DRAW_BUFFERS => {
            Ok(ImagingCommand::DrawBuffers(unsafe { memory::read_each(buffers, count) }?.collect()))
        }
        _ => Err(GlError::InvalidValue("the count is above GL_MAX_DRAW_BUFFERS")),
    })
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
            cx.profile.require_enum(name)?;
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
    ($($set:ident $get:ident $type:ident $code:ident: $index:expr;)+) => {$(
        pub unsafe fn $set(cx: &mut Context, map: GLenum, size: GLsizei, values: *const $type) -> GlResult {
            let command = PixelMap::try_from(map).and_then(|map| {
                let addressing = Addressing::of_numbers($code, map.checked_size(size)?)?;
                // SAFETY: the program's promise.
                let source = unsafe { borrowed_source(cx, addressing, values.cast()) }?;
                let values = source.bytes().as_chunks().0.iter().copied().map($type::from_ne_bytes);
                let entry = |value: $type| if map.gives_indices() { value.into() } else { value.to_fraction() };
                Ok(ImagingCommand::PixelMap(map, values.map(entry).collect()))
            });
            cx.submit_with(|| command)
        }

        pub unsafe fn $get(cx: &mut Context, map: GLenum, values: *mut $type) -> GlResult {
            cx.require_outside_primitive()?;
            let map = PixelMap::try_from(map)?;
            let convert: fn(f64) -> $type = if map.gives_indices() { $index } else { Element::from_fraction };
            let addressing = Addressing::of_numbers($code, cx.imaging.maps.get(map).len())?;
            // SAFETY: the program's promise.
            unsafe { borrowed_sink(cx, addressing, values.cast()) }?.with_bytes(|bytes| {
                for (room, &entry) in bytes.as_chunks_mut().0.iter_mut().zip(cx.imaging.maps.get(map)) {
                    *room = convert(entry).to_ne_bytes();
                }
            });
            Ok(())
        }
    )+};
}

maps! {
    glPixelMapfv glGetPixelMapfv GLfloat GL_FLOAT: |entry| entry as f32;
    glPixelMapuiv glGetPixelMapuiv GLuint GL_UNSIGNED_INT: |entry| entry.round() as u32;
    glPixelMapusv glGetPixelMapusv GLushort GL_UNSIGNED_SHORT: |entry| entry.round() as u16;
}
