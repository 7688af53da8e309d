//! Collects draws into rounds, and shares each round's vertex work among threads.

use super::head_start::{HeadStart, Progress, Round};
use super::scene::{Scene, budget};
use super::workers::share;
use crate::geometry::{Job, Run, Segment, Transformer};
use crate::host::growth::make_room;
use crate::raster::Chunk;
use crate::simd::{Level, prefetch_whole};
use parking_lot::Mutex;
use std::mem::replace;
use std::sync::Arc;

/// Work is counted in vertices.
const SEGMENT: u32 = 1024;
/// The most vertices that a geometry shader may make of one segment. This leaves the largest 32 lanes to work on.
const AMPLIFIED_SEGMENT: u32 = 8192;
const ROUND: usize = 1 << 17;
const DRAW_OVERHEAD: usize = 16;
/// Giving so many draws takes the program long enough for a worker to do much meanwhile.
const MANY_JOBS: usize = 64;
/// Less than this for a thread is done before it would wake.
const LEAST_SHARE: usize = 1024;

pub struct Piece {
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
        while !self.pieces.is_empty() && self.chunk.bytes() < before + budget() * 3 / 2 / shares {
            self.pieces = &self.pieces[transform_some(self.transformer, level, (jobs, self.pieces), &mut self.chunk)..];
        }
    }
}

/// Transforms the first piece, and those of its job that follow closely. Gives how many that were.
pub fn transform_some(
    transformer: &mut Transformer,
    level: Level,
    (jobs, pieces): (&[Job], &[Piece]),
    chunk: &mut Chunk,
) -> usize {
    let first = &pieces[0];
    if let [_, next, after_next, ..] = &jobs[first.job..] {
        next.prefetch_parts();
        prefetch_whole(after_next);
    }
    let near = |piece: &&Piece| piece.job == first.job && piece.work_so_far <= first.work_so_far + SEGMENT as usize;
    let now = &pieces[..pieces.iter().take_while(near).count()];
    transformer.run(level, &jobs[first.job], now.iter().map(|piece| piece.segment.clone()), chunk, None);
    now.len()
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

    /// Whether so many jobs are a quarter of a round of small draws.
    pub fn is_busy_with(&self, jobs: usize) -> bool {
        jobs >= MANY_JOBS && self.work() >= ROUND / 4
    }

    /// Ends the last head start, and sets a worker going on the jobs, which leave the list.
    pub fn give_head_start(&mut self, scene: &mut Scene, jobs: &mut Vec<Job<'static>>) {
        if self.in_order || self.pieces.is_empty() || scene.threads() == 1 {
            return;
        }
        let spare = self.end_head_start(scene).unwrap_or_default();
        let round = Round { jobs: replace(jobs, spare.jobs), pieces: replace(&mut self.pieces, spare.pieces) };
        let (transformer, chunk) = (self.transformers.pop().unwrap_or_default(), scene.empty_chunk());
        let progress = Progress { transformer, chunk, done: 0 };
        self.head_start = Some(HeadStart::begin(scene.resources.instructions, round, progress));
    }

    /// The jobs of the head start.
    pub fn jobs_ahead(&self) -> &[Job<'static>] {
        self.head_start.as_ref().map_or(&[], |head_start| &head_start.round.jobs)
    }

    /// Does what the worker has not. Gives the round's lists, emptied.
    fn end_head_start(&mut self, scene: &mut Scene) -> Option<Round> {
        let (head_start, mut done) = (self.head_start.take()?, 0);
        if let Some(progress) = head_start.collect() {
            self.transformers.push(progress.transformer);
            scene.append(progress.chunk);
            done = progress.done;
        }
        self.transform(scene, &head_start.round.jobs, &head_start.round.pieces[done..], false);
        let mut round = Arc::into_inner(head_start.round)?;
        round.jobs.clear();
        round.pieces.clear();
        Some(round)
    }

    /// Turns every piece into primitives of the scene.
    pub fn run(&mut self, scene: &mut Scene, jobs: &[Job]) {
        self.end_head_start(scene);
        let (mut pieces, in_order) = (std::mem::take(&mut self.pieces), std::mem::take(&mut self.in_order));
        self.transform(scene, jobs, &pieces, in_order);
        pieces.clear();
        self.pieces = pieces;
    }

    fn transform(&mut self, scene: &mut Scene, jobs: &[Job], pieces: &[Piece], in_order: bool) {
        let Some((first, last)) = pieces.first().zip(pieces.last()) else { return };
        let (before, level) = (first.work_so_far - first.segment.vertex_count(), scene.resources.instructions);
        let work = last.work_so_far - before;
        let count = if in_order { 1 } else { (work / LEAST_SHARE).clamp(1, scene.threads()) };
        if self.transformers.len() < count {
            self.transformers.resize_with(count, Transformer::default);
        }
        let mut rest = pieces;
        let mut shares = Vec::with_capacity(count);
        for (index, transformer) in self.transformers.iter_mut().enumerate().take(count) {
            let end = rest.partition_point(|piece| piece.work_so_far <= before + work * (index + 1) / count);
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
    }

    /// The transformer that is not in use between rounds.
    pub fn transformer(&mut self) -> &mut Transformer {
        if self.transformers.is_empty() {
            self.transformers.push(Transformer::default());
        }
        &mut self.transformers[0]
    }
}
