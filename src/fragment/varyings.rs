//! How transformed vertices are kept: in groups of eight, with one row of eight lanes for each component.

use crate::simd::{LANES, prefetch};
use crate::state::limits::TEXTURE_UNITS;

/// The first four rows hold the position: window x and y in whole subpixels, z, and 1/w. Lines and polygons read a
/// corner's whole position at once, so theirs lie vertex by vertex. A point has only z, in its row.
pub const X: usize = 0;
pub const Y: usize = 1;
pub const Z: usize = 2;
pub const INVERSE_W: usize = 3;
/// The colour again as `color::to_fixed` gives it, in two rows of bits.
pub const FIXED_COLOR: usize = 4;
/// Four rows, then three of the secondary colour where there is one.
pub const COLOR: usize = FIXED_COLOR + 2;
pub const SECONDARY_COLOR: usize = COLOR + 4;
pub const MOST_ROWS: usize = FIXED_COLOR + 2 * 9 + 1 + 4 * TEXTURE_UNITS;

/// Which rows the vertices of a draw have.
#[derive(Clone, Copy, Debug)]
pub struct Varyings {
    pub secondary_color: bool,
    /// Rows from the front colours to the back colours. Zero where they are the same.
    pub back_offset: usize,
    pub fog: Option<usize>,
    /// The first of four rows: s, t, r and q.
    pub tex_coords: [Option<usize>; TEXTURE_UNITS],
    pub rows: usize,
}

impl Varyings {
    pub fn new(secondary_color: bool, two_sided: bool, fog: bool, tex_coords: [bool; TEXTURE_UNITS]) -> Self {
        let color_rows = if secondary_color { 9 } else { 6 };
        let back_offset = if two_sided { color_rows } else { 0 };
        let mut rows = FIXED_COLOR + color_rows + back_offset;
        let mut take = |wanted: bool, count: usize| {
            wanted.then(|| {
                rows += count;
                rows - count
            })
        };
        let (fog, tex_coords) = (take(fog, 1), tex_coords.map(|wanted| take(wanted, 4)));
        Self { secondary_color, back_offset, fog, tex_coords, rows }
    }

    /// The offsets of the front colours, and of the back colours where those differ.
    #[inline(always)]
    pub fn sides(&self) -> impl Iterator<Item = usize> + use<> {
        (0..=self.back_offset).step_by(self.back_offset.max(1))
    }

    pub fn color_rows(&self) -> std::ops::Range<usize> {
        FIXED_COLOR..if self.secondary_color { SECONDARY_COLOR + 3 } else { SECONDARY_COLOR }
    }
}

/// The place of a vertex's first row in a store.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct VertexId(pub u32);

impl VertexId {
    /// The vertex `index` places after this one, which must begin a group.
    #[inline(always)]
    pub fn nth(self, index: usize, varyings: &Varyings) -> Self {
        Self(self.0 + (index / LANES * LANES * varyings.rows + index % LANES) as u32)
    }

    /// In units of four values.
    #[inline(always)]
    fn position_index(self) -> usize {
        self.0 as usize / LANES * (LANES / 4) + self.0 as usize % LANES
    }

    /// Reads later rows in place of the first: back colours for front colours.
    #[inline(always)]
    pub fn shifted(self, rows: usize) -> Self {
        Self(self.0 + (rows * LANES) as u32)
    }
}

#[derive(Default)]
pub struct VertexStore {
    /// Never shrinks, so that rows are not zeroed each time that they are used again.
    rows: Vec<[f32; LANES]>,
    used: usize,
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
    /// Makes room for `count` vertices, and gives the first.
    pub fn grow(&mut self, count: usize, varyings: &Varyings) -> VertexId {
        let first = VertexId((self.used * LANES) as u32);
        self.used += count.div_ceil(LANES) * varyings.rows;
        if self.rows.len() < self.used {
            self.rows.resize(self.used, [0.0; LANES]);
        }
        first
    }

    /// Drops the group that `first` begins, and all later ones.
    pub fn truncate(&mut self, first: VertexId) {
        self.used = first.0 as usize / LANES;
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

    #[inline(always)]
    pub fn get<const N: usize>(&self, vertex: VertexId, row: usize) -> [f32; N] {
        self.view(row).get(vertex)
    }

    /// Asks for the vertex's position and colour ahead of their use.
    #[inline(always)]
    pub fn prefetch(&self, vertex: VertexId) {
        let first = self.rows.as_ptr().cast::<f32>().wrapping_add(vertex.0 as usize);
        prefetch(self.rows.as_ptr().cast::<[f32; 4]>().wrapping_add(vertex.position_index()));
        for row in [Z, FIXED_COLOR, FIXED_COLOR + 1] {
            prefetch(first.wrapping_add(row * LANES));
        }
    }

    /// Of a line's or polygon's corner.
    #[inline(always)]
    pub fn position(&self, vertex: VertexId) -> [f32; 4] {
        self.rows.as_flattened().as_chunks().0[vertex.position_index()]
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
        self.rows.capacity() * size_of::<[f32; LANES]>()
    }
}
