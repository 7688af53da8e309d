//! The weights of the corners, for each way in which a shader's inputs may be interpolated (GLSL 3.30 §4.3.9).

use super::packing::{Column, Packing};
use crate::fragment::SAMPLE_OFFSETS;
use crate::fragment::blocks::Blocks;
use crate::fragment::interpolation::within_corners;
use crate::fragment::pass::Pass;
use crate::fragment::slots::CAPACITY;
use crate::fragment::varyings::INVERSE_W;
use crate::simd::*;
use std::ops::Range;

#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Weighting {
    pub is_linear: bool,
    pub centroid: bool,
}

/// A thread's working memory. Zero is valid.
#[repr(C, align(64))]
pub struct AllWeights {
    /// The bits of those of corners 1 and 2.
    columns: [[Column; 2]; 4],
    is_found: [bool; 4],
}

impl AllWeights {
    pub fn forget(&mut self) {
        self.is_found = [false; 4];
    }

    /// Of these blocks, from the first of them. Each kind is found when it is first needed.
    #[inline(always)]
    pub fn get(
        &mut self,
        weighting: Weighting,
        pass: &Pass,
        (blocks, range): (&Blocks, Range<usize>),
        packing: Option<&Packing>,
    ) -> &[Column; 2] {
        let kind = usize::from(weighting.is_linear) + 2 * usize::from(weighting.centroid);
        if !std::mem::replace(&mut self.is_found[kind], true) {
            find(weighting, pass, (blocks, range), packing, &mut self.columns[kind]);
        }
        &self.columns[kind]
    }
}

fn find(
    weighting: Weighting,
    pass: &Pass,
    (blocks, range): (&Blocks, Range<usize>),
    packing: Option<&Packing>,
    columns: &mut [Column; 2],
) {
    const USUAL: Weighting = Weighting { is_linear: false, centroid: false };
    match (weighting, pass.style.thin) {
        (USUAL, false) => dispatch!(pass.level, simd => weigh(simd, (USUAL, false), pass, (blocks, range), columns)),
        manner => dispatch!(pass.level, simd => weigh(simd, manner, pass, (blocks, range), columns)),
    }
    if let Some(packing) = packing {
        columns.iter_mut().for_each(|column| packing.pack_all(pass.level, column));
    }
}

#[inline(always)]
fn weigh<S: Simd>(
    simd: S,
    (weighting, is_thin): (Weighting, bool),
    pass: &Pass,
    (blocks, range): (&Blocks, Range<usize>),
    columns: &mut [Column; 2],
) {
    let (first, store) = (range.start, pass.store);
    blocks.each(
        range,
        #[inline(always)]
        |index, at, planes| {
            let mut offsets = planes.offsets(simd, at);
            if weighting.centroid {
                offsets = towards_centroid(offsets, blocks.coverage[index]);
            }
            let mut weights = if weighting.is_linear {
                let [_, first, second] = planes.corners;
                planes.linear_weights(offsets, [store.position(first)[INVERSE_W], store.position(second)[INVERSE_W]])
            } else {
                planes.weights(offsets)
            };
            if is_thin {
                weights = within_corners(weights);
            }
            for (column, weights) in columns.iter_mut().zip(weights) {
                column[(index - first) % CAPACITY] = *weights.bitcast::<Words<S>>();
            }
        },
    );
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
