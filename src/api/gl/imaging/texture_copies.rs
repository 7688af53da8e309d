//! Copies from the read framebuffer into textures.

use super::arguments::{self, rect};
use super::texture_images::{real_level, sub_image};
use crate::context::Context;
use crate::context::imaging::ImagingCommand;
use crate::context::imaging::texture::{ImageLevel, Texels};
use crate::registry::*;
use crate::state::{GlError, GlResult, Rect};

fn copy_image(
    cx: &mut Context,
    level: GlResult<ImageLevel>,
    internal_format: GLenum,
    source: GlResult<Rect>,
    border: GLint,
) -> GlResult {
    let format = cx.texture_format(internal_format).filter(|_| internal_format > 4);
    let command = level.and_then(|level| {
        let source = source?;
        let format = format.ok_or(GlError::InvalidEnum("not an internal format that a copy may have"))?;
        let shape = cx.image_shape(level, format, arguments::size(&[source.width, source.height])?, border)?;
        shape.check_size(cx.profile)?;
        Ok(ImagingCommand::TextureImage(Box::new((shape, Texels::Framebuffer(source)))))
    });
    cx.submit_with(|| command)
}

pub fn glCopyTexImage1D(
    cx: &mut Context,
    target: GLenum,
    level: GLint,
    internal_format: GLenum,
    x: GLint,
    y: GLint,
    width: GLsizei,
    border: GLint,
) -> GlResult {
    copy_image(cx, real_level(cx, target, level, 1), internal_format, rect(x, y, width, 1), border)
}

pub fn glCopyTexImage2D(
    cx: &mut Context,
    target: GLenum,
    level: GLint,
    internal_format: GLenum,
    x: GLint,
    y: GLint,
    width: GLsizei,
    height: GLsizei,
    border: GLint,
) -> GlResult {
    copy_image(cx, real_level(cx, target, level, 2), internal_format, rect(x, y, width, height), border)
}

fn copy_part(cx: &mut Context, target: GLenum, level: GLint, offset: &[GLint], source: Rect) -> GlResult {
    let part = sub_image(cx, target, level, offset, &[source.width, source.height]);
    cx.submit_with(|| Ok(ImagingCommand::TextureSubImage(Box::new((part?, Texels::Framebuffer(source))))))
}

pub fn glCopyTexSubImage1D(
    cx: &mut Context,
    target: GLenum,
    level: GLint,
    left: GLint,
    x: GLint,
    y: GLint,
    width: GLsizei,
) -> GlResult {
    copy_part(cx, target, level, &[left], Rect { x, y, width, height: 1 })
}

pub fn glCopyTexSubImage2D(
    cx: &mut Context,
    target: GLenum,
    level: GLint,
    left: GLint,
    bottom: GLint,
    x: GLint,
    y: GLint,
    width: GLsizei,
    height: GLsizei,
) -> GlResult {
    copy_part(cx, target, level, &[left, bottom], Rect { x, y, width, height })
}

pub fn glCopyTexSubImage3D(
    cx: &mut Context,
    target: GLenum,
    level: GLint,
    left: GLint,
    bottom: GLint,
    layer: GLint,
    x: GLint,
    y: GLint,
    width: GLsizei,
    height: GLsizei,
) -> GlResult {
    copy_part(cx, target, level, &[left, bottom, layer], Rect { x, y, width, height })
}
