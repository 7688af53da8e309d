//! Finds the names that the hand-written sources define.

use std::collections::{BTreeMap, BTreeSet};
use std::path::Path;

fn code_under(path: &Path) -> String {
    match std::fs::read_dir(path) {
        Ok(entries) => entries.flatten().map(|entry| code_under(&entry.path())).collect(),
        Err(_) => std::fs::read_to_string(path).unwrap_or_default(),
    }
}

/// The functions of this system that are exported by hand, and how many parameters each has.
pub fn exported_by_hand() -> BTreeMap<String, usize> {
    let window_systems: &[&str] = if super::is_for_windows() { &["wgl"] } else { &["glX", "egl"] };
    let code = code_under(Path::new("src/api")).replace("extern \"system\"", "extern \"C\"");
    code.split("extern \"C\" fn ")
        .skip(1)
        .filter_map(|rest| rest.split(')').next()?.split_once('('))
        .filter(|(name, _)| window_systems.iter().chain(&["OSMesa", "pointgl"]).any(|prefix| name.starts_with(prefix)))
        .map(|(name, parameters)| (name.into(), parameters.matches(": ").count()))
        .collect()
}

/// The GLX functions that are exported only to refuse, through a macro.
pub fn refused_by_hand() -> Vec<String> {
    let code = code_under(Path::new("src/api/glx/refused.rs"));
    code.split_whitespace().filter(|word| word.starts_with("glX")).map(String::from).collect()
}

/// The GL functions that `api::gl` defines, some of them through macros.
pub fn gl_names() -> BTreeSet<String> {
    let code = code_under(Path::new("src/api/gl"));
    let outside_comments = code.lines().filter_map(|line| line.split("//").next());
    let outside_strings = outside_comments.flat_map(|line| line.split('"').step_by(2));
    let words = outside_strings.flat_map(|part| part.split(|letter: char| !letter.is_alphanumeric() && letter != '_'));
    words.filter(|word| word.starts_with("gl")).map(String::from).collect()
}
