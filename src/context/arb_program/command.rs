//! The commands that load programs and set their parameters (`GL_ARB_vertex_program` §2.14.1).

use super::object::{ArbTarget, Bank};
use crate::context::vector_shader::VectorShader;
use crate::context::{Context, require_headroom};
use crate::registry::GLuint;
use crate::state::current::Value;
use crate::state::{GlError, GlResult};
use glsl::assembly::{Assembled, Rejection, assemble};
use std::ffi::CString;
use std::sync::Arc;

/// A generous guess at the memory that loading takes for each byte of source, and the most for any program.
const WORK_PER_BYTE: usize = 256;
const MOST_WORK: usize = 64 << 20;

#[derive(Clone, Debug)]
pub enum ArbCommand {
    Bind(ArbTarget, GLuint),
    Load(ArbTarget, Arc<Vec<u8>>),
    /// The first index, and values that fit in the bank from there on.
    Parameters(ArbTarget, Bank, u16, Box<[Value]>),
}

impl ArbCommand {
    pub(in crate::context) fn bytes_held(&self) -> usize {
        match self {
            Self::Bind(..) => 0,
            Self::Load(_, source) => source.len(),
            Self::Parameters(.., values) => size_of_val(&**values),
        }
    }
}

impl Context {
    pub(in crate::context) fn execute_arb(&mut self, command: &ArbCommand) -> GlResult {
        match *command {
            ArbCommand::Bind(target, name) => self.bind_arb_program(target, name),
            ArbCommand::Load(target, ref source) => self.load_arb_program(target, source),
            ArbCommand::Parameters(target, bank, first, ref values) => {
                self.set_arb_parameters(target, bank, first.into(), values)
            }
        }
    }

    /// A program that fails to load leaves the old one in place.
    fn load_arb_program(&mut self, target: ArbTarget, source: &Arc<Vec<u8>>) -> GlResult {
        require_headroom(source.len().saturating_mul(WORK_PER_BYTE).min(MOST_WORK))?;
        let (position, text) = match assemble(source, target.language()) {
            Ok(Assembled { code, needs, counts }) => {
                let shader = VectorShader::new(code, needs);
                self.outdate_arb_program(target);
                let mut contents = self.arb_programs.targets[target as usize].bound.contents.lock();
                (contents.source, contents.shader, contents.counts) = (source.clone(), Some(shader), counts);
                (None, String::new())
            }
            Err(Rejection { position, text }) => {
                let error = GlError::InvalidOperation("the program does not load");
                self.record_described(error, format_args!("glProgramStringARB: {error}: {}", text.trim_end()));
                (Some(position), text)
            }
        };
        self.arb_programs.error_position = position;
        self.arb_programs.error_string = CString::new(text).unwrap_or_default();
        Ok(())
    }

    fn set_arb_parameters(&mut self, target: ArbTarget, bank: Bank, first: usize, values: &[Value]) -> GlResult {
        let range = first..first + values.len();
        let bits = |value: &Value| value.map(f32::to_bits);
        let is_same = |old: &[Value]| old.iter().map(bits).eq(values.iter().map(bits));
        if self.with_bank(target, bank, |list| list.get(range.clone()).is_some_and(is_same)) {
            return Ok(());
        }
        if self.state.arb_programs_enabled[target as usize] {
            self.outdate_shaders();
        }
        self.with_bank(target, bank, |list| {
            list.try_reserve(range.end.saturating_sub(list.len()))?;
            list.resize(list.len().max(range.end), Value::default());
            list[range].copy_from_slice(values);
            Ok(())
        })
    }

    pub(super) fn with_bank<T>(&mut self, target: ArbTarget, bank: Bank, act: impl FnOnce(&mut Vec<Value>) -> T) -> T {
        let state = &mut self.arb_programs.targets[target as usize];
        match bank {
            Bank::Environment => act(&mut state.environment),
            Bank::Local => act(&mut state.bound.contents.lock().locals),
        }
    }
}
