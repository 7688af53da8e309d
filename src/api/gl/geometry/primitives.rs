//! `glBegin` and `glEnd`, rectangles and materials.

use super::coordinates::widen;
use super::{memory, primitive, with_parsed};
use crate::api::gl::state::given::Given;
use crate::context::Context;
use crate::context::vertex::{MaterialParameter, VertexCommand};
use crate::registry::*;
use crate::state::GlResult;
use crate::state::number::Component;

#[inline]
pub fn glBegin(cx: &mut Context, mode: GLenum) -> GlResult {
    let profile = cx.profile;
    with_parsed(cx, || primitive(profile, mode), Context::begin)
}

#[inline]
pub fn glEnd(cx: &mut Context) -> GlResult {
    cx.end()
}

pub fn glProvokingVertex(cx: &mut Context, convention: GLenum) -> GlResult {
    cx.submit_with(|| convention.try_into().map(VertexCommand::Provoking))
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

fn material<T: Component>(cx: &mut Context, face: GLenum, name: GLenum, given: Given<T>) -> GlResult {
    let parse = || {
        let (face, parameter) = (face.try_into()?, name.try_into()?);
        let value = match parameter {
            MaterialParameter::Shininess => widen([given.number()?], f32::plain),
            MaterialParameter::ColorIndexes => widen(given.numbers::<3>()?, f32::plain),
            _ => given.color()?,
        };
        Ok((face, parameter, value))
    };
    with_parsed(cx, parse, |cx, (face, parameter, value)| cx.material(face, parameter, value))
}

macro_rules! materials {
    ($($scalar:ident $vector:ident $type:ty),+) => {$(
        pub fn $scalar(cx: &mut Context, face: GLenum, name: GLenum, value: $type) -> GlResult {
            material(cx, face, name, Given::scalar(value))
        }

        pub unsafe fn $vector(cx: &mut Context, face: GLenum, name: GLenum, values: *const $type) -> GlResult {
            // SAFETY: the program's promise.
            material(cx, face, name, unsafe { Given::vector(values) })
        }
    )+};
}

materials!(glMaterialf glMaterialfv GLfloat, glMateriali glMaterialiv GLint);
