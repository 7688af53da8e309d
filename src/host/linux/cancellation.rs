//! `pthread_cancel` unwinds a thread from inside a system call, which our frames cannot survive. So a request waits
//! while we make such calls, and is acted on where nothing of ours is left on the stack.

use std::ffi::c_int;

const PTHREAD_CANCEL_DISABLE: c_int = 1;

unsafe extern "C" {
    fn pthread_setcancelstate(state: c_int, previous: *mut c_int) -> c_int;
}

unsafe extern "C-unwind" {
    safe fn pthread_testcancel();
}

struct Restore(c_int);

impl Drop for Restore {
    fn drop(&mut self) {
        // SAFETY: the state is one that the thread had.
        unsafe { pthread_setcancelstate(self.0, &mut 0) };
    }
}

/// Runs `work`, which may read, write, sleep or wait.
pub fn postponed<T>(work: impl FnOnce() -> T) -> T {
    let mut restore = Restore(0);
    // SAFETY: it writes only the previous state.
    unsafe { pthread_setcancelstate(PTHREAD_CANCEL_DISABLE, &mut restore.0) };
    work()
}

/// Ends the thread if it was cancelled. Call it from an export itself, with nothing left to drop.
pub fn point() {
    pthread_testcancel();
}
