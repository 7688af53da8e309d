//! What each thread knows of its current context without taking a lock.
//!
//! `thread_local!` in a shared library calls `__tls_get_addr`, which costs more than the rest of `glVertex`. The
//! initial-exec model is two loads. glibc keeps spare room for it in libraries that are opened later, as libGL needs.

use crate::context::Context;
use std::ptr::null_mut;
use std::sync::atomic::{AtomicBool, AtomicPtr, Ordering};

/// All zero at first.
#[derive(Default)]
pub struct Slot {
    /// Null where the thread has no context, or another thread has taken it.
    pub context: AtomicPtr<Context>,
    /// Also null under any other profile, so that the one test for null refuses immediate mode there.
    pub compatibility_context: AtomicPtr<Context>,
    /// Whether the thread is inside a call.
    pub busy: AtomicBool,
}

impl Slot {
    pub fn empty(&self) {
        self.context.store(null_mut(), Ordering::Relaxed);
        self.compatibility_context.store(null_mut(), Ordering::Relaxed);
    }
}

/// The reference is good until the thread ends.
#[cfg(all(target_arch = "x86_64", target_env = "gnu"))]
#[inline(always)]
pub fn own() -> &'static Slot {
    let slot: *const Slot;
    // SAFETY: computes the address of this thread's copy of the block below.
    unsafe {
        std::arch::asm!("mov {0}, fs:0", "add {0}, [rip + pointgl_current@GOTTPOFF]", out(reg) slot,
            options(nostack, nomem, pure));
        &*slot
    }
}

#[cfg(all(target_arch = "x86_64", target_env = "gnu"))]
std::arch::global_asm!(
    ".pushsection .tbss,\"awT\",@nobits",
    ".globl pointgl_current",
    ".hidden pointgl_current",
    ".balign 8",
    "pointgl_current: .zero {}",
    ".popsection",
    const size_of::<Slot>(),
);

#[cfg(not(all(target_arch = "x86_64", target_env = "gnu")))]
#[inline(always)]
pub fn own() -> &'static Slot {
    thread_local!(static SLOT: Slot = Slot::default());
    // SAFETY: it has no destructor, so it lasts as long as the thread.
    SLOT.with(|slot| unsafe { &*std::ptr::from_ref(slot) })
}
