//! Line segments (OpenGL 1.5 §3.4).

mod aliased;
mod span;

use super::bin::Kind;
use super::outline::{self, Side};
use super::records::Line;
use super::styles::{LineShape, LineStyle};
use super::{Chunk, Corner, Position, RasterSetup, SUBPIXELS, convex};
use crate::fragment::{Bounds, Carried, Fragments, Place, Style};
use crate::simd::*;
use crate::state::limits::*;
use span::Span;

impl LineStyle {
    /// Holds every fragment.
    #[inline(always)]
    fn area(&self, [from, to]: [Position; 2]) -> Bounds {
        let reach = self.width / 2 + SUBPIXELS / 2 + 1;
        let first = |axis: usize| (from[axis].min(to[axis]) - reach) >> SUBPIXEL_BITS;
        let end = |axis: usize| ((from[axis].max(to[axis]) + reach) >> SUBPIXEL_BITS) + 1;
        Bounds { left: first(0), bottom: first(1), right: end(0), top: end(1) }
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

pub(super) fn draw<'a>(setup: &RasterSetup, fragments: &mut Fragments, lines: impl Iterator<Item = &'a Line>) {
    let shape = setup.line.shape;
    let carried = if shape == LineShape::Smooth { Carried::Coverage } else { Carried::Nothing };
    fragments.pass.style =
        Style { carried, per_sample: shape == LineShape::Multisampled, thin: true, ..Style::default() };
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
    let planes = line.planes(ends, direction.map(|share| share as f32 / pixels), setup.depth_limits);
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
