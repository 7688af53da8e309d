//! Texture and sampler objects.

use crate::api::gl::memory;
use crate::context::Context;
use crate::context::imaging::ImagingCommand;
use crate::context::imaging::texture::NOT_A_TARGET;
use crate::registry::*;
use crate::state::{GlError, GlResult};

pub fn glBindTexture(cx: &mut Context, target: GLenum, name: GLuint) -> GlResult {
    let target = cx.texture_target(target);
    cx.submit_with(|| Ok(ImagingCommand::BindTexture(target?, name)))
}

pub unsafe fn glPrioritizeTextures(
    cx: &mut Context,
    n: GLsizei,
    names: *const GLuint,
    priorities: *const GLfloat,
) -> GlResult {
    cx.submit_with(|| {
        let (count, mut pairs) = (memory::count(n)?, Vec::new());
        pairs.try_reserve_exact(count)?;
        // SAFETY: the program's promise.
        pairs.extend(unsafe { memory::read_each(names, count)?.zip(memory::read_each(priorities, count)?) });
        Ok(ImagingCommand::PrioritizeTextures(pairs.into()))
    })
}

/// Every texture is resident, and then the residences stay as they are (OpenGL 1.5 §3.8.12).
pub unsafe fn glAreTexturesResident(
    cx: &mut Context,
    n: GLsizei,
    names: *const GLuint,
    _residences: *mut GLboolean,
) -> GlResult<GLboolean> {
    cx.require_outside_primitive()?;
    // SAFETY: the program's promise.
    let are_textures = unsafe { memory::read_each(names, memory::count(n)?) }?.all(|name| cx.is_texture(name));
    if are_textures { Ok(true.into()) } else { Err(GlError::InvalidValue("a name is not that of a texture")) }
}

pub fn glGenerateMipmap(cx: &mut Context, target: GLenum) -> GlResult {
    cx.require_outside_primitive()?;
    cx.generate_mipmap(cx.texture_target(target)?)
}

pub fn glTexBuffer(cx: &mut Context, target: GLenum, format: GLenum, buffer: GLuint) -> GlResult {
    cx.require_outside_primitive()?;
    if target == GL_TEXTURE_BUFFER { cx.attach_texel_buffer(format, buffer) } else { Err(NOT_A_TARGET) }
}

pub fn glBindSampler(cx: &mut Context, unit: GLuint, name: GLuint) -> GlResult {
    cx.submit(ImagingCommand::BindSampler(unit, name))
}

macro_rules! level_queries {
    ($($query:ident $type:ty),+) => {$(
        pub unsafe fn $query(
            cx: &mut Context, target: GLenum, level: GLint, name: GLenum, value: *mut $type,
        ) -> GlResult {
            cx.require_outside_primitive()?;
            let answer = cx.level_parameter(cx.image_target(target)?.level(level, cx.profile)?, name)?;
            // SAFETY: the program's promise.
            unsafe { memory::write(value, answer.converted()) }
        }
    )+};
}

level_queries!(glGetTexLevelParameteriv GLint, glGetTexLevelParameterfv GLfloat);
