//! Leaves a forked child with no lock of ours held.
//!
//! Every `Lock` is taken behind a gate, and `fork` shuts the gates. The locks are the standard library's, since
//! unlocking one of parking_lot's may hand it to a thread that the child does not have.

use crate::host::stack_alignment::callback;
use std::cell::Cell;
use std::mem::ManuallyDrop;
use std::ops::{Deref, DerefMut};
use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::{Mutex, MutexGuard, Once, PoisonError, RwLock, RwLockReadGuard, RwLockWriteGuard};

/// Threads are spread over the gates, so that those which share no object share no cache line.
const GATE_COUNT: usize = 16;

#[repr(align(128))]
struct Gate(RwLock<()>);

static GATES: [Gate; GATE_COUNT] = [const { Gate(RwLock::new(())) }; GATE_COUNT];
static GENERATION: AtomicUsize = AtomicUsize::new(0);
static PREPARATIONS: Lock<Vec<fn() -> InChild>> = Lock::new(Vec::new());

/// What a child does first.
pub type InChild = Box<dyn FnOnce()>;

/// What the forking thread holds from just before the fork until just after.
struct Forking {
    in_child: Vec<InChild>,
    _shut: [RwLockWriteGuard<'static, ()>; GATE_COUNT],
}

struct ThisThread {
    gate: Cell<Option<&'static Gate>>,
    /// How many locks it holds or awaits. The first takes it through the gate.
    locks: Cell<usize>,
    passage: Cell<Option<RwLockReadGuard<'static, ()>>>,
    forking: Cell<Option<Forking>>,
}

thread_local! {
    static THIS_THREAD: ManuallyDrop<ThisThread> = const {
        ManuallyDrop::new(ThisThread {
            gate: Cell::new(None),
            locks: Cell::new(0),
            passage: Cell::new(None),
            forking: Cell::new(None),
        })
    };
}

impl ThisThread {
    #[cold]
    fn choose_gate(&self) -> &'static Gate {
        static HANDLERS: Once = Once::new();
        static NEXT: AtomicUsize = AtomicUsize::new(0);
        // SAFETY: the library is never unloaded, so the handlers stay valid.
        HANDLERS.call_once(|| {
            _ = unsafe {
                libc::pthread_atfork(
                    Some(callback!(prepare())),
                    Some(callback!(in_parent())),
                    Some(callback!(in_child())),
                )
            }
        });
        let gate = &GATES[NEXT.fetch_add(1, Ordering::Relaxed) % GATE_COUNT];
        self.gate.set(Some(gate));
        gate
    }
}

/// How many forks lie between this process and the one that first used the library.
pub fn generation() -> usize {
    GENERATION.load(Ordering::Relaxed)
}

/// Has `preparation` run before every fork, while no other thread holds a lock. Asking again changes nothing.
pub fn prepare_with(preparation: fn() -> InChild) {
    PREPARATIONS.with(|all| {
        if !all.iter().any(|&known| std::ptr::fn_addr_eq(known, preparation)) {
            all.push(preparation);
        }
    });
}

#[derive(Debug, Default)]
pub struct Lock<T>(Mutex<T>);

pub struct Guard<'a, T> {
    value: MutexGuard<'a, T>,
    /// Last, since fields drop in order.
    _behind: BehindGate,
}

struct BehindGate;

impl BehindGate {
    fn enter() -> Self {
        THIS_THREAD.with(|this| {
            if this.locks.replace(this.locks.get() + 1) == 0 {
                let gate = this.gate.get().unwrap_or_else(|| this.choose_gate());
                this.passage.set(Some(gate.0.read().unwrap_or_else(PoisonError::into_inner)));
            }
        });
        Self
    }
}

impl Drop for BehindGate {
    fn drop(&mut self) {
        THIS_THREAD.with(|this| {
            if this.locks.get() == 1 {
                this.passage.set(None);
            }
            this.locks.set(this.locks.get() - 1);
        });
    }
}

impl<T> Lock<T> {
    pub const fn new(value: T) -> Self {
        Self(Mutex::new(value))
    }

    pub fn lock(&self) -> Guard<'_, T> {
        let _behind = BehindGate::enter();
        Guard { value: self.0.lock().unwrap_or_else(PoisonError::into_inner), _behind }
    }

    pub fn with<R>(&self, body: impl FnOnce(&mut T) -> R) -> R {
        body(&mut self.lock())
    }
}

impl<T> Deref for Guard<'_, T> {
    type Target = T;

    fn deref(&self) -> &T {
        &self.value
    }
}

impl<T> DerefMut for Guard<'_, T> {
    fn deref_mut(&mut self) -> &mut T {
        &mut self.value
    }
}

extern "C" fn prepare() {
    THIS_THREAD.with(|this| {
        // A signal handler may fork while its own thread holds a lock, and would wait for itself.
        if this.locks.replace(this.locks.get() + 1) == 0 {
            let _shut = GATES.each_ref().map(|gate| gate.0.write().unwrap_or_else(PoisonError::into_inner));
            let in_child = PREPARATIONS.with(|all| all.iter().map(|preparation| preparation()).collect());
            this.forking.set(Some(Forking { in_child, _shut }));
        }
    });
}

fn conclude(is_child: bool) {
    THIS_THREAD.with(|this| {
        if let Some(Forking { in_child, _shut }) = this.forking.take()
            && is_child
        {
            in_child.into_iter().for_each(|step| step());
        }
        this.locks.set(this.locks.get() - 1);
    });
}

extern "C" fn in_parent() {
    conclude(false);
}

extern "C" fn in_child() {
    GENERATION.fetch_add(1, Ordering::Relaxed);
    conclude(true);
}
