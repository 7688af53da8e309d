//! Keeps the vertices that a batch of geometry shader invocations emit, and finds the strips among them.

use super::BATCH_SIZE;
use super::outputs::Outputs;
use crate::host::growth::make_room_or_note;
use crate::shader::Register;
use crate::simd::{LANES, Lanes};
use glsl::ir::Slot;
use glsl::limits::GEOMETRY_OUTPUT_VERTICES;
use std::ops::Range;

/// So a strip always fits a batch.
const _: () = assert!(GEOMETRY_OUTPUT_VERTICES as usize <= BATCH_SIZE);

#[derive(Default)]
pub struct Emission {
    /// By vertex number, then by slot, then by group.
    words: Vec<Lanes<u32>>,
    /// By vertex number, then by group: not zero where a strip ends with that vertex.
    ends: Vec<Lanes<u32>>,
    /// How many vertices each invocation has emitted.
    counts: Vec<Lanes<u32>>,
    slot_count: usize,
    most_vertices: u32,
}

/// Sets the `active` lanes of the row that each lane's number picks. A number past the last row sets nothing.
#[inline(always)]
fn scatter(rows: &mut [Lanes<u32>], step: usize, numbers: Lanes<u32>, active: Lanes<u32>, words: Lanes<u32>) {
    let mut merge = |number: u32, lanes: Range<usize>| {
        if let Some(row) = rows.get_mut((number as usize).saturating_mul(step)) {
            lanes.for_each(|lane| row[lane] ^= (row[lane] ^ words[lane]) & active[lane]);
        }
    };
    if numbers == [numbers[0]; LANES] {
        merge(numbers[0], 0..LANES);
    } else {
        (0..LANES).for_each(|lane| merge(numbers[lane], lane..lane + 1));
    }
}

impl Emission {
    pub fn reset(&mut self, groups: usize, slot_count: usize, most_vertices: u32) {
        self.words.clear();
        let has_room = make_room_or_note(&mut self.words, most_vertices as usize * slot_count * groups);
        let rows = if has_room { most_vertices as usize } else { 0 };
        for (list, length) in [(&mut self.words, rows * slot_count), (&mut self.ends, rows), (&mut self.counts, 1)] {
            list.clear();
            list.resize(length * groups, [0; LANES]);
        }
        (self.slot_count, self.most_vertices) = (slot_count, rows as u32);
    }

    /// One word of the next vertex, for the slot with this index. Vertices past the shader's limit are lost.
    pub fn set(&mut self, slot: usize, groups: Range<usize>, active: Register, words: Register) {
        let all = self.counts.len();
        for (offset, group) in groups.enumerate() {
            let rows = self.words.get_mut(slot * all + group..).unwrap_or_default();
            scatter(rows, self.slot_count * all, self.counts[group], active.group(offset), words.group(offset));
        }
    }

    pub fn end_vertex(&mut self, groups: Range<usize>, active: Register) {
        for (offset, counts) in self.counts[groups].iter_mut().enumerate() {
            let active = active.group(offset);
            *counts = std::array::from_fn(|lane| self.most_vertices.min(counts[lane] + (active[lane] & 1)));
        }
    }

    pub fn end_strip(&mut self, groups: Range<usize>, active: Register) {
        let all = self.counts.len();
        for (offset, group) in groups.enumerate() {
            let (rows, last) =
                (self.ends.get_mut(group..).unwrap_or_default(), self.counts[group].map(|count| count.wrapping_sub(1)));
            scatter(rows, all, last, active.group(offset), [u32::MAX; LANES]);
        }
    }

    /// The numbers of the vertices of each of an invocation's strips.
    #[inline]
    pub fn strips(&self, invocation: usize) -> impl Iterator<Item = Range<u32>> {
        let (count, lanes) = (self.counts.as_flattened()[invocation], self.counts.len() * LANES);
        let mut start = 0;
        (1..count + 1)
            .filter(move |&end| end == count || self.ends.as_flattened()[(end as usize - 1) * lanes + invocation] != 0)
            .map(move |end| std::mem::replace(&mut start, end)..end)
    }

    /// Where a vertex's first word lies.
    #[inline]
    pub fn place(&self, invocation: usize, vertex: u32) -> u32 {
        (vertex as usize * self.slot_count * self.counts.len() * LANES + invocation) as u32
    }

    /// The words of the slot with this index, by place.
    #[inline]
    pub fn slot(&self, slot: usize) -> &[u32] {
        self.words[slot * self.counts.len()..].as_flattened()
    }

    /// Makes a batch of the vertices at these places.
    pub fn gather(&self, slots: &[Slot], places: &[u32], outputs: &mut Outputs) {
        outputs.clear();
        for (index, &slot) in slots.iter().enumerate() {
            let (words, column) = (self.slot(index), outputs.column_mut(slot).0.as_flattened_mut());
            column.iter_mut().zip(places).for_each(|(word, &place)| *word = words[place as usize]);
            let last = column[places.len() - 1];
            column[places.len()..places.len().next_multiple_of(LANES)].fill(last);
        }
    }
}
