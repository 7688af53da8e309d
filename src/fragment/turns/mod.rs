//! Opaque fragments of small primitives, where each lane is a primitive and takes one fragment in each turn.
//!
//! Such primitives would leave most lanes of their blocks empty. Turns are shaded like blocks, unless that needs a
//! pixel's neighbours. Their fragments are then stored one by one, in the order of the primitives.

mod parties;
mod pixels;
mod shading;

pub(super) use parties::{Corners, Parties};

use super::interpolation::{Planes, to_depth, weigh_colors, within_corners};
use super::pass::Pass;
use super::slots::CAPACITY;
use super::{Bounds, Place};
use crate::simd::color::Channels;
use crate::simd::*;
use pixels::{Pixels, Target};
use shading::Shading;

pub const MOST_TURNS: usize = 2 * CAPACITY;

type EachTurn<T> = [Lanes<T>; MOST_TURNS];

/// A thread's working memory. Zero is valid for all of it.
#[repr(C, align(64))]
pub struct Turns {
    pixels: Pixels,
    parties: Parties,
    shading: Option<Box<Shading>>,
}

/// One fragment of each primitive.
pub struct Turn<S: Simd> {
    pub places: Words<S>,
    /// Within the primitive's range.
    pub z: Floats<S>,
    pub inverse_w: Floats<S>,
    pub weights: [Floats<S>; 2],
}

/// Call `keep` after each `take`, and `flush` after the last.
pub struct TurnWriter<'a> {
    pass: Pass<'a>,
    memory: &'a mut Turns,
    target: Target,
    blue_first: bool,
    /// There is more to a colour than the primary one.
    is_shaded: bool,
    /// How many turns wait, and how many of their fragments count.
    kept: usize,
    fragments: usize,
    /// How many more turns the last `take` set.
    taken: usize,
}

impl<'a> TurnWriter<'a> {
    /// For fragments that are tested at most for depth, and replace whole pixels. It writes nothing outside `limits`.
    pub fn new(pass: Pass<'a>, limits: Bounds, memory: &'a mut Turns) -> Option<Self> {
        let (operations, blend) = (pass.operations, pass.operations.output.direct_blend()?);
        if !operations.replaces_color(false) || blend.written_bits != u32::MAX || !Shading::serves(&pass) {
            return None;
        }
        let target = Target::new(pass.band, limits, operations.output.depth)?;
        let (blue_first, is_shaded) = (blend.blue_first, !operations.writes_primary_color());
        memory.parties.clear();
        Some(Self { pass, memory, target, blue_first, is_shaded, kept: 0, fragments: 0, taken: 0 })
    }

    /// Takes up to `MOST_TURNS` turns of primitives with so many corners. `note` learns which of each turn's places lie
    /// within the limits.
    #[inline(always)]
    pub fn take<S: Simd, const CORNERS: usize>(
        &mut self,
        planes: &Planes<Floats<S>, Words<S>>,
        turns: usize,
        mut next: impl FnMut(usize) -> Turn<S>,
        mut note: impl FnMut(Mask<S>),
    ) {
        if self.kept + turns > CAPACITY || self.memory.parties.is_full() {
            self.flush();
        }
        let (simd, first, end) = (planes.z.simd, self.kept, MOST_TURNS.min(self.kept + turns));
        let (target, is_shaded, has_colors) = (self.target, self.is_shaded, self.pass.operations.shader.is_none());
        self.taken = end - first;
        if !is_shaded && planes.colors[0].simd_eq(planes.colors[1]).all_true() {
            let color = *weigh_colors([self.primary(planes.colors[0]); 3], [floats(simd, 0.0); 2]);
            for index in first..end {
                let (Turn { places, z, .. }, pixels) = (next(index - first), &mut self.memory.pixels);
                note(pixels.aim(&target, index, places, to_depth(z)));
                pixels.colors[index] = color;
            }
            return;
        }
        let mut colors = [Channels::grey(words(simd, 0)); 3];
        if has_colors {
            let (hub, second) = (self.primary(planes.colors[0]), self.primary(planes.colors[1]));
            colors = [hub, second, if CORNERS > 2 { self.primary(planes.colors[2]) } else { hub }];
        }
        let Turns { pixels, parties, .. } = &mut *self.memory;
        for index in first..end {
            let turn = next(index - first);
            note(pixels.aim(&target, index, turn.places, to_depth(turn.z)));
            if has_colors {
                pixels.colors[index] = *weigh_colors(colors, turn.weights);
            }
            if is_shaded {
                let weights = if CORNERS > 2 { turn.weights } else { within_corners(turn.weights) };
                parties.set_turn(index, Turn { weights, ..turn });
            }
        }
        if is_shaded {
            parties.begin(planes, first..end);
        }
    }

    /// Colours that need nothing more are put in the buffer's order at once.
    #[inline(always)]
    fn primary<S: Simd>(&self, vertices: Words<S>) -> Channels<S> {
        let colors = self.pass.store.fixed_colors(vertices);
        let red_blue = colors.red_blue.bitcast::<Words<S>>();
        let swapped = Channels { red_blue: (red_blue << 16 | red_blue >> 16).bitcast(), ..colors };
        if self.blue_first && !self.is_shaded { swapped } else { colors }
    }

    /// Of the turns that were just taken, each lane's count from its `first` up to its `end`.
    #[inline(always)]
    pub fn keep<S: Simd>(&mut self, first: Ints<S>, end: Ints<S>) {
        let (Turns { pixels, parties, .. }, taken) = (&mut *self.memory, std::mem::take(&mut self.taken));
        let (turns, end) = (self.kept..self.kept + taken, end.min(taken as i32).max(0));
        let ranges = [first.max(0).min(end) + self.kept as i32, end + self.kept as i32];
        // SAFETY: `take` aimed these turns at the target, and the ranges lie within them.
        unsafe {
            if self.is_shaded {
                let test = self.pass.operations.output.hiding_test();
                if taken == 0 || test.is_some_and(|test| pixels.are_hidden(&self.target, test, turns.clone(), ranges)) {
                    return;
                }
                parties.admit(ranges);
            }
            self.fragments = pixels.line_up(self.fragments, ranges, taken);
        }
        self.kept = turns.end;
    }

    #[inline(never)]
    pub fn flush(&mut self) {
        let Turns { pixels, parties, shading } = &mut *self.memory;
        if self.is_shaded && self.kept > 0 {
            let colors = pixels.colors.as_chunks_mut().0;
            for (first, colors) in (0..self.kept).step_by(CAPACITY).zip(colors) {
                let turns = first..self.kept.min(first + CAPACITY);
                shading.get_or_insert_default().shade(&self.pass, parties, turns, colors);
            }
        }
        // SAFETY: `keep` lined up so many, which `take` aimed at the target.
        unsafe { pixels.store(&self.target, self.fragments) };
        parties.clear();
        (self.kept, self.fragments, self.taken) = (0, 0, 0);
    }
}

/// The places of eight pixels.
#[inline(always)]
pub fn places_of<S: Simd>([x, y]: [Ints<S>; 2]) -> Words<S> {
    (x + y * Place::new(0, 1).0 as i32).bitcast()
}
