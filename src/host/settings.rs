//! The `POINTGL_*` environment variables, read once.

use once_cell::sync::Lazy;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum VectorLevel {
    Scalar,
    Sse2,
    Sse42,
    Avx2,
    Avx512,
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

#[derive(Debug, Default)]
pub struct Settings {
    /// Threads that draw, the caller's included. `None` means one for each core.
    pub threads: Option<usize>,
    /// `None` means the best that the processor has.
    pub vector_level: Option<VectorLevel>,
    pub point_clip: PointClip,
    pub log_errors: bool,
}

pub fn settings() -> &'static Settings {
    static SETTINGS: Lazy<Settings> = Lazy::new(Settings::default);
    &SETTINGS
}
