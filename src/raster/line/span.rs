//! Where a line's fragments lie along it, and the data that they take.

use crate::fragment::varyings::VertexId;
use crate::fragment::{Bounds, Planes};
use crate::raster::{Corner, Line, Position, SUBPIXELS};
use crate::simd::*;
use crate::state::limits::SUBPIXEL_BITS;

/// The columns of an x-major line's fragments, or the rows of a y-major one's.
pub struct Span {
    pub axis: usize,
    pub forward: bool,
    pub first: i32,
    pub end: i32,
}

impl Span {
    /// The diamond-exit rule (§3.4.1), for the line shifted to the lowest of a wide line's rows (§3.4.2).
    #[inline(always)]
    pub(super) fn new([from, to]: [Position; 2], width: i32) -> Self {
        let axis = usize::from((to[1] - from[1]).abs() > (to[0] - from[0]).abs());
        let forward = to[axis] > from[axis];
        let boundary = |end: Position| {
            // Quarter subpixels have room for the specification's shift by (-ε, -ε²).
            let fine = [4 * end[0] - 2, 4 * end[1] - 1];
            let (along, across) = (fine[axis], fine[1 - axis] - 2 * (width - SUBPIXELS));
            let from_center = |fine: i32| (fine & (4 * SUBPIXELS - 1)) - 2 * SUBPIXELS;
            let in_diamond = from_center(along).abs() + from_center(across).abs() < 2 * SUBPIXELS;
            (along >> (SUBPIXEL_BITS + 2)) + i32::from(if in_diamond { !forward } else { from_center(along) > 0 })
        };
        let (start, stop) = (boundary(from), boundary(to));
        let (first, end) = if forward { (start, stop) } else { (stop, start) };
        Self { axis, forward, first, end }
    }

    #[inline(always)]
    pub(super) fn limit(&self, area: Bounds) -> Bounds {
        let (first, end) = (self.first, self.end);
        area.intersect(if self.axis == 0 {
            Bounds { left: first, right: end, ..area }
        } else {
            Bounds { bottom: first, top: end, ..area }
        })
    }
}

impl Line {
    /// `progress` is how much of the line one pixel in x or y stands for.
    #[inline(always)]
    pub(super) fn planes(&self, [from, to]: [Corner; 2], progress: [f32; 2], [low, high]: [f32; 2]) -> Planes {
        let [x, y] = from.in_pixels();
        let slope = |change: f32| [progress[0] * change, progress[1] * change];
        Planes {
            origin: [x - 0.5, y - 0.5],
            z: from.z,
            z_slope: slope(to.z - from.z),
            z_range: [from.z.min(to.z), from.z.max(to.z)].map(|z| z.max(low).min(high)),
            weight_slopes: [slope(to.inverse_w), [0.0; 2]],
            inverse_w: from.inverse_w,
            inverse_w_slope: slope(to.inverse_w - from.inverse_w),
            corners: [self.ends[0], self.ends[1], self.ends[0]],
            colors: [self.colors[0], self.colors[1], self.colors[0]],
            provoking: VertexId(self.provoking.0),
        }
    }

    /// The lanes that the stipple lets through. `steps` counts fragments from the line's start.
    #[inline(always)]
    pub(super) fn stippled_lanes<S: Simd>(&self, (pattern, repeat): (u32, u32), steps: Ints<S>) -> u32 {
        let bit = ((to_floats(steps + self.stipple as i32) + 0.5) / repeat as f32).truncated() & 15;
        bits_of((ints(steps.simd, pattern as i32) >> bit & 1).simd_eq(1))
    }
}
