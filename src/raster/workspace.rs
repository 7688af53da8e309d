//! What a thread draws with.

use super::point;
use super::specks::RowStarts;
use crate::fragment::{Queue, Strips, Turns};

pub struct Workspace {
    pub(super) queue: Box<Queue>,
    pub(super) small: Box<SmallPrimitives>,
    pub(super) points: point::Memory,
}

/// For the primitives that are drawn in turns or strips.
pub(super) struct SmallPrimitives {
    pub turns: Turns,
    pub strips: Strips,
    pub row_starts: RowStarts,
}

impl Default for Workspace {
    fn default() -> Self {
        // SAFETY: every field is numbers, for which zero is valid. This keeps it off the caller's stack.
        Self { queue: Queue::boxed(), small: unsafe { Box::new_zeroed().assume_init() }, points: Default::default() }
    }
}
