//! Texture images: defining, changing and reading them, in one, two and three dimensions.

use super::arguments::{self, rect, sink, source};
use crate::context::imaging::ImagingCommand;
use crate::context::imaging::texture::{ImageLevel, ImageTarget, SubImage, Texels, check_pixel_format};
use crate::context::{Command, Context};
use crate::image::PixelLayout;
use crate::registry::*;
use crate::state::{GlError, GlResult, Rect};
use std::ffi::c_void;

const NO_COMPRESSED_FORMAT: GlError = GlError::InvalidEnum("there are no specific compressed formats");

fn is_proxy(target: GLenum) -> bool {
    ImageTarget::new(target).is_ok_and(|target| target.is_proxy)
}

/// A level that is not a proxy's.
fn real_level(target: GLenum, level: GLint, dimensions: usize) -> GlResult<ImageLevel> {
    ImageTarget::new(target)?.transferable()?.with_dimensions(dimensions)?.not_proxy()?.level(level)
}

/// # Safety
/// `pixels` is null, or points to the image until the command has been submitted.
unsafe fn texels(
    cx: &Context,
    level: ImageLevel,
    layout: PixelLayout,
    size: [usize; 3],
    pixels: *const c_void,
) -> GlResult<Texels> {
    // SAFETY: the caller's promise.
    Ok(unsafe { source(cx, layout, size, level.target.dimensions(), pixels) }?
        .map_or(Texels::Undefined, Texels::Memory))
}

fn sub_image(target: GLenum, level: GLint, offset: &[GLint], size: &[GLsizei]) -> GlResult<SubImage> {
    let (level, size) = (real_level(target, level, offset.len())?, arguments::size(size)?);
    // A display list is about to copy this much.
    if size.iter().any(|&side| side > level.target.largest_side() + 2) {
        return Err(GlError::InvalidValue("the part is larger than any texture"));
    }
    Ok(SubImage { level, offset: [0, 1, 2].map(|axis| offset.get(axis).copied().unwrap_or(0)), size })
}

/// # Safety
/// `pixels` is null or points to the image.
unsafe fn tex_image(
    cx: &mut Context,
    (target, level): (GLenum, GLint),
    internal_format: GLenum,
    (size, border): (&[GLsizei], GLint),
    layout: GlResult<PixelLayout>,
    pixels: *const c_void,
) -> GlResult {
    let shape = ImageTarget::new(target).and_then(|target| {
        let (level, size) = (target.transferable()?.with_dimensions(size.len())?.level(level)?, arguments::size(size)?);
        let format = cx.texture_format(internal_format).ok_or(GlError::InvalidValue("not an internal format"))?;
        check_pixel_format(layout?.format, format.base())?;
        cx.image_shape(level, format, size, border)
    });
    if is_proxy(target) {
        cx.require_outside_primitive()?;
        return shape.map(|shape| cx.set_proxy(shape));
    }
    let image = shape.and_then(|shape| {
        shape.check_size()?;
        // SAFETY: the caller's promise.
        Ok((shape, unsafe { texels(cx, shape.level, layout?, shape.size, pixels) }?))
    });
    cx.submit_with(|| Ok(ImagingCommand::TextureImage(Box::new(image?))))
}

/// Declares the commands that take texels from the program's memory, for one number of dimensions.
macro_rules! uploads {
    ($($image:ident $part:ident $compressed_image:ident $compressed_part:ident: $($offset:ident $side:ident),+;)+) => {$(
        pub unsafe fn $image(
            cx: &mut Context, target: GLenum, level: GLint, internal_format: GLint, $($side: GLsizei,)+ border: GLint,
            format: GLenum, data_type: GLenum, pixels: *const c_void,
        ) -> GlResult {
            let (layout, size) = (PixelLayout::new(format, data_type), [$($side),+]);
            // SAFETY: the program's promise.
            unsafe { tex_image(cx, (target, level), internal_format as GLenum, (&size, border), layout, pixels) }
        }

        pub unsafe fn $part(
            cx: &mut Context, target: GLenum, level: GLint, $($offset: GLint,)+ $($side: GLsizei,)+
            format: GLenum, data_type: GLenum, pixels: *const c_void,
        ) -> GlResult {
            let part = sub_image(target, level, &[$($offset),+], &[$($side),+]).and_then(|part| {
                let layout = PixelLayout::new(format, data_type)?;
                // SAFETY: the program's promise.
                Ok((part, unsafe { texels(cx, part.level, layout, part.size, pixels) }?))
            });
            cx.submit_with(|| Ok(ImagingCommand::TextureSubImage(Box::new(part?))))
        }

        /// OpenGL 1.5 §3.8.3: generic compressed formats are refused here, and we have no others.
        #[allow(unused_variables)]
        pub fn $compressed_image(
            cx: &mut Context, target: GLenum, level: GLint, internal_format: GLenum, $($side: GLsizei,)+ border: GLint,
            bytes: GLsizei, data: *const c_void,
        ) -> GlResult {
            if is_proxy(target) { Err(NO_COMPRESSED_FORMAT) } else { cx.submit(Command::Fail(NO_COMPRESSED_FORMAT)) }
        }

        #[allow(unused_variables)]
        pub fn $compressed_part(
            cx: &mut Context, target: GLenum, level: GLint, $($offset: GLint,)+ $($side: GLsizei,)+
            format: GLenum, bytes: GLsizei, data: *const c_void,
        ) -> GlResult {
            cx.submit(Command::Fail(NO_COMPRESSED_FORMAT))
        }
    )+};
}

uploads! {
    glTexImage1D glTexSubImage1D glCompressedTexImage1D glCompressedTexSubImage1D: x width;
    glTexImage2D glTexSubImage2D glCompressedTexImage2D glCompressedTexSubImage2D: x width, y height;
    glTexImage3D glTexSubImage3D glCompressedTexImage3D glCompressedTexSubImage3D: x width, y height, z depth;
}

/// It differs from the core command in the type of the internal format.
pub unsafe fn glTexImage3DEXT(
    cx: &mut Context,
    target: GLenum,
    level: GLint,
    internal_format: GLenum,
    width: GLsizei,
    height: GLsizei,
    depth: GLsizei,
    border: GLint,
    format: GLenum,
    data_type: GLenum,
    pixels: *const c_void,
) -> GlResult {
    // SAFETY: the program's promise.
    unsafe {
        glTexImage3D(
            cx,
            target,
            level,
            internal_format as GLint,
            width,
            height,
            depth,
            border,
            format,
            data_type,
            pixels,
        )
    }
}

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
        shape.check_size()?;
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
    copy_image(cx, real_level(target, level, 1), internal_format, rect(x, y, width, 1), border)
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
    copy_image(cx, real_level(target, level, 2), internal_format, rect(x, y, width, height), border)
}

fn copy_part(cx: &mut Context, target: GLenum, level: GLint, offset: &[GLint], source: Rect) -> GlResult {
    cx.submit_with(|| {
        let part = sub_image(target, level, offset, &[source.width, source.height])?;
        Ok(ImagingCommand::TextureSubImage(Box::new((part, Texels::Framebuffer(source)))))
    })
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

pub unsafe fn glGetTexImage(
    cx: &mut Context,
    target: GLenum,
    level: GLint,
    format: GLenum,
    data_type: GLenum,
    pixels: *mut c_void,
) -> GlResult {
    cx.require_outside_primitive()?;
    let level = ImageTarget::new(target)?.transferable()?.not_proxy()?.level(level)?;
    let layout = PixelLayout::new(format, data_type)?;
    // SAFETY: the program's promise.
    cx.read_texture(level, layout.format, |cx, size| unsafe {
        sink(cx, layout, size, level.target.dimensions(), pixels)
    })
}

pub fn glGetCompressedTexImage(cx: &mut Context, target: GLenum, level: GLint, _data: *mut c_void) -> GlResult {
    cx.require_outside_primitive()?;
    ImageTarget::new(target)?.transferable()?.not_proxy()?.level(level)?;
    Err(GlError::InvalidOperation("no texture is stored compressed"))
}
