//! `glBegin`, `glEnd` and the calls between them (OpenGL 1.5 §2.6, §2.7).
//!
//! The public methods are the hot entries, which build no command unless a list is open. They may run in the
//! program's floating-point environment, so they only move values until `prepare_to_draw` or `draw_batch` takes over.

use super::VertexCommand;
use super::batch::{Overlap, is_uniform, push_value};
use crate::context::Context;
use crate::context::drawing::Stale;
use crate::geometry::{Draw, Stream};
use crate::host::float_environment;
use crate::host::growth::is_strained;
use crate::simd::store_whole;
use crate::state::client::Primitive;
use crate::state::current::{Attribute, Value, split_position};
use crate::state::{GlError, GlResult};

/// Bounds the memory of immediate mode. Each batch wakes the workers, so smaller ones cost more.
const BATCH_VERTICES: usize = 1 << 16;
/// The bound while memory is short.
const STRAINED_VERTICES: usize = 256;

/// The corners of `glRect`, in the order of §2.10.
pub fn corners([left, bottom, right, top]: [f32; 4]) -> [Value; 4] {
    [[left, bottom], [right, bottom], [right, top], [left, top]].map(|[x, y]| [x, y, 0.0, 1.0])
}

/// What takes the positions and attributes of immediate mode.
pub trait Immediate {
    fn vertex(&mut self, position: Value) -> GlResult;
    fn double_vertex<const N: usize>(&mut self, given: [f64; N], rounded: Value) -> GlResult;
    fn attribute(&mut self, attribute: Attribute, value: Value) -> GlResult;
}

/// Takes only what needs no call, so that an entry point needs no stack frame. It declines the rest and changes nothing.
pub struct Quickly<'a>(pub &'a mut Context);

const DECLINED: GlResult = Err(GlError::InvalidOperation("this takes longer"));

impl Immediate for Quickly<'_> {
    #[inline(always)]
    fn vertex(&mut self, position: Value) -> GlResult {
        let batch = &mut self.0.vertices.batch;
        if self.0.lists.is_compiling() || batch.open.is_none() || !batch.has_room() {
            return DECLINED;
        }
        push_value(&mut batch.positions, position);
        Ok(())
    }

    #[inline(always)]
    fn double_vertex<const N: usize>(&mut self, _: [f64; N], rounded: Value) -> GlResult {
        if self.0.is_view_far() { DECLINED } else { self.vertex(rounded) }
    }

    #[inline(always)]
    fn attribute(&mut self, attribute: Attribute, value: Value) -> GlResult {
        if !self.0.lists.is_compiling() && self.0.set_quickly(attribute, value) { Ok(()) } else { DECLINED }
    }
}

impl Immediate for Context {
    #[inline(always)]
    fn vertex(&mut self, position @ [x, y, z, w]: Value) -> GlResult {
        if Quickly(self).vertex(position).is_ok() { Ok(()) } else { self.vertex_slowly(x, y, z, w) }
    }

    #[inline(always)]
    fn double_vertex<const N: usize>(&mut self, given: [f64; N], rounded: Value) -> GlResult {
        if !self.lists.is_compiling() && !self.is_view_far() {
            return self.vertex(rounded);
        }
        self.submit_double_vertex(given)
    }

    #[inline(always)]
    fn attribute(&mut self, attribute: Attribute, value @ [x, y, z, w]: Value) -> GlResult {
        if Quickly(self).attribute(attribute, value).is_ok() {
            Ok(())
        } else {
            self.attribute_slowly(attribute, x, y, z, w)
        }
    }
}

impl Context {
    #[inline(always)]
    pub fn begin(&mut self, mode: Primitive) -> GlResult {
        if self.lists.is_compiling() { self.submit(VertexCommand::Begin(mode)) } else { self.begin_now(mode) }
    }

    #[inline(always)]
    pub fn end(&mut self) -> GlResult {
        if self.lists.is_compiling() { self.submit(VertexCommand::End) } else { self.end_now() }
    }

    /// `size` is above 0.
    #[inline(always)]
    pub fn point_size(&mut self, size: f32) -> GlResult {
        if self.lists.is_compiling() {
            return self.submit(VertexCommand::PointSize(size));
        }
        self.require_outside_primitive()?;
        self.attribute(Attribute::POINT_SIZE, [size, 0.0, 0.0, 1.0])
    }

    #[inline(never)]
    fn submit_double_vertex<const N: usize>(&mut self, given: [f64; N]) -> GlResult {
        float_environment::with_default(|| self.submit(VertexCommand::DoubleVertex(split_position(given))))
    }

    #[inline(always)]
    fn is_view_far(&self) -> bool {
        self.pipeline.reads().contains(Attribute::REMAINDER)
    }

    pub(super) fn double_vertex_now(&mut self, [rounded, remainder]: [Value; 2]) -> GlResult {
        self.vertex_now(rounded)?;
        if self.vertices.inside_primitive() && self.is_view_far() {
            self.vertices.batch.give_remainder(remainder)?;
        }
        Ok(())
    }

    /// Takes scalars, as `attribute_slowly` does. An array would make the caller build the value on its stack, and the
    /// fast path would then stall reading it back in one piece.
    #[inline(never)]
    fn vertex_slowly(&mut self, x: f32, y: f32, z: f32, w: f32) -> GlResult {
        let position = [x, y, z, w];
        if self.lists.is_compiling() { self.submit(VertexCommand::Vertex(position)) } else { self.vertex_now(position) }
    }

    #[inline(never)]
    fn attribute_slowly(&mut self, attribute: Attribute, x: f32, y: f32, z: f32, w: f32) -> GlResult {
        if self.lists.is_compiling() {
            self.submit(VertexCommand::Attribute(attribute, [x, y, z, w]))
        } else {
            self.change_attribute(attribute, [x, y, z, w])
        }
    }

    #[inline]
    pub(super) fn begin_now(&mut self, mode: Primitive) -> GlResult {
        self.require_outside_primitive()?;
        self.prepare_for(mode)?;
        self.vertices.batch.begin(mode)
    }

    /// `prepare_to_draw`, for a draw of this mode that begins now.
    #[inline]
    pub(super) fn prepare_for(&mut self, mode: Primitive) -> GlResult {
        self.prepare_to_draw()?;
        if !self.uses_shaders() {
            return Ok(());
        }
        if self.pipeline.needs_numbers() {
            self.flush_vertices();
        }
        self.check_mode(mode)
    }

    pub(super) fn restart_primitive(&mut self) -> GlResult {
        let open = self.vertices.batch.open.ok_or(GlError::InvalidOperation("a restart needs a glBegin"))?;
        self.end_now().and_then(|()| self.begin_now(open.mode))
    }

    #[inline]
    pub(super) fn end_now(&mut self) -> GlResult {
        if !self.vertices.inside_primitive() {
            return Err(GlError::InvalidOperation("glEnd needs a glBegin"));
        }
        if self.vertices.batch.has_cut_loop() {
            self.close_loop();
        }
        self.vertices.batch.end();
        Ok(())
    }

    #[cold]
    fn close_loop(&mut self) {
        self.flush_if_full();
        if self.vertices.batch.has_cut_loop()
            && let Err(error) = self.vertices.batch.close_loop(&self.state.current)
        {
            self.record("glEnd", error);
        }
    }

    /// Outside `glBegin` this is the current value of generic attribute 0, which no batched vertex takes.
    pub(super) fn vertex_now(&mut self, position: Value) -> GlResult {
        if !self.vertices.inside_primitive() {
            self.state.current[Attribute::POSITION] = position;
            return Ok(());
        }
        self.flush_if_full();
        self.vertices.batch.push(position)
    }

    pub(super) fn attribute_now(&mut self, attribute: Attribute, value: Value) -> GlResult {
        if self.set_quickly(attribute, value) { Ok(()) } else { self.change_attribute(attribute, value) }
    }

    #[inline(always)]
    fn set_quickly(&mut self, attribute: Attribute, value: Value) -> bool {
        let is_kept = self.vertices.batch.keep_quickly(attribute, &self.state.current[attribute], &value);
        if is_kept {
            store_whole(&mut self.state.current[attribute], value);
        }
        is_kept
    }

    #[inline(always)]
    fn change_attribute(&mut self, attribute: Attribute, value: Value) -> GlResult {
        if self.vertices.batch.should_end_before_changing(attribute) {
            self.draw_batch();
        }
        self.vertices.batch.keep(attribute, self.state.current[attribute])?;
        self.state.current[attribute] = value;
        Ok(())
    }

    /// A whole primitive, which ends even where a vertex fails.
    pub(super) fn primitive(&mut self, mode: Primitive, vertices: impl FnOnce(&mut Self) -> GlResult) -> GlResult {
        self.begin_now(mode)?;
        vertices(self).and(self.end_now())
    }

    /// Hands the batched vertices of immediate mode to the pipeline.
    #[inline]
    pub(in crate::context) fn flush_vertices(&mut self) {
        if !self.vertices.batch.is_empty() {
            self.draw_batch();
        }
    }

    pub(super) fn flush_if_full(&mut self) {
        if self.vertices.batch.len() >= if is_strained() { STRAINED_VERTICES } else { BATCH_VERTICES } {
            self.draw_batch();
        }
    }

    #[inline(never)]
    fn draw_batch(&mut self) {
        if let Err(error) = float_environment::with_default(|| self.try_to_draw_batch()) {
            self.vertices.batch.discard();
            self.record("drawing the vertices after glBegin", error);
        }
        if is_strained() {
            self.vertices.batch.shrink();
        }
    }

    fn try_to_draw_batch(&mut self) -> GlResult {
        if self.stale != Stale::Nothing {
            // The drawable changed inside a primitive. Catching up may flush, and must not find these vertices.
            let batch = std::mem::take(&mut self.vertices.batch);
            let prepared = self.prepare_to_draw();
            self.vertices.batch = batch;
            prepared?;
        }
        self.imaging.note_drawing();
        let batch = &mut self.vertices.batch;
        batch.fill_columns(&self.state.current)?;
        let overlap = batch.cut();
        if batch.len() >= BATCH_VERTICES && !is_strained() {
            return self.draw_in_background(overlap);
        }
        if !batch.runs.is_empty() {
            let mut current = self.state.current;
            let mut streams = Vec::with_capacity(4);
            streams.push((Attribute::POSITION, Stream::values(&batch.positions)));
            for attribute in batch.varying.iter() {
                // A change after the last vertex leaves a column of one value.
                match &batch.columns[attribute.index()] {
                    column if attribute != Attribute::REMAINDER && is_uniform(column) => current[attribute] = column[0],
                    column => streams.push((attribute, Stream::values(column))),
                }
            }
            let draw = Draw { streams: &streams, current: &current, indices: None, runs: &batch.runs, instances: 1 };
            self.vertices.capture.draw_or_capture(
                &mut self.pipeline,
                (&self.state, &self.shading.shaders, &self.queries),
                draw,
            )?;
        }
        batch.restart(overlap);
        Ok(())
    }

    /// A full batch is seldom the last, so a worker starts on it while the program fills the next.
    fn draw_in_background(&mut self, overlap: Overlap) -> GlResult {
        self.pipeline.release_streams();
        let batch = &mut self.vertices.batch;
        let streams: Vec<_> = std::iter::once(Attribute::POSITION)
            .chain(batch.varying.iter())
            .map(|attribute| Ok((attribute, batch.hand_over(attribute, overlap, BATCH_VERTICES)?)))
            .collect::<GlResult<_>>()?;
        let draw =
            Draw { streams: &streams, current: &self.state.current, indices: None, runs: &batch.runs, instances: 1 };
        self.vertices.capture.draw_or_capture(
            &mut self.pipeline,
            (&self.state, &self.shading.shaders, &self.queries),
            draw,
        )?;
        self.pipeline.work_ahead();
        batch.restart(Overlap::EVERY_VERTEX);
        Ok(())
    }
}
