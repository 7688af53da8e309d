//! A GL context: its state and objects, and the commands that act on them.

pub mod arb_program;
mod clear;
mod command;
pub mod counters;
pub mod current;
pub mod debug;
mod drawable;
mod drawing;
pub mod fixed;
mod fixed_fragment;
mod headroom;
pub mod imaging;
pub mod list;
mod names;
pub mod profile;
pub mod program;
pub mod query;
mod shading;
mod state_vectors;
mod vector_shader;
pub mod vertex;

pub use command::Command;
pub use drawable::{ColorRole, Drawable, DrawableFormat, Drawables};
pub use headroom::{lasting_surface, require_headroom};
pub use names::{Bindable, Names};
pub use profile::Profile;

use crate::host::fork::Lock;
use crate::host::{settings::settings, warn};
use crate::pipeline::Pipeline;
use crate::state::{GlError, GlResult, State};
use debug::{Message, MessageSource};
use drawing::Stale;
use std::sync::Arc;

/// The objects that the contexts of a share group have in common.
///
/// Never flush vertices while a table or an object is locked: drawing takes the objects' locks.
#[derive(Default)]
pub struct ShareGroup {
    /// A name that is taken but has no commands is an empty list.
    pub lists: Lock<Names<Vec<Command>>>,
    pub buffers: Lock<Names<vertex::Buffer>>,
    pub textures: Lock<Names<imaging::texture::TextureObject>>,
    pub samplers: Lock<Names<imaging::texture::SamplerObject>>,
    pub renderbuffers: Lock<Names<imaging::framebuffer::Renderbuffer>>,
    /// Shared too, as `GL_EXT_framebuffer_object` has it.
    pub framebuffers: Lock<Names<imaging::framebuffer::FramebufferObject>>,
    pub arb_programs: Lock<Names<arb_program::ArbProgram>>,
    pub shaders_and_programs: Lock<Names<program::Entry>>,
    /// A sync is only its name.
    pub syncs: Lock<Names<()>>,
}

impl ShareGroup {
    pub fn is_empty(&self) -> bool {
        fn is_empty<T>(names: &Lock<Names<T>>) -> bool {
            names.lock().is_empty()
        }
        let has_no_images = is_empty(&self.textures) && is_empty(&self.renderbuffers) && is_empty(&self.framebuffers);
        let has_no_code = is_empty(&self.lists) && is_empty(&self.arb_programs) && is_empty(&self.shaders_and_programs);
        has_no_images && has_no_code && is_empty(&self.buffers) && is_empty(&self.samplers) && is_empty(&self.syncs)
    }
}

pub struct Context {
    pub profile: Profile,
    /// Write through `state_mut`, unless no queued or cached drawing can depend on the value.
    pub state: State,
    pub vertices: vertex::VertexContext,
    pub lists: list::ListContext,
    pub imaging: imaging::ImagingContext,
    pub stacks: fixed::AttributeStacks,
    pub programs: program::ProgramContext,
    pub queries: counters::Queries,
    pub arb_programs: arb_program::ArbPrograms,
    pub debug: debug::DebugOutput,
    pub shared: Arc<ShareGroup>,
    /// What the context was created for. The bound drawables may differ.
    pub format: DrawableFormat,
    drawables: Option<Drawables>,
    has_had_drawable: bool,
    /// Whether the window may have been resized since it was last measured.
    size_in_doubt: bool,
    fixed_fragment_shaders: fixed_fragment::FixedFragmentShaders,
    pipeline: Pipeline,
    shading: shading::Shading,
    stale: Stale,
    error: Option<GlError>,
}

impl Context {
    pub fn new(format: DrawableFormat, profile: Profile, shared: Arc<ShareGroup>) -> Self {
        Self {
            profile,
            state: fixed::initial_state(profile),
            vertices: vertex::VertexContext::default(),
            lists: list::ListContext::default(),
            imaging: imaging::ImagingContext::new(&format),
            stacks: fixed::AttributeStacks::default(),
            programs: program::ProgramContext::default(),
            queries: counters::Queries::default(),
            arb_programs: arb_program::ArbPrograms::default(),
            debug: debug::DebugOutput::new(profile.is_debug()),
            shared,
            format,
            drawables: None,
            has_had_drawable: false,
            size_in_doubt: false,
            fixed_fragment_shaders: fixed_fragment::FixedFragmentShaders::default(),
            pipeline: Pipeline::default(),
            shading: shading::Shading::default(),
            stale: Stale::Everything,
            error: None,
        }
    }

    /// OpenGL 1.5 §2.5: the first error stays until it is read. `call` names it in the error log.
    pub fn record(&mut self, call: impl std::fmt::Display, error: GlError) {
        self.record_described(error, format_args!("{call}: {error}"));
    }

    pub fn record_described(&mut self, error: GlError, description: std::fmt::Arguments) {
        self.error.get_or_insert(error);
        if settings().log_errors {
            warn(description);
        }
        if self.debug.is_enabled() {
            self.debug.post(Message::error(MessageSource::Api, error.code(), &description.to_string()));
        }
    }

    /// For the few calls whose result after an error is not zero.
    pub fn or_after_error<T>(&mut self, call: &str, result: GlResult<T>, after_error: T) -> T {
        result.inspect_err(|&error| self.record(call, error)).unwrap_or(after_error)
    }

    pub fn take_error(&mut self) -> Option<GlError> {
        let loss = self.pipeline.take_loss().then_some(GlError::OutOfMemory);
        self.error.take().or(loss)
    }

    #[inline]
    pub fn require_outside_primitive(&self) -> GlResult {
        if self.vertices.inside_primitive() {
            return Err(GlError::InvalidOperation("not allowed between glBegin and glEnd"));
        }
        Ok(())
    }
}
