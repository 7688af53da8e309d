//! `pointgl run`.

use crate::host::library_names;
use crate::host::settings::{SAVE_FRAMES, SAVE_TO};
use crate::library::{Libraries, PLATFORM};
use crate::options::{HEADLESS, RunOptions, SCREEN};
use crate::{Failure, headless, program};
use std::env;
use std::ffi::{OsStr, OsString};
use std::os::unix::ffi::OsStrExt;
use std::os::unix::process::CommandExt;
use std::process::{Command, ExitCode};

const DEFAULT_SCREEN: [u16; 2] = [1280, 1024];

pub fn run(options: &RunOptions) -> Result<ExitCode, Failure> {
    for (name, value) in options.variables() {
        // SAFETY: the launcher has one thread.
        unsafe { env::set_var(name, value) };
    }
    let name = &options.command[0];
    let libraries = Libraries::find()?;
    let mut command = Command::new(program::find(name, &libraries)?);
    command.arg0(name).args(&options.command[1..]);
    add_library(&mut command, &libraries)?;
    anchor_saved_frames(&mut command);
    if HEADLESS.read() == Some(true) {
        // The program's own launchers, if any, share its server.
        command.env_remove(HEADLESS.name);
        return headless::run(command, SCREEN.read().unwrap_or(DEFAULT_SCREEN));
    }
    let error = command.exec();
    Err(program::cannot_start(&command, &error))
}

fn variable(name: &str) -> Option<OsString> {
    env::var_os(name).filter(|value| !value.is_empty())
}

fn add_library(command: &mut Command, libraries: &Libraries) -> Result<(), Failure> {
    let folder = &libraries.folder;
    let separators = [(' ', "space"), (':', "colon"), (';', "semicolon")];
    if let Some((_, word)) = separators.iter().find(|(letter, _)| folder.to_string_lossy().contains(*letter)) {
        return Err(Failure::Launcher(format!(
            "the path '{}' holds a {word}, where the dynamic loader would split it; move pointgl to a path without one",
            folder.display()
        )));
    }
    let list = |parts: &[Option<OsString>]| parts.iter().flatten().cloned().collect::<Vec<_>>().join(":".as_ref());
    // Last among the preloads, since sanitizers and GL tracers must come before the library that they wrap.
    command.env("LD_PRELOAD", list(&[other_preloads(), Some(libraries.preload().into())]));
    // A search passes silently over libraries of the other width.
    let folder_of_32_bit = libraries.folder_of_32_bit().map(OsString::from);
    command.env("LD_LIBRARY_PATH", list(&[Some(folder.into()), folder_of_32_bit, variable("LD_LIBRARY_PATH")]));
    Ok(())
}

/// What the user preloads, but for another OpenGL, which would take the program's calls.
fn other_preloads() -> Option<OsString> {
    let preloads = variable("LD_PRELOAD")?;
    let entries = preloads.as_bytes().split(|byte| b": ".contains(byte)).map(OsStr::from_bytes);
    let is_opengl = |entry: &OsStr| match entry.to_str() {
        Some(text) => library_names::means_opengl(text.replace(PLATFORM, env::consts::ARCH).as_ref()),
        None => library_names::means_opengl(entry.as_ref()),
    };
    let kept: Vec<_> = entries.filter(|entry| !entry.is_empty() && !is_opengl(entry)).collect();
    (!kept.is_empty()).then(|| kept.join(":".as_ref()))
}

/// Games change folder as they start, but a relative path means the user's.
fn anchor_saved_frames(command: &mut Command) {
    let given = variable(SAVE_TO.name).or_else(|| variable(SAVE_FRAMES.name).map(|_| ".".into()));
    if let Some(path) = given.and_then(|path| std::path::absolute(path).ok()) {
        command.env(SAVE_TO.name, path);
    }
}
