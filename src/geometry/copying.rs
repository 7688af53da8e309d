//! Copies what a small draw reads of a program's memory, so that it can wait for others and be shared among threads.

use super::input::{Draw, Run, Stream};
use std::ops::Range;
use std::sync::Arc;

/// A draw with more is worth sharing on its own.
const MOST_VERTICES: u64 = 2048;
/// Indices may name few elements of many, and a stride may be wide.
const MOST_BYTES_FOR_VERTEX: usize = 96;

/// Stretches of a program's memory, one after another. Interleaved arrays share one.
pub struct Copies {
    stretches: Vec<Range<*const u8>>,
    bytes: Arc<Vec<u8>>,
    elements: Range<usize>,
    positions: Range<usize>,
}

impl Copies {
    /// Of the draw's indices and these of its streams. `None` where that would not pay.
    pub fn of<'a>(draw: &Draw, streams: impl Iterator<Item = &'a Stream<'a>>) -> Option<Self> {
        let vertices: u64 = draw.runs.iter().map(|run| u64::from(run.count)).sum();
        if vertices > MOST_VERTICES {
            return None;
        }
        let positions = hull(draw.runs.iter().map(|run| run.first as usize..run.first as usize + run.count as usize))?;
        let elements = match draw.indices {
            Some(indices) => hull(draw.runs.iter().map(|&run| named_elements(run, indices)))?,
            None => positions.clone(),
        };
        let mut stretches: Vec<Range<*const u8>> = Vec::with_capacity(4);
        let parts = streams.map(|stream| (stream, &elements)).chain(draw.indices.map(|indices| (indices, &positions)));
        for (stream, elements) in parts.filter(|(stream, _)| !stream.is_shared()) {
            let own = stream.memory_of(elements).filter(|_| !stream.is_instanced())?;
            match stretches.iter_mut().find(|other| other.start < own.end && own.start < other.end) {
                Some(other) => *other = other.start.min(own.start)..other.end.max(own.end),
                None => stretches.push(own),
            }
        }
        let (size, mut bytes) = (stretches.iter().map(length).fold(0, usize::saturating_add), Vec::new());
        if size > MOST_BYTES_FOR_VERTEX * vertices as usize || bytes.try_reserve_exact(size).is_err() {
            return None;
        }
        for stretch in &stretches {
            // SAFETY: it runs from an element that the draw names to another of the same array, or of one that overlaps.
            bytes.extend_from_slice(unsafe { std::slice::from_raw_parts(stretch.start, length(stretch)) });
        }
        Some(Self { stretches, bytes: Arc::new(bytes), elements, positions })
    }

    pub fn attribute(&self, stream: &Stream) -> Option<Stream<'static>> {
        self.stream(stream, &self.elements)
    }

    pub fn indices(&self, stream: &Stream) -> Option<Stream<'static>> {
        self.stream(stream, &self.positions)
    }

    fn stream(&self, stream: &Stream, elements: &Range<usize>) -> Option<Stream<'static>> {
        if stream.is_shared() {
            return stream.to_owned();
        }
        let own = stream.memory_of(elements)?;
        let number = self.stretches.iter().position(|all| all.start <= own.start && own.end <= all.end)?;
        let before: usize = self.stretches[..number].iter().map(length).sum();
        let offset = before + length(&(self.stretches[number].start..own.start));
        // SAFETY: the copy holds these elements from the offset on, and the draw names no earlier one.
        Some(unsafe { Stream::shared_part(&self.bytes, offset, stream.layout, elements.clone()) })
    }
}

fn length(stretch: &Range<*const u8>) -> usize {
    stretch.end.addr().wrapping_sub(stretch.start.addr())
}

fn hull(ranges: impl Iterator<Item = Range<usize>>) -> Option<Range<usize>> {
    ranges.reduce(|all, range| all.start.min(range.start)..all.end.max(range.end))
}

/// From the least that the run names to the greatest.
fn named_elements(run: Run, indices: &Stream) -> Range<usize> {
    let (mut block, mut least, mut greatest) = ([0; 64], u32::MAX, 0);
    for done in (0..run.count).step_by(block.len()) {
        let block = &mut block[..(run.count - done).min(64) as usize];
        indices.read_elements(run, run.first + done, block);
        block.iter().for_each(|&element| (least, greatest) = (least.min(element), greatest.max(element)));
    }
    least as usize..(greatest as usize).saturating_add(1)
}
