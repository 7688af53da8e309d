//! Writes the mechanical parts of the library from the Khronos registry.

mod codegen;

fn main() {
    codegen::run();
    if codegen::is_for_windows() {
        return;
    }
    for argument in [
        "-Wl,-soname,libGL.so.1",
        // GetProcAddress must hand out our functions even where another libGL was loaded first.
        "-Wl,-Bsymbolic-functions",
        // Worker threads and thread-local destructors outlive a dlclose.
        "-Wl,-z,nodelete",
        // Leads the other library names to the links beside us; see `api::loader`.
        "-Wl,--disable-new-dtags,-rpath,$ORIGIN",
        // Some libraries count on libGL to bring Xlib. Unlike a needed library, an auxiliary one may be missing.
        "-Wl,--auxiliary=libX11.so.6",
    ] {
        println!("cargo::rustc-cdylib-link-arg={argument}");
    }
}
