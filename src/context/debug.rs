//! The part of `GL_KHR_debug` that tells a callback of errors.
//!
//! The extension is not offered. But PyOpenGL 4 takes the mere export of `glDebugMessageCallback` for it, fails if it
//! cannot turn it on, and then looks for an error only once the callback has announced one.

use crate::registry::*;
use std::ffi::c_void;

#[derive(Clone, Copy, Default)]
pub struct DebugOutput {
    enabled: bool,
    /// Only stored: every message is synchronous.
    synchronous: bool,
    /// One for each error code.
    muted: [bool; 7],
    pub callback: GLDEBUGPROC,
    pub user_data: *const c_void,
}

// SAFETY: `user_data` is only handed back to the program.
unsafe impl Send for DebugOutput {}

impl DebugOutput {
    pub fn switch(&mut self, name: GLenum) -> Option<&mut bool> {
        match name {
            GL_DEBUG_OUTPUT => Some(&mut self.enabled),
            GL_DEBUG_OUTPUT_SYNCHRONOUS => Some(&mut self.synchronous),
            _ => None,
        }
    }

    /// A message's id is its error code.
    pub fn mute(&mut self, is_chosen: impl Fn(GLuint) -> bool, muted: bool) {
        (GL_INVALID_ENUM..).zip(&mut self.muted).filter(|(id, _)| is_chosen(*id)).for_each(|(_, each)| *each = muted);
    }

    /// Whom to tell of this error.
    pub fn listener(&self, code: GLenum) -> GLDEBUGPROC {
        self.callback.filter(|_| self.enabled && !self.muted[(code - GL_INVALID_ENUM) as usize])
    }
}
