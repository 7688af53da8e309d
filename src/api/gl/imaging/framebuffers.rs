//! Framebuffer objects and renderbuffers.

use crate::api::gl::memory::{self, count};
use crate::context::imaging::ImagingCommand;
use crate::context::imaging::framebuffer::{AttachmentPoint, FramebufferTarget, TextureSlice};
use crate::context::imaging::pixels::Blit;
use crate::context::imaging::texture::ImageTarget;
use crate::context::{Bindable, Context, Profile};
use crate::registry::*;
use crate::state::sampling::TextureTarget;
use crate::state::{GlError, GlResult};

fn require_renderbuffer_target(cx: &Context, target: GLenum) -> GlResult {
    cx.require_outside_primitive()?;
    if target == GL_RENDERBUFFER { Ok(()) } else { Err(GlError::InvalidEnum("the target must be GL_RENDERBUFFER")) }
}

fn framebuffer_target(cx: &Context, target: GLenum) -> GlResult<FramebufferTarget> {
    cx.require_outside_primitive()?;
    cx.profile.require_enum(target)?;
    target.try_into()
}

macro_rules! bindings {
    ($($framebuffer:ident $renderbuffer:ident $names:expr;)+) => {$(
        pub fn $framebuffer(cx: &mut Context, target: GLenum, name: GLuint) -> GlResult {
            cx.bind_framebuffer(framebuffer_target(cx, target)?, name, $names)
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
    cx.attach_renderbuffer(framebuffer_target(cx, target)?, AttachmentPoint::new(point)?, name)
}

const UNSUITABLE: GlError = GlError::InvalidOperation("this command does not attach such a texture");

fn one_layer(target: ImageTarget, [level, layer]: [GLint; 2], profile: Profile) -> GlResult<TextureSlice> {
    if count(layer)? >= target.most_layers(profile) {
        return Err(GlError::InvalidValue("the layer is beyond the most that such a texture has"));
    }
    Ok(TextureSlice { level: target.level(level, profile)?.number, layer: Some(target.face + layer as usize) })
}

/// For the commands that name the image's target. They take no arrays.
fn attach_image(
    cx: &mut Context,
    [target, point]: [GLenum; 2],
    name: GLuint,
    image_target: GLenum,
    dimensions: usize,
    place: [GLint; 2],
) -> GlResult {
    let profile = cx.profile;
    cx.attach_texture(framebuffer_target(cx, target)?, AttachmentPoint::new(point)?, name, |own_target| {
        profile.require_enum(image_target)?;
        if image_target == GL_TEXTURE_CUBE_MAP {
            return Err(UNSUITABLE);
        }
        let given = ImageTarget::new(image_target)?.not_proxy()?;
        if given.dimensions() != dimensions || given.texture.is_array() || given.texture == TextureTarget::Buffer {
            return Err(UNSUITABLE);
        }
        if given.texture != own_target {
            return Err(GlError::InvalidOperation("the texture has another target"));
        }
        one_layer(given, place, profile)
    })
}

pub fn glFramebufferTexture(cx: &mut Context, target: GLenum, point: GLenum, name: GLuint, level: GLint) -> GlResult {
    let profile = cx.profile;
    cx.attach_texture(framebuffer_target(cx, target)?, AttachmentPoint::new(point)?, name, |own_target| {
        if own_target == TextureTarget::Buffer {
            return Err(UNSUITABLE);
        }
        let own = ImageTarget::of(own_target);
        Ok(TextureSlice {
            level: own.level(level, profile)?.number,
            layer: (own.most_layers(profile) == 1).then_some(0),
        })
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
    attach_image(cx, [target, point], name, image_target, 1, [level, 0])
}

pub fn glFramebufferTexture2D(
    cx: &mut Context,
    target: GLenum,
    point: GLenum,
    image_target: GLenum,
    name: GLuint,
    level: GLint,
) -> GlResult {
    attach_image(cx, [target, point], name, image_target, 2, [level, 0])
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
    attach_image(cx, [target, point], name, image_target, 3, [level, layer])
}

pub fn glFramebufferTextureLayer(
    cx: &mut Context,
    target: GLenum,
    point: GLenum,
    name: GLuint,
    level: GLint,
    layer: GLint,
) -> GlResult {
    let profile = cx.profile;
    cx.attach_texture(framebuffer_target(cx, target)?, AttachmentPoint::new(point)?, name, |own_target| {
        let has_layers = own_target.is_array() || own_target == TextureTarget::ThreeD;
        if has_layers { one_layer(ImageTarget::of(own_target), [level, layer], profile) } else { Err(UNSUITABLE) }
    })
}

/// `GL_EXT_discard_framebuffer` lets the contents stay, and dropping them would save us nothing.
pub unsafe fn glDiscardFramebufferEXT(
    cx: &mut Context,
    target: GLenum,
    point_count: GLsizei,
    points: *const GLenum,
) -> GlResult {
    let is_object = cx.framebuffer_binding(framebuffer_target(cx, target)?) != 0;
    let is_point = |point| match is_object {
        true => AttachmentPoint::new(point).is_ok(),
        false => matches!(point, GL_COLOR | GL_DEPTH | GL_STENCIL),
    };
    // SAFETY: the program's promise.
    let are_points = unsafe { memory::read_each(points, count(point_count)?) }?.all(is_point);
    if are_points { Ok(()) } else { Err(GlError::InvalidEnum("not a buffer of the bound framebuffer")) }
}

pub fn glCheckFramebufferStatus(cx: &mut Context, target: GLenum) -> GlResult<GLenum> {
    Ok(cx.framebuffer_status(framebuffer_target(cx, target)?))
}

pub unsafe fn glGetFramebufferAttachmentParameteriv(
    cx: &mut Context,
    target: GLenum,
    point: GLenum,
    name: GLenum,
    value: *mut GLint,
) -> GlResult {
    // SAFETY: the program's promise.
    unsafe { memory::write(value, [cx.attachment_parameter(framebuffer_target(cx, target)?, point, name)? as GLint]) }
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
