//! Which language a shader is in: `#version` and `#extension` (GLSL 3.30 §3.3).

use super::failure::{Outcome, fail};
use crate::diagnostics::{Diagnostics, Position};

const DESKTOP_VERSIONS: [u16; 6] = [110, 120, 130, 140, 150, 330];
const ES_VERSION: u16 = 100;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Version {
    /// 100 for GLSL ES, or 110 to 330.
    pub number: u16,
    pub es: bool,
    /// Whether it has the built-in variables of fixed function.
    pub compatibility: bool,
}

/// The languages that a context offers.
pub struct Offer<'a> {
    pub es: bool,
    pub compatibility: bool,
    pub highest_version: u16,
    /// The extensions that a shader of this version may name. Each has a macro.
    pub extensions: &'a dyn Fn(Version) -> Vec<&'static str>,
}

impl Offer<'_> {
    pub(super) fn unstated_version(&self) -> Version {
        self.version(if self.es { ES_VERSION } else { DESKTOP_VERSIONS[0] }, false)
    }

    /// `words` follow `#version`. A desktop context takes GLSL ES too, as Mesa's does.
    pub(super) fn stated_version(&self, words: &[&str], at: Position) -> Outcome<Version> {
        let (Some(Ok(number)), 1..=2) = (words.first().map(|number| number.parse::<u16>()), words.len()) else {
            return fail(at, "#version needs a number, and at most a profile after it");
        };
        let desktop = DESKTOP_VERSIONS.into_iter().filter(|&number| !self.es && number <= self.highest_version);
        let offered: Vec<_> = desktop.chain([ES_VERSION]).collect();
        let profile = words.get(1).copied();
        if !offered.contains(&number) {
            let offered: Vec<_> = offered.iter().map(|&number| title(number, number == ES_VERSION)).collect();
            let (asked, offered) = (title(number, profile == Some("es")), offered.join(", "));
            return fail(at, format!("GLSL {asked} is not supported. Supported versions are: {offered}"));
        }
        match profile {
            Some(profile) if number < 150 => {
                fail(at, format!("#version {number} takes no profile, such as `{profile}'"))
            }
            Some("compatibility") if !self.compatibility => fail(at, "this context lacks the compatibility profile"),
            None | Some("core" | "compatibility") => Ok(self.version(number, profile == Some("compatibility"))),
            Some(profile) => fail(at, format!("`{profile}' is not a profile of #version {number}")),
        }
    }

    fn version(&self, number: u16, names_compatibility: bool) -> Version {
        let es = number == ES_VERSION;
        let compatibility = names_compatibility || (!es && number < 140) || (number == 140 && self.compatibility);
        Version { number, es, compatibility }
    }
}

fn title(number: u16, es: bool) -> String {
    format!("{}.{:02}{}", number / 100, number % 100, if es { " ES" } else { "" })
}

impl Version {
    /// The macros that this version defines as 1.
    pub(super) fn flags(self) -> impl Iterator<Item = &'static str> {
        [
            ("GL_ES", self.es),
            ("GL_FRAGMENT_PRECISION_HIGH", self.es || self.number >= 130),
            ("GL_core_profile", self.number >= 150 && !self.compatibility),
            ("GL_compatibility_profile", self.number >= 150 && self.compatibility),
        ]
        .into_iter()
        .filter_map(|(name, defined)| defined.then_some(name))
    }
}

/// Shaders older than the `#extension` directive count on this one.
const ENABLED_UNASKED: &str = "GL_ARB_texture_rectangle";

/// Each extension on offer, and whether it is enabled.
#[derive(Default)]
pub struct Extensions(Vec<(&'static str, bool)>);

impl Extensions {
    pub fn new(offered: &[&'static str]) -> Self {
        Self(offered.iter().map(|&name| (name, name == ENABLED_UNASKED)).collect())
    }

    /// `words` follow `#extension`.
    pub fn request(&mut self, words: &[&str], at: Position, diagnostics: &mut Diagnostics) -> Outcome {
        let &[name, ":", verb] = words else {
            return fail(at, "#extension needs a name, a colon and a behavior");
        };
        let is_enabled = match verb {
            "require" | "enable" if name == "all" => return fail(at, format!("cannot {verb} all extensions")),
            "require" | "enable" | "warn" => true,
            "disable" => false,
            _ => return fail(at, format!("`{verb}' is not require, enable, warn or disable")),
        };
        let mut known = name == "all";
        for extension in self.0.iter_mut().filter(|extension| name == "all" || name == extension.0) {
            (extension.1, known) = (is_enabled, true);
        }
        if !known {
            let complaint = format!("extension `{name}' is not supported in this shader");
            if verb == "require" {
                return fail(at, complaint);
            }
            diagnostics.warning(at, complaint);
        }
        Ok(())
    }

    pub fn enabled(&self) -> Vec<&'static str> {
        self.0.iter().filter(|extension| extension.1).map(|extension| extension.0).collect()
    }
}
