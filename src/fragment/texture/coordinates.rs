//! Each fragment's texture coordinates, and each block's level of detail (OpenGL 1.5 §3.8.6, §3.8.8).

use super::sampler::Sampler;
use crate::fragment::interpolation::interpolate;
use crate::fragment::queue::{Blocks, Run, Slots};
use crate::fragment::shading::Weights;
use crate::simd::math::log2;
use crate::simd::*;

/// λ is kept with this many fractional bits.
pub const LOD_BITS: u32 = 8;

#[repr(C, align(64))]
pub struct Coordinates {
    /// s, t and r, after the division by q. For a cube map they are s and t on a face.
    pub values: [Slots<Lanes<f32>>; 3],
    pub faces: Slots<Lanes<i32>>,
    pub lod: Slots<i32>,
    /// For s, t and r: the change to the right, and upwards.
    steps: [[Slots<f32>; 2]; 3],
}

/// The lanes in which any sample is covered.
#[inline(always)]
pub fn covered_lanes(mask: u32) -> u32 {
    let halves = mask | mask >> 16;
    (halves | halves >> 8) & 0xFF
}

/// The first lane of the block's left 2 x 2 pixels, unless only the right ones are near the primitive.
#[inline(always)]
fn quad_of(mask: u32) -> usize {
    2 * usize::from(mask & 0x3333_3333 == 0)
}

impl Coordinates {
    pub fn find(&mut self, run: &Run, blocks: &Blocks, sampler: &Sampler, weights: &Weights) {
        if run.style.sprites && sampler.coord_replace {
            dispatch!(run.level, _ => for index in blocks.indices() {
                [self.values[0][index], self.values[1][index]] = weights[index];
            });
            if sampler.needs_r {
                self.values[2].fill([0.0; LANES]);
            }
        } else if sampler.needs_r {
            dispatch!(run.level, simd => self.interpolate::<_, 3>(simd, run, blocks, sampler, weights));
        } else {
            dispatch!(run.level, simd => self.interpolate::<_, 2>(simd, run, blocks, sampler, weights));
        }
        if sampler.needs_lod {
            dispatch!(run.level, simd => self.find_lod(simd, blocks, sampler));
        }
        if sampler.is_cube() {
            dispatch!(run.level, simd => for index in blocks.indices() { self.project_on_cube(simd, index) });
        }
    }

    #[inline(always)]
    fn interpolate<S: Simd, const N: usize>(
        &mut self,
        simd: S,
        run: &Run,
        blocks: &Blocks,
        sampler: &Sampler,
        weights: &Weights,
    ) {
        let (rows, q_row) = (run.store.view::<N>(sampler.row), run.store.view::<1>(sampler.row + 3));
        let projective = run.store.projective && !sampler.is_cube();
        for index in blocks.indices() {
            let corners = blocks.planes.get(blocks.primitives[index]).corners;
            let weights = [floats(simd, weights[index][0]), floats(simd, weights[index][1])];
            let mut values = interpolate(rows, corners, weights);
            if projective {
                let scale = 1.0 / interpolate(q_row, corners, weights)[0];
                for value in &mut values {
                    *value *= scale;
                }
            }
            for (axis, value) in values.iter().enumerate() {
 self.values[axis][index] = **value;
 }
        }
    }

    #[inline(always)]
    fn find_lod<S: Simd>(&mut self, simd: S, blocks: &Blocks, sampler: &Sampler) {
        if sampler.is_cube() {
            blocks.indices().for_each(|index| self.find_cube_steps(index, blocks.masks[index]));
        } else {
            for axis in 0..sampler.dimensions.min(3) {
                for index in blocks.indices() {
                    let (lanes, lane) = (&self.values[axis][index], quad_of(blocks.masks[index]));
                    self.steps[axis][0][index] = lanes[lane + 1] - lanes[lane];
                    self.steps[axis][1][index] = lanes[lane + 4] - lanes[lane];
                }
            }
        }
        for group in 0..blocks.indices().end.div_ceil(LANES) {
            let mut squares = [floats(simd, 0.0); 2];
            for axis in 0..sampler.dimensions.min(3) {
                for (square, steps) in squares.iter_mut().zip(&self.steps[axis]) {
                    let step = floats(simd, steps.as_chunks().0[group]) * sampler.texels_per_unit[axis];
                    *square += step * step;
                }
            }
            let [low, high] = sampler.lod_range;
            let longest = squares[0].at_least(squares[1].at_least(0.0));
            let lod = (log2(longest) * 0.5 + sampler.lod_bias).within(low, high) * (1 << LOD_BITS) as f32;
            self.lod.as_chunks_mut().0[group] = *lod.round_ties_even().truncated();
        }
    }

    /// Measures on the face of one covered pixel, even where its neighbours hang over that face's edge.
    fn find_cube_steps(&mut self, index: usize, mask: u32) {
        let (lane, values) = (quad_of(mask), &self.values);
        let inside = (covered_lanes(mask) & 0x33 << lane).trailing_zeros() as usize % LANES;
        let size = |axis: usize| values[axis][index][inside].abs();
        let major =
            &values[if size(0) >= size(1).max(size(2)) { 0 } else { 1 + usize::from(size(2) > size(1)) }][index];
        for (steps, values) in self.steps.iter_mut().zip(values) {
            let on_face = |lane: usize| values[index][lane] / major[lane];
            steps[0][index] = on_face(lane + 1) - on_face(lane);
            steps[1][index] = on_face(lane + 4) - on_face(lane);
        }
    }

    /// Table 3.19.
    #[inline(always)]
    fn project_on_cube<S: Simd>(&mut self, simd: S, index: usize) {
        let [x, y, z] = &self.values;
        let (x, y, z) = (floats(simd, x[index]), floats(simd, y[index]), floats(simd, z[index]));
        let along_x = x.abs().simd_ge(y.abs()) & x.abs().simd_ge(z.abs());
        let along_y = !along_x & y.abs().simd_ge(z.abs());
        let major = along_x.select(x, along_y.select(y, z));
        let scale = 0.5 / major;
        let s = along_x.select(-z * scale, x * along_y.select(scale.abs(), scale));
        let t = along_y.select(z * scale, -y * scale.abs());
        let positive_face = along_x.select(ints(simd, 0), along_y.select(ints(simd, 2), ints(simd, 4)));
        self.faces[index] = *(positive_face - major.simd_lt(0.0).to_vector());
        (self.values[0][index], self.values[1][index]) = (*(s + 0.5), *(t + 0.5));
    }
}
