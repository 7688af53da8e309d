//! The `POINTGL_*` environment variables, read once.

use super::frames::{FramePath, FrameSet};
use super::warn;
use once_cell::sync::Lazy;
use std::ffi::CStr;

const MAX_THREADS: usize = 256;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum VectorLevel {
    Scalar,
    Sse2,
    Sse42,
    Avx2,
    Neon,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum PointClip {
    /// A point vanishes with its centre, as the specification says.
    #[default]
    Center,
    /// A wide point slides off the viewport's edge.
    Edge,
}

impl VectorLevel {
    const ALL: [Self; 5] = [Self::Scalar, Self::Sse2, Self::Sse42, Self::Avx2, Self::Neon];

    /// As `POINTGL_SIMD` spells it.
    pub fn name(self) -> &'static CStr {
        match self {
            Self::Scalar => c"scalar",
            Self::Sse2 => c"sse2",
            Self::Sse42 => c"sse4.2",
            Self::Avx2 => c"avx2",
            Self::Neon => c"neon",
        }
    }
}

/// One environment variable. The launcher checks its options with the same parsers.
pub struct Variable<T> {
    pub name: &'static str,
    pub accepted: &'static str,
    pub parse: fn(&str) -> Option<T>,
}

pub const SIMD: Variable<Option<VectorLevel>> = Variable {
    name: "POINTGL_SIMD",
    accepted: "auto, scalar, sse2, sse4.2, avx2 or neon",
    parse: |text| auto_or(text, VectorLevel::ALL.into_iter().find(|level| level.name().to_bytes() == text.as_bytes())),
};

pub const THREADS: Variable<Option<usize>> = Variable {
    name: "POINTGL_THREADS",
    accepted: "auto or a number from 1 to 256",
    parse: |text| auto_or(text, text.parse().ok().filter(|count| (1..=MAX_THREADS).contains(count))),
};

pub const POINT_CLIP: Variable<PointClip> = Variable {
    name: "POINTGL_POINT_CLIP",
    accepted: "center or edge",
    parse: |text| match text {
        "center" => Some(PointClip::Center),
        "edge" => Some(PointClip::Edge),
        _ => None,
    },
};

pub const SAVE_FRAMES: Variable<FrameSet> = Variable {
    name: "POINTGL_SAVE_FRAMES",
    accepted: "all, or frame numbers from 1 and ranges, such as 1,10-20,100-",
    parse: FrameSet::parse,
};

pub const SAVE_TO: Variable<FramePath> = Variable {
    name: "POINTGL_SAVE_TO",
    accepted: "a folder, or a .png file whose name may hold %d or %04d for the frame number",
    parse: FramePath::parse,
};

pub const STOP_AFTER: Variable<u64> = Variable {
    name: "POINTGL_STOP_AFTER",
    accepted: "a number of frames, 1 or more",
    parse: |text| text.parse().ok().filter(|&count| count > 0),
};

/// As 10 x major + minor.
pub const GL_VERSION: Variable<u8> = Variable {
    name: "POINTGL_GL_VERSION",
    accepted: "1.5, 2.0, 2.1, 3.0, 3.1, 3.2 or 3.3",
    parse: |text| match *text.as_bytes() {
        [major @ b'1'..=b'3', b'.', minor @ b'0'..=b'9'] => {
            Some((major - b'0') * 10 + (minor - b'0')).filter(|version| matches!(version, 15 | 20..=21 | 30..=33))
        }
        _ => None,
    },
};

/// Whether `GL_EXTENSIONS` names them all, however the context was asked for.
pub const ALL_EXTENSIONS: Variable<bool> = Variable {
    name: "POINTGL_EXTENSIONS",
    accepted: "auto or all",
    parse: |text| matches!(text, "auto" | "all").then_some(text == "all"),
};

pub const SHOW_FPS: Variable<bool> = switch("POINTGL_SHOW_FPS");
pub const LOG_ERRORS: Variable<bool> = switch("POINTGL_LOG_ERRORS");

fn auto_or<T>(text: &str, value: Option<T>) -> Option<Option<T>> {
    if text == "auto" { Some(None) } else { value.map(Some) }
}

pub const fn switch(name: &'static str) -> Variable<bool> {
    let parse = |text: &str| match text {
        "1" | "true" | "on" => Some(true),
        "0" | "false" | "off" => Some(false),
        _ => None,
    };
    Variable { name, accepted: "1, true, on, 0, false or off", parse }
}

impl<T> Variable<T> {
    /// An empty value counts as unset, and so does a bad one, after a message.
    pub fn read(&self) -> Option<T> {
        let text = std::env::var_os(self.name).filter(|text| !text.is_empty())?;
        let value = text.to_str().and_then(self.parse);
        if value.is_none() {
            warn(format_args!("ignoring {}={}: expected {}", self.name, text.display(), self.accepted));
        }
        value
    }
}

#[derive(Debug, Default)]
pub struct Settings {
    /// Threads that draw, the caller's included. `None` means one for each core.
    pub threads: Option<usize>,
    /// `None` means the best that the processor has.
    pub vector_level: Option<VectorLevel>,
    pub point_clip: PointClip,
    /// The highest version of OpenGL to offer, as 10 x major + minor.
    pub gl_version: Option<u8>,
    pub all_extensions: bool,
    pub save_frames: FrameSet,
    pub save_to: FramePath,
    /// The process ends with status 0 once it has shown this many frames.
    pub stop_after: Option<u64>,
    pub show_fps: bool,
    pub log_errors: bool,
}

impl Settings {
    fn from_environment() -> Self {
        let (save_to, stop_after) = (SAVE_TO.read(), STOP_AFTER.read());
        // Naming a place is enough to ask for frames: the last one if there is a last, or else all.
        let implied = save_to.as_ref().map(|_| FrameSet::from(stop_after.map_or(1..=u64::MAX, |last| last..=last)));
        Self {
            threads: THREADS.read().flatten(),
            vector_level: SIMD.read().flatten(),
            point_clip: POINT_CLIP.read().unwrap_or_default(),
            gl_version: GL_VERSION.read(),
            all_extensions: ALL_EXTENSIONS.read().unwrap_or_default(),
            save_frames: SAVE_FRAMES.read().or(implied).unwrap_or_default(),
            save_to: save_to.unwrap_or_default(),
            stop_after,
            show_fps: SHOW_FPS.read().unwrap_or_default(),
            log_errors: LOG_ERRORS.read().unwrap_or_default(),
        }
    }
}

pub fn settings() -> &'static Settings {
    static SETTINGS: Lazy<Settings> = Lazy::new(Settings::from_environment);
    &SETTINGS
}
