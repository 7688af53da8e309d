//! Texture images: defining, changing and reading them, in one, two and three dimensions.

use super::arguments::{self, byte_sink, byte_source, sink, source};
use crate::api::gl::memory::count;
use crate::context::Context;
use crate::context::imaging::ImagingCommand;
use crate::context::imaging::texture::{
    ImageLevel, ImageShape, ImageTarget, NOT_A_TARGET, SubImage, Texels, check_compressible,
};
use crate::image::{InternalFormat, PixelLayout};
use crate::registry::*;
use crate::state::limits::SAMPLES;
use crate::state::{GlError, GlResult};
use std::ffi::c_void;

fn level_of(cx: &Context, target: GLenum, level: GLint, dimensions: usize) -> GlResult<ImageLevel> {
    cx.image_target(target)?.transferable()?.with_dimensions(dimensions)?.level(level, cx.profile)
}

/// A level that is not a proxy's.
pub(super) fn real_level(cx: &Context, target: GLenum, level: GLint, dimensions: usize) -> GlResult<ImageLevel> {
    cx.image_target(target)?.not_proxy().and_then(|_| level_of(cx, target, level, dimensions))
}

pub(super) fn sub_image(
    cx: &Context,
    target: GLenum,
    level: GLint,
    offset: &[GLint],
    size: &[GLsizei],
) -> GlResult<SubImage> {
    let (level, size) = (real_level(cx, target, level, offset.len())?, arguments::size(size)?);
    // A display list is about to copy this much.
    if size.iter().any(|&side| side > level.target.largest_side(cx.profile) + 2) {
        return Err(GlError::InvalidValue("the part is larger than any texture"));
    }
    Ok(SubImage { level, offset: [0, 1, 2].map(|axis| offset.get(axis).copied().unwrap_or(0)), size })
}

/// A proxy is answered at once, and never goes into a display list.
fn define(
    cx: &mut Context,
    target: GLenum,
    shape: GlResult<ImageShape>,
    texels: impl FnOnce(&Context, ImageShape) -> GlResult<Texels>,
) -> GlResult {
    if ImageTarget::new(target).is_ok_and(|target| target.is_proxy) {
        cx.require_outside_primitive()?;
        return shape.map(|shape| cx.set_proxy(shape.level, Some(shape)));
    }
    let image = shape.and_then(|shape| shape.check_size(cx.profile).and_then(|()| Ok((shape, texels(cx, shape)?))));
    cx.submit_with(|| Ok(ImagingCommand::TextureImage(Box::new(image?))))
}

fn plain_shape(
    cx: &Context,
    (target, level): (GLenum, GLint),
    internal_format: GLenum,
    (size, border): (&[GLsizei], GLint),
    layout: GlResult<PixelLayout>,
) -> GlResult<ImageShape> {
    let (level, size) = (level_of(cx, target, level, size.len())?, arguments::size(size)?);
    let format = cx.texture_format(internal_format).ok_or(GlError::InvalidValue("not an internal format"))?;
    cx.check_upload(layout?, format)?;
    cx.image_shape(level, format, size, border)
}

/// # Safety
/// Unless an unpack buffer is bound, `pixels` is null or points to the image until the command has been submitted.
unsafe fn pixels_of(
    cx: &Context,
    level: ImageLevel,
    size: [usize; 3],
    layout: PixelLayout,
    pixels: *const c_void,
) -> GlResult<Texels> {
    // SAFETY: the caller's promise.
    Ok(Texels::Pixels(layout, unsafe { source(cx, layout, size, level.target.dimensions(), pixels) }?))
}

/// OpenGL 3.3 §3.8.5: generic compressed formats are refused here.
fn compressed_format(cx: &Context, code: GLenum) -> GlResult<InternalFormat> {
    let format = cx.texture_format(code).filter(|format| format.compression.is_some());
    format.ok_or(GlError::InvalidEnum("not a specific compressed format"))
}

/// # Safety
/// As for `pixels_of`, with `bytes` at `data`.
unsafe fn blocks_of(
    cx: &Context,
    format: InternalFormat,
    size: [usize; 3],
    bytes: GLsizei,
    data: *const c_void,
) -> GlResult<Texels> {
    let bytes = count(bytes)?;
    if format.compression.map(|compression| compression.image_bytes(size)) != Some(bytes) {
        return Err(GlError::InvalidValue("the count of bytes is not that of the blocks"));
    }
    // SAFETY: the caller's promise.
    Ok(Texels::Blocks(format, unsafe { byte_source(cx, bytes, data) }?))
}

/// Declares the commands that take texels from the program's memory, for one number of dimensions.
macro_rules! uploads {
    ($($image:ident $part:ident $compressed_image:ident $compressed_part:ident: $($offset:ident $side:ident),+;)+) => {$(
        uploads!(@image $image GLint: $($side),+);

        pub unsafe fn $part(
            cx: &mut Context, target: GLenum, level: GLint, $($offset: GLint,)+ $($side: GLsizei,)+
            format: GLenum, data_type: GLenum, pixels: *const c_void,
        ) -> GlResult {
            let part = sub_image(cx, target, level, &[$($offset),+], &[$($side),+]).and_then(|part| {
                // SAFETY: the program's promise.
                Ok((part, unsafe { pixels_of(cx, part.level, part.size, cx.pixel_layout(format, data_type)?, pixels) }?))
            });
            cx.submit_with(|| Ok(ImagingCommand::TextureSubImage(Box::new(part?))))
        }

        pub unsafe fn $compressed_image(
            cx: &mut Context, target: GLenum, level: GLint, internal_format: GLenum, $($side: GLsizei,)+ border: GLint,
            bytes: GLsizei, data: *const c_void,
        ) -> GlResult {
            let size = [$($side),+];
            let shape = level_of(cx, target, level, size.len()).and_then(|level| {
                cx.image_shape(level, compressed_format(cx, internal_format)?, arguments::size(&size)?, border)
            });
            // SAFETY: the program's promise.
            define(cx, target, shape, |cx, shape| unsafe { blocks_of(cx, shape.format, shape.size, bytes, data) })
        }

        pub unsafe fn $compressed_part(
            cx: &mut Context, target: GLenum, level: GLint, $($offset: GLint,)+ $($side: GLsizei,)+
            format: GLenum, bytes: GLsizei, data: *const c_void,
        ) -> GlResult {
            let part = sub_image(cx, target, level, &[$($offset),+], &[$($side),+]).and_then(|part| {
                let format = compressed_format(cx, format)?;
                check_compressible(part.level.target.texture)?;
                // SAFETY: the program's promise.
                Ok((part, unsafe { blocks_of(cx, format, part.size, bytes, data) }?))
            });
            cx.submit_with(|| Ok(ImagingCommand::TextureSubImage(Box::new(part?))))
        }
    )+};
    (@image $image:ident $format_type:ty: $($side:ident),+) => {
        pub unsafe fn $image(
            cx: &mut Context, target: GLenum, level: GLint, internal_format: $format_type, $($side: GLsizei,)+
            border: GLint, format: GLenum, data_type: GLenum, pixels: *const c_void,
        ) -> GlResult {
            let (layout, size) = (cx.pixel_layout(format, data_type), [$($side),+]);
            let shape = plain_shape(cx, (target, level), internal_format as GLenum, (&size, border), layout)
                .map(|shape| ImageShape { format: cx.format_for_pixels(shape.format, data_type), ..shape });
            // SAFETY: the program's promise.
            define(cx, target, shape, |cx, shape| unsafe { pixels_of(cx, shape.level, shape.size, layout?, pixels) })
        }
    };
}

uploads! {
    glTexImage1D glTexSubImage1D glCompressedTexImage1D glCompressedTexSubImage1D: x width;
    glTexImage2D glTexSubImage2D glCompressedTexImage2D glCompressedTexSubImage2D: x width, y height;
    glTexImage3D glTexSubImage3D glCompressedTexImage3D glCompressedTexSubImage3D: x width, y height, z depth;
}

// It differs from the core command in the type of the internal format.
uploads!(@image glTexImage3DEXT GLenum: width, height, depth);

/// §3.8.6. Whatever count is asked for, the image gets the one that we have.
fn define_multisample(
    cx: &mut Context,
    target: GLenum,
    samples: GLsizei,
    internal_format: GLenum,
    size: &[GLsizei],
    fixed_sample_locations: bool,
    is_immutable: bool,
) -> GlResult {
    cx.require_outside_primitive()?;
    let level = cx.image_target(target)?.with_dimensions(size.len())?.level(0, cx.profile)?;
    if !level.target.texture.is_multisample() {
        return Err(NOT_A_TARGET);
    }
    if samples < 1 {
        return Err(GlError::InvalidValue("an image needs at least one sample"));
    }
    let format = cx.texture_format(internal_format).filter(|&format| cx.is_renderable(format));
    let format = format.filter(|_| !InternalFormat::is_for_textures_only(internal_format));
    let format = format.filter(|_| !is_immutable || InternalFormat::is_sized(internal_format));
    let format =
        format.ok_or(GlError::InvalidEnum("not a format that can be drawn to, or no size where one is needed"))?;
    let shape = ImageShape { fixed_sample_locations, ..cx.image_shape(level, format, arguments::size(size)?, 0)? };
    match (level.target.is_proxy, samples as usize <= SAMPLES) {
        (_, true) if is_immutable => cx.define_texture_storage(shape, 1)?,
        (true, has_samples) => cx.set_proxy(level, has_samples.then_some(shape)),
        (false, true) => {
            shape.check_size(cx.profile)?;
            cx.require_mutable(level.target.texture)?;
            cx.allocate_texture_image(&shape)?;
        }
        (false, false) => return Err(GlError::InvalidOperation("the count is above GL_MAX_SAMPLES")),
    }
    Ok(())
}

macro_rules! multisample_images {
    ($($image:ident $is_immutable:literal: $($side:ident),+;)+) => {$(
        pub fn $image(
            cx: &mut Context, target: GLenum, samples: GLsizei, internal_format: GLenum, $($side: GLsizei,)+
            fixed_sample_locations: GLboolean,
        ) -> GlResult {
            let size = [$($side),+];
            define_multisample(cx, target, samples, internal_format, &size, fixed_sample_locations != 0, $is_immutable)
        }
    )+};
}

multisample_images! {
    glTexImage2DMultisample false: width, height;
    glTexImage3DMultisample false: width, height, depth;
    glTexStorage2DMultisample true: width, height;
    glTexStorage3DMultisample true: width, height, depth;
}

fn readable_level(cx: &Context, target: GLenum, level: GLint) -> GlResult<ImageLevel> {
    cx.require_outside_primitive()?;
    cx.image_target(target)?.transferable()?.not_proxy()?.level(level, cx.profile)
}

pub unsafe fn glGetTexImage(
    cx: &mut Context,
    target: GLenum,
    level: GLint,
    format: GLenum,
    data_type: GLenum,
    pixels: *mut c_void,
) -> GlResult {
    let (level, layout) = (readable_level(cx, target, level)?, cx.pixel_layout(format, data_type)?);
    // SAFETY: the program's promise.
    cx.read_texture(level, layout, |cx, size| unsafe { sink(cx, layout, size, level.target.dimensions(), pixels) })
}

pub unsafe fn glGetCompressedTexImage(cx: &mut Context, target: GLenum, level: GLint, data: *mut c_void) -> GlResult {
    // SAFETY: the program's promise.
    cx.read_blocks(readable_level(cx, target, level)?, |cx, bytes| unsafe { byte_sink(cx, bytes, data) })
}
