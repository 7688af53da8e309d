//! The values of uniforms.

use crate::api::gl::memory;
use crate::context::program::{ProgramCommand, ProgramObject, UniformCall, UniformForm};
use crate::context::{Command, Context};
use crate::registry::*;
use crate::state::{GlError, GlResult};
use glsl::{Numeric, Scalar};

/// # Safety
/// `values` is null or holds `count` elements of this form.
#[inline(never)]
unsafe fn set(
    cx: &mut Context,
    location: GLint,
    form: UniformForm,
    count: GLsizei,
    values: *const [u8; 4],
) -> GlResult {
    // A count may run past the array, but no array is this long. Its words could then overflow 32 bits.
    const MOST_ELEMENTS: GLsizei = 1 << 20;
    let words =
        memory::count(count.min(MOST_ELEMENTS)).and_then(|count| match count * form.numeric.components() as usize {
            _ if form.transposed && cx.profile.is_es() => Err(GlError::InvalidValue("ES does not transpose matrices")),
            length if length == 0 || location == -1 => Ok(&[][..]),
            _ if values.is_null() => Err(GlError::InvalidValue("the pointer is null")),
            // SAFETY: the caller's promise.
            length => Ok(unsafe { std::slice::from_raw_parts(values, length) }),
        });
    match words {
        Ok(words) => cx.uniform(UniformCall { location, form, words }),
        Err(error) => cx.submit(Command::Fail(error)),
    }
}

macro_rules! vector_forms {
    ($($type:ty as $scalar:ident: $($rows:literal $single:ident($($part:ident)+) $array:ident),+;)+) => {$($(
        pub fn $single(cx: &mut Context, location: GLint, $($part: $type),+) -> GlResult {
            // SAFETY: the array is one element.
            unsafe { $array(cx, location, 1, [$($part),+].as_ptr()) }
        }

        pub unsafe fn $array(cx: &mut Context, location: GLint, count: GLsizei, values: *const $type) -> GlResult {
            let numeric = Numeric { scalar: Scalar::$scalar, columns: 1, rows: $rows };
            // SAFETY: the program's promise.
            unsafe { set(cx, location, UniformForm { numeric, transposed: false }, count, values.cast()) }
        }
    )+)+};
}

vector_forms! {
    GLfloat as Float:
        1 glUniform1f(x) glUniform1fv, 2 glUniform2f(x y) glUniform2fv,
        3 glUniform3f(x y z) glUniform3fv, 4 glUniform4f(x y z w) glUniform4fv;
    GLint as Int:
        1 glUniform1i(x) glUniform1iv, 2 glUniform2i(x y) glUniform2iv,
        3 glUniform3i(x y z) glUniform3iv, 4 glUniform4i(x y z w) glUniform4iv;
    GLuint as Uint:
        1 glUniform1ui(x) glUniform1uiv, 2 glUniform2ui(x y) glUniform2uiv,
        3 glUniform3ui(x y z) glUniform3uiv, 4 glUniform4ui(x y z w) glUniform4uiv;
}

macro_rules! matrix_forms {
    ($($name:ident $columns:literal $rows:literal),+) => {$(
        pub unsafe fn $name(
            cx: &mut Context,
            location: GLint,
            count: GLsizei,
            transpose: GLboolean,
            values: *const GLfloat,
        ) -> GlResult {
            let numeric = Numeric { scalar: Scalar::Float, columns: $columns, rows: $rows };
            // SAFETY: the program's promise.
            unsafe { set(cx, location, UniformForm { numeric, transposed: transpose != 0 }, count, values.cast()) }
        }
    )+};
}

matrix_forms! {
    glUniformMatrix2fv 2 2, glUniformMatrix2x3fv 2 3, glUniformMatrix2x4fv 2 4,
    glUniformMatrix3x2fv 3 2, glUniformMatrix3fv 3 3, glUniformMatrix3x4fv 3 4,
    glUniformMatrix4x2fv 4 2, glUniformMatrix4x3fv 4 3, glUniformMatrix4fv 4 4
}

macro_rules! reading_forms {
    ($($name:ident $type:ty: $rounding:path),+) => {$(
        pub unsafe fn $name(cx: &mut Context, program: GLuint, location: GLint, values: *mut $type) -> GlResult {
            let program = cx.named::<ProgramObject>(program)?.linked()?;
            // SAFETY: the program's promise.
            unsafe { memory::write(values, program.uniform_value(location)?.map(|number| $rounding(number) as $type)) }
        }
    )+};
}

reading_forms! {
    glGetUniformfv GLfloat: std::convert::identity, glGetUniformiv GLint: f64::round, glGetUniformuiv GLuint: f64::round
}

pub fn glUniformBlockBinding(cx: &mut Context, program: GLuint, block: GLuint, binding: GLuint) -> GlResult {
    cx.submit(ProgramCommand::BlockBinding { program, block, binding })
}
