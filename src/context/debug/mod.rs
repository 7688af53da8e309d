//! Debug output (`GL_KHR_debug`): messages go to the program's callback, or else wait in a log.
//!
//! It works whether or not the extension is listed: PyOpenGL 4 takes the mere export of `glDebugMessageCallback` for
//! it, fails if it cannot turn it on, and then looks for an error only once the callback has announced one.

mod filter;
mod label;
mod message;

pub use filter::Selection;
pub use message::{Message, MessageSource, MessageType, Severity};

use crate::registry::*;
use crate::state::limits::{DEBUG_GROUP_DEPTH, DEBUG_LOGGED_MESSAGES};
use crate::state::{GlError, GlResult};
use filter::Filter;
use std::collections::VecDeque;
use std::ffi::c_void;

#[derive(Clone, Copy, Default)]
pub struct Listener {
    pub callback: GLDEBUGPROC,
    pub user_data: *const c_void,
}

// SAFETY: `user_data` is only handed back to the program.
unsafe impl Send for Listener {}

struct Group {
    opening: Message,
    /// Comes back into force when the group ends.
    outer_filter: Filter,
}

#[derive(Default)]
pub struct DebugOutput {
    enabled: bool,
    /// Only stored: every message is given on the thread, and within the call, that causes it.
    synchronous: bool,
    pub listener: Listener,
    filter: Filter,
    groups: Vec<Group>,
    pub log: VecDeque<Message>,
    /// For the callback, which may call GL and so must wait until the context is no longer borrowed.
    undelivered: VecDeque<Message>,
}

impl DebugOutput {
    pub fn new(is_debug_context: bool) -> Self {
        Self { enabled: is_debug_context, ..Self::default() }
    }

    pub fn switch(&mut self, name: GLenum) -> Option<&mut bool> {
        match name {
            GL_DEBUG_OUTPUT => Some(&mut self.enabled),
            GL_DEBUG_OUTPUT_SYNCHRONOUS => Some(&mut self.synchronous),
            _ => None,
        }
    }

    pub fn is_enabled(&self) -> bool {
        self.enabled
    }

    pub fn post(&mut self, message: Message) {
        let queue = if self.listener.callback.is_some() { &mut self.undelivered } else { &mut self.log };
        if self.enabled && self.filter.admits(&message) && queue.len() < DEBUG_LOGGED_MESSAGES {
            queue.push_back(message);
        }
    }

    #[inline]
    pub fn has_undelivered(&self) -> bool {
        !self.undelivered.is_empty()
    }

    pub fn take_undelivered(&mut self) -> Option<(Listener, Message)> {
        Some((self.listener, self.undelivered.pop_front()?))
    }

    /// `glDebugMessageControl`.
    pub fn control(&mut self, selection: Selection, ids: impl ExactSizeIterator<Item = GLuint>, on: bool) -> GlResult {
        if ids.len() == 0 {
            self.filter.set_all(selection, on);
            return Ok(());
        }
        let Selection { source: Some(source), kind: Some(kind), severity: None } = selection else {
            return Err(GlError::InvalidOperation("ids need a source and a type, and no severity"));
        };
        ids.into_iter().try_for_each(|id| self.filter.set_one(source, kind, id, on))
    }

    /// The default group counts too.
    pub fn group_depth(&self) -> usize {
        self.groups.len() + 1
    }

    pub fn push_group(&mut self, source: MessageSource, id: GLuint, text: &[u8]) -> GlResult {
        if self.group_depth() == DEBUG_GROUP_DEPTH {
            return Err(GlError::StackOverflow);
        }
        let opening = Message::new(source, MessageType::PushGroup, id, Severity::Notification, text);
        self.groups.push(Group { opening: opening.clone(), outer_filter: self.filter.try_clone()? });
        self.post(opening);
        Ok(())
    }

    pub fn pop_group(&mut self) -> GlResult {
        let Group { opening, outer_filter } = self.groups.pop().ok_or(GlError::StackUnderflow)?;
        self.filter = outer_filter;
        self.post(Message { kind: MessageType::PopGroup, ..opening });
        Ok(())
    }
}
