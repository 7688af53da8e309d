//! A shader once it is checked: typed variables, and functions as flat lists of steps. Nothing here is a tree, so
//! nothing that reads or drops it recurses.

mod step;
mod types;
mod variable;

pub use step::{Binary, Intrinsic, LevelFrom, LookupForm, Step, Unary};
pub use types::{Element, Field, Length, Precision, Structure, Type};
pub use variable::{Decoration, InterfaceBlock, Interpolation, Packing, Special, Storage, Variable};

use crate::language::Language;
use crate::linked::{InputPrimitive, OutputPrimitive};
use crate::options::Stage;

pub type VariableId = u32;
pub type FunctionId = u32;
pub type BlockId = u32;

/// A compiled shader.
#[derive(Debug)]
pub struct Shader {
    pub(crate) language: Language,
    pub(crate) variables: Vec<Variable>,
    pub(crate) blocks: Vec<InterfaceBlock>,
    pub(crate) functions: Vec<Function>,
    /// The global variables' initialisers, which run before `main`.
    pub(crate) prologue: Vec<Step>,
    /// What `Step::Equal` compares.
    pub(crate) compared: Vec<Type>,
    pub(crate) switches: Vec<Labels>,
    pub(crate) layout: StageLayout,
    pub(crate) invariant_all: bool,
    pub(crate) log: String,
}

impl Shader {
    pub(crate) fn new(language: Language) -> Self {
        Self {
            language,
            variables: Vec::new(),
            blocks: Vec::new(),
            functions: Vec::new(),
            prologue: Vec::new(),
            compared: Vec::new(),
            switches: Vec::new(),
            layout: StageLayout::default(),
            invariant_all: false,
            log: String::new(),
        }
    }

    pub fn stage(&self) -> Stage {
        self.language.stage
    }

    /// The warnings.
    pub fn log(&self) -> &str {
        &self.log
    }

    pub(crate) fn variable(&self, id: VariableId) -> &Variable {
        &self.variables[id as usize]
    }
}

/// What a shader declares about its whole stage (GLSL 1.50 §4.3.8).
#[derive(Clone, Copy, Debug, Default)]
pub struct StageLayout {
    pub input: Option<InputPrimitive>,
    pub output: Option<OutputPrimitive>,
    pub max_vertices: Option<u32>,
    /// If `gl_FragCoord` is redeclared.
    pub frag_coord: Option<FragCoordLayout>,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct FragCoordLayout {
    pub origin_upper_left: bool,
    pub pixel_center_integer: bool,
}

#[derive(Debug)]
pub struct Function {
    pub name: String,
    pub result: Type,
    pub precision: Option<Precision>,
    pub parameters: Vec<Parameter>,
    /// `None` for a prototype.
    pub body: Option<Body>,
}

#[derive(Debug)]
pub struct Body {
    /// Its local variables, parameters first, among the built-in variables that it is the first to name.
    pub variables: std::ops::Range<VariableId>,
    pub steps: Vec<Step>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Parameter {
    pub ty: Type,
    pub direction: Direction,
    pub constant: bool,
    pub precision: Option<Precision>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Direction {
    In,
    Out,
    InOut,
}

/// The labels of a `switch`. Its statements form numbered sections, each beginning at one or more labels.
#[derive(Debug, Default)]
pub struct Labels {
    /// The section of each value.
    pub cases: std::collections::BTreeMap<u32, u32>,
    pub default: Option<u32>,
}
