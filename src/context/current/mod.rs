//! Which context is current on this thread.

mod slot;

use super::{Context, Drawables};
use once_cell::sync::Lazy;
use slot::{ANY_PROFILE, COMPATIBILITY};
use std::any::Any;
use std::cell::{RefCell, UnsafeCell};
use std::ffi::c_void;
use std::mem::ManuallyDrop;
use std::rc::Rc;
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

struct Held {
    binding: Option<Rc<dyn Any>>,
    _claim: Claim,
}

// It has no destructor: those run at the start of `exit`, and programs still call GL from `atexit` handlers.
thread_local! {
    static HELD: ManuallyDrop<RefCell<Option<Held>>> = const { ManuallyDrop::new(RefCell::new(None)) };
}

impl ContextCell {
    pub fn new(context: Context) -> Arc<Self> {
        Arc::new(Self { context: UnsafeCell::new(context), claimed: AtomicBool::new(false) })
    }

    pub fn is_current(&self) -> bool {
        slot::get::<ANY_PROFILE>().cast::<Context>() == self.context.get()
    }

    /// Runs `body` on this context, whether it is current here or nowhere. `body` must not call into this module.
    pub fn visit<T>(self: &Arc<Self>, body: impl FnOnce(&mut Context) -> T) -> Result<T, CurrentElsewhere> {
        let _claim = if self.is_current() { None } else { Some(Claim::take(self)?) };
        // SAFETY: this thread has a claim, the one just taken or that of being current.
        Ok(body(unsafe { &mut *self.context.get() }))
    }
}

impl Claim {
    fn take(cell: &Arc<ContextCell>) -> Result<Self, CurrentElsewhere> {
        if cell.claimed.swap(true, Ordering::Acquire) { Err(CurrentElsewhere) } else { Ok(Self(cell.clone())) }
    }
}

impl Drop for Claim {
    fn drop(&mut self) {
        self.0.claimed.store(false, Ordering::Release);
    }
}

/// Runs `body` on this thread's context, if it has one. `body` must not call into this module.
#[inline(always)]
pub fn with<T>(body: impl FnOnce(&mut Context) -> T) -> Option<T> {
    // SAFETY: this thread's claim keeps the context alive and to itself.
    unsafe { slot::get::<ANY_PROFILE>().cast::<Context>().as_mut() }.map(body)
}

/// `with`, if the context has the compatibility profile.
#[inline(always)]
pub fn with_compatibility<T>(body: impl FnOnce(&mut Context) -> T) -> Option<T> {
    // SAFETY: as above.
    unsafe { slot::get::<COMPATIBILITY>().cast::<Context>().as_mut() }.map(body)
}

pub fn make_current(cell: &Arc<ContextCell>, drawables: Option<Drawables>) -> Result<(), CurrentElsewhere> {
    if !cell.is_current() {
        let claim = Claim::take(cell)?;
        release();
        HELD.with(|held| held.replace(Some(Held { binding: None, _claim: claim })));
        let context = cell.context.get().cast();
        slot::set::<ANY_PROFILE>(context);
        if with(|cx| cx.profile.is_compatibility()) == Some(true) {
            slot::set::<COMPATIBILITY>(context);
        }
        release_when_thread_ends();
    }
    with(|cx| cx.bind_drawables(drawables));
    Ok(())
}

/// Keeps a window system's record of what is current, until the context is released.
pub fn set_binding(binding: impl Any) {
    let _replaced = HELD.with(|held| held.borrow_mut().as_mut()?.binding.replace(Rc::new(binding)));
}

/// `None` where nothing is current, or something of another window system.
pub fn binding<T: Any>() -> Option<Rc<T>> {
    HELD.with(|held| held.borrow().as_ref()?.binding.clone()?.downcast().ok())
}

pub fn release() {
    with(|cx| cx.bind_drawables(None));
    abandon();
}

/// Lets go of a destroyed context without touching its drawable again.
pub fn abandon() {
    slot::set::<ANY_PROFILE>(std::ptr::null_mut());
    slot::set::<COMPATIBILITY>(std::ptr::null_mut());
    drop(HELD.with(|held| held.take()));
}

fn release_when_thread_ends() {
    unsafe extern "C" fn at_thread_end(_: *mut c_void) {
        let _ = std::panic::catch_unwind(|| crate::host::float_environment::with_default(release));
    }
    static KEY: Lazy<Option<libc::pthread_key_t>> = Lazy::new(|| {
        let mut key = 0;
        // SAFETY: the library is never unloaded, so the destructor stays valid.
        (unsafe { libc::pthread_key_create(&mut key, Some(at_thread_end)) } == 0).then_some(key)
    });
    if let Some(key) = *KEY {
        // SAFETY: the key exists. Any value but null asks for the destructor.
        unsafe { libc::pthread_setspecific(key, std::ptr::dangling()) };
    }
}
