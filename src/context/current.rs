//! Which context is current on this thread.

use super::{Context, Drawables};
use std::cell::{Cell, UnsafeCell};
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};

/// A context that at most one thread has current. It lives until destroyed and released.
pub struct ContextCell {
    context: UnsafeCell<Context>,
    claimed: AtomicBool,
}

// SAFETY: only the thread that set `claimed` reaches the context.
unsafe impl Sync for ContextCell {}
// SAFETY: the context's raw pointers are a program's arrays, which belong to no thread.
unsafe impl Send for ContextCell {}

#[derive(Debug, thiserror::Error)]
#[error("the context is current on another thread")]
pub struct CurrentElsewhere;

struct Claim(Arc<ContextCell>);

thread_local! {
    /// Has no destructor, so that reading it is a plain load.
    static CURRENT: Cell<*mut Context> = const { Cell::new(std::ptr::null_mut()) };
    static CLAIM: Cell<Option<Claim>> = const { Cell::new(None) };
}

impl ContextCell {
    pub fn new(context: Context) -> Arc<Self> {
        Arc::new(Self { context: UnsafeCell::new(context), claimed: AtomicBool::new(false) })
    }
}

impl Drop for Claim {
    fn drop(&mut self) {
        with(|cx| cx.bind_drawables(None));
        CURRENT.set(std::ptr::null_mut());
        self.0.claimed.store(false, Ordering::Release);
    }
}

/// Runs `body` on this thread's context, if it has one. `body` must not call into this module.
#[inline(always)]
pub fn with<T>(body: impl FnOnce(&mut Context) -> T) -> Option<T> {
    // SAFETY: this thread's claim keeps the context alive and to itself.
    unsafe { CURRENT.get().as_mut() }.map(body)
}

pub fn make_current(cell: &Arc<ContextCell>, drawables: Option<Drawables>) -> Result<(), CurrentElsewhere> {
    if CURRENT.get() != cell.context.get() {
        if cell.claimed.swap(true, Ordering::Acquire) {
            return Err(CurrentElsewhere);
        }
        release();
        CLAIM.set(Some(Claim(cell.clone())));
        CURRENT.set(cell.context.get());
    }
    with(|cx| cx.bind_drawables(drawables));
    Ok(())
}

pub fn release() {
    drop(CLAIM.try_with(Cell::take));
}
