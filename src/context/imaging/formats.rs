//! Which formats a context offers, by its version and profile, and which of them go together.

use crate::context::Context;
use crate::image::{BaseFormat, Encoding, Format, InternalFormat, PixelFormat, PixelLayout};
use crate::registry::*;
use crate::state::{GlError, GlResult};

/// OpenGL ES 2.0 table 3.4, with what our extensions add: each format's types.
const ES_LAYOUTS: [(GLenum, &[GLenum]); 7] = [
    (GL_RGBA, &[GL_UNSIGNED_BYTE, GL_UNSIGNED_SHORT_4_4_4_4, GL_UNSIGNED_SHORT_5_5_5_1, GL_FLOAT, GL_HALF_FLOAT_OES]),
    (GL_RGB, &[GL_UNSIGNED_BYTE, GL_UNSIGNED_SHORT_5_6_5, GL_FLOAT, GL_HALF_FLOAT_OES]),
    (GL_LUMINANCE_ALPHA, &[GL_UNSIGNED_BYTE, GL_FLOAT, GL_HALF_FLOAT_OES]),
    (GL_LUMINANCE, &[GL_UNSIGNED_BYTE, GL_FLOAT, GL_HALF_FLOAT_OES]),
    (GL_ALPHA, &[GL_UNSIGNED_BYTE, GL_FLOAT, GL_HALF_FLOAT_OES]),
    (GL_DEPTH_COMPONENT, &[GL_UNSIGNED_SHORT, GL_UNSIGNED_INT]),
    (GL_DEPTH_STENCIL, &[GL_UNSIGNED_INT_24_8]),
];

/// OpenGL ES 2.0 table 4.5, and those that our extensions add.
const ES_RENDERBUFFER_FORMATS: [GLenum; 9] = [
    GL_RGBA4,
    GL_RGB5_A1,
    GL_RGB565,
    GL_RGB8,
    GL_RGBA8,
    GL_DEPTH_COMPONENT16,
    GL_DEPTH_COMPONENT24,
    GL_STENCIL_INDEX8,
    GL_DEPTH24_STENCIL8,
];

fn es_types(format: GLenum) -> Option<&'static [GLenum]> {
    ES_LAYOUTS.iter().find(|&&(listed, _)| listed == format).map(|&(_, types)| types)
}

impl Context {
    pub fn texture_format(&self, code: GLenum) -> Option<InternalFormat> {
        let format = self.offered_format(code).filter(|format| format.base() != BaseFormat::Stencil)?;
        (!self.profile.is_es() || es_types(code).is_some() || format.compression.is_some()).then_some(format)
    }

    /// The format of a texture that is defined with pixels of this type. In OpenGL ES the type sets the precision.
    pub fn format_for_pixels(&self, format: InternalFormat, data_type: GLenum) -> InternalFormat {
        let bits = match data_type {
            _ if !self.profile.is_es() || format.compression.is_some() || !format.base().is_color() => return format,
            GL_FLOAT => 32,
            GL_HALF_FLOAT_OES => 16,
            _ => return format,
        };
        InternalFormat { stored: Format::new(format.base(), Encoding::Float, [bits; 4]), ..format }
    }

    /// `GL_EXT_texture_shared_exponent` lets a renderbuffer have its format, though nothing can be drawn there.
    pub(super) fn renderbuffer_format(&self, code: GLenum) -> Option<InternalFormat> {
        let is_named = match self.profile.is_es() {
            true => ES_RENDERBUFFER_FORMATS.contains(&code),
            false => !InternalFormat::is_for_textures_only(code),
        };
        self.offered_format(code).filter(|_| is_named)
    }

    /// Whether it may be attached to a framebuffer, as colour, depth or stencil (OpenGL 3.3 §4.4.4).
    pub fn is_renderable(&self, format: InternalFormat) -> bool {
        format.compression.is_none()
            && format.stored.encoding != Encoding::SharedExponent
            && (self.profile.is_compatibility() || !format.base().is_deprecated())
    }

    fn offered_format(&self, code: GLenum) -> Option<InternalFormat> {
        let format = InternalFormat::new(code)?;
        if self.profile.is_core() && (code <= 4 || format.base().is_deprecated()) {
            return None;
        }
        if !self.profile.is_es() && !self.profile.at_least(2, 0) {
            return format.narrowed();
        }
        (code <= 4 || self.profile.require_enum(code).is_ok()).then_some(format)
    }

    /// Like Mesa, the core profile still takes luminance from a program's memory.
    pub fn pixel_layout(&self, format: GLenum, data_type: GLenum) -> GlResult<PixelLayout> {
        if self.profile.is_es() {
            let is_type = ES_LAYOUTS.iter().any(|(_, types)| types.contains(&data_type));
            let types = es_types(format).filter(|_| is_type);
            if !types.ok_or(GlError::InvalidEnum("not a format and a type of OpenGL ES"))?.contains(&data_type) {
                return Err(GlError::InvalidOperation("the type does not fit the format"));
            }
        } else if !matches!(format, GL_LUMINANCE | GL_LUMINANCE_ALPHA) {
            self.profile.require_enum(format)?;
        }
        self.profile.require_enum(data_type)?;
        PixelLayout::new(
            format,
            if data_type == GL_HALF_FLOAT_OES && self.profile.is_es() { GL_HALF_FLOAT } else { data_type },
        )
    }

    /// Whether such pixels may go into such a texture (§3.9.3).
    pub fn check_upload(&self, layout: PixelLayout, format: InternalFormat) -> GlResult {
        if self.profile.is_es() && format.compression.is_none() && layout.format.code() != format.code {
            return Err(GlError::InvalidOperation("the format must be the texture's own"));
        }
        if matches!(layout.format, PixelFormat::Depth | PixelFormat::DepthStencil) != format.base().is_depth() {
            return Err(GlError::InvalidOperation("the format and the texture must both be of depth, or neither"));
        }
        if layout.format == PixelFormat::Stencil {
            return Err(GlError::InvalidEnum("textures take no stencil indices"));
        }
        layout.check_numbers(&format.stored)
    }

    /// Whether such a texture may be read as such pixels (§6.1.4).
    pub fn check_download(&self, layout: PixelLayout, format: InternalFormat) -> GlResult {
        match layout.format {
            PixelFormat::ColorIndex | PixelFormat::Stencil => Err(GlError::InvalidEnum("textures hold no indices")),
            PixelFormat::DepthStencil if !format.base().has_stencil() => {
                Err(GlError::InvalidOperation("the texture has no stencil"))
            }
            _ => self.check_upload(layout, format),
        }
    }
}
