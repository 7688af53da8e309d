//! The file names of the libraries that we stand in for.

use std::ffi::CStr;
use std::path::Path;

/// The Makefile makes a link for each but the first.
pub const ALL: [&CStr; 13] = [
    c"libGL.so.1",
    c"libGL.so",
    c"libOpenGL.so.0",
    c"libOpenGL.so",
    c"libGLX.so.0",
    c"libGLX.so",
    c"libEGL.so.1",
    c"libEGL.so",
    c"libGLESv2.so.2",
    c"libGLESv2.so",
    c"libOSMesa.so.8",
    c"libOSMesa.so.6",
    c"libOSMesa.so",
];

/// The version that follows one of our names: empty for `libGL.so`, and `.1.7.0` for `libGL.so.1.7.0`.
fn version_of(path: &Path) -> Option<&str> {
    let file = path.file_name()?.to_str()?;
    let (stem, version) = file.split_at(file.find(".so")? + ".so".len());
    let is_ours = ALL.iter().any(|name| name.to_bytes() == stem.as_bytes());
    (is_ours && version.bytes().all(|byte| byte == b'.' || byte.is_ascii_digit())).then_some(version)
}

/// Whether a name or path, as the loader takes it, means a system's OpenGL library. A file with no version in its
/// name is a program's own, such as a browser's ANGLE.
pub fn means_opengl(path: &Path) -> bool {
    let is_bare = !path.as_os_str().as_encoded_bytes().contains(&b'/');
    let has_version = |path: &Path| version_of(path).is_some_and(|version| !version.is_empty());
    version_of(path).is_some() && (is_bare || path.canonicalize().is_ok_and(|file| has_version(&file)))
}
