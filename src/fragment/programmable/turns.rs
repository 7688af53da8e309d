//! Runs a fragment shader over fragments that come in turns, where the lanes are no neighbours.

use super::points::Source;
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

impl FragmentsInTurns<'_> {
    fn turns_of(&self, groups: Range<usize>) -> Range<usize> {
        self.first + groups.start..self.first + groups.end
    }

    /// Where the input lies in a row of the vertices.
    #[inline]
    fn source_of(&self, input: Input) -> Option<(usize, Corners)> {
        let source = self.shader.source_of(input, &self.pass.operations.varyings);
        let Source { row, back_offset, is_flat } = source.filter(|_| !matches!(input, Input::FragCoord(_)))?;
        Some((row, if is_flat { Corners::Provoking { back_offset } } else { Corners::Own { back_offset } }))
    }

    /// Any other input.
    fn read(&self, input: Input, turns: Range<usize>, values: &mut [Lanes<u32>]) {
        let parties = self.parties;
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
            _ => parties.each(turns, |party, own| {
                values[own].fill(party.provoking.map(|bits| self.shader.shared_word(input, Provoking(bits))))
            }),
        }
    }
}

impl Batch for FragmentsInTurns<'_> {
    fn input(&mut self, input: Input, groups: Range<usize>, values: &mut [Lanes<u32>]) {
        self.inputs(&[input], groups, &mut [values]);
    }

    /// The components of a vector lie in rows that follow one another, and share one pass over the turns.
    fn inputs(&mut self, mut inputs: &[Input], groups: Range<usize>, mut targets: &mut [&mut [Lanes<u32>]]) {
        while let [input, rest @ ..] = inputs {
            let (mut count, turns) = (1, self.turns_of(groups.clone()));
            if let Some((row, corners)) = self.source_of(*input) {
                let follows = |&(&next, row): &(&Input, usize)| self.source_of(next) == Some((row, corners));
                count += rest.iter().zip(row + 1..row + 4).take_while(follows).count();
                self.parties.interpolate(self.pass, (row, corners), turns, &mut targets[..count]);
            } else {
                self.read(*input, turns, targets[0]);
            }
            (inputs, targets) = (&inputs[count..], &mut targets[count..]);
        }
    }

    fn live(&mut self, groups: Range<usize>, lanes: &mut [Lanes<u32>]) {
        let turns = self.turns_of(groups);
        dispatch!(self.pass.level, simd => self.parties.each(turns.clone(), #[inline(always)] |party, own| {
            let [first, end] = [ints(simd, party.ranges[0]), ints(simd, party.ranges[1])];
            for index in own {
                let turn = (turns.start + index) as i32;
                lanes[index] = *only_where(first.simd_le(turn) & end.simd_gt(turn), words(simd, u32::MAX));
            }
        }));
    }

    fn output(&mut self, _: Output, groups: Range<usize>, words: Register) {
        self.results.keep(groups, words);
    }
}
