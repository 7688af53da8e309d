//! Draws opaque triangles of up to about a hundred pixels, as meshes have, by the rule of `convex`.
//!
//! Each lane is a triangle. Its rows are found first, and it then takes their pixels in turns.

use super::SUBPIXELS;
use super::triangle::{Group, edge_function};
use crate::fragment::{Bounds, MOST_TURNS, Place, Turn, TurnWriter, places_of};
use crate::simd::*;
use crate::state::limits::SUBPIXEL_BITS;

/// The most pixels along a side of a speck's box. Up to here, `f32` finds the ends of rows exactly.
const SIDE: i32 = 62;

/// Working memory: for the turn in which a lane begins a row, that pixel's place less the turn. Zero elsewhere.
pub struct RowStarts([Lanes<u32>; MOST_TURNS + 1]);

/// One edge of each triangle, as a limit of its rows.
struct Limit<S: Simd> {
    /// In the row in hand, the limit is this over the edge function's change from column to column, rounded down.
    dividend: Floats<S>,
    per_row: Floats<S>,
    reciprocal: Floats<S>,
    is_left: Words<S>,
    is_not_right: Words<S>,
}

impl<S: Simd> Limit<S> {
    /// A level edge sets no limit, since the box holds no row beyond it.
    #[inline(always)]
    fn new(from: [Ints<S>; 2], to: [Ints<S>; 2], center: [Ints<S>; 2]) -> Self {
        let [value, a, b] = edge_function(from, to, center);
        Self {
            // The half keeps the quotient further from a whole number than rounding can take it.
            dividend: to_floats(a - (value >> SUBPIXEL_BITS)) - 0.5,
            per_row: to_floats(b),
            reciprocal: 1.0 / to_floats(a),
            is_left: a.simd_gt(0).to_vector().bitcast(),
            is_not_right: a.simd_gt(-1).to_vector().bitcast(),
        }
    }

    /// Narrows the columns of the row in hand, and goes on to the next. All ones is a NaN, which limits nothing.
    #[inline(always)]
    fn narrow(&mut self, [left, right]: &mut [Floats<S>; 2]) {
        let column = (self.dividend * self.reciprocal).bitcast::<Words<S>>();
        *left = (column & self.is_left).bitcast::<Floats<S>>().at_least(*left);
        *right = (column | self.is_not_right).bitcast::<Floats<S>>().at_most(*right);
        self.dividend -= self.per_row;
    }
}

impl RowStarts {
    /// Notes the rows of the triangles in these lanes. Gives how many pixels each has, unless one is too wide or high.
    #[inline(always)]
    fn find<S: Simd>(&mut self, group: &Group<S>, lanes: u32, limits: Bounds) -> Option<Ints<S>> {
        let ([left, right], [bottom, top]) = (group.extent(0, 0), group.extent(1, 0));
        let is_large = group.doubled_area.simd_gt((2 * MOST_TURNS as i32 * SUBPIXELS * SUBPIXELS) as f32);
        if (is_large | (right - left).max(top - bottom).simd_gt(SIDE)).any_true() {
            return None;
        }
        let (simd, first, [a, b, c]) = (left.simd, [left.max(limits.left), bottom.max(limits.bottom)], group.positions);
        let width = to_floats(right.min(limits.right) - first[0]);
        let mut rows = (top.min(limits.top) - first[1]) & mask_of(simd, lanes).to_vector();
        let center = [(first[0] << SUBPIXEL_BITS) + SUBPIXELS / 2, (first[1] << SUBPIXEL_BITS) + SUBPIXELS / 2];
        let mut edges = [Limit::new(a, b, center), Limit::new(b, c, center), Limit::new(c, a, center)];
        let (mut pixels, mut row_start) = (ints(simd, 0), places_of(first).bitcast::<Ints<S>>());
        for _ in 0..rows.reduce_max() {
            let mut columns = [floats(simd, 0.0), width];
            for edge in &mut edges {
                edge.narrow(&mut columns);
            }
            let [left, right] = [columns[0].truncated(), columns[1].truncated()];
            let (slots, starts) = (*(pixels.min(MOST_TURNS as i32) * LANES as i32), *(row_start + left - pixels));
            for lane in 0..LANES {
                // SAFETY: the turn is at most the last, and no count is negative.
                let slot = unsafe {
                    self.0.as_flattened_mut().get_unchecked_mut(read_lane(&slots, lane) as u32 as usize + lane)
                };
                // The next row takes the place of an empty one.
                *slot = read_lane(&starts, lane) as u32;
            }
            pixels += (right - left).max(0) & rows.simd_gt(0).to_vector();
            (rows, row_start) = (rows - 1, row_start + Place::new(0, 1).0 as i32);
        }
        Some(pixels)
    }

    /// Gives the writer the triangles in these lanes, unless one is too large. `before` is called first.
    #[inline(always)]
    pub fn draw<S: Simd>(
        &mut self,
        (group, lanes): (&Group<S>, u32),
        limits: Bounds,
        writer: &mut TurnWriter,
        before: impl FnOnce(),
    ) -> bool {
        let Some(pixels) = self.find(group, lanes, limits) else { return false };
        let (turns, planes, simd) = (pixels.reduce_max() as usize, &group.planes, pixels.simd);
        if turns > MOST_TURNS {
            self.clear();
            return false;
        }
        before();
        let (mut start, mut turn) = (words(simd, 0), words(simd, 0));
        writer.take::<S, 3>(
            planes,
            turns,
            #[inline(always)]
            |number| {
                // Later rows have greater places.
                start = start.max(words(simd, std::mem::take(&mut self.0[number])));
                let places = start + turn;
                let offsets = planes.offsets_of(places);
                turn += 1;
                let z = planes.z_at(offsets).within(planes.z_range[0], planes.z_range[1]);
                Turn { places, z, inverse_w: planes.inverse_w_at(offsets), weights: planes.weights(offsets) }
            },
            #[inline(always)]
            |_| {},
        );
        self.0[turns] = [0; LANES];
        writer.keep(ints(simd, 0), pixels);
        true
    }

    #[cold]
    #[inline(never)]
    fn clear(&mut self) {
        self.0.fill([0; LANES]);
    }
}
