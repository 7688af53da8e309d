//! The launcher.

// Shared as source: linking the crate would compile a second copy of the library into this program.
#[allow(dead_code, unused_macros, unused_imports)]
#[path = "../../host/mod.rs"]
mod host;
#[allow(dead_code)]
#[path = "../../registry.rs"]
mod registry;

mod headless;
mod info;
mod library;
mod options;
mod program;
mod run;

use clap::Parser;
use options::Action;
use std::process::ExitCode;

/// Why the launcher gave up. The statuses are those of env(1).
#[derive(Debug, thiserror::Error)]
enum Failure {
    #[error("{0}")]
    Launcher(String),
    #[error("{0}")]
    CannotRun(String),
    #[error("{0}")]
    NotFound(String),
}

fn main() -> ExitCode {
    let outcome = match Action::parse() {
        Action::Run(options) => run::run(&options),
        Action::Info => info::print(),
    };
    outcome.unwrap_or_else(|failure| {
        host::warn(format_args!("{failure}"));
        ExitCode::from(match failure {
            Failure::Launcher(_) => 125,
            Failure::CannotRun(_) => 126,
            Failure::NotFound(_) => 127,
        })
    })
}
