//! The log of a compilation, in Mesa's shape, which editors and toolkits parse.

use crate::source;
use std::collections::BTreeMap;
use std::fmt::{Display, Write};

/// Later messages of each kind are counted but not logged.
const LOGGED_MESSAGES: usize = 100;
/// A message that quotes an enormous name is cut to this many bytes.
const MESSAGE_BYTES: usize = 1024;
/// Of a source line, only so much is quoted.
const EXCERPT_BYTES: usize = 200;

/// A place in the source, as `#line` numbers it. Lines and columns count from 1.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Position {
    pub source: u32,
    pub line: u32,
    pub column: u32,
    /// The line as an editor counts it, whatever `#line` says.
    pub row: u32,
}

/// Why a shader did not compile.
#[derive(Debug)]
pub struct Refusal {
    /// The info log.
    pub log: String,
    /// The same, with the offending line below each message.
    pub quoting_log: String,
}

#[derive(Debug, Default)]
pub struct Diagnostics {
    log: String,
    /// Of each message in the log.
    places: Vec<Position>,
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

    pub(crate) fn into_refusal(self, source: &[u8]) -> Refusal {
        let mut rows: Vec<u32> = self.places.iter().map(|at| at.row).collect();
        rows.sort_unstable();
        let lines = (1..).zip(source::lines(source)).take(rows.last().map_or(0, |&last| last as usize));
        let lines: BTreeMap<u32, &[u8]> = lines.filter(|(row, _)| rows.binary_search(row).is_ok()).collect();
        let mut quoting_log = String::new();
        for (message, at) in self.log.lines().zip(self.places) {
            writeln!(quoting_log, "{message}").ok();
            if let Some(line) = lines.get(&at.row) {
                writeln!(quoting_log, "{:>5} | {}", at.row, excerpt(line, at.column as usize)).ok();
            }
        }
        Refusal { log: self.log, quoting_log }
    }

    fn append(&mut self, at: Position, severity: &str, text: &dyn Display) {
        let (Position { source, line, column, .. }, text) = (at, text.to_string());
        self.places.push(at);
        let text = &text[..text.floor_char_boundary(MESSAGE_BYTES)];
        writeln!(self.log, "{source}:{line}({column}): {severity}: {text}").ok();
    }
}

/// The part of a line around this column, without what a terminal would obey.
fn excerpt(line: &[u8], column: usize) -> String {
    let start = column.saturating_sub(EXCERPT_BYTES / 2).min(line.len().saturating_sub(EXCERPT_BYTES));
    let part = String::from_utf8_lossy(&line[start..line.len().min(start + EXCERPT_BYTES)]);
    part.replace(char::is_control, " ")
}
