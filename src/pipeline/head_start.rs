//! Lets one worker begin a round's vertex work while the program is still giving the vertices of the next.

use super::scene::budget;
use super::workers;
use crate::geometry::{Job, Segment, Transformer};
use crate::host::fork;
use crate::raster::Chunk;
use crate::simd::Level;
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Arc, Mutex};

pub struct Progress {
    pub transformer: Transformer,
    pub chunk: Chunk,
    /// How many of the segments are in the chunk.
    pub done: usize,
}

struct Shared {
    stop: AtomicBool,
    /// Empty once it is collected. The job goes with it, so its streams are let go of in time.
    work: Mutex<Option<(Job<'static>, Progress)>>,
}

pub struct HeadStart {
    shared: Arc<Shared>,
    generation: usize,
}

impl HeadStart {
    pub fn begin(level: Level, job: Job<'static>, segments: Vec<Segment>, progress: Progress) -> Self {
        let shared = Arc::new(Shared { stop: false.into(), work: Some((job, progress)).into() });
        let theirs = shared.clone();
        workers::detach(move || {
            let Ok(mut work) = theirs.work.lock() else { return };
            let Some((job, mut progress)) = work.take() else { return };
            for segment in segments {
                if theirs.stop.load(Ordering::Relaxed) || progress.chunk.bytes() >= budget() {
                    break;
                }
                progress.transformer.run(level, &job, std::iter::once(segment), &mut progress.chunk, None);
                progress.done += 1;
            }
            *work = Some((job, progress));
        });
        Self { shared, generation: fork::generation() }
    }

    /// Waits for one segment at most. `None` where the work is lost, by a panic or to a child of `fork`.
    pub fn collect(self) -> Option<Progress> {
        const YIELDS: usize = 200;
        if self.generation != fork::generation() {
            return None;
        }
        self.shared.stop.store(true, Ordering::Relaxed);
        // Sleeping would cost more than the segment has left.
        (0..YIELDS).take_while(|_| self.shared.work.try_lock().is_err()).for_each(|_| std::thread::yield_now());
        self.shared.work.lock().ok()?.take().map(|(_, progress)| progress)
    }
}
