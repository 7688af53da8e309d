//! Runs the steps.

use super::cells::{BROKE, CONTINUED, DISCARDED};
use super::machine::{Cursor, Item, MALFORMED, Machine, Place, Root};
use crate::checked::Step;
use crate::fault::{Fallible, ensure};
use crate::ir::TRUE;
use crate::limits::OPERATIONS;

impl<'a> Machine<'a> {
    /// Checks that there is room for this much more.
    pub fn reserve(&mut self, amount: usize) -> Fallible {
        let fits = self.builder.code().ops.len() + amount <= OPERATIONS;
        ensure!(fits, "the size after inlining exceeds the limit of {OPERATIONS} operations");
        self.work.spend(amount)
    }

    pub fn run(&mut self, part: usize, steps: &'a [Step]) -> Fallible {
        self.cursor = Cursor { part, steps, next: 0 };
        self.run_on()
    }

    pub fn run_on(&mut self) -> Fallible {
        loop {
            match self.cursor.steps.get(self.cursor.next) {
                Some(&step) => {
                    self.cursor.next += 1;
                    self.step(step)?;
                }
                None if self.sections.is_empty() => return Ok(()),
                None => self.end_call()?,
            }
        }
    }

    /// The cursor is already past the step.
    pub fn step(&mut self, step: Step) -> Fallible {
        self.reserve(1)?;
        match step {
            Step::Nothing => {}
            Step::Constant(word) => self.stack.push(Item::Values(vec![self.builder.constant(word)])),
            Step::Void => self.stack.push(Item::Values(Vec::new())),
            Step::Pop => _ = self.stack.pop(),
            Step::Variable { id, .. } => self.stack.push(Item::Place(self.place_of(id)?)),
            Step::Member { id, .. } => {
                let (index, mut place) = (self.pop_scalar()?, self.place_of(id)?);
                let stride = self.unit.globals[self.global_of(id).ok_or(MALFORMED)?].size;
                self.index(&mut place, index, stride);
                self.stack.push(Item::Place(place));
            }
            Step::Declare(id) => self.declare(id)?,
            Step::Initialise(id) => {
                let values = self.pop_values()?;
                self.store(&self.place_of(id)?, &values)?;
            }
            Step::Index { stride } => {
                let index = self.pop_scalar()?;
                self.narrow(|machine, place| machine.index(place, index, stride))?;
            }
            Step::Field { offset, size } => self.narrow(|_, place| place.field(offset, size))?,
            Step::Swizzle { picks, count } => self.narrow(|_, place| place.swizzle(&picks[..count.into()]))?,
            Step::Widen(from) => self.narrow(|_, place| place.widens = Some(from))?,
            Step::Load => {
                let place = self.pop_place()?;
                let values = self.load(&place)?;
                self.push_values(values)?;
            }
            Step::Fetch => {
                let (operand, place) = (self.pop_values()?, self.pop_place()?);
                let old = self.load(&place)?;
                self.stack.extend([Item::Place(place), Item::Values(old), Item::Values(operand)]);
            }
            Step::Assign { yields_old } => {
                let (new, place) = (self.pop_values()?, self.pop_place()?);
                let old = if yields_old { Some(self.load(&place)?) } else { None };
                self.store(&place, &new)?;
                self.push_values(old.unwrap_or(new))?;
            }
            Step::Convert { depth, from, to } => self.convert_item(depth as usize, from, to)?,
            Step::Join(count) => {
                let joined = self.pop_arguments(count as usize)?.concat();
                self.push_values(joined)?;
            }
            Step::Reshape { from, to } => self.reshape(from, to)?,
            Step::Unary(operation, scalar) => self.unary(operation, scalar)?,
            Step::Binary(operation, scalar) => self.binary(operation, scalar)?,
            Step::Product { rows, columns } => self.product(rows.into(), columns.into())?,
            Step::Equal(compared) => self.equal(&self.shader().compared[compared as usize])?,
            Step::Select => self.select()?,
            Step::Intrinsic { function, arguments, first } => self.intrinsic(function, arguments.into(), first)?,
            Step::Lookup { form, arguments } => self.look_up(form, arguments.into())?,
            Step::Call(id) => self.begin_call(self.definition_of(id)?)?,
            Step::Return => self.return_from_call()?,
            Step::If { length } => self.begin_if(length)?,
            Step::Else { length } => self.begin_else(length)?,
            Step::EndIf => self.end_if()?,
            Step::Loop { test, continuing, end, counter } => self.begin_loop([test, continuing, end], counter)?,
            Step::Test => self.test()?,
            Step::Continuing => self.end_plain(CONTINUED)?,
            Step::EndLoop => self.end_turn()?,
            Step::Section(labels) => self.section(&self.shader().switches[labels as usize])?,
            Step::Switch { length } => self.begin_switch(length)?,
            Step::EndSwitch => self.end_plain(BROKE)?,
            Step::Break => self.jump(BROKE)?,
            Step::Continue => self.jump(CONTINUED)?,
            // The invocation goes on, since its neighbours may need it for their derivatives.
            Step::Discard => self.cells.set(DISCARDED, self.builder.constant(TRUE)),
        }
        Ok(())
    }

    /// Selects from the top item. A place stays a place, and values stay values.
    fn narrow(&mut self, select: impl FnOnce(&mut Self, &mut Place)) -> Fallible {
        let (mut place, is_place) = match self.stack.pop().ok_or(MALFORMED)? {
            Item::Place(place) => (place, true),
            Item::Values(values) => {
                (Place { size: values.len() as u32, ..Place::whole(Root::Values(values), 0) }, false)
            }
        };
        select(self, &mut place);
        let item = if is_place { Item::Place(place) } else { Item::Values(self.load(&place)?) };
        self.stack.push(item);
        Ok(())
    }
}
