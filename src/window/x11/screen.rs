//! What the server told Xlib of its screens and images.

use super::NativeDisplay;
use super::library::Xlib;
use std::ffi::c_int;
use x11_dl::xlib::{self, XVisualInfo};

pub struct Screen {
    pub root: u32,
    /// Those that we can draw for, the default one first.
    pub visuals: Vec<XVisualInfo>,
}

/// How the server lays out images.
pub struct ImageFormats {
    pub big_endian: bool,
    pub high_bit_first: bool,
    pub bitmap_unit: usize,
    depths: Vec<xlib::XPixmapFormatValues>,
}

impl ImageFormats {
    pub(super) unsafe fn read(xlib: &Xlib, native: NativeDisplay) -> Self {
        // SAFETY: the display is open.
        unsafe {
            Self {
                big_endian: (xlib.XImageByteOrder)(native) == xlib::MSBFirst,
                high_bit_first: (xlib.XBitmapBitOrder)(native) == xlib::MSBFirst,
                bitmap_unit: (xlib.XBitmapUnit)(native) as usize,
                depths: take_array(xlib, |count| (xlib.XListPixmapFormats)(native, count)),
            }
        }
    }

    /// The bits of a pixel, and the bytes from one row to the next.
    pub fn measure(&self, depth: u8, width: usize) -> Option<(usize, usize)> {
        let format = self.depths.iter().find(|format| format.depth == c_int::from(depth))?;
        let bits = format.bits_per_pixel as usize;
        Some((bits, (width * bits).checked_next_multiple_of(format.scanline_pad as usize)? / 8))
    }
}

/// Copies and frees an array that Xlib returns.
unsafe fn take_array<T: Copy>(xlib: &Xlib, fetch: impl FnOnce(*mut c_int) -> *mut T) -> Vec<T> {
    let mut count = 0;
    let array = fetch(&mut count);
    if array.is_null() {
        return Vec::new();
    }
    // SAFETY: Xlib gave the array and its length.
    unsafe {
        let copy = std::slice::from_raw_parts(array, count as usize).to_vec();
        (xlib.XFree)(array.cast());
        copy
    }
}

impl Screen {
    pub(super) unsafe fn read(xlib: &Xlib, native: NativeDisplay, screen: c_int) -> Self {
        // SAFETY: the display is open and has this screen. A template may be all zero.
        unsafe {
            let mut template = XVisualInfo { screen, ..std::mem::zeroed() };
            let mut visuals =
                take_array(xlib, |count| (xlib.XGetVisualInfo)(native, xlib::VisualScreenMask, &mut template, count));
            visuals.retain(|visual| [xlib::TrueColor, xlib::DirectColor].contains(&visual.class) && visual.depth >= 12);
            let default = (xlib.XDefaultVisual)(native, screen);
            visuals.sort_by_key(|visual| (visual.class != xlib::TrueColor, visual.visual != default));
            Self { root: (xlib.XRootWindow)(native, screen) as u32, visuals }
        }
    }
}
