//! Where vertices come from, and where they go in place of the framebuffer.

#![allow(dead_code)]

mod arrays;
mod buffer;
mod capture;

pub use arrays::{ArrayName, VertexArray, VertexArrays};
pub use capture::{Capture, FeedbackType, RenderMode};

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

pub struct VertexContext {
    pub arrays: VertexArrays,
    pub capture: Capture,
    /// `glIndex`. RGBA drawing has no use for it, nor for `color_indexes`.
    pub current_index: f32,
    /// The materials' `GL_COLOR_INDEXES`, indexed by `Side`.
    pub color_indexes: [[f32; 3]; 2],
}

impl Default for VertexContext {
    fn default() -> Self {
        Self {
            arrays: VertexArrays::default(),
            capture: Capture::default(),
            current_index: 1.0,
            color_indexes: [[0.0, 1.0, 1.0]; 2],
        }
    }
}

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
