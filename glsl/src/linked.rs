//! A linked program: the code of each stage, and all that the API can ask about it.

use crate::StateVector;
use crate::basic::{Basic, Numeric, SamplerType};
use crate::ir::{Code, Slot};
use crate::options::OutputLocation;

#[derive(Clone, Debug, Default)]
pub struct Linked {
    /// Indexed by `Stage as usize`, like every array of three here.
    pub stages: [Option<Code>; 3],
    /// The active uniforms, of the default block and of named blocks.
    pub uniforms: Vec<Uniform>,
    /// The default block as it is after linking, tightly packed, matrices by columns, true as all ones.
    pub initial_words: Vec<u32>,
    /// Before a draw, each of these is copied to the four words at its offset.
    pub state_vectors: Vec<(StateVector, u32)>,
    /// By sampler number, for all stages.
    pub samplers: Vec<Sampler>,
    /// By block number, for all stages.
    pub blocks: Vec<Block>,
    /// The active attributes.
    pub attributes: Vec<Attribute>,
    /// The fragment shader's own `out` variables.
    pub outputs: Vec<FragmentOutput>,
    /// In the order asked for.
    pub feedback: Vec<FeedbackVarying>,
    pub geometry: Option<GeometryLayout>,
    /// Warnings.
    pub log: String,
}

/// A uniform of a basic type, or an array of them. Structures are taken apart.
#[derive(Clone, Debug, PartialEq)]
pub struct Uniform {
    /// Such as `lights[1].colour`, without the `[0]` that the API appends to an array's name.
    pub name: String,
    pub basic: Basic,
    /// The active length of an array.
    pub array: Option<u32>,
    pub storage: UniformStorage,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum UniformStorage {
    /// Its elements follow one another from this word of the default block.
    Words { offset: u32 },
    /// A `gl_*` uniform, which has no location.
    State,
    /// In bytes, by the std140 rules. A stride that does not apply is 0.
    Block { block: u32, offset: u32, array_stride: u32, matrix_stride: u32, row_major: bool },
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Sampler {
    pub kind: SamplerType,
    /// The word of the default block that holds its unit.
    pub offset: u32,
    pub used_by: [bool; 3],
}

/// A uniform block. An array of blocks has one for each element, named `Lights[2]`; they share their uniforms, whose
/// `block` is the first element.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Block {
    pub name: String,
    pub bytes: u32,
    /// Indices into `Linked::uniforms`.
    pub uniforms: Vec<u32>,
    pub used_by: [bool; 3],
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Attribute {
    pub name: String,
    pub numeric: Numeric,
    pub array: Option<u32>,
    /// Its first generic attribute; each column of each element takes one. `None` for a `gl_*` input.
    pub location: Option<u32>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct FragmentOutput {
    pub name: String,
    pub array: Option<u32>,
    /// Of the first element.
    pub location: OutputLocation,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct FeedbackVarying {
    /// As it was asked for.
    pub name: String,
    pub numeric: Numeric,
    /// 1 unless it is a whole array.
    pub elements: u32,
    /// The output that holds each word, in the order that they are written.
    pub slots: Vec<Slot>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct GeometryLayout {
    pub input: InputPrimitive,
    pub output: OutputPrimitive,
    pub max_vertices: u32,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum InputPrimitive {
    Points,
    Lines,
    LinesAdjacency,
    Triangles,
    TrianglesAdjacency,
}

impl InputPrimitive {
    pub fn vertices(self) -> u32 {
        match self {
            Self::Points => 1,
            Self::Lines => 2,
            Self::Triangles => 3,
            Self::LinesAdjacency => 4,
            Self::TrianglesAdjacency => 6,
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum OutputPrimitive {
    Points,
    LineStrip,
    TriangleStrip,
}
