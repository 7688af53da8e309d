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
pub type GLchar = c_char;
pub type GLcharARB = c_char;
pub type GLhandleARB = u32;
pub type GLint64 = i64;
pub type GLint64EXT = i64;
pub type GLuint64 = u64;
pub type GLuint64EXT = u64;
/// A sync object's name, in the shape of a pointer.
pub type GLsync = usize;
pub type GLDEBUGPROC =
    Option<unsafe extern "system" fn(GLenum, GLenum, GLuint, GLenum, GLsizei, *const c_char, *const c_void)>;
pub type GLDEBUGPROCARB = GLDEBUGPROC;
pub type GLDEBUGPROCKHR = GLDEBUGPROC;

include!(concat!(env!("OUT_DIR"), "/gl_constants.rs"));

/// Reference pages name it, but Khronos gave it no value. This one lies above every range of the registry.
pub const GL_ALIASED_POINT_SIZE_GRANULARITY: GLenum = 0x7067_0001;

/// Which contexts have a function, an enum or an extension.
#[derive(Clone, Copy, Debug)]
pub struct Availability {
    /// For the compatibility profile, the core profile and ES: the lowest version that has it, as 10 x major + minor.
    pub since: [u8; 3],
}

include!(concat!(env!("OUT_DIR"), "/offer.rs"));

pub mod glx {
    include!(concat!(env!("OUT_DIR"), "/glx_constants.rs"));
}

pub mod egl {
    include!(concat!(env!("OUT_DIR"), "/egl_constants.rs"));
}

pub mod wgl {
    include!(concat!(env!("OUT_DIR"), "/wgl_constants.rs"));
}
