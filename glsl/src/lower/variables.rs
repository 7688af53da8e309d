//! Where variables live: in cells, or in an array of the intermediate form if a variable indexes them.

use super::machine::{Key, MALFORMED, Machine, Place, Root};
use super::unit::Origin;
use crate::checked::{Storage, VariableId};
use crate::fault::{Fallible, ensure};
use crate::ir::{Output, Value};
use crate::limits::INDEXED_COMPONENTS;
use crate::options::Stage;

/// A larger variable is an array from the start, since carrying its cells around each loop would cost too much.
const MOST_CELLS: u32 = 256;

impl Machine<'_> {
    /// Gives a variable its home. An array stays from one call to the next.
    pub fn allocate(&mut self, key: Key, size: u32) -> Fallible {
        if size <= MOST_CELLS && !self.indexed.contains(&key) {
            self.work.spend(size as usize)?;
            self.homes.insert(key, Root::Cells(key, self.cells.allocate(size, self.zero)));
        } else if !matches!(self.homes.get(&key), Some(Root::Array(..))) {
            self.work.spend(self.builder.code().arrays.len())?;
            let fits = self.builder.code().arrays.iter().sum::<u32>() + size <= INDEXED_COMPONENTS;
            ensure!(fits, "the size of a stage's arrays exceeds the limit of {INDEXED_COMPONENTS} scalars");
            self.homes.insert(key, Root::Array(key, self.builder.new_array(size)));
        }
        Ok(())
    }

    pub fn allocate_globals(&mut self) -> Fallible {
        for &global in self.unit.parts.iter().flat_map(|part| part.globals.iter().flatten()) {
            let Origin::Writable(first_value) = &self.unit.globals[global].origin else { continue };
            if !self.homes.contains_key(&Key::Global(global)) {
                let binding = &self.unit.globals[global];
                self.allocate(Key::Global(global), binding.size * binding.blocks)?;
                if let Some(words) = first_value {
                    let values: Vec<Value> = words.iter().map(|&word| self.builder.constant(word)).collect();
                    self.store(&self.global_place(global), &values)?;
                }
            }
        }
        Ok(())
    }

    pub fn global_place(&self, global: usize) -> Place {
        let binding = &self.unit.globals[global];
        let root = self.homes.get(&Key::Global(global)).cloned().unwrap_or(Root::Global(global));
        Place::whole(root, binding.size * binding.blocks)
    }

    pub fn global_of(&self, id: VariableId) -> Option<usize> {
        self.unit.parts[self.cursor.part].globals.get(id as usize).copied().flatten()
    }

    pub fn place_of(&self, id: VariableId) -> Fallible<Place> {
        let variable = self.shader().variable(id);
        Ok(match (&variable.value, self.global_of(id)) {
            (Some(words), _) if variable.storage == Storage::Constant => {
                Place::whole(Root::Constant(words.clone()), words.len() as u32)
            }
            (_, Some(global)) => self.global_place(global),
            _ => {
                let home = self.homes.get(&Key::Local(self.cursor.part, id)).ok_or(MALFORMED)?;
                Place::whole(home.clone(), variable.implied_components())
            }
        })
    }

    /// Sets a variable to zero.
    pub fn declare(&mut self, id: VariableId) -> Fallible {
        let place = self.place_of(id)?;
        let is_fresh = matches!(place.root, Root::Array(key, _) if self.repeats == 0 && !self.stored.contains(&key));
        if is_fresh { Ok(()) } else { self.store(&place, &vec![self.zero; place.size as usize]) }
    }

    pub fn outputs(&mut self) -> Fallible<Vec<(Output, Value)>> {
        let mut outputs = Vec::new();
        for export in self.unit.outputs {
            // What a geometry shader assigns after one vertex may be for the next turn of a loop.
            let is_assigned = self.stored.contains(&Key::Global(export.global)) || self.unit.stage == Stage::Geometry;
            if is_assigned || !export.is_optional {
                let values = self.load(&self.global_place(export.global))?;
                outputs.extend(export.outputs.iter().zip(values).filter_map(|(&output, value)| Some((output?, value))));
            }
        }
        Ok(outputs)
    }
}
