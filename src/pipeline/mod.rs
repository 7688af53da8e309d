//! Queues drawing, and shares the work among threads.
//!
//! Draws wait as jobs until a round turns them into primitives. Those wait in the scene, sorted into bands, until
//! the pixels are needed or the scene reaches its budget.

mod dials;
mod head_start;
mod rounds;
mod scene;
mod setups;
#[cfg(test)]
mod tests;
mod workers;

pub use crate::fragment::Bindings;
pub use crate::raster::Clear;
pub use workers::{Resources, share};

use crate::fragment::{ReadyShaders, Shaders};
use crate::geometry::{
    Captured, Conditions, Draw, Job, Recorder, Run, Shelf, Stream, Transformer, VertexSetup, View, store_window_vertex,
};
use crate::host::growth::{Refusals, is_spent, is_strained, make_room};
use crate::host::settings::settings;
use crate::image::{Framebuffer, Surface};
use crate::raster::PixelRectangle;
use crate::raster::{Chunk, Fill};
use crate::simd::{Level, lines_of, prefetch_for_writing};
use crate::state::State;
use crate::state::client::Primitive;
use crate::state::current::{Attribute, AttributeSet, Value, WindowVertex};
use crate::state::transform::TransformState;
use rounds::Rounds;
use scene::Scene;
use setups::Setups;
use std::sync::Arc;

pub struct Pipeline {
    conditions: Option<Conditions>,
    setups: Setups,
    jobs: Vec<Job<'static>>,
    shelf: Shelf,
    rounds: Rounds,
    scene: Scene,
    retired_bytes: usize,
}

impl Default for Pipeline {
    fn default() -> Self {
        Self::new(Resources::in_use())
    }
}

impl Pipeline {
    pub fn new(resources: Resources) -> Self {
        Self {
            conditions: None,
            setups: Setups::default(),
            jobs: Vec::new(),
            shelf: Shelf::default(),
            rounds: Rounds::default(),
            scene: Scene::new(resources),
            retired_bytes: 0,
        }
    }

    /// Finishes first, if the target differs from the last. `set_state` must follow.
    pub fn set_target(&mut self, target: Framebuffer) {
        if *self.scene.target() != target {
            self.release_streams();
            self.scene.set_target(target);
            self.forget_state();
        }
    }

    /// Keeps what is queued, but has it drawn on a surface of the same size in place of one of the target's.
    pub fn replace_surface(&mut self, old: &Surface, new: &Surface) {
        self.scene.replace_surface(old, new);
    }

    pub fn target(&self) -> &Framebuffer {
        self.scene.target()
    }

    /// Call `outdate_state` or `outdate_field` first, unless only the bindings and the modelview matrix have changed.
    pub fn set_state(&mut self, state: &State, bindings: &Bindings) {
        let mut shaders = self.conditions.take().map(|last| last.shaders).unwrap_or_default();
        shaders.update(&bindings.shaders);
        let target = self.scene.target();
        let make = || VertexSetup::for_drawing(state, target, (bindings.clone(), &shaders), settings().point_clip);
        let setup = self.setups.find_or_make(bindings, &shaders, make);
        self.conditions = Some(Conditions { view: View::new(&state.transform, &setup), setup, shaders });
    }

    #[inline]
    pub fn outdate_state(&mut self) {
        self.setups.clear();
    }

    /// A cheaper `outdate_state`, before one field of the state takes this value.
    #[inline(never)]
    pub fn outdate_field<T: PartialEq + Copy + Send + 'static>(&mut self, field: &T, value: T) {
        self.setups.follow(field, value);
    }

    /// Lets go of what the state holds. `set_state` must follow.
    pub fn forget_state(&mut self) {
        self.conditions = None;
        self.outdate_state();
    }

    /// Call when queued drawing may be the last to hold this many bytes. Finishes once they add up.
    pub fn note_retired(&mut self, bytes: usize) {
        self.retired_bytes += bytes;
        if self.retired_bytes >= scene::BUDGET_BYTES {
            self.finish();
        }
    }

    /// A cheaper `set_state`, where only the modelview matrix has changed and no shader is in use.
    pub fn set_view(&mut self, transform: &TransformState) {
        self.conditions.iter_mut().for_each(|conditions| conditions.view = View::new(transform, &conditions.setup));
    }

    /// The attributes that drawing depends on.
    #[inline]
    pub fn reads(&self) -> AttributeSet {
        self.conditions.as_ref().map_or(AttributeSet::default(), Conditions::reads)
    }

    /// Whether drawing depends on the numbers that vertices and primitives have in their draws.
    pub fn needs_numbers(&self) -> bool {
        self.conditions.as_ref().is_some_and(|Conditions { setup, .. }| setup.assembly.numbers)
    }

    pub fn draw(&mut self, draw: Draw) {
        if is_strained() || !make_room(&mut self.jobs, 1) {
            self.release_streams();
            if is_spent() {
                self.scene.has_lost = true;
                return;
            }
        }
        let shows = |Conditions { setup, .. }: &&Conditions| !setup.discards && !setup.raster.scissor.is_empty();
        let Some(conditions) = self.conditions.as_ref().filter(shows) else { return };
        if let Some(job) = Job::lasting(conditions, &draw, &mut self.shelf) {
            self.jobs.push(job);
            // Another thread was the last to read that place.
            lines_of(self.jobs.as_ptr_range().end.cast(), size_of::<Job>()).for_each(prefetch_for_writing);
            self.rounds.add(&mut self.scene, &mut self.jobs, draw.runs);
            if self.rounds.is_busy_with(self.jobs.len()) {
                self.work_ahead();
            }
        } else {
            let mut jobs = vec![Job::new(conditions, &draw)];
            self.release_streams();
            self.rounds.add(&mut self.scene, &mut jobs, draw.runs);
            self.rounds.run(&mut self.scene, &jobs);
        }
        self.drain_if_strained();
    }

    /// While memory is short, a context holds none between calls. So any number of them can take turns.
    #[inline]
    fn drain_if_strained(&mut self) {
        if is_strained() {
            self.rounds.run(&mut self.scene, &self.jobs);
            (self.jobs, self.shelf, self.rounds) = Default::default();
            self.scene.drain();
        }
    }

    /// Whether any drawing was dropped for want of memory since the last call.
    #[inline]
    pub fn take_loss(&mut self) -> bool {
        std::mem::take(&mut self.scene.has_lost)
    }

    /// Gives the recorder a draw's primitives at once, and draws nothing.
    pub fn record(&mut self, draw: Draw, recorder: &mut Recorder) {
        let Some(conditions) = &self.conditions else { return };
        let job = Job::new(conditions, &draw);
        let segments = job.segments(draw.runs, u32::MAX);
        self.transform_at_once(|transformer, level| transformer.record(level, &job, segments, recorder));
    }

    /// For work whose results do not go to the scene.
    fn transform_at_once(&mut self, work: impl FnOnce(&mut Transformer, Level)) {
        let (refusals, is_dropped) = (Refusals::so_far(), is_spent());
        if !is_dropped {
            work(self.rounds.transformer(), self.scene.resources.instructions);
        }
        self.scene.has_lost |= is_dropped || refusals.has_grown();
        self.drain_if_strained();
    }

    /// Call when the queued draw is large, and the caller will be busy for a while.
    pub fn work_ahead(&mut self) {
        self.rounds.give_head_start(&mut self.scene, &mut self.jobs);
    }

    /// Whether a rectangle's colours would only be stored in the target's one buffer, under the scissor box and the mask.
    pub fn stores_colors_plainly(&self) -> bool {
        self.conditions
            .as_ref()
            .is_some_and(|Conditions { setup, .. }| !setup.discards && setup.raster.operations.plain_store().is_some())
    }

    pub fn draw_rectangle(&mut self, rectangle: PixelRectangle, data: &WindowVertex) {
        let Some(Conditions { setup, shaders, .. }) = self.conditions.clone().filter(|all| !all.setup.discards) else {
            return;
        };
        let setup = &setup.raster;
        self.add_to_scene(|chunk| {
            chunk.use_setup(setup, &shaders.fragment, 0);
            let vertex = store_window_vertex(data, &mut chunk.store, &setup.operations.varyings);
            chunk.add_rectangle(setup, rectangle, vertex);
        });
    }

    /// Honours the scissor box and the write masks.
    pub fn clear(&mut self, buffers: Clear, state: &State) {
        let fill = Fill::new(buffers, state, self.scene.target());
        self.add_to_scene(|chunk| chunk.add_fill(fill));
    }

    fn add_to_scene(&mut self, add: impl FnOnce(&mut Chunk)) {
        self.release_streams();
        let mut chunk = self.scene.reopen();
        add(&mut chunk);
        self.scene.append(chunk);
        self.drain_if_strained();
    }

    /// Reports a draw's primitives in order and draws nothing. Needs no `set_state`.
    pub fn capture(&mut self, state: &State, shaders: &Shaders, draw: Draw, report: &mut dyn FnMut(Captured)) {
        let ready = ReadyShaders::of(shaders);
        let setup = Arc::new(VertexSetup::for_capture(state, shaders, &ready));
        let job = Job::new(&Conditions { view: View::new(&state.transform, &setup), setup, shaders: ready }, &draw);
        let segments = job.segments(draw.runs, u32::MAX);
        self.transform_at_once(|transformer, level| {
            transformer.run(level, &job, segments, &mut Chunk::default(), Some(report))
        });
    }

    /// One vertex with the current values, for `glRasterPos`: its position, and any remainder. `None` where it is clipped.
    /// Needs no `set_state`.
    pub fn locate(&mut self, state: &State, shaders: &Shaders, parts: &[Value]) -> Option<WindowVertex> {
        let attributes = [Attribute::POSITION, Attribute::REMAINDER].into_iter();
        let streams = &attributes.zip(parts.chunks(1).map(Stream::values)).collect::<Vec<_>>();
        let draw = Draw {
            streams,
            current: &state.current,
            indices: None,
            runs: &[Run::whole(Primitive::Points, 0, 1)],
            instances: 1,
        };
        let (shaders, mut found) = (&Shaders { vertex: shaders.vertex.clone(), ..Shaders::default() }, None);
        self.capture(state, shaders, draw, &mut |captured| {
            if let Captured::Point(vertex) = captured {
                found = Some(*vertex);
            }
        });
        found
    }

    /// Transforms the queued draws, which lets go of their shared streams.
    pub fn release_streams(&mut self) {
        self.rounds.run(&mut self.scene, &self.jobs);
        self.jobs.clear();
        self.drain_if_strained();
    }

    pub fn finish(&mut self) {
        self.retired_bytes = 0;
        self.release_streams();
        if !self.scene.is_empty() {
            self.scene.draw();
            self.drain_if_strained();
        }
    }

    /// `finish`, but only where queued drawing reads or writes this surface.
    pub fn finish_with(&mut self, surface: &Surface) {
        if self.scene.target().layers().flat_map(Framebuffer::surfaces).any(|drawn| drawn.shares_memory_with(surface))
            || self.jobs.iter().chain(self.rounds.jobs_ahead()).any(|job| job.conditions.samples_from(surface))
            || self.scene.samples_from(surface)
        {
            self.finish();
        }
    }
}
