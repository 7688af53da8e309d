//! Selection, iteration and jumps (GLSL 3.30 §6.2 to §6.4).

use super::Checker;
use super::operand::Operand;
use super::operators::require_boolean;
use crate::basic::Scalar;
use crate::checked::{Binary, Labels, Step, Storage, Variable, VariableId};
use crate::fault::{Fallible, ensure, fail};
use crate::ir::TRUE;
use crate::options::Stage;

pub struct OpenLoop {
    start: usize,
    test: usize,
    /// The third part of a `for`, which is written before the body and runs after it.
    between: Vec<Step>,
}

pub struct OpenSwitch {
    start: usize,
    labels: usize,
    selector: Scalar,
    /// Holds the number of the first section that runs.
    entry: VariableId,
    sections: u32,
    /// The `If` of the open section.
    section: Option<usize>,
    /// Whether no statement has followed the last label.
    after_label: bool,
}

impl Checker<'_> {
    fn distance_from(&self, start: usize) -> u32 {
        (self.steps.len() - start) as u32
    }

    pub fn begin_if(&mut self, condition: Operand) -> Fallible<usize> {
        require_boolean(&self.value(condition)?, "if-statement condition")?;
        Ok(self.emit(Step::If { length: 0 }))
    }

    pub fn begin_else(&mut self, start: usize) -> usize {
        self.steps[start] = Step::If { length: self.distance_from(start) };
        self.emit(Step::Else { length: 0 })
    }

    /// `start` is the `If` or the `Else`.
    pub fn end_if(&mut self, start: usize) {
        let distance = self.distance_from(start);
        if let Step::If { length } | Step::Else { length } = &mut self.steps[start] {
            *length = distance;
        }
        self.emit(Step::EndIf);
    }

    pub fn begin_loop(&mut self) -> OpenLoop {
        let start = self.emit(Step::Nothing);
        OpenLoop { start, test: start, between: Vec::new() }
    }

    fn test(&mut self, condition: Option<Operand>) -> Fallible<usize> {
        let condition = condition.unwrap_or_else(|| self.literal(Scalar::Bool, TRUE));
        require_boolean(&self.value(condition)?, "loop condition")?;
        Ok(self.emit(Step::Test))
    }

    pub fn loop_test(&mut self, open: &mut OpenLoop, condition: Option<Operand>) -> Fallible {
        open.test = self.test(condition)?;
        Ok(())
    }

    /// What was emitted since the test runs between iterations.
    pub fn begin_loop_body(&mut self, open: &mut OpenLoop) {
        open.between = self.steps.split_off(open.test + 1);
        self.open_loops += 1;
    }

    pub fn end_loop_body(&mut self, open: &mut OpenLoop) {
        self.open_loops -= 1;
        let counter = self.counter(&self.steps[open.start..open.test], &open.between);
        let (test, continuing) = ((open.test - open.start) as u32, self.distance_from(open.start));
        self.steps[open.start] = Step::Loop { test, continuing, end: 0, counter };
        self.emit(Step::Continuing);
        self.steps.append(&mut open.between);
    }

    /// `last_test` is the condition of a `do` loop.
    pub fn end_loop(&mut self, open: OpenLoop, last_test: Option<Operand>) -> Fallible {
        if let Some(condition) = last_test {
            require_boolean(&self.value(condition)?, "loop condition")?;
            self.steps.extend([Step::If { length: 1 }, Step::Else { length: 2 }, Step::Break, Step::EndIf]);
        }
        let distance = self.distance_from(open.start);
        if let Step::Loop { end, .. } = &mut self.steps[open.start] {
            *end = distance;
        }
        self.emit(Step::EndLoop);
        Ok(())
    }

    /// The one variable that a `for` loop's head changes, if the head does nothing else.
    fn counter(&self, test: &[Step], between: &[Step]) -> Option<VariableId> {
        let is_plain = |step: &Step| step.is_plain() && !matches!(step, Step::Variable { written: true, .. });
        let mut effects = between.iter().filter(|step| !is_plain(step));
        let (Some(&Step::Variable { id, .. }), None) = (effects.next(), effects.next()) else { return None };
        (test.iter().all(is_plain) && self.shader.variable(id).ty.scalar().is_some()).then_some(id)
    }

    pub fn begin_switch(&mut self, selector: Operand) -> Fallible<OpenSwitch> {
        let ty = self.value(selector)?.ty;
        let Some(selector) = ty.scalar().filter(|scalar| scalar.is_integer()) else {
            fail!("switch-statement expression must be scalar integer")
        };
        let (entry, labels) = (self.add_variable(Variable::new("", ty, Storage::Local)), self.shader.switches.len());
        self.shader.switches.push(Labels::default());
        self.steps.extend([Step::Section(labels as u32), Step::Initialise(entry)]);
        self.open_switches += 1;
        let start = self.emit(Step::Nothing);
        Ok(OpenSwitch { start, labels, selector, entry, sections: 0, section: None, after_label: false })
    }

    /// `None` is `default`.
    pub fn label(&mut self, open: &mut OpenSwitch, value: Option<Operand>) -> Fallible {
        let value = match value {
            Some(value) => {
                ensure!(value.ty.scalar() == Some(open.selector), "a case label must have the type of its switch");
                Some(self.constant_integer(value, "case label")? as u32)
            }
            None => None,
        };
        if !std::mem::replace(&mut open.after_label, true) {
            open.section.into_iter().for_each(|start| self.end_if(start));
            let entry = Step::Variable { id: open.entry, written: false };
            let is_reached = Step::Binary(Binary::LessEqual, Scalar::Uint);
            self.steps.extend([entry, Step::Load, Step::Constant(open.sections), is_reached]);
            open.section = Some(self.emit(Step::If { length: 0 }));
            open.sections += 1;
        }
        let (labels, section) = (&mut self.shader.switches[open.labels], open.sections - 1);
        match value {
            Some(value) => ensure!(labels.cases.insert(value, section).is_none(), "duplicate case value"),
            None => ensure!(labels.default.replace(section).is_none(), "multiple default labels in one switch"),
        }
        Ok(())
    }

    pub fn statement_in_switch(&mut self, open: &mut OpenSwitch) -> Fallible {
        open.after_label = false;
        ensure!(open.section.is_some(), "statement before the first label of a switch");
        Ok(())
    }

    pub fn end_switch(&mut self, open: OpenSwitch) -> Fallible {
        self.open_switches -= 1;
        open.section.into_iter().for_each(|start| self.end_if(start));
        self.steps[open.start] = Step::Switch { length: self.distance_from(open.start) };
        self.emit(Step::EndSwitch);
        ensure!(!open.after_label, "a switch cannot end with a label");
        Ok(())
    }

    /// `Break`, `Continue` or `Discard`.
    pub fn jump(&mut self, step: Step) -> Fallible {
        match step {
            Step::Break => {
                ensure!(self.open_loops + self.open_switches > 0, "break may only appear in a loop or a switch")
            }
            Step::Continue => ensure!(self.open_loops > 0, "continue may only appear in a loop"),
            _ => ensure!(self.language.stage == Stage::Fragment, "`discard' may only appear in a fragment shader"),
        }
        self.emit(step);
        Ok(())
    }
}
