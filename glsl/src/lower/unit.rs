//! One stage, as the linker hands it over.

use std::sync::Arc;

use crate::checked::{FragCoordLayout, FunctionId, Shader};
use crate::ir::{Input, Output};
use crate::linked::Sampler;
use crate::options::Stage;

/// A shader's index in its unit, and a function with a body there.
pub type Definition = (usize, FunctionId);

/// A shader, with what its names stand for.
pub struct Part<'a> {
    pub shader: &'a Shader,
    /// For each variable that is a global, its index in `Unit::globals`.
    pub globals: Vec<Option<usize>>,
    pub definitions: Vec<Option<Definition>>,
}

#[derive(Clone, Copy)]
pub struct Unit<'a> {
    pub stage: Stage,
    pub parts: &'a [Part<'a>],
    /// Of the whole program.
    pub globals: &'a [Binding],
    pub outputs: &'a [Export],
    /// In the order of their offsets.
    pub samplers: &'a [Sampler],
    pub frag_coord: FragCoordLayout,
}

#[derive(Clone, Default)]
pub struct Binding {
    /// In components, for one block.
    pub size: u32,
    /// The length of the array of blocks that it is a member of, or 1.
    pub blocks: u32,
    pub origin: Origin,
}

/// Where a global's components come from.
#[derive(Clone, Default)]
pub enum Origin {
    /// No stage names it.
    #[default]
    Unused,
    /// The shader's own, with its first value unless that is zero.
    Writable(Option<Arc<[u32]>>),
    /// Those that are `None` are zero.
    Inputs(Vec<Option<Input>>),
    /// Consecutive uniform words from this one.
    Uniforms(u32),
    /// The uniform word of each.
    State(Vec<u32>),
    /// The number of the first block, and the word of each component in a block.
    Block(u16, Vec<BlockWord>),
}

#[derive(Clone, Copy)]
pub struct BlockWord {
    pub offset: u32,
    /// In a buffer, any word but zero is true.
    pub is_boolean: bool,
}

/// A global that is an output.
pub struct Export {
    pub global: usize,
    /// One for each component, unless nothing reads that.
    pub outputs: Vec<Option<Output>>,
    /// Whether to leave it out if nothing that runs assigns to it.
    pub is_optional: bool,
}
