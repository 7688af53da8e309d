//! A few words for each thread, reached faster than a `thread_local!`.
//!
//! That calls `__tls_get_addr` in a shared library, which costs more than the rest of `glVertex`. The initial-exec
//! model is two loads. glibc keeps spare room for it in libraries that are opened later, as libGL needs.

use crate::host::ThreadBlock;

/// All zero at first, and good until the thread ends.
#[cfg(all(target_arch = "x86_64", target_env = "gnu"))]
#[inline(always)]
pub fn own() -> *mut ThreadBlock {
    let block;
    // SAFETY: computes the address of this thread's copy of the block below.
    unsafe {
        std::arch::asm!("mov {0}, fs:0", "add {0}, [rip + pointgl_current@GOTTPOFF]", out(reg) block,
            options(nostack, nomem, pure));
    }
    block
}

#[cfg(all(target_arch = "x86_64", target_env = "gnu"))]
std::arch::global_asm!(
    ".pushsection .tbss,\"awT\",@nobits",
    ".globl pointgl_current",
    ".hidden pointgl_current",
    ".balign 8",
    "pointgl_current: .zero {}",
    ".popsection",
    const size_of::<ThreadBlock>(),
);

#[cfg(not(all(target_arch = "x86_64", target_env = "gnu")))]
#[inline(always)]
pub fn own() -> *mut ThreadBlock {
    use std::cell::UnsafeCell;
    // It has no destructor, so it lasts as long as the thread.
    thread_local!(static BLOCK: UnsafeCell<ThreadBlock> = const { UnsafeCell::new([0; _]) });
    BLOCK.with(UnsafeCell::get)
}
