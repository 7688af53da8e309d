//! The versions and extensions that we offer, and so which contexts have each function and enum.

use super::registry::{Member, Registry};
use std::collections::BTreeMap;
use std::fmt::Write;

const DESKTOP_VERSIONS: [&str; 12] = [
    "GL_VERSION_1_0",
    "GL_VERSION_1_1",
    "GL_VERSION_1_2",
    "GL_VERSION_1_3",
    "GL_VERSION_1_4",
    "GL_VERSION_1_5",
    "GL_VERSION_2_0",
    "GL_VERSION_2_1",
    "GL_VERSION_3_0",
    "GL_VERSION_3_1",
    "GL_VERSION_3_2",
    "GL_VERSION_3_3",
];

/// At version 1.5 too, where `GL_KHR_debug` is not listed: PyOpenGL 4 takes the mere export of `glDebugMessageCallback`
/// for that extension, and fails if it cannot turn it on.
const UNADVERTISED: [&str; 4] =
    ["glDebugMessageCallback", "glDebugMessageControl", "GL_DEBUG_OUTPUT", "GL_DEBUG_OUTPUT_SYNCHRONOUS"];

/// Removed from the core profile, but Mesa still answers these queries there, and programs count on it.
const KEPT_IN_CORE: [&str; 7] = [
    "GL_RED_BITS",
    "GL_GREEN_BITS",
    "GL_BLUE_BITS",
    "GL_ALPHA_BITS",
    "GL_DEPTH_BITS",
    "GL_STENCIL_BITS",
    "GL_ALIASED_POINT_SIZE_RANGE",
];

/// EXT_blend_func_extended has it only on OpenGL ES 3.1, which the registry does not record.
const NEEDS_ES_3_1: &str = "glGetProgramResourceLocationIndexEXT";

/// Our copy of the registry lacks this extension, which has no function or enum.
const UNREGISTERED: &str = "GL_EXT_frag_depth";

/// The kinds of context, in the order of `Availability`, each with its API in the registry.
const KINDS: [(&str, &str); 3] = [("compatibility", "gl"), ("core", "gl"), ("es", "gles2")];
const CORE: usize = 1;
const NEVER: u8 = u8::MAX;
/// No context has a lower version.
const LOWEST: u8 = 15;

/// The library's type of the same name, which `Display` spells.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Availability([u8; 3]);

impl Availability {
    /// Every context of the compatibility profile, and no other.
    pub const LEGACY: Self = Self([LOWEST, NEVER, NEVER]);

    fn without_kinds_that_lack(self, member: &Member) -> Self {
        Self(std::array::from_fn(|kind| {
            let admits = |restriction: &Option<String>, ours| restriction.as_deref().is_none_or(|only| only == ours);
            let (profile, api) = KINDS[kind];
            if admits(&member.api, api) && admits(&member.profile, profile) { self.0[kind] } else { NEVER }
        }))
    }
}

impl Default for Availability {
    fn default() -> Self {
        Self([NEVER; 3])
    }
}

impl std::ops::BitOrAssign for Availability {
    fn bitor_assign(&mut self, other: Self) {
        self.0 = std::array::from_fn(|kind| self.0[kind].min(other.0[kind]));
    }
}

impl std::fmt::Display for Availability {
    fn fmt(&self, out: &mut std::fmt::Formatter) -> std::fmt::Result {
        write!(out, "Availability {{ since: {:?} }}", self.0)
    }
}

/// The digits of `GL_VERSION_2_1` or `2.1`.
fn version_in(text: &str) -> u8 {
    text.replace(|letter: char| !letter.is_ascii_digit(), "").parse::<u8>().expect("a version").max(LOWEST)
}

fn extensions() -> impl Iterator<Item = (&'static str, Availability)> {
    include_str!("../src/extensions.txt").lines().filter(|line| !line.starts_with('#')).map(|line| {
        let words: Vec<_> = line.split_whitespace().collect();
        let since = |(kind, _)| if words[2..].contains(&kind) { version_in(words[1]) } else { NEVER };
        (words[0], Availability(KINDS.map(since)))
    })
}

pub fn desktop_features() -> impl Iterator<Item = &'static str> {
    let is_desktop = |(name, Availability([compatibility, ..]))| (compatibility != NEVER).then_some(name);
    DESKTOP_VERSIONS.into_iter().chain(extensions().filter_map(is_desktop))
}

/// Every function and constant of an offered feature.
pub fn by_name(registry: &Registry) -> BTreeMap<&str, Availability> {
    let versions = DESKTOP_VERSIONS.map(|name| (name, Availability([version_in(name), version_in(name), NEVER])));
    let es = ("GL_ES_VERSION_2_0", Availability([NEVER, NEVER, 20]));
    let mut offered = BTreeMap::from(UNADVERTISED.map(|name| (name, Availability::LEGACY)));
    let registered = extensions().filter(|&(name, _)| name != UNREGISTERED);
    for (name, availability) in versions.into_iter().chain([es]).chain(registered) {
        let feature = &registry.features[name];
        for member in &feature.members {
            *offered.entry(&member.name).or_default() |= availability.without_kinds_that_lack(member);
        }
        for removed in feature.removed.iter().filter(|name| !KEPT_IN_CORE.contains(&name.as_str())) {
            offered.entry(removed).or_default().0[CORE] = NEVER;
        }
    }
    offered.remove(NEEDS_ES_3_1);
    offered
}

/// `EXTENSIONS` and `ENUMS`, for `src/registry.rs`.
pub fn tables(registry: &Registry) -> String {
    let mut code = String::from("pub static EXTENSIONS: &[(&std::ffi::CStr, Availability)] = &[\n");
    for (name, availability) in extensions() {
        writeln!(code, "(c\"{name}\", {availability}),").unwrap();
    }
    let mut by_value: BTreeMap<u32, Availability> = BTreeMap::new();
    for (name, availability) in by_name(registry) {
        // A bit of a mask may have the value of an enum that it has nothing to do with.
        let constant = registry.constants.get(name).filter(|_| !name.ends_with("_BIT"));
        if let Some(value) = constant.and_then(|constant| constant.value.try_into().ok()) {
            *by_value.entry(value).or_default() |= availability;
        }
    }
    code += "];\n/// In order of value.\npub static ENUMS: &[(GLenum, Availability)] = &[\n";
    for (value, availability) in by_value {
        writeln!(code, "({value:#X}, {availability}),").unwrap();
    }
    code + "];\n"
}
