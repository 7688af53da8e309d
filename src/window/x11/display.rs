//! What we know of an Xlib `Display`, from its first use until `XCloseDisplay`.

use super::connection::Connection;
use super::library::{Libraries, Xlib, libraries};
use super::native::{self, NativeDisplay, UserLock};
use super::screen::{ImageFormats, Screen};
use crate::host::cancellation;
use crate::host::fork::{self, InChild, Lock};
use crate::host::stack_alignment::callback;
use std::any::Any;
use std::ffi::{CStr, CString, c_int, c_ulong};
use std::ptr::null;
use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering};
use x11_dl::xlib::{self, XErrorEvent, XExtCodes};

pub struct Display {
    pub native: NativeDisplay,
    libraries: &'static Libraries,
    name: CString,
    /// The program's connection, or one of our own after a fork.
    connection: Lock<Arc<Connection>>,
    /// How many requests Xlib had made when this process was forked.
    requests_at_fork: AtomicUsize,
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

static DISPLAYS: Lock<Vec<Arc<Display>>> = Lock::new(Vec::new());

unsafe extern "C" fn on_close(native: NativeDisplay, _: *mut XExtCodes) -> c_int {
    let _ = std::panic::catch_unwind(|| {
        for display in DISPLAYS.with(|all| all.extract_if(.., |known| known.native == native).collect::<Vec<_>>()) {
            display.connection.with(|connection| connection.mark_closed());
            drop(display.attachments.with(std::mem::take));
        }
    });
    0
}

fn note_requests_in_child() -> InChild {
    let note = |display: &Arc<Display>| display.requests_at_fork.store(display.requests(), Ordering::Relaxed);
    Box::new(move || DISPLAYS.with(|all| all.iter().for_each(note)))
}

impl Display {
    /// `None` for what is plainly no display, or where Xlib fails to load.
    ///
    /// # Safety
    /// Where `native` looks like a display, it is an open one.
    pub unsafe fn of(native: NativeDisplay) -> Option<Arc<Self>> {
        let find = |all: &mut Vec<Arc<Self>>| all.iter().find(|known| known.native == native).cloned();
        DISPLAYS.with(find).or_else(|| {
            let libraries = native::looks_like_display(native).then(libraries)??;
            // Xlib may run the program's error handler in here, so no lock of ours is held.
            // SAFETY: the caller's promise.
            let display = Arc::new(unsafe { Self::read(libraries, native) }?);
            fork::prepare_with(note_requests_in_child);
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
            (xlib.XESetCloseDisplay)(
                native,
                codes.extension,
                Some(callback!(on_close(NativeDisplay, *mut XExtCodes) -> c_int)),
            );
            let _lock = UserLock::take(xlib, native);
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
                images: ImageFormats::read(xlib, native),
                requests_at_fork: AtomicUsize::new(0),
                attachments: Lock::default(),
            })
        }
    }

    fn xlib(&self) -> &'static Xlib {
        &self.libraries.xlib
    }

    /// The display's name without the number of its default screen.
    fn server(&self) -> &[u8] {
        let name = self.name.to_bytes();
        let mark = name.iter().rposition(|byte| b":.".contains(byte));
        mark.filter(|&mark| name[mark] == b'.').map_or(name, |dot| &name[..dot])
    }

    /// The other open displays of the same server, which share its resources.
    pub fn siblings(&self) -> Vec<Arc<Self>> {
        let is_sibling = |other: &&Arc<Self>| other.native != self.native && other.server() == self.server();
        DISPLAYS.with(|all| all.iter().filter(is_sibling).cloned().collect())
    }

    pub fn is_open(&self) -> bool {
        self.connection.with(|connection| connection.is_open())
    }

    /// `None` once the display is closed. A forked child connects anew, and leaves its parent's connection in step.
    fn connection(&self) -> Option<Arc<Connection>> {
        self.connection.with(|connection| {
            if connection.is_open() && connection.is_inherited() {
                *connection = Connection::open(self.libraries, &self.name).into();
            }
            connection.is_open().then(|| connection.clone())
        })
    }

    /// Makes requests. They wait for a thread that has called `XLockDisplay`, and would deadlock with its own were the
    /// display not locked first. It must also be locked before any lock of ours that such a thread may want.
    pub(super) fn converse<T>(&self, body: impl FnOnce(&Arc<Connection>) -> Option<T>) -> Option<T> {
        cancellation::postponed(|| {
            let connection = self.connection()?;
            // SAFETY: the display is open.
            let lock =
                connection.is_borrowed_in_this_process().then(|| unsafe { UserLock::take(self.xlib(), self.native) });
            // A thread that uses XCB directly must not find the socket with Xlib, and the display locked.
            lock.iter().for_each(|_| connection.take_socket());
            let result = body(&connection);
            connection.free_discarded();
            result
        })
    }

    /// Frees on the server what we have dropped. Hold no lock.
    pub fn tidy(&self) {
        if self.connection.with(|connection| connection.has_discarded()) {
            self.converse(|_| Some(()));
        }
    }

    fn requests(&self) -> usize {
        // SAFETY: callers know the display to be open.
        unsafe { native::requests(self.native) }
    }

    fn is_borrowed(&self) -> bool {
        self.connection.with(|connection| connection.is_borrowed_in_this_process())
    }

    /// A forked child leaves its parent's connection alone, unless the program itself has gone on using it there.
    fn may_use_xlib(&self) -> bool {
        self.is_open() && (self.is_borrowed() || self.requests() != self.requests_at_fork.load(Ordering::Relaxed))
    }

    /// Where our requests may overtake the program's, waits for those and says so. It may run the error handler.
    pub(super) fn await_program(&self) -> bool {
        // SAFETY: the display is open.
        (!self.is_borrowed() && self.may_use_xlib())
            .then(|| unsafe { (self.xlib().XSync)(self.native, xlib::False) })
            .is_some()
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
        self.converse(|connection| Some(connection.new_id().into()))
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
            let mut serial = (self.requests() + 1) as c_ulong;
            if self.may_use_xlib() {
                serial = (xlib.XNextRequest)(display);
                (xlib.XNoOp)(display);
            }
            let mut event = XErrorEvent { type_: 0, display, resourceid, serial, error_code, request_code, minor_code };
            if let Some(handler) = *xlib._XErrorFunction {
                handler(display, &mut event);
            }
        }
    }
}
