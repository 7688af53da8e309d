//! Texturing (OpenGL 1.5 §3.8): every unit is sampled, then the environments combine the results in order.

mod combining;
mod coordinates;
mod cube;
mod environment;
mod filter;
pub mod functions;
mod grid;
mod sampler;
mod sampling;
mod sprite;
mod turns;
mod wrap;

pub(super) use coordinates::TexturedBlocks;
pub(super) use cube::CubePoint;
pub(super) use filter::{bilinear, neighboring_texels, trilinear};
pub(super) use grid::{Cell, Cells, Grid, Places, Spots};
pub use sampling::Lookups;
pub use sprite::{SPRITE_ROWS, SpriteMemory, SpriteShader};
pub(super) use wrap::{Axis, Neighbors, reaches_border};

use super::slots::{CAPACITY, Slots};
use super::varyings::Varyings;
use crate::image::{CompleteTexture, Surface};
use crate::simd::{Lanes, Level};
use crate::state::State;
use crate::state::limits::TEXTURE_UNITS;
use coordinates::Coordinates;
use environment::Stage;
use sampler::Sampler;
use std::slice::ChunksExact;
use std::sync::Arc;

pub(super) struct Texturing {
    samplers: Vec<Sampler>,
    stages: Vec<Stage>,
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

    pub fn sprite_shader(&self) -> Option<SpriteShader<'_>> {
        let ([sampler], [stage]) = (&self.samplers[..], &self.stages[..]) else { return None };
        let function = stage.simple().filter(|_| sampler.coord_replace && sampler.is_plainly_bilinear())?;
        Some(SpriteShader { sampler, function })
    }

    pub fn samples_from(&self, surface: &Surface) -> bool {
        self.samplers.iter().any(|sampler| sampler.texture.samples_from(surface))
    }

    pub fn replaces_coordinates(&self) -> bool {
        self.samplers.iter().any(|sampler| sampler.coord_replace)
    }

    pub fn apply(&self, textured: &TexturedBlocks, lookups: &mut Lookups, colors: &mut Slots<Lanes<u32>>) {
        let masks = &textured.blocks.masks[textured.blocks.indices()];
        self.apply_with(textured.level, masks, lookups, colors, |found, sampler| found.find(textured, sampler));
    }

    /// Each lane is a point of its own. `groups` has the rows of each eight.
    pub fn apply_to_points(
        &self,
        level: Level,
        groups: ChunksExact<Lanes<f32>>,
        lookups: &mut Lookups,
        colors: &mut Slots<Lanes<u32>>,
    ) {
        let masks = &[0xFF; CAPACITY][..groups.len()];
        self.apply_with(level, masks, lookups, colors, |found, sampler| {
            found.find_for_points(level, groups.clone(), sampler)
        });
    }

    fn apply_with(
        &self,
        level: Level,
        masks: &[u32],
        lookups: &mut Lookups,
        colors: &mut Slots<Lanes<u32>>,
        find: impl Fn(&mut Coordinates, &Sampler),
    ) {
        for sampler in &self.samplers {
            find(&mut lookups.work.coordinates, sampler);
            sampler.sample(level, masks, &mut lookups.work, &mut lookups.texels[sampler.unit]);
        }
        if self.stages.iter().any(|stage| stage.simple().is_none()) {
            lookups.primary = *colors;
        }
        for stage in &self.stages {
            stage.apply(level, masks.len(), &lookups.texels, (&lookups.primary, &mut lookups.combining), colors);
        }
    }
}
