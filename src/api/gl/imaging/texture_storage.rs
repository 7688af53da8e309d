//! `glTexStorage`, which never goes into a display list.

use super::arguments;
use crate::context::Context;
use crate::context::imaging::texture::{ImageTarget, NOT_A_TARGET};
use crate::image::InternalFormat;
use crate::registry::*;
use crate::state::{GlError, GlResult};

fn define(cx: &mut Context, target: GLenum, levels: GLsizei, internal_format: GLenum, size: &[GLsizei]) -> GlResult {
    cx.require_outside_primitive()?;
    let target = match target {
        GL_TEXTURE_CUBE_MAP_POSITIVE_X..=GL_TEXTURE_CUBE_MAP_NEGATIVE_Z => return Err(NOT_A_TARGET),
        GL_TEXTURE_CUBE_MAP => ImageTarget::of(cx.texture_target(target)?),
        _ => cx.image_target(target)?,
    };
    let level = target.transferable()?.with_dimensions(size.len())?.level(0, cx.profile)?;
    let format = cx.texture_format(internal_format).filter(|_| InternalFormat::is_sized(internal_format));
    let format = format.ok_or(GlError::InvalidEnum("not a sized internal format"))?;
    let base = cx.image_shape(level, format, arguments::size(size)?, 0)?;
    cx.define_texture_storage(base, levels.max(0) as usize)
}

macro_rules! storages {
    ($($name:ident: $($side:ident),+;)+) => {$(
        pub fn $name(
            cx: &mut Context, target: GLenum, levels: GLsizei, internal_format: GLenum, $($side: GLsizei),+
        ) -> GlResult {
            define(cx, target, levels, internal_format, &[$($side),+])
        }
    )+};
}

storages! {
    glTexStorage1D: width;
    glTexStorage2D: width, height;
    glTexStorage3D: width, height, depth;
}
