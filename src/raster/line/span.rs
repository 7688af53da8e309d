//! Where a line's fragments lie along it, and the data that they take.

use crate::fragment::varyings::{INVERSE_W, X, Y, Z};
use crate::fragment::{Planes, VertexStore};
use crate::raster::{Line, SUBPIXELS};
use crate::simd::*;
use crate::state::limits::SUBPIXEL_BITS;

/// Of eight lines, the columns of an x-major one's fragments, or the rows of a y-major one's.
pub struct Spans<S: Simd> {
    pub is_steep: Mask<S>,
    pub is_forward: Mask<S>,
    pub first: Ints<S>,
    pub end: Ints<S>,
}

/// Along the major axis, and then along the minor.
#[inline(always)]
pub fn turned<S: Simd>(is_steep: Mask<S>, [x, y]: [Ints<S>; 2]) -> [Ints<S>; 2] {
    [is_steep.select(y, x), is_steep.select(x, y)]
}

impl<S: Simd> Spans<S> {
    /// The diamond-exit rule (§3.4.1), for the line shifted to the lowest of a wide line's rows (§3.4.2).
    #[inline(always)]
    pub(super) fn new([from, to]: [[Ints<S>; 2]; 2], width: i32) -> Self {
        let is_steep = (to[1] - from[1]).abs().simd_gt((to[0] - from[0]).abs());
        let is_forward = turned(is_steep, to)[0].simd_gt(turned(is_steep, from)[0]);
        let boundary = {
            #[inline(always)]
            |[x, y]: [Ints<S>; 2]| {
                // Quarter subpixels have room for the specification's shift by (-ε, -ε²).
                let [along, across] = turned(is_steep, [(x << 2) - 2, (y << 2) - 1]);
                let ahead = (along & (4 * SUBPIXELS - 1)) - 2 * SUBPIXELS;
                let aside = ((across - 2 * (width - SUBPIXELS)) & (4 * SUBPIXELS - 1)) - 2 * SUBPIXELS;
                let in_diamond = (ahead.abs() + aside.abs()).simd_lt(2 * SUBPIXELS);
                (along >> (SUBPIXEL_BITS + 2))
                    - ((in_diamond & !is_forward) | (!in_diamond & ahead.simd_gt(0))).to_vector()
            }
        };
        let (start, stop) = (boundary(from), boundary(to));
        Self { is_steep, is_forward, first: is_forward.select(start, stop), end: is_forward.select(stop, start) }
    }
}

/// Eight lines, with the rows of their ends' positions.
pub struct Ends<'a, S: Simd> {
    pub lines: [&'a Line; LANES],
    /// Those of the ends, and then of their colours.
    vertices: [Words<S>; 4],
    rows: [[Floats<S>; 4]; 2],
}

impl<'a, S: Simd> Ends<'a, S> {
    #[inline(always)]
    pub fn new(simd: S, lines: [&'a Line; LANES], store: &VertexStore) -> Self {
        let mut records = [[0.0; 4]; LANES];
        for (record, &line) in records.iter_mut().zip(&lines) {
            // SAFETY: a line begins with four words.
            *record = unsafe { std::ptr::from_ref(line).cast::<[f32; 4]>().read() };
        }
        let [from, to, from_color, to_color] = transpose(simd, &records);
        let vertices = [from.bitcast(), to.bitcast(), from_color.bitcast(), to_color.bitcast()];
        Self { lines, vertices, rows: [store.positions(vertices[0]), store.positions(vertices[1])] }
    }

    #[inline(always)]
    pub fn positions(&self) -> [[Ints<S>; 2]; 2] {
        let [from, to] = self.rows;
        [[from[X].truncated(), from[Y].truncated()], [to[X].truncated(), to[Y].truncated()]]
    }

    /// `progress` is how much of a line one pixel in x or y stands for.
    #[inline(always)]
    pub fn planes(&self, progress: [Floats<S>; 2], [low, high]: [f32; 2]) -> Planes<Floats<S>, Words<S>> {
        let ([from, to], vertices, simd, mut provoking) = (self.rows, self.vertices, progress[0].simd, [0; LANES]);
        for (provoking, line) in provoking.iter_mut().zip(&self.lines) {
            *provoking = line.provoking.0;
        }
        let slope = {
            #[inline(always)]
            |change: Floats<S>| [progress[0] * change, progress[1] * change]
        };
        Planes {
            origin: [from[X] * (1.0 / SUBPIXELS as f32) - 0.5, from[Y] * (1.0 / SUBPIXELS as f32) - 0.5],
            z: from[Z],
            z_slope: slope(to[Z] - from[Z]),
            z_range: [
                from[Z].within(low, high).at_most(to[Z].within(low, high)),
                from[Z].within(low, high).at_least(to[Z].within(low, high)),
            ],
            weight_slopes: [slope(to[INVERSE_W]), [floats(simd, 0.0); 2]],
            inverse_w: from[INVERSE_W],
            inverse_w_slope: slope(to[INVERSE_W] - from[INVERSE_W]),
            corners: [vertices[0], vertices[1], vertices[0]],
            colors: [vertices[2], vertices[3], vertices[2]],
            provoking: words(simd, provoking),
        }
    }
}

impl Line {
    /// The lanes that the stipple lets through. `steps` counts fragments from the line's start.
    #[inline(always)]
    pub(super) fn stippled_lanes<S: Simd>(&self, (pattern, repeat): (u32, u32), steps: Ints<S>) -> u32 {
        let bit = ((to_floats(steps + self.stipple as i32) + 0.5) / repeat as f32).truncated() & 15;
        bits_of((ints(steps.simd, pattern as i32) >> bit & 1).simd_eq(1))
    }
}
