//! Finds the ends of a triangle's rows, eight rows at a time, by the rule of `convex`.

use super::convex::{Edge, FAR};
use super::triangle::Group;
use super::{Position, SUBPIXELS};
use crate::fragment::{Bounds, Place, StripWriter};
use crate::simd::*;

/// In pixels. Smaller triangles are quicker in blocks.
const LEAST_AREA: f32 = 128.0;
/// Of a triangle's mean row. The inside of a wider one is quicker to fill without masks.
const WIDEST: f32 = 64.0;

/// Draws the first `count` triangles if all suit strips, and says so. `before` is called first.
#[inline(always)]
pub fn draw<S: Simd>(
    (group, count): (&Group<S>, usize),
    (limits, band): (Bounds, Bounds),
    writer: &mut StripWriter,
    before: impl FnOnce(),
) -> bool {
    let areas = group.doubled_area * (0.5 / (SUBPIXELS * SUBPIXELS) as f32);
    if !areas.simd_gt(LEAST_AREA).any_true() {
        return false;
    }
    let ([left, right], [bottom, top]) = (group.extent(0, 0), group.extent(1, 0));
    let height = to_floats(top - bottom + 1);
    let (left, right) = (left.max(limits.left), right.min(limits.right));
    // Along a row, an edge function must change by less than half of `FAR`.
    let is_vast = (height * to_floats(right - left + 1)).simd_gt((FAR as i32 / 2 / SUBPIXELS) as f32);
    if (is_vast | areas.simd_gt(height * WIDEST) | right.simd_gt(band.right - LANES as i32)).any_true() {
        return false;
    }
    before();
    let (bottom, top, [a, b, c]) = (bottom.max(limits.bottom), top.min(limits.top), &group.positions);
    for lane in 0..count.min(LANES) {
        let area = Bounds { left: left[lane], bottom: bottom[lane], right: right[lane], top: top[lane] };
        let corners = [[a[0][lane], a[1][lane]], [b[0][lane], b[1][lane]], [c[0][lane], c[1][lane]]];
        let planes = &group.planes.lane(lane);
        for first in (area.bottom..area.top).step_by(LANES) {
            let [starts, lengths] = eight_rows(areas.simd, corners, area, first);
            for row in 0..((area.top - first) as usize).min(LANES) {
                // SAFETY: the row lies in the area, which lies in the band and ends eight pixels short of its right.
                unsafe { writer.push_row(areas.simd, planes, Place(starts[row] as u32), lengths[row]) };
            }
        }
        writer.flush(planes);
    }
    true
}

/// From the row `first` up: the place of the first pixel, and how many there are, if that is positive.
#[inline(always)]
fn eight_rows<S: Simd>(simd: S, [a, b, c]: [Position; 3], area: Bounds, first: i32) -> [Lanes<i32>; 2] {
    let (rows, width) = (ints(simd, [0, 1, 2, 3, 4, 5, 6, 7]), (area.right - area.left).max(0));
    let (mut left, mut right) = (ints(simd, 0), words(simd, width as u32));
    for edge in &[Edge::<1>::new([a, b]), Edge::new([b, c]), Edge::new([c, a])] {
        let values = rows * edge.b + edge.at(area.left, first).clamp(-FAR, FAR) as i32;
        // The function's sign at the column nearest to the edge says on which side that lies.
        let nearest = (to_floats(values) * (-1.0 / edge.a as f32)).within(0.0, width as f32).rounded();
        let limit = nearest - ((values + nearest * edge.a) >> 31 ^ edge.a >> 31);
        // A level edge sets no limit, since the area holds no row beyond it.
        left = left.max(limit & -edge.a >> 31);
        right = right.min((limit | !(edge.a >> 31)).bitcast::<Words<S>>());
    }
    [*(((rows + first) << 16) + left + area.left), *(right.bitcast::<Ints<S>>() - left)]
}
