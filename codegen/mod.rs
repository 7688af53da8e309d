//! The generators that `build.rs` runs.

mod constants;
mod entry_points;
mod header;
mod offer;
mod registry;
mod sources;
mod types;

use registry::Registry;
use std::path::PathBuf;

pub fn run() {
    println!("cargo::rerun-if-changed=cbindgen.toml");
    println!("cargo::rerun-if-changed=codegen");
    println!("cargo::rerun-if-changed=src/api");
    println!("cargo::rerun-if-changed=src/extensions.txt");
    let registries = [khronos_api::GL_XML, khronos_api::GLX_XML, khronos_api::EGL_XML, khronos_api::WGL_XML];
    let [gl, glx, egl, wgl] = registries.map(Registry::parse);
    write("gl_constants.rs", &constants::unsigned(&gl));
    write("glx_constants.rs", &constants::signed(&glx));
    write("egl_constants.rs", &constants::signed(&egl));
    write("wgl_constants.rs", &constants::signed(&wgl));
    write("offer.rs", &offer::tables(&gl));
    write("entry_points.rs", &entry_points::generate(&gl));
    write("gl.h", &header::generate(&gl));
}

pub fn is_for_windows() -> bool {
    std::env::var_os("CARGO_CFG_WINDOWS").is_some()
}

fn needs_aligning() -> bool {
    !is_for_windows() && std::env::var("CARGO_CFG_TARGET_ARCH").is_ok_and(|processor| processor == "x86")
}

fn write(name: &str, text: &str) -> PathBuf {
    let path = PathBuf::from(std::env::var_os("OUT_DIR").expect("cargo sets OUT_DIR")).join(name);
    if std::fs::read_to_string(&path).ok().as_deref() != Some(text) {
        std::fs::write(&path, text).expect("OUT_DIR is writable");
    }
    path
}
