//! Two pointers for each thread, null at first.
//!
//! `thread_local!` in a shared library calls `__tls_get_addr`, which costs more than the rest of `glVertex`. The
//! initial-exec model is two loads. glibc keeps spare room for it in libraries that are opened later, as libGL needs.

pub use storage::{get, set};

pub const ANY_PROFILE: usize = 0;
/// Null under any other profile, so that the one test for null also refuses immediate mode there.
pub const COMPATIBILITY: usize = 1;

#[cfg(all(target_arch = "x86_64", target_env = "gnu"))]
mod storage {
    use std::arch::{asm, global_asm};

    global_asm!(
        ".pushsection .tbss,\"awT\",@nobits",
        ".globl pointgl_current",
        ".hidden pointgl_current",
        ".balign 8",
        "pointgl_current: .zero 16",
        ".popsection",
    );

    #[inline(always)]
    pub fn get<const SLOT: usize>() -> *mut () {
        let pointer;
        // SAFETY: reads this thread's own slot.
        unsafe {
            asm!("mov {0}, [rip + pointgl_current@GOTTPOFF]", "mov {0}, fs:[{0} + {1}]", out(reg) pointer,
                const 8 * SLOT, options(nostack, preserves_flags, readonly, pure));
        }
        pointer
    }

    pub fn set<const SLOT: usize>(pointer: *mut ()) {
        // SAFETY: writes this thread's own slot.
        unsafe {
            asm!("mov {0}, [rip + pointgl_current@GOTTPOFF]", "mov fs:[{0} + {2}], {1}", out(reg) _, in(reg) pointer,
                const 8 * SLOT, options(nostack, preserves_flags));
        }
    }
}

#[cfg(not(all(target_arch = "x86_64", target_env = "gnu")))]
mod storage {
    use std::cell::Cell;

    thread_local!(static POINTERS: [Cell<*mut ()>; 2] = const { [const { Cell::new(std::ptr::null_mut()) }; 2] });

    #[inline(always)]
    pub fn get<const SLOT: usize>() -> *mut () {
        POINTERS.with(|pointers| pointers[SLOT].get())
    }

    pub fn set<const SLOT: usize>(pointer: *mut ()) {
        POINTERS.with(|pointers| pointers[SLOT].set(pointer));
    }
}
