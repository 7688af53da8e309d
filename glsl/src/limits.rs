//! What a shader may ask for. The resources are also what `glGet*` and the `gl_Max*` constants report.

pub const VERTEX_ATTRIBS: u32 = 16;
/// In each stage's default block.
pub const UNIFORM_COMPONENTS: u32 = 16384;
/// Between any two stages.
pub const VARYING_COMPONENTS: u32 = 128;
/// In each stage.
pub const TEXTURE_IMAGE_UNITS: u32 = 16;
pub const COMBINED_TEXTURE_IMAGE_UNITS: u32 = 3 * TEXTURE_IMAGE_UNITS;
pub const CLIP_DISTANCES: u32 = 8;
pub const DRAW_BUFFERS: u32 = 8;
pub const DUAL_SOURCE_DRAW_BUFFERS: u32 = 1;
pub const MIN_TEXEL_OFFSET: i32 = -8;
pub const MAX_TEXEL_OFFSET: i32 = 7;
/// In each stage.
pub const UNIFORM_BLOCKS: u32 = 14;
pub const COMBINED_UNIFORM_BLOCKS: u32 = 3 * UNIFORM_BLOCKS;
pub const UNIFORM_BLOCK_BYTES: u32 = 65536;
pub const GEOMETRY_OUTPUT_VERTICES: u32 = 256;
pub const GEOMETRY_TOTAL_OUTPUT_COMPONENTS: u32 = 1024;
pub const FEEDBACK_INTERLEAVED_COMPONENTS: u32 = 128;
pub const FEEDBACK_SEPARATE_COMPONENTS: u32 = 4;
pub const FEEDBACK_SEPARATE_ATTRIBS: u32 = 4;

// The compiler's own limits. With those of the preprocessor, they bound its time, memory and stack.

/// Open brackets and pending operators in one expression.
pub const EXPRESSION_NESTING: usize = 1024;
/// Open statements in one function. Each `else if` is one.
pub const STATEMENT_NESTING: usize = 1024;
/// Structures inside structures, and array sizes inside array sizes. Only these use the stack as they nest.
pub const TYPE_NESTING: u32 = 16;
/// The scalars of one array or structure.
pub const TYPE_COMPONENTS: u32 = 65536;
/// Those of a type that no value has. Blender puts such structures, which describe its buffers, in every shader.
pub const UNUSED_TYPE_COMPONENTS: u32 = 1 << 28;
pub const PARAMETERS: usize = 255;
pub const IDENTIFIER_BYTES: usize = 32768;
/// The scalars of a stage's variables that are indexed by a variable, all together.
pub const INDEXED_COMPONENTS: u32 = 65536;
/// Mesa reports `GEOMETRY_TOTAL_OUTPUT_COMPONENTS` too, but links more, and shaders declare far more than they emit.
pub const GEOMETRY_LINKED_COMPONENTS: u32 = 4096;
/// Branches, loops and calls inside one another, after inlining.
pub const FLOW_NESTING: usize = 2048;
/// The scalar operations of one stage, after inlining and unrolling.
pub const OPERATIONS: usize = 1 << 18;
/// The turns of one loop and of all those inside it. After that, each ends with its current turn.
pub const LOOP_ITERATIONS: u32 = 1 << 17;
/// The work of one compile or one link, counted in steps and in the scalars that they move.
pub const WORK: u64 = 4_000_000;
