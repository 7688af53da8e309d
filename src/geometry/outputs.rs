//! What a shader made of a batch's vertices.

use super::GROUPS;
use crate::simd::{LANES, Lanes};
use glsl::ir::Slot;

#[derive(Clone)]
#[repr(align(64))]
pub struct SlotColumn(pub [Lanes<u32>; GROUPS]);

const ZEROS: SlotColumn = SlotColumn([[0; LANES]; GROUPS]);

static UNWRITTEN: [SlotColumn; 2] = [ZEROS, SlotColumn([[1.0f32.to_bits(); LANES]; GROUPS])];

#[inline]
fn number_of(slot: Slot) -> usize {
    const KINDS: usize = 13;
    let (kind, index) = match slot {
        Slot::Position(axis) => (0, axis.into()),
        Slot::PointSize => (1, 0),
        Slot::ClipVertex(axis) => (2, axis.into()),
        Slot::ClipDistance(plane) => (3, plane.into()),
        Slot::FrontColor(channel) => (4, channel.into()),
        Slot::FrontSecondaryColor(channel) => (5, channel.into()),
        Slot::BackColor(channel) => (6, channel.into()),
        Slot::BackSecondaryColor(channel) => (7, channel.into()),
        Slot::FogCoord => (8, 0),
        Slot::TexCoord(unit, axis) => (9, 4 * usize::from(unit) + usize::from(axis)),
        Slot::Layer => (10, 0),
        Slot::PrimitiveId => (11, 0),
        Slot::Varying(number) => (12, number.into()),
    };
    index * KINDS + kind
}

#[derive(Default)]
pub struct Outputs {
    /// The numbers of the slots that are written.
    slots: Vec<usize>,
    /// By each slot's number, one more than its place among those. Zero where it is not written.
    places: Vec<u16>,
    /// One for each slot, and maybe more.
    columns: Vec<SlotColumn>,
}

impl Outputs {
    pub fn clear(&mut self) {
        self.slots.drain(..).for_each(|number| self.places[number] = 0);
    }

    /// The slot then counts as written.
    pub fn column_mut(&mut self, slot: Slot) -> &mut SlotColumn {
        let number = number_of(slot);
        if number >= self.places.len() {
            self.places.resize(number + 1, 0);
        }
        if self.places[number] == 0 {
            self.slots.push(number);
            self.places[number] = self.slots.len() as u16;
        }
        let index = usize::from(self.places[number] - 1);
        if index == self.columns.len() {
            self.columns.push(ZEROS);
        }
        &mut self.columns[index]
    }

    #[inline]
    pub fn written(&self, slot: Slot) -> Option<&SlotColumn> {
        self.columns.get(usize::from(*self.places.get(number_of(slot))?).wrapping_sub(1))
    }

    /// With a stand-in where the slot is not written.
    pub fn column(&self, slot: Slot) -> &SlotColumn {
        self.written(slot).unwrap_or_else(|| match slot {
            Slot::BackColor(channel) => self.column(Slot::FrontColor(channel)),
            Slot::BackSecondaryColor(channel) => self.column(Slot::FrontSecondaryColor(channel)),
            Slot::ClipVertex(axis) => self.column(Slot::Position(axis)),
            Slot::FrontColor(3) | Slot::FrontSecondaryColor(3) | Slot::TexCoord(_, 3) => &UNWRITTEN[1],
            _ => &UNWRITTEN[0],
        })
    }
}
