//! Leaves a forked child with no lock of ours held, and no buffer shared with its parent.
//!
//! Every `Lock` is taken behind one gate, which `fork` shuts. The locks are the standard library's, since unlocking
//! one of parking_lot's may hand it to a thread that the child does not have.

use super::mapping::{self, Snapshot};
use std::cell::Cell;
use std::mem::ManuallyDrop;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::{Mutex, Once, PoisonError, RwLock, RwLockWriteGuard};

static GATE: RwLock<()> = RwLock::new(());
static GENERATION: AtomicUsize = AtomicUsize::new(0);

thread_local! {
    static BEHIND_GATE: Cell<bool> = const { Cell::new(false) };
    static FORKING: ManuallyDrop<Cell<Option<Forking>>> = const { ManuallyDrop::new(Cell::new(None)) };
}

/// What the forking thread holds from just before the fork until just after.
struct Forking {
    snapshots: Vec<Snapshot>,
    _gate: RwLockWriteGuard<'static, ()>,
}

/// How many forks lie between this process and the one that first used the library.
pub fn generation() -> usize {
    GENERATION.load(Ordering::Relaxed)
}

#[derive(Default)]
pub struct Lock<T>(Mutex<T>);

impl<T> Lock<T> {
    pub const fn new(value: T) -> Self {
        Self(Mutex::new(value))
    }

    pub fn with<R>(&self, body: impl FnOnce(&mut T) -> R) -> R {
        struct Restore(bool);
        impl Drop for Restore {
            fn drop(&mut self) {
                BEHIND_GATE.set(self.0);
            }
        }
        static HANDLERS: Once = Once::new();
        // SAFETY: the library is never unloaded, so the handlers stay valid.
        HANDLERS.call_once(|| _ = unsafe { libc::pthread_atfork(Some(prepare), Some(in_parent), Some(in_child)) });
        let nested = Restore(BEHIND_GATE.replace(true));
        let _gate = (!nested.0).then(|| GATE.read());
        body(&mut self.0.lock().unwrap_or_else(PoisonError::into_inner))
    }
}

extern "C" fn prepare() {
    // A signal handler may fork while its own thread is behind the gate.
    if !BEHIND_GATE.replace(true) {
        let gate = GATE.write().unwrap_or_else(PoisonError::into_inner);
        FORKING.with(|forking| forking.set(Some(Forking { snapshots: mapping::snapshots(), _gate: gate })));
    }
}

fn take_forking() -> Option<Forking> {
    FORKING.with(|forking| forking.take()).inspect(|_| BEHIND_GATE.set(false))
}

extern "C" fn in_parent() {
    take_forking();
}

extern "C" fn in_child() {
    GENERATION.fetch_add(1, Ordering::Relaxed);
    if let Some(forking) = take_forking() {
        mapping::make_private(forking.snapshots);
    }
}
