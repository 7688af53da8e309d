//! The blocks of fragments that wait in the queue.

use super::Place;
use super::interpolation::{PlaneTable, Planes};
use super::slots::{CAPACITY, Slots};
use crate::simd::Lanes;
use std::ops::Range;

#[repr(C, align(64))]
pub(super) struct Blocks {
    /// What `Carried` names.
    pub carried: Slots<Lanes<u32>>,
    pub places: Slots<u32>,
    /// A byte of lanes for each sample.
    pub masks: Slots<u32>,
    /// The masks before any test, for what must not depend on which fragments are hidden. Sifting sets them.
    pub coverage: Slots<u32>,
    pub primitives: Slots<u32>,
    pub planes: PlaneTable,
    pub length: usize,
    /// The blocks before this one have been through all that comes before their colours.
    pub sifted: usize,
}

impl Blocks {
    #[inline(always)]
    pub fn indices(&self) -> Range<usize> {
        0..self.length.min(CAPACITY)
    }

    #[inline(always)]
    pub fn fresh(&self) -> Range<usize> {
        self.sifted..self.indices().end
    }

    /// Visits these blocks with their places and primitives.
    #[inline(always)]
    pub fn each(&self, range: Range<usize>, visit: impl FnMut(usize, Place, &Planes)) {
        self.each_with(
            range,
            #[inline(always)]
            |planes| *planes,
            visit,
        );
    }

    /// `each` with what `prepare` makes of a primitive. Where primitives are large, each gets a loop that does so once.
    #[inline(always)]
    pub fn each_with<T>(
        &self,
        range: Range<usize>,
        prepare: impl Fn(&Planes) -> T,
        mut visit: impl FnMut(usize, Place, &T),
    ) {
        /// The end of a shorter loop is mispredicted too often.
        const SHORTEST_RUN: usize = 12;
        let (mut start, end) = (range.start, range.end.min(CAPACITY));
        while start + SHORTEST_RUN <= end && self.primitives[start] == self.primitives[start + SHORTEST_RUN - 1] {
            let (primitive, rest) = (self.primitives[start], &self.primitives[start..end]);
            let length = match rest[rest.len() - 1] == primitive {
                true => rest.len(),
                false => rest.partition_point(|&other| other == primitive),
            };
            let prepared = prepare(&self.planes.get(primitive));
            for index in start..(start + length).min(CAPACITY) {
                visit(index, Place(self.places[index]), &prepared);
            }
            start += length;
        }
        for index in start..end {
            visit(index, Place(self.places[index]), &prepare(&self.planes.get(self.primitives[index])));
        }
    }

    #[inline(always)]
    pub fn is_back_facing(&self, index: usize) -> bool {
        self.planes.get(self.primitives[index]).provoking().is_back()
    }

    pub fn truncate(&mut self, length: usize) {
        self.length = self.length.min(length);
    }
}

/// What the rasterizer gives for each fragment, beside its place.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub enum Carried {
    #[default]
    Nothing,
    /// The bits of an `f32` that multiplies alpha.
    Coverage,
    /// An RGBA word.
    Color,
    /// Which pixel of `Pass::float_colors` has its colour, counted by rows. Only a fragment shader reads it.
    ColorPlace,
    Depth,
}

/// What holds for all the queue's primitives. Flush before changing it.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub struct Style {
    pub carried: Carried,
    /// Masks have a byte for each sample, not one for all.
    pub per_sample: bool,
    /// Each primitive is one vertex, and its weights are its own coordinates.
    pub points: bool,
    /// The two weights are a sprite's s and t.
    pub sprites: bool,
    /// The primitives may be much thinner than their fragments, whose data must not run on beyond the corners.
    pub thin: bool,
}
