//! Pixel formats, as a `PIXELFORMATDESCRIPTOR` describes them. Every device has the same ones.

use super::{Error, Outcome, call, require_dc};
use crate::api::handles::store;
use crate::window::config::{self, Config, VisualKind};
use crate::window::gdi::Dc;
use std::ffi::c_int;
use windows_sys::Win32::Graphics::OpenGL::*;

/// Drivers count the whole pixel, with or without alpha, and programs ask for that.
pub const COLOR_BITS: u8 = 32;
/// Of red, green, blue and alpha.
pub const SHIFTS: [u8; 4] = [16, 8, 0, 24];

pub fn all() -> Vec<Config> {
    config::list(&config::formats(), |kind| if kind == VisualKind::Opaque { vec![0] } else { Vec::new() })
}

pub fn numbered(number: c_int) -> Outcome<Config> {
    all().into_iter().find(|config| config.id == number).ok_or(Error::PixelFormat)
}

/// It is not `PFD_GENERIC_FORMAT`, which toolkits take for Microsoft's OpenGL 1.1 and refuse.
pub fn describe(config: &Config) -> PIXELFORMATDESCRIPTOR {
    let ([red, green, blue, alpha], accumulation) = (config.format.color_bits, config.accumulation_bits() as u8);
    let by_buffering = match config.format.double_buffered {
        true => PFD_DOUBLEBUFFER | PFD_SWAP_COPY,
        false => PFD_DRAW_TO_BITMAP | PFD_SUPPORT_GDI,
    };
    PIXELFORMATDESCRIPTOR {
        nSize: size_of::<PIXELFORMATDESCRIPTOR>() as u16,
        nVersion: 1,
        dwFlags: PFD_SUPPORT_OPENGL | PFD_DRAW_TO_WINDOW | PFD_SUPPORT_COMPOSITION | by_buffering,
        iPixelType: PFD_TYPE_RGBA,
        cColorBits: COLOR_BITS,
        cRedBits: red,
        cRedShift: SHIFTS[0],
        cGreenBits: green,
        cGreenShift: SHIFTS[1],
        cBlueBits: blue,
        cBlueShift: SHIFTS[2],
        cAlphaBits: alpha,
        cAlphaShift: if alpha > 0 { SHIFTS[3] } else { 0 },
        cAccumBits: 4 * accumulation,
        cAccumRedBits: accumulation,
        cAccumGreenBits: accumulation,
        cAccumBlueBits: accumulation,
        cAccumAlphaBits: accumulation,
        cDepthBits: config.depth_bits() as u8,
        cStencilBits: config.stencil_bits() as u8,
        ..Default::default()
    }
}

/// There is always a nearest. It has depth unless the program does not care, since some use what they never asked for.
fn nearest(wanted: &PIXELFORMATDESCRIPTOR) -> Option<Config> {
    let has = |flag| wanted.dwFlags & flag != 0;
    let double_buffered = (has(PFD_DOUBLEBUFFER) || has(PFD_DOUBLEBUFFER_DONTCARE)) && !has(PFD_DRAW_TO_BITMAP);
    let accumulation = wanted.cAccumBits | wanted.cAccumRedBits | wanted.cAccumGreenBits | wanted.cAccumBlueBits;
    all().into_iter().min_by_key(|Config { format, .. }| {
        [
            format.double_buffered != double_buffered,
            format.stencil != (wanted.cStencilBits > 0),
            format.depth == has(PFD_DEPTH_DONTCARE),
            (format.color_bits[3] > 0) != (wanted.cAlphaBits > 0),
            format.accumulation != (accumulation > 0),
        ]
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn wglChoosePixelFormat(dc: Dc, wanted: *const PIXELFORMATDESCRIPTOR) -> c_int {
    call("ChoosePixelFormat", || {
        require_dc(dc)?;
        // SAFETY: the module's promise.
        let wanted = (!wanted.is_null()).then(|| unsafe { wanted.read_unaligned() });
        Ok(wanted.as_ref().and_then(nearest).ok_or(Error::Parameter)?.id)
    })
}

/// Gives the number of formats.
#[unsafe(no_mangle)]
pub unsafe extern "system" fn wglDescribePixelFormat(
    dc: Dc,
    number: c_int,
    bytes: u32,
    description: *mut PIXELFORMATDESCRIPTOR,
) -> c_int {
    call("DescribePixelFormat", || {
        require_dc(dc)?;
        if !description.is_null() && bytes > 0 {
            let config = numbered(number).ok().filter(|_| bytes as usize >= size_of::<PIXELFORMATDESCRIPTOR>());
            // SAFETY: the module's promise.
            unsafe { store(description, describe(&config.ok_or(Error::Parameter)?)) };
        }
        Ok(all().len() as c_int)
    })
}
