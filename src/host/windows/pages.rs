//! Memory straight from the system.

use std::ptr::{NonNull, null};
use windows_sys::Win32::System::Memory::*;

/// A block of this size may come from a hole in the heap. From twice that, each gets pages of its own.
pub const HEAP_BLOCK: usize = 256 << 10;

/// Readable and writable pages. They count against the commit limit at once, but take no memory until touched.
pub fn map(bytes: usize) -> Option<NonNull<u8>> {
    // SAFETY: the system chooses the address.
    NonNull::new(unsafe { VirtualAlloc(null(), bytes, MEM_RESERVE | MEM_COMMIT, PAGE_READWRITE) }.cast())
}

/// # Safety
/// `map` gave these pages, and they are not used again.
pub unsafe fn unmap(start: NonNull<u8>, _bytes: usize) {
    // SAFETY: the caller's promise.
    unsafe { VirtualFree(start.as_ptr().cast(), 0, MEM_RELEASE) };
}

/// Large pages need a privilege that programs lack.
pub fn prefer_huge(_start: *mut u8, _bytes: usize) {}
