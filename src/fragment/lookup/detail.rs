//! Each lane's level of detail (OpenGL 3.3 §3.8.11), and the line of an anisotropic filter.

use super::reading::{Reading, Request};
use super::scratch::{Footprints, WHOLE};
use crate::simd::math::{Vector3, change_rightwards, change_upwards, dot3, log2, vector3};
use crate::simd::*;
use crate::state::limits::TEXTURE_LOD_BIAS;
use crate::state::sampling::TextureTarget;
use glsl::ir::Detail;

/// Beyond every level, either way.
const FARTHEST_LOD: f32 = 1000.0;

#[inline(always)]
pub fn load<S: Simd>(simd: S, bits: &Lanes<u32>) -> Floats<S> {
    words(simd, *bits).bitcast()
}

#[inline(always)]
pub fn load3<S: Simd>(simd: S, values: &[&[Lanes<u32>]; 3], group: usize) -> Vector3<S> {
    [load(simd, &values[0][group]), load(simd, &values[1][group]), load(simd, &values[2][group])]
}

/// From a change of a direction to that of its point on the cube, whose faces span -1 to 1.
#[inline(always)]
fn on_cube<S: Simd>([x, y, z]: Vector3<S>, change: Vector3<S>) -> Vector3<S> {
    let along_x = x.abs().simd_ge(y.abs()) & x.abs().simd_ge(z.abs());
    let along_y = y.abs().simd_ge(z.abs());
    let scale = 1.0 / along_x.select(x, along_y.select(y, z));
    let growth = along_x.select(change[0], along_y.select(change[1], change[2])) * scale;
    [(change[0] - x * growth) * scale, (change[1] - y * growth) * scale, (change[2] - z * growth) * scale]
}

fn limited(value: f32, most: f32) -> f32 {
    if value.is_nan() { 0.0 } else { value.clamp(-most, most) }
}

impl Footprints {
    /// Fills the counts and spans only where `is_anisotropic`, which an explicit level never is.
    pub fn find(&mut self, reading: &Reading, request: &Request, unit_bias: f32, is_anisotropic: bool) {
        let (sampling, groups) = (&reading.texture.sampling, request.coordinates[0].len());
        if !matches!(request.detail, Detail::Level(_)) {
            dispatch!(reading.level, simd => self.measure(simd, reading, request, is_anisotropic));
        }
        let bias = limited(sampling.lod_bias + unit_bias, FARTHEST_LOD);
        let [least, greatest] = [sampling.min_lod, sampling.max_lod].map(|lod| limited(lod, FARTHEST_LOD));
        dispatch!(reading.level, simd => for (group, lods) in self.lods[..groups].iter_mut().enumerate() {
            let (unbiased, bias) = match request.detail {
                Detail::Level(levels) => (load(simd, &levels[group]), floats(simd, bias)),
                Detail::Bias(biases) => (ints(simd, *lods).bitcast(), load(simd, &biases[group]) + bias),
                _ => (ints(simd, *lods).bitcast(), floats(simd, bias)),
            };
            let lod = unbiased + bias.within(-TEXTURE_LOD_BIAS, TEXTURE_LOD_BIAS);
            *lods = *(lod.within(least, greatest) * WHOLE as f32).rounded();
        });
    }

    /// Leaves the bits of log₂ ρ in `lods`.
    #[inline(always)]
    fn measure<S: Simd>(&mut self, simd: S, reading: &Reading, request: &Request, is_anisotropic: bool) {
        let (is_cube, size) =
            (reading.texture.target == TextureTarget::CubeMap, reading.texture.images[0].inner_size());
        let axes = if is_cube { 3 } else { reading.axes };
        let texels_per_unit = [0, 1, 2].map(|axis| match axis {
            _ if is_cube => size[0] as f32 / 2.0,
            _ if reading.counts_texels => 1.0,
            _ => size[axis] as f32,
        });
        for group in 0..request.coordinates[0].len() {
            let mut changes = [vector3(simd, [0.0; 3]); 2];
            for axis in 0..3 {
                [changes[0][axis], changes[1][axis]] = match &request.detail {
                    _ if axis >= axes => continue,
                    Detail::Gradients([x, y]) => [load(simd, &x[axis][group]), load(simd, &y[axis][group])],
                    _ => {
                        let values = load(simd, &request.coordinates[axis][group]);
                        [change_rightwards(values), change_upwards(values)]
                    }
                };
            }
            let mut squares = [floats(simd, 0.0); 2];
            for (square, mut change) in squares.iter_mut().zip(changes) {
                if is_cube {
                    change = on_cube(load3(simd, &request.coordinates, group), change);
                }
                let [across, up, deep] = texels_per_unit;
                let steps = [change[0] * across, change[1] * up, change[2] * deep];
                *square = dot3(steps, steps).within(0.0, f32::MAX);
            }
            let mut longest = squares[0].max(squares[1]);
            if is_anisotropic {
                longest = self.stretch(group, reading.texture.sampling.anisotropy, squares, changes);
            }
            self.lods[group] = *(log2(longest) * 0.5).bitcast::<Ints<S>>();
        }
    }

    /// Covers the footprint with a row of round probes along its longer side, and gives the square of their size.
    /// The row shrinks to a point as the sides become equal, so no line shows where the count changes.
    #[inline(always)]
    fn stretch<S: Simd>(
        &mut self,
        group: usize,
        most: f32,
        squares: [Floats<S>; 2],
        changes: [Vector3<S>; 2],
    ) -> Floats<S> {
        let (longest, shortest) = (squares[0].max(squares[1]), squares[0].min(squares[1]));
        // Probes less than a texel apart would see nothing new.
        let elongation = (longest / shortest.max(1.0)).within(1.0, most * most);
        let ratio = elongation.sqrt();
        let counts = (ratio - 0.25).ceil();
        let (is_wide, length) = (squares[0].simd_ge(squares[1]), 1.0 - 1.0 / ratio);
        self.counts[group] = *counts;
        for (axis, spans) in self.spans.iter_mut().enumerate() {
            let span = is_wide.select(changes[0][axis], changes[1][axis]) * length;
            spans[group] = *only_where(counts.simd_gt(1.0), span.bitcast()).bitcast::<Floats<S>>();
        }
        longest / elongation
    }
}
