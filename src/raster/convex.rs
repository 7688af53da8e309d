//! Finds the samples inside a convex shape of any size, in exact integer arithmetic.
//!
//! A sample on an edge belongs to the shape if that is a left edge, or a level bottom one. So shapes that share an
//! edge share no sample, and leave none out (OpenGL 1.5 §3.5.1).

use super::{Position, SUBPIXELS};
use crate::fragment::{
    BLOCK_HEIGHT, BLOCK_WIDTH, Bounds, COLUMNS, EVERY_SAMPLE, Fragments, Place, ROWS, SAMPLE_OFFSETS,
};
use crate::simd::*;
use crate::state::limits::SUBPIXEL_BITS;

/// Edge functions take 64 bits, but change by less than 2³⁰ along a strip of blocks this wide. A value limited to
/// ±2³⁰ at the strip's start thus keeps the right signs in 32-bit lanes.
const STRIP_WIDTH: i32 = 64;
pub(super) const FAR: i64 = 1 << 30;

/// `a * x + b * y + constant` is not negative at the centres of the pixels inside.
#[derive(Clone, Copy)]
pub(super) struct Edge<const SAMPLES: usize> {
    pub a: i32,
    pub b: i32,
    constant: i64,
    /// What to add for each sample.
    to_sample: [i32; SAMPLES],
}

impl<const SAMPLES: usize> Edge<SAMPLES> {
    /// The inside is on the left.
    #[inline(always)]
    pub fn new([from, to]: [Position; 2]) -> Self {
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
    pub fn at(&self, x: i32, y: i32) -> i64 {
        i64::from(self.a) * i64::from(x) + i64::from(self.b) * i64::from(y) + self.constant
    }

    /// Narrows the column ranges of eight block rows from `y` up: where they may be inside, and where they surely are.
    #[inline(always)]
    fn narrow<S: Simd>(&self, y: i32, left: i32, [possible, sure]: &mut [[Floats<S>; 2]; 2]) {
        let (simd, start, b) = (sure[0].simd, self.at(left, y) as f32, self.b as f32);
        let values = floats(simd, [0.5, 2.5, 4.5, 6.5, 8.5, 10.5, 12.5, 14.5]) * b + start;
        // Half a row either way, the samples' offsets, a pixel to spare, and what `f32` may have lost.
        let spread = b.abs() * if SAMPLES > 1 { 1.0 } else { 0.5 }
            + 2.0 * self.a.abs() as f32
            + 2.0
            + (start.abs() + 16.0 * b.abs()) * 1e-6;
        // A level edge crosses far to one side or the other.
        let per_column = if self.a == 0 { -1e6 } else { -1.0 / self.a as f32 };
        for (range, spread) in [(possible, spread), (sure, -spread)] {
            let crossings = (values + spread) * per_column;
            if self.a >= 0 {
                range[0] = crossings.at_least(range[0]);
            } else {
                range[1] = crossings.at_most(range[1]);
            }
        }
    }
}

/// Queues the blocks of the primitive in `lane`, less the lanes that `stipple` withholds. `area` lies in the band.
#[inline(always)]
pub fn cover<S: Simd, const EDGES: usize, const SAMPLES: usize>(
    simd: S,
    sides: [[Position; 2]; EDGES],
    area: Bounds,
    (fragments, lane): (&mut Fragments, usize),
    stipple: Option<impl Fn(Place) -> u32>,
) {
    let mut edges = [Edge::<SAMPLES> { a: 0, b: 0, constant: 0, to_sample: [0; SAMPLES] }; EDGES];
    let mut across_block = [ints(simd, 0); EDGES];
    for index in 0..EDGES {
        edges[index] = Edge::new(sides[index]);
        across_block[index] = ints(simd, COLUMNS) * edges[index].a + (-ints(simd, ROWS) & edges[index].b);
    }
    let (bottom, inside, width) = (area.bottom & -BLOCK_HEIGHT, area.area(), (area.right - area.left) as f32);
    let mut ranges = [[[0; LANES]; 2]; 2];
    for (row, y) in (bottom..area.top).step_by(BLOCK_HEIGHT as usize).enumerate() {
        let row = row % LANES;
        if row == 0 {
            let mut found = [[floats(simd, 0.0), floats(simd, width)]; 2];
            for edge in &edges {
                edge.narrow(y, area.left, &mut found);
            }
            for (range, found) in ranges.iter_mut().zip(&found) {
                *range = [
                    *(found[0].at_most(width).truncated() + area.left),
                    *(found[1].at_least(0.0).truncated() + area.left),
                ];
            }
        }
        let columns = [ranges[0][0][row], ranges[0][1][row]];
        // The blocks that need no test.
        let mut whole = [(ranges[1][0][row] + BLOCK_WIDTH - 1) & -BLOCK_WIDTH, ranges[1][1][row] & -BLOCK_WIDTH];
        if whole[1] - whole[0] < STRIP_WIDTH / 2 || stipple.is_some() || area.rows(y) != 0xFF {
            whole = [i32::MAX, 0];
        }
        let mut x = columns[0] & -BLOCK_WIDTH;
        while x < columns[1] {
            if x >= whole[0] && x < whole[1] {
                fragments.push_whole(simd, Place::new(x, y), ((whole[1] - x) / BLOCK_WIDTH) as usize, lane);
                x = whole[1];
                continue;
            }
            let end = if x < whole[0] { whole[0].min(columns[1]) } else { columns[1] };
            let mut values = across_block;
            for index in 0..EDGES {
                values[index] += edges[index].at(x, y).clamp(-FAR, FAR) as i32;
            }
            let blocks = ((end - x).min(STRIP_WIDTH) + BLOCK_WIDTH - 1) as usize / BLOCK_WIDTH as usize;
            let (mut room, mut at) = (fragments.reserve(blocks, lane), Place::new(x, y));
            for _ in 0..blocks {
                let mut outside = 0;
                for sample in 0..SAMPLES {
                    let mut signs = values[0] + edges[0].to_sample[sample];
                    for index in 1..EDGES {
                        signs |= values[index] + edges[index].to_sample[sample];
                    }
                    outside |= bits_of(signs.simd_lt(0)) << (8 * sample);
                }
                let allowed =
                    bits_of(inside.holds(simd, at)) & if let Some(stipple) = &stipple { stipple(at) } else { 0xFF };
                room.push(at, !outside & if SAMPLES > 1 { allowed * EVERY_SAMPLE } else { allowed });
                for index in 0..EDGES {
                    values[index] += edges[index].a * BLOCK_WIDTH;
                }
                at.0 += Place::NEXT_COLUMN;
            }
            x += blocks as i32 * BLOCK_WIDTH;
        }
    }
}
