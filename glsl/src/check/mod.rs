//! The rules of the language. The parser calls in here for each construct, in the order of the source, and the steps of
//! each function come out.

mod access;
mod blocks;
mod calls;
mod constructors;
mod flow;
mod functions;
mod layout;
mod operand;
mod operators;
mod qualifiers;
mod redeclarations;
mod scopes;
mod structures;
mod variables;

pub use blocks::BlockDeclaration;
pub use flow::{OpenLoop, OpenSwitch};
pub use functions::ParameterDeclaration;
pub use operand::Operand;
pub use operators::Choice;
pub use qualifiers::{Layout, Qualifiers, StorageWord};
pub use structures::{Member, require_small};

use std::collections::HashMap;

use crate::checked::{BlockId, FunctionId, Shader, Step};
use crate::diagnostics::{Diagnostics, Position};
use crate::fault::Work;
use crate::language::Language;

pub struct Checker<'a> {
    pub language: Language,
    pub diagnostics: &'a mut Diagnostics,
    /// Where a message belongs. The parser keeps it current.
    pub at: Position,
    pub work: Work,
    pub scopes: scopes::Scopes<'a>,
    shader: Shader,
    /// Of the open function, or else of a global's initialiser.
    steps: Vec<Step>,
    function: Option<functions::OpenFunction>,
    overloads: HashMap<&'a str, Vec<FunctionId>>,
    /// What `layout(...) uniform;` has set.
    block_defaults: Layout,
    /// A redeclared `out gl_PerVertex`.
    per_vertex_output: Option<BlockId>,
    /// The number of vertices that a geometry shader's inputs have, once something has said it.
    input_vertices: Option<u32>,
    /// The loops and switches around the current statement.
    open_loops: u32,
    open_switches: u32,
}

impl<'a> Checker<'a> {
    pub fn new(language: Language, diagnostics: &'a mut Diagnostics) -> Self {
        Self {
            language,
            diagnostics,
            at: Position::default(),
            work: Work::default(),
            scopes: scopes::Scopes::new(language),
            shader: Shader::new(language),
            steps: Vec::new(),
            function: None,
            overloads: HashMap::new(),
            block_defaults: Layout::default(),
            per_vertex_output: None,
            input_vertices: None,
            open_loops: 0,
            open_switches: 0,
        }
    }

    /// Checks what only the whole shader shows. `invariant_all` is for `#pragma STDGL invariant(all)`.
    pub fn finish(mut self, invariant_all: bool) -> Shader {
        self.shader.invariant_all = invariant_all;
        if let Err(cause) = self.check_color_outputs() {
            self.diagnostics.error(self.at, cause);
        }
        self.shader
    }

    /// Gives the step's index.
    fn emit(&mut self, step: Step) -> usize {
        self.steps.push(step);
        self.steps.len() - 1
    }
}
