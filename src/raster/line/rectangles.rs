//! Smooth and multisampled lines, which are rectangles (OpenGL 1.5 §3.4.2, §3.4.4).

use super::length;
use super::span::Ends;
use crate::fragment::{BLOCK_WIDTH, Bounds, Fragments, Place, Planes};
use crate::raster::outline::{self, Side};
use crate::raster::small::SmallShapes;
use crate::raster::{Position, RasterSetup, SUBPIXELS, convex};
use crate::simd::*;
use crate::state::limits::SAMPLES;

/// Counter-clockwise: each corner's end of the line, and 1 where it lies to the left or else -1.
const CORNERS: [(usize, i32); 4] = [(0, -1), (1, -1), (1, 1), (0, 1)];

/// Eight lines as the axes of rectangles.
struct Axes<'a, S: Simd> {
    setup: &'a RasterSetup,
    ends: &'a Ends<'a, S>,
    positions: [[Ints<S>; 2]; 2],
    planes: Planes<Floats<S>, Words<S>>,
    direction: [Lanes<f32>; 2],
    pixels: Lanes<f32>,
    /// From the axis to the left side, in subpixels.
    to_left: [Lanes<f64>; 2],
    limits: Bounds,
}

impl<'a, S: Simd> Axes<'a, S> {
    /// The blocks that follow belong to these lines.
    #[inline(always)]
    fn begin(setup: &'a RasterSetup, fragments: &mut Fragments, ends: &'a Ends<'a, S>) -> Self {
        let (positions @ [from, to], half_width) = (ends.positions(), f64::from(setup.line.width) / 2.0);
        let (simd, change) = (from[0].simd, [*(to[0] - from[0]), *(to[1] - from[1])]);
        let (mut direction, mut pixels, mut to_left) = ([[0.0; LANES]; 2], [0.0; LANES], [[0.0; LANES]; 2]);
        for lane in 0..LANES {
            let length = length([[0; 2], [change[0][lane], change[1][lane]]]);
            let [x, y] = [f64::from(change[0][lane]) / length, f64::from(change[1][lane]) / length];
            (direction[0][lane], direction[1][lane]) = (x as f32, y as f32);
            (to_left[0][lane], to_left[1][lane]) = (-y * half_width, x * half_width);
            pixels[lane] = (length / f64::from(SUBPIXELS)) as f32;
        }
        let progress =
            [floats(simd, direction[0]) / floats(simd, pixels), floats(simd, direction[1]) / floats(simd, pixels)];
        let (planes, limits) =
            (ends.planes(progress, setup.depth_limits), setup.scissor.intersect(fragments.pass.band.bounds));
        fragments.begin_group(&planes);
        Self { setup, ends, positions, planes, direction, pixels, to_left, limits }
    }

    /// Holds the line's fragments in the band.
    #[inline(always)]
    fn area(&self, lane: usize) -> Bounds {
        let [from, to] = &self.positions;
        self.setup.line.area([position_in(from, lane), position_in(to, lane)]).intersect(self.limits)
    }

    /// The block's lanes that the line's stipple lets through.
    #[inline(always)]
    fn stippled(&self, lane: usize, at: Place) -> u32 {
        let Some(stipple) = self.setup.line.stipple else { return 0xFF };
        let offsets = self.planes.lane(lane).offsets(self.planes.z.simd, at);
        let along = offsets[0] * self.direction[0][lane] + offsets[1] * self.direction[1][lane];
        self.ends.lines[lane].stippled_lanes(stipple, along.within(0.0, self.pixels[lane]).truncated())
    }
}

#[inline(always)]
fn position_in<S: Simd>([x, y]: &[Ints<S>; 2], lane: usize) -> Position {
    [x[lane], y[lane]]
}

#[inline(always)]
pub fn draw_smooth<S: Simd>(setup: &RasterSetup, fragments: &mut Fragments, ends: &Ends<S>, lanes: u32) {
    let (axes, mut corners) = (Axes::begin(setup, fragments, ends), [[[0.0; LANES]; 2]; 4]);
    for (corner, &(end, side)) in corners.iter_mut().zip(&CORNERS) {
        for (axis, pixels) in corner.iter_mut().enumerate() {
            for (lane, subpixels) in axes.positions[end][axis].iter().enumerate() {
                let moved = f64::from(*subpixels) + f64::from(side) * axes.to_left[axis][lane];
                pixels[lane] = (moved / f64::from(SUBPIXELS)) as f32;
            }
        }
    }
    let alignment = if setup.operations.ignores_neighbors() { 1 } else { BLOCK_WIDTH };
    for lane in set_lanes(lanes) {
        let corner = |index: usize| [corners[index][0][lane], corners[index][1][lane]];
        let [a, b, c, d] = [corner(0), corner(1), corner(2), corner(3)];
        outline::cover(
            axes.planes.z.simd,
            &[Side::new(a, b), Side::new(b, c), Side::new(c, d), Side::new(d, a)],
            (axes.area(lane), alignment),
            #[inline(always)]
            |at, lanes, coverage| {
                let (lanes, coverage) = (lanes & axes.stippled(lane, at), *coverage.bitcast::<Words<S>>());
                fragments.reserve(1, lane).push_carried(at, lanes, coverage)
            },
        );
    }
}

#[inline(always)]
pub fn draw_sampled<S: Simd>(setup: &RasterSetup, fragments: &mut Fragments, ends: &Ends<S>, lanes: u32) {
    let (axes, mut to_left) = (Axes::begin(setup, fragments, ends), [[0; LANES]; 2]);
    for (whole, exact) in to_left.as_flattened_mut().iter_mut().zip(axes.to_left.as_flattened()) {
        *whole = (exact + 0.5f64.copysign(*exact)) as i32;
    }
    let (simd, mut corners) = (axes.planes.z.simd, [axes.positions[0]; 4]);
    for (corner, &(end, side)) in corners.iter_mut().zip(&CORNERS) {
        let [x, y] = axes.positions[end];
        *corner = [x + ints(simd, to_left[0]) * side, y + ints(simd, to_left[1]) * side];
    }
    let small = SmallShapes::<4, SAMPLES>::new(&corners, axes.limits);
    for lane in set_lanes(lanes) {
        if small.has(lane) && !setup.line.is_stippled() {
            small.cover(simd, lane, fragments);
            continue;
        }
        let [a, b, c, d] = &corners;
        let [a, b, c, d] = [position_in(a, lane), position_in(b, lane), position_in(c, lane), position_in(d, lane)];
        let stippled = {
            #[inline(always)]
            |at: Place| axes.stippled(lane, at)
        };
        convex::cover::<S, 4, SAMPLES>(
            simd,
            [[a, b], [b, c], [c, d], [d, a]],
            axes.area(lane),
            (fragments, lane),
            Some(stippled),
        );
    }
}
