//! Generic vertex attributes: their current values, their arrays, and queries of both (OpenGL 3.3 §2.7, §2.8, §6.1.12).

use super::coordinates::{family, widen};
use super::{array_form, memory, with_parsed};
use crate::context::Context;
use crate::context::query::{Answer, Queried};
use crate::context::vertex::{ArrayName, Immediate, VertexArrays, generic_index};
use crate::registry::*;
use crate::state::client::Conversion;
use crate::state::current::{Attribute, Value};
use crate::state::number::Component;
use crate::state::{GlError, GlResult};
use std::ffi::c_void;

#[inline]
pub(super) fn generic(cx: &mut Context, index: GLuint, value: Value) -> GlResult {
    let set = |cx: &mut Context, index| match Attribute::generic(index) {
        Attribute::POSITION => cx.vertex(value),
        attribute => cx.attribute(attribute, value),
    };
    with_parsed(cx, || generic_index(index), set)
}

family! { generic(index), plain [x]:
    glVertexAttrib1s glVertexAttrib1sv GLshort, glVertexAttrib1f glVertexAttrib1fv GLfloat,
    glVertexAttrib1d glVertexAttrib1dv GLdouble
}
family! { generic(index), plain [x y]:
    glVertexAttrib2s glVertexAttrib2sv GLshort, glVertexAttrib2f glVertexAttrib2fv GLfloat,
    glVertexAttrib2d glVertexAttrib2dv GLdouble
}
family! { generic(index), plain [x y z]:
    glVertexAttrib3s glVertexAttrib3sv GLshort, glVertexAttrib3f glVertexAttrib3fv GLfloat,
    glVertexAttrib3d glVertexAttrib3dv GLdouble
}
family! { generic(index), plain [x y z w]:
    glVertexAttrib4s glVertexAttrib4sv GLshort, glVertexAttrib4f glVertexAttrib4fv GLfloat,
    glVertexAttrib4d glVertexAttrib4dv GLdouble
}
family! { generic(index), normalized [x y z w]: glVertexAttrib4Nub glVertexAttrib4Nubv GLubyte }

/// The types that come only four at a time, through a pointer.
macro_rules! vectors {
    ($convert:ident: $($command:ident $type:ty),+) => {$(
        pub unsafe fn $command(cx: &mut Context, index: GLuint, values: *const $type) -> GlResult {
            // SAFETY: the program's promise.
            generic(cx, index, unsafe { memory::read(values) }?.map(Component::$convert))
        }
    )+};
}

vectors! { plain:
    glVertexAttrib4bv GLbyte, glVertexAttrib4ubv GLubyte, glVertexAttrib4usv GLushort,
    glVertexAttrib4iv GLint, glVertexAttrib4uiv GLuint
}
vectors! { normalized:
    glVertexAttrib4Nbv GLbyte, glVertexAttrib4Nsv GLshort, glVertexAttrib4Nusv GLushort,
    glVertexAttrib4Niv GLint, glVertexAttrib4Nuiv GLuint
}
vectors! { integer:
    glVertexAttribI4bv GLbyte, glVertexAttribI4ubv GLubyte, glVertexAttribI4sv GLshort, glVertexAttribI4usv GLushort
}

/// For fewer than four components, where the last is the integer 1.
fn short_integer(cx: &mut Context, index: GLuint, [x, y, z, _]: Value) -> GlResult {
    generic(cx, index, [x, y, z, 1.integer()])
}

family! { short_integer(index), integer [x]:
    glVertexAttribI1i glVertexAttribI1iv GLint, glVertexAttribI1ui glVertexAttribI1uiv GLuint
}
family! { short_integer(index), integer [x y]:
    glVertexAttribI2i glVertexAttribI2iv GLint, glVertexAttribI2ui glVertexAttribI2uiv GLuint
}
family! { short_integer(index), integer [x y z]:
    glVertexAttribI3i glVertexAttribI3iv GLint, glVertexAttribI3ui glVertexAttribI3uiv GLuint
}
family! { generic(index), integer [x y z w]:
    glVertexAttribI4i glVertexAttribI4iv GLint, glVertexAttribI4ui glVertexAttribI4uiv GLuint
}

fn array(cx: &mut Context, index: GLuint) -> GlResult<(&mut VertexArrays, ArrayName)> {
    cx.require_outside_primitive()?;
    Ok((&mut cx.vertices.arrays, ArrayName::Generic(generic_index(index)?)))
}

fn set_pointer(
    cx: &mut Context,
    index: GLuint,
    (size, kind, conversion): (GLint, GLenum, Conversion),
    stride: GLsizei,
    pointer: *const c_void,
) -> GlResult {
    let (profile, bound) = (cx.profile, cx.require_array_object());
    let (arrays, name) = array(cx, index)?;
    bound?;
    arrays.set_pointer(name, array_form(profile, size, kind, conversion)?, stride, pointer.cast())
}

pub fn glVertexAttribPointer(
    cx: &mut Context,
    index: GLuint,
    size: GLint,
    kind: GLenum,
    normalized: GLboolean,
    stride: GLsizei,
    pointer: *const c_void,
) -> GlResult {
    let conversion = if normalized == 0 { Conversion::Plain } else { Conversion::Normalized };
    set_pointer(cx, index, (size, kind, conversion), stride, pointer)
}

pub fn glVertexAttribIPointer(
    cx: &mut Context,
    index: GLuint,
    size: GLint,
    kind: GLenum,
    stride: GLsizei,
    pointer: *const c_void,
) -> GlResult {
    set_pointer(cx, index, (size, kind, Conversion::Integer), stride, pointer)
}

pub fn glEnableVertexAttribArray(cx: &mut Context, index: GLuint) -> GlResult {
    array(cx, index).map(|(arrays, name)| arrays.set_enabled(name, true))
}

pub fn glDisableVertexAttribArray(cx: &mut Context, index: GLuint) -> GlResult {
    array(cx, index).map(|(arrays, name)| arrays.set_enabled(name, false))
}

pub fn glVertexAttribDivisor(cx: &mut Context, index: GLuint, divisor: GLuint) -> GlResult {
    array(cx, index).map(|(arrays, name)| arrays.get_mut(name).layout.divisor = divisor)
}

/// `current` interprets the current value.
fn parameter(cx: &mut Context, index: GLuint, code: GLenum, current: fn(Value) -> Answer) -> GlResult<Answer> {
    let profile = cx.profile;
    let (arrays, name) = array(cx, index)?;
    let array = arrays.get(name);
    profile.require_enum(code)?;
    Ok(match code {
        GL_VERTEX_ATTRIB_ARRAY_ENABLED => Answer::integer(arrays.is_enabled(name)),
        GL_VERTEX_ATTRIB_ARRAY_SIZE => Answer::integer(array.size()),
        GL_VERTEX_ATTRIB_ARRAY_STRIDE => Answer::integer(array.stride),
        GL_VERTEX_ATTRIB_ARRAY_TYPE => Answer::code(array.layout.kind),
        GL_VERTEX_ATTRIB_ARRAY_NORMALIZED => {
            Answer::integer(matches!(array.layout.conversion, Conversion::Normalized | Conversion::Bgra))
        }
        GL_VERTEX_ATTRIB_ARRAY_INTEGER => Answer::integer(array.layout.conversion == Conversion::Integer),
        GL_VERTEX_ATTRIB_ARRAY_DIVISOR => Answer::integer(array.layout.divisor),
        GL_VERTEX_ATTRIB_ARRAY_BUFFER_BINDING => Answer::integer(array.buffer_name()),
        GL_CURRENT_VERTEX_ATTRIB if index == 0 && profile.is_compatibility() => {
            return Err(GlError::InvalidOperation("attribute 0 is the position, which has no current value"));
        }
        GL_CURRENT_VERTEX_ATTRIB => current(cx.state.current[Attribute::generic(index as usize)]),
        _ => return Err(GlError::InvalidEnum("not a parameter of a vertex attribute")),
    })
}

fn as_integers(value: Value) -> Answer {
    Answer::integer(value.map(f32::to_bits))
}

unsafe fn write<T: Queried>(values: *mut T, answer: Answer) -> GlResult {
    // SAFETY: the program's promise.
    unsafe { memory::write(values, answer.converted()) }
}

macro_rules! attribute_queries {
    ($($command:ident $type:ty as $answered:ty: $current:expr;)+) => {$(
        pub unsafe fn $command(cx: &mut Context, index: GLuint, name: GLenum, values: *mut $type) -> GlResult {
            // SAFETY: the program's promise.
            unsafe { write(values.cast::<$answered>(), parameter(cx, index, name, $current)?) }
        }
    )+};
}

attribute_queries! {
    glGetVertexAttribfv GLfloat as GLfloat: Answer::real;
    glGetVertexAttribdv GLdouble as GLdouble: Answer::real;
    glGetVertexAttribiv GLint as GLint: Answer::real;
    glGetVertexAttribIiv GLint as GLint: as_integers;
    glGetVertexAttribIuiv GLuint as GLint: as_integers;
}

pub unsafe fn glGetVertexAttribPointerv(
    cx: &mut Context,
    index: GLuint,
    code: GLenum,
    destination: *mut *mut c_void,
) -> GlResult {
    let (arrays, name) = array(cx, index)?;
    if code != GL_VERTEX_ATTRIB_ARRAY_POINTER {
        return Err(GlError::InvalidEnum("the name must be GL_VERTEX_ATTRIB_ARRAY_POINTER"));
    }
    // SAFETY: the program's promise.
    unsafe { memory::write(destination, [arrays.get(name).pointer.cast_mut().cast()]) }
}
