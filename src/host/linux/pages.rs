//! Memory straight from the system.

use std::ptr::{NonNull, null_mut};

/// A block of this size may come from a hole in the heap.
pub const HEAP_BLOCK: usize = 1 << 20;

/// Readable and writable pages, which take no memory until they are touched.
pub fn map(bytes: usize) -> Option<NonNull<u8>> {
    let flags = libc::MAP_PRIVATE | libc::MAP_ANONYMOUS | libc::MAP_NORESERVE;
    // SAFETY: the kernel chooses the address.
    let start = unsafe { libc::mmap(null_mut(), bytes, libc::PROT_READ | libc::PROT_WRITE, flags, -1, 0) };
    NonNull::new(start.cast()).filter(|_| start != libc::MAP_FAILED)
}

/// # Safety
/// `map` gave these pages, and they are not used again.
pub unsafe fn unmap(start: NonNull<u8>, bytes: usize) {
    // SAFETY: the caller's promise.
    unsafe { libc::munmap(start.as_ptr().cast(), bytes) };
}

/// Asks for huge pages in this range.
pub fn prefer_huge(start: *mut u8, bytes: usize) {
    // SAFETY: this advice changes no contents.
    unsafe { libc::madvise(start.cast(), bytes, libc::MADV_HUGEPAGE) };
}
