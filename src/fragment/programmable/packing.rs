//! Packs the live lanes of the queue's blocks, so that a costly shader does not run on the many that small or partly
//! hidden primitives leave empty.
//!
//! One permutation moves a block's live lanes to its front, and one store puts them after those of the block before.

use crate::fragment::covered_lanes;
use crate::fragment::slots::{CAPACITY, Slots};
use crate::simd::permute::permute;
use crate::simd::*;
use std::ops::Range;

/// Each of a block's two quads of 2 x 2 pixels.
const QUADS: [u32; 2] = [0x33, 0xCC];

/// Puts the lanes of one quad before those of the other, and back again.
const BY_QUADS: Lanes<u32> = [0, 1, 4, 5, 2, 3, 6, 7];

/// The permutations of one block, with four bits for each lane.
#[derive(Clone, Copy)]
struct Moves {
    packing: u32,
    unpacking: u32,
}

impl Moves {
    /// Packs these lanes in this order.
    const fn of(lanes: usize, order: Lanes<u32>) -> Self {
        let (mut moves, mut index, mut count) = (Self { packing: 0, unpacking: 0 }, 0, 0);
        while index < LANES {
            let lane = order[index];
            if lanes >> lane & 1 != 0 {
                moves.packing |= lane << (4 * count);
                moves.unpacking |= count << (4 * lane);
                count += 1;
            }
            index += 1;
        }
        moves
    }
}

/// For each set of lanes: singly, and by quads.
static MOVES: [[Moves; 256]; 2] = {
    let (mut table, mut lanes) = ([[Moves::of(0, BY_QUADS); 256]; 2], 0);
    while lanes < 256 {
        (table[0][lanes], table[1][lanes]) = (Moves::of(lanes, [0, 1, 2, 3, 4, 5, 6, 7]), Moves::of(lanes, BY_QUADS));
        lanes += 1;
    }
    table
};

#[inline(always)]
fn numbers_of<S: Simd>(simd: S, moves: u32) -> Words<S> {
    words(simd, moves) >> words(simd, [0, 4, 8, 12, 16, 20, 24, 28])
}

/// A value for each block or packed group, and room for the last store to run over.
pub type Column = [Lanes<u32>; CAPACITY + 1];

/// Where the lanes of some blocks go. Zero is valid.
pub struct Packing {
    moves: Slots<Moves>,
    /// Each block's first packed lane, and then the count of all.
    starts: [u16; CAPACITY + 1],
    blocks: usize,
    /// Each quad takes the place of one, so that derivatives find its lanes where they expect them.
    by_quads: bool,
}

#[inline(always)]
fn packed_lanes(mask: u32, by_quads: bool) -> u32 {
    let lanes = covered_lanes(mask);
    let whole = |quad: u32| if lanes & quad != 0 { quad } else { 0 };
    if by_quads { whole(QUADS[0]) | whole(QUADS[1]) } else { lanes }
}

/// How many groups the blocks with these masks fill, by single lanes or by whole quads.
#[inline(always)]
pub fn packed_groups(masks: &[u32], by_quads: bool) -> usize {
    let mut count = 0;
    for &mask in masks {
        count += packed_lanes(mask, by_quads).count_ones() as usize;
    }
    count.div_ceil(LANES)
}

impl Packing {
    #[inline(always)]
    pub fn arrange(&mut self, masks: &[u32], by_quads: bool) {
        let mut count = 0;
        for ((moves, end), &mask) in self.moves.iter_mut().zip(&mut self.starts[1..]).zip(masks) {
            let lanes = packed_lanes(mask, by_quads);
            count += lanes.count_ones() as u16;
            (*moves, *end) = (MOVES[usize::from(by_quads)][lanes as usize], count);
        }
        (self.blocks, self.by_quads) = (masks.len(), by_quads);
    }

    /// For each block.
    #[inline(always)]
    pub fn have_lanes(&self) -> impl Iterator<Item = bool> {
        self.starts.iter().zip(&self.starts[1..]).map(|(start, end)| start < end)
    }

    /// Those that have a lane in these groups.
    pub fn blocks_of(&self, groups: &Range<usize>) -> Range<usize> {
        let starts = &self.starts[..self.blocks];
        let before = |group: usize| starts.partition_point(|&start| usize::from(start) <= group * LANES);
        let is_last = groups.end * LANES >= self.starts[self.blocks].into();
        (if groups.start == 0 { 0 } else { before(groups.start) - 1 })..if is_last {
            self.blocks
        } else {
            before(groups.end)
        }
    }

    pub fn pack_all(&self, level: Level, column: &mut Column) {
        self.pack(level, 0..self.blocks, column);
    }

    /// From these blocks to the groups that their lanes fill. No store passes its own block.
    pub fn pack(&self, level: Level, blocks: Range<usize>, column: &mut Column) {
        const ALL_LANES: usize = CAPACITY * LANES;
        let [first, end] = [blocks.start, blocks.end].map(|block| usize::from(self.starts[block]));
        dispatch!(level, simd => {
            let column = &mut *column;
            for block in blocks.start..blocks.end.min(CAPACITY) {
                let packed = permute(words(simd, column[block]), numbers_of(simd, self.moves[block].packing));
                packed.store_slice(&mut column.as_flattened_mut()[usize::from(self.starts[block]) % ALL_LANES..][..LANES]);
            }
            // Stale words in the last group could keep a loop going.
            let lanes = &mut column.as_flattened_mut()[end.saturating_sub(1)..];
            words(simd, lanes[0]).store_slice(&mut lanes[..LANES]);
            if self.by_quads {
                self.exchange_quads(simd, &mut column[first / LANES..end.div_ceil(LANES)]);
            }
        });
    }

    #[inline(always)]
    fn exchange_quads<S: Simd>(&self, simd: S, groups: &mut [Lanes<u32>]) {
        for group in groups {
            *group = *permute(words(simd, *group), words(simd, BY_QUADS));
        }
    }

    /// From groups to blocks, the last first, so that no store reaches a lane that is yet to move.
    #[inline(always)]
    pub fn unpack<S: Simd>(&self, simd: S, column: &mut Slots<Lanes<u32>>) {
        if self.by_quads {
            self.exchange_quads(simd, &mut column[..usize::from(self.starts[self.blocks]).div_ceil(LANES)]);
        }
        for block in (0..self.blocks.min(CAPACITY)).rev() {
            let start = usize::from(self.starts[block]).min((CAPACITY - 1) * LANES);
            let values = Words::from_slice(simd, &column.as_flattened()[start..][..LANES]);
            column[block] = *permute(values, numbers_of(simd, self.moves[block].unpacking));
        }
    }
}
