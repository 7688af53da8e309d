//! Fog (OpenGL 1.5 §3.10).

use crate::image::word::{ALPHA_MASK, pack_color};
use crate::simd::color::{Channels, mix, to_bytes};
use crate::simd::math::exp2;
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
        let clearness = if self.mode == FogMode::Linear {
            (self.end - distance) * self.per_distance
        } else {
            let thickness = distance * self.density;
            exp2(if self.mode == FogMode::Exp { thickness } else { thickness * thickness } * -LOG2_E)
        };
        mix(colors & ALPHA_MASK | (self.color & !ALPHA_MASK), colors, Channels::grey(to_bytes(clearness)))
    }
}
