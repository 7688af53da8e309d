//! Each fragment's texture coordinates, and each block's level of detail (OpenGL 1.5 §3.8.6, §3.8.8).

use super::cube::CubePoint;
use super::sampler::Sampler;
use crate::fragment::VertexStore;
use crate::fragment::blocks::Blocks;
use crate::fragment::covered_lanes;
use crate::fragment::interpolation::Ramp;
use crate::fragment::slots::{Slots, Weights};
use crate::simd::*;
use std::slice::ChunksExact;

/// The blocks to be textured, with what their coordinates come from.
pub struct TexturedBlocks<'a> {
    pub level: Level,
    pub store: &'a VertexStore,
    /// The weights are a sprite's s and t.
    pub sprites: bool,
    pub blocks: &'a Blocks,
    pub weights: &'a Weights,
}

#[repr(C, align(64))]
pub struct Coordinates {
    /// s, t and r, after the division by q. For a cube map they are s and t on a face.
    pub values: [Slots<Lanes<f32>>; 3],
    pub faces: Slots<Lanes<i32>>,
    /// Directions, each block's on the plane of one face.
    flattened: [Slots<Lanes<f32>>; 3],
    pub lod: Slots<i32>,
    /// ρ², the square of the longer step in texels to the next pixel.
    longest_steps: Slots<f32>,
}

const LEFT_QUAD: u32 = 0x3333_3333;

/// The first lane of the block's left 2 x 2 pixels, unless only the right ones are near the primitive.
#[inline(always)]
fn quad_of(mask: u32) -> usize {
    2 * usize::from(mask & LEFT_QUAD == 0)
}

impl Coordinates {
    pub fn find(&mut self, textured: &TexturedBlocks, sampler: &Sampler) {
        let &TexturedBlocks { level, blocks, weights, .. } = textured;
        let replaced = textured.sprites && sampler.coord_replace;
        if replaced {
            dispatch!(level, _ => for index in blocks.indices() {
                [self.values[0][index], self.values[1][index]] = weights[index];
            });
            if sampler.needs_r {
                self.values[2].fill([0.0; LANES]);
            }
        } else if sampler.needs_r {
            dispatch!(level, simd => self.interpolate::<_, 3>(simd, textured, sampler));
        } else {
            dispatch!(level, simd => self.interpolate::<_, 2>(simd, textured, sampler));
        }
        if sampler.needs_lod {
            dispatch!(level, simd => self.find_lod(simd, blocks, sampler, replaced));
        }
        if sampler.is_cube() {
            dispatch!(level, simd => for index in blocks.indices() { self.project_on_cube(simd, index) });
        }
    }

    /// A point's coordinates do not change across it, so all points have one level of detail.
    pub fn find_for_points(&mut self, level: Level, groups: ChunksExact<Lanes<f32>>, sampler: &Sampler) {
        dispatch!(level, simd => {
            self.lod.fill(sampler.lod_of(floats(simd, 0.0))[0]);
            for (index, rows) in groups.enumerate() {
                let scale = if sampler.is_cube() { floats(simd, 1.0) } else { 1.0 / floats(simd, rows[sampler.row + 3]) };
                for (values, row) in self.values.iter_mut().zip(&rows[sampler.row..]) {
                    values[index] = *(floats(simd, *row) * scale);
                }
                if sampler.is_cube() {
                    self.project_on_cube(simd, index);
                }
            }
        });
    }

    #[inline(always)]
    fn interpolate<S: Simd, const N: usize>(&mut self, simd: S, textured: &TexturedBlocks, sampler: &Sampler) {
        let &TexturedBlocks { store, blocks, weights, .. } = textured;
        let (rows, q_row) = (store.view::<N>(sampler.row), store.view::<1>(sampler.row + 3));
        let values = &mut self.values;
        let weights = {
            #[inline(always)]
            |index: usize| [floats(simd, weights[index][0]), floats(simd, weights[index][1])]
        };
        blocks.each_with(
            blocks.indices(),
            #[inline(always)]
            |planes| Ramp::of_rows(simd, rows, planes.corners),
            #[inline(always)]
            |index, _, ramps| {
                let weights = weights(index);
                for (values, ramp) in values.iter_mut().zip(ramps) {
                    values[index] = *ramp.at(weights);
                }
            },
        );
        if store.projective && !sampler.is_cube() {
            blocks.each_with(
                blocks.indices(),
                #[inline(always)]
                |planes| Ramp::of_rows(simd, q_row, planes.corners),
                #[inline(always)]
                |index, _, [q]| {
                    let scale = 1.0 / q.at(weights(index));
                    for values in &mut values[..N] {
                        values[index] = *(floats(simd, values[index]) * scale);
                    }
                },
            );
        }
    }

    #[inline(always)]
    fn find_lod<S: Simd>(&mut self, simd: S, blocks: &Blocks, sampler: &Sampler, replaced: bool) {
        let groups = 0..blocks.indices().end.div_ceil(LANES);
        if replaced {
            for index in blocks.indices() {
                self.longest_steps[index] = sampler.sprite_step(&blocks.planes.get(blocks.primitives[index]));
            }
        } else if sampler.is_cube() {
            for index in blocks.indices() {
                self.flatten(simd, index, blocks.coverage[index]);
            }
            for group in groups.clone() {
                let (masks, side) = (words(simd, blocks.coverage.as_chunks().0[group]), sampler.texels_per_unit[0]);
                self.longest_steps.as_chunks_mut().0[group] =
                    *(longest_steps(&self.flattened, group, masks, &[1.0; 3]) * side * side);
            }
        } else {
            for group in groups.clone() {
                let (masks, scales) =
                    (words(simd, blocks.coverage.as_chunks().0[group]), &sampler.texels_per_unit[..sampler.dimensions]);
                self.longest_steps.as_chunks_mut().0[group] = *longest_steps(&self.values, group, masks, scales);
            }
        }
        let steps = self.longest_steps.as_chunks::<LANES>().0.as_chunks::<4>().0;
        for (lods, steps) in
            self.lod.as_chunks_mut::<LANES>().0.as_chunks_mut().0.iter_mut().zip(steps).take(groups.end.div_ceil(4))
        {
            let [first, second, third, fourth] = sampler.lods_of(floats4(simd, steps));
            *lods = [*first, *second, *third, *fourth];
        }
    }

    /// Takes the face of one covered pixel, even where its neighbours hang over that face's edge.
    #[inline(always)]
    fn flatten<S: Simd>(&mut self, simd: S, index: usize, mask: u32) {
        let inside = (covered_lanes(mask) & 0x33 << quad_of(mask)).trailing_zeros() as usize % LANES;
        let size = |axis: usize| self.values[axis][index][inside].abs();
        let axis = usize::from((size(0) < size(1)) | (size(0) < size(2))) << usize::from(size(2) > size(1));
        let scale = 1.0 / floats(simd, self.values[axis][index]);
        for (flattened, values) in self.flattened.iter_mut().zip(&self.values) {
            flattened[index] = *(floats(simd, values[index]) * scale);
        }
    }

    #[inline(always)]
    fn project_on_cube<S: Simd>(&mut self, simd: S, index: usize) {
        let [x, y, z] = &mut self.values;
        let (faces, [s, t]) =
            CubePoint::of([floats(simd, x[index]), floats(simd, y[index]), floats(simd, z[index])]).project();
        (self.faces[index], x[index], y[index]) = (*faces, *s, *t);
    }
}

/// ρ² of eight blocks, one in each lane. There is a scale for each coordinate that counts.
#[inline(always)]
fn longest_steps<S: Simd>(values: &[Slots<Lanes<f32>>; 3], group: usize, masks: Words<S>, scales: &[f32]) -> Floats<S> {
    let (simd, takes_right_quad) = (masks.simd, (masks & LEFT_QUAD).simd_eq(0));
    let (mut rightwards, mut upwards) = (floats(simd, 0.0), floats(simd, 0.0));
    for (values, &scale) in values.iter().zip(scales) {
        let mut rows = [[[0.0; 4]; LANES]; 2];
        for (block, lanes) in values.as_chunks::<LANES>().0[group].iter().enumerate() {
            [rows[0][block], rows[1][block]] = [lanes.as_chunks().0[0], lanes.as_chunks().0[1]];
        }
        let (bottom, top) = (transpose(simd, &rows[0]), transpose(simd, &rows[1]));
        let own = takes_right_quad.select(bottom[2], bottom[0]);
        let right = (takes_right_quad.select(bottom[3], bottom[1]) - own) * scale;
        let up = (takes_right_quad.select(top[2], top[0]) - own) * scale;
        (rightwards, upwards) = (rightwards + right * right, upwards + up * up);
    }
    rightwards.at_least(0.0).max(upwards.at_least(0.0))
}
