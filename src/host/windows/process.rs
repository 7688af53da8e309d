//! Ending the process, where the user asked for that.

use std::ffi::{c_int, c_void};
use std::ptr::null_mut;
use windows_sys::Win32::System::LibraryLoader::{GetModuleHandleA, GetProcAddress};
use windows_sys::Win32::System::Threading::{GetCurrentProcess, TerminateProcess};

type Flush = unsafe extern "C" fn(*mut c_void) -> c_int;

/// Flushes C's streams and gives status 0. `ExitProcess` would run every library's handlers in the middle of a GL call.
pub fn stop() -> ! {
    // SAFETY: the names are C strings, and `fflush` has this type in every C runtime.
    unsafe {
        // The program's C runtime need not be ours.
        let runtimes = [c"msvcrt.dll", c"ucrtbase.dll"].map(|name| GetModuleHandleA(name.as_ptr().cast()));
        for runtime in runtimes.into_iter().filter(|runtime| !runtime.is_null()) {
            if let Some(flush) = GetProcAddress(runtime, c"fflush".as_ptr().cast()) {
                std::mem::transmute::<unsafe extern "system" fn() -> isize, Flush>(flush)(null_mut());
            }
        }
        loop {
            TerminateProcess(GetCurrentProcess(), 0);
        }
    }
}
