//! A memory barrier that one thread pays for, so that the others need none.

use std::sync::atomic::{Ordering, fence};
use windows_sys::Win32::System::Threading::FlushProcessWriteBuffers;

/// On return, every other thread sees this thread's earlier stores, and this thread sees theirs.
pub fn on_every_thread() {
    fence(Ordering::SeqCst);
    // SAFETY: it takes nothing.
    unsafe { FlushProcessWriteBuffers() };
}
