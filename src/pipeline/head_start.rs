//! Lets one worker begin a round's vertex work while the program is still giving the vertices of the next.

use super::rounds::{Piece, transform_some};
use super::scene::budget;
use super::workers;
use crate::geometry::{Job, Transformer};
use crate::host::fork;
use crate::raster::Chunk;
use crate::simd::Level;
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Arc, Mutex};

pub struct Progress {
    pub transformer: Transformer,
    pub chunk: Chunk,
    /// How many of the pieces are in the chunk.
    pub done: usize,
}

#[derive(Default)]
pub struct Round {
    pub jobs: Vec<Job<'static>>,
    pub pieces: Vec<Piece>,
}

struct Shared {
    stop: AtomicBool,
    /// Empty once it is collected. The round goes with it, so its streams are let go of in time.
    work: Mutex<Option<(Arc<Round>, Progress)>>,
}

pub struct HeadStart {
    pub round: Arc<Round>,
    shared: Arc<Shared>,
    generation: usize,
}

impl HeadStart {
    pub fn begin(level: Level, round: Round, progress: Progress) -> Self {
        let round = Arc::new(round);
        let shared = Arc::new(Shared { stop: false.into(), work: Some((round.clone(), progress)).into() });
        let theirs = shared.clone();
        workers::detach(move || {
            let Ok(mut work) = theirs.work.lock() else { return };
            let Some((round, mut progress)) = work.take() else { return };
            while progress.done < round.pieces.len()
                && !theirs.stop.load(Ordering::Relaxed)
                && progress.chunk.bytes() < budget()
            {
                let rest = (&round.jobs[..], &round.pieces[progress.done..]);
                progress.done += transform_some(&mut progress.transformer, level, rest, &mut progress.chunk);
            }
            *work = Some((round, progress));
        });
        Self { round, shared, generation: fork::generation() }
    }

    /// Waits for one segment at most. `None` where the work is lost, by a panic or to a child of `fork`.
    pub fn collect(&self) -> Option<Progress> {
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
