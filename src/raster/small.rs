//! Covers small convex shapes, as the triangles of most meshes and short multisampled lines are, by the rule of `convex`.
//!
//! Their edge functions fit 32 bits, so eight are set up at once. Each then tests every block of its bounding box in
//! a single loop, which ends at the cost of one mispredicted branch.

use super::triangle::{edge_function, extent};
use super::{SUBPIXELS, sample_spread};
use crate::fragment::{
    BLOCK_HEIGHT, BLOCK_WIDTH, Bounds, COLUMNS, Fragments, MOST_RESERVED, Place, ROWS, SAMPLE_OFFSETS,
};
use crate::simd::*;
use crate::state::limits::SUBPIXEL_BITS;

/// Of the bounding box with a margin, in pixels. An edge function is at most twice this, in square subpixels.
const LARGEST_BOX: i32 = 16000;
const MOST_BLOCKS: i32 = MOST_RESERVED as i32;

pub struct SmallShapes<const EDGES: usize, const SAMPLES: usize> {
    lanes: u32,
    first_block: Lanes<i32>,
    columns: Lanes<i32>,
    blocks: Lanes<i32>,
    edges: [Edge<SAMPLES>; EDGES],
}

/// A function that is not negative inside.
#[derive(Clone, Copy)]
struct Edge<const SAMPLES: usize> {
    /// At the first block's first pixel centre.
    start: Lanes<i32>,
    /// Per pixel in x and y.
    slopes: [Lanes<i32>; 2],
    /// To the next block in the row, and from the end of one row to the start of the next.
    steps: [Lanes<i32>; 2],
    to_sample: [Lanes<i32>; SAMPLES],
}

impl<const EDGES: usize, const SAMPLES: usize> SmallShapes<EDGES, SAMPLES> {
    /// The corners run counter-clockwise. The limits lie in the band.
    #[inline(always)]
    pub fn new<S: Simd>(corners: &[[Ints<S>; 2]; EDGES], limits: Bounds) -> Self {
        let spread = sample_spread(SAMPLES > 1);
        let ([left, right], [bottom, top]) = (extent(corners, 0, spread), extent(corners, 1, spread));
        let compact = ((right - left + 2 * BLOCK_WIDTH) * (top - bottom + 2 * BLOCK_HEIGHT)).simd_le(LARGEST_BOX);
        // Where the limits cut the box only between blocks, the edges alone mask every block.
        let cuts_blocks = {
            #[inline(always)]
            |crossed: Mask<S>, limit: i32, block: i32| if limit % block == 0 { 0 } else { bits_of(crossed) }
        };
        let ragged = cuts_blocks(left.simd_lt(limits.left), limits.left, BLOCK_WIDTH)
            | cuts_blocks(right.simd_gt(limits.right), limits.right, BLOCK_WIDTH)
            | cuts_blocks(bottom.simd_lt(limits.bottom), limits.bottom, BLOCK_HEIGHT)
            | cuts_blocks(top.simd_gt(limits.top), limits.top, BLOCK_HEIGHT);
        let (x, y) = (left.max(limits.left) & -BLOCK_WIDTH, bottom.max(limits.bottom) & -BLOCK_HEIGHT);
        // A line is binned generously, and may miss the limits altogether.
        let columns = ((right.min(limits.right) - x + (BLOCK_WIDTH - 1)) >> BLOCK_WIDTH.ilog2()).max(0);
        let blocks = columns * ((top.min(limits.top) - y + (BLOCK_HEIGHT - 1)) >> BLOCK_HEIGHT.ilog2()).max(0);
        let lanes = bits_of(compact & blocks.simd_le(MOST_BLOCKS)) & !ragged;
        let center = [(x << SUBPIXEL_BITS) + SUBPIXELS / 2, (y << SUBPIXEL_BITS) + SUBPIXELS / 2];
        let edge = {
            #[inline(always)]
            |from: [Ints<S>; 2], to: [Ints<S>; 2]| {
                let [start, a, b] = edge_function(from, to, center);
                let (per_column, per_row) = (a << SUBPIXEL_BITS, b << SUBPIXEL_BITS);
                let mut to_sample = [[0; LANES]; SAMPLES];
                for (sample, step) in to_sample.iter_mut().enumerate().filter(|_| SAMPLES > 1) {
                    let [right, up] = SAMPLE_OFFSETS[sample];
                    *step = *(a * (right * SUBPIXELS as f32) as i32 + b * (up * SUBPIXELS as f32) as i32);
                }
                Edge {
                    start: *start,
                    slopes: [*per_column, *per_row],
                    steps: [
                        *(per_column * BLOCK_WIDTH),
                        *(per_row * BLOCK_HEIGHT - per_column * BLOCK_WIDTH * (columns - 1)),
                    ],
                    to_sample,
                }
            }
        };
        let mut edges = [edge(corners[EDGES - 1], corners[0]); EDGES];
        for index in 1..EDGES {
            edges[index] = edge(corners[index - 1], corners[index]);
        }
        Self { lanes, first_block: *(x | y << 16), columns: *columns.max(1), blocks: *blocks, edges }
    }

    #[inline(always)]
    pub fn has(&self, lane: usize) -> bool {
        self.lanes >> lane & 1 != 0
    }

    #[inline(always)]
    pub fn cover<S: Simd>(&self, simd: S, lane: usize, fragments: &mut Fragments) {
        let (columns, blocks) = (self.columns[lane] as u32, self.blocks[lane] as usize);
        let mut room = fragments.reserve(blocks, lane);
        let mut values = [ints(simd, 0); EDGES];
        for (index, edge) in self.edges.iter().enumerate() {
            let across_block = ints(simd, COLUMNS) * edge.slopes[0][lane] + (-ints(simd, ROWS) & edge.slopes[1][lane]);
            values[index] = across_block + edge.start[lane];
        }
        let moves = [Place::NEXT_COLUMN, Place::NEXT_ROW - Place::NEXT_COLUMN * (columns - 1)];
        let (mut at, mut row_ends) =
            (Place(self.first_block[lane] as u32), ROW_ENDS[(columns as usize).min(MOST_RESERVED)]);
        for _ in 0..blocks {
            let mut inside = 0;
            for sample in 0..SAMPLES {
                let mut signs = ints(simd, 0);
                for (index, edge) in self.edges.iter().enumerate() {
                    signs |= if SAMPLES > 1 { values[index] + edge.to_sample[sample][lane] } else { values[index] };
                }
                inside |= (bits_of(signs.simd_lt(0)) ^ 0xFF) << (8 * sample);
            }
            room.push(at, inside);
            let turn = (row_ends & 1) as usize;
            for (index, edge) in self.edges.iter().enumerate() {
                values[index] += edge.steps[turn][lane];
            }
            at.0 += moves[turn];
            row_ends >>= 1;
        }
    }
}

/// For each count of columns, a bit for each block that is the last of its row.
static ROW_ENDS: [u64; MOST_RESERVED + 1] = {
    let mut table = [0; MOST_RESERVED + 1];
    let mut bit = 0;
    while bit < 64 * MOST_RESERVED {
        let (columns, block) = (bit / 64 + 1, bit % 64);
        table[columns] |= (((block + 1) % columns == 0) as u64) << block;
        bit += 1;
    }
    table
};
