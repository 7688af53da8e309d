//! The format and size that a program asks of a texture image (OpenGL 3.3 §3.8.3, §3.8.5, §3.8.6).

use super::ImageLevel;
use crate::context::{Context, Profile};
use crate::image::{InternalFormat, TextureImage};
use crate::registry::GLint;
use crate::state::sampling::TextureTarget;
use crate::state::{GlError, GlResult};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct ImageShape {
    pub level: ImageLevel,
    pub format: InternalFormat,
    /// With the border. Axes that the target lacks have 1.
    pub size: [usize; 3],
    pub border: usize,
    pub fixed_sample_locations: bool,
}

impl Context {
    /// Makes the checks that are errors for proxies too. `check_size` makes the others.
    pub fn image_shape(
        &self,
        level: ImageLevel,
        format: InternalFormat,
        size: [usize; 3],
        border: GLint,
    ) -> GlResult<ImageShape> {
        let target = level.target.texture;
        if format.compression.is_some() {
            check_compressible(target)?;
        }
        if !(0..=i32::from(self.profile.is_compatibility() && target.has_mipmaps())).contains(&border) {
            return Err(GlError::InvalidValue("the border must be 0, or 1 where target and profile have borders"));
        }
        if format.compression.is_some() && border != 0 {
            return Err(GlError::InvalidOperation("a compressed image has no border"));
        }
        // OpenGL 1.5 refuses depth for cube maps too, but later versions allow it and programs do not check.
        if format.base().is_depth() && target == TextureTarget::ThreeD {
            return Err(GlError::InvalidOperation("a three-dimensional texture cannot hold depth"));
        }
        Ok(ImageShape { level, format, size, border: border as usize, fixed_sample_locations: true })
    }
}

pub fn check_compressible(target: TextureTarget) -> GlResult {
    match target {
        TextureTarget::TwoD | TextureTarget::CubeMap | TextureTarget::TwoDArray => Ok(()),
        TextureTarget::ThreeD => Err(GlError::InvalidOperation("a three-dimensional texture cannot be compressed")),
        _ => Err(GlError::InvalidEnum("no compressed format suits this target")),
    }
}

impl ImageShape {
    pub(super) fn of(level: ImageLevel, image: &TextureImage) -> Self {
        let TextureImage { border, fixed_sample_locations, .. } = *image;
        Self { level, format: image.stored.format, size: image.size(), border, fixed_sample_locations }
    }

    pub fn check_size(&self, profile: Profile) -> GlResult {
        let target = self.level.target;
        for (axis, border) in target.texture.borders(self.border).into_iter().enumerate() {
            let inner = self.size[axis].checked_sub(2 * border);
            let inner = inner.ok_or(GlError::InvalidValue("a side has no room for its border"))?;
            let is_spatial = axis < target.texture.spatial_axes();
            if inner
                > if is_spatial {
                    target.largest_side(profile) >> self.level.number
                } else {
                    target.most_layers(profile)
                }
            {
                return Err(GlError::InvalidValue("a side is above the largest for this target and level"));
            }
        }
        if target.texture == TextureTarget::CubeMap && self.size[0] != self.size[1] {
            return Err(GlError::InvalidValue("the faces of a cube map must be square"));
        }
        Ok(())
    }

    /// The width, height and layers of its surface.
    pub(super) fn stored_size(&self) -> [usize; 3] {
        let [width, height, layers] = self.size;
        [width, height, layers * self.level.target.texture.samples()]
    }

    /// What a proxy answers. Memory may still run out.
    pub(super) fn fits(&self, profile: Profile) -> bool {
        self.check_size(profile).is_ok() && self.stored_size().map(|side| side as u64).iter().product::<u64>() < 1 << 31
    }
}
