//! The rows of transformed vertices.

use super::varyings::{FIXED_COLOR, Varyings, VertexId, Z};
use crate::host::growth::make_room_or_note;
use crate::simd::color::Channels;
use crate::simd::*;
use std::ops::{Deref, DerefMut, Range};

/// Rows that begin on a cache line, so that none straddles two.
#[derive(Default)]
struct Rows(Vec<CacheLine>);

#[derive(Clone, Copy, Default)]
#[repr(C, align(64))]
struct CacheLine([[f32; LANES]; 2]);

impl Deref for Rows {
    type Target = [[f32; LANES]];

    #[inline(always)]
    fn deref(&self) -> &Self::Target {
        // SAFETY: a cache line is two rows, with no gaps.
        unsafe { std::slice::from_raw_parts(self.0.as_ptr().cast(), 2 * self.0.len()) }
    }
}

impl DerefMut for Rows {
    #[inline(always)]
    fn deref_mut(&mut self) -> &mut Self::Target {
        // SAFETY: as above.
        unsafe { std::slice::from_raw_parts_mut(self.0.as_mut_ptr().cast(), 2 * self.0.len()) }
    }
}

#[derive(Default)]
pub struct VertexStore {
    /// Never shrinks, so that rows are not zeroed each time that they are used again.
    rows: Rows,
    used: usize,
    /// Of the last group, for `add_one`.
    spare_lanes: usize,
    /// Some vertex has a q that is not 1. Until one does, texturing need not divide by it.
    pub projective: bool,
}

/// `N` rows of any vertex, with one check of the bounds.
#[derive(Clone, Copy)]
pub struct RowView<'a, const N: usize> {
    values: &'a [f32],
    /// The first vertex whose last row would lie outside.
    limit: usize,
}

impl<const N: usize> RowView<'_, N> {
    #[inline(always)]
    pub fn get(self, vertex: VertexId) -> [f32; N] {
        assert!((vertex.0 as usize) < self.limit);
        let mut found = [0.0; N];
        for (row, value) in found.iter_mut().enumerate() {
            // SAFETY: the vertex is below the limit.
            *value = unsafe { *self.values.get_unchecked(vertex.0 as usize + row * LANES) };
        }
        found
    }
}

impl VertexStore {
    /// Makes room for `count` vertices, at most a batch, and gives the first. Where memory is refused, which spoils the
    /// chunk, they take the place of earlier ones.
    pub fn grow(&mut self, count: usize, varyings: &Varyings) -> VertexId {
        self.grow_rows(count.div_ceil(LANES) * varyings.rows)
    }

    /// `grow` by so many rows, whatever they are to hold.
    pub fn grow_rows(&mut self, rows: usize) -> VertexId {
        let missing = (self.used + rows).div_ceil(2).saturating_sub(self.rows.0.len());
        if !make_room_or_note(&mut self.rows.0, missing) {
            self.used = self.used.saturating_sub(rows);
        }
        let first = VertexId((self.used * LANES) as u32);
        (self.used, self.spare_lanes) = (self.used + rows, 0);
        if self.rows.len() < self.used {
            self.rows.0.resize(self.used.div_ceil(2), CacheLine::default());
        }
        first
    }

    /// Makes room for one more vertex with the rows of the last.
    pub fn add_one(&mut self, varyings: &Varyings) -> VertexId {
        if self.spare_lanes == 0 {
            self.grow(LANES, varyings);
            self.spare_lanes = LANES;
        }
        self.spare_lanes -= 1;
        VertexId(((self.used - varyings.rows + 1) * LANES - 1 - self.spare_lanes) as u32)
    }

    /// Sets each of these rows of `target` from those of two other vertices.
    #[inline(always)]
    pub fn combine(
        &mut self,
        target: VertexId,
        sources: [VertexId; 2],
        rows: impl Iterator<Item = usize>,
        function: impl Fn(f32, f32) -> f32,
    ) {
        let values = self.rows.as_flattened_mut();
        for row in rows {
            let [to, first, second] = [target, sources[0], sources[1]].map(|vertex| vertex.shifted(row).0 as usize);
            values[to] = function(values[first], values[second]);
        }
    }

    pub fn copy(&mut self, target: VertexId, source: VertexId, rows: Range<usize>) {
        self.combine(target, [source; 2], rows, |value, _| value);
    }

    /// Drops the group that `first` begins, and all later ones.
    pub fn truncate(&mut self, first: VertexId) {
        (self.used, self.spare_lanes) = (first.0 as usize / LANES, 0);
    }

    #[inline(always)]
    pub fn rows_from(&mut self, first: VertexId) -> &mut [[f32; LANES]] {
        &mut self.rows[first.0 as usize / LANES..self.used]
    }

    #[inline(always)]
    pub fn view<const N: usize>(&self, row: usize) -> RowView<'_, N> {
        let values = self.rows[row..].as_flattened();
        RowView { values, limit: values.len().saturating_sub((N - 1) * LANES) }
    }

    /// For points whose words follow one another: the word so far from the first.
    #[inline(always)]
    pub fn view_words(&self, word: usize) -> RowView<'_, 1> {
        let values = &self.rows.as_flattened()[word..];
        RowView { values, limit: values.len() }
    }

    /// The same words in fours, of which each point has a whole number.
    #[inline(always)]
    pub fn fours(&self) -> &[[f32; 4]] {
        self.rows.as_flattened().as_chunks().0
    }

    #[inline(always)]
    pub fn prefetch_words(&self, first: VertexId, count: usize) {
        const WORDS_IN_LINE: usize = 16;
        let first = self.rows.as_ptr().cast::<f32>().wrapping_add(first.0 as usize);
        (0..count).step_by(WORDS_IN_LINE).for_each(|word| prefetch(first.wrapping_add(word)));
    }

    #[inline(always)]
    pub fn get<const N: usize>(&self, vertex: VertexId, row: usize) -> [f32; N] {
        self.view(row).get(vertex)
    }

    /// Asks for a point's depth and colour ahead of their use.
    #[inline(always)]
    pub fn prefetch(&self, vertex: VertexId) {
        self.prefetch_rows(vertex, [Z, FIXED_COLOR, FIXED_COLOR + 1]);
    }

    /// The same for all that drawing reads of a line's or polygon's corner, and of the others in its group.
    #[inline(always)]
    pub fn prefetch_group(&self, vertex: VertexId, later_rows: Range<usize>) {
        let first = self.rows.as_ptr().wrapping_add(vertex.0 as usize / LANES);
        [0, 2, FIXED_COLOR].into_iter().for_each(|row| prefetch(first.wrapping_add(row)));
        later_rows.step_by(2).for_each(|row| prefetch(first.wrapping_add(row)));
    }

    #[inline(always)]
    fn prefetch_rows<const N: usize>(&self, vertex: VertexId, rows: [usize; N]) {
        for row in rows {
            prefetch(self.rows.as_ptr().cast::<f32>().wrapping_add(vertex.0 as usize + row * LANES));
        }
    }

    /// Of a line's or polygon's corner.
    #[inline(always)]
    pub fn position(&self, vertex: VertexId) -> [f32; 4] {
        self.rows.as_flattened().as_chunks().0[vertex.position_index()]
    }

    /// `position` for eight corners, as four sets of lanes.
    #[inline(always)]
    pub fn positions<S: Simd>(&self, vertices: Words<S>) -> [Floats<S>; 4] {
        let (values, lanes) = (self.rows.as_flattened(), vertices & (LANES as u32 - 1));
        let firsts = *Self::kept_within(vertices + lanes + lanes + lanes, values, 4);
        let mut positions = [[0.0; 4]; LANES];
        for (lane, position) in positions.iter_mut().enumerate() {
            // SAFETY: four values from there lie within.
            *position = unsafe { values.as_ptr().add(read_lane(&firsts, lane) as usize).cast::<[f32; 4]>().read() };
        }
        transpose(vertices.simd, &positions)
    }

    /// `get` for eight vertices.
    #[inline(always)]
    pub fn get_each<S: Simd, const N: usize>(&self, vertices: Words<S>, row: usize) -> [Floats<S>; N] {
        let values = self.rows[row..].as_flattened();
        let (firsts, mut found) = (*Self::kept_within(vertices, values, (N - 1) * LANES + 1), [[0.0; LANES]; N]);
        for lane in 0..LANES {
            let first = read_lane(&firsts, lane) as usize;
            for (row, found) in found.iter_mut().enumerate() {
                // SAFETY: the vertex's last row lies within.
                found[lane] = unsafe { *values.get_unchecked(first + row * LANES) };
            }
        }
        let mut rows = [vertices.bitcast(); N];
        for (row, found) in rows.iter_mut().zip(found) {
            *row = floats(vertices.simd, found);
        }
        rows
    }

    /// The fixed-point colours of eight vertices.
    #[inline(always)]
    pub fn fixed_colors<S: Simd>(&self, vertices: Words<S>) -> Channels<S> {
        let [red_blue, green_alpha] = self.get_each(vertices, FIXED_COLOR);
        Channels { red_blue: red_blue.bitcast(), green_alpha: green_alpha.bitcast() }
    }

    /// Indices from which `count` values can be read. One step for eight costs less than a check of each.
    #[inline(always)]
    fn kept_within<S: Simd>(indices: Words<S>, values: &[f32], count: usize) -> Words<S> {
        assert!(values.len() >= count);
        indices.min((values.len() - count) as u32)
    }

    pub fn set_position(&mut self, vertex: VertexId, position: [f32; 4]) {
        self.rows.as_flattened_mut().as_chunks_mut().0[vertex.position_index()] = position;
    }

    /// Sets the vertex's rows from `first` on.
    pub fn set(&mut self, vertex: VertexId, first: usize, values: &[f32]) {
        for (row, &value) in self.rows_from(vertex)[first..].iter_mut().zip(values) {
            row[vertex.0 as usize % LANES] = value;
        }
    }

    pub fn bytes(&self) -> usize {
        self.used * size_of::<[f32; LANES]>()
    }

    pub fn reserved_bytes(&self) -> usize {
        self.rows.0.capacity() * size_of::<CacheLine>()
    }
}
