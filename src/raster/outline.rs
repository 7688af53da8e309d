//! True area coverage of a convex outline: antialiased polygons and lines (OpenGL 1.5 §3.4.2, §3.5.6).
//!
//! A polygon is covered as a whole, so the triangles that carry its data leave no seams.

use super::bin::Kind;
use super::records::{Outline, Triangle};
use super::triangle::{Group, doubled_area};
use super::{Chunk, Position, RasterSetup, SUBPIXELS};
use crate::fragment::varyings::{Provoking, VertexId};
use crate::fragment::{BLOCK_HEIGHT, BLOCK_WIDTH, Bounds, Carried, Fragments, Place, Planes, Style, VertexStore};
use crate::simd::permute::sums_before;
use crate::simd::*;
use crate::state::limits::SUBPIXEL_BITS;

/// The areas of a pixel's sides cancel to about a hundredth of this where it is outside.
const LEAST_COVERAGE: f32 = 1.0 / 65536.0;

#[derive(Clone, Copy)]
pub(super) struct Side {
    from: [f32; 2],
    to: [f32; 2],
    slope: f32,
}

impl Side {
    #[inline(always)]
    pub fn new(from: [f32; 2], to: [f32; 2]) -> Self {
        Self { from, to, slope: if from[0] == to[0] { 0.0 } else { (to[1] - from[1]) / (to[0] - from[0]) } }
    }

    /// Widens the extents of eight rows of blocks by their parts of this side.
    #[inline(always)]
    fn widen<S: Simd>(&self, bottom: Floats<S>, [left, right]: &mut [Floats<S>; 2]) {
        let (Self { from, to, slope }, top) = (*self, bottom + BLOCK_HEIGHT as f32);
        let (from_y, to_y) = (floats(top.simd, from[1]), floats(top.simd, to[1]));
        let misses = from_y.max(to_y).simd_lt(bottom) | from_y.min(to_y).simd_gt(top);
        let per_row = if slope == 0.0 { 0.0 } else { 1.0 / slope };
        let start = (from_y.within(bottom, top) - from_y) * per_row + from[0];
        let end = (to_y.within(bottom, top) - to_y) * per_row + to[0];
        *left = misses.select(*left, start.at_most(end.at_most(*left)));
        *right = misses.select(*right, start.at_least(end.at_least(*right)));
    }

    #[inline(always)]
    fn spans_block(&self, left: f32) -> bool {
        let (from, to, right) = (self.from[0], self.to[0], left + BLOCK_WIDTH as f32);
        ((from > left) | (to > left)) & ((from < right) | (to < right))
    }

    /// The area of each pixel that lies below this side; negative where the side runs leftwards.
    #[inline(always)]
    fn area_below<S: Simd>(&self, [left, bottom]: [Floats<S>; 2]) -> Floats<S> {
        let (start, base) = (self.from[0] - left, self.from[1] - bottom);
        let (entry, exit) = (start.within(0.0, 1.0), (self.to[0] - left).within(0.0, 1.0));
        let heights = [base + (entry - start) * self.slope, base + (exit - start) * self.slope];
        let (low, high) = (heights[0].at_most(heights[1]), heights[0].at_least(heights[1]));
        let (low_inside, high_inside) = (low.within(0.0, 1.0), high.within(0.0, 1.0));
        let middle = (low_inside + high_inside) * 0.5;
        let integral = (high_inside - low_inside) * middle + (high.at_least(1.0) - low.at_least(1.0));
        (exit - entry) * high.simd_gt(low).select(integral / (high - low), middle)
    }
}

/// Calls `emit` with each block's place, lanes and coverage. The sides run counter-clockwise. Each row's first block
/// begins on a multiple of `alignment`.
///
/// The blocks of eight rows are taken in one loop, since the end of each row's own would be mispredicted.
#[inline(always)]
pub(super) fn cover<S: Simd>(
    simd: S,
    sides: &[Side],
    (area, alignment): (Bounds, i32),
    mut emit: impl FnMut(Place, u32, Floats<S>),
) {
    /// More than the extents are ever wrong by, in pixels.
    const SLACK: f32 = 1.0 / 64.0;
    /// With fewer, skipping the sides that lie beside a block costs more than it saves.
    const MANY_BLOCKS: i32 = 12;
    let (inside, [least, most]) = (area.area(), [area.left as f32, area.right as f32]);
    for first in (area.bottom & -BLOCK_HEIGHT..area.top).step_by(LANES * BLOCK_HEIGHT as usize) {
        let rows = ints(simd, [0, 1, 2, 3, 4, 5, 6, 7]) * BLOCK_HEIGHT + first;
        let mut extents = [floats(simd, f32::INFINITY), floats(simd, f32::NEG_INFINITY)];
        for side in sides {
            side.widen(to_floats(rows), &mut extents);
        }
        let left = (extents[0] - SLACK).within(least, most).truncated() & -alignment;
        let right = (extents[1] + (1.0 + SLACK)).within(least, most).truncated();
        let counts =
            ((right - left + (BLOCK_WIDTH - 1)) >> BLOCK_WIDTH.ilog2()).max(0) & rows.simd_lt(area.top).to_vector();
        let starts = sums_before(counts);
        let (ends, origins) = (starts + counts, *((rows << 16) + left - starts * BLOCK_WIDTH));
        let total = ends[LANES - 1];
        for number in 0..total {
            let row = bits_of(ends.simd_gt(number)).trailing_zeros() as usize % LANES;
            let at = Place((origins[row] + number * BLOCK_WIDTH) as u32);
            let (corner, mut coverage) = (at.coordinates(simd), floats(simd, 0.0));
            for side in sides {
                if total < MANY_BLOCKS || side.spans_block(at.x() as f32) {
                    coverage -= side.area_below(corner);
                }
            }
            emit(at, bits_of(coverage.simd_gt(LEAST_COVERAGE) & inside.holds(simd, at)), coverage.at_most(1.0));
        }
    }
}

fn position_of(store: &VertexStore, vertex: VertexId) -> Position {
    let [x, y, ..] = store.position(vertex);
    [x as i32, y as i32]
}

impl Chunk {
    /// The corners run counter-clockwise, and carry their own colours.
    pub fn add_smooth_polygon(&mut self, setup: &RasterSetup, corners: Vec<VertexId>, provoking: Provoking) {
        let mut area = Bounds { left: i32::MAX, bottom: i32::MAX, right: i32::MIN, top: i32::MIN };
        for &corner in &corners {
            let [x, y] = position_of(&self.store, corner).map(|coordinate| coordinate >> SUBPIXEL_BITS);
            area = Bounds {
                left: area.left.min(x),
                bottom: area.bottom.min(y),
                right: area.right.max(x + 1),
                top: area.top.max(y + 1),
            };
        }
        area = area.intersect(setup.polygon_area);
        self.add(Kind::Outlines, |chunk| &mut chunk.outlines, Outline { corners, provoking, area }, area);
    }
}

pub(super) fn draw<'a>(setup: &RasterSetup, fragments: &mut Fragments, outlines: impl Iterator<Item = &'a Outline>) {
    fragments.pass.style = Style { carried: Carried::Coverage, thin: true, ..Style::default() };
    let (level, store) = (fragments.pass.level, fragments.pass.store);
    let (mut sides, mut fan) = (Vec::new(), Vec::<(Planes, [Position; 3])>::new());
    for &Outline { ref corners, provoking, area } in outlines {
        let place =
            |index: usize| position_of(store, corners[index % corners.len()]).map(|at| at as f32 / SUBPIXELS as f32);
        sides.clear();
        sides.extend((0..corners.len()).map(|index| Side::new(place(index), place(index + 1))));
        fan.clear();
        for corners in corners[1..].windows(2).map(|pair| [corners[0], pair[0], pair[1]]) {
            let positions = corners.map(|corner| position_of(store, corner));
            let triangle =
                Triangle { corners, colors: corners, provoking, doubled_area: doubled_area(positions) as f32 };
            if triangle.doubled_area > 0.0 {
                fan.push((
                    dispatch!(level, simd => Group::new(simd, [&triangle; LANES], store, setup).planes.lane(0)),
                    positions,
                ));
            }
        }
        let area = area.intersect(fragments.pass.band.bounds);
        dispatch!(level, simd => draw_fan(simd, setup, fragments, &sides, &fan, area));
    }
}

/// Each fragment takes its data from the first triangle whose far diagonal its centre has not passed.
#[inline(always)]
fn draw_fan<S: Simd>(
    simd: S,
    setup: &RasterSetup,
    fragments: &mut Fragments,
    sides: &[Side],
    fan: &[(Planes, [Position; 3])],
    area: Bounds,
) {
    let mut begun = usize::MAX;
    cover(
        simd,
        sides,
        (area, BLOCK_WIDTH),
        #[inline(always)]
        |at, mut lanes, coverage| {
            if let Some(pattern) = &setup.polygon_stipple {
                lanes &= RasterSetup::stippled_lanes(pattern, at);
            }
            for (index, (planes, [hub, _, far])) in fan.iter().enumerate() {
                let [x, y] = planes.offsets(simd, at);
                let before = (x * (far[1] - hub[1]) as f32).simd_ge(y * (far[0] - hub[0]) as f32);
                let own = if index + 1 == fan.len() { lanes } else { lanes & bits_of(before) };
                if own != 0 {
                    if std::mem::replace(&mut begun, index) != index {
                        fragments.begin(planes);
                    }
                    fragments.push_carried(at, own, *coverage.bitcast::<Words<S>>());
                    lanes ^= own;
                }
            }
        },
    );
}
