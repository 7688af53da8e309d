//! The families of commands that give one position or attribute, in every size and type.

use super::{memory, texture_unit, with_parsed};
use crate::context::Context;
use crate::context::vertex::{Immediate, VertexCommand};
use crate::host::float_environment::narrow;
use crate::registry::*;
use crate::state::GlResult;
use crate::state::current::{Attribute, Value, split_position};
use crate::state::evaluator::MapShape;
use crate::state::number::Component;

/// Fills in the missing components from (0, 0, 0, 1).
#[inline(always)]
pub(super) fn widen<T: Copy, const N: usize>(given: [T; N], convert: impl Fn(T) -> f32) -> Value {
    std::array::from_fn(|index| given.get(index).map_or([0.0, 0.0, 0.0, 1.0][index], |&value| convert(value)))
}

/// For each type, a command that takes the components and one that takes a pointer to them. Both convert with a
/// method of `Component`, unless they stay `unrounded` or are `narrowed` in the program's floating-point environment, and
/// call the given function. Those that are `quick` can be tried `Quickly` first.
macro_rules! family {
    (quick $($rest:tt)+) => { family!(@on (impl Immediate) $($rest)+); };
    (@on $taker:tt $set:ident $leading:tt, $convert:ident $components:tt: $($direct:ident $indirect:ident $type:ty),+) => {
        $(family!(@pair $taker $set $leading $convert $components $direct $indirect $type);)+
    };
    ($set:ident $($rest:tt)+) => { family!(@on (Context) $set $($rest)+); };
    (@convert unrounded $given:expr) => { $given };
    (@convert narrowed $given:expr) => { widen($given, |value| narrow(value.into())) };
    (@convert $convert:ident $given:expr) => { widen($given, Component::$convert) };
    (@pair ($($taker:tt)+) $set:ident ($($leading:ident)?) $convert:ident [$($component:ident)+] $direct:ident $indirect:ident $type:ty) => {
        #[inline(always)]
        pub fn $direct(cx: &mut $($taker)+, $($leading: GLenum,)? $($component: $type),+) -> GlResult {
            $set(cx, $($leading,)? family!(@convert $convert [$($component),+]))
        }

        #[inline(always)]
        pub unsafe fn $indirect(cx: &mut $($taker)+, $($leading: GLenum,)? values: *const $type) -> GlResult {
            // SAFETY: the program's promise.
            let [$($component),+] = unsafe { memory::read(values) }?;
            $direct(cx, $($leading,)? $($component),+)
        }
    };
}

pub(super) use family;

#[inline(always)]
pub(super) fn vertex(cx: &mut impl Immediate, value: Value) -> GlResult {
    cx.vertex(value)
}

family! { quick vertex(), narrowed [x y]: glVertex2s glVertex2sv GLshort, glVertex2i glVertex2iv GLint }
family! { quick vertex(), plain [x y]: glVertex2f glVertex2fv GLfloat }
family! { quick vertex(), narrowed [x y z]: glVertex3s glVertex3sv GLshort, glVertex3i glVertex3iv GLint }
family! { quick vertex(), plain [x y z]: glVertex3f glVertex3fv GLfloat }
family! { quick vertex(), narrowed [x y z w]: glVertex4s glVertex4sv GLshort, glVertex4i glVertex4iv GLint }
family! { quick vertex(), plain [x y z w]: glVertex4f glVertex4fv GLfloat }

#[inline(always)]
fn double_vertex<const N: usize>(cx: &mut impl Immediate, given: [f64; N]) -> GlResult {
    cx.double_vertex(given, widen(given, narrow))
}

family! { quick double_vertex(), unrounded [x y]: glVertex2d glVertex2dv GLdouble }
family! { quick double_vertex(), unrounded [x y z]: glVertex3d glVertex3dv GLdouble }
family! { quick double_vertex(), unrounded [x y z w]: glVertex4d glVertex4dv GLdouble }

#[inline(always)]
pub(super) fn color(cx: &mut impl Immediate, value: Value) -> GlResult {
    cx.attribute(Attribute::COLOR, value)
}

family! { quick color(), normalized [red green blue]:
    glColor3b glColor3bv GLbyte, glColor3ub glColor3ubv GLubyte,
    glColor3s glColor3sv GLshort, glColor3us glColor3usv GLushort,
    glColor3i glColor3iv GLint, glColor3ui glColor3uiv GLuint,
    glColor3f glColor3fv GLfloat
}
family! { quick color(), narrowed [red green blue]: glColor3d glColor3dv GLdouble }
family! { quick color(), normalized [red green blue alpha]:
    glColor4b glColor4bv GLbyte, glColor4ub glColor4ubv GLubyte,
    glColor4s glColor4sv GLshort, glColor4us glColor4usv GLushort,
    glColor4i glColor4iv GLint, glColor4ui glColor4uiv GLuint,
    glColor4f glColor4fv GLfloat
}
family! { quick color(), narrowed [red green blue alpha]: glColor4d glColor4dv GLdouble }

#[inline(always)]
pub(super) fn secondary_color(cx: &mut Context, value: Value) -> GlResult {
    cx.attribute(Attribute::SECONDARY_COLOR, value)
}

family! { secondary_color(), normalized [red green blue]:
    glSecondaryColor3b glSecondaryColor3bv GLbyte, glSecondaryColor3ub glSecondaryColor3ubv GLubyte,
    glSecondaryColor3s glSecondaryColor3sv GLshort, glSecondaryColor3us glSecondaryColor3usv GLushort,
    glSecondaryColor3i glSecondaryColor3iv GLint, glSecondaryColor3ui glSecondaryColor3uiv GLuint,
    glSecondaryColor3f glSecondaryColor3fv GLfloat, glSecondaryColor3d glSecondaryColor3dv GLdouble
}

#[inline(always)]
pub(super) fn normal(cx: &mut impl Immediate, value: Value) -> GlResult {
    cx.attribute(Attribute::NORMAL, value)
}

family! { quick normal(), normalized [x y z]:
    glNormal3b glNormal3bv GLbyte, glNormal3s glNormal3sv GLshort,
    glNormal3i glNormal3iv GLint, glNormal3f glNormal3fv GLfloat
}
family! { quick normal(), narrowed [x y z]: glNormal3d glNormal3dv GLdouble }

#[inline(always)]
pub(super) fn tex_coord(cx: &mut impl Immediate, value: Value) -> GlResult {
    cx.attribute(Attribute::tex_coord(0), value)
}

family! { quick tex_coord(), plain [s]:
    glTexCoord1s glTexCoord1sv GLshort, glTexCoord1i glTexCoord1iv GLint,
    glTexCoord1f glTexCoord1fv GLfloat
}
family! { quick tex_coord(), narrowed [s]: glTexCoord1d glTexCoord1dv GLdouble }
family! { quick tex_coord(), plain [s t]:
    glTexCoord2s glTexCoord2sv GLshort, glTexCoord2i glTexCoord2iv GLint,
    glTexCoord2f glTexCoord2fv GLfloat
}
family! { quick tex_coord(), narrowed [s t]: glTexCoord2d glTexCoord2dv GLdouble }
family! { quick tex_coord(), plain [s t r]:
    glTexCoord3s glTexCoord3sv GLshort, glTexCoord3i glTexCoord3iv GLint,
    glTexCoord3f glTexCoord3fv GLfloat
}
family! { quick tex_coord(), narrowed [s t r]: glTexCoord3d glTexCoord3dv GLdouble }
family! { quick tex_coord(), plain [s t r q]:
    glTexCoord4s glTexCoord4sv GLshort, glTexCoord4i glTexCoord4iv GLint,
    glTexCoord4f glTexCoord4fv GLfloat
}
family! { quick tex_coord(), narrowed [s t r q]: glTexCoord4d glTexCoord4dv GLdouble }

#[inline(always)]
pub(super) fn multi_tex_coord(cx: &mut Context, target: GLenum, value: Value) -> GlResult {
    with_parsed(cx, || texture_unit(target), |cx, unit| cx.attribute(Attribute::tex_coord(unit), value))
}

family! { multi_tex_coord(target), plain [s]:
    glMultiTexCoord1s glMultiTexCoord1sv GLshort, glMultiTexCoord1i glMultiTexCoord1iv GLint,
    glMultiTexCoord1f glMultiTexCoord1fv GLfloat, glMultiTexCoord1d glMultiTexCoord1dv GLdouble
}
family! { multi_tex_coord(target), plain [s t]:
    glMultiTexCoord2s glMultiTexCoord2sv GLshort, glMultiTexCoord2i glMultiTexCoord2iv GLint,
    glMultiTexCoord2f glMultiTexCoord2fv GLfloat, glMultiTexCoord2d glMultiTexCoord2dv GLdouble
}
family! { multi_tex_coord(target), plain [s t r]:
    glMultiTexCoord3s glMultiTexCoord3sv GLshort, glMultiTexCoord3i glMultiTexCoord3iv GLint,
    glMultiTexCoord3f glMultiTexCoord3fv GLfloat, glMultiTexCoord3d glMultiTexCoord3dv GLdouble
}
family! { multi_tex_coord(target), plain [s t r q]:
    glMultiTexCoord4s glMultiTexCoord4sv GLshort, glMultiTexCoord4i glMultiTexCoord4iv GLint,
    glMultiTexCoord4f glMultiTexCoord4fv GLfloat, glMultiTexCoord4d glMultiTexCoord4dv GLdouble
}

#[inline(always)]
fn fog_coord(cx: &mut Context, value: Value) -> GlResult {
    cx.attribute(Attribute::FOG_COORD, value)
}

family! { fog_coord(), plain [distance]:
    glFogCoordf glFogCoordfv GLfloat, glFogCoordd glFogCoorddv GLdouble
}

#[inline(always)]
fn edge_flag(cx: &mut Context, value: Value) -> GlResult {
    cx.attribute(Attribute::EDGE_FLAG, [value[0].min(1.0), 0.0, 0.0, 1.0])
}

family! { edge_flag(), plain [flag]: glEdgeFlag glEdgeFlagv GLboolean }

#[inline(always)]
fn color_index(cx: &mut Context, value: Value) -> GlResult {
    cx.submit(VertexCommand::Index(value[0]))
}

family! { color_index(), plain [index]:
    glIndexub glIndexubv GLubyte, glIndexs glIndexsv GLshort,
    glIndexi glIndexiv GLint, glIndexf glIndexfv GLfloat,
    glIndexd glIndexdv GLdouble
}

#[inline(always)]
fn raster_position(cx: &mut Context, value: Value) -> GlResult {
    cx.submit(VertexCommand::RasterPosition(value))
}

family! { raster_position(), plain [x y]:
    glRasterPos2s glRasterPos2sv GLshort, glRasterPos2i glRasterPos2iv GLint,
    glRasterPos2f glRasterPos2fv GLfloat
}
family! { raster_position(), plain [x y z]:
    glRasterPos3s glRasterPos3sv GLshort, glRasterPos3i glRasterPos3iv GLint,
    glRasterPos3f glRasterPos3fv GLfloat
}
family! { raster_position(), plain [x y z w]:
    glRasterPos4s glRasterPos4sv GLshort, glRasterPos4i glRasterPos4iv GLint,
    glRasterPos4f glRasterPos4fv GLfloat
}

fn double_raster_position<const N: usize>(cx: &mut Context, given: [f64; N]) -> GlResult {
    cx.submit(VertexCommand::DoubleRasterPosition(split_position(given)))
}

family! { double_raster_position(), unrounded [x y]: glRasterPos2d glRasterPos2dv GLdouble }
family! { double_raster_position(), unrounded [x y z]: glRasterPos3d glRasterPos3dv GLdouble }
family! { double_raster_position(), unrounded [x y z w]: glRasterPos4d glRasterPos4dv GLdouble }

#[inline(always)]
fn window_position(cx: &mut Context, value: Value) -> GlResult {
    cx.submit(VertexCommand::WindowPosition(value))
}

family! { window_position(), plain [x y]:
    glWindowPos2s glWindowPos2sv GLshort, glWindowPos2i glWindowPos2iv GLint,
    glWindowPos2f glWindowPos2fv GLfloat, glWindowPos2d glWindowPos2dv GLdouble
}
family! { window_position(), plain [x y z]:
    glWindowPos3s glWindowPos3sv GLshort, glWindowPos3i glWindowPos3iv GLint,
    glWindowPos3f glWindowPos3fv GLfloat, glWindowPos3d glWindowPos3dv GLdouble
}

#[inline(always)]
fn curve_point(cx: &mut Context, value: Value) -> GlResult {
    cx.submit(VertexCommand::EvalCoord(MapShape::Curve, [value[0], 0.0]))
}

family! { curve_point(), plain [u]:
    glEvalCoord1f glEvalCoord1fv GLfloat, glEvalCoord1d glEvalCoord1dv GLdouble
}

#[inline(always)]
fn surface_point(cx: &mut Context, value: Value) -> GlResult {
    cx.submit(VertexCommand::EvalCoord(MapShape::Surface, [value[0], value[1]]))
}

family! { surface_point(), plain [u v]:
    glEvalCoord2f glEvalCoord2fv GLfloat, glEvalCoord2d glEvalCoord2dv GLdouble
}
