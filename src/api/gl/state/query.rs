//! Capabilities, hints and queries.

use crate::api::gl::memory;
use crate::context::Context;
use crate::context::fixed::StateCommand;
use crate::registry::*;
use crate::state::GlResult;
use crate::state::lighting::light_number;
use crate::state::transform::clip_plane_number;

pub fn glEnable(cx: &mut Context, capability: GLenum) -> GlResult {
    cx.submit(StateCommand::Enable(capability, true))
}

pub fn glDisable(cx: &mut Context, capability: GLenum) -> GlResult {
    cx.submit(StateCommand::Enable(capability, false))
}

pub fn glIsEnabled(cx: &mut Context, capability: GLenum) -> GlResult<GLboolean> {
    cx.require_outside_primitive()?;
    cx.is_enabled(capability).map(GLboolean::from)
}

pub fn glEnablei(cx: &mut Context, capability: GLenum, index: GLuint) -> GlResult {
    cx.submit(StateCommand::EnableAt(capability, index, true))
}

pub fn glDisablei(cx: &mut Context, capability: GLenum, index: GLuint) -> GlResult {
    cx.submit(StateCommand::EnableAt(capability, index, false))
}

pub fn glIsEnabledi(cx: &mut Context, capability: GLenum, index: GLuint) -> GlResult<GLboolean> {
    cx.require_outside_primitive()?;
    cx.is_enabled_at(capability, index).map(GLboolean::from)
}

pub fn glHint(cx: &mut Context, target: GLenum, mode: GLenum) -> GlResult {
    cx.submit_with(|| Ok(StateCommand::Hint(target.try_into()?, mode.try_into()?)))
}

pub fn glGetString(cx: &mut Context, name: GLenum) -> GlResult<*const GLubyte> {
    cx.require_outside_primitive()?;
    if name == GL_PROGRAM_ERROR_STRING_ARB {
        return cx.profile.require_enum(name).map(|()| cx.arb_programs.error_string.as_ptr().cast());
    }
    Ok(cx.string(name)?.as_ptr().cast())
}

pub fn glGetStringi(cx: &mut Context, name: GLenum, index: GLuint) -> GlResult<*const GLubyte> {
    cx.require_outside_primitive()?;
    Ok(cx.indexed_string(name, index)?.as_ptr().cast())
}

/// Declares the forms of a query, one for each type in which it answers.
macro_rules! queries {
    ($($name:ident $type:ty),+ => $cx:ident $enums:tt $answer:block) => {
        $(queries!(@one $name $type => $cx $enums $answer);)+
    };
    (@one $name:ident $type:ty => $cx:ident($($enum:ident),+) $answer:block) => {
        pub unsafe fn $name($cx: &mut Context, $($enum: GLenum,)+ values: *mut $type) -> GlResult {
            $cx.require_outside_primitive()?;
            let answer = $answer;
            // SAFETY: the program's promise.
            unsafe { memory::write(values, answer.converted()) }
        }
    };
}

queries!(glGetBooleanv GLboolean, glGetIntegerv GLint, glGetInteger64v GLint64, glGetFloatv GLfloat,
    glGetDoublev GLdouble => cx(name) {
    cx.query(name)?
});
queries!(glGetBooleani_v GLboolean, glGetIntegeri_v GLint, glGetInteger64i_v GLint64 => cx(name, index) {
    cx.query_at(name, index)?
});
queries!(glGetMultisamplefv GLfloat => cx(name, index) {
    cx.sample_position(name, index)?
});
queries!(glGetLightiv GLint, glGetLightfv GLfloat => cx(light, name) {
    cx.light_parameter(light_number(light)?, name)?
});
queries!(glGetMaterialiv GLint, glGetMaterialfv GLfloat => cx(face, name) {
    cx.material_parameter(face, name)?
});
queries!(glGetTexEnviv GLint, glGetTexEnvfv GLfloat => cx(target, name) {
    cx.environment_parameter(target, name)?
});
queries!(glGetTexGeniv GLint, glGetTexGenfv GLfloat, glGetTexGendv GLdouble => cx(coordinate, name) {
    cx.generation_parameter(coordinate.try_into()?, name)?
});
queries!(glGetClipPlane GLdouble => cx(plane) {
    cx.clip_plane(clip_plane_number(plane)?)
});
