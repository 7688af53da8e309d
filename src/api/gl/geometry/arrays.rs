//! Commands that describe vertex arrays. Display lists hold none of them.

use super::{array_form, memory, texture_unit};
use crate::context::Context;
use crate::context::vertex::{ArrayName, VertexArrays};
use crate::registry::*;
use crate::state::{GlError, GlResult};
use std::ffi::c_void;

fn arrays(cx: &mut Context) -> GlResult<&mut VertexArrays> {
    cx.require_outside_primitive()?;
    Ok(&mut cx.vertices.arrays)
}

/// Each command takes the arguments in its brackets, then a stride and a pointer. Its form in GL_EXT_vertex_array
/// takes a count too.
macro_rules! pointers {
    ($($command:ident $(/ $counted:ident)? => $arguments:tt $array:ident, $size:expr, $kind:expr;)+) => {$(
        pointers!(@plain $command $arguments $array, $size, $kind);
        $(pointers!(@counted $counted $command $arguments $array);)?
    )+};
    (@plain $command:ident ($($argument:ident: $type:ty),*) $array:ident, $size:expr, $kind:expr) => {
        pub fn $command(cx: &mut Context, $($argument: $type,)* stride: GLsizei, pointer: *const c_void) -> GlResult {
            let (name, profile) = (ArrayName::$array, cx.profile);
            arrays(cx)?.set_pointer(name, array_form(profile, $size, $kind, name.conversion())?, stride, pointer.cast())
        }
    };
    (@counted $counted:ident $command:ident ($($argument:ident: $type:ty),*) $array:ident) => {
        pub fn $counted<T>(
            cx: &mut Context,
            $($argument: $type,)*
            stride: GLsizei,
            count: GLsizei,
            pointer: *const T,
        ) -> GlResult {
            let count = memory::count(count)?;
            $command(cx, $($argument,)* stride, pointer.cast())?;
            cx.vertices.arrays.get_mut(ArrayName::$array).count = count;
            Ok(())
        }
    };
}

pointers! {
    glVertexPointer / glVertexPointerEXT => (size: GLint, kind: GLenum) Vertex, size, kind;
    glNormalPointer / glNormalPointerEXT => (kind: GLenum) Normal, 3, kind;
    glColorPointer / glColorPointerEXT => (size: GLint, kind: GLenum) Color, size, kind;
    glSecondaryColorPointer => (size: GLint, kind: GLenum) SecondaryColor, size, kind;
    glFogCoordPointer => (kind: GLenum) FogCoord, 1, kind;
    glEdgeFlagPointer / glEdgeFlagPointerEXT => () EdgeFlag, 1, GL_UNSIGNED_BYTE;
    glIndexPointer / glIndexPointerEXT => (kind: GLenum) Index, 1, kind;
    glTexCoordPointer / glTexCoordPointerEXT => (size: GLint, kind: GLenum) TexCoord, size, kind;
}

pub fn glInterleavedArrays(cx: &mut Context, format: GLenum, stride: GLsizei, pointer: *const c_void) -> GlResult {
    arrays(cx)?.interleave(format, stride, pointer.cast())
}

fn set_client_state(cx: &mut Context, code: GLenum, enabled: bool) -> GlResult {
    cx.profile.require_enum(code)?;
    if code == GL_PRIMITIVE_RESTART {
        return Err(GlError::InvalidEnum("only glEnable and glDisable take this switch"));
    }
    arrays(cx)?.set_capability(code, enabled)
}

pub fn glEnableClientState(cx: &mut Context, array: GLenum) -> GlResult {
    set_client_state(cx, array, true)
}

pub fn glDisableClientState(cx: &mut Context, array: GLenum) -> GlResult {
    set_client_state(cx, array, false)
}

pub fn glBindVertexArray(cx: &mut Context, name: GLuint) -> GlResult {
    cx.require_outside_primitive()?;
    cx.bind_vertex_array(name)
}

pub fn glPrimitiveRestartIndex(cx: &mut Context, index: GLuint) -> GlResult {
    arrays(cx).map(|arrays| arrays.restart_index = index)
}

pub use glPrimitiveRestartIndex as glPrimitiveRestartIndexNV;

pub fn glClientActiveTexture(cx: &mut Context, texture: GLenum) -> GlResult {
    let arrays = arrays(cx)?;
    arrays.active_unit = texture_unit(texture)?;
    Ok(())
}

pub fn glLockArraysEXT(cx: &mut Context, first: GLint, count: GLsizei) -> GlResult {
    arrays(cx)?.lock(first, count)
}

pub fn glUnlockArraysEXT(cx: &mut Context) -> GlResult {
    arrays(cx)?.unlock()
}

pub unsafe fn glGetPointerv(cx: &mut Context, name: GLenum, destination: *mut *mut c_void) -> GlResult {
    cx.require_outside_primitive()?;
    let of_array = |array| cx.vertices.arrays.get(array).pointer.cast_mut().cast();
    let pointer = match name {
        GL_VERTEX_ARRAY_POINTER => of_array(ArrayName::Vertex),
        GL_NORMAL_ARRAY_POINTER => of_array(ArrayName::Normal),
        GL_COLOR_ARRAY_POINTER => of_array(ArrayName::Color),
        GL_SECONDARY_COLOR_ARRAY_POINTER => of_array(ArrayName::SecondaryColor),
        GL_FOG_COORD_ARRAY_POINTER => of_array(ArrayName::FogCoord),
        GL_EDGE_FLAG_ARRAY_POINTER => of_array(ArrayName::EdgeFlag),
        GL_INDEX_ARRAY_POINTER => of_array(ArrayName::Index),
        GL_TEXTURE_COORD_ARRAY_POINTER => of_array(ArrayName::TexCoord),
        GL_SELECTION_BUFFER_POINTER => cx.vertices.capture.selection_buffer().cast(),
        GL_FEEDBACK_BUFFER_POINTER => cx.vertices.capture.feedback_buffer().cast(),
        GL_DEBUG_CALLBACK_FUNCTION => {
            cx.debug.listener.callback.map_or(std::ptr::null_mut(), |callback| callback as *mut c_void)
        }
        GL_DEBUG_CALLBACK_USER_PARAM => cx.debug.listener.user_data.cast_mut(),
        _ => return Err(GlError::InvalidEnum("not a pointer")),
    };
    // SAFETY: the program's promise.
    unsafe { memory::write(destination, [pointer]) }
}
