//! The general pipeline: blocks from many primitives wait in a queue, and each stage runs over all of them.
//!
//! A stage is a short loop chosen once for the queue, which does the job of a JIT. Its length does not depend on the
//! size of the primitives, so small triangles cost no mispredicted branches. Blocks keep their order in every stage.

use super::band::Band;
use super::interpolation::Planes;
use super::program::Program;
use super::shading::Shades;
use super::tests_and_masks::alpha_to_coverage;
use super::varyings::VertexStore;
use super::{EVERY_SAMPLE, SAMPLE_OFFSETS};
use crate::for_blend_kind;
use crate::image::word::{ALPHA_MASK, DEPTH_MASK};
use crate::simd::color::swap_red_and_blue;
use crate::simd::*;
use crate::state::limits::SAMPLES;
use std::sync::atomic::Ordering;

pub(super) const CAPACITY: usize = 64;

#[derive(Clone, Copy, Default)]
pub(super) struct Block {
    pub at: [i32; 2],
    /// A byte of lanes for each sample.
    pub mask: u32,
    primitive: u16,
    /// Its first place in the queue, where its given and shaded values stay.
    slot: u16,
}

impl Block {
    #[inline(always)]
    pub fn primitive(self) -> usize {
        usize::from(self.primitive) % CAPACITY
    }

    #[inline(always)]
    pub fn slot(self) -> usize {
        usize::from(self.slot) % CAPACITY
    }
}

/// What the rasterizer gives for each fragment, beside its place.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Given {
    Nothing,
    /// The bits of an `f32` that multiplies alpha.
    Coverage,
    Color,
    Depth,
}

/// A thread's working memory.
#[repr(C, align(64))]
pub struct Queue {
    given: [Lanes<u32>; CAPACITY],
    shades: Shades,
    blocks: [Block; CAPACITY],
    primitives: [Planes; CAPACITY],
}

impl Queue {
    pub fn boxed() -> Box<Self> {
        // SAFETY: every field is numbers or booleans, for which zero is valid. This keeps it off the caller's stack.
        unsafe { Box::new_zeroed().assume_init() }
    }
}

/// What the stages read.
pub(super) struct Batch<'a> {
    pub level: Level,
    pub program: &'a Program,
    pub store: &'a VertexStore,
    pub blocks: &'a [Block],
    pub primitives: &'a [Planes; CAPACITY],
    pub primitive_count: usize,
    pub given: Given,
    pub given_lanes: &'a [Lanes<u32>; CAPACITY],
    pub sprites: bool,
}

/// Takes the fragments of a run of like primitives. Call `flush` after the last.
pub struct Fragments<'a> {
    level: Level,
    program: &'a Program,
    pub band: &'a Band<'a>,
    pub store: &'a VertexStore,
    pub given: Given,
    /// The two weights are a sprite's s and t.
    pub sprites: bool,
    queue: &'a mut Queue,
    length: usize,
    primitive_count: usize,
    every_sample: u32,
}

impl<'a> Fragments<'a> {
    pub fn new(
        level: Level,
        program: &'a Program,
        band: &'a Band,
        store: &'a VertexStore,
        queue: &'a mut Queue,
    ) -> Self {
        let every_sample = if band.samples > 1 { EVERY_SAMPLE } else { 1 };
        let (given, sprites) = (Given::Nothing, false);
        Self { level, program, band, store, given, sprites, queue, length: 0, primitive_count: 0, every_sample }
    }

    /// The blocks that follow belong to this primitive.
    #[inline(always)]
    pub fn begin(&mut self, planes: Planes) {
        if self.primitive_count == CAPACITY {
            self.flush();
        }
        self.queue.primitives[self.primitive_count % CAPACITY] = planes;
        self.primitive_count += 1;
    }

    /// Whole fragments. A block with none is dropped without a branch.
    #[inline(always)]
    pub fn push(&mut self, at: [i32; 2], lanes: u32) {
        self.push_samples(at, lanes * self.every_sample);
    }

    #[inline(always)]
    pub fn push_samples(&mut self, at: [i32; 2], mask: u32) {
        let (primitive, slot) = (self.primitive_count as u16 - 1, self.length as u16);
        self.queue.blocks[self.length % CAPACITY] = Block { at, mask, primitive, slot };
        self.length += usize::from(mask != 0);
        if self.length == CAPACITY {
            self.flush();
        }
    }

    /// Sets the values that `self.given` names, for the block pushed next.
    #[inline(always)]
    pub fn give(&mut self, values: Lanes<u32>) {
        self.queue.given[self.length % CAPACITY] = values;
    }

    #[inline(never)]
    pub fn flush(&mut self) {
        if self.length > 0 {
            self.run_stages();
        }
        if self.primitive_count > 1 {
            self.queue.primitives[0] = self.queue.primitives[self.primitive_count - 1];
            self.primitive_count = 1;
        }
        self.length = 0;
    }

    fn run_stages(&mut self) {
        let program = self.program;
        // Where alpha decides nothing, hidden fragments go before they are shaded.
        let alpha_decides = program.alpha_test.is_some() || program.alpha_to_coverage;
        if !alpha_decides {
            self.test_samples();
        }
        if program.needs_color && self.length > 0 {
            let Queue { given, shades, blocks, primitives } = &mut *self.queue;
            shades.shade(&Batch {
                level: self.level,
                program,
                store: self.store,
                blocks: &blocks[..self.length],
                primitives,
                primitive_count: self.primitive_count,
                given: self.given,
                given_lanes: given,
                sprites: self.sprites,
            });
        }
        if alpha_decides || program.alpha_to_one {
            dispatch!(self.level, simd => self.test_alpha(simd));
        }
        if alpha_decides {
            self.test_samples();
        }
        if let Some(counter) = &program.sample_counter {
            let passed: u32 = self.queue.blocks[..self.length].iter().map(|block| block.mask.count_ones()).sum();
            counter.fetch_add(passed.into(), Ordering::Relaxed);
        }
        if let Some(blend) = &program.blend {
            for_blend_kind!(blend.kind, KIND => dispatch!(self.level, simd => self.write(simd, KIND)));
        }
    }

    #[inline(always)]
    fn test_alpha<S: Simd>(&mut self, simd: S) {
        for block in &mut self.queue.blocks[..self.length] {
            let stored = &mut self.queue.shades.colors[block.slot()];
            let mut colors = words(simd, *stored);
            if self.program.alpha_to_coverage {
                block.mask &= alpha_to_coverage(colors);
            }
            if self.program.alpha_to_one {
                colors |= ALPHA_MASK;
                *stored = *colors;
            }
            if let Some(test) = self.program.alpha_test {
                block.mask &= bits_of(test.passes(colors)) * EVERY_SAMPLE;
            }
        }
    }

    fn test_samples(&mut self) {
        let program = self.program;
        match (self.band.samples > 1, program.stencil.is_some()) {
            _ if program.stencil.is_none() && program.depth.is_none() && program.sample_mask == u32::MAX => {}
            (false, false) => dispatch!(self.level, simd => self.test_each::<_, 1, false>(simd)),
            (false, true) => dispatch!(self.level, simd => self.test_each::<_, 1, true>(simd)),
            (true, false) => dispatch!(self.level, simd => self.test_each::<_, SAMPLES, false>(simd)),
            (true, true) => dispatch!(self.level, simd => self.test_each::<_, SAMPLES, true>(simd)),
        }
    }

    /// Runs the stencil and depth tests, and keeps the blocks in which a sample survives.
    #[inline(always)]
    fn test_each<S: Simd, const SAMPLE_COUNT: usize, const STENCIL: bool>(&mut self, simd: S) {
        let (program, queue) = (self.program, &mut *self.queue);
        let depth = program.depth.zip(self.band.depth);
        let stencil = program.stencil.zip(self.band.stencil).filter(|_| STENCIL);
        let (per_sample, depth_given) = (SAMPLE_COUNT > 1 && program.multisampling, self.given == Given::Depth);
        let mut kept = 0;
        for index in 0..self.length {
            let block = queue.blocks[index % CAPACITY];
            let planes = &queue.primitives[block.primitive()];
            let center = planes.z_at(planes.offsets(simd, block.at[0], block.at[1]));
            let mut mask = 0;
            for (sample, [right, up]) in SAMPLE_OFFSETS.into_iter().enumerate().take(SAMPLE_COUNT) {
                let covered = mask_of(simd, (block.mask & program.sample_mask) >> (8 * sample));
                let mut passed = covered;
                if let Some((test, plane)) = &stencil {
                    passed &= test.passes(simd, plane.sample(sample), block.at);
                }
                let passed_stencil = passed;
                if let Some((test, plane)) = depth {
                    let z =
                        if per_sample { center + (planes.z_slope[0] * right + planes.z_slope[1] * up) } else { center };
                    let depths =
                        if depth_given { words(simd, queue.given[block.slot()]) & DEPTH_MASK } else { planes.depth(z) };
                    passed = test.run(plane.sample(sample), block.at, passed, depths);
                }
                if let Some((test, plane)) = &stencil {
                    let outcomes = [covered ^ passed_stencil, passed_stencil ^ passed, passed];
                    test.update(simd, plane.sample(sample), block.at, outcomes);
                }
                mask |= bits_of(passed) << (8 * sample);
            }
            queue.blocks[kept % CAPACITY] = Block { mask, ..block };
            kept += usize::from(mask != 0);
        }
        self.length = kept;
    }

    #[inline(always)]
    fn write<S: Simd>(&self, simd: S, kind: super::BlendKind) {
        let Some(blend) = self.program.blend else { return };
        for buffer in self.band.colors.into_iter().flatten() {
            for sample in 0..self.band.samples {
                let plane = buffer.sample(sample);
                for block in &self.queue.blocks[..self.length] {
                    let colors = words(simd, self.queue.shades.colors[block.slot()]);
                    let colors = if blend.blue_first { swap_red_and_blue(colors) } else { colors };
                    blend.write(kind, plane, block.at, mask_of(simd, block.mask >> (8 * sample)), colors);
                }
            }
        }
    }
}
