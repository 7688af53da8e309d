//! Which messages a program wants (`GL_KHR_debug` §5.5.4).

use super::message::{Message, MessageSource, MessageType, Severity};
use crate::context::require_headroom;
use crate::registry::GLuint;
use crate::state::GlResult;
use std::collections::BTreeMap;

const SOURCES: usize = MessageSource::Other as usize + 1;
const TYPES: usize = MessageType::PopGroup as usize + 1;
/// A generous guess at what the map takes for one id.
const ID_BYTES: usize = 64;

/// A bit for each `Severity`.
type Severities = u8;

/// The messages of this source, type and severity. `None` is `GL_DONT_CARE`.
#[derive(Clone, Copy)]
pub struct Selection {
    pub source: Option<MessageSource>,
    pub kind: Option<MessageType>,
    pub severity: Option<Severity>,
}

#[derive(Clone)]
pub struct Filter {
    /// By source and type, for the ids that were never named.
    usual: [[Severities; TYPES]; SOURCES],
    /// By source, type and id.
    named: BTreeMap<(usize, usize, GLuint), Severities>,
}

fn bit(severity: Severity) -> Severities {
    1 << severity as u8
}

impl Default for Filter {
    fn default() -> Self {
        Self { usual: [[!bit(Severity::Low); TYPES]; SOURCES], named: BTreeMap::new() }
    }
}

impl Filter {
    pub fn try_clone(&self) -> GlResult<Self> {
        require_headroom(self.named.len() * ID_BYTES).map(|()| self.clone())
    }

    pub fn admits(&self, message: &Message) -> bool {
        let (source, kind) = (message.source as usize, message.kind as usize);
        self.named.get(&(source, kind, message.id)).unwrap_or(&self.usual[source][kind]) & bit(message.severity) != 0
    }

    pub fn set_one(&mut self, source: MessageSource, kind: MessageType, id: GLuint, on: bool) -> GlResult {
        require_headroom(ID_BYTES)?;
        self.named.insert((source as usize, kind as usize, id), if on { !0 } else { 0 });
        Ok(())
    }

    pub fn set_all(&mut self, selection: Selection, on: bool) {
        let bits = selection.severity.map_or(!0, bit);
        let set = |source: usize, kind: usize, severities: &mut Severities| {
            if selection.source.is_none_or(|chosen| chosen as usize == source)
                && selection.kind.is_none_or(|chosen| chosen as usize == kind)
            {
                *severities = if on { *severities | bits } else { *severities & !bits };
            }
        };
        for (source, kinds) in self.usual.iter_mut().enumerate() {
            kinds.iter_mut().enumerate().for_each(|(kind, severities)| set(source, kind, severities));
        }
        self.named.iter_mut().for_each(|(&(source, kind, _), severities)| set(source, kind, severities));
    }
}
