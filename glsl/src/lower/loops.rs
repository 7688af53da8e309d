//! Loops. The test comes before the first turn and at the end of each, which is the shape of the intermediate form's.

use std::collections::BTreeSet;
use std::ops::Range;

use super::cells::{BROKE, BUDGET, DISCARDED, RETURNED};
use super::machine::{CallEffects, Kind, Loop, MALFORMED, Machine, Place, Root};
use crate::checked::{Step, VariableId};
use crate::fault::Fallible;
use crate::ir::{Binary, FALSE, TRUE, Unary, Value};
use crate::limits::{LOOP_ITERATIONS, OPERATIONS, WORK};

const MOST_UNROLLED_TURNS: u32 = 64;
/// What one loop may cost to unroll, with those inside it.
const UNROLLING_WORK: u64 = 60_000;

impl Machine<'_> {
    /// The distances are those of `Step::Loop`.
    pub fn begin_loop(&mut self, distances: [u32; 3], counter: Option<VariableId>) -> Fallible {
        let (start, [test, continuing, end]) = (self.cursor.next, distances.map(|distance| self.ahead(distance)));
        let counter = counter.map(|id| self.place_of(id)).transpose()?.and_then(|place| cells_of(&place).next());
        let deadline = self.deadline.unwrap_or(self.work.spent() + UNROLLING_WORK);
        let is_worth_trying = counter.is_some() && self.may_unroll(deadline);
        let turns = if is_worth_trying { self.count_turns(start..test, continuing + 1..end)? } else { None };
        let turns_to_unroll = turns.filter(|&turns| u64::from(turns) * (end - start) as u64 <= UNROLLING_WORK / 3);
        let state = Loop {
            start,
            continuing,
            end,
            counter,
            turns_to_unroll: turns_to_unroll.unwrap_or(0),
            deadline: self.deadline,
        };
        if turns_to_unroll.is_some() {
            self.deadline = Some(deadline);
        }
        // With a budget of its own, a loop on uniforms keeps its invocations together whatever earlier loops did.
        if self.loops == 0 {
            self.cells.set(BUDGET, self.builder.constant(LOOP_ITERATIONS));
        }
        self.loops += 1;
        self.open_section(Kind::Loop(state), end)
    }

    /// Unrolling stops well short of the limits, so that it is never what exceeds them.
    fn may_unroll(&self, deadline: u64) -> bool {
        self.work.spent() < deadline.min(WORK / 8) && self.builder.code().ops.len() < OPERATIONS / 8
    }

    /// Runs a loop's head alone, to see whether it ends after a few turns.
    fn count_turns(&mut self, test: Range<usize>, between: Range<usize>) -> Fallible<Option<u32>> {
        let (steps, checkpoint, mut turns) = (self.cursor.steps, self.cells.checkpoint(), None);
        for turn in 0..=MOST_UNROLLED_TURNS {
            steps[test.clone()].iter().try_for_each(|&step| self.step(step))?;
            let condition = self.pop_scalar()?;
            if self.known(condition) != Some(TRUE) {
                turns = self.known(condition).map(|_| turn);
                break;
            }
            steps[between.clone()].iter().try_for_each(|&step| self.step(step))?;
        }
        self.cells.roll_back(checkpoint);
        Ok(turns)
    }

    pub fn test(&mut self) -> Fallible {
        let condition = self.pop_scalar()?;
        self.cells.set(BROKE, self.builder.unary(Unary::Not, condition));
        let (known, may_unroll) = (self.known(condition), self.deadline.is_some_and(|it| self.may_unroll(it)));
        let state = match &mut self.sections.last_mut().ok_or(MALFORMED)?.kind {
            Kind::Loop(state) if known != Some(FALSE) => state,
            _ => return self.end_loop(),
        };
        let unrolls = known.is_some() && may_unroll && state.turns_to_unroll > 0;
        state.turns_to_unroll = state.turns_to_unroll.saturating_sub(1);
        let state = *state;
        if !unrolls {
            self.resume()?;
            self.begin_repeating(state)?;
        }
        self.open_section(Kind::Plain, state.continuing)
    }

    pub fn end_turn(&mut self) -> Fallible {
        let jumped = self.has_jumped();
        match self.sections.last().map(|section| &section.kind) {
            Some(Kind::Loop(state) | Kind::Repeat(state, ..)) if self.known(jumped) == Some(FALSE) => {
                self.cursor.next = state.start;
                Ok(())
            }
            _ => self.end_loop(),
        }
    }

    fn begin_repeating(&mut self, state: Loop) -> Fallible {
        let cells = self.changed_cells(state.start..state.end)?;
        self.reserve(2 * cells.len())?;
        let first_values: Vec<Value> = cells.iter().map(|&cell| self.cells.get(cell)).collect();
        let carried: Vec<_> = cells.into_iter().zip(self.builder.begin_loop(&first_values)).collect();
        carried.iter().for_each(|&(cell, variable)| self.cells.set(cell, variable));
        let checkpoint = self.cells.checkpoint();
        if carried.iter().any(|it| it.0 == RETURNED) {
            // An invocation that has returned does not come round again.
            self.cells.set(RETURNED, self.zero);
        }
        self.repeats += 1;
        self.open_section(Kind::Repeat(state, carried, checkpoint), state.end)
    }

    fn end_loop(&mut self) -> Fallible {
        let mut closed = self.close_section()?;
        if let Kind::Repeat(state, carried, checkpoint) = closed {
            let again = self.goes_round_again(state);
            let (variables, next): (Vec<_>, Vec<_>) = carried.iter().map(|it| (it.1, self.cells.get(it.0))).unzip();
            self.builder.end_loop(&variables, &next, again);
            self.cells.roll_back(checkpoint);
            self.repeats -= 1;
            closed = self.close_section()?;
        }
        let Kind::Loop(state) = closed else { return Err(MALFORMED.into()) };
        (self.cursor.next, self.deadline) = (state.end + 1, state.deadline);
        self.loops -= 1;
        self.cells.set(BROKE, self.zero);
        self.resume()
    }

    /// Spends one turn of the budget.
    fn goes_round_again(&mut self, state: Loop) -> Value {
        let left = self.binary_with(Binary::IntSubtract, self.cells.get(BUDGET), 1);
        self.cells.set(BUDGET, left);
        let (has_turns, mut stops) = (self.builder.binary(Binary::IntLess, self.zero, left), self.has_jumped());
        // A loop that counts is left to run, which keeps its invocations together. Any other may rely on `discard`.
        if state.counter.is_none() {
            stops = self.builder.binary(Binary::Or, stops, self.cells.get(DISCARDED));
        }
        let goes_on = self.builder.unary(Unary::Not, stops);
        self.builder.binary(Binary::And, goes_on, has_turns)
    }

    /// The cells that these steps may change, and that outlive them.
    fn changed_cells(&mut self, range: Range<usize>) -> Fallible<BTreeSet<u32>> {
        self.work.spend(range.len())?;
        let (mut cells, mut written, mut declared) = (BTreeSet::from([BUDGET]), BTreeSet::new(), BTreeSet::new());
        let (mut calls, mut returns) = (false, false);
        for (index, step) in range.clone().zip(&self.cursor.steps[range]) {
            match *step {
                Step::Variable { id, written: true } | Step::Member { id, written: true } => _ = written.insert(id),
                // What the test declares is for the next turn.
                Step::Initialise(id) if index < self.cursor.next => _ = written.insert(id),
                Step::Declare(id) | Step::Initialise(id) => _ = declared.insert(id),
                Step::Discard => _ = cells.insert(DISCARDED),
                Step::Call(_) => calls = true,
                Step::Return => returns = true,
                _ => {}
            }
        }
        for &id in written.difference(&declared) {
            cells.extend(cells_of(&self.place_of(id)?));
        }
        if returns {
            cells.extend(self.result.clone().chain([RETURNED]));
        }
        if calls {
            let effects = self.call_effects.take().unwrap_or_else(|| self.find_call_effects());
            self.work.spend(effects.globals.len())?;
            cells.extend(effects.globals.iter().flat_map(|&global| cells_of(&self.global_place(global))));
            cells.extend(effects.discards.then_some(DISCARDED));
            self.call_effects = Some(effects);
        }
        Ok(cells)
    }

    fn find_call_effects(&self) -> CallEffects {
        let mut effects = CallEffects::default();
        for part in self.unit.parts {
            let bodies = part.shader.functions.iter().filter(|it| it.name != "main").filter_map(|it| it.body.as_ref());
            for step in bodies.flat_map(|body| &body.steps) {
                if let Step::Variable { id, written: true } | Step::Member { id, written: true } = *step {
                    effects.globals.extend(part.globals[id as usize]);
                }
                effects.discards |= *step == Step::Discard;
            }
        }
        effects
    }
}

fn cells_of(place: &Place) -> Range<u32> {
    if let Root::Cells(_, first) = place.root { first..first + place.size } else { 0..0 }
}
