//! What we know of an Xlib `Display`, from its first use until `XCloseDisplay`.

use super::connection::Connection;
use super::library::{Libraries, Xlib, libraries};
use crate::host::fork::Lock;
use std::any::Any;
use std::ffi::{CStr, CString, c_int, c_ulong};
use std::ptr::{null, null_mut};
use std::sync::Arc;
use x11_dl::xlib::{self, XErrorEvent, XExtCodes, XVisualInfo};

pub type NativeDisplay = *mut xlib::Display;

pub struct Display {
    pub native: NativeDisplay,
    libraries: &'static Libraries,
    name: CString,
    /// The program's connection, or one of our own after a fork.
    connection: Lock<Arc<Connection>>,
    pub glx: ExtensionCodes,
    pub default_screen: usize,
    pub screens: Vec<Screen>,
    pub images: ImageFormats,
    attachments: Lock<Vec<Arc<dyn Any + Send + Sync>>>,
}

// SAFETY: the pointers belong to Xlib, and reach it only in calls that the program makes with this display.
unsafe impl Send for Display {}
// SAFETY: as above.
unsafe impl Sync for Display {}

#[derive(Clone, Copy)]
pub struct ExtensionCodes {
    pub major_opcode: u8,
    pub first_event: u8,
    pub first_error: u8,
}

/// For a server without GLX. Servers give out codes upwards, so the highest are free.
const STAND_IN_CODES: ExtensionCodes = ExtensionCodes { major_opcode: 255, first_event: 110, first_error: 240 };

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
    /// The bits of a pixel, and the bytes from one row to the next.
    pub fn measure(&self, depth: u8, width: usize) -> Option<(usize, usize)> {
        let format = self.depths.iter().find(|format| format.depth == c_int::from(depth))?;
        let bits = format.bits_per_pixel as usize;
        Some((bits, (width * bits).checked_next_multiple_of(format.scanline_pad as usize)? / 8))
    }
}

static DISPLAYS: Lock<Vec<Arc<Display>>> = Lock::new(Vec::new());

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
    unsafe fn read(xlib: &Xlib, native: NativeDisplay, screen: c_int) -> Self {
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

unsafe extern "C" fn on_close(native: NativeDisplay, _: *mut XExtCodes) -> c_int {
    let _ = std::panic::catch_unwind(|| {
        for display in DISPLAYS.with(|all| all.extract_if(.., |known| known.native == native).collect::<Vec<_>>()) {
            display.connection.with(|connection| connection.mark_closed());
            drop(display.attachments.with(std::mem::take));
        }
    });
    0
}

impl Display {
    /// `None` for a null pointer, or where Xlib fails to load.
    ///
    /// # Safety
    /// `native` is null or an open display.
    pub unsafe fn of(native: NativeDisplay) -> Option<Arc<Self>> {
        let find = |all: &mut Vec<Arc<Self>>| all.iter().find(|known| known.native == native).cloned();
        if native.is_null() {
            return None;
        }
        DISPLAYS.with(find).or_else(|| {
            // Xlib may run the program's error handler in here, so no lock is held.
            // SAFETY: the caller's promise.
            let display = Arc::new(unsafe { Self::read(libraries()?, native) }?);
            DISPLAYS.with(|all| {
                if find(all).is_none() {
                    all.push(display);
                }
                find(all)
            })
        })
    }

    /// Opens `$DISPLAY`, until `close`.
    pub fn open_default() -> Option<Arc<Self>> {
        std::env::var_os("DISPLAY")?;
        // SAFETY: the result is null or an open display.
        unsafe { Self::of((libraries()?.xlib.XOpenDisplay)(null())) }
    }

    /// # Safety
    /// The display came from `open_default`.
    pub unsafe fn close(&self) {
        if self.connection.with(|connection| connection.is_open() && connection.is_borrowed_in_this_process()) {
            // SAFETY: it is open, and nobody else closes it.
            unsafe { (self.xlib().XCloseDisplay)(self.native) };
        }
    }

    unsafe fn read(libraries: &'static Libraries, native: NativeDisplay) -> Option<Self> {
        let xlib = &libraries.xlib;
        // SAFETY: the display is open, and `on_close` hears when it no longer is.
        unsafe {
            let server_glx = (xlib.XInitExtension)(native, c"GLX".as_ptr()).as_ref();
            let codes = server_glx.or_else(|| (xlib.XAddExtension)(native).as_ref())?;
            (xlib.XESetCloseDisplay)(native, codes.extension, Some(on_close));
            Some(Self {
                native,
                libraries,
                name: CStr::from_ptr((xlib.XDisplayString)(native)).into(),
                connection: Lock::new(
                    Connection::borrow(libraries, (libraries.bridge.XGetXCBConnection)(native)).into(),
                ),
                glx: server_glx.map_or(STAND_IN_CODES, |codes| ExtensionCodes {
                    major_opcode: codes.major_opcode as u8,
                    first_event: codes.first_event as u8,
                    first_error: codes.first_error as u8,
                }),
                default_screen: (xlib.XDefaultScreen)(native) as usize,
                screens: (0..(xlib.XScreenCount)(native)).map(|screen| Screen::read(xlib, native, screen)).collect(),
                images: ImageFormats {
                    big_endian: (xlib.XImageByteOrder)(native) == xlib::MSBFirst,
                    high_bit_first: (xlib.XBitmapBitOrder)(native) == xlib::MSBFirst,
                    bitmap_unit: (xlib.XBitmapUnit)(native) as usize,
                    depths: take_array(xlib, |count| (xlib.XListPixmapFormats)(native, count)),
                },
                attachments: Lock::default(),
            })
        }
    }

    pub(super) fn xlib(&self) -> &'static Xlib {
        &self.libraries.xlib
    }

    /// The other open displays of the same server, which share its resources.
    pub fn siblings(&self) -> Vec<Arc<Self>> {
        let is_sibling = |other: &&Arc<Self>| other.native != self.native && other.name == self.name;
        DISPLAYS.with(|all| all.iter().filter(is_sibling).cloned().collect())
    }

    pub fn is_open(&self) -> bool {
        self.connection.with(|connection| connection.is_open())
    }

    /// `None` once the display is closed. A forked child connects anew, and leaves its parent's connection in step.
    pub(super) fn connection(&self) -> Option<Arc<Connection>> {
        self.connection.with(|connection| {
            if connection.is_open() && connection.is_inherited() {
                *connection = Connection::open(self.libraries, &self.name).into();
            }
            connection.is_open().then(|| connection.clone())
        })
    }

    /// Whether our requests may overtake the program's.
    pub(super) fn has_second_connection(&self) -> bool {
        !self.connection.with(|connection| connection.is_borrowed_in_this_process())
    }

    /// A window system's data for this display, made on first use and dropped when the display closes.
    pub fn attachment<T: Any + Send + Sync>(&self, make: impl FnOnce() -> T) -> Arc<T> {
        self.attachments.with(|attachments| {
            attachments.iter().find_map(|attached| attached.clone().downcast().ok()).unwrap_or_else(|| {
                let made = Arc::new(make());
                attachments.push(made.clone());
                made
            })
        })
    }

    /// A name for a GLX drawable that no other resource has.
    pub fn new_id(&self) -> Option<c_ulong> {
        Some(self.connection()?.new_id().into())
    }

    /// `XSync`. It may run the program's error handler, so hold no lock.
    pub fn sync(&self) {
        if self.is_open() {
            // SAFETY: the display is open.
            unsafe { (self.xlib().XSync)(self.native, xlib::False) };
        }
    }

    /// A new `XVisualInfo`, which the program frees.
    pub fn visual_info(&self, screen: usize, visualid: c_ulong) -> *mut XVisualInfo {
        const FIELDS: std::ffi::c_long = xlib::VisualScreenMask | xlib::VisualIDMask;
        if !self.is_open() {
            return null_mut();
        }
        // SAFETY: the display is open. A template may be all zero.
        unsafe {
            let mut template = XVisualInfo { screen: screen as c_int, visualid, ..std::mem::zeroed() };
            (self.xlib().XGetVisualInfo)(self.native, FIELDS, &mut template, &mut 0)
        }
    }

    /// Gives the program's handler the error that a GLX server would have sent. The handler may exit, so hold no lock.
    pub fn raise(&self, error_code: u8, minor_code: u8, resourceid: c_ulong) {
        if !self.is_open() {
            return;
        }
        let (xlib, display, request_code) = (self.xlib(), self.native, self.glx.major_opcode);
        // SAFETY: the display is open, and the variable holds what `XSetErrorHandler` was given.
        unsafe {
            // Toolkits match errors to calls by serial number, so the error needs a request of its own.
            let serial = (xlib.XNextRequest)(display);
            (xlib.XNoOp)(display);
            let mut event = XErrorEvent { type_: 0, display, resourceid, serial, error_code, request_code, minor_code };
            if let Some(handler) = *xlib._XErrorFunction {
                handler(display, &mut event);
            }
        }
    }
}
