//! Queues drawing, and shares the work among threads.
#![allow(unused_variables)]

use crate::geometry::{Captured, Draw};
use crate::host::settings::VectorLevel;
use crate::image::{CompleteTexture, Framebuffer, Surface};
use crate::raster::rectangle::PixelRectangle;
use crate::state::State;
use crate::state::current::{Value, WindowVertex};
use crate::state::limits::TEXTURE_UNITS;
use std::sync::Arc;
use std::sync::atomic::AtomicU64;

#[derive(Clone, Copy, Debug)]
pub struct Clear {
    pub color: bool,
    pub depth: bool,
    pub stencil: bool,
}

/// The vector level and thread count that draw.
#[derive(Clone, Copy, Debug)]
pub struct Resources {
    pub level: VectorLevel,
    pub threads: usize,
}

impl Resources {
    pub fn in_use() -> Self {
        Self { level: VectorLevel::Sse2, threads: 1 }
    }
}

/// Runs `work` once for each task below `tasks`, on the caller's thread and the workers.
pub fn share(tasks: usize, work: impl Fn(usize) + Sync) {
    (0..tasks).for_each(work);
}

#[derive(Default)]
pub struct Pipeline {}

impl Pipeline {
    /// Finishes first, if the target differs from the last.
    pub fn set_target(&mut self, target: Framebuffer) {}

    pub fn set_state(
        &mut self,
        state: &State,
        textures: [Option<Arc<CompleteTexture>>; TEXTURE_UNITS],
        sample_counter: Option<Arc<AtomicU64>>,
    ) {
    }

    pub fn set_modelview(&mut self, modelview: &glam::Mat4) {}

    pub fn draw(&mut self, draw: Draw) {}

    pub fn draw_rectangle(&mut self, rectangle: PixelRectangle, data: &WindowVertex) {}

    /// Honours the scissor box and the write masks.
    pub fn clear(&mut self, buffers: Clear, state: &State) {}

    /// Reports a draw's primitives in order and draws nothing. Needs no `set_state`.
    pub fn capture(&mut self, state: &State, draw: Draw, report: &mut dyn FnMut(Captured)) {}

    /// One vertex with the current values, for `glRasterPos`. `None` where it is clipped. Needs no `set_state`.
    pub fn locate(&mut self, state: &State, position: Value) -> Option<WindowVertex> {
        None
    }

    /// Transforms the queued draws, which lets go of their shared streams.
    pub fn release_streams(&mut self) {}

    pub fn finish(&mut self) {}

    /// `finish`, but only where queued drawing reads or writes this surface.
    pub fn finish_with(&mut self, surface: &Surface) {}
}
