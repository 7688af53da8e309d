//! Gives a fragment shader its inputs, for the blocks of the queue (OpenGL 3.3 §3.9.2).

use super::points::Source;
use super::results::Results;
use super::shader::FragmentShader;
use crate::fragment::blocks::{Blocks, Carried, Style};
use crate::fragment::interpolation::{Planes, interpolate, within_corners};
use crate::fragment::slots::{Slots, Weights};
use crate::fragment::store::VertexStore;
use crate::fragment::varyings::{INVERSE_W, Varyings};
use crate::fragment::{Place, SAMPLE_OFFSETS, covered_lanes};
use crate::image::Surface;
use crate::shader::{Batch, Register};
use crate::simd::*;
use glsl::ir::{Input, Interpolation, Output, Slot};
use std::ops::Range;

/// With and without perspective, at the centre and at the centroid.
#[repr(align(64))]
pub struct AllWeights(pub [Weights; 4]);

pub struct QueuedFragments<'a> {
    pub level: Level,
    pub shader: &'a FragmentShader,
    pub varyings: &'a Varyings,
    pub store: &'a VertexStore,
    pub style: Style,
    pub float_colors: Option<&'a Surface>,
    pub blocks: &'a Blocks,
    pub weights: &'a mut AllWeights,
    /// Each kind is found when it is first needed.
    pub has_weights: [bool; 4],
    /// What the shader made of each point, and which point each block belongs to.
    pub handed: (&'a Results, &'a Slots<u8>),
    pub results: &'a mut Results,
}

/// Sets each block's words from its place and its primitive.
#[inline(always)]
fn each_block<S: Simd>(
    blocks: &Blocks,
    (first, words): (usize, &mut [Lanes<u32>]),
    value: impl Fn(usize, Place, &Planes) -> Floats<S>,
) {
    for (words, index) in words.iter_mut().zip(first..blocks.indices().end) {
        let planes = blocks.planes.get(blocks.primitives[index]);
        *words = *value(index, Place(blocks.places[index]), &planes).bitcast::<Words<S>>();
    }
}

macro_rules! each_block {
    ($fragments:ident, $target:ident, $simd:ident, |$index:pat_param, $at:pat_param, $planes:pat_param| $value:expr) => {
        dispatch!($fragments.level, $simd => {
            each_block($fragments.blocks, $target, #[inline(always)] |$index, $at, $planes| $value)
        })
    };
}

impl Batch for QueuedFragments<'_> {
    fn input(&mut self, input: Input, groups: Range<usize>, words: &mut [Lanes<u32>]) {
        let target = (groups.start, words);
        match input {
            Input::Handed(number) => {
                let (of_points, points) = (self.handed.0.handed(number), self.handed.1);
                each_block!(self, target, simd, |index, _, _| floats(
                    simd,
                    f32::from_bits(of_points[usize::from(points[index])])
                ));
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
            Input::PointCoord(0) if self.style.points => {
                each_block!(self, target, simd, |_, at, planes| planes.sprite_coordinates(simd, at)[0])
            }
            Input::PointCoord(_) if self.style.points => {
                each_block!(self, target, simd, |_, at, planes| planes.sprite_coordinates(simd, at)[1])
            }
            Input::Interpolated { slot: Slot::FrontColor(channel), .. } if self.style.carried == Carried::Color => {
                let (carried, shift) = (&self.blocks.carried, 8 * u32::from(channel));
                each_block!(self, target, simd, |index, _, _| to_floats(
                    self::words(simd, carried[index]) >> shift & 0xFF
                ) / 255.0);
            }
            Input::Interpolated { slot: Slot::FrontColor(channel), .. } if let Some(pixels) = self.float_colors => {
                let (first, words) = target;
                for (words, places) in words.iter_mut().zip(&self.blocks.carried[first..]) {
                    *words = places.map(|place| pixels.word_at(channel.into(), place as usize));
                }
            }
            _ => match self.shader.source_of(input, self.varyings) {
                Some(source) => self.read_rows(input, source, target),
                None => each_block!(self, target, simd, |_, _, planes| {
                    floats(simd, f32::from_bits(self.shader.shared_word(input, planes.provoking())))
                }),
            },
        }
    }

    fn live(&mut self, groups: Range<usize>, lanes: &mut [Lanes<u32>]) {
        let (target, masks) = ((groups.start, lanes), &self.blocks.masks);
        each_block!(self, target, simd, |index, _, _| mask_of(simd, covered_lanes(masks[index])).to_vector().bitcast());
    }

    fn output(&mut self, output: Output, groups: Range<usize>, words: Register) {
        self.results.keep(output, groups, words);
    }
}

impl QueuedFragments<'_> {
    fn read_rows(&mut self, input: Input, source: Source, target: (usize, &mut [Lanes<u32>])) {
        let (row, back_offset) = (self.store.view::<1>(source.row), source.back_offset);
        let shift = |planes: &Planes| back_offset * usize::from(planes.provoking().is_back());
        let (Input::Interpolated { interpolation, centroid, .. }, false) = (input, source.is_flat) else {
            return each_block!(self, target, simd, |_, _, planes| {
                floats(simd, row.get(planes.provoking().vertex().shifted(shift(planes)))[0])
            });
        };
        let (is_linear, centroid) = (interpolation == Interpolation::NoPerspective, centroid && self.style.per_sample);
        let kind = usize::from(is_linear) + 2 * usize::from(centroid);
        if !std::mem::replace(&mut self.has_weights[kind], true) {
            dispatch!(self.level, simd => self.find_weights(simd, kind, is_linear, centroid));
        }
        let weights = &self.weights.0[kind];
        each_block!(self, target, simd, |index, _, planes| {
            let mut corners = planes.corners;
            if back_offset > 0 {
                corners = corners.map(|corner| corner.shifted(shift(planes)));
            }
            interpolate(row, corners, [floats(simd, weights[index][0]), floats(simd, weights[index][1])])[0]
        });
    }

    #[inline(always)]
    fn find_weights<S: Simd>(&mut self, simd: S, kind: usize, is_linear: bool, centroid: bool) {
        let (blocks, store) = (self.blocks, self.store);
        for index in blocks.indices() {
            let planes = blocks.planes.get(blocks.primitives[index]);
            let mut offsets = planes.offsets(simd, Place(blocks.places[index]));
            if centroid {
                offsets = towards_centroid(offsets, blocks.masks[index]);
            }
            let mut weights = if is_linear {
                let [_, first, second] = planes.corners;
                planes.linear_weights(offsets, [store.position(first)[INVERSE_W], store.position(second)[INVERSE_W]])
            } else {
                planes.weights(offsets)
            };
            if self.style.thin {
                weights = within_corners(weights);
            }
            self.weights.0[kind][index] = [*weights[0], *weights[1]];
        }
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
