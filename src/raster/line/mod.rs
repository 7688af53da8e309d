//! Line segments (OpenGL 1.5 §3.4).

mod aliased;
mod course;
mod rectangles;
mod span;
mod thin;

use super::bin::Kind;
use super::groups::{pick_group, prefetch_ahead};
use super::records::Line;
use super::styles::{LineShape, LineStyle};
use super::workspace::SmallPrimitives;
use super::{Chunk, Position, RasterSetup, SUBPIXELS};
use crate::fragment::varyings::{Provoking, VertexId};
use crate::fragment::{Bounds, Carried, Fragments, Style, TurnWriter};
use crate::simd::*;
use crate::state::limits::*;
use span::{Ends, Spans};
use std::mem::transmute;

impl LineStyle {
    /// How far from the line a fragment's pixel may begin or end, in subpixels.
    #[inline(always)]
    fn reach(&self) -> i32 {
        self.width / 2 + SUBPIXELS / 2 + 1
    }

    /// Holds every fragment.
    #[inline(always)]
    fn area(&self, [from, to]: [Position; 2]) -> Bounds {
        let reach = self.reach();
        let first = |axis: usize| (from[axis].min(to[axis]) - reach) >> SUBPIXEL_BITS;
        let end = |axis: usize| ((from[axis].max(to[axis]) + reach) >> SUBPIXEL_BITS) + 1;
        Bounds { left: first(0), bottom: first(1), right: end(0), top: end(1) }
    }
}

#[inline(always)]
fn length([from, to]: [Position; 2]) -> f64 {
    let (x, y) = (f64::from(to[0] - from[0]), f64::from(to[1] - from[1]));
    (x * x + y * y).sqrt()
}

#[inline(never)]
fn fragments_along(level: Level, [from, to]: [Position; 2], width: i32) -> u32 {
    dispatch!(level, simd => {
        let spans = Spans::new([[ints(simd, from[0]), ints(simd, from[1])], [ints(simd, to[0]), ints(simd, to[1])]], width);
        (spans.end[0] - spans.first[0]).max(0) as u32
    })
}

/// The fields of eight `Line` records, and their ends' positions.
#[derive(Clone, Copy)]
pub struct Lines<S: Simd> {
    pub ends: [Words<S>; 2],
    pub colors: [Words<S>; 2],
    pub provoking: Words<S>,
    pub positions: [[Ints<S>; 2]; 2],
}

impl Chunk {
    /// Gives the stipple counter after the line.
    #[inline(always)]
    pub fn add_line(&mut self, level: Level, setup: &RasterSetup, line: Line, positions: [Position; 2]) -> u32 {
        let style = &setup.line;
        if positions[0] != positions[1] {
            self.add(Kind::Lines, |chunk| &mut chunk.lines, line, style.area(positions).intersect(setup.scissor));
        }
        let Some((_, repeat)) = style.stipple else { return 0 };
        let steps = if style.shape == LineShape::Aliased {
            fragments_along(level, positions, style.width)
        } else {
            (length(positions) / f64::from(SUBPIXELS) + 0.5) as u32
        };
        (line.stipple + steps) % (16 * repeat)
    }

    /// `add_line` for those in these lanes, which have no stipple.
    #[inline(always)]
    pub fn add_lines<S: Simd>(&mut self, setup: &RasterSetup, lines: &Lines<S>, lanes: u32) {
        let Lines { ends, colors, provoking, positions: [from, to] } = *lines;
        let vertices =
            untranspose::<S>([ends[0].bitcast(), ends[1].bitcast(), colors[0].bitcast(), colors[1].bitcast()]);
        let provoking = *provoking;
        let record = |lane: usize| {
            // SAFETY: a vertex is a word.
            let [ends, colors] = unsafe { transmute::<[f32; 4], [[VertexId; 2]; 2]>(vertices[lane]) };
            Line { ends, colors, provoking: Provoking(read_lane(&provoking, lane)), stipple: 0 }
        };
        let extent = {
            #[inline(always)]
            |axis: usize| {
                let (low, high, reach) = (from[axis].min(to[axis]), from[axis].max(to[axis]), setup.line.reach());
                [(low - reach) >> SUBPIXEL_BITS, ((high + reach) >> SUBPIXEL_BITS) + 1]
            }
        };
        let lanes = lanes & bits_of(from[0].simd_ne(to[0]) | from[1].simd_ne(to[1]));
        self.add_group((Kind::Lines, |chunk| &mut chunk.lines), (record, lanes), [extent(0), extent(1)], setup.scissor);
    }
}

/// `indices` go on past the `count` that are drawn.
pub(super) fn draw(
    setup: &RasterSetup,
    (fragments, small): (&mut Fragments, &mut SmallPrimitives),
    lines: &[Line],
    (indices, count): (&[u32], usize),
) {
    let shape = setup.line.shape;
    let carried = if shape == LineShape::Smooth { Carried::Coverage } else { Carried::Nothing };
    fragments.pass.style =
        Style { carried, per_sample: shape == LineShape::Multisampled, thin: true, ..Style::default() };
    let pass = fragments.pass;
    macro_rules! each {
        ($ends:ident, $lanes:ident => $draw:expr) => {
            dispatch!(pass.level, simd => for (number, chosen) in indices[..count].chunks(LANES).enumerate() {
                prefetch_ahead::<_, 1>((lines, &indices[number * LANES..]), &pass, |line, _| line.ends[0]);
                let ($ends, $lanes) = (&Ends::new(simd, pick_group(lines, chosen), pass.store), (1 << chosen.len()) - 1);
                $draw
            })
        };
    }
    match TurnWriter::new(pass, setup.scissor, &mut small.turns).filter(|_| thin::are_thin(setup)) {
        Some(mut writer) => {
            each!(ends, lanes => thin::draw(setup, &pass, &mut writer, ends, lanes));
            writer.flush();
        }
        None if shape == LineShape::Aliased => each!(ends, lanes => aliased::draw(setup, fragments, ends, lanes)),
        None if shape == LineShape::Smooth => {
            each!(ends, lanes => rectangles::draw_smooth(setup, fragments, ends, lanes))
        }
        None => each!(ends, lanes => rectangles::draw_sampled(setup, fragments, ends, lanes)),
    }
}
