//! Leaves a forked child with no lock of ours held, and no buffer shared with its parent.
//!
//! Every `Lock` is taken behind one gate, which `fork` shuts. The locks are the standard library's, since unlocking
//! one of parking_lot's may hand it to a thread that the child does not have.

use super::mapping::{self, Snapshot};
use crate::context::{ShareGroup, current};
use parking_lot::RawMutex;
use parking_lot::lock_api::{self, RawMutex as _, RawMutexTimed};
use std::cell::Cell;
use std::mem::ManuallyDrop;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::{Arc, Mutex, Once, PoisonError, RwLock, RwLockWriteGuard};
use std::time::Duration;

static GATE: RwLock<()> = RwLock::new(());
static GENERATION: AtomicUsize = AtomicUsize::new(0);

thread_local! {
    static BEHIND_GATE: Cell<bool> = const { Cell::new(false) };
    static FORKING: ManuallyDrop<Cell<Option<Forking>>> = const { ManuallyDrop::new(Cell::new(None)) };
}

type Locked = <RawMutex as lock_api::RawMutex>::Guard;

/// What the forking thread holds from just before the fork until just after.
struct Forking {
    snapshots: Vec<Snapshot>,
    /// The share group of the context that the child inherits, and which of its tables we locked.
    group: Option<(Arc<ShareGroup>, [Option<Locked>; 3])>,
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

fn tables(group: &ShareGroup) -> [&RawMutex; 3] {
    // SAFETY: we unlock only what we locked.
    unsafe { [group.lists.raw(), group.buffers.raw(), group.images.raw()] }
}

extern "C" fn prepare() {
    // A signal handler may fork while its own thread holds a table, or is behind the gate.
    const PATIENCE: Duration = Duration::from_secs(1);
    if BEHIND_GATE.replace(true) {
        return;
    }
    // The tables come first: a thread that holds one may be waiting at the gate, but never the other way round.
    let group = current::with(|cx| (cx.shared.clone(), tables(&cx.shared).map(|table| table.try_lock_for(PATIENCE))));
    let gate = GATE.write().unwrap_or_else(PoisonError::into_inner);
    FORKING.with(|forking| forking.set(Some(Forking { snapshots: mapping::snapshots(), group, _gate: gate })));
}

fn conclude(use_snapshots: fn(Vec<Snapshot>), unlock: fn(&RawMutex, Locked)) {
    if let Some(Forking { snapshots, group, _gate }) = FORKING.with(|forking| forking.take()) {
        use_snapshots(snapshots);
        if let Some((group, locked)) = group {
            for (table, locked) in tables(&group).into_iter().zip(locked) {
                if let Some(locked) = locked {
                    unlock(table, locked);
                }
            }
        }
        BEHIND_GATE.set(false);
    }
}

extern "C" fn in_parent() {
    // SAFETY: `prepare` locked it on this thread.
    conclude(drop, |table, locked| unsafe { table.unlock(locked) });
}

extern "C" fn in_child() {
    GENERATION.fetch_add(1, Ordering::Relaxed);
    // SAFETY: this is the only thread, and the lock is one atomic byte. A new one has no waiters to hand over to.
    conclude(mapping::make_private, |table, _| unsafe { std::ptr::from_ref(table).cast_mut().write(RawMutex::INIT) });
}
