//! Copies the elements of a draw into a display list (OpenGL 3.3 §5.5).
//!
//! The state in which the list will run is unknown, so every enabled array is copied. One whose buffer is too short
//! gives a short copy, which drops primitives only if it comes to be read.

use super::ReadyBatch;
use crate::context::require_headroom;
use crate::geometry::{Run, Stream};
use crate::state::client::{ArrayType, Conversion, Layout};
use crate::state::current::Attribute;
use crate::state::{GlError, GlResult};
use std::sync::Arc;

fn collect<T>(count: usize, items: impl Iterator<Item = T>) -> GlResult<Vec<T>> {
    let mut collected = Vec::new();
    collected.try_reserve_exact(count)?;
    require_headroom(count * size_of::<T>())?;
    collected.extend(items);
    Ok(collected)
}

/// Copies the `count` elements that `elements` names, up to the first that each array lacks.
fn gather(
    streams: &[(Attribute, Stream)],
    count: usize,
    elements: impl Iterator<Item = usize> + Clone,
) -> GlResult<Vec<(Attribute, Stream<'static>)>> {
    let copy = |stream: &Stream| {
        let (length, is_constant) = (stream.length(), stream.is_instanced());
        let present =
            elements.clone().map(|element| if is_constant { 0 } else { element }).take_while(|&at| at < length);
        Ok(Stream::shared_values(&Arc::new(collect(count, present.map(|element| stream.value(element)))?)))
    };
    streams.iter().map(|(attribute, stream)| copy(stream).map(|copy| (*attribute, copy))).collect()
}

fn index_stream(count: usize, indices: impl Iterator<Item = usize>) -> GlResult<Option<Stream<'static>>> {
    let indices = Arc::new(collect(count, indices.map(|index| index as u32))?);
    Ok(Some(Stream::shared(&indices, 0, Layout::tight(ArrayType::U32, 1, Conversion::Plain))))
}

/// As the `glBegin` and `glArrayElement` that a draw stands for, it gives no vertices without positions.
pub fn copy_draw(streams: &[(Attribute, Stream)], indices: Option<&Stream>, runs: &[Run]) -> GlResult<ReadyBatch> {
    let Some((_, positions)) = streams.iter().find(|(attribute, _)| *attribute == Attribute::POSITION) else {
        return Ok(ReadyBatch::default());
    };
    // A wild count goes on only for as far as a primitive that begins inside could reach.
    let reach = if indices.is_some() { usize::MAX } else { positions.length() + 6 };
    let runs = runs
        .iter()
        .map(|run| Run { count: reach.saturating_sub(run.first as usize).min(run.count as usize) as u32, ..*run });
    let mut packed = collect(runs.len(), runs.clone())?;
    let mut total = 0u32;
    for run in &mut packed {
        (run.first, run.base_vertex) = (total, 0);
        total = total.checked_add(run.count).ok_or(GlError::OutOfMemory)?;
    }
    let (count, elements) = (total as usize, runs.flat_map(|run| run.elements(indices)));
    let (low, high) = elements.clone().fold((usize::MAX, 0), |(low, high), at| (low.min(at), high.max(at)));
    let (streams, indices) = if streams.iter().any(|(_, stream)| !stream.is_instanced() && stream.length() <= high) {
        let mut sorted = collect(count, elements.clone())?;
        sorted.sort_unstable();
        sorted.dedup();
        let places = elements.map(|element| sorted.partition_point(|&other| other < element));
        (gather(streams, sorted.len(), sorted.iter().copied())?, index_stream(count, places)?)
    } else if indices.is_some() && high.saturating_sub(low) < count.saturating_sub(1) {
        (gather(streams, high - low + 1, low..high + 1)?, index_stream(count, elements.map(|element| element - low))?)
    } else {
        (gather(streams, count, elements)?, None)
    };
    Ok(ReadyBatch { streams, indices, runs: packed, ..ReadyBatch::default() })
}
