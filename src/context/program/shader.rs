//! Shader objects (OpenGL 3.3 §2.11.1, §6.1.10).

use super::names::ObjectName;
use super::types::terminated_length;
use crate::context::profile::{Api, Profile};
use crate::context::{Context, require_headroom};
use crate::host::fork::Lock;
use crate::registry::*;
use crate::state::{GlError, GlResult};
use glsl::{CompileOptions, Shader, Stage};
use std::sync::Arc;

/// Indexed by `Stage`.
const STAGE_CODES: [GLenum; 3] = [GL_VERTEX_SHADER, GL_GEOMETRY_SHADER, GL_FRAGMENT_SHADER];

pub struct ShaderObject {
    pub(super) name: ObjectName,
    pub(super) stage: Stage,
    state: Lock<ShaderState>,
}

#[derive(Default)]
struct ShaderState {
    source: Option<Arc<Vec<u8>>>,
    /// `None` unless the last compile succeeded.
    compiled: Option<Arc<Shader>>,
    log: String,
}

pub fn stage_of(code: GLenum) -> GlResult<Stage> {
    let found = Stage::ALL.into_iter().find(|&stage| STAGE_CODES[stage as usize] == code);
    found.ok_or(GlError::InvalidEnum("not a type of shader"))
}

fn compile_options(profile: Profile) -> CompileOptions {
    let api = match profile.api() {
        Api::Compatibility => glsl::Api::Compatibility,
        Api::Core => glsl::Api::Core,
        Api::Es => glsl::Api::Es,
    };
    CompileOptions { api, max_version: profile.shading_language_version().unwrap_or_default() }
}

impl ShaderObject {
    /// Programs give lengths that count a NUL, or a whole array, so each piece ends at its first.
    pub fn set_source<'a>(&self, pieces: impl Iterator<Item = GlResult<&'a [u8]>>) -> GlResult {
        let mut source = Vec::new();
        for piece in pieces {
            let text = glsl::before_nul(piece?);
            source.try_reserve(text.len())?;
            source.extend_from_slice(text);
        }
        require_headroom(source.capacity())?;
        self.state.lock().source = Some(Arc::new(source));
        Ok(())
    }

    pub fn source(&self) -> Arc<Vec<u8>> {
        self.state.lock().source.clone().unwrap_or_default()
    }

    pub fn log(&self) -> String {
        self.state.lock().log.clone()
    }

    pub(super) fn compiled(&self) -> Option<Arc<Shader>> {
        self.state.lock().compiled.clone()
    }
}

impl Context {
    pub fn create_shader(&self, stage: Stage) -> GlResult<GLuint> {
        self.create_named(|name| ShaderObject { name, stage, state: Lock::default() })
    }

    pub fn compile_shader(&mut self, shader: &ShaderObject) -> GlResult {
        let (source, options) = (shader.state.lock().source.clone(), compile_options(self.profile));
        let mut quoting_log = None;
        let (compiled, room) = super::report::with_room(|| match &source {
            Some(source) => glsl::compile(shader.stage, source, options).map_err(|refusal| {
                quoting_log = Some(refusal.quoting_log);
                refusal.log
            }),
            None => Err("error: the shader has no source\n".into()),
        });
        let log = compiled.as_ref().map_or_else(String::clone, |compiled| compiled.log().into());
        if compiled.is_err() {
            let what = format_args!("{} shader {} did not compile", shader.stage.name(), shader.name.number);
            self.report_failure(what, &log, quoting_log.as_ref().unwrap_or(&log));
        }
        shader.state.with(|state| (state.compiled, state.log) = (compiled.ok().map(Arc::new), log));
        room
    }

    /// `glGetShaderiv`.
    pub fn shader_parameter(&self, shader: &ShaderObject, name: GLenum) -> GlResult<GLint> {
        Ok(match name {
            GL_SHADER_TYPE => STAGE_CODES[shader.stage as usize] as GLint,
            GL_DELETE_STATUS => self.is_deleted(&shader.name).into(),
            GL_COMPILE_STATUS => shader.compiled().is_some().into(),
            GL_INFO_LOG_LENGTH => terminated_length(shader.log().len()),
            GL_SHADER_SOURCE_LENGTH => terminated_length(shader.source().len()),
            _ => return Err(GlError::InvalidEnum("not a parameter of a shader")),
        })
    }
}
