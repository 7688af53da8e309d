//! One pointer for each thread, null at first.
//!
//! `thread_local!` in a shared library calls `__tls_get_addr`, which costs more than the rest of `glVertex`. The
//! initial-exec model is two loads. glibc keeps spare room for it in libraries that are opened later, as libGL needs.

pub use storage::{get, set};

#[cfg(all(target_arch = "x86_64", target_env = "gnu"))]
mod storage {
    use std::arch::{asm, global_asm};

    global_asm!(
        ".pushsection .tbss,\"awT\",@nobits",
        ".globl pointgl_current",
        ".hidden pointgl_current",
        ".balign 8",
        "pointgl_current: .zero 8",
        ".popsection",
    );

    #[inline(always)]
    pub fn get() -> *mut () {
        let pointer;
        // SAFETY: reads this thread's own slot.
        unsafe {
            asm!("mov {0}, [rip + pointgl_current@GOTTPOFF]", "mov {0}, fs:[{0}]", out(reg) pointer,
                options(nostack, preserves_flags, readonly, pure));
        }
        pointer
    }

    pub fn set(pointer: *mut ()) {
        // SAFETY: writes this thread's own slot.
        unsafe {
            asm!("mov {0}, [rip + pointgl_current@GOTTPOFF]", "mov fs:[{0}], {1}", out(reg) _, in(reg) pointer,
                options(nostack, preserves_flags));
        }
    }
}

#[cfg(not(all(target_arch = "x86_64", target_env = "gnu")))]
mod storage {
    thread_local!(static POINTER: std::cell::Cell<*mut ()> = const { std::cell::Cell::new(std::ptr::null_mut()) });

    #[inline(always)]
    pub fn get() -> *mut () {
        POINTER.get()
    }

    pub fn set(pointer: *mut ()) {
        POINTER.set(pointer);
    }
}
