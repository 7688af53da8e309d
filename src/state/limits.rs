//! Implementation limits. `docs/limits.md` lists them for users.

/// Those of fixed function, which are the first of the image units.
pub const TEXTURE_UNITS: usize = 8;
pub const GENERIC_ATTRIBUTES: usize = 16;
pub const UNIFORM_BUFFER_BINDINGS: usize = 48;
pub const UNIFORM_BUFFER_ALIGNMENT: usize = 16;
/// The indexed bindings of transform feedback.
pub const FEEDBACK_BUFFERS: usize = 4;
pub const STAGE_IMAGE_UNITS: usize = 16;
pub const IMAGE_UNITS: usize = 3 * STAGE_IMAGE_UNITS;
pub const LIGHTS: usize = 8;
pub const CLIP_PLANES: usize = 8;
pub const DRAW_BUFFERS: usize = 8;
pub const DUAL_SOURCE_DRAW_BUFFERS: usize = 1;

/// The largest side of a viewport, drawable or renderbuffer.
pub const FRAMEBUFFER_SIDE: usize = 16384;
pub const TEXTURE_SIDE: usize = 8192;
pub const CUBE_MAP_SIDE: usize = 4096;
pub const TEXTURE_3D_SIDE: usize = 2048;
/// A program held to OpenGL 1.5 sees the limits of the release that had no more.
pub const TEXTURE_3D_SIDE_AT_1_5: usize = 512;
pub const TEXTURE_LAYERS: usize = 2048;
pub const BUFFER_TEXELS: usize = 1 << 27;
pub const TEXTURE_LOD_BIAS: f32 = 16.0;
pub const ANISOTROPY: f32 = 16.0;
/// The least and the greatest that a shader may add to a texel's place.
pub const TEXEL_OFFSETS: [i32; 2] = [-8, 7];

/// The one sample count above 1.
pub const SAMPLES: usize = 4;
pub const SUBPIXEL_BITS: u32 = 8;
pub const DEPTH_BITS: u32 = 24;
pub const STENCIL_BITS: u32 = 8;

pub const LARGEST_POINT: f32 = 2048.0;
pub const SMALLEST_SMOOTH_POINT: f32 = 1.0 / 16.0;
pub const SMOOTH_POINT_STEP: f32 = 1.0 / 256.0;
pub const WIDEST_LINE: f32 = 256.0;
pub const THINNEST_SMOOTH_LINE: f32 = 1.0 / 16.0;
pub const SMOOTH_LINE_STEP: f32 = 1.0 / 256.0;

pub const MODELVIEW_STACK_DEPTH: usize = 64;
pub const PROJECTION_STACK_DEPTH: usize = 32;
pub const TEXTURE_STACK_DEPTH: usize = 16;
pub const PROGRAM_MATRICES: usize = glsl::state::PROGRAM_MATRICES as usize;
pub const PROGRAM_STACK_DEPTH: usize = 4;
pub const ATTRIBUTE_STACK_DEPTH: usize = 32;
pub const NAME_STACK_DEPTH: usize = 128;
pub const LIST_NESTING: usize = 64;
pub const EVALUATOR_ORDER: usize = 30;
pub const PIXEL_MAP_SIZE: usize = 256;
/// Only advice to `glDrawRangeElements`, which takes any number of indices and vertices.
pub const ADVISED_ELEMENTS: usize = 1 << 20;

/// Of a debug message and of a label, each with its NUL.
pub const DEBUG_MESSAGE_BYTES: usize = 4096;
pub const LABEL_BYTES: usize = 256;
pub const DEBUG_LOGGED_MESSAGES: usize = 64;
pub const DEBUG_GROUP_DEPTH: usize = 64;
