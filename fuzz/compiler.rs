//! Compiles and links the fuzzer's bytes: a vertex, a fragment and a geometry shader, with a form feed between each two.
//! It reads them as ARB assembly too.
#![no_main]

use glsl::assembly::{Language, assemble};
use glsl::ir::Op;
use glsl::{Api, CompileOptions, LinkOptions, Stage};

fn check_log(log: &str) {
    assert!(log.contains("error: ") && !log.contains("error: internal error"), "{log}");
}

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    for language in [Language::Vertex, Language::Fragment] {
        assemble(bytes, language).ok();
    }
    let options = CompileOptions { api: Api::Compatibility, max_version: 330 };
    let sources =
        [Stage::Vertex, Stage::Fragment, Stage::Geometry].into_iter().zip(bytes.split(|&byte| byte == b'\x0c'));
    let compile =
        |(stage, source)| glsl::compile(stage, source, options).map_err(|refusal| check_log(&refusal.log)).ok();
    let shaders: Vec<_> = sources.filter_map(compile).collect();
    match glsl::link(&shaders.iter().collect::<Vec<_>>(), &LinkOptions::default()) {
        Ok(linked) => linked.stages.iter().flatten().for_each(|code| _ = code.split(&|op| matches!(op, Op::Input(_)))),
        Err(log) => check_log(&log),
    }
});
