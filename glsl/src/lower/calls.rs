//! Inlining (GLSL 3.30 §6.1.1). The linker has refused recursion, so a function has one set of variables at a time.

use super::cells::RETURNED;
use super::machine::{Call, Cursor, Item, Key, Kind, MALFORMED, Machine};
use super::unit::Definition;
use crate::checked::{Direction, FunctionId, Storage};
use crate::fault::Fallible;

impl Machine<'_> {
    pub fn definition_of(&self, id: FunctionId) -> Fallible<Definition> {
        let name = &self.shader().functions[id as usize].name;
        self.unit.parts[self.cursor.part].definitions[id as usize]
            .ok_or_else(|| format!("unresolved reference to function `{name}'"))
    }

    pub fn begin_call(&mut self, (part, id): Definition) -> Fallible {
        let shader = self.unit.parts[part].shader;
        let function = &shader.functions[id as usize];
        let body = function.body.as_ref().ok_or(MALFORMED)?;
        let arguments = self.stack.split_off(self.stack.len().checked_sub(function.parameters.len()).ok_or(MALFORMED)?);
        let size = function.result.components();
        self.work.spend(body.variables.len() + size as usize)?;
        let first = self.cells.allocate(size, self.zero);
        let caller_result = std::mem::replace(&mut self.result, first..first + size);
        let caller = std::mem::replace(&mut self.cursor, Cursor { part, steps: &body.steps, next: 0 });
        for (id, variable) in body.variables.clone().map(|id| (id, shader.variable(id))) {
            if matches!(variable.storage, Storage::Local | Storage::ConstParameter) {
                self.allocate(Key::Local(part, id), variable.implied_components())?;
            }
        }
        let mut copies = Vec::new();
        for ((id, parameter), argument) in body.variables.clone().zip(&function.parameters).zip(arguments) {
            let given = match argument {
                Item::Values(values) => Some(values),
                Item::Place(place) => {
                    let given = (parameter.direction == Direction::InOut).then(|| self.load(&place)).transpose()?;
                    copies.push((id, place));
                    given
                }
            };
            match given {
                Some(values) => self.store(&self.place_of(id)?, &values)?,
                None => self.declare(id)?,
            }
        }
        self.open_section(Kind::Call(Call { caller, caller_result, copies }), body.steps.len())
    }

    pub fn return_from_call(&mut self) -> Fallible {
        for (cell, value) in self.result.clone().zip(self.pop_values()?) {
            self.cells.set(cell, value);
        }
        self.jump(RETURNED)
    }

    pub fn end_call(&mut self) -> Fallible {
        let Kind::Call(call) = self.close_section()? else { return Err(MALFORMED.into()) };
        self.cells.set(RETURNED, self.zero);
        for (id, place) in call.copies {
            let values = self.load(&self.place_of(id)?)?;
            self.store(&place, &values)?;
        }
        let result = std::mem::replace(&mut self.result, call.caller_result);
        self.push_values(result.clone().map(|cell| self.cells.get(cell)).collect())?;
        self.cells.release_from(result.start);
        self.cursor = call.caller;
        Ok(())
    }
}
