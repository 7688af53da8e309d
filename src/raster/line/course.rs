//! Where aliased lines run. Estimates in `f32` say where to look, and exact integers decide the fragments: the pixel
//! centres within half the width of the line, with ties broken by the shift of OpenGL 1.5 §3.4.1.

use super::span::{Ends, Spans, turned};
use crate::fragment::{Band, Bounds, Planes};
use crate::raster::{RasterSetup, SUBPIXELS};
use crate::simd::*;
use crate::state::limits::SUBPIXEL_BITS;

/// More than the estimates are ever wrong by, in pixels.
pub const SLACK: f32 = 1.0 / 64.0;

/// A line within one band, or eight, where u is the major axis and v the minor.
pub struct Course<I = i32, F = f32> {
    /// 1 where u is y.
    pub axis: I,
    /// Left, bottom, right and top.
    pub area: [I; 4],
    /// The range of u that may have fragments in the band.
    pub extent: [I; 2],
    /// `run * v - rise * u + constant` lies in `0..run * width` at the fragments. Near the line it fits 32 bits.
    pub run: I,
    pub rise: I,
    pub constant: I,
    pub slope: F,
    /// The lowest fragment at u is at `base + slope * (u - origin)`, rounded up.
    pub base: F,
    pub origin: F,
}

impl Course {
    #[inline(always)]
    pub fn bounds(&self) -> Bounds {
        Bounds { left: self.area[0], bottom: self.area[1], right: self.area[2], top: self.area[3] }
    }
}

pub struct Courses<S: Simd> {
    pub spans: Spans<S>,
    pub planes: Planes<Floats<S>, Words<S>>,
    pub courses: Course<Ints<S>, Floats<S>>,
    /// Those that may have fragments in the band.
    pub lanes: u32,
}

impl<S: Simd> Courses<S> {
    #[inline(always)]
    pub fn new(setup: &RasterSetup, band: &Band, ends: &Ends<S>) -> Self {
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
    pub fn lane(&self, lane: usize) -> Course {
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
