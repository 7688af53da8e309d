//! Which context is current on this thread.

mod cell;
mod slot;

pub use cell::{ContextCell, CurrentElsewhere, Tenure};

use super::Context;
use crate::host::{cancellation, float_environment, fork, threads};
use std::any::Any;
use std::cell::RefCell;
use std::mem::ManuallyDrop;
use std::ptr::NonNull;
use std::rc::Rc;
use std::sync::Arc;
use std::sync::atomic::Ordering::{Relaxed, Release, SeqCst};
use std::sync::atomic::compiler_fence;
use std::time::Duration;

struct Current {
    binding: Option<Rc<dyn Any>>,
    cell: Arc<ContextCell>,
}

// It has no destructor: those run at the start of `exit`, and programs still call GL from `atexit` handlers.
thread_local! {
    static CURRENT: ManuallyDrop<RefCell<Option<Current>>> = const { ManuallyDrop::new(RefCell::new(None)) };
}

fn current_cell() -> Option<Arc<ContextCell>> {
    CURRENT.with(|current| Some(current.borrow().as_ref()?.cell.clone()))
}

pub fn is_current(cell: &Arc<ContextCell>) -> bool {
    current_cell().is_some_and(|current| Arc::ptr_eq(&current, cell))
}

/// Ends a call, by a return or by a panic.
struct Busy;

impl Drop for Busy {
    #[inline(always)]
    fn drop(&mut self) {
        slot::own().busy.store(false, Release);
    }
}

/// Runs `body` on this thread's context, if it has one. `body` must not call into this module.
#[inline(always)]
pub fn with<T>(body: impl FnOnce(&mut Context) -> T) -> Option<T> {
    enter(false, || take_back(false), body)
}

/// `with`, if the context has the compatibility profile.
#[inline(always)]
pub fn with_compatibility<T>(body: impl FnOnce(&mut Context) -> T) -> Option<T> {
    enter(true, || take_back(true), body)
}

/// `with_compatibility`, unless another thread has taken the context.
#[inline(always)]
pub fn with_held_compatibility<T>(body: impl FnOnce(&mut Context) -> T) -> Option<T> {
    enter(true, || None, body)
}

#[inline(always)]
fn enter<T>(
    needs_compatibility: bool,
    otherwise: impl FnOnce() -> Option<NonNull<Context>>,
    body: impl FnOnce(&mut Context) -> T,
) -> Option<T> {
    let (slot, _busy) = (slot::own(), Busy);
    slot.busy.store(true, Relaxed);
    compiler_fence(SeqCst);
    let pointer = if needs_compatibility { &slot.compatibility_context } else { &slot.context };
    let mut context = NonNull::new(pointer.load(Relaxed)).or_else(otherwise)?;
    // SAFETY: `CURRENT` keeps the context alive, and no other thread reaches it while this one is busy.
    Some(body(unsafe { context.as_mut() }))
}

#[cold]
#[inline(never)]
fn take_back(needs_compatibility: bool) -> Option<NonNull<Context>> {
    /// Two threads that draw at once would otherwise spend their time on taking turns.
    const TURN: Duration = Duration::from_micros(100);
    drop(Busy);
    let cell = current_cell().filter(|cell| cell.is_compatibility || !needs_compatibility)?;
    cancellation::postponed(|| std::thread::sleep(TURN));
    cell.take()
}

/// Makes a context current in place of the last, and lets `bind` give it drawables.
pub fn make_current<T>(cell: &Arc<ContextCell>, bind: impl FnOnce(&mut Context) -> T) -> Result<T, CurrentElsewhere> {
    if !is_current(cell) {
        cell.reserve()?;
        release();
        CURRENT.with(|current| current.replace(Some(Current { binding: None, cell: cell.clone() })));
        watch_thread();
        cell.take();
    }
    with(bind).ok_or(CurrentElsewhere)
}

/// Keeps a window system's record of what is current, until the context is released.
pub fn set_binding(binding: impl Any) {
    let _replaced = CURRENT.with(|current| current.borrow_mut().as_mut()?.binding.replace(Rc::new(binding)));
}

/// `None` where nothing is current, or something of another window system.
pub fn binding<T: Any>() -> Option<Rc<T>> {
    CURRENT.with(|current| current.borrow().as_ref()?.binding.clone()?.downcast().ok())
}

/// A roaming context keeps its drawables for the other threads, and is flushed by the last that used it.
pub fn release() {
    match current_cell().filter(|cell| cell.is_held_here()).map(|cell| cell.tenure) {
        Some(Tenure::Exclusive) => with(|cx| cx.bind_drawables(None)),
        Some(Tenure::Roaming) => with(Context::finish_and_show),
        None => None,
    };
    abandon();
}

/// Lets go of the context without touching its drawable again.
pub fn abandon() {
    if let Some(current) = CURRENT.with(|current| current.take()) {
        current.cell.let_go();
        slot::own().empty();
    }
}

/// Sees to the context when this thread ends or forks.
fn watch_thread() {
    threads::at_end(|| {
        // A roaming context draws on the program's memory, which a thread frees before it ends.
        let end =
            || if current_cell().is_some_and(|cell| cell.tenure == Tenure::Roaming) { abandon() } else { release() };
        let _ = std::panic::catch_unwind(|| cancellation::postponed(|| float_environment::with_default(end)));
    });
    fork::prepare_with(|| Box::new(|| _ = current_cell().inspect(|cell| cell.inherit())));
}
