//! What a running shader asks of the stage that runs it. Lanes come in groups of eight.

use crate::simd::{LANES, Lanes, Level, prefetch_whole};
use glsl::ir::{Input, Lookup, Output, Slot};
use std::ops::Range;
use std::sync::Arc;

/// One value of the groups in hand, which count from 0.
#[derive(Clone, Copy)]
pub struct Register<'a> {
    groups: &'a [Lanes<u32>],
    /// All zeros where every lane has the same word.
    group_mask: usize,
}

impl<'a> Register<'a> {
    pub(super) fn new(groups: &'a [Lanes<u32>], is_scalar: bool) -> Self {
        Self { groups, group_mask: if is_scalar { 0 } else { usize::MAX } }
    }

    #[inline(always)]
    pub fn group(self, group: usize) -> Lanes<u32> {
        self.groups[group & self.group_mask]
    }

    #[inline(always)]
    pub fn lane(self, lane: usize) -> u32 {
        self.group(lane / LANES)[lane % LANES]
    }

    /// The lanes of every group, where they are all the same.
    pub fn shared(self) -> Option<Lanes<u32>> {
        (self.group_mask == 0).then(|| self.groups[0])
    }

    pub fn copy_to(self, target: &mut [Lanes<u32>]) {
        if self.group_mask == 0 {
            target.fill(self.groups[0])
        } else {
            target.copy_from_slice(&self.groups[..target.len()])
        }
    }
}

/// The invocations of one stage. A large shader takes them in several parts, and `groups` says which is in hand.
pub trait Batch {
    /// Fills in a word for each lane.
    fn input(&mut self, input: Input, groups: Range<usize>, words: &mut [Lanes<u32>]);

    /// `input` for at most `MOST_RESULTS`.
    fn inputs(&mut self, inputs: &[Input], groups: Range<usize>, targets: &mut [&mut [Lanes<u32>]]) {
        inputs.iter().zip(targets).for_each(|(&input, words)| self.input(input, groups.clone(), words));
    }

    /// Sets all ones in the lanes whose results matter. Branches that none of them takes are skipped.
    fn live(&mut self, _groups: Range<usize>, lanes: &mut [Lanes<u32>]) {
        lanes.fill([u32::MAX; LANES]);
    }

    fn output(&mut self, output: Output, groups: Range<usize>, words: Register);

    /// One word of a vertex that the lanes in `active` emit. `end_vertex` follows the last.
    fn emit(&mut self, _slot: Slot, _groups: Range<usize>, _active: Register, _words: Register) {}

    fn end_vertex(&mut self, _groups: Range<usize>, _active: Register) {}

    fn end_primitive(&mut self, _groups: Range<usize>, _active: Register) {}
}

pub trait Textures {
    /// All the slices have one length, of at most 64 groups. Where the look-up reads its neighbours, each group is
    /// a block of 4 x 2 pixels. A result that nothing reads is empty.
    fn look_up(&mut self, level: Level, lookup: &Lookup<&[Lanes<u32>]>, results: &mut [&mut [Lanes<u32>]; 4]);
}

/// For code that has no look-ups.
impl Textures for () {
    fn look_up(&mut self, _: Level, _: &Lookup<&[Lanes<u32>]>, _: &mut [&mut [Lanes<u32>]; 4]) {}
}

/// The words that are the same for a whole draw.
#[derive(Clone, Default)]
pub struct Constants {
    pub(super) uniforms: Arc<[u32]>,
    /// Computed from the uniforms.
    pub(super) derived: Vec<u32>,
    pub(super) blocks: Vec<Arc<[u8]>>,
}

impl Constants {
    /// In the offset of an `Op::Uniform`, this bit names a derived word.
    pub(super) const DERIVED: u32 = 1 << 31;

    #[inline]
    pub fn prefetch(&self) {
        prefetch_whole(&self.uniforms[..]);
        prefetch_whole(&self.derived[..]);
    }

    #[inline(always)]
    pub(super) fn word(&self, offset: u32) -> u32 {
        let words = if offset & Self::DERIVED == 0 { &self.uniforms[..] } else { &self.derived[..] };
        words.get((offset & !Self::DERIVED) as usize).copied().unwrap_or(0)
    }

    #[inline(always)]
    pub(super) fn block_word(&self, block: u16, offset: u32) -> u32 {
        let word = self.blocks.get(usize::from(block)).and_then(|bytes| bytes.as_chunks().0.get(offset as usize));
        word.map_or(0, |&bytes| u32::from_ne_bytes(bytes))
    }
}
