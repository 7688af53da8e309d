//! What `glGetString` and `glGetStringi` answer (OpenGL 3.3 §6.1.5).

use crate::context::profile::Api;
use crate::context::{Context, Profile};
use crate::host::fork::Lock;
use crate::registry::*;
use crate::state::{GlError, GlResult};
use std::ffi::{CStr, CString};

const NOT_A_STRING: GlError = GlError::InvalidEnum("not the name of a string");

impl Context {
    pub fn string(&self, name: GLenum) -> GlResult<&'static CStr> {
        // Programs keep the pointers after their context has gone.
        static ANSWERED: Lock<Vec<(Profile, GLenum, &CStr)>> = Lock::new(Vec::new());
        let mut answered = ANSWERED.lock();
        if let Some(&(.., text)) = answered.iter().find(|each| (each.0, each.1) == (self.profile, name)) {
            return Ok(text);
        }
        let text = CString::new(spell(self.profile, name).ok_or(NOT_A_STRING)?).unwrap_or_default();
        let text = Box::leak(text.into_boxed_c_str());
        answered.push((self.profile, name, text));
        Ok(text)
    }

    pub fn indexed_string(&self, name: GLenum, index: GLuint) -> GlResult<&'static CStr> {
        if name != GL_EXTENSIONS {
            return Err(NOT_A_STRING);
        }
        self.profile.extensions().nth(index as usize).ok_or(GlError::InvalidValue("there are not so many extensions"))
    }
}

fn spell(profile: Profile, name: GLenum) -> Option<String> {
    match name {
        GL_VENDOR | GL_RENDERER => Some("pointgl".into()),
        GL_VERSION => Some(version(profile)),
        GL_SHADING_LANGUAGE_VERSION => {
            let number = profile.shading_language_version()?;
            let prefix = if profile.is_es() { "OpenGL ES GLSL ES " } else { "" };
            Some(format!("{prefix}{}.{:02}", number / 100, number % 100))
        }
        // A space follows the last name too, since some programs search for a name and a space.
        GL_EXTENSIONS if !profile.is_core() => {
            Some(profile.extensions_in_string().map(|name| name.to_string_lossy() + " ").collect())
        }
        _ => None,
    }
}

/// In Mesa's shape, which programs parse.
fn version(profile: Profile) -> String {
    let (before, after) = match profile.api() {
        Api::Es => ("OpenGL ES ", ""),
        _ if !profile.at_least(3, 2) => ("", ""),
        Api::Core => ("", " (Core Profile)"),
        Api::Compatibility => ("", " (Compatibility Profile)"),
    };
    let [major, minor] = profile.version();
    format!("{before}{major}.{minor}{after} pointgl {}", env!("CARGO_PKG_VERSION"))
}
