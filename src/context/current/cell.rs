//! Keeps a context to one thread at a time, at no cost to the calls of the thread that holds it.

use super::slot::{self, Slot};
use crate::context::Context;
use crate::host::{barrier, fork};
use std::cell::UnsafeCell;
use std::ptr::{NonNull, null_mut};
use std::sync::Arc;
use std::sync::atomic::Ordering::{Acquire, Relaxed, Release};
use std::sync::atomic::{AtomicPtr, AtomicUsize};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Tenure {
    /// It is current on at most one thread, as GLX and EGL demand.
    Exclusive,
    /// It may be current on several, as Mesa's OSMesa allows. Whichever thread calls takes it from the last.
    Roaming,
}

/// A context, which lives until destroyed and released.
pub struct ContextCell {
    context: UnsafeCell<Context>,
    pub(super) tenure: Tenure,
    pub(super) is_compatibility: bool,
    /// The slot of the thread that may reach the context: null for none, or `CHANGING_HANDS`.
    holder: AtomicPtr<Slot>,
    /// The `fork::generation` in which the holder was last known to exist.
    generation: AtomicUsize,
}

const CHANGING_HANDS: *mut Slot = NonNull::dangling().as_ptr();

// SAFETY: only the holder reaches the context.
unsafe impl Sync for ContextCell {}
// SAFETY: the context's raw pointers are a program's arrays, which belong to no thread.
unsafe impl Send for ContextCell {}

#[derive(Debug, thiserror::Error)]
#[error("the context is current on another thread")]
pub struct CurrentElsewhere;

fn own_slot() -> *mut Slot {
    std::ptr::from_ref(slot::own()).cast_mut()
}

impl ContextCell {
    pub fn new(context: Context, tenure: Tenure) -> Arc<Self> {
        let (is_compatibility, generation) = (context.profile.is_compatibility(), fork::generation().into());
        Arc::new(Self { context: context.into(), tenure, is_compatibility, holder: AtomicPtr::default(), generation })
    }

    /// Runs `body` on an exclusive context that is current here or nowhere. It must not call into this folder.
    pub fn visit<T>(&self, body: impl FnOnce(&mut Context) -> T) -> Result<T, CurrentElsewhere> {
        let is_borrowed = !self.is_held_here();
        if is_borrowed {
            self.reserve()?;
        }
        // SAFETY: this thread holds the context.
        let result = body(unsafe { &mut *self.context.get() });
        if is_borrowed {
            self.let_go();
        }
        Ok(result)
    }

    pub(super) fn is_held_here(&self) -> bool {
        self.holder.load(Relaxed) == own_slot()
    }

    /// Makes this thread the holder of an exclusive context. A roaming one is only checked, and is taken by a call.
    pub(super) fn reserve(&self) -> Result<(), CurrentElsewhere> {
        let is_ours = match self.tenure {
            Tenure::Exclusive => self.holder.compare_exchange(null_mut(), own_slot(), Acquire, Relaxed).is_ok(),
            Tenure::Roaming => !self.is_lost_in_fork(),
        };
        if is_ours { Ok(()) } else { Err(CurrentElsewhere) }
    }

    fn is_lost_in_fork(&self) -> bool {
        !self.holder.load(Acquire).is_null() && self.generation.load(Relaxed) != fork::generation()
    }

    /// Puts the context in this thread's slot, and begins a call. Waits for the call that another thread is in.
    pub(super) fn take(&self) -> Option<NonNull<Context>> {
        let previous = loop {
            if self.tenure == Tenure::Roaming && self.is_lost_in_fork() {
                return None;
            }
            self.generation.store(fork::generation(), Relaxed);
            match self.holder.swap(CHANGING_HANDS, Acquire) {
                CHANGING_HANDS => std::thread::yield_now(),
                previous => break previous,
            }
        };
        // SAFETY: a holder lets go before its thread ends, which it cannot do while the context changes hands.
        if let Some(previous) = unsafe { previous.as_ref() }.filter(|_| previous != own_slot()) {
            previous.empty();
            // Now either its next call sees the null, or we see that it is busy.
            barrier::on_every_thread();
            while previous.busy.load(Acquire) {
                std::thread::yield_now();
            }
        }
        slot::own().busy.store(true, Relaxed);
        slot::own().context.store(self.context.get(), Relaxed);
        slot::own()
            .compatibility_context
            .store(if self.is_compatibility { self.context.get() } else { null_mut() }, Relaxed);
        self.holder.store(own_slot(), Release);
        NonNull::new(self.context.get())
    }

    /// Afterwards this thread is not the holder, and no other thread looks at its slot.
    pub(super) fn let_go(&self) {
        while self.holder.compare_exchange(own_slot(), null_mut(), Release, Acquire) == Err(CHANGING_HANDS)
            && !self.is_lost_in_fork()
        {
            std::thread::yield_now();
        }
    }

    /// In a new child, frees the context from a thread of the parent's, unless that was in the middle of a call.
    pub(super) fn inherit(&self) {
        let holder = self.holder.load(Relaxed);
        // SAFETY: the memory of the parent's threads is still as they left it.
        let is_idle = || unsafe { holder.as_ref() }.is_none_or(|slot| !slot.busy.load(Relaxed));
        if holder == own_slot() {
            self.generation.store(fork::generation(), Relaxed);
        } else if holder != CHANGING_HANDS && self.generation.load(Relaxed) + 1 == fork::generation() && is_idle() {
            self.holder.store(null_mut(), Relaxed);
        }
    }
}
