//! Finds the samples inside a convex shape, in exact integer arithmetic. Triangles and lines both come here.
//!
//! A sample on an edge belongs to the shape if that is a left edge, or a level bottom one. So shapes that share an
//! edge share no sample, and leave none out (OpenGL 1.5 §3.5.1).

use super::{Banding, Position, SUBPIXELS};
use crate::fragment::{BLOCK_HEIGHT, BLOCK_WIDTH, Bounds, COLUMNS, EVERY_SAMPLE, ROWS, SAMPLE_OFFSETS};
use crate::simd::*;
use crate::state::limits::SUBPIXEL_BITS;

/// Edge functions take 64 bits, but change by less than 2³⁰ across a tile this wide and as tall as a band. A value
/// limited to ±2³⁰ at the tile's corner thus keeps the right signs in 32-bit lanes.
const TILE_WIDTH: i32 = 32;
const FAR: i64 = 1 << 30;
const _: () = assert!((TILE_WIDTH as i64 + Banding::TALLEST as i64 + 8) << 23 < FAR);

/// Up to this width, testing every block is cheaper than finding each row's ends.
const NARROW: i32 = 16;

/// `a * x + b * y + constant` is not negative at the centres of the pixels inside.
#[derive(Clone, Copy)]
struct Edge<const SAMPLES: usize> {
    a: i32,
    b: i32,
    constant: i64,
    /// What to add for each sample.
    to_sample: [i32; SAMPLES],
}

impl<const SAMPLES: usize> Edge<SAMPLES> {
    /// The inside is on the left.
    #[inline(always)]
    fn new([from, to]: [Position; 2]) -> Self {
        let (a, b) = (from[1] - to[1], to[0] - from[0]);
        let excluded = (a < 0) | ((a == 0) & (b < 0));
        let center = |axis: usize| i64::from(SUBPIXELS / 2 - from[axis]);
        let fine = i64::from(a) * center(0) + i64::from(b) * center(1) - i64::from(excluded);
        let mut to_sample = [0; SAMPLES];
        for (step, offset) in to_sample.iter_mut().zip(SAMPLE_OFFSETS).filter(|_| SAMPLES > 1) {
            let [x, y] = offset.map(|offset| (offset * SUBPIXELS as f32) as i64);
            *step = (((fine + i64::from(a) * x + i64::from(b) * y) >> SUBPIXEL_BITS) - (fine >> SUBPIXEL_BITS)) as i32;
        }
        Self { a, b, constant: fine >> SUBPIXEL_BITS, to_sample }
    }

    #[inline(always)]
    fn at(&self, x: i32, y: i32) -> i64 {
        i64::from(self.a) * i64::from(x) + i64::from(self.b) * i64::from(y) + self.constant
    }

    /// Narrows `left..right` to the columns where the block row at `y` may be inside.
    #[inline(always)]
    fn narrow(&self, per_column: f32, y: i32, area: Bounds, [left, right]: &mut [i32; 2]) {
        let slack = if SAMPLES > 1 { self.a.abs() + self.b.abs() } else { 0 };
        let greatest = self.at(area.left, y) + i64::from(self.b.max(0) + slack);
        let crossing = area.left + (greatest as f32 * per_column).clamp(-1e6, 1e6) as i32;
        match self.a.signum() {
            1 => *left = (*left).max(crossing - 1),
            -1 => *right = (*right).min(crossing + 2),
            _ => *right = if greatest < 0 { area.left } else { *right },
        }
    }
}

/// Calls `emit` with each block's place and sample mask, which may be empty. `area` lies within one band.
#[inline(always)]
pub fn cover<S: Simd, const EDGES: usize, const SAMPLES: usize>(
    simd: S,
    sides: [[Position; 2]; EDGES],
    area: Bounds,
    mut emit: impl FnMut([i32; 2], u32),
) {
    let mut edges = [Edge::<SAMPLES> { a: 0, b: 0, constant: 0, to_sample: [0; SAMPLES] }; EDGES];
    let mut across_block = [ints(simd, 0); EDGES];
    for index in 0..EDGES {
        edges[index] = Edge::new(sides[index]);
        across_block[index] = ints(simd, COLUMNS) * edges[index].a + (-ints(simd, ROWS) & edges[index].b);
    }
    let narrow = area.right - area.left <= NARROW;
    let per_column = if narrow { [0.0; EDGES] } else { edges.map(|edge| -1.0 / edge.a as f32) };
    let mut bottom = area.bottom & -BLOCK_HEIGHT;
    while bottom < area.top {
        let top = if narrow { area.top } else { bottom + BLOCK_HEIGHT };
        let mut columns = [area.left, area.right];
        if !narrow {
            for (edge, per_column) in edges.iter().zip(per_column) {
                edge.narrow(per_column, bottom, area, &mut columns);
            }
        }
        let mut left = columns[0] & -BLOCK_WIDTH;
        while left < columns[1] {
            let right = columns[1].min(left + TILE_WIDTH);
            cover_tile(&edges, &across_block, Bounds { left, bottom, right, top }, area, &mut emit);
            left += TILE_WIDTH;
        }
        bottom = top;
    }
}

#[inline(always)]
fn cover_tile<S: Simd, const EDGES: usize, const SAMPLES: usize>(
    edges: &[Edge<SAMPLES>; EDGES],
    across_block: &[Ints<S>; EDGES],
    tile: Bounds,
    area: Bounds,
    emit: &mut impl FnMut([i32; 2], u32),
) {
    let mut row_start = *across_block;
    for (values, edge) in row_start.iter_mut().zip(edges) {
        *values += edge.at(tile.left, tile.bottom).clamp(-FAR, FAR) as i32;
    }
    let columns = ((1u64 << (tile.right - tile.left)) - 1) & (u64::MAX << (area.left - tile.left).max(0));
    let mut y = tile.bottom;
    while y < tile.top {
        let (mut values, mut columns, mut x) = (row_start, columns, tile.left);
        let rows = (area.rows(y) & 0x11) * if SAMPLES > 1 { EVERY_SAMPLE } else { 1 };
        while columns != 0 {
            let mut outside = 0;
            for sample in 0..SAMPLES {
                let mut signs = values[0] + edges[0].to_sample[sample];
                for index in 1..EDGES {
                    signs |= values[index] + edges[index].to_sample[sample];
                }
                outside |= bits_of(signs.simd_lt(0)) << (8 * sample);
            }
            emit([x, y], !outside & ((columns as u32 & 0xF) * rows));
            for (values, edge) in values.iter_mut().zip(edges) {
                *values += edge.a * BLOCK_WIDTH;
            }
            columns >>= BLOCK_WIDTH;
            x += BLOCK_WIDTH;
        }
        for (values, edge) in row_start.iter_mut().zip(edges) {
            *values += edge.b * BLOCK_HEIGHT;
        }
        y += BLOCK_HEIGHT;
    }
}
