//! Antialiased points, with the true area that the disc shares with each pixel. `docs/architecture.md` derives both
//! formulas.

use crate::fragment::{Area, BLOCK_HEIGHT, BLOCK_WIDTH, Band, Bounds, COLUMNS, Place, ROWS};
use crate::simd::math::arc_sine;
use crate::simd::*;
use fearless_simd::{f32x4, f64x4, i32x4};
use std::f32::consts::{FRAC_PI_2, FRAC_PI_8};

/// Up to this radius the sum over corners is good to 0.02/255 in `f32`; beyond it the rim formula is.
pub const LARGEST_SMALL_RADIUS: f32 = 8.0;

/// A small disc's area is at most 18 pixels wide, which five blocks cover with 21 grid lines.
const MOST_LINES: usize = 3 * LANES;

/// What the corner sum needs of the grid lines in one direction.
pub(super) struct GridLines {
    /// From the centre, and limited to the radius.
    offsets: [f32; MOST_LINES],
    /// G(|offset|) - πr²/8, where G(t) is the area under the quarter circle from 0 to t.
    areas: [f32; MOST_LINES],
}

/// The offset and the area that `GridLines` keeps, for lines this far from the centre.
#[inline(always)]
fn grid_line<S: Simd>(distance: Floats<S>, radius: Floats<S>, inverse_radius: Floats<S>) -> [Floats<S>; 2] {
    let [offset, height] = chord(distance, radius);
    [offset, area_under([offset, height], radius, inverse_radius)]
}

/// That offset, and half the length of the chord there.
#[inline(always)]
pub(super) fn chord<S: Simd>(distance: Floats<S>, radius: Floats<S>) -> [Floats<S>; 2] {
    let offset = distance.within(-radius, radius);
    [offset, ((radius - offset.abs()) * (radius + offset.abs())).sqrt()]
}

#[inline(always)]
pub(super) fn area_under<S: Simd>(
    [offset, height]: [Floats<S>; 2],
    radius: Floats<S>,
    inverse_radius: Floats<S>,
) -> Floats<S> {
    let along = offset.abs();
    // The lesser of the sine and the cosine keeps the angle accurate.
    let angle = arc_sine(along.at_most(height) * inverse_radius);
    let angle = along.simd_gt(height).select(FRAC_PI_2 - angle, angle);
    along * height * 0.5 + (angle * 0.5 - FRAC_PI_8) * (radius * radius)
}

impl GridLines {
    pub const EMPTY: Self = Self { offsets: [0.0; MOST_LINES], areas: [0.0; MOST_LINES] };

    #[inline(always)]
    fn fill<S: Simd>(&mut self, simd: S, first: i32, pixels: i32, center: f32, radius: f32) {
        let mut lines = to_floats(ints(simd, [0, 1, 2, 3, 4, 5, 6, 7]) + first);
        for group in 0..(pixels as usize / LANES + 1).min(MOST_LINES / LANES) {
            let [offsets, areas] = grid_line(lines - center, floats(simd, radius), floats(simd, 1.0 / radius));
            (self.offsets.as_chunks_mut().0[group], self.areas.as_chunks_mut().0[group]) = (*offsets, *areas);
            lines += LANES as f32;
        }
    }

    /// The lines left of each lane's column, where the block begins at line `first`.
    #[inline(always)]
    fn by_column<S: Simd>(&self, simd: S, first: usize) -> [Floats<S>; 2] {
        let first = first.min(MOST_LINES - 4);
        let (offsets, areas) = (&self.offsets[first..first + 4], &self.areas[first..first + 4]);
        [Floats::block_splat(f32x4::from_slice(simd, offsets)), Floats::block_splat(f32x4::from_slice(simd, areas))]
    }

    /// The lines below each lane's row.
    #[inline(always)]
    fn by_row<S: Simd>(&self, simd: S, first: usize) -> [Floats<S>; 2] {
        let first = first.min(MOST_LINES - 2);
        [
            f32x4::splat(simd, self.offsets[first]).combine(f32x4::splat(simd, self.offsets[first + 1])),
            f32x4::splat(simd, self.areas[first]).combine(f32x4::splat(simd, self.areas[first + 1])),
        ]
    }
}

/// The signed area of the disc within the rectangle from its centre to a corner of the grid.
#[inline(always)]
pub(super) fn area_to_corner<S: Simd>(
    [x, under_x]: [Floats<S>; 2],
    [y, under_y]: [Floats<S>; 2],
    radius: Floats<S>,
) -> Floats<S> {
    let rectangle = x * y;
    let sign = rectangle.bitcast::<Words<S>>() & 0x8000_0000;
    let cut = ((under_x + under_y).bitcast::<Words<S>>() ^ sign).bitcast();
    (x * x + y * y).simd_lt(radius * radius).select(rectangle, cut)
}

/// Calls `emit` with the place, mask and coverage of the blocks that a disc touches within `area` and the band.
#[inline(always)]
pub(super) fn cover<S: Simd>(
    simd: S,
    band: &Band,
    (center, radius, area): ([f32; 2], f32, Area),
    grid: &mut [GridLines; 2],
    mut emit: impl FnMut(Place, Mask<S>, Floats<S>),
) {
    if radius > LARGEST_SMALL_RADIUS {
        return cover_large(simd, center, radius, area.bounds().intersect(band.bounds), emit);
    }
    let (left, right) = (area.first.x(), area.last.x() + 1);
    let (bottom, top) = band.block_rows(area.first.y(), area.last.y() + 1);
    grid[0].fill(simd, left, right - left, center[0], radius);
    grid[1].fill(simd, bottom, top - bottom, center[1], radius);
    let (mut y, radius) = (bottom, floats(simd, radius));
    while y < top {
        let line = (y - bottom) as usize;
        let (below, above) = (grid[1].by_row(simd, line), grid[1].by_row(simd, line + 1));
        let (gap_y, mut x) = (below[0].at_least(-above[0]).at_least(0.0), left);
        while x < right {
            let (line, at) = ((x - left) as usize, Place::new(x, y));
            let (before, after) = (grid[0].by_column(simd, line), grid[0].by_column(simd, line + 1));
            let gap_x = before[0].at_least(-after[0]).at_least(0.0);
            let touched = (gap_x * gap_x + gap_y * gap_y).simd_lt(radius * radius);
            let coverage = (area_to_corner(after, above, radius) - area_to_corner(before, above, radius))
                - (area_to_corner(after, below, radius) - area_to_corner(before, below, radius));
            emit(at, touched & area.holds(simd, at), coverage.within(0.0, 1.0));
            x += BLOCK_WIDTH;
        }
        y += BLOCK_HEIGHT;
    }
}

/// For four heights above or below the centre, the column in which the chord begins, and then the one after that in
/// which it ends. They cross where there is no chord. `f32` could not tell which pixels a large disc just touches.
#[inline(always)]
pub(super) fn chord_ends<S: Simd>(center: f64, radius: f64, heights: f64x4<S>, area: Bounds) -> Ints<S> {
    let room = radius * radius - heights * heights;
    let reach = room.simd_gt(0.0).select(room.max(0.0).sqrt(), f64x4::splat(room.simd, -1.0));
    (center - reach).floor().narrow((center + reach).ceil()).truncated().max(area.left).min(area.right)
}

#[inline(always)]
pub(super) fn cover_large<S: Simd>(
    simd: S,
    center: [f32; 2],
    radius: f32,
    area: Bounds,
    mut emit: impl FnMut(Place, Mask<S>, Floats<S>),
) {
    let [center_x, center_y] = center.map(f64::from);
    let mut y = area.bottom & -BLOCK_HEIGHT;
    while y < area.top {
        // The near sides of the two rows, and the far side of both with a margin, so that `rim_coverage` too would
        // call the pixels within that last chord whole.
        let heights = (f64x4::simd_from(simd, [0.5, 1.5, 1.0, 1.0]) + (f64::from(y) - center_y)).abs();
        let heights = (heights + f64x4::simd_from(simd, [-0.5, -0.5, 1.01, 1.01])).max(0.0);
        let ends = chord_ends(center_x, radius.into(), heights, area);
        let [left, right] = [[ends[0], ends[1], ends[2] + 1], [ends[4], ends[5], ends[6] - 1]];
        let starts = i32x4::splat(simd, left[0]).combine(i32x4::splat(simd, left[1]));
        let stops = i32x4::splat(simd, right[0]).combine(i32x4::splat(simd, right[1]));
        let (rows, end) = (mask_of(simd, area.rows(y)), right[0].max(right[1]));
        let up = to_floats(ints(simd, ROWS) + y) + 0.5 - center[1];
        let mut x = left[0].min(left[1]);
        while x < end {
            if x >= left[2] && x + BLOCK_WIDTH <= right[2] {
                while x + BLOCK_WIDTH <= right[2] {
                    emit(Place::new(x, y), rows, floats(simd, 1.0));
                    x += BLOCK_WIDTH;
                }
                continue;
            }
            let columns = ints(simd, COLUMNS) + x;
            let coverage = rim_coverage([to_floats(columns) + 0.5 - center[0], up], radius);
            emit(Place::new(x, y), rows & columns.simd_ge(starts) & columns.simd_lt(stops), coverage);
            x += BLOCK_WIDTH;
        }
        y += BLOCK_HEIGHT;
    }
}

/// The coverage of the pixels at these offsets from the centre, from small numbers that do not cancel.
///
/// Each pixel is mirrored to the top of the disc. There its area is that between the arc and its bottom edge, less
/// that between the arc and its top edge; each is a trapezoid and a circular segment.
#[inline(always)]
pub(super) fn rim_coverage<S: Simd>([x, y]: [Floats<S>; 2], radius: f32) -> Floats<S> {
    let (across, up) = (x.abs().at_most(y.abs()), x.abs().at_least(y.abs()));
    let (left, right, bottom, top) = (across - 0.5, across + 0.5, up - 0.5, up + 0.5);
    let heights = [half_chord(left, radius), half_chord(right, radius)];
    let coverage = area_above(bottom, [left, right], heights, radius) - area_above(top, [left, right], heights, radius);
    top.simd_le(heights[1]).select(floats(x.simd, 1.0), coverage.within(0.0, 1.0))
}

#[inline(always)]
fn half_chord<S: Simd>(offset: Floats<S>, radius: f32) -> Floats<S> {
    ((radius - offset) * (radius + offset)).at_least(0.0).sqrt()
}

#[inline(always)]
fn area_above<S: Simd>(
    level: Floats<S>,
    [left, right]: [Floats<S>; 2],
    heights: [Floats<S>; 2],
    radius: f32,
) -> Floats<S> {
    let reach = half_chord(level, radius);
    let width = right.at_most(reach) - left.within(-reach, reach);
    let (first, second) = ((heights[0] - level).at_least(0.0), (heights[1] - level).at_least(0.0));
    let chord_squared = width * width + (first - second) * (first - second);
    width * (first + second) * 0.5 + chord_squared * chord_squared.sqrt() * (1.0 / (12.0 * radius))
}
