//! Finds the libraries that belong to this launcher.

use crate::Failure;
use std::path::{Path, PathBuf};

pub const FILE_NAME: &str = "libGL.so.1";
/// The loader replaces it in each process, by `i686` in a 32-bit one.
pub const PLATFORM: &str = "$PLATFORM";

pub struct Libraries {
    /// `lib/pointgl` of an installation, or `lib` of a build.
    pub folder: PathBuf,
    /// Where the 32-bit library is there too: a folder for each value of `PLATFORM`.
    platforms: Option<PathBuf>,
}

impl Libraries {
    pub fn find() -> Result<Self, Failure> {
        let launcher =
            std::env::current_exe().map_err(|error| Failure::Launcher(format!("cannot find my own path: {error}")))?;
        let prefix = launcher.ancestors().nth(2).unwrap_or(Path::new("/"));
        let [installed, built] = ["lib/pointgl", "lib"].map(|folder| prefix.join(folder));
        let folder = if installed.join(FILE_NAME).exists() {
            installed
        } else if holds_pointgl(&built) {
            built
        } else {
            let (installed, built) = (installed.display(), built.display());
            return Err(Failure::Launcher(format!("pointgl's {FILE_NAME} is in neither {installed} nor {built}")));
        };
        let mut platforms = folder.clone();
        platforms.as_mut_os_string().push("-platforms");
        let has_32_bit = cfg!(target_arch = "x86_64") && platforms.join("i686").join(FILE_NAME).exists();
        Ok(Self { folder, platforms: has_32_bit.then_some(platforms) })
    }

    pub fn folder_of_32_bit(&self) -> Option<PathBuf> {
        self.platforms.as_ref().map(|platforms| platforms.join("i686"))
    }

    /// One entry serves both widths. With one for each, the loader would complain of the other in every process.
    pub fn preload(&self) -> PathBuf {
        self.platforms.as_ref().map_or(self.folder.clone(), |platforms| platforms.join(PLATFORM)).join(FILE_NAME)
    }
}

/// `lib` may hold the system's libGL, but only ours is libEGL as well.
fn holds_pointgl(folder: &Path) -> bool {
    let [gl, egl] = [FILE_NAME, "libEGL.so.1"].map(|name| folder.join(name).canonicalize().ok());
    gl.is_some() && gl == egl
}
