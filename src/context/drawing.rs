//! Keeps the pipeline in step with the state.

use super::Context;
use crate::host::float_environment;
use crate::image::Surface;
use crate::pipeline::{Bindings, Pipeline};
use crate::state::matrix::TwinMatrix;
use crate::state::{GlResult, State};

/// How much of what the pipeline knows is out of date.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Stale {
    Nothing,
    Modelview,
    /// Which textures and program are bound, what shaders read, and the fields that the pipeline follows.
    Bindings,
    State,
    Everything,
}

impl Context {
    /// For any change that drawing may depend on, that of a texture or a query included.
    pub fn state_mut(&mut self) -> &mut State {
        self.outdate(Stale::State);
        &mut self.state
    }

    /// A cheaper `state_mut` for the change that programs make most.
    pub fn modelview_mut(&mut self) -> &mut TwinMatrix {
        self.outdate(Stale::Modelview);
        &mut self.state.transform.modelview.top
    }

    /// A cheaper `state_mut` for one field, which is likely to change back.
    pub(super) fn set_field<T: PartialEq + Copy + Send + 'static>(
        &mut self,
        field: impl Fn(&mut State) -> Option<&mut T>,
        value: T,
    ) {
        self.outdate(Stale::Bindings);
        if let Some(field) = field(&mut self.state) {
            self.pipeline.outdate_field(field, value);
            *field = value;
        }
    }

    /// A cheaper `state_mut` for a change of program, or of fields that the pipeline has been told of.
    pub fn outdate_bindings(&mut self) {
        self.outdate(Stale::Bindings);
    }

    /// Call before the draw framebuffer, its draw buffers or an attached image may change.
    pub fn outdate_framebuffer(&mut self) {
        self.outdate(Stale::Everything);
    }

    /// Call when a drawable may have replaced its buffers.
    pub fn forget_drawable_buffers(&mut self) {
        self.outdate_framebuffer();
        self.pipeline.set_target(Default::default());
    }

    pub(super) fn outdate(&mut self, stale: Stale) {
        self.flush_vertices();
        self.stale = self.stale.max(stale);
        if stale > Stale::Bindings {
            self.pipeline.outdate_state();
        }
    }

    /// Readies `self.pipeline` for drawing. Fails where the framebuffer is incomplete, or the shaders cannot draw.
    #[inline]
    pub(super) fn prepare_to_draw(&mut self) -> GlResult {
        if self.shading.is_active {
            self.check_shader_inputs();
        }
        if self.stale != Stale::Nothing {
            float_environment::with_default(|| self.refresh_pipeline())?;
        }
        self.imaging.note_drawing();
        Ok(())
    }

    fn refresh_target(&mut self) -> GlResult {
        if self.stale == Stale::Everything {
            self.settle_drawable_size();
            let target = self.draw_framebuffer()?;
            self.pipeline.set_target(target);
            self.stale = Stale::State;
        }
        Ok(())
    }

    #[inline(never)]
    fn refresh_pipeline(&mut self) -> GlResult {
        self.refresh_target()?;
        if self.stale > Stale::Modelview || self.shading.is_active {
            self.check_dual_source_blending()?;
            self.refresh_shaders()?;
            let (textures, sample_counter) = (self.complete_textures(), self.queries.sample_counter());
            let is_fixed = self.shading.shaders.fragment.is_none();
            let mut bindings =
                Bindings { textures, sample_counter, shaders: std::mem::take(&mut self.shading.shaders) };
            self.add_fixed_fragment_shader(&mut bindings);
            self.imaging.has_fragment_shader = bindings.shaders.fragment.is_some();
            self.pipeline.set_state(&self.state, &bindings);
            bindings.shaders.fragment.take_if(|_| is_fixed);
            self.shading.shaders = bindings.shaders;
            if self.queries.discards_drawing() {
                self.pipeline.forget_state();
            }
        } else {
            self.pipeline.set_view(&self.state.transform);
        }
        self.stale = Stale::Nothing;
        Ok(())
    }

    /// The pipeline, for something that is written after all earlier vertices and goes through no shader.
    pub(super) fn pipeline_for_writing(&mut self) -> GlResult<&mut Pipeline> {
        self.flush_vertices();
        self.refresh_target()?;
        self.imaging.note_drawing();
        Ok(&mut self.pipeline)
    }

    /// The pipeline, ready for something to be drawn after all earlier vertices.
    pub(super) fn pipeline_for_drawing(&mut self) -> GlResult<&mut Pipeline> {
        self.flush_vertices();
        self.prepare_to_draw()?;
        Ok(&mut self.pipeline)
    }

    /// Returns once everything drawn so far is in the surfaces.
    pub fn finish(&mut self) {
        self.flush_vertices();
        self.pipeline.finish();
    }

    /// `finish`, but only where queued drawing reads or writes this surface.
    pub fn finish_with(&mut self, surface: &Surface) {
        self.flush_vertices();
        self.pipeline.finish_with(surface);
    }

    /// `glFlush` and `glFinish`.
    pub fn finish_and_show(&mut self) {
        self.finish();
        if let (true, Some(drawables)) = (self.imaging.take_front_damage(), &self.drawables) {
            drawables.draw.show_front();
        }
        self.doubt_drawable_size();
    }
}
