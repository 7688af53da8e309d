//! Antialiased points, with the true area that the disc shares with each pixel. `docs/architecture.md` derives both
//! formulas.

use super::aliased::Square;
use crate::for_blend_kind;
use crate::fragment::{BLOCK_HEIGHT, BLOCK_WIDTH, Band, BlendKind, Bounds, CENTERS, DirectWriter};
use crate::image::word::ALPHA_MASK;
use crate::raster::Setup;
use crate::simd::color::to_bytes;
use crate::simd::math::arc_sine;
use crate::simd::*;
use fearless_simd::f32x4;
use std::f32::consts::{FRAC_PI_2, FRAC_PI_8};

/// Up to this radius the sum over corners is good to 0.02/255 in `f32`; beyond it the rim formula is.
pub const LARGEST_SMALL_RADIUS: f32 = 8.0;

/// How many points ahead their pixels are prefetched.
const LOOK_AHEAD: usize = 3;

/// A small disc's area is at most 18 pixels wide, which five blocks cover with 21 grid lines.
const MOST_LINES: usize = 3 * LANES;

#[derive(Clone, Copy)]
pub struct Disc {
    /// Holds all its fragments.
    pub square: Square,
    pub center: [f32; 2],
    pub radius: f32,
    /// Not yet rounded, so that alpha times coverage is rounded only once.
    pub alpha: f32,
}

/// What the corner sum needs of the grid lines in one direction.
pub(super) struct GridLines {
    /// From the centre, and limited to the radius.
    offsets: [f32; MOST_LINES],
    /// G(|offset|) - πr²/8, where G(t) is the area under the quarter circle from 0 to t.
    areas: [f32; MOST_LINES],
}

impl GridLines {
    pub const EMPTY: Self = Self { offsets: [0.0; MOST_LINES], areas: [0.0; MOST_LINES] };

    #[inline(always)]
    fn fill<S: Simd>(&mut self, simd: S, first: i32, pixels: i32, center: f32, radius: f32) {
        let mut lines = to_floats(ints(simd, [0, 1, 2, 3, 4, 5, 6, 7]) + first);
        let groups = self.offsets.as_chunks_mut().0.iter_mut().zip(self.areas.as_chunks_mut().0);
        for (offsets, areas) in groups.take(pixels as usize / LANES + 1) {
            let offset = (lines - center).within(-radius, radius);
            let along = offset.abs();
            let height = ((radius - along) * (radius + along)).sqrt();
            // The lesser of the sine and the cosine keeps the angle accurate.
            let angle = arc_sine(along.at_most(height) * (1.0 / radius));
            let angle = along.simd_gt(height).select(FRAC_PI_2 - angle, angle);
            *offsets = *offset;
            *areas = *(along * height * 0.5 + (angle * 0.5 - FRAC_PI_8) * (radius * radius));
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
fn area_to_corner<S: Simd>([x, under_x]: [Floats<S>; 2], [y, under_y]: [Floats<S>; 2], radius: f32) -> Floats<S> {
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
    (center, radius, area): ([f32; 2], f32, Bounds),
    grid: &mut [GridLines; 2],
    mut emit: impl FnMut([i32; 2], Mask<S>, Floats<S>),
) {
    let area = area.intersect(band.bounds);
    if radius > LARGEST_SMALL_RADIUS {
        return cover_large(simd, center, radius, area, emit);
    }
    let [left, bottom] = band.first_block(area);
    grid[0].fill(simd, left, area.right - left, center[0], radius);
    grid[1].fill(simd, bottom, area.top - bottom, center[1], radius);
    let mut y = bottom;
    while y < area.top {
        let line = (y - bottom) as usize;
        let (below, above) = (grid[1].by_row(simd, line), grid[1].by_row(simd, line + 1));
        let gap_y = below[0].at_least(-above[0]).at_least(0.0);
        let (rows, mut x) = (area.rows(y), left);
        while x < area.right {
            let line = (x - left) as usize;
            let (before, after) = (grid[0].by_column(simd, line), grid[0].by_column(simd, line + 1));
            let gap_x = before[0].at_least(-after[0]).at_least(0.0);
            let touched = (gap_x * gap_x + gap_y * gap_y).simd_lt(radius * radius);
            let coverage = (area_to_corner(after, above, radius) - area_to_corner(before, above, radius))
                - (area_to_corner(after, below, radius) - area_to_corner(before, below, radius));
            emit([x, y], touched & mask_of(simd, area.columns(x) & rows), coverage.within(0.0, 1.0));
            x += BLOCK_WIDTH;
        }
        y += BLOCK_HEIGHT;
    }
}

/// Each row's ends are found in `f64`, since `f32` cannot tell which pixels a large disc just touches.
#[inline(always)]
fn cover_large<S: Simd>(
    simd: S,
    center: [f32; 2],
    radius: f32,
    area: Bounds,
    mut emit: impl FnMut([i32; 2], Mask<S>, Floats<S>),
) {
    let ([center_x, center_y], square) = (center.map(f64::from), f64::from(radius) * f64::from(radius));
    let half_chord = |height: f64| if height * height < square { (square - height * height).sqrt() } else { -1.0 };
    let mut y = area.bottom & -BLOCK_HEIGHT;
    while y < area.top {
        let mut touched = [area; 2];
        for (span, row) in touched.iter_mut().zip([y, y + 1]) {
            let reach = half_chord(((f64::from(row) + 0.5 - center_y).abs() - 0.5).max(0.0));
            span.left = area.left.max((center_x - reach).floor() as i32);
            span.right = area.right.min((center_x + reach).ceil() as i32);
        }
        // A little short, so that `rim_coverage` too would call these pixels whole.
        let reach = half_chord((f64::from(y + 1) - center_y).abs() + 1.01);
        let whole = area.left.max((center_x - reach).ceil() as i32)..area.right.min((center_x + reach).floor() as i32);
        let (rows, right) = (area.rows(y), touched[0].right.max(touched[1].right));
        let mut x = touched[0].left.min(touched[1].left) & -BLOCK_WIDTH;
        while x < right {
            if x >= whole.start && x + BLOCK_WIDTH <= whole.end {
                let mask = mask_of(simd, rows);
                while x + BLOCK_WIDTH <= whole.end {
                    emit([x, y], mask, floats(simd, 1.0));
                    x += BLOCK_WIDTH;
                }
                continue;
            }
            let lanes = (touched[0].columns(x) & 0x0F | touched[1].columns(x) & 0xF0) & rows;
            let offsets =
                [floats(simd, CENTERS[0]) + x as f32 - center[0], floats(simd, CENTERS[1]) + y as f32 - center[1]];
            emit([x, y], mask_of(simd, lanes), rim_coverage(offsets, radius));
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
fn rim_coverage<S: Simd>([x, y]: [Floats<S>; 2], radius: f32) -> Floats<S> {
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

pub fn draw_discs(level: Level, setup: &Setup, band: &Band, discs: &[Disc]) {
    let Some(writer) = DirectWriter::new(&setup.program, band) else { return };
    for_blend_kind!(writer.kind(), KIND => dispatch!(level, simd => draw_each(simd, KIND, writer, band, discs)));
}

#[inline(always)]
fn draw_each<S: Simd>(simd: S, kind: BlendKind, writer: DirectWriter, band: &Band, discs: &[Disc]) {
    let mut grid = [GridLines::EMPTY; 2];
    for (index, disc) in discs.iter().enumerate() {
        if let Some(coming) = discs.get(index + LOOK_AHEAD) {
            writer.prefetch(coming.square.area());
        }
        let (rgb, alpha) = (words(simd, disc.square.color & !ALPHA_MASK), floats(simd, disc.alpha));
        cover(
            simd,
            band,
            (disc.center, disc.radius, disc.square.area()),
            &mut grid,
            #[inline(always)]
            |at, mask, coverage| {
                writer.write(kind, at, mask, disc.square.depth, rgb | to_bytes(alpha * coverage) << 24)
            },
        );
    }
}
