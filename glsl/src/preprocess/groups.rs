//! The nesting of `#if`, `#elif`, `#else` and `#endif`.

use super::failure::{Outcome, fail, grow};
use crate::diagnostics::Position;

#[derive(Clone, Copy, PartialEq)]
enum Progress {
    /// No branch has been taken yet.
    Seeking,
    Taking,
    /// A branch was taken, or the whole group lies in a skipped one.
    Done,
}

struct Group {
    at: Position,
    progress: Progress,
    had_else: bool,
}

#[derive(Default)]
pub struct Groups(Vec<Group>);

impl Groups {
    pub fn is_skipping(&self) -> bool {
        self.0.last().is_some_and(|group| group.progress != Progress::Taking)
    }

    /// Whether the condition of the next branch matters.
    pub fn is_seeking(&self) -> bool {
        self.0.last().is_some_and(|group| group.progress == Progress::Seeking)
    }

    /// `branch` must follow, for the first one.
    pub fn open(&mut self, at: Position) -> Outcome {
        let progress = if self.is_skipping() { Progress::Done } else { Progress::Seeking };
        grow(&mut self.0, 1, at)?;
        self.0.push(Group { at, progress, had_else: false });
        Ok(())
    }

    /// An `#else` has no condition.
    pub fn branch(&mut self, condition: Option<bool>, at: Position) -> Outcome {
        let directive = if condition.is_some() { "#elif" } else { "#else" };
        let Some(group) = self.0.last_mut() else { return fail(at, format!("{directive} without #if")) };
        if std::mem::replace(&mut group.had_else, condition.is_none()) {
            return fail(at, format!("{directive} after #else"));
        }
        group.progress = match (group.progress, condition) {
            (Progress::Seeking, Some(false)) => Progress::Seeking,
            (Progress::Seeking, _) => Progress::Taking,
            _ => Progress::Done,
        };
        Ok(())
    }

    pub fn close(&mut self, at: Position) -> Outcome {
        self.0.pop().map_or_else(|| fail(at, "#endif without #if"), |_| Ok(()))
    }

    pub fn finish(&self) -> Outcome {
        self.0.last().map_or(Ok(()), |group| fail(group.at, "#if without #endif"))
    }
}
