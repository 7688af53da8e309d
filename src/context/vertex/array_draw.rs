//! Drawing from vertex arrays (OpenGL 3.3 §2.8.2).

use super::array_copy::copy_draw;
use super::{Immediate, RenderMode, VertexCommand};
use crate::context::drawing::Stale;
use crate::context::{Command, Context};
use crate::geometry::{Run, Stream, report_overrun};
use crate::state::client::{ArrayType, Conversion, Layout, Primitive};
use crate::state::current::{Attribute, AttributeSet};
use crate::state::{GlError, GlResult};
use std::sync::Arc;

/// Up to this many vertices, copying them into the batch of immediate mode costs less than a draw of their own.
const FEW_VERTICES: u32 = 24;

type Streams = Vec<(Attribute, Stream<'static>)>;

/// The indices of one `glDrawElements`.
#[derive(Clone, Copy)]
pub struct Indices {
    /// An unsigned integer.
    pub kind: ArrayType,
    /// Below 2^31.
    pub count: usize,
    /// Or an offset into the element buffer.
    pub pointer: *const u8,
    pub base_vertex: i32,
}

/// The runs between the restart indices (§2.8.1).
fn split_at_restarts(whole: Run, indices: &Stream, restart: u32) -> GlResult<Vec<Run>> {
    let (mut runs, mut run) = (Vec::new(), whole);
    while run.first < whole.count {
        let end = indices.find_index(run.first..whole.count, restart);
        run.count = run.mode.usable_vertices((end - run.first) as usize) as u32;
        if run.count > 0 {
            runs.try_reserve(1)?;
            runs.push(run);
        }
        (run.first, run.first_primitive) = (end + 1, run.first_primitive + run.primitive_count());
    }
    Ok(runs)
}

impl Context {
    /// The enabled arrays of the `wanted` attributes. The others are not touched, since programs leave them enabled on
    /// memory that they have freed.
    ///
    /// # Safety
    /// As for `VertexArray::open`.
    unsafe fn open_arrays(&self, wanted: AttributeSet) -> GlResult<Streams> {
        let (object, mut streams) = (&*self.vertices.arrays.bound, Vec::new());
        for array in object.enabled_slots().map(|slot| &object.arrays[slot]) {
            // SAFETY: the caller's promise.
            if let (Some(attribute), Some(stream)) = (array.attribute, unsafe { array.open() }?)
                && wanted.contains(attribute)
            {
                if attribute == Attribute::POSITION && wanted.contains(Attribute::REMAINDER) {
                    streams.extend(stream.remainders().map(|remainders| (Attribute::REMAINDER, remainders)));
                }
                streams.push((attribute, stream));
            }
        }
        streams.reverse();
        Ok(streams)
    }

    /// What drawing reads. The pipeline is up to date.
    fn used_attributes(&self) -> AttributeSet {
        if self.reports_from_shaders() {
            return AttributeSet::ALL;
        }
        self.vertices.capture.with_reported(self.pipeline.reads(), &self.state)
    }

    /// Feedback makes a shader compute more than drawing does. What that reads is found out later.
    fn reports_from_shaders(&self) -> bool {
        self.vertices.capture.render_mode() == RenderMode::Feedback && self.uses_shaders()
    }

    /// An error of a listable command that was found before it became a `Command`.
    fn fail(&mut self, error: GlError) -> GlResult {
        self.submit(Command::Fail(error))
    }

    /// # Safety
    /// The enabled client arrays hold every element that the draw reads.
    unsafe fn draw_or_compile(
        &mut self,
        mode: Primitive,
        indices: Option<&Stream>,
        runs: &[Run],
        instances: u32,
    ) -> GlResult {
        if self.lists.is_compiling() {
            // SAFETY: the caller's promise.
            let batch = unsafe { self.open_arrays(AttributeSet::ALL) }.and_then(|all| copy_draw(&all, indices, runs));
            return self.submit_with(|| Ok(VertexCommand::Draw(Arc::new(batch?))));
        }
        self.require_outside_primitive()?;
        self.require_array_object()?;
        let follows_change = self.stale != Stale::Nothing;
        self.prepare_for(mode)?;
        // SAFETY: the caller's promise.
        let streams = unsafe { self.open_arrays(self.used_attributes()) }?;
        // Where the state changes between draws, a batch would hold only one, which could not wait for other threads.
        let can_wait = || streams.iter().map(|(_, stream)| stream).chain(indices).all(Stream::is_shared);
        match *runs {
            _ if follows_change && can_wait() => self.draw_streams(&streams, indices, runs, instances),
            [run] if run.count <= FEW_VERTICES && instances == 1 && self.can_batch(&streams, indices, run) => {
                self.flush_if_full();
                self.vertices.batch.begin(mode)?;
                let pushed = self.vertices.batch.push_elements(&streams, run.elements(indices), &self.state.current);
                self.vertices.batch.end();
                pushed
            }
            _ => self.draw_streams(&streams, indices, runs, instances),
        }
    }

    /// Whether the run would draw the same from the batch of immediate mode.
    fn can_batch(&self, streams: &Streams, indices: Option<&Stream>, run: Run) -> bool {
        let greatest = run.elements(indices).max().unwrap_or(0);
        !self.pipeline.needs_numbers()
            && !self.reports_from_shaders()
            && streams.first().is_some_and(|(attribute, _)| *attribute == Attribute::POSITION)
            && streams.iter().all(|(_, stream)| !stream.is_instanced() && stream.has_element(greatest))
    }

    /// `glDrawArrays` and its kin. Each range is a first element and a count, both below 2^31.
    ///
    /// # Safety
    /// The enabled client arrays hold every element of the ranges.
    pub unsafe fn draw_arrays(
        &mut self,
        mode: Primitive,
        mut ranges: impl ExactSizeIterator<Item = (usize, usize)>,
        instances: u32,
    ) -> GlResult {
        let to_run = |(first, count)| {
            Some(Run::whole(mode, first as u32, mode.usable_vertices(count) as u32)).filter(|run| run.count > 0)
        };
        if ranges.len() == 1 {
            // SAFETY: the caller's promise.
            return unsafe { self.draw_or_compile(mode, None, ranges.next().and_then(to_run).as_slice(), instances) };
        }
        let mut runs = Vec::new();
        runs.try_reserve_exact(ranges.len())?;
        runs.extend(ranges.filter_map(to_run));
        // SAFETY: the caller's promise.
        unsafe { self.draw_or_compile(mode, None, &runs, instances) }
    }

    /// `glDrawElements` and its kin.
    ///
    /// # Safety
    /// Without an element buffer, the pointer is null or holds the indices. The enabled client arrays hold every
    /// element that the indices name.
    pub unsafe fn draw_elements(&mut self, mode: Primitive, given: Indices, instances: u32) -> GlResult {
        let layout = Layout::tight(given.kind, 1, Conversion::Plain);
        let indices = match &self.vertices.arrays.bound.element_buffer {
            Some(buffer) => buffer.stream(given.pointer.addr(), layout),
            None if given.pointer.is_null() && given.count > 0 => Err(GlError::InvalidValue("the indices are null")),
            // SAFETY: the caller's promise.
            None => Ok(unsafe { Stream::client(given.pointer, layout) }),
        };
        let indices = match indices {
            Ok(indices) => indices,
            Err(error) => return self.fail(error),
        };
        let mut whole = Run { base_vertex: given.base_vertex, ..Run::whole(mode, 0, given.count as u32) };
        if given.count > 0 && !indices.has_element(given.count - 1) {
            report_overrun();
            whole.count = indices.length() as u32;
        }
        let single = Some(Run { count: mode.usable_vertices(whole.count as usize) as u32, ..whole });
        let single = single.filter(|run| run.count > 0);
        let split =
            self.vertices.arrays.restart().map(|index| split_at_restarts(whole, &indices, index)).transpose()?;
        // SAFETY: the caller's promise.
        unsafe { self.draw_or_compile(mode, Some(&indices), split.as_deref().unwrap_or(single.as_slice()), instances) }
    }

    /// Sets the current value from every enabled array, used or not, as the specification asks.
    ///
    /// # Safety
    /// The enabled client arrays hold this element.
    pub unsafe fn array_element(&mut self, element: usize) -> GlResult {
        let mut is_lost = false;
        for slot in self.vertices.arrays.bound.enabled_slots() {
            let array = &self.vertices.arrays.bound.arrays[slot];
            // SAFETY: the caller's promise.
            if let (Some(attribute), Some(value), false) =
                (array.attribute, unsafe { array.client_floats(element) }, is_lost)
            {
                if attribute == Attribute::POSITION { self.vertex(value) } else { self.attribute(attribute, value) }?;
                continue;
            }
            // SAFETY: the caller's promise.
            let stream = match unsafe { array.open() } {
                Ok(Some(stream)) => stream,
                Ok(None) => continue,
                Err(error) => return self.fail(error),
            };
            let element = if stream.is_instanced() { 0 } else { element };
            let is_read = |attribute| {
                attribute == Attribute::POSITION
                    || !self.lists.is_compiling() && self.used_attributes().contains(attribute)
            };
            if !stream.has_element(element) && array.attribute.is_some_and(is_read) {
                report_overrun();
                is_lost = true;
            }
            let value = stream.value(element);
            match array.attribute {
                // Clipping drops a primitive that has such a corner.
                Some(Attribute::POSITION) if is_lost => self.vertex([f32::NAN; 4])?,
                Some(Attribute::POSITION) => match stream.remainders() {
                    Some(remainders) => self.submit(VertexCommand::DoubleVertex([value, remainders.value(element)]))?,
                    None => self.vertex(value)?,
                },
                Some(attribute) => self.attribute(attribute, value)?,
                None => self.submit(VertexCommand::Index(value[0]))?,
            }
        }
        Ok(())
    }
}
