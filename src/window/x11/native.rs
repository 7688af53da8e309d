//! The program's own Xlib `Display`.

use super::library::Xlib;
use std::ffi::{c_int, c_ulong, c_void};
use std::io::{Read, pipe};
use std::os::fd::AsRawFd;

pub type NativeDisplay = *mut x11_dl::xlib::Display;

/// How a display begins. Xlib.h lays this out for its macros, so it never changes.
#[repr(C)]
struct Head {
    _extensions: [*mut c_void; 2],
    _socket: [c_int; 2],
    protocol_version: [c_int; 2],
    _vendor: *mut c_void,
    _resource_ids: [c_ulong; 3],
    _resource_shift: c_int,
    _resource_allocator: *mut c_void,
    _image_layout: [c_int; 5],
    _formats: *mut c_void,
    _release: [c_int; 2],
    _queue: [*mut c_void; 2],
    _queue_length: c_int,
    _last_request_read: c_ulong,
    requests: c_ulong,
}

/// `eglGetDisplay` is not told what its pointer is. The kernel reads it for us, and so a wild one does no harm.
pub fn looks_like_display(native: NativeDisplay) -> bool {
    const X11: c_int = 11;
    let version = native.wrapping_byte_add(std::mem::offset_of!(Head, protocol_version));
    let mut bytes = X11.to_ne_bytes();
    let Ok((mut reader, writer)) = pipe() else { return !native.is_null() };
    // SAFETY: the call fails where it cannot read the memory.
    let is_readable = unsafe { libc::write(writer.as_raw_fd(), version.cast(), bytes.len()) } == bytes.len() as isize;
    is_readable && reader.read_exact(&mut bytes).is_ok() && bytes == X11.to_ne_bytes()
}

/// How many requests Xlib has made. Unlike `XNextRequest`, it neither locks nor writes.
///
/// # Safety
/// The display is open.
pub unsafe fn requests(native: NativeDisplay) -> usize {
    // SAFETY: the caller's promise.
    unsafe { (&raw const (*native.cast::<Head>()).requests).read_volatile() as usize }
}

/// `XLockDisplay`, which a thread may take many times over.
pub struct UserLock(&'static Xlib, NativeDisplay);

impl UserLock {
    /// # Safety
    /// The display stays open while the lock lives.
    pub unsafe fn take(xlib: &'static Xlib, native: NativeDisplay) -> Self {
        // SAFETY: the caller's promise.
        unsafe { (xlib.XLockDisplay)(native) };
        Self(xlib, native)
    }
}

impl Drop for UserLock {
    fn drop(&mut self) {
        // SAFETY: this thread locked it, and it is still open.
        unsafe { (self.0.XUnlockDisplay)(self.1) };
    }
}
