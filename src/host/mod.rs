//! The process that we are a guest in: its environment variables, floating-point mode, memory, forks and standard error.

mod allocator;
pub mod float_environment;
pub mod fork;
pub mod frames;
pub mod reserve;
pub mod settings;

use std::io::Write;

/// Writes one line to standard error. Unlike `eprintln!`, it does not panic where that is closed.
pub fn warn(message: std::fmt::Arguments) {
    let _ = std::io::stderr().write_all(format!("pointgl: {message}\n").as_bytes());
}
