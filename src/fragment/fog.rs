//! Fog (OpenGL 1.5 §3.10).

use crate::image::word::{ALPHA_MASK, pack_color};
use crate::simd::color::{mix_by_alpha, to_bytes};
use crate::simd::math::exp2_each;
use crate::simd::*;
use crate::state::fog::{FogMode, FogState};
use std::f32::consts::LOG2_E;

#[derive(Clone, Copy, Debug)]
pub struct Fog {
    mode: FogMode,
    color: u32,
    density: f32,
    end: f32,
    per_distance: f32,
}

impl Fog {
    pub fn new(state: &FogState) -> Self {
        let FogState { mode, density, end, .. } = *state;
        Self { mode, color: pack_color(state.color), density, end, per_distance: state.scale() }
    }

    #[inline(always)]
    pub fn apply<S: Simd>(&self, colors: Words<S>, distance: Floats<S>) -> Words<S> {
        self.tint(colors, self.clearnesses([distance])[0])
    }

    /// `apply` for many groups. There are distances for a multiple of four.
    #[inline(always)]
    pub fn apply_to_groups<S: Simd>(self, simd: S, colors: &mut [Lanes<u32>], distances: &mut [Lanes<f32>]) {
        for distances in distances.as_chunks_mut().0.iter_mut().take(colors.len().div_ceil(4)) {
            *distances = to_lanes4(self.clearnesses(floats4(simd, distances)));
        }
        for (colors, clearness) in colors.iter_mut().zip(distances) {
            *colors = *self.tint(words(simd, *colors), floats(simd, *clearness));
        }
    }

    #[inline(always)]
    fn clearnesses<S: Simd, const N: usize>(&self, mut values: [Floats<S>; N]) -> [Floats<S>; N] {
        if self.mode == FogMode::Linear {
            for distance in &mut values {
                *distance = (self.end - *distance) * self.per_distance;
            }
            return values;
        }
        for distance in &mut values {
            let thickness = *distance * self.density;
            *distance = if self.mode == FogMode::Exp { thickness } else { thickness * thickness } * -LOG2_E;
        }
        exp2_each(values)
    }

    #[inline(always)]
    fn tint<S: Simd>(&self, colors: Words<S>, clearness: Floats<S>) -> Words<S> {
        mix_by_alpha(colors & ALPHA_MASK | (self.color & !ALPHA_MASK), colors, to_bytes(clearness) << 24)
    }
}
