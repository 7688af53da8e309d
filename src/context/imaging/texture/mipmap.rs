//! Derives a texture's levels from its base level (OpenGL 1.5 §3.8.8).

use super::object::mipmap_sizes;
use super::{ImageLevel, ImageShape, ImageTarget};
use crate::context::Context;
use crate::context::imaging::region::Region;
use crate::image::resample::{Tap, resample};
use crate::state::sampling::TextureTarget;
use crate::state::{GlError, GlResult};

impl Context {
    pub fn generate_mipmap(&mut self, target: TextureTarget) -> GlResult {
        if target == TextureTarget::CubeMap && !self.bound_texture(target).has_whole_base_level() {
            return Err(GlError::InvalidOperation("the faces of the cube map are missing or differ"));
        }
        ImageTarget::of(target).faces().try_for_each(|face| self.derive_levels(face))
    }

    /// `GL_GENERATE_MIPMAP`: call after an image has changed.
    pub(super) fn follow_base_level(&mut self, changed: ImageLevel) -> GlResult {
        let parameters = self.texture_parameters(changed.target.texture);
        let is_followed = parameters.generate_mipmap && changed.number == parameters.base_level;
        if is_followed { self.derive_levels(changed.target) } else { Ok(()) }
    }

    fn derive_levels(&mut self, target: ImageTarget) -> GlResult {
        let parameters = self.texture_parameters(target.texture);
        let base_level = ImageLevel { target, number: parameters.base_level };
        let Some(base) = self.texture_image(base_level).filter(|base| !base.inner_size().contains(&0)) else {
            return Ok(());
        };
        self.finish_with(base.surface());
        let (base_shape, borders) = (ImageShape::of(base_level, &base), base.borders());
        let mut source = base.surface().clone();
        let levels: Vec<_> = mipmap_sizes(&parameters, &base).collect();
        for (&(_, source_size), &(number, _)) in levels.iter().zip(levels.iter().skip(1)) {
            let [columns, rows, layers] = [0, 1, 2].map(|axis| match axis < target.texture.spatial_axes() {
                true => Tap::halving(source_size[axis], borders[axis]),
                false => (0..source_size[axis]).map(Tap::single).collect(),
            });
            let size = [columns.len(), rows.len(), layers.len()];
            let derived =
                self.allocate_texture_image(&ImageShape { level: ImageLevel { target, number }, size, ..base_shape })?;
            for (z, &layer) in layers.iter().enumerate() {
                Region::of_surface(&derived).for_each_run(|[x, y], words| {
                    resample(
                        &source,
                        &columns[x..x + words.len()],
                        rows[y],
                        layer,
                        base.format().base.is_color(),
                        words,
                    );
                    derived.write([x, y, z], words);
                });
            }
            source = derived;
        }
        Ok(())
    }
}
