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
const FAR: i64 = 1 << 30;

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

    /// Narrows `left..right` to the columns where the block row at `y` may be inside, or where it surely is.
    #[inline(always)]
    fn narrow(&self, per_column: f32, y: i32, surely: bool, area: Bounds, [left, right]: &mut [i32; 2]) {
        let slack = if SAMPLES > 1 { self.a.abs() + self.b.abs() } else { 0 };
        let (extreme, margin) = if surely { (self.b.min(0) - slack, -2) } else { (self.b.max(0) + slack, 2) };
        let value = self.at(area.left, y) + i64::from(extreme);
        let crossing = area.left + ((value as f32 * per_column) as i32).clamp(-1 << 20, 1 << 20);
        match self.a.signum() {
            1 => *left = (*left).max(crossing - margin),
            -1 => *right = (*right).min(crossing + margin),
            _ => *right = if value < 0 { area.left } else { *right },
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
    let (mut across_block, mut per_column) = ([ints(simd, 0); EDGES], [0.0; EDGES]);
    for index in 0..EDGES {
        edges[index] = Edge::new(sides[index]);
        across_block[index] = ints(simd, COLUMNS) * edges[index].a + (-ints(simd, ROWS) & edges[index].b);
        per_column[index] = -1.0 / edges[index].a as f32;
    }
    let (mut y, inside) = (area.bottom & -BLOCK_HEIGHT, area.area());
    while y < area.top {
        let mut columns = [area.left, area.right];
        for index in 0..EDGES {
            edges[index].narrow(per_column[index], y, false, area, &mut columns);
        }
        // The blocks that need no test.
        let mut whole = [i32::MAX, 0];
        if columns[1] - columns[0] >= STRIP_WIDTH / 2 && stipple.is_none() && area.rows(y) == 0xFF {
            whole = [area.left, area.right];
            for index in 0..EDGES {
                edges[index].narrow(per_column[index], y, true, area, &mut whole);
            }
            whole = [(whole[0] + BLOCK_WIDTH - 1) & -BLOCK_WIDTH, whole[1] & -BLOCK_WIDTH];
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
        y += BLOCK_HEIGHT;
    }
}
