//! The log of a compilation, in Mesa's shape, which editors and toolkits parse.

use std::fmt::{Display, Write};

/// Later messages of each kind are counted but not logged.
const LOGGED_MESSAGES: usize = 100;
/// A message that quotes an enormous name is cut to this many bytes.
const MESSAGE_BYTES: usize = 1024;

/// A place in the source, as `#line` numbers it. Lines and columns count from 1.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Position {
    pub source: u32,
    pub line: u32,
    pub column: u32,
}

#[derive(Debug, Default)]
pub struct Diagnostics {
    log: String,
    errors: usize,
    warnings: usize,
}

impl Diagnostics {
    pub fn error(&mut self, at: Position, text: impl Display) {
        self.errors += 1;
        if self.errors <= LOGGED_MESSAGES {
            self.append(at, "error", &text);
        }
    }

    pub fn warning(&mut self, at: Position, text: impl Display) {
        self.warnings += 1;
        if self.warnings <= LOGGED_MESSAGES {
            self.append(at, "warning", &text);
        }
    }

    pub fn has_errors(&self) -> bool {
        self.errors > 0
    }

    pub fn error_count(&self) -> usize {
        self.errors
    }

    pub fn into_log(self) -> String {
        self.log
    }

    fn append(&mut self, Position { source, line, column }: Position, severity: &str, text: &dyn Display) {
        let text = text.to_string();
        let text = &text[..text.floor_char_boundary(MESSAGE_BYTES)];
        writeln!(self.log, "{source}:{line}({column}): {severity}: {text}").ok();
    }
}
