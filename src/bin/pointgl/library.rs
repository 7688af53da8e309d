//! Finds the library that belongs to this launcher.

use crate::Failure;
use std::path::{Path, PathBuf};

pub const FILE_NAME: &str = "libGL.so.1";

/// `lib/pointgl` of an installation, or `lib` of a build.
pub fn folder() -> Result<PathBuf, Failure> {
    let launcher =
        std::env::current_exe().map_err(|error| Failure::Launcher(format!("cannot find my own path: {error}")))?;
    let prefix = launcher.ancestors().nth(2).unwrap_or(Path::new("/"));
    let [installed, built] = ["lib/pointgl", "lib"].map(|folder| prefix.join(folder));
    [&installed, &built].into_iter().find(|folder| holds_pointgl(folder)).cloned().ok_or_else(|| {
        Failure::Launcher(format!(
            "pointgl's {FILE_NAME} is in neither {} nor {}",
            installed.display(),
            built.display()
        ))
    })
}

/// `lib` may hold the system's libGL, but only ours is libEGL as well.
fn holds_pointgl(folder: &Path) -> bool {
    let [gl, egl] = [FILE_NAME, "libEGL.so.1"].map(|name| folder.join(name).canonicalize().ok());
    gl.is_some() && gl == egl
}
