//! Each fragment's texture coordinates, and each block's level of detail (OpenGL 1.5 §3.8.8).

use super::sampler::Sampler;
use crate::fragment::interpolation::interpolate;
use crate::fragment::queue::{Batch, CAPACITY};
use crate::fragment::shading::Slots;
use crate::simd::math::{log2, scale3};
use crate::simd::*;
use crate::state::sampling::TextureTarget;

/// λ is kept with this many fractional bits.
pub const LOD_BITS: u32 = 8;

/// Indexed by the block's present place in the queue, not by its slot.
#[repr(C, align(64))]
pub struct Coordinates {
    /// s, t and r, after the division by q.
    pub values: Slots<[Lanes<f32>; 3]>,
    pub lod: Slots<i32>,
    /// For s, t and r: the change to the right, and upwards.
    steps: [[Slots<f32>; 2]; 3],
}

impl Coordinates {
    pub fn find(&mut self, batch: &Batch, sampler: &Sampler, weights: &Slots<[Lanes<f32>; 2]>) {
        if sampler.needs_r {
            dispatch!(batch.level, simd => self.interpolate::<_, 3>(simd, batch, sampler, weights));
        } else {
            dispatch!(batch.level, simd => self.interpolate::<_, 2>(simd, batch, sampler, weights));
        }
        if sampler.needs_lod {
            dispatch!(batch.level, simd => self.find_lod(simd, batch.blocks.len(), sampler));
        }
    }

    #[inline(always)]
    fn interpolate<S: Simd, const N: usize>(
        &mut self,
        simd: S,
        batch: &Batch,
        sampler: &Sampler,
        weights: &Slots<[Lanes<f32>; 2]>,
    ) {
        let (store, row) = (batch.store, sampler.row);
        let replaced = batch.sprites && sampler.coord_replace;
        let cube = N == 3 && sampler.texture.target == TextureTarget::CubeMap;
        let mut projective = [false; CAPACITY];
        for (flag, planes) in projective.iter_mut().zip(&batch.primitives[..batch.primitive_count]) {
            *flag = planes.corners.iter().any(|&corner| store.get(corner, row + 3) != [1.0]);
        }
        for (index, block) in batch.blocks.iter().enumerate().take(CAPACITY) {
            let corners = &batch.primitives[block.primitive()].corners;
            let weights = [floats(simd, weights[block.slot()][0]), floats(simd, weights[block.slot()][1])];
            let mut values = [weights[0], weights[1], floats(simd, 0.0)];
            if !replaced {
                values[..N].copy_from_slice(&interpolate::<S, N>(store, corners, row, weights));
                if projective[block.primitive()] && !cube {
                    values = scale3(values, 1.0 / interpolate::<S, 1>(store, corners, row + 3, weights)[0]);
                }
            }
            for axis in 0..N {
                self.values[index][axis] = *values[axis];
            }
            if sampler.needs_lod {
                // The block's left 2 x 2 pixels, unless only the right ones are near the primitive.
                let lane = if block.mask & 0x3333_3333 == 0 { 2 } else { 0 };
                if cube {
                    self.find_cube_steps(
                        index,
                        lane,
                        (block.mask | block.mask >> 8 | block.mask >> 16 | block.mask >> 24) as u8,
                    );
                    continue;
                }
                for axis in 0..N {
                    let lanes = &self.values[index][axis];
                    self.steps[axis][0][index] = lanes[lane + 1] - lanes[lane];
                    self.steps[axis][1][index] = lanes[lane + 4] - lanes[lane];
                }
            }
        }
    }

    /// Measures on the face of one covered pixel, even where its neighbours hang over that face's edge.
    fn find_cube_steps(&mut self, index: usize, lane: usize, covered: u8) {
        let values = &self.values[index];
        let inside = (covered & 0x33 << lane).trailing_zeros() as usize % LANES;
        let size = |axis: usize| values[axis][inside].abs();
        let major = &values[if size(0) >= size(1).max(size(2)) { 0 } else { 1 + usize::from(size(2) > size(1)) }];
        for (steps, lanes) in self.steps.iter_mut().zip(values) {
            let on_face = |lane: usize| lanes[lane] / major[lane];
            steps[0][index] = on_face(lane + 1) - on_face(lane);
            steps[1][index] = on_face(lane + 4) - on_face(lane);
        }
    }

    /// Eight blocks at a time.
    #[inline(always)]
    fn find_lod<S: Simd>(&mut self, simd: S, count: usize, sampler: &Sampler) {
        for first in (0..count).step_by(LANES) {
            let mut longest = floats(simd, 0.0);
            for direction in 0..2 {
                let mut square = floats(simd, 0.0);
                for (steps, &scale) in self.steps.iter().zip(&sampler.texels_per_unit).take(sampler.dimensions) {
                    let step = Floats::from_slice(simd, &steps[direction][first..first + LANES]) * scale;
                    square += step * step;
                }
                longest = square.at_least(longest);
            }
            let [low, high] = sampler.lod_range;
            let lod = (log2(longest) * 0.5 + sampler.lod_bias).within(low, high) * (1 << LOD_BITS) as f32;
            lod.round_ties_even().truncated().store_slice(&mut self.lod[first..first + LANES]);
        }
    }
}
