//! Enum values as Rust constants.

use super::registry::Registry;

pub fn unsigned(registry: &Registry) -> String {
    list(registry, |name, value| format!("pub const {name}: u32 = {value:#X};\n"))
}

/// GLX, EGL and WGL pass their values in lists of `int`.
pub fn signed(registry: &Registry) -> String {
    list(registry, |name, value| format!("pub const {name}: i32 = {};\n", value as i32))
}

fn list(registry: &Registry, line: impl Fn(&str, u32) -> String) -> String {
    registry.constants.iter().filter_map(|(name, each)| Some(line(name, u32::try_from(each.value).ok()?))).collect()
}
