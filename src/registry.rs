//! OpenGL's scalar types, and the enum values of the Khronos registry.
#![allow(non_upper_case_globals, clippy::upper_case_acronyms)]

use std::ffi::{c_char, c_void};

pub type GLenum = u32;
pub type GLboolean = u8;
pub type GLbitfield = u32;
pub type GLbyte = i8;
pub type GLubyte = u8;
pub type GLshort = i16;
pub type GLushort = u16;
pub type GLint = i32;
pub type GLuint = u32;
pub type GLsizei = i32;
pub type GLfloat = f32;
pub type GLclampf = f32;
pub type GLdouble = f64;
pub type GLclampd = f64;
pub type GLintptr = isize;
pub type GLsizeiptr = isize;
pub type GLintptrARB = isize;
pub type GLsizeiptrARB = isize;
pub type GLDEBUGPROC =
    Option<unsafe extern "C" fn(GLenum, GLenum, GLuint, GLenum, GLsizei, *const c_char, *const c_void)>;
pub type GLDEBUGPROCARB = GLDEBUGPROC;

include!(concat!(env!("OUT_DIR"), "/gl_constants.rs"));

/// Reference pages name it, but Khronos gave it no value. This one lies above every range of the registry.
pub const GL_ALIASED_POINT_SIZE_GRANULARITY: GLenum = 0x7067_0001;

/// Answers `glGetString(GL_EXTENSIONS)` once its lines are joined. Old games copy it into 1,024 bytes.
pub const EXTENSIONS: &str = include_str!("extensions.txt");

pub mod glx {
    include!(concat!(env!("OUT_DIR"), "/glx_constants.rs"));
}

pub mod egl {
    include!(concat!(env!("OUT_DIR"), "/egl_constants.rs"));
}
