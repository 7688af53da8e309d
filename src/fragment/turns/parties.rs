//! The data of turns that wait to be shaded. A party is eight primitives that take their turns together.

use super::{EachTurn, Turn};
use crate::fragment::interpolation::{Planes, Ramp};
use crate::fragment::pass::Pass;
use crate::fragment::varyings::Provoking;
use crate::simd::*;
use std::ops::Range;

const MOST_PARTIES: usize = 32;

#[repr(C, align(32))]
pub struct Party {
    corners: [Lanes<u32>; 3],
    colors: [Lanes<u32>; 3],
    pub provoking: Lanes<u32>,
    /// Each lane's first turn that counts, and the end of those.
    pub ranges: [Lanes<i32>; 2],
    turns: Range<usize>,
}

#[repr(C, align(64))]
pub struct Parties {
    pub places: EachTurn<u32>,
    pub z: EachTurn<f32>,
    pub inverse_w: EachTurn<f32>,
    weights: [EachTurn<f32>; 2],
    list: [Party; MOST_PARTIES],
    count: usize,
}

/// Which of a primitive's vertices give a value. For a back face, it may lie so many rows further on.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Corners {
    Own { back_offset: usize },
    Provoking { back_offset: usize },
    OfColors,
}

impl Corners {
    pub const OWN: Self = Self::Own { back_offset: 0 };
}

impl Parties {
    pub(super) fn clear(&mut self) {
        self.count = 0;
    }

    #[inline(always)]
    pub(super) fn is_full(&self) -> bool {
        self.count == MOST_PARTIES
    }

    #[inline(always)]
    pub(super) fn set_turn<S: Simd>(&mut self, index: usize, Turn { places, z, inverse_w, weights }: Turn<S>) {
        (self.places[index], self.z[index], self.inverse_w[index]) = (*places, *z, *inverse_w);
        (self.weights[0][index], self.weights[1][index]) = (*weights[0], *weights[1]);
    }

    /// The next takes its place, unless it is admitted.
    #[inline(always)]
    pub(super) fn begin<S: Simd>(&mut self, planes: &Planes<Floats<S>, Words<S>>, turns: Range<usize>) {
        let (party, [a, b, c], [first, second, third]) = (&mut self.list[self.count], planes.corners, planes.colors);
        (party.corners, party.colors) = ([*a, *b, *c], [*first, *second, *third]);
        (party.provoking, party.turns) = (*planes.provoking, turns);
    }

    #[inline(always)]
    pub(super) fn admit<S: Simd>(&mut self, [first, end]: [Ints<S>; 2]) {
        self.list[self.count].ranges = [*first, *end];
        self.count += 1;
    }

    /// Each party with those of the turns that are its own, counted from the first of them all.
    #[inline(always)]
    pub fn each(&self, turns: Range<usize>, mut visit: impl FnMut(&Party, Range<usize>)) {
        for party in &self.list[..self.count] {
            let own = party.turns.start.max(turns.start)..party.turns.end.min(turns.end);
            if !own.is_empty() {
                visit(party, own.start - turns.start..own.end - turns.start);
            }
        }
    }

    /// Gives each target the bits of one row's values for these turns, from this row of the vertices on.
    pub fn interpolate(
        &self,
        pass: &Pass,
        source: (usize, Corners),
        turns: Range<usize>,
        targets: &mut [&mut [Lanes<u32>]],
    ) {
        match targets {
            [a] => self.interpolate_rows(pass, source, turns, [a]),
            [a, b] => self.interpolate_rows(pass, source, turns, [a, b]),
            [a, b, c] => self.interpolate_rows(pass, source, turns, [a, b, c]),
            [a, b, c, d] => self.interpolate_rows(pass, source, turns, [a, b, c, d]),
            _ => unreachable!("a vector has one to four components"),
        }
    }

    fn interpolate_rows<const N: usize>(
        &self,
        pass: &Pass,
        (row, corners): (usize, Corners),
        turns: Range<usize>,
        targets: [&mut [Lanes<u32>]; N],
    ) {
        let (store, weights) = (pass.store, [&self.weights[0][turns.clone()], &self.weights[1][turns.clone()]]);
        dispatch!(pass.level, simd => {
            let mut targets = targets.map(|target| &mut target[..turns.len()]);
            self.each(turns.clone(), #[inline(always)] |party, own| {
                let provoking = words(simd, party.provoking);
                let is_back = (provoking & Provoking::BACK).simd_ne(0);
                let read = {
                    #[inline(always)]
                    |vertices: Words<_>, back_offset: usize| {
                        store.get_each::<_, N>(vertices + only_where(is_back, words(simd, (back_offset * LANES) as u32)), row)
                    }
                };
                let ([a, b, c], back_offset) = match corners {
                    Corners::Own { back_offset } => (&party.corners, back_offset),
                    Corners::OfColors => (&party.colors, 0),
                    Corners::Provoking { back_offset } => {
                        for (target, flat) in targets.iter_mut().zip(&read(provoking & !Provoking::BACK, back_offset)) {
                            target[own.clone()].fill(*flat.bitcast::<Words<_>>());
                        }
                        return;
                    }
                };
                let (a, b, c) = (read(words(simd, *a), back_offset), read(words(simd, *b), back_offset), read(words(simd, *c), back_offset));
                let mut ramps = [Ramp([a[0]; 3]); N];
                for (row, ramp) in ramps.iter_mut().enumerate() {
                    *ramp = Ramp([a[row], b[row] - a[row], c[row] - a[row]]);
                }
                for index in own {
                    let weights = [floats(simd, weights[0][index]), floats(simd, weights[1][index])];
                    for (target, ramp) in targets.iter_mut().zip(&ramps) {
                        target[index] = *ramp.at(weights).bitcast::<Words<_>>();
                    }
                }
            })
        });
    }
}
