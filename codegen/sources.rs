//! Finds the names that the hand-written sources define.

use std::collections::BTreeSet;
use std::path::Path;

fn code_under(path: &Path) -> String {
    match std::fs::read_dir(path) {
        Ok(entries) => entries.flatten().map(|entry| code_under(&entry.path())).collect(),
        Err(_) => std::fs::read_to_string(path).unwrap_or_default(),
    }
}

/// The GLX, EGL, OSMesa and pointgl functions, which are exported by hand.
pub fn exported_by_hand() -> BTreeSet<String> {
    code_under(Path::new("src/api"))
        .split("extern \"C\" fn ")
        .skip(1)
        .filter_map(|rest| rest.split('(').next())
        .filter(|name| ["glX", "egl", "OSMesa", "pointgl"].iter().any(|prefix| name.starts_with(prefix)))
        .map(String::from)
        .collect()
}

/// The GL functions that `api::gl` defines, some of them through macros.
pub fn gl_names() -> BTreeSet<String> {
    let code = code_under(Path::new("src/api/gl"));
    let outside_comments = code.lines().filter_map(|line| line.split("//").next());
    let outside_strings = outside_comments.flat_map(|line| line.split('"').step_by(2));
    let words = outside_strings.flat_map(|part| part.split(|letter: char| !letter.is_alphanumeric() && letter != '_'));
    words.filter(|word| word.starts_with("gl")).map(String::from).collect()
}
