//! Texture objects and their parameters.

use crate::api::gl::memory;
use crate::api::gl::state::given::{Given, given_forms};
use crate::api::gl::state::queries;
use crate::context::Context;
use crate::context::imaging::ImagingCommand;
use crate::context::imaging::texture::{ImageTarget, TextureSetting};
use crate::registry::*;
use crate::state::number::Component;
use crate::state::{GlError, GlResult};

pub fn glBindTexture(cx: &mut Context, target: GLenum, name: GLuint) -> GlResult {
    cx.submit_with(|| Ok(ImagingCommand::BindTexture(target.try_into()?, name)))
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
    cx.generate_mipmap(target.try_into()?)
}

fn parameter<T: Component>(target: GLenum, name: GLenum, given: Given<T>) -> GlResult<ImagingCommand> {
    let target = target.try_into()?;
    let setting = match name {
        GL_TEXTURE_BORDER_COLOR => TextureSetting::BorderColor(given.color()?),
        _ => TextureSetting::scalar(name, given.number()?)?,
    };
    Ok(ImagingCommand::TextureParameter(target, setting))
}

given_forms!(parameter(target, name): glTexParameteri glTexParameteriv GLint, glTexParameterf glTexParameterfv GLfloat);

queries!(glGetTexParameteriv GLint, glGetTexParameterfv GLfloat => cx(target, name) {
    cx.texture_parameters(target.try_into()?).get(name)?
});

macro_rules! level_queries {
    ($($query:ident $type:ty),+) => {$(
        pub unsafe fn $query(
            cx: &mut Context, target: GLenum, level: GLint, name: GLenum, value: *mut $type,
        ) -> GlResult {
            cx.require_outside_primitive()?;
            let answer = cx.level_parameter(ImageTarget::new(target)?.level(level)?, name)?;
            // SAFETY: the program's promise.
            unsafe { memory::write(value, answer.converted()) }
        }
    )+};
}

level_queries!(glGetTexLevelParameteriv GLint, glGetTexLevelParameterfv GLfloat);
