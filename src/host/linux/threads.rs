//! The start of our threads, and the end of the program's.

use once_cell::sync::OnceCell;
use std::ffi::c_void;

/// Runs `start`, which makes threads, and then `settle`, which waits until they have looked for work once.
///
/// They inherit a mask of every signal. Both their start and that first look register destructors, and glibc aborts
/// where it has no memory for that, so it happens here and now.
pub fn start<T>(start: impl FnOnce() -> Option<T>, settle: impl FnOnce(&T)) -> Option<T> {
    // SAFETY: the sets are plain data, filled before they are read.
    unsafe {
        let (mut all, mut before) = (std::mem::zeroed(), std::mem::zeroed());
        libc::sigfillset(&mut all);
        libc::pthread_sigmask(libc::SIG_SETMASK, &all, &mut before);
        let started = start();
        libc::pthread_sigmask(libc::SIG_SETMASK, &before, std::ptr::null_mut());
        started.inspect(settle)
    }
}

/// Whether the system has ended every other thread, on the way out of the process.
pub fn are_gone() -> bool {
    false
}

/// Has `farewell` run when this thread ends, but not at `exit`. It is the same function for every thread.
pub fn at_end(farewell: fn()) {
    unsafe extern "C" fn run(farewell: *mut c_void) {
        // SAFETY: the key's only values are such functions.
        unsafe { std::mem::transmute::<*mut c_void, fn()>(farewell)() }
    }
    static KEY: OnceCell<Option<libc::pthread_key_t>> = OnceCell::new();
    let create = || {
        let mut key = 0;
        // SAFETY: the library is never unloaded, so the destructor stays valid.
        (unsafe { libc::pthread_key_create(&mut key, Some(run)) } == 0).then_some(key)
    };
    if let Some(key) = *KEY.get_or_init(create) {
        // SAFETY: the key exists.
        unsafe { libc::pthread_setspecific(key, farewell as *const c_void) };
    }
}
