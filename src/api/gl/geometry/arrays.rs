//! Commands that describe vertex arrays. Display lists hold none of them.

use super::{memory, texture_unit};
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
    ($($command:ident $(/ $counted:ident)? => $arguments:tt $array:ident, $size:expr, $scalar:expr;)+) => {$(
        pointers!(@plain $command $arguments $array, $size, $scalar);
        $(pointers!(@counted $counted $command $arguments $array);)?
    )+};
    (@plain $command:ident ($($argument:ident: $type:ty),*) $array:ident, $size:expr, $scalar:expr) => {
        pub fn $command(cx: &mut Context, $($argument: $type,)* stride: GLsizei, pointer: *const c_void) -> GlResult {
            arrays(cx)?.set_pointer(ArrayName::$array, $size, $scalar.try_into()?, stride, pointer.cast())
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
            cx.vertices.arrays.set_count(ArrayName::$array, count);
            Ok(())
        }
    };
}

pointers! {
    glVertexPointer / glVertexPointerEXT => (size: GLint, scalar: GLenum) Vertex, size, scalar;
    glNormalPointer / glNormalPointerEXT => (scalar: GLenum) Normal, 3, scalar;
    glColorPointer / glColorPointerEXT => (size: GLint, scalar: GLenum) Color, size, scalar;
    glSecondaryColorPointer => (size: GLint, scalar: GLenum) SecondaryColor, size, scalar;
    glFogCoordPointer => (scalar: GLenum) FogCoord, 1, scalar;
    glEdgeFlagPointer / glEdgeFlagPointerEXT => () EdgeFlag, 1, GL_UNSIGNED_BYTE;
    glIndexPointer / glIndexPointerEXT => (scalar: GLenum) Index, 1, scalar;
    glTexCoordPointer / glTexCoordPointerEXT => (size: GLint, scalar: GLenum) TexCoord, size, scalar;
}

pub fn glInterleavedArrays(cx: &mut Context, format: GLenum, stride: GLsizei, pointer: *const c_void) -> GlResult {
    arrays(cx)?.interleave(format, stride, pointer.cast())
}

pub fn glEnableClientState(cx: &mut Context, array: GLenum) -> GlResult {
    arrays(cx)?.set_enabled(array.try_into()?, true);
    Ok(())
}

pub fn glDisableClientState(cx: &mut Context, array: GLenum) -> GlResult {
    arrays(cx)?.set_enabled(array.try_into()?, false);
    Ok(())
}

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
    let of_array = |array| cx.vertices.arrays.get(array).pointer().cast_mut().cast();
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
