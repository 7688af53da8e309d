//! What becomes of a compile or a link that fails.

use crate::context::Context;
use crate::context::debug::{Message, MessageSource};
use crate::context::headroom::probe_headroom;
use crate::host::{settings::settings, warn};
use crate::state::GlResult;
use std::fmt::Write;

/// Of a source line, only so much is quoted.
const QUOTED_CHARACTERS: usize = 200;

/// Runs a step of the compiler, which cannot report a failed allocation, only while there is memory to spare. The
/// second result says whether there was.
pub(super) fn with_room<T>(step: impl FnOnce() -> Result<T, String>) -> (Result<T, String>, GlResult) {
    let outcome = probe_headroom().map(|()| step()).and_then(|outcome| probe_headroom().map(|()| outcome));
    match outcome {
        Ok(outcome) => (outcome, Ok(())),
        Err(error) => (Err(format!("error: {error}\n")), Err(error)),
    }
}

/// The line that a message such as `0:12(5): error: ...` names.
fn line_number(message: &str) -> Option<usize> {
    message.strip_prefix("0:")?.split_once('(')?.0.parse().ok()
}

/// The log, indented, with the source line below each message. After `#line` the numbers mean other lines.
fn with_quoted_lines(log: &str, source: &[u8]) -> String {
    let source = String::from_utf8_lossy(source).replace("\r\n", "\n");
    let is_renumbering =
        |line: &&str| line.trim().strip_prefix('#').is_some_and(|rest| rest.trim().starts_with("line"));
    let is_renumbered = source.split(['\n', '\r']).any(|line| is_renumbering(&line));
    let mut quoted = String::new();
    for message in log.lines() {
        let _ = write!(quoted, "\n  {message}");
        if let (Some(number @ 1..), false) = (line_number(message), is_renumbered)
            && let Some(line) = source.split(['\n', '\r']).nth(number - 1)
        {
            let _ = write!(quoted, "\n  {number:>5} | {line:.QUOTED_CHARACTERS$}");
        }
    }
    quoted
}

impl Context {
    pub(super) fn report_failure(&mut self, what: std::fmt::Arguments, log: &str, source: &[u8]) {
        if settings().log_errors {
            let source = if probe_headroom().is_ok() { source } else { &[] };
            warn(format_args!("{what}:{}", with_quoted_lines(log, source)));
        }
        self.debug.post(Message::error(MessageSource::ShaderCompiler, 0, &format!("{what}: {}", log.trim_end())));
    }
}
