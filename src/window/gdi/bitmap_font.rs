//! The glyphs of a device context's font, as `glBitmap` takes them.
//!
//! Each is drawn as text and cropped. Unlike `GetGlyphOutline`, that also serves raster fonts, such as the system's.

use super::device::{Character, Dc, MemoryDc, Object};
use crate::context::imaging::pixels::Bitmap;
use crate::image::BitImage;
use std::ptr::{null, null_mut};
use windows_sys::Win32::Foundation::POINT;
use windows_sys::Win32::Graphics::Gdi::*;

pub struct BitmapFont {
    /// First, since fields drop in order.
    dc: MemoryDc,
    /// A square of one bit a pixel, which keeps GDI from smoothing. The pen starts in its middle.
    sheet: Object,
    side: usize,
}

impl BitmapFont {
    pub fn of(dc: Dc) -> Option<Self> {
        let (dc, mut metrics) = (MemoryDc::selecting(&[dc.selected(OBJ_FONT)])?, TEXTMETRICW::default());
        // SAFETY: the calls take handles and numbers, and write only the metrics.
        unsafe {
            (GetTextMetricsW(dc.0, &mut metrics) != 0).then_some(())?;
            // There is room for a glyph that is slanted or turned any way. Rows are whole words.
            let side = (2 * (metrics.tmHeight as usize + metrics.tmMaxCharWidth as usize)).next_multiple_of(16);
            let sheet = Object::new(CreateBitmap(side as i32, side as i32, 1, 1, null()))?;
            SelectObject(dc.0, sheet.0);
            SetTextAlign(dc.0, TA_BASELINE | TA_UPDATECP);
            SetTextColor(dc.0, 0xFF_FFFF);
            SetBkMode(dc.0, TRANSPARENT as i32);
            Some(Self { dc, sheet, side })
        }
    }

    /// The sheet's bits from the top row down, and how far the pen moved.
    fn draw(&self, character: Character) -> Option<(Vec<u8>, [f32; 2])> {
        let (dc, side, mut pen, mut bits) = (self.dc.0, self.side as i32, POINT::default(), Vec::new());
        let length = self.side.checked_mul(self.side / 8).filter(|&length| i32::try_from(length).is_ok())?;
        bits.try_reserve_exact(length).ok()?;
        bits.resize(length, 0);
        // SAFETY: each pointer goes with the length of what it points to.
        unsafe {
            PatBlt(dc, 0, 0, side, side, BLACKNESS);
            MoveToEx(dc, side / 2, side / 2, null_mut());
            match character {
                Character::Wide(code) => TextOutW(dc, 0, 0, &code, 1),
                Character::Ansi(code @ ..=0xFF) => TextOutA(dc, 0, 0, &(code as u8), 1),
                Character::Ansi(code) => TextOutA(dc, 0, 0, code.to_be_bytes().as_ptr(), 2),
            };
            GetCurrentPositionEx(dc, &mut pen);
            (GetBitmapBits(self.sheet.0, length as i32, bits.as_mut_ptr().cast()) != 0).then_some(())?;
        }
        Some((bits, [(pen.x - side / 2) as f32, (side / 2 - pen.y) as f32]))
    }

    /// `None` where memory is short.
    pub fn glyph(&self, character: Character) -> Option<Bitmap> {
        let ((bits, advance), stride) = (self.draw(character)?, self.side / 8);
        let rows = bits.chunks_exact(stride).rev().enumerate().filter(|(_, row)| row.iter().any(|&byte| byte != 0));
        let has_ink = |row: &[u8], x: usize| row[x / 8] << (x % 8) & 0x80 != 0;
        let ink = rows.flat_map(|(y, row)| (0..self.side).filter(move |&x| has_ink(row, x)).map(move |x| [x, y]));
        let ink: Vec<_> = ink.collect();
        let range = |axis: usize| Some((ink.iter().map(|at| at[axis]).min()?, ink.iter().map(|at| at[axis]).max()?));
        let (Some((left, right)), Some((bottom, top))) = (range(0), range(1)) else {
            return Some(Bitmap { pixels: None, origin: [0.0; 2], advance });
        };
        let mut pixels = BitImage::new([right + 1 - left, top + 1 - bottom]).ok()?;
        ink.iter().for_each(|[x, y]| pixels.set([x - left, y - bottom]));
        let origin = [left, bottom].map(|edge| (self.side / 2) as f32 - edge as f32);
        Some(Bitmap { pixels: Some(pixels.into()), origin, advance })
    }
}
