//! Our requests to the X server.
//!
//! They go through the XCB connection under the program's `Display`, in order with the program's own. Each is checked
//! or has its error discarded, so none reaches the program's error handler, and that handler is never replaced.

use super::library::{Cookie, Libraries, Link, Shm, Xcb};
use crate::host::fork::{self, Lock};
use std::ffi::{CStr, c_void};
use std::os::fd::{IntoRawFd, OwnedFd};
use std::ptr::{NonNull, null_mut};
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};

type Free = unsafe extern "C" fn(Link, u32) -> Cookie;

const Z_PIXMAP: u8 = 2;
/// Every reply has at least this many bytes, and an image's pixels follow them.
const REPLY_HEAD: usize = 32;

pub struct Connection {
    link: Link,
    xcb: &'static Xcb,
    shm: Option<&'static Shm>,
    /// Whether we opened it, and so close it.
    owned: bool,
    generation: usize,
    open: AtomicBool,
    shares_memory: AtomicBool,
    /// A resource may be dropped under any lock, where no request may be made.
    discarded: Lock<Vec<(Free, u32)>>,
}

// SAFETY: XCB is thread-safe.
unsafe impl Send for Connection {}
// SAFETY: as above.
unsafe impl Sync for Connection {}

/// Something of ours on the server, freed soon after it is dropped.
pub struct Resource {
    pub id: u32,
    connection: Arc<Connection>,
    free: Free,
}

#[derive(Clone, Copy)]
pub struct Geometry {
    pub root: u32,
    pub depth: u8,
    pub size: [usize; 2],
}

pub struct Reply(NonNull<c_void>);

impl Reply {
    fn field<const N: usize>(&self, offset: usize) -> [u8; N] {
        assert!(offset + N <= REPLY_HEAD);
        // SAFETY: the field lies in the head.
        unsafe { self.0.byte_add(offset).cast().read() }
    }

    pub fn whole(&mut self) -> &[u8] {
        // SAFETY: the body follows the head.
        unsafe { std::slice::from_raw_parts(self.0.cast().as_ptr(), REPLY_HEAD + self.body().len()) }
    }

    pub fn body(&mut self) -> &mut [u8] {
        let words = u32::from_ne_bytes(self.field(4)) as usize;
        // SAFETY: the head says how many words follow it.
        unsafe { std::slice::from_raw_parts_mut(self.0.byte_add(REPLY_HEAD).cast().as_ptr(), 4 * words) }
    }
}

impl Drop for Reply {
    fn drop(&mut self) {
        // SAFETY: XCB's replies come from malloc.
        unsafe { libc::free(self.0.as_ptr()) }
    }
}

/// Calls an XCB function on a connection.
macro_rules! xcb {
    ($connection:expr, $function:ident($($argument:expr),*)) => {
        // SAFETY: a connection is handed out only while it is open, and each pointer comes with its length.
        unsafe { ($connection.xcb.$function)($connection.link, $($argument),*) }
    };
}

impl Connection {
    /// # Safety
    /// `link` stays open until `mark_closed`.
    pub unsafe fn borrow(libraries: &'static Libraries, link: Link) -> Self {
        let connection = Self {
            link,
            xcb: &libraries.xcb,
            shm: libraries.shm.as_ref(),
            owned: false,
            generation: fork::generation(),
            open: true.into(),
            shares_memory: false.into(),
            discarded: Lock::default(),
        };
        connection.shares_memory.store(connection.is_local() && connection.has_extension("MIT-SHM"), Ordering::Relaxed);
        connection
    }

    /// Where the server refuses, XCB gives a connection on which every request fails.
    pub fn open(libraries: &'static Libraries, name: &CStr) -> Self {
        // SAFETY: the connection is closed only on drop.
        let mut connection = unsafe { Self::borrow(libraries, (libraries.xcb.xcb_connect)(name.as_ptr(), null_mut())) };
        connection.owned = true;
        connection
    }

    pub fn mark_closed(&self) {
        self.open.store(false, Ordering::Release);
    }

    pub fn is_open(&self) -> bool {
        self.open.load(Ordering::Acquire)
    }

    /// A request from both sides of a fork would put the two out of step with the server.
    pub fn is_inherited(&self) -> bool {
        self.generation != fork::generation()
    }

    pub fn is_borrowed_in_this_process(&self) -> bool {
        !self.owned && !self.is_inherited()
    }

    /// Only a Unix socket can carry a file descriptor.
    fn is_local(&self) -> bool {
        let socket = xcb!(self, xcb_get_file_descriptor());
        let mut address = libc::sockaddr { sa_family: 0, sa_data: [0; 14] };
        let mut length = size_of_val(&address) as libc::socklen_t;
        // SAFETY: the length is that of the address.
        unsafe { libc::getsockname(socket, &mut address, &mut length) };
        i32::from(address.sa_family) == libc::AF_UNIX
    }

    fn has_extension(&self, name: &str) -> bool {
        let reply = self.reply(xcb!(self, xcb_query_extension(name.len() as u16, name.as_ptr())));
        reply.is_some_and(|reply| reply.field(8) != [0])
    }

    fn reply(&self, cookie: Cookie) -> Option<Reply> {
        let mut error = null_mut();
        let reply = xcb!(self, xcb_wait_for_reply(cookie, &mut error));
        drop(NonNull::new(error).map(Reply));
        NonNull::new(reply).map(Reply)
    }

    fn ignore_error(&self, cookie: Cookie) {
        xcb!(self, xcb_discard_reply(cookie));
    }

    /// Makes Xlib hand the socket over to XCB.
    pub fn take_socket(&self) {
        xcb!(self, xcb_no_operation());
    }

    pub fn has_discarded(&self) -> bool {
        self.discarded.with(|discarded| !discarded.is_empty())
    }

    pub fn free_discarded(&self) {
        for (free, id) in self.discarded.with(std::mem::take) {
            // SAFETY: the connection is open, and `free` is the request for this kind of resource.
            self.ignore_error(unsafe { free(self.link, id) });
            xcb!(self, xcb_flush());
        }
    }

    pub fn new_id(&self) -> u32 {
        xcb!(self, xcb_generate_id())
    }

    /// A round trip: once it returns, the server has carried out every earlier request.
    pub fn geometry(&self, drawable: u32) -> Option<Geometry> {
        let reply = self.reply(xcb!(self, xcb_get_geometry(drawable)))?;
        let size = [16, 18].map(|offset| u16::from_ne_bytes(reply.field(offset)).into());
        Some(Geometry { root: u32::from_ne_bytes(reply.field(8)), depth: u8::from_ne_bytes(reply.field(1)), size })
    }

    /// `None` for anything but a window.
    pub fn visual_of(&self, window: u32) -> Option<u32> {
        Some(u32::from_ne_bytes(self.reply(xcb!(self, xcb_get_window_attributes(window)))?.field(8)))
    }

    /// `None` where `id` names no font.
    pub fn font(&self, id: u32) -> Option<Reply> {
        self.reply(xcb!(self, xcb_query_font(id)))
    }

    /// Fails for a window that is unmapped or partly off the screen.
    pub fn image(&self, drawable: u32, [width, height]: [usize; 2]) -> Option<Reply> {
        self.reply(xcb!(self, xcb_get_image(Z_PIXMAP, drawable, 0, 0, width as u16, height as u16, u32::MAX)))
    }

    /// A graphics context that draws in `ink`, and in `font` where there is one.
    pub fn graphics_context(self: &Arc<Self>, drawable: u32, ink: u32, font: Option<u32>) -> Resource {
        const FOREGROUND: u32 = 1 << 2;
        const FONT: u32 = 1 << 14;
        let (id, values) = (self.new_id(), [ink, font.unwrap_or(0)]);
        let mask = if font.is_some() { FOREGROUND | FONT } else { FOREGROUND };
        self.ignore_error(xcb!(self, xcb_create_gc_checked(id, drawable, mask, values.as_ptr())));
        Resource { id, connection: self.clone(), free: self.xcb.xcb_free_gc_checked }
    }

    /// A pixmap of depth 1, all zero.
    pub fn bitmap(self: &Arc<Self>, root: u32, size: [usize; 2]) -> Resource {
        let (id, [width, height]) = (self.new_id(), size.map(|side| side as u16));
        self.ignore_error(xcb!(self, xcb_create_pixmap_checked(1, id, root, width, height)));
        let eraser = self.graphics_context(id, 0, None);
        self.ignore_error(xcb!(self, xcb_poly_fill_rectangle_checked(id, eraser.id, 1, &[0, 0, width, height])));
        Resource { id, connection: self.clone(), free: self.xcb.xcb_free_pixmap_checked }
    }

    pub fn draw_character(&self, drawable: u32, context: &Resource, [x, y]: [i16; 2], code: u16) {
        let [high, low] = code.to_be_bytes();
        let item = [1, 0, high, low];
        self.ignore_error(xcb!(self, xcb_poly_text_16_checked(drawable, context.id, x, y, 4, item.as_ptr())));
    }

    pub fn shares_memory(&self) -> bool {
        self.shm.is_some() && self.shares_memory.load(Ordering::Relaxed)
    }

    /// Lets the server read a file in memory. After one failure, `shares_memory` is false.
    pub fn attach(self: &Arc<Self>, file: OwnedFd) -> Option<Resource> {
        let (shm, id) = (self.shm.filter(|_| self.shares_memory())?, self.new_id());
        // SAFETY: the connection is open and has the extension. XCB closes the descriptor.
        let cookie = unsafe { (shm.xcb_shm_attach_fd_checked)(self.link, id, file.into_raw_fd(), 1) };
        if NonNull::new(xcb!(self, xcb_request_check(cookie))).map(Reply).is_some() {
            self.shares_memory.store(false, Ordering::Relaxed);
            return None;
        }
        Some(Resource { id, connection: self.clone(), free: shm.xcb_shm_detach_checked })
    }

    /// The server reads the segment later: leave it alone until the next round trip.
    pub fn put_shared(&self, to: Destination, segment: &Resource, size: [usize; 2]) {
        let (Some(shm), [w, h]) = (self.shm, size.map(|side| side as u16)) else { return };
        let (put, Destination { drawable, context, depth }) = (shm.xcb_shm_put_image_checked, to);
        // SAFETY: the connection is open, and has the extension since a segment exists.
        let cookie =
            unsafe { put(self.link, drawable, context, w, h, 0, 0, w, h, 0, 0, depth, Z_PIXMAP, 0, segment.id, 0) };
        self.ignore_error(cookie);
    }

    /// Sends rows of `stride` bytes, from the top, in as many requests as it takes.
    pub fn put(&self, to: Destination, pixels: &[u8], width: usize, stride: usize) {
        const REQUEST_HEAD: usize = 28;
        let room = (4 * xcb!(self, xcb_get_maximum_request_length()) as usize).saturating_sub(REQUEST_HEAD);
        let (rows, Destination { drawable, context, depth }) = ((room / stride).max(1), to);
        for (index, band) in pixels.chunks(rows * stride).enumerate() {
            let (w, h, y) = (width as u16, (band.len() / stride) as u16, (index * rows) as i16);
            let (length, data) = (band.len() as u32, band.as_ptr());
            let cookie =
                xcb!(self, xcb_put_image_checked(Z_PIXMAP, drawable, context, w, h, 0, y, 0, depth, length, data));
            self.ignore_error(cookie);
        }
    }
}

#[derive(Clone, Copy)]
pub struct Destination {
    pub drawable: u32,
    pub context: u32,
    pub depth: u8,
}

impl Drop for Connection {
    fn drop(&mut self) {
        if self.owned && !self.is_inherited() {
            xcb!(self, xcb_disconnect());
        }
    }
}

impl Resource {
    pub fn belongs_to(&self, connection: &Arc<Connection>) -> bool {
        Arc::ptr_eq(&self.connection, connection)
    }
}

impl Drop for Resource {
    fn drop(&mut self) {
        self.connection.discarded.with(|discarded| discarded.push((self.free, self.id)));
    }
}
