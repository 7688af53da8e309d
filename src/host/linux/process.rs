//! Ending the process, where the user asked for that.

/// Flushes C's streams and gives status 0. `exit` would run the program's handlers in the middle of a GL call.
pub fn stop() -> ! {
    // SAFETY: neither call takes memory.
    super::cancellation::postponed(|| unsafe {
        libc::fflush(std::ptr::null_mut());
        libc::_exit(0)
    })
}
