//! Buffer textures (OpenGL 3.3 §3.8.7).

use super::object::TexelBuffer;
use super::{ImageLevel, ImageShape, ImageTarget, TextureObject};
use crate::context::Context;
use crate::image::{BaseFormat, BufferTexels, Encoding, InternalFormat};
use crate::registry::*;
use crate::state::sampling::TextureTarget;
use crate::state::{GlError, GlResult};

/// Table 3.15, and the same sizes of luminance, intensity and alpha.
fn suits_buffers(format: &InternalFormat) -> bool {
    let is_sized_fraction = matches!(
        format.code,
        GL_R8 | GL_R16 | GL_RG8 | GL_RG16 | GL_RGBA8 | GL_RGBA16 | GL_ALPHA8 | GL_ALPHA16 | GL_INTENSITY8
    ) || matches!(
        format.code,
        GL_INTENSITY16 | GL_LUMINANCE8 | GL_LUMINANCE16 | GL_LUMINANCE8_ALPHA8 | GL_LUMINANCE16_ALPHA16
    );
    let is_of_numbers = matches!(format.stored.encoding, Encoding::Float | Encoding::Uint | Encoding::Int);
    let has_whole_texels = format.base().is_color() && format.base() != BaseFormat::Rgb && format.code != GL_RGB10_A2UI;
    is_sized_fraction || is_of_numbers && has_whole_texels
}

impl TextureObject {
    /// Any later write to the buffer outdates the state, so the pipeline never draws from stale bytes.
    pub(super) fn buffer_texels(&self) -> Option<BufferTexels> {
        let TexelBuffer { buffer, format } = self.buffer()?;
        Some(BufferTexels::new(buffer?.lend(), format.stored))
    }
}

impl Context {
    /// The name 0 detaches.
    pub fn attach_texel_buffer(&mut self, format: GLenum, name: GLuint) -> GlResult {
        let format = self.texture_format(format).filter(suits_buffers);
        let format = format.ok_or(GlError::InvalidEnum("not a format of buffer textures"))?;
        let buffer = self.shared.buffers.lock().get(name);
        if name != 0 && buffer.is_none() {
            return Err(GlError::InvalidOperation("no buffer has this name"));
        }
        self.state_mut();
        self.bound_texture(TextureTarget::Buffer).set_buffer(TexelBuffer { buffer, format });
        Ok(())
    }

    pub(super) fn texel_buffer_name(&self, target: TextureTarget) -> GLuint {
        self.bound_texture(target).buffer().and_then(|attached| attached.buffer).map_or(0, |buffer| buffer.name)
    }

    pub(super) fn texel_buffer_format(&self) -> GLenum {
        let initial = if self.profile.is_core() { GL_R8 } else { GL_LUMINANCE8 };
        self.bound_texture(TextureTarget::Buffer).buffer().map_or(initial, |attached| attached.format.code)
    }

    /// The one image that a level query sees.
    pub(super) fn texel_buffer_shape(&self) -> Option<ImageShape> {
        let texture = self.bound_texture(TextureTarget::Buffer);
        let (format, width) = (texture.buffer()?.format, texture.buffer_texels()?.count());
        let level = ImageLevel { target: ImageTarget::of(TextureTarget::Buffer), number: 0 };
        Some(ImageShape { level, format, size: [width, 1, 1], border: 0, fixed_sample_locations: true })
    }
}
