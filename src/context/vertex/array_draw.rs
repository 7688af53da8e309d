//! Drawing from vertex arrays (OpenGL 1.5 §2.8), and copying their elements into display lists (§5.4).

use super::{ReadyBatch, VertexCommand};
use crate::context::{Command, Context, require_headroom};
use crate::geometry::{Run, Stream};
use crate::state::client::{Layout, Primitive, Scalar};
use crate::state::current::Attribute;
use crate::state::{GlError, GlResult};
use std::sync::Arc;

/// Up to this many vertices, copying them into the batch of immediate mode costs less than a draw of their own.
const FEW_VERTICES: u32 = 24;

/// The enabled arrays, where positions are among them.
#[derive(Default)]
struct Sources {
    streams: Vec<(Attribute, Stream<'static>)>,
    /// How many positions there are. Draws stop there, so a wild count costs no time.
    length: usize,
}

fn index_layout(scalar: Scalar) -> Layout {
    Layout { scalar, components: 1, stride: scalar.bytes(), normalized: false }
}

fn collect<T>(count: usize, items: impl Iterator<Item = T>) -> GlResult<Arc<Vec<T>>> {
    let mut collected = Vec::new();
    collected.try_reserve_exact(count)?;
    require_headroom(count * size_of::<T>())?;
    collected.extend(items);
    Ok(Arc::new(collected))
}

impl Sources {
    /// Copies the `count` elements that `elements` names.
    fn gather(&self, count: usize, elements: impl Iterator<Item = usize> + Clone) -> GlResult<ReadyBatch> {
        let mut batch = ReadyBatch::default();
        for (attribute, stream) in &self.streams {
            let column = collect(count, elements.clone().map(|element| stream.value(element)))?;
            batch.streams.push((*attribute, Stream::shared_values(&column)));
        }
        Ok(batch)
    }

    fn copy_ranges(&self, runs: &[Run]) -> GlResult<ReadyBatch> {
        let mut packed = Vec::new();
        packed.try_reserve_exact(runs.len())?;
        let mut total = 0u32;
        for run in runs {
            packed.push(Run { first: total, ..*run });
            total = total.checked_add(run.count).ok_or(GlError::OutOfMemory)?;
        }
        let elements = runs.iter().flat_map(|run| run.first as usize..run.first as usize + run.count as usize);
        Ok(ReadyBatch { runs: packed, ..self.gather(total as usize, elements)? })
    }

    /// Keeps the indices where they share vertices.
    fn copy_indexed(&self, indices: &Stream, run: Run) -> GlResult<ReadyBatch> {
        let count = run.count as usize;
        let elements = (0..count).map(|position| indices.index(position) as usize);
        let (low, high) = elements.clone().fold((usize::MAX, 0), |(low, high), at| (low.min(at), high.max(at)));
        if high - low + 1 >= count {
            return Ok(ReadyBatch { runs: vec![run], ..self.gather(count, elements)? });
        }
        let rebased = collect(count, elements.map(|element| (element - low) as u32))?;
        let indices = Some(Stream::shared(&rebased, 0, index_layout(Scalar::U32)));
        Ok(ReadyBatch { runs: vec![run], indices, ..self.gather(high - low + 1, low..high + 1)? })
    }
}

impl Context {
    /// # Safety
    /// As for `VertexArray::open`.
    unsafe fn sources(&self) -> GlResult<Sources> {
        let mut sources = Sources::default();
        for slot in self.vertices.arrays.enabled_slots() {
            let array = self.vertices.arrays.in_slot(slot);
            // SAFETY: the caller's promise.
            if let (Some(attribute), Some((stream, length))) = (array.attribute, unsafe { array.open() }?) {
                sources.streams.push((attribute, stream));
                if attribute == Attribute::POSITION {
                    sources.length = length;
                }
            }
        }
        sources.streams.reverse();
        Ok(sources)
    }

    /// An error of a listable command that was found before it became a `Command`.
    fn fail(&mut self, error: GlError) -> GlResult {
        self.submit(Command::Fail(error))
    }

    fn draw_or_compile(&mut self, sources: &Sources, indices: Option<&Stream>, runs: &[Run]) -> GlResult {
        if !self.lists.is_compiling() {
            self.require_outside_primitive()?;
            return match *runs {
                [run] if run.count <= FEW_VERTICES => self.add_to_batch(sources, indices, run),
                _ => self.draw_streams(&sources.streams, indices, runs),
            };
        }
        self.submit_with(|| {
            let batch = match (indices, runs) {
                (Some(indices), &[run]) => sources.copy_indexed(indices, run)?,
                _ => sources.copy_ranges(runs)?,
            };
            Ok(VertexCommand::Draw(Arc::new(batch)))
        })
    }

    fn add_to_batch(&mut self, sources: &Sources, indices: Option<&Stream>, run: Run) -> GlResult {
        let elements = (run.first as usize..run.first as usize + run.count as usize)
            .map(|position| indices.map_or(position, |indices| indices.index(position) as usize));
        self.flush_if_full();
        self.primitive(run.mode, |cx| cx.vertices.batch.push_elements(&sources.streams, elements, &cx.state.current))
    }

    /// `glDrawArrays` and `glMultiDrawArrays`. Each range is a first element and a count, both below 2^31.
    ///
    /// # Safety
    /// The enabled client arrays hold every element of the ranges.
    pub unsafe fn draw_arrays(
        &mut self,
        mode: Primitive,
        ranges: impl ExactSizeIterator<Item = (usize, usize)>,
    ) -> GlResult {
        // SAFETY: the caller's promise.
        let sources = match unsafe { self.sources() } {
            Ok(sources) => sources,
            Err(error) => return self.fail(error),
        };
        let mut runs = Vec::new();
        runs.try_reserve_exact(ranges.len())?;
        runs.extend(ranges.filter_map(|(first, count)| {
            let count = mode.usable_vertices(count.min(sources.length.saturating_sub(first)));
            (count > 0).then(|| Run::whole(mode, first as u32, count as u32))
        }));
        self.draw_or_compile(&sources, None, &runs)
    }

    /// `glDrawElements`. `scalar` is unsigned, and `count` is below 2^31.
    ///
    /// # Safety
    /// Without an element buffer, `indices` is null or holds `count` values. The enabled client arrays hold every
    /// element that the indices name.
    pub unsafe fn draw_elements(
        &mut self,
        mode: Primitive,
        count: usize,
        scalar: Scalar,
        indices: *const u8,
    ) -> GlResult {
        let layout = index_layout(scalar);
        let index_source = match &self.vertices.arrays.element_buffer {
            Some(buffer) => buffer.stream(indices.addr(), layout).map(|stream| (stream.clone(), stream.length())),
            None if indices.is_null() && count > 0 => Err(GlError::InvalidValue("the indices are null")),
            // SAFETY: the caller's promise.
            None => Ok((unsafe { Stream::client(indices, layout) }, count)),
        };
        // SAFETY: the caller's promise.
        let (sources, (indices, length)) = match (unsafe { self.sources() }, index_source) {
            (Ok(sources), Ok(indices)) => (sources, indices),
            (Err(error), _) | (_, Err(error)) => return self.fail(error),
        };
        match mode.usable_vertices(count.min(length)) {
            count if count == 0 || sources.length == 0 => self.draw_or_compile(&sources, None, &[]),
            count => self.draw_or_compile(&sources, Some(&indices), &[Run::whole(mode, 0, count as u32)]),
        }
    }

    /// # Safety
    /// The enabled client arrays hold this element.
    pub unsafe fn array_element(&mut self, element: usize) -> GlResult {
        for slot in self.vertices.arrays.enabled_slots() {
            let array = self.vertices.arrays.in_slot(slot);
            // SAFETY: the caller's promise.
            let value = match unsafe { array.open() } {
                Ok(Some((stream, _))) => stream.value(element),
                Ok(None) => continue,
                Err(error) => return self.fail(error),
            };
            match array.attribute {
                Some(Attribute::POSITION) => self.vertex(value)?,
                Some(attribute) => self.attribute(attribute, value)?,
                None => self.submit(VertexCommand::Index(value[0]))?,
            }
        }
        Ok(())
    }
}
