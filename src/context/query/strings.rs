//! What `glGetString` answers (OpenGL 1.5 §6.1.11).

use crate::registry::*;
use crate::state::{GlError, GlResult};
use std::ffi::CStr;

const VERSION: &CStr = terminated(concat!("1.5 pointgl ", env!("CARGO_PKG_VERSION"), "\0").as_bytes());

/// A space follows the last name too, since some programs search for a name and a space.
const EXTENSION_LIST: [u8; EXTENSIONS.len() + 1] = {
    let mut list = [0; EXTENSIONS.len() + 1];
    let mut at = 0;
    while at < EXTENSIONS.len() {
        let letter = EXTENSIONS.as_bytes()[at];
        list[at] = if letter == b'\n' { b' ' } else { letter };
        at += 1;
    }
    list
};

const _: () = assert!(EXTENSION_LIST.len() <= 1024, "old games copy the list into 1,024 bytes");

const fn terminated(bytes: &[u8]) -> &CStr {
    match CStr::from_bytes_with_nul(bytes) {
        Ok(text) => text,
        Err(_) => c"",
    }
}

pub fn string(name: GLenum) -> GlResult<&'static CStr> {
    match name {
        GL_VENDOR | GL_RENDERER => Ok(c"pointgl"),
        GL_VERSION => Ok(VERSION),
        GL_EXTENSIONS => Ok(const { terminated(&EXTENSION_LIST) }),
        _ => Err(GlError::InvalidEnum("not the name of a string")),
    }
}
