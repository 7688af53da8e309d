//! `glBegin` and `glEnd`, rectangles, the point size and materials.

use super::coordinates::widen;
use super::memory;
use crate::context::vertex::{MaterialParameter, VertexCommand};
use crate::context::{Command, Context};
use crate::registry::*;
use crate::state::current::Value;
use crate::state::number::Component;
use crate::state::raster::Face;
use crate::state::{GlError, GlResult};

#[inline]
pub fn glBegin(cx: &mut Context, mode: GLenum) -> GlResult {
    match mode.try_into() {
        Ok(mode) => cx.begin(mode),
        Err(error) => cx.submit(Command::Fail(error)),
    }
}

#[inline]
pub fn glEnd(cx: &mut Context) -> GlResult {
    cx.end()
}

#[inline]
pub fn glPointSize(cx: &mut Context, size: GLfloat) -> GlResult {
    if size > 0.0 {
        cx.point_size(size)
    } else {
        cx.submit(Command::Fail(GlError::InvalidValue("size must be above 0")))
    }
}

macro_rules! rectangles {
    ($($direct:ident $indirect:ident $type:ty),+) => {$(
        pub fn $direct(cx: &mut Context, x1: $type, y1: $type, x2: $type, y2: $type) -> GlResult {
            cx.submit(VertexCommand::Rect([x1, y1, x2, y2].map(Component::plain)))
        }

        pub unsafe fn $indirect(cx: &mut Context, corner: *const $type, opposite: *const $type) -> GlResult {
            // SAFETY: the program's promise.
            let ([x1, y1], [x2, y2]) = unsafe { (memory::read(corner)?, memory::read(opposite)?) };
            $direct(cx, x1, y1, x2, y2)
        }
    )+};
}

rectangles!(glRects glRectsv GLshort, glRecti glRectiv GLint, glRectf glRectfv GLfloat, glRectd glRectdv GLdouble);

fn material(
    cx: &mut Context,
    face: GLenum,
    name: GLenum,
    value_of: impl FnOnce(MaterialParameter) -> GlResult<Value>,
) -> GlResult {
    let parse = || {
        let (face, parameter) = (Face::try_from(face)?, name.try_into()?);
        Ok((face, parameter, value_of(parameter)?))
    };
    match parse() {
        Ok((face, parameter, value)) => cx.material(face, parameter, value),
        Err(error) => cx.submit(Command::Fail(error)),
    }
}

unsafe fn read_material<T: Component>(parameter: MaterialParameter, values: *const T) -> GlResult<Value> {
    // SAFETY: the program's promise.
    Ok(unsafe {
        match parameter {
            MaterialParameter::Shininess => widen::<T, 1>(memory::read(values)?, T::plain),
            MaterialParameter::ColorIndexes => widen::<T, 3>(memory::read(values)?, T::plain),
            _ => memory::read(values)?.map(T::normalized),
        }
    })
}

pub fn glMaterialf(cx: &mut Context, face: GLenum, name: GLenum, value: GLfloat) -> GlResult {
    material(cx, face, name, |parameter| match parameter {
        MaterialParameter::Shininess => Ok(widen([value], f32::plain)),
        _ => Err(GlError::InvalidEnum("only GL_SHININESS is a single value")),
    })
}

pub fn glMateriali(cx: &mut Context, face: GLenum, name: GLenum, value: GLint) -> GlResult {
    glMaterialf(cx, face, name, value.plain())
}

pub unsafe fn glMaterialfv(cx: &mut Context, face: GLenum, name: GLenum, values: *const GLfloat) -> GlResult {
    // SAFETY: the program's promise.
    material(cx, face, name, |parameter| unsafe { read_material(parameter, values) })
}

pub unsafe fn glMaterialiv(cx: &mut Context, face: GLenum, name: GLenum, values: *const GLint) -> GlResult {
    // SAFETY: the program's promise.
    material(cx, face, name, |parameter| unsafe { read_material(parameter, values) })
}
