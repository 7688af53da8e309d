//! What becomes of a compile or a link that fails.

use crate::context::Context;
use crate::context::debug::{Message, MessageSource};
use crate::context::headroom::probe_headroom;
use crate::host::{settings::settings, warn};
use crate::state::{GlError, GlResult};

/// Runs a step of the compiler only while there is memory to spare. The second result says whether there was.
pub(super) fn with_room<T>(step: impl FnOnce() -> Result<T, String>) -> (Result<T, String>, GlResult) {
    let outcome = probe_headroom().map(|()| step()).and_then(|outcome| probe_headroom().map(|()| outcome));
    match outcome {
        Ok(Err(log)) if glsl::ran_out_of_memory(&log) => (Err(log), Err(GlError::OutOfMemory)),
        Ok(outcome) => (outcome, Ok(())),
        Err(error) => (Err(format!("error: {error}\n")), Err(error)),
    }
}

impl Context {
    /// `quoting_log` is for people, and may have lines of the source too.
    pub(super) fn report_failure(&mut self, what: std::fmt::Arguments, log: &str, quoting_log: &str) {
        if settings().log_errors {
            warn(format_args!("{what}:\n  {}", quoting_log.trim_end().replace('\n', "\n  ")));
        }
        self.debug.post(Message::error(MessageSource::ShaderCompiler, 0, &format!("{what}: {}", log.trim_end())));
    }
}
