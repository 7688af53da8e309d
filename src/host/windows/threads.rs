//! The start of our threads, and the end of the program's.

use std::ffi::c_void;
use std::ptr::null_mut;
use std::sync::OnceLock;
use windows_sys::Win32::System::LibraryLoader::*;

const PROCESS_ATTACH: u32 = 1;
const THREAD_DETACH: u32 = 3;

static FAREWELL: OnceLock<fn()> = OnceLock::new();

#[link(name = "ntdll")]
unsafe extern "system" {
    safe fn RtlDllShutdownInProgress() -> u8;
}

/// Runs `start`, which makes threads. Nothing may wait for them: the caller may hold the loader's lock, which they need.
pub fn start<T>(start: impl FnOnce() -> Option<T>, _settle: impl FnOnce(&T)) -> Option<T> {
    start()
}

/// Whether the system has ended every other thread, on the way out of the process. Libraries' handlers still run then.
pub fn are_gone() -> bool {
    RtlDllShutdownInProgress() != 0
}

/// Has `farewell` run when this thread ends, but not at `exit`. It is the same function for every thread, and may also
/// run for those that did not ask.
pub fn at_end(farewell: fn()) {
    FAREWELL.get_or_init(|| farewell);
}

unsafe extern "system" fn on_loader_event(module: *mut c_void, event: u32, _: *mut c_void) {
    match event {
        // Our workers outlive a `FreeLibrary`.
        PROCESS_ATTACH => {
            let flags = GET_MODULE_HANDLE_EX_FLAG_PIN | GET_MODULE_HANDLE_EX_FLAG_FROM_ADDRESS;
            // SAFETY: with these flags, the name is any address in the module.
            unsafe { GetModuleHandleExW(flags, module.cast(), &mut null_mut()) };
        }
        THREAD_DETACH => FAREWELL.get().into_iter().for_each(|farewell| farewell()),
        _ => {}
    }
}

/// The loader calls these in the order of their sections. The standard library frees thread-locals in `.CRT$XLB`.
#[used]
#[unsafe(link_section = ".CRT$XLAZ")]
static LOADER_CALLBACK: unsafe extern "system" fn(*mut c_void, u32, *mut c_void) = on_loader_event;
