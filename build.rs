//! Writes the mechanical parts of the library from the Khronos registry.

mod codegen;

fn main() {
    codegen::run();
    for argument in [
        "-Wl,-soname,libGL.so.1",
        // GetProcAddress must hand out our functions even where another libGL was loaded first.
        "-Wl,-Bsymbolic-functions",
        // Worker threads and thread-local destructors outlive a dlclose.
        "-Wl,-z,nodelete",
    ] {
        println!("cargo::rustc-cdylib-link-arg={argument}");
    }
}
