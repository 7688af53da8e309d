//! Line segments (OpenGL 1.5 §3.4).

mod aliased;

use super::bin::Kind;
use super::outline::{self, Side};
use super::{Chunk, Corner, Position, RasterSetup, SUBPIXELS, convex};
use crate::fragment::varyings::VertexId;
use crate::fragment::{Bounds, Carried, Fragments, Place, Planes, Style};
use crate::simd::*;
use crate::state::limits::*;
use crate::state::number::clamp_unit;
use crate::state::raster::LineState;

#[derive(Clone, Copy, PartialEq, Eq)]
enum LineShape {
    Aliased,
    /// A rectangle, with each fragment's true coverage.
    Smooth,
    /// The samples in a rectangle.
    Multisampled,
}

#[derive(Clone, Copy)]
pub struct LineStyle {
    shape: LineShape,
    /// The nearest supported width, in subpixels.
    width: i32,
    /// The pattern and how often each bit repeats.
    stipple: Option<(u32, u32)>,
}

#[derive(Clone, Copy)]
pub struct Line {
    pub ends: [VertexId; 2],
    pub colors: [VertexId; 2],
    /// The stipple counter at the first fragment.
    pub stipple: u32,
}

impl LineStyle {
    pub(super) fn new(state: &LineState, multisampling: bool) -> Self {
        let exact = state.width.clamp(THINNEST_SMOOTH_LINE, WIDEST_LINE);
        let (shape, width) = match (multisampling, state.smooth) {
            (true, _) => (LineShape::Multisampled, exact),
            (false, true) => (LineShape::Smooth, exact),
            (false, false) => (LineShape::Aliased, exact.round().max(1.0)),
        };
        let stipple = state.stipple.then(|| (state.stipple_pattern.into(), state.stipple_repeat.max(1)));
        Self { shape, width: (width * SUBPIXELS as f32).round() as i32, stipple }
    }

    pub fn is_stippled(&self) -> bool {
        self.stipple.is_some()
    }

    /// Holds every fragment.
    #[inline(always)]
    fn area(&self, [from, to]: [Position; 2]) -> Bounds {
        let reach = self.width / 2 + SUBPIXELS / 2 + 1;
        let first = |axis: usize| (from[axis].min(to[axis]) - reach) >> SUBPIXEL_BITS;
        let end = |axis: usize| ((from[axis].max(to[axis]) + reach) >> SUBPIXEL_BITS) + 1;
        Bounds { left: first(0), bottom: first(1), right: end(0), top: end(1) }
    }
}

/// The columns of an x-major line's fragments, or the rows of a y-major one's.
struct Span {
    axis: usize,
    forward: bool,
    first: i32,
    end: i32,
}

impl Span {
    /// The diamond-exit rule (§3.4.1), for the line shifted to the lowest of a wide line's rows (§3.4.2).
    #[inline(always)]
    fn new([from, to]: [Position; 2], width: i32) -> Self {
        let axis = usize::from((to[1] - from[1]).abs() > (to[0] - from[0]).abs());
        let forward = to[axis] > from[axis];
        let boundary = |end: Position| {
            // Quarter subpixels have room for the specification's shift by (-ε, -ε²).
            let fine = [4 * end[0] - 2, 4 * end[1] - 1];
            let (along, across) = (fine[axis], fine[1 - axis] - 2 * (width - SUBPIXELS));
            let from_center = |fine: i32| (fine & (4 * SUBPIXELS - 1)) - 2 * SUBPIXELS;
            let in_diamond = from_center(along).abs() + from_center(across).abs() < 2 * SUBPIXELS;
            (along >> (SUBPIXEL_BITS + 2)) + i32::from(if in_diamond { !forward } else { from_center(along) > 0 })
        };
        let (start, stop) = (boundary(from), boundary(to));
        let (first, end) = if forward { (start, stop) } else { (stop, start) };
        Self { axis, forward, first, end }
    }

    #[inline(always)]
    fn limit(&self, area: Bounds) -> Bounds {
        let (first, end) = (self.first, self.end);
        area.intersect(if self.axis == 0 {
            Bounds { left: first, right: end, ..area }
        } else {
            Bounds { bottom: first, top: end, ..area }
        })
    }
}

fn length([from, to]: [Position; 2]) -> f64 {
    let (x, y) = (f64::from(to[0] - from[0]), f64::from(to[1] - from[1]));
    (x * x + y * y).sqrt()
}

impl Chunk {
    /// Gives the stipple counter after the line.
    #[inline(always)]
    pub fn add_line(&mut self, setup: &RasterSetup, line: Line, positions: [Position; 2]) -> u32 {
        let style = &setup.line;
        if positions[0] != positions[1] {
            self.add(Kind::Lines, |chunk| &mut chunk.lines, line, style.area(positions).intersect(setup.scissor));
        }
        let Some((_, repeat)) = style.stipple else { return 0 };
        let steps = if style.shape == LineShape::Aliased {
            let span = Span::new(positions, style.width);
            (span.end - span.first).max(0) as u32
        } else {
            (length(positions) / f64::from(SUBPIXELS) + 0.5) as u32
        };
        (line.stipple + steps) % (16 * repeat)
    }
}

impl Line {
    /// `progress` is how much of the line one pixel in x or y stands for.
    #[inline(always)]
    fn planes(&self, [from, to]: [Corner; 2], progress: [f32; 2]) -> Planes {
        let [x, y] = from.in_pixels();
        let slope = |change: f32| [progress[0] * change, progress[1] * change];
        Planes {
            origin: [x - 0.5, y - 0.5],
            z: from.z,
            z_slope: slope(to.z - from.z),
            z_range: [clamp_unit(from.z.min(to.z)), clamp_unit(from.z.max(to.z))],
            weight_slopes: [slope(to.inverse_w), [0.0; 2]],
            inverse_w: from.inverse_w,
            inverse_w_slope: slope(to.inverse_w - from.inverse_w),
            corners: [self.ends[0], self.ends[1], self.ends[0]],
            colors: [self.colors[0], self.colors[1], self.colors[0]],
        }
    }

    /// The lanes that the stipple lets through. `steps` counts fragments from the line's start.
    #[inline(always)]
    fn stippled_lanes<S: Simd>(&self, (pattern, repeat): (u32, u32), steps: Ints<S>) -> u32 {
        let bit = ((to_floats(steps + self.stipple as i32) + 0.5) / repeat as f32).truncated() & 15;
        bits_of((ints(steps.simd, pattern as i32) >> bit & 1).simd_eq(1))
    }
}

pub(super) fn draw<'a>(setup: &RasterSetup, fragments: &mut Fragments, lines: impl Iterator<Item = &'a Line>) {
    let shape = setup.line.shape;
    let carried = if shape == LineShape::Smooth { Carried::Coverage } else { Carried::Nothing };
    fragments.pass.style = Style { carried, per_sample: shape == LineShape::Multisampled, thin: true, sprites: false };
    if let Some(writer) = aliased::direct_writer(setup, fragments.pass.band) {
        let pass = fragments.pass;
        dispatch!(pass.level, simd => for line in lines { aliased::draw_directly(simd, setup, &pass, writer, line) });
    } else if shape == LineShape::Aliased {
        dispatch!(fragments.pass.level, simd => for line in lines { aliased::draw(simd, setup, fragments, line) });
    } else {
        dispatch!(fragments.pass.level, simd => for line in lines { draw_rectangle(simd, setup, fragments, line) });
    }
}

#[inline(always)]
fn draw_rectangle<S: Simd>(simd: S, setup: &RasterSetup, fragments: &mut Fragments, line: &Line) {
    let style = &setup.line;
    let ends = [Corner::of(fragments.pass.store, line.ends[0]), Corner::of(fragments.pass.store, line.ends[1])];
    let [from, to] = [ends[0].position, ends[1].position];
    let area = style.area([from, to]).intersect(setup.scissor).intersect(fragments.pass.band.bounds);
    let length = length([from, to]);
    let direction = [0, 1].map(|axis| f64::from(to[axis] - from[axis]) / length);
    let pixels = (length / f64::from(SUBPIXELS)) as f32;
    let planes = line.planes(ends, direction.map(|share| share as f32 / pixels));
    fragments.begin(&planes);
    let to_left = [-direction[1], direction[0]].map(|share| share * f64::from(style.width) / 2.0);
    let rectangle = [(from, -1.0), (to, -1.0), (to, 1.0), (from, 1.0)];
    let stippled = {
        #[inline(always)]
        |at: Place| {
            let Some(stipple) = style.stipple else { return 0xFF };
            let offsets = planes.offsets(simd, at);
            let along = offsets[0] * direction[0] as f32 + offsets[1] * direction[1] as f32;
            line.stippled_lanes(stipple, along.within(0.0, pixels).truncated())
        }
    };
    if style.shape == LineShape::Multisampled {
        let [a, b, c, d] =
            rectangle.map(|(end, side)| [0, 1].map(|axis| end[axis] + (side * to_left[axis]).round() as i32));
        convex::cover::<S, 4, SAMPLES>(simd, [[a, b], [b, c], [c, d], [d, a]], area, (fragments, 0), Some(stippled));
        return;
    }
    let in_pixels =
        |end: Position, side: f64, axis: usize| (f64::from(end[axis]) + side * to_left[axis]) / f64::from(SUBPIXELS);
    let [a, b, c, d] = rectangle.map(|(end, side)| [0, 1].map(|axis| in_pixels(end, side, axis) as f32));

    outline::cover(
        simd,
        &[Side::new(a, b), Side::new(b, c), Side::new(c, d), Side::new(d, a)],
        area,
        #[inline(always)]
        |at, lanes, coverage| fragments.push_carried(at, lanes & stippled(at), *coverage.bitcast::<Words<S>>()),
    );
}
