//! The process that we are a guest in: its environment variables, floating-point mode, memory, forks and standard error.

mod allocator;
pub mod float_environment;
pub mod frames;
pub mod growth;
pub mod library_names;
pub mod reserve;
pub mod settings;
pub mod stack_alignment;

#[cfg_attr(unix, path = "linux/mod.rs")]
#[cfg_attr(windows, path = "windows/mod.rs")]
mod system;

pub use system::*;

use std::io::Write;

/// What `thread_block::own` leads to.
pub type ThreadBlock = [usize; 3];

/// Writes one line to standard error. Unlike `eprintln!`, it does not panic where that is closed.
pub fn warn(message: std::fmt::Arguments) {
    let _ = cancellation::postponed(|| std::io::stderr().write_all(format!("pointgl: {message}\n").as_bytes()));
}

/// `warn`, where the user asked for errors to be logged.
pub fn log_error(message: std::fmt::Arguments) {
    if settings::settings().log_errors {
        warn(message);
    }
}
