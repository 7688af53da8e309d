//! Branches and jumps.
//!
//! Both arms of a branch are run, and each cell that either changes is then selected by the condition. A jump sets a
//! flag, and what follows it is guarded by that flag until the construct that the jump leaves clears it.

use super::cells::{BROKE, CONTINUED, Changes, RETURNED};
use super::machine::{Branch, Kind, Loop, MALFORMED, Machine, Section};
use crate::checked::{Labels, Step};
use crate::fault::{Fallible, ensure};
use crate::ir::{Binary, FALSE, Op, TRUE, Unary, Value};
use crate::limits::FLOW_NESTING;

const JUMPS: [u32; 3] = [BROKE, CONTINUED, RETURNED];

impl<'a> Machine<'a> {
    fn open_branch(&mut self, condition: Value) -> Branch {
        self.builder.push(Op::Region(condition));
        Branch { condition, checkpoint: self.cells.checkpoint() }
    }

    fn close_branch(&mut self, branch: Branch) -> Changes {
        self.builder.push(Op::EndRegion);
        self.cells.roll_back(branch.checkpoint)
    }

    fn merge(&mut self, condition: Value, taken: Changes, mut otherwise: Changes) -> Fallible {
        self.reserve(taken.len() + otherwise.len())?;
        for (cell, value) in taken {
            let other = otherwise.remove(&cell).unwrap_or(self.cells.get(cell));
            self.cells.set(cell, self.builder.select(condition, value, other));
        }
        for (cell, other) in otherwise {
            self.cells.set(cell, self.builder.select(condition, self.cells.get(cell), other));
        }
        Ok(())
    }

    pub fn open_section(&mut self, kind: Kind<'a>, end: usize) -> Fallible {
        ensure!(self.sections.len() < FLOW_NESTING, "the nesting after inlining exceeds the limit of {FLOW_NESTING}");
        self.sections.push(Section { kind, end, guard: None });
        Ok(())
    }

    fn close_guard(&mut self) -> Fallible {
        let Some(guard) = self.sections.last_mut().and_then(|section| section.guard.take()) else { return Ok(()) };
        let changes = self.close_branch(guard);
        self.merge(guard.condition, changes, Changes::new())
    }

    pub fn close_section(&mut self) -> Fallible<Kind<'a>> {
        self.close_guard()?;
        Ok(self.sections.pop().ok_or(MALFORMED)?.kind)
    }

    pub fn has_jumped(&mut self) -> Value {
        JUMPS.iter().fold(self.zero, |any, &flag| self.builder.binary(Binary::Or, any, self.cells.get(flag)))
    }

    /// Goes on with the innermost section, for the invocations that have not jumped.
    pub fn resume(&mut self) -> Fallible {
        let jumped = self.has_jumped();
        let Some(section) = self.sections.last() else { return Ok(()) };
        match self.known(jumped) {
            Some(FALSE) => return Ok(()),
            Some(_) => {
                self.cursor.next = section.end;
                return Ok(());
            }
            None => {}
        }
        // Those that go on were all inside the last guard, so a counter that was known there still is.
        let counter = if let Kind::Loop(Loop { counter, .. }) = section.kind { counter } else { None };
        let counter = counter.map(|cell| (cell, self.cells.get(cell))).filter(|it| self.known(it.1).is_some());
        self.close_guard()?;
        let jumped = self.has_jumped();
        let goes_on = self.builder.unary(Unary::Not, jumped);
        let guard = self.open_branch(goes_on);
        self.sections.last_mut().ok_or(MALFORMED)?.guard = Some(guard);
        for (cell, value) in JUMPS.map(|flag| (flag, self.zero)).into_iter().chain(counter) {
            self.cells.set(cell, value);
        }
        Ok(())
    }

    pub fn jump(&mut self, flag: u32) -> Fallible {
        self.cells.set(flag, self.builder.constant(TRUE));
        self.resume()
    }

    /// Ends the section that this kind of jump leaves.
    pub fn end_plain(&mut self, flag: u32) -> Fallible {
        self.close_section()?;
        self.cells.set(flag, self.zero);
        self.resume()
    }

    /// The index of the step that is this far from the one that runs.
    pub fn ahead(&self, length: u32) -> usize {
        self.cursor.next - 1 + length as usize
    }

    pub fn begin_if(&mut self, length: u32) -> Fallible {
        let (condition, mut end) = (self.pop_scalar()?, self.ahead(length));
        let known = self.known(condition);
        if known == Some(FALSE) {
            self.cursor.next = end;
            if let Step::Else { length } = self.cursor.steps[end] {
                (self.cursor.next, end) = (end + 1, end + length as usize);
            }
        }
        let branch = known.is_none().then(|| self.open_branch(condition));
        self.open_section(Kind::If(branch, None), end)
    }

    pub fn begin_else(&mut self, length: u32) -> Fallible {
        let (Kind::If(branch, _), end) = (self.close_section()?, self.ahead(length)) else {
            return Err(MALFORMED.into());
        };
        let Some(branch) = branch else {
            self.cursor.next = end;
            return self.open_section(Kind::If(None, None), end);
        };
        let taken = self.close_branch(branch);
        let opposite = self.builder.unary(Unary::Not, branch.condition);
        let otherwise = Branch { condition: branch.condition, ..self.open_branch(opposite) };
        self.open_section(Kind::If(Some(otherwise), Some(taken)), end)
    }

    pub fn end_if(&mut self) -> Fallible {
        if let Kind::If(Some(branch), first_arm) = self.close_section()? {
            let last_arm = self.close_branch(branch);
            match first_arm {
                Some(first_arm) => self.merge(branch.condition, first_arm, last_arm)?,
                None => self.merge(branch.condition, last_arm, Changes::new())?,
            }
        }
        self.resume()
    }

    pub fn section(&mut self, labels: &Labels) -> Fallible {
        let selector = self.pop_scalar()?;
        self.reserve(4 * labels.cases.len())?;
        let mut entry = self.builder.constant(labels.default.unwrap_or(u32::MAX));
        for (&value, &section) in &labels.cases {
            let (matches, section) =
                (self.binary_with(Binary::IntEqual, selector, value), self.builder.constant(section));
            entry = self.builder.select(matches, section, entry);
        }
        self.push_values(vec![entry])
    }

    pub fn begin_switch(&mut self, length: u32) -> Fallible {
        self.open_section(Kind::Plain, self.ahead(length))
    }
}
