//! The lowered form of a few typical programs, so that a change to it is seen and judged.
//!
//! Each file in `snapshots/` has its shaders, and then the code. `BLESS=1 cargo test` writes the code anew.

use crate::build;
use glsl::Stage;
use std::{env, fs};

const RULE: &str = "=== lowered ===\n";

fn check(name: &str) {
    let path = format!("{}/tests/compiler/snapshots/{name}.txt", env!("CARGO_MANIFEST_DIR"));
    let file = fs::read_to_string(&path).unwrap();
    let (shaders, expected) = file.split_once(RULE).unwrap();
    let source_of = |stage: Stage| {
        let rest = shaders.split_once(&format!("=== {} ===\n", stage.name()))?.1;
        Some((stage, rest.split("===").next()?))
    };
    let linked = build(&Stage::ALL.into_iter().filter_map(source_of).collect::<Vec<_>>()).unwrap();
    let found = linked.stages.iter().flatten().map(ToString::to_string).collect::<Vec<_>>().join("\n");
    if env::var_os("BLESS").is_some() {
        return fs::write(&path, [shaders, RULE, &found].concat()).unwrap();
    }
    assert!(found == expected, "{name} is now lowered to:\n{found}");
}

#[test]
fn round_points() {
    check("round_points");
}

#[test]
fn loops() {
    check("loops");
}

#[test]
fn splats() {
    check("splats");
}
