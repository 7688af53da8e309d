//! Texture objects and their parameters.

use super::arguments::name_commands;
use crate::api::gl::memory;
use crate::context::Context;
use crate::context::imaging::ImagingCommand;
use crate::context::imaging::texture::{ImageTarget, TextureSetting};
use crate::registry::*;
use crate::state::number::Component;
use crate::state::{GlError, GlResult};

name_commands!(glGenTextures generate_textures, glDeleteTextures delete_texture, glIsTexture is_texture);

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

fn scalar_setting<T: Component + Into<f64>>(name: GLenum, value: T) -> GlResult<TextureSetting> {
    TextureSetting::scalar(name, if name == GL_TEXTURE_PRIORITY { value.normalized().into() } else { value.into() })
}

macro_rules! parameters {
    ($($type:ty: $scalar:ident $vector:ident $get:ident $get_level:ident;)+) => {$(
        pub fn $scalar(cx: &mut Context, target: GLenum, name: GLenum, value: $type) -> GlResult {
            cx.submit_with(|| Ok(ImagingCommand::TextureParameter(target.try_into()?, scalar_setting(name, value)?)))
        }

        pub unsafe fn $vector(cx: &mut Context, target: GLenum, name: GLenum, values: *const $type) -> GlResult {
            // SAFETY: the program's promise.
            let setting = || unsafe {
                match name {
                    GL_TEXTURE_BORDER_COLOR => Ok(TextureSetting::BorderColor(memory::read(values)?.map(Component::normalized))),
                    _ => memory::read(values).and_then(|[value]| scalar_setting(name, value)),
                }
            };
            cx.submit_with(|| Ok(ImagingCommand::TextureParameter(target.try_into()?, setting()?)))
        }

        pub unsafe fn $get(cx: &mut Context, target: GLenum, name: GLenum, values: *mut $type) -> GlResult {
            cx.require_outside_primitive()?;
            let answer = cx.texture_parameters(target.try_into()?).get(name)?;
            // SAFETY: the program's promise.
            unsafe { memory::write(values, answer.converted()) }
        }

        pub unsafe fn $get_level(cx: &mut Context, target: GLenum, level: GLint, name: GLenum, value: *mut $type) -> GlResult {
            cx.require_outside_primitive()?;
            let answer = cx.level_parameter(ImageTarget::new(target)?.level(level)?, name)?;
            // SAFETY: the program's promise.
            unsafe { memory::write(value, answer.converted()) }
        }
    )+};
}

parameters! {
    GLint: glTexParameteri glTexParameteriv glGetTexParameteriv glGetTexLevelParameteriv;
    GLfloat: glTexParameterf glTexParameterfv glGetTexParameterfv glGetTexLevelParameterfv;
}
