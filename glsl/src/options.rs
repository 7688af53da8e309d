//! What the context tells the compiler and the linker.

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Stage {
    Vertex,
    Geometry,
    Fragment,
}

impl Stage {
    /// In the pipeline's order, which is also that of `stage as usize`.
    pub const ALL: [Self; 3] = [Self::Vertex, Self::Geometry, Self::Fragment];

    pub fn name(self) -> &'static str {
        match self {
            Self::Vertex => "vertex",
            Self::Geometry => "geometry",
            Self::Fragment => "fragment",
        }
    }
}

/// The kind of context.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Api {
    Compatibility,
    Core,
    Es,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct CompileOptions {
    pub api: Api,
    /// The newest desktop GLSL of the context, such as 330. Ignored under `Api::Es`.
    pub max_version: u16,
}

/// What `glBindFragDataLocationIndexed` sets.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct OutputLocation {
    pub location: u32,
    /// 1 for the second colour of dual-source blending.
    pub index: u32,
}

#[derive(Clone, Debug, Default)]
pub struct LinkOptions {
    /// From `glBindAttribLocation`. A later entry overrides an earlier one of the same name, here and below.
    pub attribute_locations: Vec<(String, u32)>,
    pub output_locations: Vec<(String, OutputLocation)>,
    /// From `glTransformFeedbackVaryings`.
    pub feedback_varyings: Vec<String>,
    /// `GL_SEPARATE_ATTRIBS`.
    pub feedback_separate: bool,
}
