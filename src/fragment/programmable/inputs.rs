//! Gives a fragment shader its inputs, for the blocks of the queue (OpenGL 3.3 §3.9.2).

use super::points::Source;
use super::results::Results;
use super::shader::FragmentShader;
use crate::fragment::blocks::{Blocks, Carried};
use crate::fragment::interpolation::{Planes, interpolate, within_corners};
use crate::fragment::pass::Pass;
use crate::fragment::slots::{CAPACITY, Weights};
use crate::fragment::varyings::{INVERSE_W, VertexId};
use crate::fragment::{Place, SAMPLE_OFFSETS, covered_lanes};
use crate::shader::{Batch, Register};
use crate::simd::*;
use glsl::ir::{Input, Interpolation, Output, Slot};
use std::ops::Range;

/// With and without perspective, at the centre and at the centroid.
#[repr(align(64))]
pub struct AllWeights(pub [Weights; 4]);

pub struct QueuedFragments<'a> {
    pub pass: &'a Pass<'a>,
    pub shader: &'a FragmentShader,
    pub blocks: &'a Blocks,
    /// The blocks that are shaded. The first is group 0.
    pub range: Range<usize>,
    pub weights: &'a mut AllWeights,
    /// Each kind is found when it is first needed.
    pub has_weights: [bool; 4],
    pub results: &'a mut Results,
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

impl Batch for QueuedFragments<'_> {
    fn input(&mut self, input: Input, groups: Range<usize>, words: &mut [Lanes<u32>]) {
        let (target, style) = ((self.range.start + groups.start, words), self.pass.style);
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
                Some(source) => self.read_rows(input, source, target),
                None => each_block!(self, target, simd, |_, _, planes| {
                    floats(simd, f32::from_bits(self.shader.shared_word(input, planes.provoking())))
                }),
            },
        }
    }

    fn live(&mut self, groups: Range<usize>, lanes: &mut [Lanes<u32>]) {
        let (target, masks) = ((self.range.start + groups.start, lanes), &self.blocks.masks);
        each_block!(self, target, simd, |index, _, _| {
            only_where(mask_of(simd, covered_lanes(masks[index])), words(simd, u32::MAX)).bitcast()
        });
    }

    fn output(&mut self, _: Output, groups: Range<usize>, words: Register) {
        self.results.keep(groups, words);
    }
}

impl QueuedFragments<'_> {
    fn read_rows(&mut self, input: Input, source: Source, target: Target) {
        let (level, row, back_offset) = (self.pass.level, self.pass.store.view::<1>(source.row), source.back_offset);
        let shift = move |planes: &Planes| back_offset * usize::from(planes.provoking().is_back());
        let (Input::Interpolated { interpolation, centroid, .. }, false) = (input, source.is_flat) else {
            return each_block!(self, target, simd, |_, _, planes| {
                floats(simd, row.get(planes.provoking().vertex().shifted(shift(planes)))[0])
            });
        };
        let is_linear = interpolation == Interpolation::NoPerspective;
        let centroid = centroid && self.pass.style.per_sample;
        let kind = usize::from(is_linear) + 2 * usize::from(centroid);
        if !std::mem::replace(&mut self.has_weights[kind], true) {
            dispatch!(level, simd => self.find_weights(simd, kind, is_linear, centroid));
        }
        let (blocks, weights, (first, words)) = (self.blocks, &self.weights.0[kind], target);
        dispatch!(level, simd => {
            // A copy can stay in registers while words are written.
            let rows = row;
            blocks.each(first..first + words.len(), #[inline(always)] |index, _, planes| {
                let [a, b, c] = planes.corners;
                let corners = if back_offset > 0 {
                    [a.shifted(shift(planes)), b.shifted(shift(planes)), c.shifted(shift(planes))]
                } else {
                    [a, b, c]
                };
                let [value] = interpolate(rows, corners, [floats(simd, weights[index][0]), floats(simd, weights[index][1])]);
                words[index - first] = *value.bitcast::<Words<_>>();
            })
        });
    }

    #[inline(always)]
    fn find_weights<S: Simd>(&mut self, simd: S, kind: usize, is_linear: bool, centroid: bool) {
        let (blocks, store, is_thin) = (self.blocks, self.pass.store, self.pass.style.thin);
        let found = &mut self.weights.0[kind];
        blocks.each(
            self.range.clone(),
            #[inline(always)]
            |index, at, planes| {
                let mut offsets = planes.offsets(simd, at);
                if centroid {
                    offsets = towards_centroid(offsets, blocks.masks[index]);
                }
                let mut weights = if is_linear {
                    let [_, first, second] = planes.corners;
                    planes
                        .linear_weights(offsets, [store.position(first)[INVERSE_W], store.position(second)[INVERSE_W]])
                } else {
                    planes.weights(offsets)
                };
                if is_thin {
                    weights = within_corners(weights);
                }
                found[index] = [*weights[0], *weights[1]];
            },
        );
    }
}

/// Moves each pixel that is partly covered to one of its covered samples.
#[inline(always)]
fn towards_centroid<S: Simd>(centers: [Floats<S>; 2], mask: u32) -> [Floats<S>; 2] {
    let (whole, mut offsets) = (mask & mask >> 8 & mask >> 16 & mask >> 24, centers);
    for (sample, [right, up]) in SAMPLE_OFFSETS.into_iter().enumerate() {
        let moves = mask_of(centers[0].simd, mask >> (8 * sample) & !whole & 0xFF);
        offsets = [moves.select(centers[0] + right, offsets[0]), moves.select(centers[1] + up, offsets[1])];
    }
    offsets
}
