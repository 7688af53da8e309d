//! Collects draws into rounds, and shares each round's vertex work among threads.

use super::head_start::{HeadStart, Progress};
use super::scene::{Scene, budget};
use super::workers::share;
use crate::geometry::{Job, Run, Segment, Transformer};
use crate::host::growth::make_room;
use crate::raster::Chunk;
use crate::simd::Level;
use parking_lot::Mutex;

/// Work is counted in vertices.
const SEGMENT: u32 = 1024;
/// The most vertices that a geometry shader may make of one segment. This leaves the largest 32 lanes to work on.
const AMPLIFIED_SEGMENT: u32 = 8192;
const ROUND: usize = 1 << 16;
const DRAW_OVERHEAD: usize = 16;
/// Less than this for a thread is done before it would wake.
const LEAST_SHARE: usize = 1024;

#[derive(Clone)]
struct Piece {
    job: usize,
    segment: Segment,
    /// Of this piece and all before it in the round.
    work_so_far: usize,
}

#[derive(Default)]
pub struct Rounds {
    pieces: Vec<Piece>,
    /// The line stipple runs on from one segment to the next, so one thread must take them all.
    in_order: bool,
    transformers: Vec<Transformer>,
    head_start: Option<HeadStart>,
}

/// One thread's part of a round.
struct Share<'a> {
    transformer: &'a mut Transformer,
    pieces: &'a [Piece],
    chunk: Chunk,
}

impl Share<'_> {
    /// Stops early where the chunk has grown by its part of the budget, which so many `shares` have between them.
    fn run(&mut self, level: Level, jobs: &[Job], shares: usize) {
        let before = self.chunk.bytes();
        while let (Some(first), true) = (self.pieces.first(), self.chunk.bytes() < before + budget() * 3 / 2 / shares) {
            let near =
                |piece: &&Piece| piece.job == first.job && piece.work_so_far <= first.work_so_far + SEGMENT as usize;
            let now = self.pieces.split_off(..self.pieces.iter().take_while(near).count()).unwrap_or_default();
            self.transformer.run(
                level,
                &jobs[first.job],
                now.iter().map(|piece| piece.segment.clone()),
                &mut self.chunk,
                None,
            );
        }
    }
}

impl Rounds {
    /// Adds the runs of the last job. Jobs that are done with leave the list.
    pub fn add(&mut self, scene: &mut Scene, jobs: &mut Vec<Job>, runs: &[Run]) {
        let mut overhead = DRAW_OVERHEAD;
        let job = &jobs[jobs.len() - 1];
        let setup = &job.conditions.setup;
        let (amplification, is_stippled) = (setup.amplification(), setup.raster.line.is_stippled());
        for segment in job.segments(runs, (AMPLIFIED_SEGMENT / amplification).min(SEGMENT)) {
            if self.work() >= ROUND || !make_room(&mut self.pieces, 1) {
                self.run(scene, jobs);
                jobs.drain(..jobs.len() - 1);
            }
            let work_so_far =
                self.work() + segment.vertex_count() * amplification as usize + std::mem::take(&mut overhead);
            self.in_order |= is_stippled;
            self.pieces.push(Piece { job: jobs.len() - 1, segment, work_so_far });
        }
        if overhead > 0 {
            jobs.pop();
        }
    }

    fn work(&self) -> usize {
        self.pieces.last().map_or(0, |piece| piece.work_so_far)
    }

    /// Sets a worker going on the first job, and returns at once.
    pub fn give_head_start(&mut self, scene: &mut Scene, jobs: &[Job<'static>]) {
        let is_free = self.head_start.is_none() && !self.in_order && scene.threads() > 1;
        if let (true, Some(job)) = (is_free, jobs.first()) {
            let pieces = self.pieces.iter().take_while(|piece| piece.job == 0);
            let segments = pieces.map(|piece| piece.segment.clone()).collect();
            let (transformer, chunk) = (self.transformers.pop().unwrap_or_default(), scene.empty_chunk());
            let progress = Progress { transformer, chunk, done: 0 };
            self.head_start = Some(HeadStart::begin(scene.resources.instructions, job.clone(), segments, progress));
        }
    }

    fn collect_head_start(&mut self, scene: &mut Scene) {
        let Some(progress) = self.head_start.take().and_then(HeadStart::collect) else { return };
        self.transformers.push(progress.transformer);
        scene.append(progress.chunk);
        let finished = self.pieces.drain(..progress.done).next_back().map_or(0, |piece| piece.work_so_far);
        self.pieces.iter_mut().for_each(|piece| piece.work_so_far -= finished);
    }

    /// Turns every piece into primitives of the scene.
    pub fn run(&mut self, scene: &mut Scene, jobs: &[Job]) {
        self.collect_head_start(scene);
        let (work, level) = (self.work(), scene.resources.instructions);
        if work == 0 {
            return;
        }
        let mut pieces = std::mem::take(&mut self.pieces);
        let count = if std::mem::take(&mut self.in_order) { 1 } else { (work / LEAST_SHARE).clamp(1, scene.threads()) };
        if self.transformers.len() < count {
            self.transformers.resize_with(count, Transformer::default);
        }
        let mut rest = &pieces[..];
        let mut shares = Vec::with_capacity(count);
        for (index, transformer) in self.transformers.iter_mut().enumerate().take(count) {
            let end = rest.partition_point(|piece| piece.work_so_far <= work * (index + 1) / count);
            let chunk = if index == 0 { scene.reopen() } else { scene.empty_chunk() };
            shares.push(Mutex::new(Share { transformer, pieces: rest.split_off(..end).unwrap_or_default(), chunk }));
        }
        share(count, |index| shares[index].lock().run(level, jobs, count));
        for mut share in shares.into_iter().map(Mutex::into_inner) {
            while !share.pieces.is_empty() {
                scene.append(share.chunk);
                share.chunk = scene.reopen();
                share.run(level, jobs, count);
            }
            scene.append(share.chunk);
        }
        pieces.clear();
        self.pieces = pieces;
    }

    /// The transformer that is not in use between rounds.
    pub fn transformer(&mut self) -> &mut Transformer {
        if self.transformers.is_empty() {
            self.transformers.push(Transformer::default());
        }
        &mut self.transformers[0]
    }
}
