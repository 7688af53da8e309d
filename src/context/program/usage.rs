//! The program in use, and the commands on it that a display list can hold.

use super::installed::LinkedProgram;
use super::object::ProgramObject;
use super::uniform::{UniformCall, UniformForm, Word};
use crate::context::Context;
use crate::registry::{GLint, GLuint};
use crate::state::limits::UNIFORM_BUFFER_BINDINGS;
use crate::state::{GlError, GlResult};
use glsl::Linked;
use std::sync::Arc;
use std::sync::atomic::Ordering::Relaxed;

#[derive(Clone, Debug)]
pub enum ProgramCommand {
    Use(GLuint),
    Uniform(GLint, UniformForm, Arc<Vec<Word>>),
    BlockBinding { program: GLuint, block: GLuint, binding: GLuint },
}

#[derive(Default)]
pub struct ProgramContext {
    /// Some program has been in use in this context.
    pub has_been_used: bool,
    /// The object, and what its last successful link had left when it was installed.
    pub(super) current: Option<(Arc<ProgramObject>, Arc<LinkedProgram>)>,
    /// The revision of its values in the last snapshot.
    pub(super) known_revision: u64,
    /// The last copy of each uniform block, by block number.
    pub(super) blocks: Vec<Arc<[u8]>>,
}

impl ProgramContext {
    /// `GL_CURRENT_PROGRAM`.
    pub fn current_name(&self) -> GLuint {
        self.current.as_ref().map_or(0, |(object, _)| object.name.number)
    }

    #[inline]
    pub(super) fn installed(&self) -> Option<&Arc<LinkedProgram>> {
        self.current.as_ref().map(|(_, linked)| linked)
    }

    pub fn records_separately(&self) -> bool {
        self.installed().is_some_and(|program| program.records_separately)
    }

    #[inline]
    pub fn linked(&self) -> Option<&Linked> {
        self.installed().map(|program| &program.linked)
    }
}

impl Context {
    pub(in crate::context) fn execute_program(&mut self, command: &ProgramCommand) -> GlResult {
        match *command {
            ProgramCommand::Use(name) => self.use_program(name),
            ProgramCommand::Uniform(location, form, ref words) => {
                self.set_uniform(UniformCall { location, form, words })
            }
            ProgramCommand::BlockBinding { program, block, binding } => self.bind_block(program, block, binding),
        }
    }

    fn use_program(&mut self, name: GLuint) -> GlResult {
        self.require_no_transform_feedback()?;
        let object = (name != 0).then(|| self.named::<ProgramObject>(name)).transpose()?;
        let chosen = object.map(|object| object.linked().map(|linked| (object, linked))).transpose()?;
        if chosen.as_ref().map(|(_, linked)| Arc::as_ptr(linked)) != self.programs.installed().map(Arc::as_ptr) {
            self.install(chosen);
        }
        Ok(())
    }

    pub(super) fn install(&mut self, program: Option<(Arc<ProgramObject>, Arc<LinkedProgram>)>) {
        self.outdate_bindings();
        if program.is_some() && !self.programs.has_been_used {
            self.outdate_framebuffer();
            self.programs.has_been_used = true;
        }
        self.programs.current = program;
    }

    /// Every `glUniform*`. It builds no command unless a list is open.
    pub fn uniform(&mut self, call: UniformCall) -> GlResult {
        if !self.lists.is_compiling() {
            return self.require_outside_primitive().and_then(|()| self.set_uniform(call));
        }
        self.submit_with(|| {
            let mut words = Vec::new();
            words.try_reserve_exact(call.words.len())?;
            words.extend_from_slice(call.words);
            Ok(ProgramCommand::Uniform(call.location, call.form, Arc::new(words)))
        })
    }

    /// Batched vertices keep their snapshot. The next draw finds a new revision, here as in a sharing context.
    fn set_uniform(&self, call: UniformCall) -> GlResult {
        let program = self.programs.installed().ok_or(GlError::InvalidOperation("no program is in use"))?;
        if call.location == -1 { Ok(()) } else { program.set_uniform(call) }
    }

    fn bind_block(&mut self, program: GLuint, block: GLuint, binding: GLuint) -> GlResult {
        let program = self.named::<ProgramObject>(program)?.linked_or_empty();
        program.block(block as usize)?;
        if binding as usize >= UNIFORM_BUFFER_BINDINGS {
            return Err(GlError::InvalidValue("there is no such uniform buffer binding"));
        }
        // Each draw looks at the bytes behind the blocks anyway.
        program.block_bindings[block as usize].store(binding, Relaxed);
        Ok(())
    }
}
