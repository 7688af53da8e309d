//! The glyphs of a core X font, as `glBitmap` takes them.

use super::Display;
use super::display::ImageFormats;
use crate::image::Surface;
use crate::state::{GlError, GlResult};
use std::ffi::c_ulong;
use std::ptr::{NonNull, null_mut};
use x11_dl::xlib::{XCharStruct, XFontStruct};

pub struct Font<'a> {
    display: &'a Display,
    info: NonNull<XFontStruct>,
}

#[derive(Default)]
pub struct Glyph {
    /// 1 where there is ink. `None` for a blank glyph.
    pub pixels: Option<Surface>,
    pub origin: [f32; 2],
    pub advance: f32,
}

impl<'a> Font<'a> {
    /// `None` where `id` names no font. Xlib keeps that error from the program's handler.
    pub fn find(display: &'a Display, id: c_ulong) -> Option<Self> {
        // SAFETY: the display is open.
        let info = display.is_open().then(|| unsafe { (display.xlib().XQueryFont)(display.native, id) })?;
        Some(Self { display, info: NonNull::new(info)? })
    }

    fn info(&self) -> &XFontStruct {
        // SAFETY: it is freed only on drop.
        unsafe { self.info.as_ref() }
    }

    /// Codes run through a matrix whose rows are the first byte, or along one row where the font has no more.
    fn metrics(&self, code: u16) -> Option<XCharStruct> {
        let (info, code) = (self.info(), u32::from(code));
        let (row, column) = if info.max_byte1 == 0 { (0, code) } else { (code >> 8, code & 0xFF) };
        let (rows, columns) = (info.min_byte1..=info.max_byte1, info.min_char_or_byte2..=info.max_char_or_byte2);
        if !rows.contains(&row) || !columns.contains(&column) {
            return None;
        }
        let index = (row - rows.start()) * (columns.end() - columns.start() + 1) + column - columns.start();
        // SAFETY: where there is a table, it has an entry for each cell of the matrix.
        Some(if info.per_char.is_null() { info.max_bounds } else { unsafe { *info.per_char.add(index as usize) } })
    }

    /// Empty for a code that the font does not define.
    pub fn glyph(&self, code: i64) -> GlResult<Glyph> {
        let Some((code, metrics)) = u16::try_from(code).ok().and_then(|code| Some((code, self.metrics(code)?))) else {
            return Ok(Glyph::default());
        };
        let [left, right, ascent, descent] =
            [metrics.lbearing, metrics.rbearing, metrics.ascent, metrics.descent].map(i32::from);
        let size = [right - left, ascent + descent].map(|side| side.max(0) as usize);
        let pen = [metrics.lbearing.wrapping_neg(), metrics.ascent];
        let pixels =
            (!size.contains(&0)).then(|| self.draw(code, size, pen).ok_or(GlError::OutOfMemory)).transpose()?;
        Ok(Glyph { pixels, origin: [-left as f32, descent as f32], advance: metrics.width.into() })
    }

    fn draw(&self, code: u16, [width, height]: [usize; 2], pen: [i16; 2]) -> Option<Surface> {
        let (connection, images) = (self.display.connection()?, &self.display.images);
        let bitmap = connection.bitmap(self.display.screens.first()?.root, [width, height]);
        let ink = connection.graphics_context(bitmap.id, 1, Some(self.info().fid as u32));
        connection.draw_character(bitmap.id, &ink, pen, code);
        let (mut reply, (_, stride)) = (connection.image(bitmap.id, [width, height])?, images.measure(1, width)?);
        let pixels = Surface::new(width, height, 1).ok()?;
        for (y, row) in reply.body().get(..stride * height)?.chunks_exact(stride).rev().enumerate() {
            (0..width).for_each(|x| pixels.set([x, y, 0], bit(images, row, x).into()));
        }
        Some(pixels)
    }
}

/// Bit order runs through whole units of several bytes, which the byte order may then reverse.
fn bit(images: &ImageFormats, row: &[u8], x: usize) -> u8 {
    let reversal = if images.big_endian == images.high_bit_first { 0 } else { images.bitmap_unit / 8 - 1 };
    let shift = if images.high_bit_first { 7 - x % 8 } else { x % 8 };
    row.get((x / 8) ^ reversal).map_or(0, |byte| byte >> shift & 1)
}

impl Drop for Font<'_> {
    fn drop(&mut self) {
        // SAFETY: it came from XQueryFont. This frees our copy and leaves the font loaded.
        unsafe { (self.display.xlib().XFreeFontInfo)(null_mut(), self.info.as_ptr(), 1) };
    }
}
