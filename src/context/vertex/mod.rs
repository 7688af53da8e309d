//! Where vertices come from, and where they go in place of the framebuffer.

use super::Context;
use crate::registry::GLenum;
use crate::state::GlResult;
use crate::state::current::WindowVertex;
use std::sync::Arc;
use std::sync::atomic::AtomicU64;

#[derive(Clone, Debug)]
pub enum VertexCommand {}

#[derive(Default)]
pub struct SharedBuffers {}

#[derive(Default)]
pub struct VertexContext {}

impl VertexContext {
    #[inline]
    pub fn inside_primitive(&self) -> bool {
        false
    }

    /// False in the selection and feedback modes.
    pub fn is_rendering(&self) -> bool {
        true
    }

    /// The active occlusion query's count.
    pub(super) fn sample_counter(&self) -> Option<Arc<AtomicU64>> {
        None
    }
}

impl Context {
    pub(super) fn execute_vertex(&mut self, command: &VertexCommand) -> GlResult {
        match *command {}
    }

    /// Hands the batched vertices of immediate mode to the pipeline.
    #[inline]
    pub(super) fn flush_vertices(&mut self) {}

    /// Copies the current colour into the materials that `glColorMaterial` names, if that is enabled.
    /// Call before reading materials, and before changing which are tracked.
    pub(super) fn settle_color_material(&mut self) {}

    /// What a bitmap or pixel rectangle does in the selection and feedback modes.
    pub(super) fn capture_pixels(&mut self, _token: GLenum, _at: &WindowVertex) {}
}
