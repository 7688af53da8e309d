//! Texturing (OpenGL 1.5 §3.8): every unit is sampled, then the environments combine the results in order.

mod coordinates;
mod environment;
mod filter;
mod sampler;
mod sprite;
mod wrap;

pub use sprite::{SPRITE_TILE, SpriteShader};

use super::queue::{Blocks, Pass, Slots};
use super::shading::Weights;
use super::varyings::Varyings;
use crate::image::word::ALPHA_MASK;
use crate::image::{BaseFormat, CompleteTexture, Surface};
use crate::simd::color::repeat_byte;
use crate::simd::*;
use crate::state::State;
use crate::state::limits::TEXTURE_UNITS;

use environment::Stage;
use sampler::{Sampler, Workspace};
use std::sync::Arc;

pub(super) struct Texturing {
    samplers: Vec<Sampler>,
    stages: Vec<Stage>,
}

#[repr(C, align(64))]
pub struct Lookups {
    work: Workspace,
    primary: Slots<Lanes<u32>>,
    texels: [Slots<Lanes<u32>>; TEXTURE_UNITS],
}

impl Texturing {
    pub fn new(state: &State, textures: [Option<Arc<CompleteTexture>>; TEXTURE_UNITS], varyings: &Varyings) -> Self {
        let bound = textures.into_iter().zip(varyings.tex_coords).enumerate();
        let samplers: Vec<Sampler> =
            bound.filter_map(|(unit, (texture, row))| Some(Sampler::new(state, unit, texture?, row?))).collect();
        let stage = |sampler: &Sampler| {
            Stage::new(&state.texture_units[sampler.unit].environment, sampler.unit, sampler.format, varyings)
        };
        Self { stages: samplers.iter().filter_map(stage).collect(), samplers }
    }

    pub fn is_empty(&self) -> bool {
        self.samplers.is_empty()
    }

    pub fn samples_from(&self, surface: &Surface) -> bool {
        self.samplers.iter().any(|sampler| sampler.texture.samples_from(surface))
    }

    pub fn apply(
        &self,
        pass: &Pass,
        blocks: &Blocks,
        weights: &Weights,
        lookups: &mut Lookups,
        colors: &mut Slots<Lanes<u32>>,
    ) {
        for sampler in &self.samplers {
            lookups.work.coordinates.find(pass, blocks, sampler, weights);
            sampler.sample(pass, blocks, &mut lookups.work, &mut lookups.texels[sampler.unit]);
        }
        if self.stages.iter().any(|stage| stage.simple().is_none()) {
            lookups.primary = *colors;
        }
        for stage in &self.stages {
            stage.apply(pass.level, blocks, &lookups.texels, &lookups.primary, colors);
        }
    }
}

/// `BaseFormat::expand`, for eight words.
#[inline(always)]
pub(super) fn expand<S: Simd>(format: BaseFormat, stored: Words<S>) -> Words<S> {
    match format {
        BaseFormat::Alpha => stored & ALPHA_MASK,
        BaseFormat::Luminance => repeat_byte(stored & 0xFF) | ALPHA_MASK,
        BaseFormat::LuminanceAlpha => replace_bits(repeat_byte(stored & 0xFF), stored, words(stored.simd, ALPHA_MASK)),
        BaseFormat::Intensity => repeat_byte(stored & 0xFF),
        BaseFormat::Red => stored & 0xFF | ALPHA_MASK,
        BaseFormat::Rg => stored & 0xFFFF | ALPHA_MASK,
        BaseFormat::Rgb => stored | ALPHA_MASK,
        _ => stored,
    }
}
