//! Which components transformed vertices have. They are kept in groups of eight, with one row of lanes for each.

use crate::simd::{LANES, Simd, Words};
use crate::state::limits::TEXTURE_UNITS;
use glsl::ir::Slot;

/// The first four rows hold the position: window x and y in whole subpixels, z, and 1/w. Lines and polygons read a
/// corner's whole position at once, so theirs lie vertex by vertex. A point has only z and 1/w, in their rows.
pub const X: usize = 0;
pub const Y: usize = 1;
pub const Z: usize = 2;
pub const INVERSE_W: usize = 3;
/// The colour again as `color::to_fixed` gives it, in two rows of bits.
pub const FIXED_COLOR: usize = 4;
/// Four rows, then four of the secondary colour where there is one.
pub const COLOR: usize = FIXED_COLOR + 2;
pub const SECONDARY_COLOR: usize = COLOR + 4;
/// What the fragments of a draw take from its vertices.
#[derive(Clone, Debug, Default)]
pub struct Needs {
    pub color: bool,
    pub secondary_color: bool,
    pub fog: bool,
    pub tex_coords: [bool; TEXTURE_UNITS],
    /// The slots that only a shader can read, in order.
    pub others: Vec<Slot>,
    /// Those of all the slots that are interpolated without perspective.
    pub linear: Vec<Slot>,
}

/// Which rows the vertices of a draw have.
#[derive(Clone, Copy, Debug)]
pub struct Varyings {
    pub color: bool,
    pub secondary_color: bool,
    /// Rows from the front colours to the back colours. Zero where they are the same.
    pub back_offset: usize,
    pub fog: Option<usize>,
    /// The first of four rows: s, t, r and q.
    pub tex_coords: [Option<usize>; TEXTURE_UNITS],
    pub first_other: usize,
    pub rows: usize,
}

/// The numbers of varyings seldom have gaps, so a guess saves most searches.
#[inline]
fn place_among(sorted: &[Slot], slot: Slot) -> Option<usize> {
    if let (Slot::Varying(number), Some(&Slot::Varying(last))) = (slot, sorted.last())
        && let Some(guess) = (sorted.len() - 1).checked_sub(usize::from(last.wrapping_sub(number)))
        && matches!(sorted[guess], Slot::Varying(found) if found == number)
    {
        return Some(guess);
    }
    sorted.binary_search(&slot).ok()
}

impl Varyings {
    pub fn new(needs: &Needs, two_sided: bool) -> Self {
        let (color, secondary_color) = (needs.color || needs.secondary_color, needs.secondary_color);
        let color_rows = 6 * usize::from(color) + 4 * usize::from(secondary_color);
        let back_offset = if two_sided { color_rows } else { 0 };
        let mut rows = FIXED_COLOR + color_rows + back_offset;
        let mut take = |wanted: bool, count: usize| {
            wanted.then(|| {
                rows += count;
                rows - count
            })
        };
        let (fog, tex_coords) = (take(needs.fog, 1), needs.tex_coords.map(|wanted| take(wanted, 4)));
        Self {
            color,
            secondary_color,
            back_offset,
            fog,
            tex_coords,
            first_other: rows,
            rows: rows + needs.others.len(),
        }
    }

    /// `others` are those of the needs.
    pub fn row_of(&self, slot: Slot, others: &[Slot]) -> Option<usize> {
        let two_sided = self.back_offset > 0;
        let (first, component) = match slot {
            Slot::FrontColor(component) => (self.color.then_some(COLOR), component),
            Slot::FrontSecondaryColor(component) => (self.secondary_color.then_some(SECONDARY_COLOR), component),
            Slot::BackColor(component) => (two_sided.then_some(COLOR + self.back_offset), component),
            Slot::BackSecondaryColor(component) => {
                ((two_sided && self.secondary_color).then_some(SECONDARY_COLOR + self.back_offset), component)
            }
            Slot::FogCoord => (self.fog, 0),
            Slot::TexCoord(unit, component) => (*self.tex_coords.get(usize::from(unit))?, component),
            _ => (place_among(others, slot).map(|index| self.first_other + index), 0),
        };
        Some(first? + usize::from(component))
    }

    /// The rows of these slots, and of the back colours among them.
    pub fn both_sides_of(&self, slots: &[Slot], others: &[Slot]) -> Vec<usize> {
        let rows = slots.iter().filter_map(|&slot| self.row_of(slot, others));
        let back = |row: usize| self.color_rows().contains(&row).then_some(row + self.back_offset);
        rows.flat_map(|row| std::iter::once(row).chain(back(row))).collect()
    }

    /// Every slot that has a row.
    pub fn slots(&self, others: &[Slot]) -> Vec<(Slot, usize)> {
        let mut slots = Vec::with_capacity(self.rows);
        let mut add = |slot| slots.extend(self.row_of(slot, others).map(|row| (slot, row)));
        if self.color {
            let colors = [Slot::FrontColor, Slot::FrontSecondaryColor, Slot::BackColor, Slot::BackSecondaryColor];
            colors.into_iter().for_each(|color| (0..4).map(color).for_each(&mut add));
        }
        add(Slot::FogCoord);
        for (unit, _) in (0..).zip(&self.tex_coords).filter(|(_, row)| row.is_some()) {
            (0..4).for_each(|component| add(Slot::TexCoord(unit, component)));
        }
        slots.extend(others.iter().copied().zip(self.first_other..));
        slots
    }

    /// The offsets of the front colours, and of the back colours where those differ.
    #[inline(always)]
    pub fn sides(&self) -> impl Iterator<Item = usize> + use<> {
        (0..self.back_offset + usize::from(self.color)).step_by(self.back_offset.max(1))
    }

    pub fn color_rows(&self) -> std::ops::Range<usize> {
        FIXED_COLOR..FIXED_COLOR + 6 * usize::from(self.color) + 4 * usize::from(self.secondary_color)
    }
}

/// The place of a vertex's first row in a store.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[repr(transparent)]
pub struct VertexId(pub u32);

impl VertexId {
    /// The vertex `index` places after this one, which must begin a group.
    #[inline(always)]
    pub fn nth(self, index: usize, varyings: &Varyings) -> Self {
        Self(self.0 + (index / LANES * LANES * varyings.rows + index % LANES) as u32)
    }

    /// `nth` for eight indices.
    #[inline(always)]
    pub fn each_nth<S: Simd>(self, indices: Words<S>, varyings: &Varyings) -> Words<S> {
        (indices & !(LANES as u32 - 1)) * (varyings.rows as u32 - 1) + indices + self.0
    }

    /// In units of four values.
    #[inline(always)]
    pub(super) fn position_index(self) -> usize {
        self.0 as usize / LANES * (LANES / 4) + self.0 as usize % LANES
    }

    /// Reads later rows in place of the first: back colours for front colours.
    #[inline(always)]
    pub fn shifted(self, rows: usize) -> Self {
        Self(self.0 + (rows * LANES) as u32)
    }
}

/// What a primitive's fragments share: the vertex that gives flat values, and whether the back is seen.
#[derive(Clone, Copy, Debug, Default)]
#[repr(transparent)]
pub struct Provoking(pub u32);

impl Provoking {
    pub const BACK: u32 = 1 << 31;

    #[inline(always)]
    pub fn new(vertex: VertexId, is_back: bool) -> Self {
        Self(vertex.0 | (Self::BACK * u32::from(is_back)))
    }

    #[inline(always)]
    pub fn vertex(self) -> VertexId {
        VertexId(self.0 & !Self::BACK)
    }

    #[inline(always)]
    pub fn is_back(self) -> bool {
        self.0 & Self::BACK != 0
    }
}
