//! The glyphs of a core X font, as `glBitmap` takes them.

use super::Display;
use super::connection::Connection;
use super::screen::ImageFormats;
use crate::image::BitImage;
use crate::state::{GlError, GlResult};
use std::ffi::c_ulong;
use std::sync::Arc;

/// Where the fields of a QueryFont reply lie.
const MAX_BOUNDS: usize = 24;
const COLUMN_RANGE: usize = 40;
const PROPERTY_COUNT: usize = 46;
const ROW_RANGE: usize = 49;
const PROPERTIES: usize = 60;
const PROPERTY_BYTES: usize = 8;
const METRICS_BYTES: usize = 12;

pub struct Font<'a> {
    display: &'a Display,
    id: u32,
    reply: Vec<u8>,
}

#[derive(Default)]
pub struct Glyph {
    /// `None` for a blank glyph.
    pub pixels: Option<BitImage>,
    pub origin: [f32; 2],
    pub advance: f32,
}

impl<'a> Font<'a> {
    /// `None` where `id` names no font.
    pub fn find(display: &'a Display, id: c_ulong) -> Option<Self> {
        let id = id.try_into().ok()?;
        let query = || display.converse(|connection| Some(connection.font(id)?.whole().to_vec()));
        Some(Self { display, id, reply: query().or_else(|| display.await_program().then(query)?)? })
    }

    fn shorts<const N: usize>(&self, offset: usize) -> Option<[u16; N]> {
        Some(self.reply.get(offset..)?.as_chunks().0.first_chunk()?.map(u16::from_ne_bytes))
    }

    /// The left and right bearings, the width, the ascent and the descent. Codes run through a matrix whose rows are
    /// the first byte, or along one row where the font has no more.
    fn metrics(&self, code: u16) -> Option<[i16; 5]> {
        let [first_row, last_row] = self.reply.get(ROW_RANGE..)?.first_chunk()?.map(usize::from);
        let ([first_column, last_column], code) = (self.shorts(COLUMN_RANGE)?.map(usize::from), usize::from(code));
        let (row, column) = if last_row == 0 { (0, code) } else { (code >> 8, code & 0xFF) };
        if !(first_row..=last_row).contains(&row) || !(first_column..=last_column).contains(&column) {
            return None;
        }
        let index = (row - first_row) * (last_column - first_column + 1) + column - first_column;
        let table = PROPERTIES + PROPERTY_BYTES * usize::from(self.shorts::<1>(PROPERTY_COUNT)?[0]);
        let offset = if table == self.reply.len() { MAX_BOUNDS } else { table + METRICS_BYTES * index };
        Some(self.shorts(offset)?.map(u16::cast_signed))
    }

    /// Empty for a code that the font does not define.
    pub fn glyph(&self, code: i64) -> GlResult<Glyph> {
        let Some((code, metrics)) = u16::try_from(code).ok().and_then(|code| Some((code, self.metrics(code)?))) else {
            return Ok(Glyph::default());
        };
        let [left, right, width, ascent, descent] = metrics.map(i32::from);
        let (size, pen) =
            ([right - left, ascent + descent].map(|side| side.max(0) as usize), [-left as i16, ascent as i16]);
        let draw = || self.display.converse(|connection| self.draw(connection, code, size, pen));
        let pixels = (!size.contains(&0)).then(|| draw().ok_or(GlError::OutOfMemory)).transpose()?;
        Ok(Glyph { pixels, origin: [-left as f32, descent as f32], advance: width as f32 })
    }

    fn draw(
        &self,
        connection: &Arc<Connection>,
        code: u16,
        [width, height]: [usize; 2],
        pen: [i16; 2],
    ) -> Option<BitImage> {
        let images = &self.display.images;
        let bitmap = connection.bitmap(self.display.screens.first()?.root, [width, height]);
        let ink = connection.graphics_context(bitmap.id, 1, Some(self.id));
        connection.draw_character(bitmap.id, &ink, pen, code);
        let (mut reply, (_, stride)) = (connection.image(bitmap.id, [width, height])?, images.measure(1, width)?);
        let mut pixels = BitImage::new([width, height]).ok()?;
        for (y, row) in reply.body().get(..stride * height)?.chunks_exact(stride).rev().enumerate() {
            (0..width).filter(|&x| bit(images, row, x) != 0).for_each(|x| pixels.set([x, y]));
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
