//! The part of a fragment shader that runs once for each point.

use super::plan::PointPart;
use super::results::{Directory, Results};
use super::shader::FragmentShader;
use crate::fragment::ready::{ReadyShader, ShaderMemory};
use crate::fragment::varyings::{INVERSE_W, Provoking, Varyings, Z};
use crate::fragment::{Kept, PointData, VertexStore};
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

    /// How many words a point that goes through the queue keeps for its fragments.
    #[inline]
    pub fn words_of_point(&self) -> usize {
        self.point_plan().each_point.words()
    }

    /// The row of each input that a polygon's corner, drawn as a point, takes from the provoking vertex, and how many
    /// rows further on it lies there for a back face.
    pub fn flat_rows(&self, varyings: &Varyings) -> impl Iterator<Item = (usize, usize)> {
        let sources = self.plan.code().inputs().filter_map(|input| self.source_of(input, varyings));
        sources.filter(|source| source.is_flat).map(|source| (source.row, source.back_offset))
    }
}

/// The points of a batch, a group after another.
struct BatchedPoints<'a> {
    shader: &'a FragmentShader,
    varyings: &'a Varyings,
    rows: &'a [Lanes<f32>],
    facing: Provoking,
    results: &'a mut Results,
}

impl Batch for BatchedPoints<'_> {
    fn input(&mut self, input: Input, groups: Range<usize>, words: &mut [Lanes<u32>]) {
        let Some(source) = self.shader.source_of(input, self.varyings) else {
            return words.fill([self.shader.shared_word(input, self.facing); LANES]);
        };
        for (words, group) in words.iter_mut().zip(groups) {
            *words = self.rows[group * self.varyings.rows + source.row].map(f32::to_bits);
        }
    }

    fn output(&mut self, _: Output, groups: Range<usize>, words: Register) {
        self.results.keep(groups, words);
    }
}

/// What a shader makes of a batch of points.
#[derive(Default)]
pub struct ShadedPoints {
    memory: ShaderMemory,
    results: Results,
    groups: usize,
    words_of_point: usize,
}

impl ShadedPoints {
    pub fn shade(
        &mut self,
        level: Level,
        (shader, ready, varyings): (&FragmentShader, &ReadyShader, &Varyings),
        (rows, facing): (&[Lanes<f32>], Provoking),
        part: &PointPart,
    ) {
        (self.groups, self.words_of_point) = (rows.len() / varyings.rows, part.words());
        self.results.clear();
        let points = &mut BatchedPoints { shader, varyings, rows, facing, results: &mut self.results };
        ready.run(level, &part.tape, self.groups, points, &mut self.memory);
    }

    /// The first colours of a flat shader.
    pub fn give_colors(&self, level: Level, directory: &Directory, data: &mut PointData) {
        let [red, green, blue, alpha] = self.results.color(directory.colors[0].unwrap_or_default());
        dispatch!(level, simd => for group in data.groups() {
            let channel = { #[inline(always)] |column: &[Lanes<u32>]| words(simd, column[group]).bitcast::<Floats<_>>() };
            data.colors[group] = *color::pack([channel(red), channel(green), channel(blue), channel(alpha)]);
            data.alphas[group] = *channel(alpha).within(0.0, 1.0);
        });
    }

    /// Those of a flat shader, if it has any.
    pub fn give_depths_and_discards(&self, level: Level, directory: &Directory, data: &mut PointData) {
        if let Some(column) = directory.depth {
            data.groups().for_each(|group| data.z[group] = self.results.column(column)[group].map(f32::from_bits));
        }
        if let Some(column) = directory.discard {
            dispatch!(level, simd => for group in data.groups() {
                data.visible[group] &= bits_of(words(simd, self.results.column(column)[group]).simd_eq(0)) as u8;
            });
        }
    }

    /// Adds the results to the store, one point's after another's, so that they share cache lines.
    pub fn keep(&self, level: Level, store: &mut VertexStore) -> Kept {
        let first = store.grow_rows(self.groups * self.words_of_point);
        let room = store.rows_from(first).as_flattened_mut().as_chunks_mut().0;
        dispatch!(level, simd => self.lay_out(simd, room));
        Kept::words(first, self.words_of_point)
    }

    #[inline(always)]
    fn lay_out<S: Simd>(&self, simd: S, room: &mut [[f32; 4]]) {
        let fours = self.words_of_point / 4;
        for four in 0..fours {
            let column = |offset: usize| self.results.column(4 * four + offset);
            let columns = [column(0), column(1), column(2), column(3)];
            for (group, room) in room.chunks_exact_mut(fours * LANES).enumerate() {
                let mut values = [floats(simd, 0.0); 4];
                for (value, column) in values.iter_mut().zip(columns) {
                    *value = words(simd, column[group]).bitcast();
                }
                for (lane, values) in untranspose(values).into_iter().enumerate() {
                    room[lane * fours + four] = values;
                }
            }
        }
    }
}
