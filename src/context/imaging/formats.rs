//! Which formats a context offers, by its version and profile.

use crate::context::Context;
use crate::image::{BaseFormat, InternalFormat};
use crate::registry::*;

impl Context {
    pub fn texture_format(&self, code: GLenum) -> Option<InternalFormat> {
        InternalFormat::new(code)?.narrowed().filter(|format| format.base() != BaseFormat::Stencil)
    }

    pub(super) fn renderbuffer_format(&self, code: GLenum) -> Option<InternalFormat> {
        InternalFormat::new(code).filter(|_| !InternalFormat::is_for_textures_only(code))?.narrowed()
    }
}
