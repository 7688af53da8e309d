//! The state on which the code of the fixed fragment stage depends. Colours and fog's numbers are uniforms.

use crate::fragment::Bindings;
use crate::fragment::texture::functions::combiners;
use crate::state::State;
use crate::state::fog::FogMode;
use crate::state::limits::TEXTURE_UNITS;
use crate::state::sampling::TextureTarget;
use crate::state::texture_unit::Combiner;
use glsl::ir::Dimension;
use glsl::vectors::{FogCurve, Sampler};

#[derive(Clone, Copy, PartialEq)]
pub struct Unit {
    pub sampler: Sampler,
    /// Of colour and of alpha. Another unit may read the texture of one that has none.
    pub combiners: Option<[Combiner; 2]>,
}

#[derive(PartialEq)]
pub struct Recipe {
    pub units: [Option<Unit>; TEXTURE_UNITS],
    pub color_sum: bool,
    pub fog: Option<FogCurve>,
    pub clamps: bool,
}

impl Recipe {
    pub fn new(state: &State, Bindings { textures, shaders, .. }: &Bindings, clamps: bool) -> Self {
        let units = std::array::from_fn(|unit| {
            let texture = textures[unit].as_ref()?;
            let dimension = match texture.target {
                TextureTarget::OneD => Dimension::One,
                TextureTarget::Rectangle => Dimension::Rectangle,
                TextureTarget::ThreeD => Dimension::Three,
                TextureTarget::CubeMap => Dimension::Cube,
                _ => Dimension::Two,
            };
            let environment = &state.texture_units[unit].environment;
            Some(Unit {
                sampler: Sampler { unit: unit as u8, dimension, compares: texture.compares() },
                combiners: combiners(environment, texture.environment_format(), |other| textures[other].is_some()),
            })
        });
        let fog = state.fog.enabled.then_some(match state.fog.mode {
            FogMode::Linear => FogCurve::Linear,
            FogMode::Exp => FogCurve::Exp,
            FogMode::Exp2 => FogCurve::Exp2,
        });
        Self { units, color_sum: shaders.sums_colors(state), fog, clamps }
    }
}
