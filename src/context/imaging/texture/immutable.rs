//! Textures whose levels are all defined at once, and for good (`GL_ARB_texture_storage`).

use super::object::halvings;
use super::{ImageLevel, ImageShape};
use crate::context::Context;
use crate::context::imaging::storage::allocate_image;
use crate::image::TextureImage;
use crate::state::sampling::TextureTarget;
use crate::state::{GlError, GlResult};

impl Context {
    /// `base` is the first face of level 0.
    pub fn define_texture_storage(&mut self, base: ImageShape, levels: usize) -> GlResult {
        let (target, profile) = (base.level.target, self.profile);
        if levels == 0 || base.size.contains(&0) {
            return Err(GlError::InvalidValue("the count of levels and each side must be at least 1"));
        }
        let shape = |(number, size)| ImageShape { level: ImageLevel { target, number }, size, ..base };
        let shapes: Vec<_> = halvings(target.texture, base.size).take(levels).enumerate().map(shape).collect();
        if shapes.len() < levels {
            return Err(GlError::InvalidOperation("a texture of this target and size has fewer levels"));
        }
        if target.is_proxy {
            for level in (0..).map_while(|number| target.level(number, profile).ok()) {
                self.set_proxy(level, shapes.get(level.number).copied().filter(|_| base.fits(profile)));
            }
            return Ok(());
        }
        base.check_size(profile)?;
        self.require_mutable(target.texture)?;
        if self.bound_texture(target.texture).name == 0 {
            return Err(GlError::InvalidOperation("the default texture cannot be made immutable"));
        }
        let image = |shape: &ImageShape| {
            let image = TextureImage::new(allocate_image(shape.format, shape.stored_size())?, target.texture, 0);
            Ok(TextureImage { fixed_sample_locations: base.fixed_sample_locations, ..image })
        };
        let faces = target.faces().map(|_| shapes.iter().map(image).collect()).collect::<GlResult<_>>()?;
        self.state_mut();
        self.outdate_attachments();
        self.bound_texture(target.texture).make_immutable(faces);
        Ok(())
    }

    pub fn is_immutable(&self, target: TextureTarget) -> bool {
        self.bound_texture(target).is_immutable()
    }

    pub fn require_mutable(&self, target: TextureTarget) -> GlResult {
        match self.is_immutable(target) {
            true => Err(GlError::InvalidOperation("glTexStorage has fixed the format and size of this texture")),
            false => Ok(()),
        }
    }
}
