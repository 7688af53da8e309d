//! The part of a fragment shader that runs once for each point.

use super::results::Results;
use super::shader::FragmentShader;
use crate::fragment::ready::ShaderMemory;
use crate::fragment::store::VertexStore;
use crate::fragment::varyings::{INVERSE_W, Provoking, Varyings, VertexId, Z};
use crate::shader::{Batch, Register};
use crate::simd::*;
use glsl::ir::{FALSE, Input, Interpolation, Output, Slot, TRUE};
use std::ops::Range;

/// Where a shader's input lies among the rows of a point or a corner.
pub struct Source {
    pub row: usize,
    /// Rows from the front's to the back's.
    pub back_offset: usize,
    pub is_flat: bool,
}

impl FragmentShader {
    pub(super) fn source_of(&self, input: Input, varyings: &Varyings) -> Option<Source> {
        let (slot, interpolation) = match input {
            Input::Interpolated { slot, interpolation, .. } => (slot, interpolation),
            Input::PrimitiveId => (Slot::PrimitiveId, Interpolation::Flat),
            Input::FragCoord(2) => return Some(Source { row: Z, back_offset: 0, is_flat: false }),
            Input::FragCoord(3) => return Some(Source { row: INVERSE_W, back_offset: 0, is_flat: false }),
            _ => return None,
        };
        let is_color = matches!(slot, Slot::FrontColor(_) | Slot::FrontSecondaryColor(_));
        Some(Source {
            row: varyings.row_of(slot, &self.needs().others)?,
            back_offset: if is_color { varyings.back_offset } else { 0 },
            is_flat: interpolation == Interpolation::Flat
                || (interpolation == Interpolation::ShadeModel && self.has_flat_colors),
        })
    }

    /// The word of an input that lies in no row, and is the same across a primitive.
    #[inline(always)]
    pub(super) fn shared_word(&self, input: Input, provoking: Provoking) -> u32 {
        match input {
            Input::FrontFacing if !provoking.is_back() => TRUE,
            Input::TargetHeight => self.target_height.to_bits(),
            _ => FALSE,
        }
    }

    /// Whether each point has one colour and one depth, which `ShadedPoints` can find before it is binned.
    pub fn is_flat_on_points(&self) -> bool {
        let colors = |&(output, _): &(Output, _)| matches!(output, Output::EveryColor(_) | Output::Color(0, _));
        self.plan.code().outputs.iter().any(colors) && self.point_plan().whole.is_some()
    }
}

/// The points of a queue, whose vertices lie anywhere.
pub struct ScatteredPoints<'a> {
    pub shader: &'a FragmentShader,
    pub varyings: &'a Varyings,
    pub store: &'a VertexStore,
    /// In whole groups.
    pub points: &'a [(VertexId, Provoking)],
    pub results: &'a mut Results,
}

impl Batch for ScatteredPoints<'_> {
    fn input(&mut self, input: Input, groups: Range<usize>, words: &mut [Lanes<u32>]) {
        let lanes = words.as_flattened_mut().iter_mut().zip(&self.points[groups.start * LANES..]);
        let Some(source) = self.shader.source_of(input, self.varyings) else {
            return lanes.for_each(|(word, &(_, provoking))| *word = self.shader.shared_word(input, provoking));
        };
        let row = self.store.view::<1>(source.row);
        for (word, &(own, provoking)) in lanes {
            let vertex = if source.is_flat { provoking.vertex() } else { own };
            *word = row.get(vertex.shifted(source.back_offset * usize::from(provoking.is_back())))[0].to_bits();
        }
    }

    fn output(&mut self, output: Output, groups: Range<usize>, words: Register) {
        self.results.keep(output, groups, words);
    }
}

/// The points of a batch, a group after another.
struct BatchedPoints<'a> {
    shader: &'a FragmentShader,
    varyings: &'a Varyings,
    rows: &'a [Lanes<f32>],
    results: &'a mut Results,
}

impl Batch for BatchedPoints<'_> {
    fn input(&mut self, input: Input, groups: Range<usize>, words: &mut [Lanes<u32>]) {
        let Some(source) = self.shader.source_of(input, self.varyings) else {
            return words.fill([self.shader.shared_word(input, Provoking::default()); LANES]);
        };
        for (words, group) in words.iter_mut().zip(groups) {
            *words = self.rows[group * self.varyings.rows + source.row].map(f32::to_bits);
        }
    }

    fn output(&mut self, output: Output, groups: Range<usize>, words: Register) {
        self.results.keep(output, groups, words);
    }
}

/// What a shader that `is_flat_on_points` makes of a batch of them.
#[derive(Default)]
pub struct ShadedPoints {
    memory: ShaderMemory,
    results: Results,
    /// Where the results have each channel, the depth and the discard.
    columns: [Option<usize>; 6],
}

impl ShadedPoints {
    pub fn shade(&mut self, level: Level, shader: &FragmentShader, varyings: &Varyings, rows: &[Lanes<f32>]) {
        let Some(tape) = &shader.point_plan().whole else { return };
        self.results.clear();
        let points = &mut BatchedPoints { shader, varyings, rows, results: &mut self.results };
        shader.ready.run(level, tape, rows.len() / varyings.rows, points, &mut self.memory);
        let find = |output| self.results.index_of(output);
        let [red, green, blue, alpha] =
            [0, 1, 2, 3].map(|channel| find(Output::EveryColor(channel)).or(find(Output::Color(0, channel))));
        self.columns = [red, green, blue, alpha, find(Output::Depth), find(Output::Discard)];
    }

    #[inline(always)]
    fn column<S: Simd>(&self, simd: S, column: usize, group: usize) -> Option<Floats<S>> {
        Some(words(simd, self.results.column(self.columns[column]?)[group]).bitcast())
    }

    /// The colours, the depths if the shader gives them, and the lanes that are not discarded.
    #[inline(always)]
    pub fn group<S: Simd>(&self, simd: S, group: usize) -> ([Floats<S>; 4], Option<Floats<S>>, u32) {
        let mut channels = floats4(simd, &[0.0, 0.0, 0.0, 1.0]);
        for (index, channel) in channels.iter_mut().enumerate() {
            *channel = self.column(simd, index, group).unwrap_or(*channel);
        }
        let discarded = self.column(simd, 5, group).unwrap_or(floats(simd, 0.0));
        (channels, self.column(simd, 4, group), bits_of(discarded.bitcast::<Words<S>>().simd_eq(0)))
    }
}
