//! Matrices, the viewport and clip planes.

use crate::api::gl::memory;
use crate::context::fixed::TransformCommand;
use crate::context::{Command, Context};
use crate::registry::*;
use crate::state::matrix::{frustum, orthographic, rotation};
use crate::state::transform::clip_plane_number;
use crate::state::{GlResult, Rect};
use glam::{DMat4, dvec3};

pub fn glMatrixMode(cx: &mut Context, mode: GLenum) -> GlResult {
    let offered = cx.profile.require_enum(mode);
    cx.submit_with(|| offered.and_then(|()| mode.try_into()).map(TransformCommand::Mode))
}

pub fn glPushMatrix(cx: &mut Context) -> GlResult {
    cx.submit(TransformCommand::Push)
}

pub fn glPopMatrix(cx: &mut Context) -> GlResult {
    cx.submit(TransformCommand::Pop)
}

pub fn glLoadIdentity(cx: &mut Context) -> GlResult {
    cx.submit(TransformCommand::LoadIdentity)
}

fn load(cx: &mut Context, matrix: GlResult<DMat4>) -> GlResult {
    match matrix {
        Ok(matrix) => cx.submit_load(matrix),
        Err(error) => cx.submit(Command::Fail(error)),
    }
}

fn multiply(cx: &mut Context, factor: GlResult<DMat4>) -> GlResult {
    match factor {
        Ok(factor) => cx.submit_multiply(factor),
        Err(error) => cx.submit(Command::Fail(error)),
    }
}

fn by_columns(elements: [impl Into<f64>; 16]) -> DMat4 {
    DMat4::from_cols_array(&elements.map(Into::into))
}

fn by_rows(elements: [impl Into<f64>; 16]) -> DMat4 {
    by_columns(elements).transpose()
}

macro_rules! matrix_commands {
    ($($name:ident: $action:ident $type:ident $order:ident;)+) => {$(
        pub unsafe fn $name(cx: &mut Context, elements: *const $type) -> GlResult {
            // SAFETY: the program's promise.
            $action(cx, unsafe { memory::read(elements) }.map($order))
        }
    )+};
}

matrix_commands! {
    glLoadMatrixf: load GLfloat by_columns;
    glLoadMatrixd: load GLdouble by_columns;
    glLoadTransposeMatrixf: load GLfloat by_rows;
    glLoadTransposeMatrixd: load GLdouble by_rows;
    glMultMatrixf: multiply GLfloat by_columns;
    glMultMatrixd: multiply GLdouble by_columns;
    glMultTransposeMatrixf: multiply GLfloat by_rows;
    glMultTransposeMatrixd: multiply GLdouble by_rows;
}

pub fn glTranslatef(cx: &mut Context, x: GLfloat, y: GLfloat, z: GLfloat) -> GlResult {
    glTranslated(cx, x.into(), y.into(), z.into())
}

pub fn glTranslated(cx: &mut Context, x: GLdouble, y: GLdouble, z: GLdouble) -> GlResult {
    cx.submit(TransformCommand::Translate(dvec3(x, y, z)))
}

pub fn glScalef(cx: &mut Context, x: GLfloat, y: GLfloat, z: GLfloat) -> GlResult {
    glScaled(cx, x.into(), y.into(), z.into())
}

pub fn glScaled(cx: &mut Context, x: GLdouble, y: GLdouble, z: GLdouble) -> GlResult {
    cx.submit(TransformCommand::Scale(dvec3(x, y, z)))
}

pub fn glRotatef(cx: &mut Context, degrees: GLfloat, x: GLfloat, y: GLfloat, z: GLfloat) -> GlResult {
    glRotated(cx, degrees.into(), x.into(), y.into(), z.into())
}

pub fn glRotated(cx: &mut Context, degrees: GLdouble, x: GLdouble, y: GLdouble, z: GLdouble) -> GlResult {
    cx.submit_multiply(rotation(degrees, dvec3(x, y, z)))
}

pub fn glOrtho(cx: &mut Context, left: f64, right: f64, bottom: f64, top: f64, near: f64, far: f64) -> GlResult {
    multiply(cx, orthographic([left, right, bottom, top, near, far]))
}

pub fn glFrustum(cx: &mut Context, left: f64, right: f64, bottom: f64, top: f64, near: f64, far: f64) -> GlResult {
    multiply(cx, frustum([left, right, bottom, top, near, far]))
}

pub fn glViewport(cx: &mut Context, x: GLint, y: GLint, width: GLsizei, height: GLsizei) -> GlResult {
    cx.submit(TransformCommand::Viewport(Rect { x, y, width, height }))
}

pub fn glDepthRange(cx: &mut Context, near: GLdouble, far: GLdouble) -> GlResult {
    cx.submit(TransformCommand::DepthRange([near, far]))
}

pub fn glDepthRangef(cx: &mut Context, near: GLfloat, far: GLfloat) -> GlResult {
    glDepthRange(cx, near.into(), far.into())
}

pub unsafe fn glClipPlane(cx: &mut Context, plane: GLenum, equation: *const GLdouble) -> GlResult {
    cx.submit_with(|| {
        let number = clip_plane_number(plane)?;
        // SAFETY: the program's promise.
        Ok(TransformCommand::ClipPlane(number, Box::new(unsafe { memory::read(equation) }?)))
    })
}
