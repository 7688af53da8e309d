//! Each lane's level of detail (OpenGL 3.3 §3.8.11), and the line of an anisotropic filter.

use super::reading::{Reading, Request};
use super::scratch::{Footprints, GROUPS, WHOLE};
use crate::fragment::texture::Places;
use crate::simd::math::{Vector3, change_rightwards, change_upwards, dot3, log2_each, vector3};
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
    /// Says whether every lane is plainly magnified, and then finds no λ.
    pub fn find(&mut self, reading: &Reading, request: &Request, unit_bias: f32, is_anisotropic: bool) -> bool {
        let (sampling, groups) = (&reading.texture.sampling, request.coordinates[0].len());
        let (level, is_cube) = (reading.level, reading.texture.target == TextureTarget::CubeMap);
        // Constants in place of the choices let the compiler drop them from the commonest loops.
        match (&request.detail, is_anisotropic, is_cube, reading.axes) {
            (Detail::Level(_), ..) => {}
            (Detail::Gradients(gradients), ..) => dispatch!(level, simd => {
                self.measure(simd, (reading, request), Some(gradients), [is_anisotropic, is_cube], reading.axes)
            }),
            (_, false, false, 2) => {
                dispatch!(level, simd => self.measure(simd, (reading, request), None, [false; 2], 2))
            }
            (_, false, true, _) => {
                dispatch!(level, simd => self.measure(simd, (reading, request), None, [false, true], 3))
            }
            _ => {
                dispatch!(level, simd => self.measure(simd, (reading, request), None, [is_anisotropic, is_cube], reading.axes))
            }
        }
        let bias = limited(sampling.lod_bias + unit_bias, FARTHEST_LOD);
        let [least, greatest] = [sampling.min_lod, sampling.max_lod].map(|lod| limited(lod, FARTHEST_LOD));
        let may_magnify =
            least <= 0.0 && bias <= 0.0 && matches!(request.detail, Detail::Implicit | Detail::Gradients(_));
        dispatch!(level, simd => {
            /// Far enough below 1 for any error of the logarithm.
            const MAGNIFYING_STEP: f32 = 0.999;
            let magnifies = { #[inline(always)] |steps: &Lanes<f32>| floats(simd, *steps).simd_lt(MAGNIFYING_STEP).all_true() };
            if may_magnify && !is_anisotropic && self.steps[..groups].iter().all(magnifies) {
                return true;
            }
            let (lods, bias, least, greatest) = (&mut self.lods[..groups], bias, least, greatest);
            let finish = { #[inline(always)] |unbiased: Floats<_>, bias: Floats<_>| {
                let lod = unbiased + bias.within(-TEXTURE_LOD_BIAS, TEXTURE_LOD_BIAS);
                *(lod.within(least, greatest) * WHOLE as f32).rounded()
            } };
            if let Detail::Level(levels) = request.detail {
                for (lods, levels) in lods.iter_mut().zip(levels) {
                    *lods = finish(load(simd, levels), floats(simd, bias));
                }
                return false;
            }
            for steps in self.steps.as_chunks_mut().0.iter_mut().take(groups.div_ceil(4)) {
                *steps = to_lanes4(log2_each(floats4(simd, steps)));
            }
            let biases = if let Detail::Bias(biases) = request.detail { Some(biases) } else { None };
            for (group, (lods, steps)) in lods.iter_mut().zip(&self.steps).enumerate() {
                *lods = match biases {
                    Some(biases) => finish(floats(simd, *steps) * 0.5, load(simd, &biases[group]) + bias),
                    None => finish(floats(simd, *steps) * 0.5, floats(simd, bias)),
                };
            }
            false
        })
    }

    /// Whether an anisotropic filter spreads more than one probe for a lane of the first so many groups.
    pub fn is_any_stretched(&self, groups: usize) -> bool {
        self.counts[..groups].iter().any(|counts| counts.iter().fold(false, |any, &count| any | (count > 1.0)))
    }

    /// Leaves ρ² in `steps`.
    #[inline(always)]
    fn measure<S: Simd>(
        &mut self,
        simd: S,
        (reading, request): (&Reading, &Request),
        gradients: Option<&[Places; 2]>,
        [is_anisotropic, is_cube]: [bool; 2],
        axes: usize,
    ) {
        let (size, axes, count) =
            (reading.texture.images[0].inner_size(), if is_cube { 3 } else { axes }, request.coordinates[0].len());
        let texels_per_unit = {
            #[inline(always)]
            |axis: usize| match () {
                _ if is_cube => size[0] as i32 as f32 / 2.0,
                _ if reading.counts_texels => 1.0,
                _ => size[axis] as i32 as f32,
            }
        };
        let ([s, t, r], [across, up, deep]) =
            (request.coordinates, [texels_per_unit(0), texels_per_unit(1), texels_per_unit(2)]);
        let coordinates = [s, &t[..count], &r[..count]];
        for group in 0..count.min(GROUPS) {
            let mut changes = [vector3(simd, [0.0; 3]); 2];
            for axis in 0..3 {
                [changes[0][axis], changes[1][axis]] = match gradients {
                    _ if axis >= axes => continue,
                    Some([x, y]) => [load(simd, &x[axis][group]), load(simd, &y[axis][group])],
                    None => {
                        let values = load(simd, &coordinates[axis][group]);
                        [change_rightwards(values), change_upwards(values)]
                    }
                };
            }
            let mut squares = [floats(simd, 0.0); 2];
            for (square, change) in squares.iter_mut().zip(&changes) {
                let change = if is_cube { on_cube(load3(simd, &coordinates, group), *change) } else { *change };
                let steps = [change[0] * across, change[1] * up, change[2] * deep];
                *square = if axes < 3 { steps[0] * steps[0] + steps[1] * steps[1] } else { dot3(steps, steps) }
                    .within(0.0, f32::MAX);
            }
            let mut longest = squares[0].max(squares[1]);
            if is_anisotropic {
                longest = self.stretch(group, reading.texture.sampling.anisotropy, squares, changes);
            }
            self.steps[group] = *longest;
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
