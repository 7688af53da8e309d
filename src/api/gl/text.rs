//! Reads and writes a caller's strings.

use super::memory;
use crate::api::handles::store;
use crate::registry::{GLchar, GLsizei};
use crate::state::{GlError, GlResult};
use std::ffi::CStr;

/// A negative length stands for all that comes before a NUL.
///
/// # Safety
/// `text` is null or holds so much, which stays while the result lives.
pub unsafe fn read<'a>(text: *const GLchar, length: GLsizei) -> GlResult<&'a [u8]> {
    // SAFETY: the caller's promise.
    unsafe {
        match usize::try_from(length) {
            Ok(0) => Ok(&[]),
            _ if text.is_null() => Err(GlError::InvalidValue("the string is null")),
            Ok(length) => Ok(std::slice::from_raw_parts(text.cast(), length)),
            Err(_) => Ok(CStr::from_ptr(text).to_bytes()),
        }
    }
}

/// Where a call puts a string: as much as fits with a NUL, and the count of bytes before that NUL.
#[derive(Clone, Copy)]
pub struct Destination {
    room: usize,
    length: *mut GLsizei,
    start: *mut GLchar,
}

impl Destination {
    /// # Safety
    /// While the result lives, `length` is null or writable, and `start` is null or has this room.
    pub unsafe fn new(room: GLsizei, length: *mut GLsizei, start: *mut GLchar) -> GlResult<Self> {
        let room = memory::count(room)?;
        Ok(Self { room: if start.is_null() { 0 } else { room }, length, start })
    }

    pub fn write(self, text: impl AsRef<[u8]>) {
        let text = text.as_ref();
        let length = text.len().min(self.room.saturating_sub(1));
        // SAFETY: the promise made to `new`.
        unsafe {
            if self.room > 0 {
                self.start.cast::<u8>().copy_from(text.as_ptr(), length);
                self.start.add(length).write(0);
            }
            store(self.length, length as GLsizei);
        }
    }
}
