//! Which OpenGL a context speaks: its API, version, profile and flags.

use crate::host::settings::settings;
use crate::registry::*;
use crate::state::limits::{TEXTURE_3D_SIDE, TEXTURE_3D_SIDE_AT_1_5};
use crate::state::{GlError, GlResult};
use std::ffi::CStr;

// Versions are 10 x major + minor.
const HIGHEST_VERSION: u8 = 33;
const ES_VERSION: u8 = 20;
/// The extensions of this version make the short `GL_EXTENSIONS`.
const SHORT_LIST_VERSION: u8 = 15;

pub const NO_SUCH_FUNCTION: GlError = GlError::InvalidOperation("this version or profile has no such function");

/// In the order of `Availability::since`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Api {
    Compatibility,
    Core,
    Es,
}

/// What a program asks of GLX, EGL or OSMesa. The default stands for a context made the old way.
#[derive(Clone, Copy, Debug)]
pub struct Request {
    /// Below 3.2 there are no profiles, so `Core` counts as `Compatibility`.
    pub api: Api,
    pub version: [i32; 2],
    pub forward_compatible: bool,
    pub debug: bool,
}

impl Default for Request {
    fn default() -> Self {
        Self { api: Api::Compatibility, version: [1, 0], forward_compatible: false, debug: false }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Refusal {
    /// Khronos defines no such version, or none with these flags.
    Undefined,
    /// It exists, but we lack it, or `POINTGL_GL_VERSION` withholds it.
    NotOffered,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Profile {
    api: Api,
    version: u8,
    forward_compatible: bool,
    debug: bool,
    has_short_list: bool,
}

/// A context made the old way.
impl Default for Profile {
    fn default() -> Self {
        Self {
            api: Api::Compatibility,
            version: settings().gl_version.unwrap_or(HIGHEST_VERSION),
            forward_compatible: false,
            debug: false,
            has_short_list: !settings().all_extensions,
        }
    }
}

impl Profile {
    /// The highest version that serves the request (GLX_ARB_create_context, EGL_KHR_create_context).
    pub fn grant(request: Request) -> Result<Self, Refusal> {
        let Request { api, version: [major, minor], forward_compatible, debug } = request;
        let is_defined = match api {
            Api::Es => matches!((major, minor), (1, 0..=1) | (2, 0) | (3, 0..=2)) && !forward_compatible,
            _ if forward_compatible => matches!((major, minor), (3, 0..=3) | (4, 0..=6)),
            _ => matches!((major, minor), (1, 0..=5) | (2, 0..=1) | (3, 0..=3) | (4, 0..=6)),
        };
        if !is_defined {
            return Err(Refusal::Undefined);
        }
        let (asked, old_style) = ((10 * major + minor) as u8, Self::default());
        if asked > old_style.version || api == Api::Es && asked != ES_VERSION {
            return Err(Refusal::NotOffered);
        }
        let (api, version) = match api {
            Api::Es => (api, ES_VERSION),
            _ if asked >= 32 => (api, old_style.version),
            _ if forward_compatible => (Api::Core, old_style.version),
            _ => (Api::Compatibility, old_style.version),
        };
        let forward_compatible = forward_compatible && api == Api::Core;
        Ok(Self { api, version, forward_compatible, debug, has_short_list: old_style.has_short_list && asked < 20 })
    }

    pub fn api(self) -> Api {
        self.api
    }

    pub fn is_compatibility(self) -> bool {
        self.api == Api::Compatibility
    }

    pub fn is_core(self) -> bool {
        self.api == Api::Core
    }

    pub fn is_es(self) -> bool {
        self.api == Api::Es
    }

    pub fn is_forward_compatible(self) -> bool {
        self.forward_compatible
    }

    pub fn is_debug(self) -> bool {
        self.debug
    }

    /// Major and minor.
    pub fn version(self) -> [u8; 2] {
        [self.version / 10, self.version % 10]
    }

    /// Of desktop OpenGL: never true of ES.
    pub fn at_least(self, major: u8, minor: u8) -> bool {
        !self.is_es() && self.version() >= [major, minor]
    }

    /// The highest `#version`, or `None` before OpenGL 2.0.
    pub fn shading_language_version(self) -> Option<u16> {
        let version = u16::from(self.version);
        match version {
            _ if self.is_es() => Some(100),
            ..20 => None,
            20..30 => Some(110 + 10 * (version - 20)),
            30..33 => Some(130 + 10 * (version - 30)),
            33.. => Some(10 * version),
        }
    }

    pub fn texture_3d_side(self) -> usize {
        if self.version() >= [2, 0] { TEXTURE_3D_SIDE } else { TEXTURE_3D_SIDE_AT_1_5 }
    }

    /// `GL_CONTEXT_FLAGS`.
    pub fn flags(self) -> GLbitfield {
        let bit = |is_set, bit| if is_set { bit } else { 0 };
        bit(self.forward_compatible, GL_CONTEXT_FLAG_FORWARD_COMPATIBLE_BIT)
            | bit(self.debug, GL_CONTEXT_FLAG_DEBUG_BIT)
    }

    pub fn extensions(self) -> impl Iterator<Item = &'static CStr> {
        EXTENSIONS.iter().filter(move |(_, availability)| self.has(*availability)).map(|(name, _)| *name)
    }

    /// Those that `glGetString(GL_EXTENSIONS)` names.
    pub fn extensions_in_string(self) -> impl Iterator<Item = &'static CStr> {
        Self { version: if self.has_short_list { SHORT_LIST_VERSION } else { self.version }, ..self }.extensions()
    }

    #[inline]
    fn has(self, availability: Availability) -> bool {
        self.version >= availability.since[self.api as usize]
    }

    #[inline]
    pub fn require_function(self, availability: Availability) -> GlResult {
        if self.has(availability) { Ok(()) } else { Err(NO_SUCH_FUNCTION) }
    }

    /// Refuses an enum that the registry gives only to other versions, profiles or extensions than this context's.
    #[inline]
    pub fn require_enum(self, code: GLenum) -> GlResult {
        if self.is_compatibility() && self.version == HIGHEST_VERSION || self.has_enum(code) {
            return Ok(());
        }
        Err(GlError::InvalidEnum("this version or profile has no such enum"))
    }

    fn has_enum(self, code: GLenum) -> bool {
        match ENUMS.binary_search_by_key(&code, |(listed, _)| *listed) {
            Ok(index) => self.has(ENUMS[index].1),
            Err(_) => code == GL_ALIASED_POINT_SIZE_GRANULARITY,
        }
    }
}
