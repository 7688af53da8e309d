//! Display lists from the font of a device context.

use super::solid::{self, Style};
use super::{Bool, Error, Outcome, attempt, require, require_dc};
use crate::api::handles::store;
use crate::context::imaging::ImagingCommand;
use crate::context::{Command, current};
use crate::registry::wgl::{WGL_FONT_LINES, WGL_FONT_POLYGONS};
use crate::window::gdi::{BitmapFont, Character, Dc, OutlineFont};
use std::ffi::c_int;
use std::sync::Arc;
use windows_sys::Win32::Graphics::OpenGL::GLYPHMETRICSFLOAT;

/// Which glyphs become which lists.
struct Glyphs {
    dc: Dc,
    encoding: fn(u16) -> Character,
    first: u32,
    count: u32,
    base: u32,
}

impl Glyphs {
    fn check(&self) -> Outcome {
        const CODES: u64 = 1 << 16;
        require_dc(self.dc)?;
        let may_define = current::with(|cx| cx.profile.is_compatibility() && cx.require_outside_primitive().is_ok());
        require(may_define.ok_or(Error::NoContext)?, Error::Operation)?;
        require(u64::from(self.first) + u64::from(self.count) <= CODES, Error::Parameter)
    }

    /// `commands` is given each glyph's place in the run. There is no list 0, but the others are made all the same.
    fn define(&self, commands: impl Fn(usize, Character) -> Option<Vec<Command>>) -> Outcome {
        (0..self.count).try_for_each(|index| {
            let list = commands(index as usize, (self.encoding)((self.first + index) as u16)).ok_or(Error::Memory)?;
            match self.base.wrapping_add(index) {
                0 => Ok(()),
                name => current::with(|cx| cx.define_list(name, list).ok()).flatten().ok_or(Error::Memory),
            }
        })
    }

    fn define_bitmaps(&self) -> Bool {
        attempt("wglUseFontBitmaps", || {
            self.check()?;
            let font = BitmapFont::of(self.dc).ok_or(Error::Memory)?;
            self.define(|_, character| Some(vec![ImagingCommand::Bitmap(Arc::new(font.glyph(character)?)).into()]))
        })
    }

    unsafe fn define_outlines(
        &self,
        deviation: f32,
        extrusion: f32,
        format: c_int,
        metrics: *mut GLYPHMETRICSFLOAT,
    ) -> Bool {
        attempt("wglUseFontOutlines", || {
            self.check()?;
            let style = match format {
                WGL_FONT_LINES => Style::Lines,
                WGL_FONT_POLYGONS => Style::Polygons,
                _ => return Err(Error::Parameter),
            };
            require(deviation >= 0.0 && extrusion >= 0.0, Error::Parameter)?;
            let font = OutlineFont::of(self.dc).ok_or(Error::Unsupported)?;
            self.define(|index, character| {
                let outline = font.outline(character, deviation);
                if !metrics.is_null() {
                    // SAFETY: the module's promise.
                    unsafe { store(metrics.add(index), outline.metrics) };
                }
                Some(solid::commands(&outline, style, extrusion))
            })
        })
    }
}

#[unsafe(no_mangle)]
pub extern "system" fn wglUseFontBitmapsA(dc: Dc, first: u32, count: u32, base: u32) -> Bool {
    Glyphs { dc, encoding: Character::Ansi, first, count, base }.define_bitmaps()
}

#[unsafe(no_mangle)]
pub extern "system" fn wglUseFontBitmapsW(dc: Dc, first: u32, count: u32, base: u32) -> Bool {
    Glyphs { dc, encoding: Character::Wide, first, count, base }.define_bitmaps()
}

macro_rules! use_font_outlines {
    ($name:ident, $encoding:ident) => {
        #[unsafe(no_mangle)]
        pub unsafe extern "system" fn $name(
            dc: Dc,
            first: u32,
            count: u32,
            base: u32,
            deviation: f32,
            extrusion: f32,
            format: c_int,
            metrics: *mut GLYPHMETRICSFLOAT,
        ) -> Bool {
            let glyphs = Glyphs { dc, encoding: Character::$encoding, first, count, base };
            // SAFETY: the module's promise.
            unsafe { glyphs.define_outlines(deviation, extrusion, format, metrics) }
        }
    };
}

use_font_outlines!(wglUseFontOutlinesA, Ansi);
use_font_outlines!(wglUseFontOutlinesW, Wide);
