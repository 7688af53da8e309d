//! Program objects (OpenGL 3.3 §2.11.2, §6.1.10).

use super::installed::LinkedProgram;
use super::names::ObjectName;
use super::report::with_room;
use super::shader::ShaderObject;
use super::types::terminated_length;
use crate::context::{Context, require_headroom};
use crate::host::fork::Lock;
use crate::registry::*;
use crate::state::{GlError, GlResult};
use glsl::limits::{DRAW_BUFFERS, DUAL_SOURCE_DRAW_BUFFERS, FEEDBACK_SEPARATE_ATTRIBS, VERTEX_ATTRIBS};
use glsl::{LinkOptions, OutputLocation, Stage};
use std::sync::Arc;

pub struct ProgramObject {
    pub(super) name: ObjectName,
    state: Lock<ProgramState>,
}

#[derive(Default)]
struct ProgramState {
    attached: Vec<Arc<ShaderObject>>,
    /// For the next link.
    options: LinkOptions,
    /// `None` unless the last link succeeded.
    linked: Option<Arc<LinkedProgram>>,
    is_validated: bool,
    log: String,
}

/// Sets the place of a variable's name for the next link.
fn bind_name<T>(bindings: &mut Vec<(String, T)>, name: String, place: T) -> GlResult {
    if name.starts_with("gl_") {
        return Err(GlError::InvalidOperation("names that begin with gl_ are reserved"));
    }
    bindings.try_reserve(1)?;
    bindings.retain(|(bound, _)| *bound != name);
    bindings.push((name, place));
    Ok(())
}

impl ProgramObject {
    pub fn attached_names(&self) -> Vec<GLuint> {
        self.state.lock().attached.iter().map(|shader| shader.name.number).collect()
    }

    pub fn detach(&self, shader: &Arc<ShaderObject>) -> GlResult {
        let attached = &mut self.state.lock().attached;
        let index = attached.iter().position(|each| Arc::ptr_eq(each, shader));
        attached.remove(index.ok_or(GlError::InvalidOperation("the shader is not attached"))?);
        Ok(())
    }

    pub fn bind_attribute(&self, name: String, location: u32) -> GlResult {
        if location >= VERTEX_ATTRIBS {
            return Err(GlError::InvalidValue("there is no such generic attribute"));
        }
        bind_name(&mut self.state.lock().options.attribute_locations, name, location)
    }

    pub fn bind_output(&self, name: String, place: OutputLocation) -> GlResult {
        if !matches!((place.index, place.location), (0, ..DRAW_BUFFERS) | (1, ..DUAL_SOURCE_DRAW_BUFFERS)) {
            return Err(GlError::InvalidValue("there is no colour of this number and index"));
        }
        bind_name(&mut self.state.lock().options.output_locations, name, place)
    }

    pub fn set_feedback_varyings(&self, names: Vec<String>, is_separate: bool) -> GlResult {
        if is_separate && names.len() > FEEDBACK_SEPARATE_ATTRIBS as usize {
            return Err(GlError::InvalidValue("there are more varyings than buffers"));
        }
        let options = &mut self.state.lock().options;
        (options.feedback_varyings, options.feedback_separate) = (names, is_separate);
        Ok(())
    }

    pub fn linked(&self) -> GlResult<Arc<LinkedProgram>> {
        self.state.lock().linked.clone().ok_or(GlError::InvalidOperation("the program is not linked"))
    }

    /// For the queries to which a program that is not linked has nothing active.
    pub fn linked_or_empty(&self) -> Arc<LinkedProgram> {
        self.linked().unwrap_or_default()
    }

    pub fn log(&self) -> String {
        self.state.lock().log.clone()
    }

    pub fn validate(&self) {
        let outcome = self.linked().and_then(|linked| linked.validate());
        let mut state = self.state.lock();
        state.is_validated = outcome.is_ok();
        // The log of a failed link says more than that the program is not linked.
        if let (Err(error), true) = (outcome, state.linked.is_some() || state.log.is_empty()) {
            state.log = format!("error: {error}\n");
        }
    }
}

impl Context {
    pub fn create_program(&self) -> GlResult<GLuint> {
        self.create_named(|name| ProgramObject { name, state: Lock::default() })
    }

    pub fn attach_shader(&self, program: &ProgramObject, shader: &Arc<ShaderObject>) -> GlResult {
        let attached = &mut program.state.lock().attached;
        if attached.iter().any(|each| Arc::ptr_eq(each, shader) || self.profile.is_es() && each.stage == shader.stage) {
            return Err(GlError::InvalidOperation("the shader, or in ES one of its type, is attached already"));
        }
        require_headroom(size_of_val(shader))?;
        attached.try_reserve(1)?;
        attached.push(shader.clone());
        Ok(())
    }

    fn link_attached(&self, program: &ProgramObject) -> Result<LinkedProgram, String> {
        let (attached, options) = program.state.with(|state| (state.attached.clone(), state.options.clone()));
        let has = |stage| attached.iter().any(|shader| shader.stage == stage);
        if self.profile.is_es() && !(has(Stage::Vertex) && has(Stage::Fragment)) {
            return Err("error: a program needs a vertex shader and a fragment shader\n".into());
        }
        if attached.is_empty() && !self.profile.is_compatibility() {
            return Err("error: no shader is attached\n".into());
        }
        let compiled = |shader: &Arc<ShaderObject>| {
            let (stage, name) = (shader.stage.name(), shader.name.number);
            shader.compiled().ok_or_else(|| format!("error: {stage} shader {name} is not compiled\n"))
        };
        let shaders: Vec<_> = attached.iter().map(compiled).collect::<Result<_, _>>()?;
        let linked = glsl::link(&shaders.iter().map(Arc::as_ref).collect::<Vec<_>>(), &options)?;
        Ok(LinkedProgram::new(linked, options.feedback_separate))
    }

    /// A program in use that fails to link again goes on drawing as it was.
    pub fn link_program(&mut self, program: &Arc<ProgramObject>) -> GlResult {
        let is_in_use = self.programs.current_name() == program.name.number;
        if is_in_use {
            self.require_no_transform_feedback()?;
        }
        let (linked, room) = with_room(|| self.link_attached(program).map(Arc::new));
        let log = linked.as_ref().map_or_else(String::clone, |program| program.linked.log.clone());
        match &linked {
            Ok(linked) if is_in_use => self.install(Some((program.clone(), linked.clone()))),
            Ok(_) => {}
            Err(log) => self.report_failure(format_args!("program {} did not link", program.name.number), log, log),
        }
        program.state.with(|state| (state.linked, state.log, state.is_validated) = (linked.ok(), log, false));
        room
    }

    /// `glGetProgramiv`.
    pub fn program_parameter(&self, program: &ProgramObject, name: GLenum) -> GlResult<GLint> {
        self.profile.require_enum(name)?;
        Ok(match name {
            GL_DELETE_STATUS => self.is_deleted(&program.name).into(),
            GL_LINK_STATUS => program.linked().is_ok().into(),
            GL_VALIDATE_STATUS => program.state.lock().is_validated.into(),
            GL_INFO_LOG_LENGTH => terminated_length(program.log().len()),
            GL_ATTACHED_SHADERS => program.state.lock().attached.len() as GLint,
            GL_TRANSFORM_FEEDBACK_BUFFER_MODE => match program.state.lock().options.feedback_separate {
                true => GL_SEPARATE_ATTRIBS as GLint,
                false => GL_INTERLEAVED_ATTRIBS as GLint,
            },
            _ => program.linked_or_empty().parameter(name)?,
        })
    }
}
