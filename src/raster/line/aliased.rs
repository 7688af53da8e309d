//! Aliased lines. Estimates in `f32` say where to look, and exact integers decide the fragments: the pixel centres
//! within half the width of the line, with ties broken by the shift of OpenGL 1.5 §3.4.1.

use super::span::{Ends, Spans, turned};
use crate::fragment::varyings::FIXED_COLOR;
use crate::fragment::*;
use crate::raster::styles::LineShape;
use crate::raster::{RasterSetup, SUBPIXELS};
use crate::simd::*;
use crate::state::limits::SUBPIXEL_BITS;

/// More than the estimates are ever wrong by, in pixels.
const SLACK: f32 = 1.0 / 64.0;

/// A line within one band, or eight, where u is the major axis and v the minor.
struct Course<I = i32, F = f32> {
    /// 1 where u is y.
    axis: I,
    /// Left, bottom, right and top.
    area: [I; 4],
    /// The range of u that may have fragments in the band.
    extent: [I; 2],
    /// `run * v - rise * u + constant` lies in `0..run * width` at the fragments. Near the line it fits 32 bits.
    run: I,
    rise: I,
    constant: I,
    slope: F,
    /// The lowest fragment at u is at `base + slope * (u - origin)`, rounded up.
    base: F,
    origin: F,
}

impl Course {
    #[inline(always)]
    fn bounds(&self) -> Bounds {
        Bounds { left: self.area[0], bottom: self.area[1], right: self.area[2], top: self.area[3] }
    }
}

struct Courses<S: Simd> {
    spans: Spans<S>,
    planes: Planes<Floats<S>, Words<S>>,
    courses: Course<Ints<S>, Floats<S>>,
    /// Those that may have fragments in the band.
    lanes: u32,
}

impl<S: Simd> Courses<S> {
    #[inline(always)]
    fn new(setup: &RasterSetup, band: &Band, ends: &Ends<S>) -> Self {
        let (positions, width, limits) = (ends.positions(), setup.line.width, setup.scissor.intersect(band.bounds));
        let spans = Spans::new(positions, width);
        let (is_steep, simd) = (spans.is_steep, spans.first.simd);
        let (from, to) = (turned(is_steep, positions[0]), turned(is_steep, positions[1]));
        let low = turned(is_steep, [ints(simd, limits.left), ints(simd, limits.bottom)]);
        let high = turned(is_steep, [ints(simd, limits.right), ints(simd, limits.top)]);
        let (first, end) = (spans.first.max(low[0]), spans.end.min(high[0]));
        let ([left, bottom], [right, top]) = (turned(is_steep, [first, low[1]]), turned(is_steep, [end, high[1]]));
        // The fragments of one column share their data.
        let (progress, zero) = (SUBPIXELS as f32 / to_floats(to[0] - from[0]), floats(simd, 0.0));
        let planes =
            ends.planes([is_steep.select(zero, progress), is_steep.select(progress, zero)], setup.depth_limits);
        let (run, rise) = ((to[0] - from[0]).abs(), spans.is_forward.select(to[1] - from[1], from[1] - to[1]));
        // Whole pixels and the rest apart, which keeps the products within 32 bits.
        let split = {
            #[inline(always)]
            |distance: Ints<S>| [(distance + SUBPIXELS / 2) >> SUBPIXEL_BITS, distance << 24 >> 24]
        };
        let (up, along) = (split(SUBPIXELS / 2 + width / 2 - from[1]), split(SUBPIXELS / 2 - from[0]));
        let rest = run * up[1] - rise * along[1] + (!is_steep & rise.simd_gt(0)).to_vector();
        let slope = to_floats(rise) / to_floats(run);
        let base = to_floats(from[1] - width / 2) / SUBPIXELS as f32 - 0.5 - SLACK;
        let origin = to_floats(from[0]) / SUBPIXELS as f32 - 0.5;
        let crossing = {
            #[inline(always)]
            |v: Ints<S>| ((to_floats(v) - base) / slope + origin).within(-1e9, 1e9).truncated()
        };
        let (enters, leaves) = (crossing(bottom - ((width >> SUBPIXEL_BITS) + 1)), crossing(top));
        let stays = is_steep | slope.abs().simd_le(SLACK);
        let extent = [
            stays.select(first, first.max(enters.min(leaves) - 1)),
            stays.select(end, end.min(enters.max(leaves) + 2)),
        ];
        let (axis, area, constant) = (
            -is_steep.to_vector(),
            [left, bottom, right, top],
            run * up[0] - rise * along[0] + (rest >> SUBPIXEL_BITS),
        );
        let courses = Course { axis, area, extent, run, rise, constant, slope, base, origin };
        Self { spans, planes, courses, lanes: bits_of(extent[0].simd_lt(extent[1]) & low[1].simd_lt(high[1])) }
    }

    #[inline(always)]
    fn lane(&self, lane: usize) -> Course {
        let Course { axis, area, extent, run, rise, constant, slope, base, origin } = &self.courses;
        Course {
            axis: axis[lane],
            area: [area[0][lane], area[1][lane], area[2][lane], area[3][lane]],
            extent: [extent[0][lane], extent[1][lane]],
            run: run[lane],
            rise: rise[lane],
            constant: constant[lane],
            slope: slope[lane],
            base: base[lane],
            origin: origin[lane],
        }
    }
}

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

/// Where lines are thin and opaque, as in most wireframes.
pub fn direct_writer<'a>(setup: &RasterSetup, band: &'a Band) -> Option<DirectWriter<'a>> {
    let (style, operations) = (&setup.line, &setup.operations);
    let thin = style.shape == LineShape::Aliased && style.width == SUBPIXELS && style.stipple.is_none();
    DirectWriter::new(operations, band)
        .filter(|_| thin && operations.writes_primary_color() && operations.replaces_color(false))
}

/// A thin line fills a quarter of its blocks, so here the lanes are eight pixels along it.
#[inline(always)]
pub fn draw_directly<S: Simd>(setup: &RasterSetup, pass: &Pass, writer: DirectWriter, ends: &Ends<S>, lanes: u32) {
    let (courses, rows) = (Courses::new(setup, pass.band, ends), pass.store.view(FIXED_COLOR));
    let simd = courses.spans.first.simd;
    for lane in set_lanes(courses.lanes & lanes) {
        let (course, planes) = (courses.lane(lane), courses.planes.lane(lane));
        let [mut first, end] = course.extent;
        while first < end {
            let u = ints(simd, [0, 1, 2, 3, 4, 5, 6, 7]) + first;
            let estimate = ((to_floats(u) - course.origin) * course.slope + course.base).ceil().truncated();
            let v = estimate - ((estimate * course.run - u * course.rise + course.constant) >> 31);
            let shift = 16 * course.axis as u32;
            let places = (u << shift | (v & 0xFFFF) << (16 - shift)).bitcast();
            let offsets = planes.offsets_of(places);
            let colors = if planes.colors[0] == planes.colors[1] {
                flat_color(simd, rows, planes.colors[0])
            } else {
                interpolate_color(rows, planes.colors, planes.weights(offsets))
            };
            writer.replace_pixels(
                course.bounds().area(),
                places,
                planes.depth(planes.z_at(offsets)),
                writer.reorder(colors),
            );
            first += LANES as i32;
        }
    }
}
