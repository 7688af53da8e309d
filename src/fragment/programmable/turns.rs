//! Runs a fragment shader over fragments that come in turns, where the lanes are no neighbours.

use super::results::Results;
use super::shader::FragmentShader;
use crate::fragment::pass::Pass;
use crate::fragment::ready::{ReadyShader, ShaderMemory};
use crate::fragment::turns::{Corners, Parties};
use crate::fragment::varyings::Provoking;
use crate::shader::{Batch, Register};
use crate::simd::color::pack;
use crate::simd::*;
use glsl::ir::{Input, Output};
use std::ops::Range;

impl FragmentShader {
    pub(in crate::fragment) fn can_take_turns(&self, ready: &ReadyShader) -> bool {
        let whole = &self.parts(false).rest;
        !self.decides()
            && self.needs().linear.is_empty()
            && whole.directory.colors[0].is_some()
            && !whole.reads_neighbors(ready)
    }
}

/// A thread's working memory.
#[derive(Default)]
pub struct ShadedTurns {
    memory: ShaderMemory,
    results: Results,
}

impl ShadedTurns {
    /// Gives each turn its RGBA words.
    pub fn shade(
        &mut self,
        pass: &Pass,
        shader: &FragmentShader,
        (parties, turns): (&Parties, Range<usize>),
        colors: &mut [Lanes<u32>],
    ) {
        let whole = &shader.parts(false).rest;
        let (Some(ready), Some(columns)) = (pass.ready, whole.directory.colors[0]) else { return };
        self.results.clear();
        let batch = &mut FragmentsInTurns { pass, shader, parties, first: turns.start, results: &mut self.results };
        ready.run(pass.level, &whole.tape, turns.len(), batch, &mut self.memory);
        let channels = self.results.color(columns).map(|channel| &channel[..colors.len()]);
        dispatch!(pass.level, simd => for (turn, colors) in colors.iter_mut().enumerate() {
            let channel = {
                #[inline(always)]
                |index: usize| words(simd, channels[index][turn]).bitcast::<Floats<_>>()
            };
            *colors = *pack([channel(0), channel(1), channel(2), channel(3)]);
        });
    }
}

struct FragmentsInTurns<'a> {
    pass: &'a Pass<'a>,
    shader: &'a FragmentShader,
    parties: &'a Parties,
    /// The turn that is group 0.
    first: usize,
    results: &'a mut Results,
}

impl Batch for FragmentsInTurns<'_> {
    fn input(&mut self, input: Input, groups: Range<usize>, values: &mut [Lanes<u32>]) {
        let (parties, turns) = (self.parties, self.first + groups.start..self.first + groups.end);
        match input {
            Input::FragCoord(axis @ (0 | 1)) => {
                dispatch!(self.pass.level, simd => for (values, &places) in values.iter_mut().zip(&parties.places[turns]) {
                    *values = *(to_floats(words(simd, places) >> (16 * u32::from(axis)) & 0xFFFF) + 0.5).bitcast::<Words<_>>();
                })
            }
            Input::FragCoord(axis) => {
                let given = &(if axis == 2 { &parties.z } else { &parties.inverse_w })[turns];
                values.iter_mut().zip(given).for_each(|(values, given)| *values = given.map(f32::to_bits));
            }
            _ => match self.shader.source_of(input, &self.pass.operations.varyings) {
                Some(source) => {
                    let back_offset = source.back_offset;
                    let corners =
                        if source.is_flat { Corners::Provoking { back_offset } } else { Corners::Own { back_offset } };
                    parties.interpolate(self.pass, (source.row, corners), turns, values);
                }
                None => parties.each(turns, values, |party, _, values| {
                    values.fill(party.provoking.map(|bits| self.shader.shared_word(input, Provoking(bits))))
                }),
            },
        }
    }

    fn live(&mut self, groups: Range<usize>, lanes: &mut [Lanes<u32>]) {
        let turns = self.first + groups.start..self.first + groups.end;
        dispatch!(self.pass.level, simd => self.parties.each(turns, lanes, #[inline(always)] |party, turns, lanes| {
            let [first, end] = [ints(simd, party.ranges[0]), ints(simd, party.ranges[1])];
            for (lanes, turn) in lanes.iter_mut().zip(turns) {
                *lanes = *only_where(first.simd_le(turn as i32) & end.simd_gt(turn as i32), words(simd, u32::MAX));
            }
        }));
    }

    fn output(&mut self, _: Output, groups: Range<usize>, words: Register) {
        self.results.keep(groups, words);
    }
}
