//! Finds the samples inside a convex shape of any size, in exact integer arithmetic.
//!
//! A sample on an edge belongs to the shape if that is a left edge, or a level bottom one. So shapes that share an
//! edge share no sample, and leave none out (OpenGL 1.5 §3.5.1).

use super::{Banding, Position, SUBPIXELS};
use crate::fragment::{
    BLOCK_HEIGHT, BLOCK_WIDTH, Bounds, COLUMNS, EVERY_SAMPLE, Fragments, Place, ROWS, SAMPLE_OFFSETS, Span,
};
use crate::simd::*;
use crate::state::limits::SUBPIXEL_BITS;

/// Edge functions take 64 bits, but change by less than 2³⁰ along a strip of blocks this wide. A value limited to
/// ±2³⁰ at the strip's start thus keeps the right signs in 32-bit lanes.
const STRIP_WIDTH: i32 = 64;
pub(super) const FAR: i64 = 1 << 30;

const SHORTEST_SPAN: i32 = 24;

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

/// For eight block rows from `y` up: the first column and the end of those that may be inside, and of those that surely are.
#[inline(always)]
fn column_ranges<S: Simd, const SAMPLES: usize>(
    simd: S,
    edges: &[Edge<SAMPLES>],
    area: Bounds,
    y: i32,
) -> [[Lanes<i32>; 2]; 2] {
    let (width, mut ranges) = ((area.right - area.left) as f32, [[[0; LANES]; 2]; 2]);
    let mut found = [[floats(simd, 0.0), floats(simd, width)]; 2];
    for edge in edges {
        edge.narrow(y, area.left, &mut found);
    }
    for (range, found) in ranges.iter_mut().zip(&found) {
        *range =
            [*(found[0].at_most(width).truncated() + area.left), *(found[1].at_least(0.0).truncated() + area.left)];
    }
    ranges
}

/// Visits each block row that lies in the area, with a range of columns whose pixels are all inside the triangle.
#[inline(always)]
pub fn each_inner_row<S: Simd>(simd: S, [a, b, c]: [Position; 3], area: Bounds, mut visit: impl FnMut(i32, [i32; 2])) {
    let edges = [Edge::<1>::new([a, b]), Edge::new([b, c]), Edge::new([c, a])];
    let mut first = (area.bottom + BLOCK_HEIGHT - 1) & -BLOCK_HEIGHT;
    while first + BLOCK_HEIGHT <= area.top {
        let [_, [lefts, rights]] = column_ranges(simd, &edges, area, first);
        for row in 0..LANES.min(((area.top - first) / BLOCK_HEIGHT) as usize) {
            visit(first + row as i32 * BLOCK_HEIGHT, [lefts[row], rights[row]]);
        }
        first += LANES as i32 * BLOCK_HEIGHT;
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
    let (bottom, inside) = (area.bottom & -BLOCK_HEIGHT, area.area());
    let (mut spans, mut span_count) = ([Span::default(); Banding::TALLEST / BLOCK_HEIGHT as usize], 0);
    let mut ranges = [[[0; LANES]; 2]; 2];
    for (row, y) in (bottom..area.top).step_by(BLOCK_HEIGHT as usize).enumerate() {
        let row = row % LANES;
        if row == 0 {
            ranges = column_ranges(simd, &edges, area, y);
        }
        let columns = [ranges[0][0][row], ranges[0][1][row]];
        // The blocks that need no test.
        let first = (ranges[1][0][row] + BLOCK_WIDTH - 1) & -BLOCK_WIDTH;
        let mut whole = [first, first + ((ranges[1][1][row] - first) & -(LANES as i32))];
        if whole[1] - whole[0] < SHORTEST_SPAN || stipple.is_some() || area.rows(y) != 0xFF {
            whole = [i32::MAX, 0];
        }
        let mut x = columns[0] & -BLOCK_WIDTH;
        while x < columns[1] {
            if x >= whole[0] && x < whole[1] {
                spans[span_count] = Span { at: Place::new(x, y), pairs: (whole[1] - x) as u32 / LANES as u32 };
                span_count += 1;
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
    if span_count > 0 {
        fragments.push_spans(&spans[..span_count], lane);
    }
}
