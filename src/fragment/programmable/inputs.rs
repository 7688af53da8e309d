//! Gives a fragment shader its inputs, for the blocks of the queue (OpenGL 3.3 §3.9.2).

use super::packing::{Column, Packing};
use super::points::Source;
use super::ramps::{PackedPrimitives, Rows};
use super::results::Results;
use super::shader::FragmentShader;
use super::weights::{AllWeights, Weighting};
use crate::fragment::blocks::{Blocks, Carried};
use crate::fragment::pass::Pass;
use crate::fragment::slots::CAPACITY;
use crate::fragment::varyings::VertexId;
use crate::fragment::{Place, covered_lanes};
use crate::shader::{Batch, MOST_RESULTS, Register};
use crate::simd::*;
use glsl::ir::{Input, Interpolation, Output, Slot};
use std::ops::Range;

/// A thread's working memory. Zero is valid.
#[repr(C, align(64))]
pub struct InputMemory {
    weights: AllWeights,
    primitives: PackedPrimitives,
    /// An input of some blocks, which is then packed where it lies.
    unpacked: Column,
}

impl InputMemory {
    /// Call before each run.
    pub fn forget(&mut self) {
        self.weights.forget();
        self.primitives.forget();
    }
}

pub struct QueuedFragments<'a> {
    pub shaded: ShadedBlocks<'a>,
    /// Without it, each group is a block. With it, the results are packed too.
    pub packing: Option<&'a Packing>,
    pub memory: &'a mut InputMemory,
    pub results: &'a mut Results,
}

pub struct ShadedBlocks<'a> {
    pub pass: &'a Pass<'a>,
    pub shader: &'a FragmentShader,
    pub blocks: &'a Blocks,
    pub range: Range<usize>,
}

/// The first block, and the words of it and of those that follow.
type Target<'a> = (usize, &'a mut [Lanes<u32>]);

/// Sets each block's words from its place and its primitive.
macro_rules! each_block {
    ($fragments:ident, $target:ident, $simd:ident, |$index:pat_param, $at:pat_param, $planes:pat_param| $value:expr) => {{
        let (blocks, (first, words)) = ($fragments.blocks, $target);
        dispatch!($fragments.pass.level, $simd => for (words, index) in words.iter_mut().zip(first..CAPACITY) {
            let ($index, $at, $planes) = (index, Place(blocks.places[index]), &blocks.planes.get(blocks.primitives[index]));
            let value: Floats<_> = $value;
            *words = *value.bitcast::<Words<_>>();
        })
    }};
}

/// Where an interpolated input lies, and which weights it takes.
#[derive(Clone, Copy, PartialEq, Eq)]
struct Varying {
    row: usize,
    back_offset: usize,
    weighting: Weighting,
}

impl Batch for QueuedFragments<'_> {
    fn input(&mut self, input: Input, groups: Range<usize>, words: &mut [Lanes<u32>]) {
        self.inputs(&[input], groups, &mut [words]);
    }

    /// The components of a vector lie in rows that follow one another, and share one pass over the blocks.
    fn inputs(&mut self, mut inputs: &[Input], groups: Range<usize>, mut targets: &mut [&mut [Lanes<u32>]]) {
        while let [input, rest @ ..] = inputs {
            let mut count = 1;
            if let Some(varying) = self.shaded.varying(*input) {
                let follows = |&(&next, row): &(_, _)| self.shaded.varying(next) == Some(Varying { row, ..varying });
                count += rest.iter().zip(varying.row + 1..).take_while(follows).count();
                match count {
                    1 => self.interpolate::<1>(varying, groups.clone(), targets),
                    2 => self.interpolate::<2>(varying, groups.clone(), targets),
                    3 => self.interpolate::<3>(varying, groups.clone(), targets),
                    _ => self.interpolate::<MOST_RESULTS>(varying, groups.clone(), targets),
                }
            } else {
                self.read(*input, groups.clone(), targets[0]);
            }
            (inputs, targets) = (&inputs[count..], &mut targets[count..]);
        }
    }

    fn live(&mut self, groups: Range<usize>, lanes: &mut [Lanes<u32>]) {
        if self.packing.is_some() {
            return lanes.fill([u32::MAX; LANES]);
        }
        let (shaded, target) = (&self.shaded, (self.shaded.range.start + groups.start, lanes));
        each_block!(shaded, target, simd, |index, _, _| {
            only_where(mask_of(simd, covered_lanes(shaded.blocks.masks[index])), words(simd, u32::MAX)).bitcast()
        });
    }

    fn output(&mut self, _: Output, groups: Range<usize>, words: Register) {
        self.results.keep(groups, words);
    }
}

impl QueuedFragments<'_> {
    /// `N` rows from the varying's on.
    fn interpolate<const N: usize>(
        &mut self,
        varying: Varying,
        groups: Range<usize>,
        targets: &mut [&mut [Lanes<u32>]],
    ) {
        let (&ShadedBlocks { pass, blocks, ref range, .. }, memory) = (&self.shaded, &mut *self.memory);
        let Some(targets) = targets.first_chunk_mut::<N>() else { return };
        let weights = memory.weights.get(varying.weighting, pass, (blocks, range.clone()), self.packing);
        let rows =
            Rows { values: pass.store.view(varying.row), back_offset: varying.back_offset, weights, groups, targets };
        if let Some(packing) = self.packing {
            memory.primitives.number(pass.level, &blocks.primitives[range.clone()], packing);
            dispatch!(pass.level, simd => memory.primitives.interpolate(simd, blocks, rows));
        } else {
            dispatch!(pass.level, simd => rows.interpolate_blocks(simd, blocks, range.start));
        }
    }

    fn read(&mut self, input: Input, groups: Range<usize>, words: &mut [Lanes<u32>]) {
        let (first, unpacked) = (self.shaded.range.start, &mut self.memory.unpacked);
        let Some(packing) = self.packing else { return self.shaded.read(input, (first + groups.start, words)) };
        if let Input::Handed(number) = input {
            let (&ShadedBlocks { pass, blocks, ref range, .. }, points) = (&self.shaded, &mut self.memory.primitives);
            points.number(pass.level, &blocks.primitives[range.clone()], packing);
            let row = pass.store.view_words(number as usize);
            return dispatch!(pass.level, simd => points.spread(simd, blocks, (row, groups), words));
        }
        let blocks = packing.blocks_of(&groups);
        self.shaded.read(input, (first + blocks.start, &mut unpacked[blocks.clone()]));
        packing.pack(self.shaded.pass.level, blocks, unpacked);
        words.copy_from_slice(&unpacked[groups]);
    }
}

impl ShadedBlocks<'_> {
    /// Any input that is no `Varying`.
    fn read(&self, input: Input, target: Target) {
        let style = self.pass.style;
        match input {
            Input::Handed(number) => {
                let handed = self.pass.store.view_words(number as usize);
                let (blocks, (first, words)) = (self.blocks, target);
                dispatch!(self.pass.level, simd => {
                    let (handed, points) = (handed, &blocks.planes.corners[0]);
                    for (words, &point) in words.iter_mut().zip(&blocks.primitives[first..]) {
                        *words = *floats(simd, handed.get(VertexId(points[point as usize % CAPACITY]))[0]).bitcast::<Words<_>>();
                    }
                });
            }
            Input::FragCoord(axis @ (0 | 1)) => {
                let shift = 16 * u32::from(axis);
                each_block!(self, target, simd, |_, at, _| to_floats(at.lanes(simd) >> shift & 0xFFFF) + 0.5);
            }
            Input::FragCoord(2) => each_block!(self, target, simd, |_, at, planes| {
                planes.z_at(planes.offsets(simd, at)).within(planes.z_range[0], planes.z_range[1])
            }),
            Input::FragCoord(_) => {
                each_block!(self, target, simd, |_, at, planes| planes.inverse_w_at(planes.offsets(simd, at)))
            }
            Input::PointCoord(0) if style.points => {
                each_block!(self, target, simd, |_, at, planes| planes.sprite_coordinates(simd, at)[0])
            }
            Input::PointCoord(_) if style.points => {
                each_block!(self, target, simd, |_, at, planes| planes.sprite_coordinates(simd, at)[1])
            }
            Input::Interpolated { slot: Slot::FrontColor(channel), .. } if style.carried == Carried::Color => {
                let (carried, shift) = (&self.blocks.carried, 8 * u32::from(channel));
                each_block!(self, target, simd, |index, _, _| {
                    to_floats(self::words(simd, carried[index]) >> shift & 0xFF) / 255.0
                });
            }
            Input::Interpolated { slot: Slot::FrontColor(channel), .. }
                if let Some(pixels) = self.pass.float_colors =>
            {
                let (first, words) = target;
                for (words, places) in words.iter_mut().zip(&self.blocks.carried[first..]) {
                    *words = places.map(|place| pixels.word_at(channel.into(), place as usize));
                }
            }
            _ => match self.shader.source_of(input, &self.pass.operations.varyings) {
                Some(source) => self.read_flat_row(source, target),
                None => each_block!(self, target, simd, |_, _, planes| {
                    floats(simd, f32::from_bits(self.shader.shared_word(input, planes.provoking())))
                }),
            },
        }
    }

    fn read_flat_row(&self, Source { row, back_offset, .. }: Source, target: Target) {
        let row = self.pass.store.view::<1>(row);
        each_block!(self, target, simd, |_, _, planes| {
            let shift = back_offset * usize::from(planes.provoking().is_back());
            floats(simd, row.get(planes.provoking().vertex().shifted(shift))[0])
        });
    }

    /// `None` where the input is not interpolated from the corners.
    #[inline(always)]
    fn varying(&self, input: Input) -> Option<Varying> {
        let Input::Interpolated { slot, interpolation, centroid } = input else { return None };
        let has_own_colors = self.pass.style.carried == Carried::Color || self.pass.float_colors.is_some();
        let source = self.shader.source_of(input, &self.pass.operations.varyings)?;
        (!(source.is_flat || has_own_colors && matches!(slot, Slot::FrontColor(_)))).then_some(Varying {
            row: source.row,
            back_offset: source.back_offset,
            weighting: Weighting {
                is_linear: interpolation == Interpolation::NoPerspective,
                centroid: centroid && self.pass.style.per_sample,
            },
        })
    }
}
