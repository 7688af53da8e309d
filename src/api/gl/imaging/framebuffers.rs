//! Framebuffer objects and renderbuffers.

use crate::api::gl::memory::{self, count};
use crate::context::imaging::ImagingCommand;
use crate::context::imaging::framebuffer::{AttachmentPoint, TextureSlice};
use crate::context::imaging::pixels::Blit;
use crate::context::imaging::texture::ImageTarget;
use crate::context::{Bindable, Context};
use crate::registry::*;
use crate::state::{GlError, GlResult};

fn require_renderbuffer_target(cx: &Context, target: GLenum) -> GlResult {
    cx.require_outside_primitive()?;
    if target == GL_RENDERBUFFER { Ok(()) } else { Err(GlError::InvalidEnum("the target must be GL_RENDERBUFFER")) }
}

macro_rules! bindings {
    ($($framebuffer:ident $renderbuffer:ident $names:expr;)+) => {$(
        pub fn $framebuffer(cx: &mut Context, target: GLenum, name: GLuint) -> GlResult {
            cx.require_outside_primitive()?;
            cx.bind_framebuffer(target.try_into()?, name, $names)
        }

        pub fn $renderbuffer(cx: &mut Context, target: GLenum, name: GLuint) -> GlResult {
            require_renderbuffer_target(cx, target)?;
            cx.bind_renderbuffer(name, $names)
        }
    )+};
}

bindings! {
    glBindFramebuffer glBindRenderbuffer Bindable::Generated;
    glBindFramebufferEXT glBindRenderbufferEXT Bindable::Any;
}

pub fn glRenderbufferStorage(
    cx: &mut Context,
    target: GLenum,
    format: GLenum,
    width: GLsizei,
    height: GLsizei,
) -> GlResult {
    glRenderbufferStorageMultisample(cx, target, 0, format, width, height)
}

pub fn glRenderbufferStorageMultisample(
    cx: &mut Context,
    target: GLenum,
    samples: GLsizei,
    format: GLenum,
    width: GLsizei,
    height: GLsizei,
) -> GlResult {
    require_renderbuffer_target(cx, target)?;
    cx.allocate_renderbuffer(format, [count(width)?, count(height)?], count(samples)?)
}

pub unsafe fn glGetRenderbufferParameteriv(
    cx: &mut Context,
    target: GLenum,
    name: GLenum,
    value: *mut GLint,
) -> GlResult {
    require_renderbuffer_target(cx, target)?;
    // SAFETY: the program's promise.
    unsafe { memory::write(value, [cx.renderbuffer_parameter(name)?]) }
}

pub fn glFramebufferRenderbuffer(
    cx: &mut Context,
    target: GLenum,
    point: GLenum,
    renderbuffer_target: GLenum,
    name: GLuint,
) -> GlResult {
    require_renderbuffer_target(cx, if name == 0 { GL_RENDERBUFFER } else { renderbuffer_target })?;
    cx.attach_renderbuffer(target.try_into()?, AttachmentPoint::new(point)?, name)
}

/// `image_target` is `None` where the texture's own is meant.
fn attach_texture(
    cx: &mut Context,
    [target, point]: [GLenum; 2],
    name: GLuint,
    image_target: Option<GLenum>,
    dimensions: usize,
    [level, layer]: [GLint; 2],
) -> GlResult {
    cx.require_outside_primitive()?;
    cx.attach_texture(target.try_into()?, AttachmentPoint::new(point)?, name, |own_target| {
        let unsuitable = |_| GlError::InvalidOperation("this command does not attach such a texture");
        let image_target = match image_target {
            Some(given) => ImageTarget::new(given)?.not_proxy()?,
            None => ImageTarget::new(own_target).map_err(unsuitable)?,
        };
        let level = image_target.with_dimensions(dimensions).map_err(unsuitable)?.level(level)?;
        Ok(TextureSlice { level, layer: count(layer)? })
    })
}

pub fn glFramebufferTexture1D(
    cx: &mut Context,
    target: GLenum,
    point: GLenum,
    image_target: GLenum,
    name: GLuint,
    level: GLint,
) -> GlResult {
    attach_texture(cx, [target, point], name, Some(image_target), 1, [level, 0])
}

pub fn glFramebufferTexture2D(
    cx: &mut Context,
    target: GLenum,
    point: GLenum,
    image_target: GLenum,
    name: GLuint,
    level: GLint,
) -> GlResult {
    attach_texture(cx, [target, point], name, Some(image_target), 2, [level, 0])
}

pub fn glFramebufferTexture3D(
    cx: &mut Context,
    target: GLenum,
    point: GLenum,
    image_target: GLenum,
    name: GLuint,
    level: GLint,
    layer: GLint,
) -> GlResult {
    attach_texture(cx, [target, point], name, Some(image_target), 3, [level, layer])
}

pub fn glFramebufferTextureLayer(
    cx: &mut Context,
    target: GLenum,
    point: GLenum,
    name: GLuint,
    level: GLint,
    layer: GLint,
) -> GlResult {
    attach_texture(cx, [target, point], name, None, 3, [level, layer])
}

pub fn glCheckFramebufferStatus(cx: &mut Context, target: GLenum) -> GlResult<GLenum> {
    cx.require_outside_primitive()?;
    Ok(cx.framebuffer_status(target.try_into()?))
}

pub unsafe fn glGetFramebufferAttachmentParameteriv(
    cx: &mut Context,
    target: GLenum,
    point: GLenum,
    name: GLenum,
    value: *mut GLint,
) -> GlResult {
    cx.require_outside_primitive()?;
    // SAFETY: the program's promise.
    unsafe { memory::write(value, [cx.attachment_parameter(target.try_into()?, point, name)? as GLint]) }
}

pub fn glBlitFramebuffer(
    cx: &mut Context,
    source_x0: GLint,
    source_y0: GLint,
    source_x1: GLint,
    source_y1: GLint,
    x0: GLint,
    y0: GLint,
    x1: GLint,
    y1: GLint,
    mask: GLbitfield,
    filter: GLenum,
) -> GlResult {
    let source = [[source_x0, source_x1], [source_y0, source_y1]];
    cx.submit_with(|| Ok(ImagingCommand::Blit(Box::new(Blit::new(source, [[x0, x1], [y0, y1]], mask, filter)?))))
}
