//! Derives a texture's levels from its base level (OpenGL 3.3 §3.8.11).

use super::object::mipmap_sizes;
use super::{ImageLevel, ImageShape, ImageTarget, NOT_A_TARGET};
use crate::context::Context;
use crate::context::imaging::storage::{encode_blocks, reduce};
use crate::image::InternalFormat;
use crate::image::resample::Tap;
use crate::state::sampling::TextureTarget;
use crate::state::{GlError, GlResult};

impl Context {
    pub fn generate_mipmap(&mut self, target: TextureTarget) -> GlResult {
        if !target.has_mipmaps() {
            return Err(NOT_A_TARGET);
        }
        if target == TextureTarget::CubeMap && !self.bound_texture(target).has_whole_base_level() {
            return Err(GlError::InvalidOperation("the faces of the cube map are missing or differ"));
        }
        let base_level = ImageLevel {
            target: ImageTarget::of(target),
            number: self.bound_texture(target).effective_parameters().base_level,
        };
        if let Some(InternalFormat { stored, compression, .. }) =
            self.texture_image(base_level).map(|base| base.stored.format)
        {
            let is_refused_by_es = compression.is_some() || stored.base.is_depth();
            let is_refused_since_3 = stored.is_integer() || stored.base.has_stencil();
            if self.profile.at_least(3, 0) && is_refused_since_3 || self.profile.is_es() && is_refused_by_es {
                return Err(GlError::InvalidOperation("the texels of this format have no mean"));
            }
        }
        base_level.target.faces().try_for_each(|face| self.derive_levels(face))
    }

    /// `GL_GENERATE_MIPMAP`: call after an image has changed.
    pub(super) fn follow_base_level(&mut self, changed: ImageLevel) -> GlResult {
        let parameters = self.bound_texture(changed.target.texture).effective_parameters();
        let is_followed = parameters.generate_mipmap && changed.number == parameters.base_level;
        if is_followed { self.derive_levels(changed.target) } else { Ok(()) }
    }

    fn derive_levels(&mut self, target: ImageTarget) -> GlResult {
        let parameters = self.bound_texture(target.texture).effective_parameters();
        let base_level = ImageLevel { target, number: parameters.base_level };
        let Some(base) = self.texture_image(base_level).filter(|base| !base.inner_size().contains(&0)) else {
            return Ok(());
        };
        self.finish_with(base.surface());
        let (base_shape, borders) = (ImageShape::of(base_level, &base), base.borders());
        let mut steps = Vec::new();
        let levels: Vec<_> = mipmap_sizes(&parameters, &base).collect();
        for (&(_, source_size), &(number, _)) in levels.iter().zip(levels.iter().skip(1)) {
            let taps = [0, 1, 2].map(|axis| match axis < target.texture.spatial_axes() {
                true => Tap::halving(source_size[axis], borders[axis]),
                false => (0..source_size[axis]).map(Tap::single).collect(),
            });
            let (level, size) = (ImageLevel { target, number }, taps.each_ref().map(Vec::len));
            steps.push((self.allocate_texture_image(&ImageShape { level, size, ..base_shape })?, taps));
        }
        let mut source = &base.stored;
        for (derived, taps) in &steps {
            reduce(source, derived, taps);
            source = derived;
        }
        // Only now, so that the losses of compression do not add up from level to level.
        steps.iter().for_each(|(derived, _)| encode_blocks(derived, [0; 3], derived.size()));
        Ok(())
    }
}
