//! Aliased lines of any width and under any state, block by block.

use super::course::{Course, Courses, SLACK};
use super::span::Ends;
use crate::fragment::*;
use crate::raster::RasterSetup;
use crate::simd::*;
use crate::state::limits::SUBPIXEL_BITS;

/// Queues the lines in these lanes.
#[inline(always)]
pub fn draw<S: Simd>(setup: &RasterSetup, fragments: &mut Fragments, ends: &Ends<S>, lanes: u32) {
    let courses = Courses::new(setup, fragments.pass.band, ends);
    let (spans, simd, width) = (&courses.spans, courses.spans.first.simd, setup.line.width >> SUBPIXEL_BITS);
    fragments.begin_group(&courses.planes);
    for lane in set_lanes(courses.lanes & lanes) {
        let course = courses.lane(lane);
        let stippled = {
            #[inline(always)]
            |at: Place| {
                let Some(stipple) = setup.line.stipple else { return 0xFF };
                let along = (at.lanes(simd) >> (16 * course.axis as u32) & 0xFFFF).bitcast::<Ints<S>>();
                let is_forward = bits_of(spans.is_forward) >> lane & 1 != 0;
                let steps = if is_forward { along - spans.first[lane] } else { -along + (spans.end[lane] - 1) };
                ends.lines[lane].stippled_lanes(stipple, steps)
            }
        };
        if course.axis == 0 {
            walk::<S, 0>(simd, (&course, width), (fragments, lane), stippled)
        } else {
            walk::<S, 1>(simd, (&course, width), (fragments, lane), stippled)
        }
    }
}

/// Steps along the major axis a block at a time.
#[inline(always)]
fn walk<S: Simd, const MAJOR: usize>(
    simd: S,
    (course, width): (&Course, i32),
    (fragments, lane): (&mut Fragments, usize),
    stippled: impl Fn(Place) -> u32,
) {
    let (&Course { run, rise, constant, slope, base, origin, .. }, area, minor) = (course, course.bounds(), 1 - MAJOR);
    let (first, end) = ([area.left, area.bottom][minor], [area.right, area.top][minor]);
    let (sizes, lanes, inside) = ([BLOCK_WIDTH, BLOCK_HEIGHT], [COLUMNS, ROWS], area.area());
    // Biased, so that one signed comparison tests both ends of the range.
    let limit = run.wrapping_mul(width).wrapping_add(i32::MIN);
    let across_block =
        ints(simd, lanes[minor]) * run - ints(simd, lanes[MAJOR]) * rise + constant.wrapping_add(i32::MIN);
    let climb = slope * (sizes[MAJOR] - 1) as f32;
    let thickness = width + (climb.abs() + 2.0 * SLACK) as i32 + 1;
    let [mut u, last] = course.extent;
    while u < last {
        let lowest = floats(simd, base + climb.min(0.0) + slope * (u as f32 - origin)).ceil().truncated()[0];
        let mut v = lowest.max(first);
        while v < end.min(lowest + thickness) {
            let at = if MAJOR == 0 { Place::new(u, v) } else { Place::new(v, u) };
            let values = across_block + run.wrapping_mul(v).wrapping_sub(rise.wrapping_mul(u));
            fragments.reserve(1, lane).push(at, bits_of(values.simd_lt(limit) & inside.holds(simd, at)) & stippled(at));
            v += sizes[minor];
        }
        u += sizes[MAJOR];
    }
}
