//! Compiles the driver that `make test` also uses.

use std::process::Command;

fn main() {
    println!("cargo::rerun-if-changed=../c_tests/random");
    println!("cargo::rerun-if-changed=../include/GL");
    let out = std::env::var("OUT_DIR").expect("cargo sets OUT_DIR");
    let generated = Command::new("../c_tests/random/generate.py").arg(format!("{out}/calls.inc")).status();
    assert!(generated.is_ok_and(|status| status.success()), "generate.py failed");
    cc::Build::new().file("../c_tests/random/driver.c").includes(["../include", &out]).opt_level(1).compile("driver");
}
