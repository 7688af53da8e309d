//! Packs the live lanes of the queue's blocks, so that a costly shader does not run on the many that small or partly
//! hidden primitives leave empty.

use super::inputs::QueuedFragments;
use crate::fragment::covered_lanes;
use crate::fragment::slots::{CAPACITY, Slots};
use crate::shader::{Batch, Register};
use crate::simd::*;
use glsl::ir::{Input, Output};
use std::ops::Range;

const ALL_LANES: usize = CAPACITY * LANES;

/// Each of a block's two quads of 2 x 2 pixels.
const QUADS: [u32; 2] = [0x33, 0xCC];

/// For each set of lanes, their numbers, lowest first.
static NUMBERS: [Lanes<u16>; 256] = {
    let (mut table, mut entry) = ([[0; LANES]; 256], 0);
    while entry < 256 * LANES {
        let (lanes, lane) = (entry / LANES, entry % LANES);
        if lanes >> lane & 1 != 0 {
            table[lanes][(lanes & ((1 << lane) - 1)).count_ones() as usize] = lane as u16;
        }
        entry += 1;
    }
    table
};

/// A thread's working memory. Zero is valid.
#[repr(C, align(64))]
pub struct Packing {
    unpacked: Slots<Lanes<u32>>,
    /// For each packed lane, its number among those of the blocks. A group's first and last are its least and greatest.
    sources: [Lanes<u16>; CAPACITY + 1],
}

/// How many groups the blocks with these masks fill, by single lanes or by whole quads.
#[inline(always)]
pub fn packed_groups(masks: &[u32], by_quads: bool) -> usize {
    let quads = |lanes: u32| u32::from(lanes & QUADS[0] != 0) + u32::from(lanes & QUADS[1] != 0);
    let lanes = masks.iter().map(|&mask| covered_lanes(mask));
    let count: u32 =
        if by_quads { lanes.map(|lanes| 4 * quads(lanes)).sum() } else { lanes.map(u32::count_ones).sum() };
    (count as usize).div_ceil(LANES)
}

impl Packing {
    #[inline(always)]
    pub fn arrange_lanes(&mut self, masks: &[u32]) {
        let (sources, mut count) = (self.sources.as_flattened_mut(), 0);
        for (block, &mask) in masks.iter().enumerate() {
            let lanes = covered_lanes(mask);
            for (source, number) in sources[count..count + LANES].iter_mut().zip(NUMBERS[lanes as usize]) {
                *source = number + (block * LANES) as u16;
            }
            count += lanes.count_ones() as usize;
        }
        let last = sources[count.saturating_sub(1)];
        sources[count..count + LANES].fill(last);
    }

    /// Each quad takes the place of one, so that derivatives find its lanes where they expect them.
    pub fn arrange_quads(&mut self, masks: &[u32]) {
        let (mut firsts, mut count) = ([0; 2 * CAPACITY + 1], 0);
        for (block, &mask) in masks.iter().enumerate() {
            for (side, quad) in QUADS.into_iter().enumerate() {
                firsts[count] = (block * LANES + 2 * side) as u16;
                count += usize::from(covered_lanes(mask) & quad != 0);
            }
        }
        firsts[count] = firsts[count.saturating_sub(1)];
        for (sources, &[left, right]) in self.sources.iter_mut().zip(firsts[..=count].as_chunks().0) {
            *sources = [left, left + 1, right, right + 1, left + 4, left + 5, right + 4, right + 5];
        }
    }
}

pub struct PackedFragments<'a, 'q> {
    pub fragments: &'a mut QueuedFragments<'q>,
    pub packing: &'a mut Packing,
}

impl PackedFragments<'_, '_> {
    /// `read` fills in the words of some blocks.
    fn gather(
        &mut self,
        groups: Range<usize>,
        words: &mut [Lanes<u32>],
        read: impl FnOnce(&mut QueuedFragments, Range<usize>, &mut [Lanes<u32>]),
    ) {
        let Packing { unpacked, sources } = self.packing;
        let (sources, block_of) = (&sources[groups], |source: u16| usize::from(source) / LANES);
        let blocks = block_of(sources[0][0])..block_of(sources[sources.len() - 1][LANES - 1]) + 1;
        read(self.fragments, blocks.clone(), &mut unpacked[blocks]);
        let unpacked = unpacked.as_flattened();
        for (word, &source) in words.as_flattened_mut().iter_mut().zip(sources.as_flattened()) {
            *word = unpacked[usize::from(source) % ALL_LANES];
        }
    }
}

impl Batch for PackedFragments<'_, '_> {
    fn input(&mut self, input: Input, groups: Range<usize>, words: &mut [Lanes<u32>]) {
        self.gather(groups, words, |fragments, blocks, words| fragments.input(input, blocks, words));
    }

    fn output(&mut self, _: Output, groups: Range<usize>, words: Register) {
        let column = self.fragments.results.next_column(groups.start);
        if let Some(shared) = words.shared() {
            return column[..self.fragments.range.len()].fill(shared);
        }
        let column = column.as_flattened_mut();
        for (group, sources) in self.packing.sources[groups].iter().enumerate() {
            for (&source, word) in sources.iter().zip(words.group(group)) {
                column[usize::from(source) % ALL_LANES] = word;
            }
        }
    }
}
