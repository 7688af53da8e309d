//! The few functions of Xlib and XCB that we call, loaded when a display is first used.

use crate::host::warn;
use once_cell::sync::OnceCell;
use std::ffi::{CStr, c_char, c_int, c_long, c_uint, c_ulong, c_void};
use x11_dl::xlib::{Display, Visual, XErrorEvent, XExtCodes, XPixmapFormatValues, XVisualInfo};

/// An `xcb_connection_t`.
pub type Link = *mut c_void;
/// A request's sequence number. On i386 a struct is returned through memory, and a number in a register.
#[repr(C)]
#[derive(Clone, Copy)]
pub struct Cookie(c_uint);
type CloseHook = Option<unsafe extern "C" fn(*mut Display, *mut XExtCodes) -> c_int>;
type ErrorHandler = Option<unsafe extern "C" fn(*mut Display, *mut XErrorEvent) -> c_int>;

struct Library(*mut c_void);

impl Library {
    fn open(name: &'static CStr) -> Result<Self, &'static CStr> {
        // SAFETY: the name is a C string. The library is never closed.
        let handle = unsafe { libc::dlopen(name.as_ptr(), libc::RTLD_LAZY | libc::RTLD_LOCAL) };
        if handle.is_null() { Err(name) } else { Ok(Self(handle)) }
    }

    /// # Safety
    /// `T` is a pointer to what the symbol is. `name` ends in a zero byte.
    unsafe fn symbol<T>(&self, name: &str) -> Option<T> {
        // SAFETY: the caller's promise.
        unsafe {
            let address = libc::dlsym(self.0, name.as_ptr().cast());
            (!address.is_null()).then(|| std::mem::transmute_copy(&address))
        }
    }
}

macro_rules! library {
    ($table:ident, $file:literal {
        $(fn $function:ident($($parameter:ty),*) $(-> $result:ty)?;)*
        $(static $variable:ident: $type:ty;)*
    }) => {
        #[allow(non_snake_case)]
        pub struct $table {
            $(pub $function: unsafe extern "C" fn($($parameter),*) $(-> $result)?,)*
            $(pub $variable: *const $type,)*
        }

        // SAFETY: the table holds only addresses in a library that stays loaded.
        unsafe impl Send for $table {}
        // SAFETY: as above.
        unsafe impl Sync for $table {}

        impl $table {
            fn load() -> Result<Self, &'static CStr> {
                let library = Library::open($file)?;
                // SAFETY: the types are those of the library's headers.
                unsafe {
                    Ok(Self {
                        $($function: library.symbol(concat!(stringify!($function), "\0")).ok_or($file)?,)*
                        $($variable: library.symbol(concat!(stringify!($variable), "\0")).ok_or($file)?,)*
                    })
                }
            }
        }
    };
}

library!(Xlib, c"libX11.so.6" {
    fn XAddExtension(*mut Display) -> *mut XExtCodes;
    fn XCloseDisplay(*mut Display) -> c_int;
    fn XDefaultScreen(*mut Display) -> c_int;
    fn XDefaultVisual(*mut Display, c_int) -> *mut Visual;
    fn XDisplayString(*mut Display) -> *const c_char;
    fn XBitmapBitOrder(*mut Display) -> c_int;
    fn XBitmapUnit(*mut Display) -> c_int;
    fn XESetCloseDisplay(*mut Display, c_int, CloseHook) -> CloseHook;
    fn XFree(*mut c_void) -> c_int;
    fn XGetVisualInfo(*mut Display, c_long, *mut XVisualInfo, *mut c_int) -> *mut XVisualInfo;
    fn XImageByteOrder(*mut Display) -> c_int;
    fn XInitExtension(*mut Display, *const c_char) -> *mut XExtCodes;
    fn XListPixmapFormats(*mut Display, *mut c_int) -> *mut XPixmapFormatValues;
    fn XLockDisplay(*mut Display);
    fn XNextRequest(*mut Display) -> c_ulong;
    fn XNoOp(*mut Display) -> c_int;
    fn XOpenDisplay(*const c_char) -> *mut Display;
    fn XRootWindow(*mut Display, c_int) -> c_ulong;
    fn XScreenCount(*mut Display) -> c_int;
    fn XSync(*mut Display, c_int) -> c_int;
    fn XUnlockDisplay(*mut Display);
    static _XErrorFunction: ErrorHandler;
});

library!(Bridge, c"libX11-xcb.so.1" {
    fn XGetXCBConnection(*mut Display) -> Link;
});

library!(Xcb, c"libxcb.so.1" {
    fn xcb_connect(*const c_char, *mut c_int) -> Link;
    fn xcb_create_gc_checked(Link, u32, u32, u32, *const u32) -> Cookie;
    fn xcb_create_pixmap_checked(Link, u8, u32, u32, u16, u16) -> Cookie;
    fn xcb_discard_reply(Link, Cookie);
    fn xcb_disconnect(Link);
    fn xcb_flush(Link) -> c_int;
    fn xcb_free_gc_checked(Link, u32) -> Cookie;
    fn xcb_free_pixmap_checked(Link, u32) -> Cookie;
    fn xcb_generate_id(Link) -> u32;
    fn xcb_get_file_descriptor(Link) -> c_int;
    fn xcb_get_geometry(Link, u32) -> Cookie;
    fn xcb_get_image(Link, u8, u32, i16, i16, u16, u16, u32) -> Cookie;
    fn xcb_get_maximum_request_length(Link) -> u32;
    fn xcb_get_window_attributes(Link, u32) -> Cookie;
    fn xcb_no_operation(Link) -> Cookie;
    fn xcb_poly_fill_rectangle_checked(Link, u32, u32, u32, *const [u16; 4]) -> Cookie;
    fn xcb_poly_text_16_checked(Link, u32, u32, i16, i16, u32, *const u8) -> Cookie;
    fn xcb_put_image_checked(Link, u8, u32, u32, u16, u16, i16, i16, u8, u8, u32, *const u8) -> Cookie;
    fn xcb_query_extension(Link, u16, *const u8) -> Cookie;
    fn xcb_query_font(Link, u32) -> Cookie;
    fn xcb_request_check(Link, Cookie) -> *mut c_void;
    fn xcb_wait_for_reply(Link, Cookie, *mut *mut c_void) -> *mut c_void;
});

library!(Shm, c"libxcb-shm.so.0" {
    fn xcb_shm_attach_fd_checked(Link, u32, c_int, u8) -> Cookie;
    fn xcb_shm_detach_checked(Link, u32) -> Cookie;
    fn xcb_shm_put_image_checked(Link, u32, u32, u16, u16, u16, u16, u16, u16, i16, i16, u8, u8, u8, u32, u32)
        -> Cookie;
});

pub struct Libraries {
    pub xlib: Xlib,
    pub bridge: Bridge,
    pub xcb: Xcb,
    /// Without it, pictures go through the socket.
    pub shm: Option<Shm>,
}

pub fn libraries() -> Option<&'static Libraries> {
    static LIBRARIES: OnceCell<Option<Libraries>> = OnceCell::new();
    let load =
        || Ok(Libraries { xlib: Xlib::load()?, bridge: Bridge::load()?, xcb: Xcb::load()?, shm: Shm::load().ok() });
    let explain = |file: &CStr| warn(format_args!("X11 windows need {}, which failed to load", file.to_string_lossy()));
    LIBRARIES.get_or_init(|| load().map_err(explain).ok()).as_ref()
}
