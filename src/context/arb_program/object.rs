//! Program objects, their bindings, and the shaders that they give a draw (`GL_ARB_vertex_program` §2.14.1).

use crate::context::vector_shader::VectorShader;
use crate::context::{Bindable, Context};
use crate::fragment::{BoundShader, Shaders};
use crate::gl_enum;
use crate::host::fork::Lock;
use crate::registry::GLuint;
use crate::state::current::Value;
use crate::state::{GlError, GlResult};
use glsl::assembly::{Counts, ENVIRONMENT_PARAMETERS, LOCAL_PARAMETERS, Language};
use std::ffi::CString;
use std::ops::Range;
use std::sync::Arc;

gl_enum!(ArbTarget, "not a program target" { Vertex = GL_VERTEX_PROGRAM_ARB, Fragment = GL_FRAGMENT_PROGRAM_ARB });

impl ArbTarget {
    pub(super) fn language(self) -> Language {
        match self {
            Self::Vertex => Language::Vertex,
            Self::Fragment => Language::Fragment,
        }
    }
}

/// The parameters that all programs of a target share, or those of the bound one.
#[derive(Clone, Copy, Debug)]
pub enum Bank {
    Environment,
    Local,
}

impl Bank {
    pub(super) fn length(self) -> usize {
        match self {
            Self::Environment => ENVIRONMENT_PARAMETERS as usize,
            Self::Local => LOCAL_PARAMETERS as usize,
        }
    }

    pub fn range(self, first: GLuint, count: usize) -> GlResult<Range<usize>> {
        let range = first as usize..(first as usize).saturating_add(count);
        (range.end <= self.length()).then_some(range).ok_or(GlError::InvalidValue("there are not so many parameters"))
    }
}

pub struct ArbProgram {
    pub(super) name: GLuint,
    target: ArbTarget,
    pub(super) contents: Lock<Contents>,
}

#[derive(Default)]
pub(super) struct Contents {
    pub source: Arc<Vec<u8>>,
    pub shader: Option<VectorShader>,
    pub counts: Counts,
    /// Up to the last that was set.
    pub locals: Vec<Value>,
}

pub(super) struct TargetState {
    pub bound: Arc<ArbProgram>,
    /// The program named 0, which belongs to the context.
    default: Arc<ArbProgram>,
    /// Up to the last that was set.
    pub environment: Vec<Value>,
}

pub struct ArbPrograms {
    /// By `ArbTarget`.
    pub(super) targets: [TargetState; 2],
    /// Both are of the last attempt to load a program.
    pub(super) error_position: Option<usize>,
    pub error_string: CString,
}

impl Default for ArbPrograms {
    fn default() -> Self {
        let targets = [ArbTarget::Vertex, ArbTarget::Fragment].map(|target| {
            let default = Arc::new(ArbProgram { name: 0, target, contents: Lock::default() });
            TargetState { bound: default.clone(), default, environment: Vec::new() }
        });
        Self { targets, error_position: None, error_string: CString::default() }
    }
}

impl Context {
    pub(super) fn bind_arb_program(&mut self, target: ArbTarget, name: GLuint) -> GlResult {
        let create = || ArbProgram { name, target, contents: Lock::default() };
        let program = self.shared.arb_programs.lock().for_binding(name, Bindable::Any, create)?;
        if program.as_ref().is_some_and(|program| program.target != target) {
            return Err(GlError::InvalidOperation("the program was first bound to another target"));
        }
        self.put_arb_program(target, program);
        Ok(())
    }

    pub fn delete_arb_program(&mut self, name: GLuint) {
        let Some(program) = self.shared.arb_programs.lock().remove(name) else { return };
        if Arc::ptr_eq(&self.arb_programs.targets[program.target as usize].bound, &program) {
            self.put_arb_program(program.target, None);
        }
    }

    fn put_arb_program(&mut self, target: ArbTarget, program: Option<Arc<ArbProgram>>) {
        self.outdate_arb_program(target);
        let state = &mut self.arb_programs.targets[target as usize];
        state.bound = program.unwrap_or_else(|| state.default.clone());
    }

    /// Call before the target's program changes.
    pub(super) fn outdate_arb_program(&mut self, target: ArbTarget) {
        if self.state.arb_programs_enabled[target as usize] {
            self.state_mut();
        }
    }

    /// An enabled program serves its stage unless a GLSL shader does.
    pub(in crate::context) fn add_arb_programs(&mut self, shaders: &mut Shaders) -> GlResult {
        for (target, stage) in [(ArbTarget::Vertex, &mut shaders.vertex), (ArbTarget::Fragment, &mut shaders.fragment)]
        {
            if self.state.arb_programs_enabled[target as usize] && stage.is_none() {
                *stage = Some(self.arb_shader(target)?);
            }
        }
        Ok(())
    }

    fn arb_shader(&mut self, target: ArbTarget) -> GlResult<BoundShader> {
        let program = self.arb_programs.targets[target as usize].bound.clone();
        let contents = program.contents.lock();
        let shader = contents.shader.as_ref().ok_or(GlError::InvalidOperation("an enabled program is not loaded"))?;
        if shader.follows_current_values {
            self.watch_current_values();
        }
        Ok(shader.bind(self, &self.arb_programs.targets[target as usize].environment, &contents.locals))
    }
}
