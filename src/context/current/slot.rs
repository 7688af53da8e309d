//! What each thread knows of its current context without taking a lock.

use crate::context::Context;
use crate::host::{ThreadBlock, thread_block};
use std::ptr::null_mut;
use std::sync::atomic::{AtomicBool, AtomicPtr, Ordering};

/// All zero at first.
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
#[inline(always)]
pub fn own() -> &'static Slot {
    const { assert!(size_of::<Slot>() <= size_of::<ThreadBlock>() && align_of::<Slot>() <= align_of::<ThreadBlock>()) };
    // SAFETY: a slot fits the block, which has no other use, and zeros are a valid one.
    unsafe { &*thread_block::own().cast() }
}
