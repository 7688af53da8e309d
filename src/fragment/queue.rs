//! The general pipeline: blocks from many primitives wait in a queue, and each stage runs over all of them.
//!
//! A stage is a short loop chosen once for the queue, which does the job of a JIT. Its length does not depend on the
//! size of the primitives, so small triangles cost no mispredicted branches. Blocks keep their order in every stage.

use super::Place;
use super::blocks::Blocks;
use super::interpolation::Planes;
use super::output::Scratch;
use super::pass::Pass;
use super::patches::Patches;
use super::programmable::ShaderStage;
use super::shading::Shades;
use super::slots::CAPACITY;
use super::texture::SpriteMemory;
use super::varyings::{FIXED_COLOR, VertexId};
use crate::simd::*;
use std::ops::Range;

/// The most blocks that one `reserve` may ask for.
pub const MOST_RESERVED: usize = CAPACITY;

/// A thread's working memory.
#[repr(C, align(64))]
pub struct Queue {
    pub(super) blocks: Blocks,
    pub(super) shades: Shades,
    pub(super) scratch: Scratch,
    sprites: SpriteMemory,
    pub(super) shader: Option<Box<ShaderStage>>,
}

impl Queue {
    pub fn boxed() -> Box<Self> {
        // SAFETY: zero is valid for numbers and for an `Option` of a `Box`. This keeps it off the caller's stack.
        unsafe { Box::new_zeroed().assume_init() }
    }
}

/// Takes the fragments of a run of like primitives. Call `flush` after the last.
pub struct Fragments<'a> {
    pub pass: Pass<'a>,
    pub(super) queue: &'a mut Queue,
    /// The plane table is a ring. These count the primitives put in it: up to the oldest that a block may name, up
    /// to the latest group, and in all.
    pub(super) oldest: usize,
    pub(super) latest: usize,
    count: usize,
}

/// Space for blocks of one primitive.
pub struct Room<'a> {
    blocks: &'a mut Blocks,
    length: usize,
    primitive: u32,
}

impl Room<'_> {
    #[inline(always)]
    pub(super) fn free_blocks(&self) -> usize {
        CAPACITY - self.length
    }

    /// A block with no fragment is dropped, without a branch.
    #[inline(always)]
    pub fn push(&mut self, at: Place, mask: u32) {
        let index = self.length % CAPACITY;
        (self.blocks.places[index], self.blocks.masks[index], self.blocks.primitives[index]) =
            (at.0, mask, self.primitive);
        self.length += usize::from(mask != 0);
    }

    /// With the values that the style's `carried` names.
    #[inline(always)]
    pub fn push_carried(&mut self, at: Place, mask: u32, values: Lanes<u32>) {
        self.blocks.carried[self.length % CAPACITY] = values;
        self.push(at, mask);
    }
}

impl Drop for Room<'_> {
    #[inline(always)]
    fn drop(&mut self) {
        self.blocks.length = self.length;
    }
}

impl<'a> Fragments<'a> {
    pub fn new(pass: Pass<'a>, queue: &'a mut Queue) -> Self {
        (queue.blocks.length, queue.blocks.sifted) = (0, 0);
        Self { pass, queue, oldest: 0, latest: 0, count: 0 }
    }

    #[inline(always)]
    pub fn sprite_memory(&mut self) -> &mut SpriteMemory {
        &mut self.queue.sprites
    }

    #[inline(always)]
    fn claim(&mut self, count: usize) {
        self.latest = self.count.next_multiple_of(count);
        self.count = self.latest + count;
        if self.count > self.oldest + CAPACITY {
            self.flush();
        }
    }

    /// The blocks that follow belong to this primitive, whose lane is 0.
    #[inline(always)]
    pub fn begin(&mut self, planes: &Planes) {
        self.claim(1);
        self.queue.blocks.planes.set(self.latest, planes);
    }

    /// Ends the primitive of the last `begin`. If none of its blocks is in the queue, the next takes its place.
    #[inline(always)]
    pub fn end(&mut self) {
        let blocks = &self.queue.blocks;
        let is_named = blocks.primitives[blocks.length.wrapping_sub(1) % CAPACITY] == self.latest as u32;
        self.count -= usize::from(!is_named);
    }

    /// The blocks that follow belong to one of these eight.
    #[inline(always)]
    pub fn begin_group<S: Simd>(&mut self, planes: &Planes<Floats<S>, Words<S>>) {
        self.claim(LANES);
        self.queue.blocks.planes.set_group(self.latest, planes);
    }

    /// For up to `MOST_RESERVED` blocks of the primitive in this lane.
    #[inline(always)]
    pub fn reserve(&mut self, blocks: usize, lane: usize) -> Room<'_> {
        if self.queue.blocks.length + blocks > CAPACITY {
            self.make_room(blocks);
        }
        self.room_for((self.latest + lane) as u32)
    }

    /// Whatever is free.
    #[inline(always)]
    pub(super) fn room_for(&mut self, primitive: u32) -> Room<'_> {
        Room { length: self.queue.blocks.length, blocks: &mut self.queue.blocks, primitive }
    }

    /// Call for a large primitive. Where its corners turn out to have one colour, that need not be interpolated.
    pub fn look_for_one_color(&mut self, lane: usize) {
        let (planes, index, varyings) =
            (&mut self.queue.blocks.planes, (self.latest + lane) % CAPACITY, &self.pass.operations.varyings);
        if varyings.color && !varyings.secondary_color {
            let color = |corner: usize| {
                self.pass.store.get::<2>(VertexId(planes.colors[corner][index]), FIXED_COLOR).map(f32::to_bits)
            };
            if color(0) == color(1) && color(0) == color(2) {
                planes.colors[1][index] = planes.colors[0][index];
            }
        }
    }

    /// A row of blocks, eight at a time: all have the first mask but the last, which has the second. Neither is empty.
    #[inline(always)]
    pub fn push_row<S: Simd>(&mut self, simd: S, mut at: Place, mut count: usize, masks: [u32; 2], lane: usize) {
        let numbers = words(simd, [0, 1, 2, 3, 4, 5, 6, 7]);
        while count > 0 {
            let mut room = self.reserve(LANES, lane);
            let first = room.length.min(CAPACITY - LANES);
            let is_last = numbers.simd_eq(count as u32 - 1);
            (numbers * Place::NEXT_COLUMN + at.0).store_slice(&mut room.blocks.places[first..first + LANES]);
            is_last
                .select(words(simd, masks[1]), words(simd, masks[0]))
                .store_slice(&mut room.blocks.masks[first..first + LANES]);
            words(simd, room.primitive).store_slice(&mut room.blocks.primitives[first..first + LANES]);
            room.length += count.min(LANES);
            (at.0, count) = (at.0 + LANES as u32 * Place::NEXT_COLUMN, count.saturating_sub(LANES));
        }
    }

    /// Some listed blocks, each with the lane of its primitive.
    #[inline(always)]
    pub fn push_listed<S: Simd>(&mut self, simd: S, patches: &Patches, blocks: Range<usize>, lanes: &[u32]) {
        for first in blocks.clone().step_by(LANES) {
            let (mut room, count) = (self.reserve(LANES, 0), LANES.min(blocks.end - first));
            let (to, (places, masks)) = (room.length.min(CAPACITY - LANES), patches.eight_from(simd, first));
            places.store_slice(&mut room.blocks.places[to..to + LANES]);
            masks.store_slice(&mut room.blocks.masks[to..to + LANES]);
            (Words::from_slice(simd, &lanes[first..first + LANES]) + room.primitive)
                .store_slice(&mut room.blocks.primitives[to..to + LANES]);
            room.length += count;
        }
    }

    /// One block, with the values that the style's `carried` names.
    #[inline(always)]
    pub fn push_carried(&mut self, at: Place, mask: u32, values: Lanes<u32>) {
        self.reserve(1, 0).push_carried(at, mask, values);
    }
}
