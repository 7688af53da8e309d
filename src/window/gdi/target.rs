//! A window or a memory device context, and the pictures that we copy to it.

use super::device::{Dc, MemoryDc, Object};
use crate::image::ColorBuffer;
use crate::image::word::ALPHA_MASK;
use crate::state::limits::FRAMEBUFFER_SIDE;
use crate::state::{GlError, GlResult};
use crate::window::layout::{PixelLayout, PixelRows};
use std::ptr::{null, null_mut};
use std::sync::Arc;
use windows_sys::Win32::Foundation::{HWND, RECT};
use windows_sys::Win32::Graphics::Gdi::*;
use windows_sys::Win32::UI::WindowsAndMessaging::{GetClientRect, IsWindow};

pub struct Target {
    place: Place,
    /// As it was when found.
    pub size: [usize; 2],
    /// Whether the fourth byte of a bitmap's pixels is the drawable's alpha.
    has_alpha: bool,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Place {
    /// Not its device context, which the program may release at any time.
    Window(HWND),
    /// Whichever bitmap is selected into it.
    Memory(Dc),
}

// SAFETY: a handle belongs to no thread, and none of the calls that we make sends a message.
unsafe impl Send for Place {}
// SAFETY: as above.
unsafe impl Sync for Place {}

/// A DIB section of 32 bits a pixel. GDI converts it to and from whatever the target has.
pub struct Picture {
    pub rows: PixelRows,
    bitmap: Object,
    size: [i32; 2],
}

impl Place {
    fn of(dc: Dc) -> Option<Self> {
        if dc.kind() == OBJ_MEMDC {
            return Some(Self::Memory(dc));
        }
        // SAFETY: it takes only a handle.
        Some(unsafe { WindowFromDC(dc.0) }).filter(|window| !window.is_null()).map(Self::Window)
    }

    fn bitmap(self) -> Option<BITMAP> {
        let Self::Memory(dc) = self else { return None };
        // SAFETY: the structure is that of a bitmap.
        unsafe { dc.describe_selected(OBJ_BITMAP) }
    }

    /// A minimised window has no area, but a drawable needs some.
    fn measure(self) -> Option<[usize; 2]> {
        let size = match self {
            Self::Window(window) => {
                let mut area = RECT::default();
                // SAFETY: it writes only the rectangle.
                (unsafe { GetClientRect(window, &mut area) } != 0).then_some([area.right, area.bottom])
            }
            Self::Memory(_) => self.bitmap().map(|bitmap| [bitmap.bmWidth, bitmap.bmHeight]),
        };
        Some(size?.map(|side| side.clamp(1, FRAMEBUFFER_SIDE as i32) as usize))
    }

    /// Lends a device context whose units are pixels from the top left corner.
    fn with_dc(self, body: impl FnOnce(HDC) -> bool) -> bool {
        // SAFETY: these take only handles and numbers.
        unsafe {
            match self {
                Self::Window(window) => {
                    let dc = GetDCEx(window, null_mut(), DCX_CACHE | DCX_CLIPCHILDREN | DCX_CLIPSIBLINGS);
                    SetLayout(dc, 0);
                    let is_done = body(dc);
                    ReleaseDC(window, dc);
                    is_done
                }
                Self::Memory(Dc(dc)) => {
                    let saved = SaveDC(dc);
                    SetMapMode(dc, MM_TEXT);
                    SetWindowOrgEx(dc, 0, 0, null_mut());
                    SetViewportOrgEx(dc, 0, 0, null_mut());
                    ModifyWorldTransform(dc, null(), MWT_IDENTITY);
                    let is_done = body(dc);
                    RestoreDC(dc, saved);
                    is_done
                }
            }
        }
    }
}

impl Target {
    /// `None` where the device context is neither a window's nor in memory.
    pub fn find(dc: Dc, has_alpha: bool) -> Option<Self> {
        let place = Place::of(dc)?;
        Some(Self { place, size: place.measure()?, has_alpha })
    }

    pub fn is_reached_by(&self, dc: Dc) -> bool {
        Place::of(dc) == Some(self.place)
    }

    pub fn exists(&self) -> bool {
        match self.place {
            // SAFETY: it takes only a handle.
            Place::Window(window) => unsafe { IsWindow(window) != 0 },
            Place::Memory(dc) => dc.kind() == OBJ_MEMDC,
        }
    }

    pub fn is_bitmap(&self) -> bool {
        matches!(self.place, Place::Memory(_))
    }

    /// A memory device context counts, since it changes size when another bitmap is selected.
    pub fn is_window(&self) -> bool {
        true
    }

    pub fn layout(&self) -> Option<PixelLayout> {
        let has_alpha = self.has_alpha && self.place.bitmap().is_some_and(|bitmap| bitmap.bmBitsPixel == 32);
        let masks = [0xFF_0000, 0xFF00, 0xFF, if has_alpha { ALPHA_MASK } else { 0 }];
        Some(PixelLayout::Packed { bytes: 4, masks, big_endian: false })
    }

    /// The size now. `None` once it is destroyed.
    pub fn measure(&self) -> Option<[usize; 2]> {
        self.place.measure()
    }

    /// GDI needs no lock of ours.
    pub fn locked<T>(&self, mut body: impl FnMut() -> T) -> T {
        body()
    }

    pub fn new_picture(&self, size: [usize; 2]) -> GlResult<Arc<Picture>> {
        let (layout, [width, height]) = (self.layout().ok_or(GlError::OutOfMemory)?, size.map(|side| side as i32));
        let header = BITMAPINFOHEADER {
            biSize: size_of::<BITMAPINFOHEADER>() as u32,
            biWidth: width,
            biHeight: -height,
            biPlanes: 1,
            biBitCount: 32,
            ..Default::default()
        };
        let (info, mut pixels) = (BITMAPINFO { bmiHeader: header, ..Default::default() }, null_mut());
        // SAFETY: the rows fill the section, which the picture owns.
        unsafe {
            let bitmap = Object::new(CreateDIBSection(null_mut(), &info, DIB_RGB_COLORS, &mut pixels, null_mut(), 0));
            let rows = PixelRows::new(pixels.cast(), layout, size, 4 * size[0], true);
            Ok(Arc::new(Picture { rows, bitmap: bitmap.ok_or(GlError::OutOfMemory)?, size: [width, height] }))
        }
    }

    /// `order` turns the picture's device context and the target's into the source and the destination.
    fn copy(&self, picture: &Picture, order: fn([HDC; 2]) -> [HDC; 2]) -> Option<()> {
        let (ours, [width, height]) = (MemoryDc::selecting(&[picture.bitmap.0])?, picture.size);
        let copy = |theirs| {
            let [from, to] = order([ours.0, theirs]);
            // SAFETY: these take only handles and numbers. After the flush, GDI has finished with both memories.
            unsafe { BitBlt(to, 0, 0, width, height, from, 0, 0, SRCCOPY) != 0 && GdiFlush() != 0 }
        };
        self.place.with_dc(copy).then_some(())
    }

    /// Copies a picture to the top left corner, and gives what `measure` does.
    pub fn show(&self, picture: &Picture) -> Option<[usize; 2]> {
        self.copy(picture, |both| both);
        self.measure()
    }

    /// Loads the target's pixels into a colour buffer. `None` where GDI cannot say.
    pub fn read_into(&self, color: &ColorBuffer) -> Option<()> {
        let picture = self.new_picture([color.surface.width(), color.surface.height()]).ok()?;
        self.copy(&picture, |[ours, theirs]| [theirs, ours]).map(|()| picture.rows.load(color))
    }
}
