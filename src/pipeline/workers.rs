//! Shares tasks between the calling thread and a private pool.

use crate::host::growth::{WORKING_BYTES, malloc_has};
use crate::host::settings::{VectorLevel, settings};
use crate::host::threads;
use crate::simd::{Level, level};
use once_cell::race::OnceBox;
use std::panic::{AssertUnwindSafe, catch_unwind, resume_unwind};
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, AtomicPtr, AtomicUsize, Ordering};
use std::thread::Thread;

/// Beyond this, a frame has too few bands to go round.
const MOST_THREADS: usize = 64;

/// The vector level and thread count that draw.
#[derive(Clone, Copy, Debug)]
pub struct Resources {
    pub level: VectorLevel,
    pub threads: usize,
    pub(super) instructions: Level,
}

impl Resources {
    pub fn new(level: Option<VectorLevel>, threads: usize) -> Self {
        let (level, instructions) = level::choose(level);
        Self { level, threads: threads.clamp(1, MOST_THREADS), instructions }
    }

    pub fn in_use() -> Self {
        static CHOSEN: OnceBox<Resources> = OnceBox::new();
        *CHOSEN.get_or_init(|| {
            let threads = settings().threads.or_else(|| std::thread::available_parallelism().ok().map(usize::from));
            Box::new(Self::new(settings().vector_level, threads.unwrap_or(1)))
        })
    }
}

struct Pool {
    /// A child of `fork` has none of its parent's threads, and starts its own.
    process: u32,
    /// `None` where no thread could start.
    threads: Option<rayon_core::ThreadPool>,
}

fn pool() -> Option<&'static rayon_core::ThreadPool> {
    static POOL: AtomicPtr<Pool> = AtomicPtr::new(std::ptr::null_mut());
    if threads::are_gone() {
        return None;
    }
    loop {
        let known = POOL.load(Ordering::Acquire);
        // SAFETY: a published pool is never freed.
        if let Some(pool) = unsafe { known.as_ref() }.filter(|pool| pool.process == std::process::id()) {
            return pool.threads.as_ref();
        }
        let fresh = Box::into_raw(Box::new(Pool { process: std::process::id(), threads: start_threads() }));
        if POOL.compare_exchange(known, fresh, Ordering::AcqRel, Ordering::Acquire).is_err() {
            // SAFETY: it was never published.
            drop(unsafe { Box::from_raw(fresh) });
        }
    }
}

/// Threads start in the default floating-point mode, which every entry point sets.
fn start_threads() -> Option<rayon_core::ThreadPool> {
    if !malloc_has::<1>(WORKING_BYTES) {
        return None;
    }
    let builder =
        rayon_core::ThreadPoolBuilder::new().num_threads(Resources::in_use().threads - 1).stack_size(512 << 10);
    let start = || builder.thread_name(|index| format!("pointgl-{index}")).build().ok();
    threads::start(start, |pool| _ = pool.broadcast(|_| rayon_core::yield_now()))
}

/// Gives `work` to a worker, and does not wait. Where there is none, it is dropped.
pub fn detach(work: impl FnOnce() + Send + 'static) {
    if let Some(pool) = (Resources::in_use().threads > 1).then(pool).flatten() {
        pool.spawn(|| _ = catch_unwind(AssertUnwindSafe(work)));
    }
}

struct Tasks {
    count: usize,
    next: AtomicUsize,
    finished: AtomicUsize,
    panicked: AtomicBool,
    caller: Thread,
    /// Really borrowed from the caller, which waits for every task that was taken.
    work: *const (dyn Fn(usize) + Sync),
}

// SAFETY: the work is `Sync`, and is reached only while the caller waits.
unsafe impl Send for Tasks {}
// SAFETY: as above.
unsafe impl Sync for Tasks {}

impl Tasks {
    fn help(&self) {
        while let task = self.next.fetch_add(1, Ordering::Relaxed)
            && task < self.count
        {
            // SAFETY: this task is not finished, so the caller is still waiting.
            if catch_unwind(AssertUnwindSafe(|| unsafe { (*self.work)(task) })).is_err() {
                self.panicked.store(true, Ordering::Relaxed);
            }
            self.finished.fetch_add(1, Ordering::Release);
        }
    }

    /// The last task is usually about to end, and sleeping would cost more than it has left.
    fn wait(&self) {
        const YIELDS: usize = 200;
        for turn in 0.. {
            if self.finished.load(Ordering::Acquire) == self.count {
                return;
            }
            if turn < YIELDS { std::thread::yield_now() } else { std::thread::park() }
        }
    }
}

/// Runs `work` once for each task below `tasks`, on the caller's thread and the workers.
///
/// The caller starts at once, and never waits for a worker that took no task: waking one may take longer than the work.
pub fn share(tasks: usize, work: impl Fn(usize) + Sync) {
    let helpers = tasks.min(Resources::in_use().threads).saturating_sub(1);
    let Some(pool) = (helpers > 0).then(pool).flatten() else { return (0..tasks).for_each(work) };
    let shared = Arc::new(Tasks {
        count: tasks,
        next: AtomicUsize::new(0),
        finished: AtomicUsize::new(0),
        panicked: AtomicBool::new(false),
        caller: std::thread::current(),
        // SAFETY: only the lifetime changes; see `Tasks::work`.
        work: unsafe { std::mem::transmute::<&(dyn Fn(usize) + Sync), *const (dyn Fn(usize) + Sync)>(&work) },
    });
    for _ in 0..helpers {
        let shared = shared.clone();
        pool.spawn(move || {
            shared.help();
            shared.caller.unpark();
        });
    }
    shared.help();
    shared.wait();
    if shared.panicked.load(Ordering::Relaxed) {
        resume_unwind(Box::new("a shared task panicked"));
    }
}
