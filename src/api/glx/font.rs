//! Display lists from an X font (§3.3.11).

use super::contexts::binding;
use super::{Error, Request, Xid, request};
use crate::api::entry::uncancelled;
use crate::context::imaging::ImagingCommand;
use crate::context::imaging::pixels::Bitmap;
use crate::context::{Context, current};
use crate::host::stack_alignment::symbol;
use crate::registry::GLuint;
use crate::state::{GlError, GlResult};
use crate::window::x11::Display;
use crate::window::x11::font::{Font, Glyph};
use std::ffi::c_int;
use std::sync::Arc;

fn define(cx: &mut Context, list: GLuint, glyph: GlResult<Glyph>) -> GlResult {
    let Glyph { pixels, origin, advance } = glyph?;
    let bitmap = Bitmap { pixels: pixels.map(Arc::new), origin, advance: [advance, 0.0] };
    cx.define_list(list, [ImagingCommand::Bitmap(Arc::new(bitmap)).into()])
}

fn define_lists(display: &Display, font: Xid, first: c_int, count: c_int, base: GLuint) -> Result<(), Error> {
    /// Core fonts have no more codes than this.
    const CODES: c_int = 1 << 16;
    if current::with(|cx| cx.lists.is_compiling()) == Some(true) {
        return Err(Error::GlxContextState);
    }
    let font = Font::find(display, font).ok_or(Error::Font)?;
    let record = |error| _ = current::with(|cx| cx.record("glXUseXFont", error));
    if !(0..=CODES).contains(&count) {
        record(GlError::InvalidValue("the count must be from 0 to 65536"));
        return Ok(());
    }
    // There is no list 0, but the others are made all the same.
    for index in 0..count {
        let glyph = font.glyph(i64::from(first) + i64::from(index));
        current::with(|cx| define(cx, base.wrapping_add_signed(index), glyph)).transpose().map_err(record).ok();
    }
    Ok(())
}

#[unsafe(export_name = symbol!(glXUseXFont))]
pub extern "C" fn glXUseXFont(font: Xid, first: c_int, count: c_int, list_base: c_int) {
    if let Some(binding) = uncancelled(None, || binding().filter(|binding| binding.display.is_open())) {
        let body = |display: &Arc<Display>| define_lists(display, font, first, count, list_base as GLuint);
        // SAFETY: the display is open.
        unsafe { request(binding.display.native, Request::UseXFont, font, body) };
    }
}
