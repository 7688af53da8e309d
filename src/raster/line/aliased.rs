//! Aliased lines. Estimates in `f32` say where to look, and exact integers decide the fragments: the pixel centres
//! within half the width of the line, with ties broken by the shift of OpenGL 1.5 §3.4.1.

use super::span::Span;
use crate::fragment::varyings::FIXED_COLOR;
use crate::fragment::*;
use crate::raster::Line;
use crate::raster::styles::LineShape;
use crate::raster::{Corner, RasterSetup, SUBPIXELS};
use crate::simd::*;
use crate::state::limits::SUBPIXEL_BITS;

/// More than the estimates are ever wrong by, in pixels.
const SLACK: f32 = 1.0 / 64.0;

/// A line within one band, where u is the major axis and v the minor.
struct Course {
    span: Span,
    planes: Planes,
    area: Bounds,
    /// `run * v - rise * u + constant` lies in `0..run * width` at the fragments. Near the line it fits 32 bits.
    run: i32,
    rise: i32,
    constant: i32,
    width: i32,
    slope: f32,
    /// The lowest fragment at u is at `base + slope * (u - origin)`, rounded up.
    base: f32,
    origin: f32,
}

impl Course {
    #[inline(always)]
    fn new(setup: &RasterSetup, pass: &Pass, line: &Line) -> Option<Self> {
        let (ends, width) =
            ([Corner::of(pass.store, line.ends[0]), Corner::of(pass.store, line.ends[1])], setup.line.width);
        let span = Span::new([ends[0].position, ends[1].position], width);
        let area = span.limit(setup.scissor.intersect(pass.band.bounds));
        if area.is_empty() {
            return None;
        }
        let turned = |[x, y]: [i32; 2]| std::hint::select_unpredictable(span.axis == 0, [x, y], [y, x]);
        let (from, to) = (turned(ends[0].position), turned(ends[1].position));
        // The fragments of one column share their data.
        let progress = SUBPIXELS as f32 / (to[0] - from[0]) as f32;
        let planes = line.planes(
            ends,
            std::hint::select_unpredictable(span.axis == 0, [progress, 0.0], [0.0, progress]),
            setup.depth_limits,
        );
        let (run, rise) = ((to[0] - from[0]).abs(), (to[1] - from[1]) * (to[0] - from[0]).signum());
        let fine = i64::from(run) * i64::from(SUBPIXELS / 2 + width / 2 - from[1])
            - i64::from(rise) * i64::from(SUBPIXELS / 2 - from[0]);
        Some(Self {
            constant: ((fine - i64::from((span.axis == 0) & (rise > 0))) >> SUBPIXEL_BITS) as i32,
            slope: rise as f32 / run as f32,
            base: (from[1] - width / 2) as f32 / SUBPIXELS as f32 - 0.5 - SLACK,
            origin: from[0] as f32 / SUBPIXELS as f32 - 0.5,
            width: width >> SUBPIXEL_BITS,
            span,
            planes,
            area,
            run,
            rise,
        })
    }

    /// The range of u that may have fragments in the band.
    #[inline(always)]
    fn extent(&self) -> (i32, i32) {
        let Bounds { left, bottom, right, top } = self.area;
        if self.span.axis == 1 {
            return (bottom, top);
        }
        if self.slope.abs() <= SLACK {
            return (left, right);
        }
        let crossing = |v: i32| ((v as f32 - self.base) / self.slope + self.origin) as i32;
        let (enters, leaves) = (crossing(bottom - self.width - 1), crossing(top));
        (left.max(enters.min(leaves) - 1), right.min(enters.max(leaves) + 2))
    }
}

#[inline(always)]
pub fn draw<S: Simd>(simd: S, setup: &RasterSetup, fragments: &mut Fragments, line: &Line) {
    let Some(course) = Course::new(setup, &fragments.pass, line) else { return };
    fragments.begin(&course.planes);
    let span = &course.span;
    let stippled = {
        #[inline(always)]
        |at: Place| {
            let Some(stipple) = setup.line.stipple else { return 0xFF };
            let along = (at.lanes(simd) >> (16 * span.axis as u32) & 0xFFFF).bitcast::<Ints<S>>();
            line.stippled_lanes(stipple, if span.forward { along - span.first } else { -along + (span.end - 1) })
        }
    };
    if span.axis == 0 {
        walk::<S, 0>(simd, &course, fragments, stippled)
    } else {
        walk::<S, 1>(simd, &course, fragments, stippled)
    }
}

/// Steps along the major axis a block at a time.
#[inline(always)]
fn walk<S: Simd, const MAJOR: usize>(
    simd: S,
    course: &Course,
    fragments: &mut Fragments,
    stippled: impl Fn(Place) -> u32,
) {
    let (&Course { area, run, rise, constant, width, slope, base, origin, .. }, minor) = (course, 1 - MAJOR);
    let (first, end) = ([area.left, area.bottom][minor], [area.right, area.top][minor]);
    let (sizes, lanes, inside) = ([BLOCK_WIDTH, BLOCK_HEIGHT], [COLUMNS, ROWS], area.area());
    // Biased, so that one signed comparison tests both ends of the range.
    let limit = run.wrapping_mul(width).wrapping_add(i32::MIN);
    let across_block =
        ints(simd, lanes[minor]) * run - ints(simd, lanes[MAJOR]) * rise + constant.wrapping_add(i32::MIN);
    let climb = slope * (sizes[MAJOR] - 1) as f32;
    let thickness = width + (climb.abs() + 2.0 * SLACK) as i32 + 1;
    let (mut u, last) = course.extent();
    while u < last {
        let lowest = floats(simd, base + climb.min(0.0) + slope * (u as f32 - origin)).ceil().truncated()[0];
        let mut v = lowest.max(first);
        while v < end.min(lowest + thickness) {
            let at = if MAJOR == 0 { Place::new(u, v) } else { Place::new(v, u) };
            let values = across_block + run.wrapping_mul(v).wrapping_sub(rise.wrapping_mul(u));
            fragments.reserve(1, 0).push(at, bits_of(values.simd_lt(limit) & inside.holds(simd, at)) & stippled(at));
            v += sizes[minor];
        }
        u += sizes[MAJOR];
    }
}

/// Where lines are thin and opaque, as in most wireframes.
pub fn direct_writer<'a>(setup: &RasterSetup, band: &'a Band) -> Option<DirectWriter<'a>> {
    let (style, operations) = (&setup.line, &setup.operations);
    let thin = style.shape == LineShape::Aliased && style.width == SUBPIXELS && style.stipple.is_none();
    DirectWriter::new(operations, band).filter(|_| {
        thin && operations.is_direct() && operations.keeps_primary_color() && operations.replaces_color(false)
    })
}

/// A thin line fills a quarter of its blocks, so here the lanes are eight pixels along it.
#[inline(always)]
pub fn draw_directly<S: Simd>(simd: S, setup: &RasterSetup, pass: &Pass, writer: DirectWriter, line: &Line) {
    let Some(course) = Course::new(setup, pass, line) else { return };
    let (planes, rows, inside) = (&course.planes, pass.store.view(FIXED_COLOR), course.area.area());
    let (mut first, end) = course.extent();
    while first < end {
        let u = ints(simd, [0, 1, 2, 3, 4, 5, 6, 7]) + first;
        let estimate = ((to_floats(u) - course.origin) * course.slope + course.base).ceil().truncated();
        let v = estimate - ((estimate * course.run - u * course.rise + course.constant) >> 31);
        let shift = 16 * course.span.axis as u32;
        let places = (u << shift | (v & 0xFFFF) << (16 - shift)).bitcast();
        let offsets = planes.offsets_of(places);
        let depths = planes.depth(planes.z_at(offsets));
        let colors = writer.reorder(interpolate_color(rows, planes.colors, planes.weights(offsets)));
        writer.replace_pixels(inside, places, depths, colors);
        first += LANES as i32;
    }
}
