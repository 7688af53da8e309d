//! Copies what a small draw reads of a program's memory, so that it can wait for others and be shared among threads.

use super::input::{Draw, Run, Stream};
use std::ops::Range;
use std::sync::Arc;

/// A draw with more is worth sharing on its own.
const MOST_VERTICES: u64 = 2048;
/// Indices may name few elements of many, and a stride may be wide.
const MOST_BYTES_FOR_VERTEX: usize = 96;

/// A draw with more arrays that lie apart is rare.
const MOST_STRETCHES: usize = 16;
const SHELF_BYTES: usize = 32 << 10;

/// Holds the copies of many draws, which saves each two allocations.
#[derive(Default)]
pub struct Shelf {
    /// Its length stays zero, and the copies lie in its spare room.
    block: Option<Arc<Vec<u8>>>,
    used: usize,
}

impl Shelf {
    /// A block, and the offset of so many bytes in it that nothing else has.
    fn claim(&mut self, size: usize) -> Option<(&Arc<Vec<u8>>, usize)> {
        if self.block.as_ref().is_none_or(|block| block.capacity() - self.used < size) {
            let mut block = Vec::new();
            block.try_reserve_exact(size.max(SHELF_BYTES)).ok()?;
            (self.block, self.used) = (Some(Arc::new(block)), 0);
        }
        self.used += size;
        Some((self.block.as_ref()?, self.used - size))
    }
}

/// Stretches of a program's memory, one after another. Interleaved arrays share one.
pub struct Copies<'s> {
    /// Spare ones are empty.
    stretches: [Range<*const u8>; MOST_STRETCHES],
    bytes: &'s Arc<Vec<u8>>,
    offset: usize,
    elements: Range<usize>,
    positions: Range<usize>,
}

impl<'s> Copies<'s> {
    /// Of the draw's indices and these of its streams. `None` where that would not pay.
    pub fn of<'a>(draw: &Draw, streams: impl Iterator<Item = &'a Stream<'a>>, shelf: &'s mut Shelf) -> Option<Self> {
        let vertices: u64 = draw.runs.iter().map(|run| u64::from(run.count)).sum();
        if vertices > MOST_VERTICES {
            return None;
        }
        let positions = hull(draw.runs.iter().map(|run| run.first as usize..run.first as usize + run.count as usize))?;
        let elements = match draw.indices {
            Some(indices) => hull(draw.runs.iter().map(|&run| named_elements(run, indices)))?,
            None => positions.clone(),
        };
        let (mut stretches, mut count) = ([const { std::ptr::null()..std::ptr::null() }; MOST_STRETCHES], 0);
        let parts = streams.map(|stream| (stream, &elements)).chain(draw.indices.map(|indices| (indices, &positions)));
        for (stream, elements) in parts.filter(|(stream, _)| !stream.is_shared()) {
            let own = stream.memory_of(elements).filter(|_| !stream.is_instanced())?;
            match stretches[..count].iter_mut().find(|other| other.start < own.end && own.start < other.end) {
                Some(other) => *other = other.start.min(own.start)..other.end.max(own.end),
                None => (*stretches.get_mut(count)?, count) = (own, count + 1),
            }
        }
        let size = stretches[..count].iter().map(length).fold(0, usize::saturating_add);
        if size > MOST_BYTES_FOR_VERTEX * vertices as usize {
            return None;
        }
        let (bytes, offset) = shelf.claim(size)?;
        let mut next = bytes.as_ptr().cast_mut().wrapping_add(offset);
        for stretch in &stretches[..count] {
            // SAFETY: it runs from an element that the draw names to another of the same array, or of one that overlaps.
            // The room for it is this draw's alone.
            unsafe { next.copy_from_nonoverlapping(stretch.start, length(stretch)) };
            next = next.wrapping_add(length(stretch));
        }
        Some(Self { stretches, bytes, offset, elements, positions })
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
        let offset = self.offset + before + length(&(self.stretches[number].start..own.start));
        // SAFETY: the copy holds these elements from the offset on, and the draw names no earlier one.
        Some(unsafe { Stream::shared_part(self.bytes, offset, stream.layout, elements.clone()) })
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
