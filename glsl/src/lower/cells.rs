//! The present value of each scalar of each variable, with a journal to take changes back by.

use std::collections::BTreeMap;

use crate::ir::Value;

/// The first cells say where an invocation has left the flow of statements. While steps run, these three are false.
pub const BROKE: u32 = 0;
pub const CONTINUED: u32 = 1;
pub const RETURNED: u32 = 2;
pub const DISCARDED: u32 = 3;
/// How many turns of loops are left.
pub const BUDGET: u32 = 4;

#[derive(Default)]
pub struct Cells {
    /// Those of globals, and then those of each open call.
    values: Vec<Value>,
    journal: Vec<(u32, Value)>,
}

/// A moment to go back to.
#[derive(Clone, Copy)]
pub struct Checkpoint {
    journal: usize,
    cells: u32,
}

pub type Changes = BTreeMap<u32, Value>;

impl Cells {
    pub fn count(&self) -> u32 {
        self.values.len() as u32
    }

    /// Gives the first.
    pub fn allocate(&mut self, count: u32, value: Value) -> u32 {
        let first = self.count();
        self.values.resize((first + count) as usize, value);
        first
    }

    pub fn release_from(&mut self, first: u32) {
        self.values.truncate(first as usize);
    }

    pub fn get(&self, cell: u32) -> Value {
        self.values[cell as usize]
    }

    pub fn set(&mut self, cell: u32, value: Value) {
        let old = std::mem::replace(&mut self.values[cell as usize], value);
        self.journal.extend((old != value).then_some((cell, old)));
    }

    pub fn checkpoint(&self) -> Checkpoint {
        Checkpoint { journal: self.journal.len(), cells: self.count() }
    }

    /// Gives the values that the cells had come to.
    pub fn roll_back(&mut self, to: Checkpoint) -> Changes {
        let mut changes = Changes::new();
        for (cell, old) in self.journal.drain(to.journal..).rev().filter(|entry| entry.0 < to.cells) {
            let new = std::mem::replace(&mut self.values[cell as usize], old);
            changes.entry(cell).or_insert(new);
        }
        changes
    }
}
