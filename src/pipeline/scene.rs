//! The primitives that wait to be drawn, and the drawing of them.

use super::workers::{Resources, share};
use crate::fragment::Band;
use crate::host::growth::{Refusals, is_strained};
use crate::image::{Framebuffer, Surface};
use crate::raster::{Banding, Chunk, Workspace};
use parking_lot::Mutex;
use std::sync::atomic::{AtomicUsize, Ordering};

/// On a target of the usual size, drawing begins when this much is queued.
/// More would save passes over the framebuffer, but leave the cache.
pub const BUDGET_BYTES: usize = 8 << 20;
const MOST_CHUNKS: usize = 128;

/// Less than this, in pixels filled, is done before a worker would wake.
const WORTH_SHARING: u64 = 30_000;

/// The budget while memory is short.
const SMALL_BUDGET_BYTES: usize = 64 << 10;

pub fn budget() -> usize {
    if is_strained() { SMALL_BUDGET_BYTES } else { BUDGET_BYTES }
}

pub struct Scene {
    pub resources: Resources,
    /// Some drawing was dropped for want of memory.
    pub has_lost: bool,
    target: Framebuffer,
    banding: Banding,
    /// In the order given.
    chunks: Vec<Chunk>,
    /// Of `chunks`.
    queued_bytes: usize,
    spare: Vec<Chunk>,
    queues: Vec<Mutex<Option<Workspace>>>,
}

impl Scene {
    pub fn new(resources: Resources) -> Self {
        let queues = (0..resources.threads).map(|_| Mutex::default()).collect();
        let (target, banding, chunks, spare) = Default::default();
        Self { resources, has_lost: false, target, banding, chunks, queued_bytes: 0, spare, queues }
    }

    pub fn target(&self) -> &Framebuffer {
        &self.target
    }

    pub fn set_target(&mut self, target: Framebuffer) {
        self.draw();
        self.banding = Banding::of(&target);
        self.target = target;
    }

    pub fn replace_surface(&mut self, old: &Surface, new: &Surface) {
        self.target.surfaces_mut().filter(|surface| *surface == old).for_each(|surface| surface.clone_from(new));
    }

    pub fn empty_chunk(&mut self) -> Chunk {
        let mut chunk = self.spare.pop().unwrap_or_default();
        chunk.reset(self.banding);
        chunk
    }

    /// The last chunk or a new one, to be added to and given back to `append`.
    pub fn reopen(&mut self) -> Chunk {
        /// If large chunks grew further, every spare one would come to keep twice the room.
        const LARGE_BYTES: usize = 1 << 20;
        let mut chunk = self.chunks.pop_if(|last| last.bytes() < LARGE_BYTES).unwrap_or_else(|| self.empty_chunk());
        chunk.refusals = Refusals::so_far();
        self.queued_bytes = self.chunks.iter().map(Chunk::bytes).sum();
        chunk
    }

    /// Draws everything if that takes the scene over its budget.
    pub fn append(&mut self, chunk: Chunk) {
        if chunk.refusals.has_grown() {
            self.has_lost = true;
        } else {
            self.queued_bytes += chunk.bytes();
            self.chunks.push(chunk);
        }
        if self.queued_bytes >= self.budget() || self.chunks.len() >= MOST_CHUNKS {
            self.draw();
        }
    }

    /// A pass over a large target streams all of it from memory, so up to three eighths of its size may wait for one.
    fn budget(&self) -> usize {
        let Framebuffer { width, height, samples, .. } = self.target;
        let words = (width * height).saturating_mul(samples * self.target.words_of_sample());
        if is_strained() { budget() } else { (words / 2).saturating_mul(3).clamp(BUDGET_BYTES, 4 * BUDGET_BYTES) }
    }

    /// Each needs working memory, so there is only one while that is short.
    pub fn threads(&self) -> usize {
        if is_strained() { 1 } else { self.resources.threads }
    }

    /// Draws everything, and keeps no memory.
    pub fn drain(&mut self) {
        self.draw();
        self.spare.clear();
        self.queues.fill_with(Mutex::default);
    }

    pub fn is_empty(&self) -> bool {
        self.chunks.is_empty()
    }

    pub fn samples_from(&self, surface: &Surface) -> bool {
        self.chunks.iter().any(|chunk| chunk.samples_from(surface))
    }

    pub fn draw(&mut self) {
        let mut chunks = std::mem::take(&mut self.chunks);
        self.queued_bytes = 0;
        let cost: u64 = chunks.iter().map(|chunk| chunk.cost).sum();
        let threads =
            if cost * (self.target.samples as u64) < WORTH_SHARING { usize::from(cost > 0) } else { self.threads() };
        let (next_band, refusals) = (AtomicUsize::new(0), Refusals::so_far());
        share(threads.min(self.banding.count), |thread| {
            let mut queue = self.queues[thread].lock();
            let queue = queue.get_or_insert_default();
            while let index = next_band.fetch_add(1, Ordering::Relaxed)
                && index < self.banding.count
            {
                Band::with(&self.target, self.banding.rows(index), |band| {
                    if !chunks[0].begins_with_clear(index) {
                        let scatter = chunks.iter().map(|chunk| chunk.scatter(index));
                        let (lines, with_depth) =
                            scatter.fold((0, false), |sum, each| (sum.0 + each.0, sum.1 | each.1));
                        band.warm_up_for(lines, with_depth);
                    }
                    crate::raster::draw_band(&chunks, self.resources.instructions, index, (&self.target, band), queue);
                });
            }
        });
        self.has_lost |= refusals.has_grown();
        // Backwards, so that the next frame takes each for the same part, which fits the memory that it has.
        for mut chunk in chunks.drain(..).rev() {
            chunk.reset(self.banding);
            self.spare.push(chunk);
        }
        self.chunks = chunks;
        self.trim_spares();
    }

    /// Each list keeps the room of its fullest moment, and those moments differ. The lists of indices go first: a mesh
    /// fills other bands each time, and those lists are small enough to come back without fresh pages.
    fn trim_spares(&mut self) {
        let budget = self.budget();
        let mut reserved: usize = self.spare.iter().map(Chunk::reserved_bytes).sum();
        for chunk in &mut self.spare {
            if reserved > 3 * budget {
                reserved -= chunk.release_indices();
            }
        }
        while reserved > 3 * budget {
            reserved -= self.spare.remove(0).reserved_bytes();
        }
    }
}
