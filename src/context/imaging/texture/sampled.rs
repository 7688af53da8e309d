//! What drawing reads through each unit (OpenGL 3.3 §3.9.2, and §3.9.19 of the compatibility profile).

use super::SamplerObject;
use super::object::Overrides;
use crate::context::Context;
use crate::image::{BoundTexture, CompleteTexture};
use crate::state::limits::TEXTURE_UNITS;
use crate::state::sampling::{DepthTextureMode, TextureTarget};
use glsl::ir::Dimension;
use std::sync::Arc;

fn target_of(dimension: Dimension) -> TextureTarget {
    match dimension {
        Dimension::One => TextureTarget::OneD,
        Dimension::Two => TextureTarget::TwoD,
        Dimension::Three => TextureTarget::ThreeD,
        Dimension::Cube => TextureTarget::CubeMap,
        Dimension::Rectangle => TextureTarget::Rectangle,
        Dimension::OneArray => TextureTarget::OneDArray,
        Dimension::TwoArray => TextureTarget::TwoDArray,
        Dimension::Buffer => TextureTarget::Buffer,
        Dimension::Multisample => TextureTarget::Multisample,
        Dimension::MultisampleArray => TextureTarget::MultisampleArray,
    }
}

impl Context {
    /// For each unit of fixed function, the texture of its highest enabled target, if that texture is complete.
    pub(in crate::context) fn complete_textures(&self) -> [Option<Arc<CompleteTexture>>; TEXTURE_UNITS] {
        std::array::from_fn(|unit| {
            let target = self.state.texture_units[unit].enabled.iter().rposition(|&enabled| enabled)?;
            self.complete_texture(unit, TextureTarget::ALL[target])
        })
    }

    /// What a shader's sampler reads.
    pub fn texture_for_sampler(&self, unit: usize, dimension: Dimension) -> BoundTexture {
        let target = target_of(dimension);
        let Some(&lod_bias) = self.state.image_units.lod_biases.get(unit) else { return BoundTexture::Incomplete };
        if target == TextureTarget::Buffer {
            let texels = self.imaging.textures.texture(unit, target).buffer_texels();
            return texels.map_or(BoundTexture::Incomplete, BoundTexture::Buffer);
        }
        let texture = self.complete_texture(unit, target);
        texture.map_or(BoundTexture::Incomplete, |texture| BoundTexture::Images { texture, lod_bias })
    }

    fn complete_texture(&self, unit: usize, target: TextureTarget) -> Option<Arc<CompleteTexture>> {
        let bindings = &self.imaging.textures;
        let overrides = Overrides {
            sampling: bindings.sampler(unit).map(SamplerObject::sampling),
            depth_mode: self.profile.is_core().then_some(DepthTextureMode::Red),
            seamless: target == TextureTarget::CubeMap && self.state.image_units.seamless_cube_maps,
        };
        bindings.texture(unit, target).complete(overrides)
    }
}
