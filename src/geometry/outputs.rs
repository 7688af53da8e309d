//! What a shader made of a batch's vertices.

use super::GROUPS;
use crate::simd::{LANES, Lanes};
use glsl::ir::Slot;

#[derive(Clone)]
#[repr(align(64))]
pub struct SlotColumn(pub [Lanes<u32>; GROUPS]);

const ZEROS: SlotColumn = SlotColumn([[0; LANES]; GROUPS]);

static UNWRITTEN: [SlotColumn; 2] = [ZEROS, SlotColumn([[1.0f32.to_bits(); LANES]; GROUPS])];

#[derive(Default)]
pub struct Outputs {
    slots: Vec<Slot>,
    /// One for each slot, and maybe more.
    columns: Vec<SlotColumn>,
}

impl Outputs {
    pub fn clear(&mut self) {
        self.slots.clear();
    }

    /// The slot then counts as written.
    pub fn column_mut(&mut self, slot: Slot) -> &mut SlotColumn {
        let index = self.slots.iter().position(|&written| written == slot).unwrap_or_else(|| {
            self.slots.push(slot);
            self.slots.len() - 1
        });
        if index == self.columns.len() {
            self.columns.push(ZEROS);
        }
        &mut self.columns[index]
    }

    pub fn written(&self, slot: Slot) -> Option<&SlotColumn> {
        self.slots.iter().position(|&written| written == slot).map(|index| &self.columns[index])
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
