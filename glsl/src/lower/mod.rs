//! From checked steps to the intermediate form. The steps are run on values that stand for what the shader will
//! compute, so calls are inlined, constants fold and short loops unroll as a matter of course.

mod arithmetic;
mod calls;
mod cells;
mod elementary;
mod flow;
mod intrinsics;
mod lookups;
mod loops;
mod machine;
mod places;
mod real;
mod steps;
mod unit;
mod variables;

pub use unit::{Binding, BlockWord, Definition, Export, Origin, Part, Unit};

use std::collections::BTreeSet;

use crate::checked::{FragCoordLayout, Shader, Step};
use crate::fault::{Fallible, Work};
use crate::ir::{Code, FALSE, Output};
use crate::options::Stage;
use cells::DISCARDED;
use machine::Machine;

pub fn lower(unit: Unit, main: Definition, work: &mut Work) -> Fallible<Code> {
    // Only unrolling shows which variables are really indexed by a variable. A try that finds more of them is void.
    let mut indexed = BTreeSet::new();
    loop {
        let known = indexed.len();
        let mut machine = Machine::new(unit, indexed, work);
        let outputs = machine.run_stage(main);
        if machine.indexed.len() == known {
            return outputs.map(|outputs| machine.builder.finish(outputs).with_zero_tests());
        }
        indexed = machine.indexed;
    }
}

/// The words of a constant expression.
pub fn evaluate_constant(shader: &Shader, steps: &[Step], work: &mut Work) -> Fallible<Vec<u32>> {
    let parts = &[Part { shader, globals: Vec::new(), definitions: Vec::new() }];
    let frag_coord = FragCoordLayout::default();
    let unit = Unit { stage: shader.stage(), parts, globals: &[], outputs: &[], samplers: &[], frag_coord };
    let mut machine = Machine::new(unit, BTreeSet::new(), work);
    machine.run(0, steps)?;
    let words: Option<_> = machine.pop_values()?.into_iter().map(|value| machine.known(value)).collect();
    words.ok_or_else(|| "the expression has no constant value".into())
}

impl Machine<'_> {
    fn run_stage(&mut self, main: Definition) -> Fallible<Vec<(Output, crate::ir::Value)>> {
        self.allocate_globals()?;
        for (index, part) in self.unit.parts.iter().enumerate() {
            self.run(index, &part.shader.prologue)?;
        }
        self.begin_call(main)?;
        self.run_on()?;
        let mut outputs = if self.unit.stage == Stage::Geometry { Vec::new() } else { self.outputs()? };
        let discarded = self.cells.get(DISCARDED);
        outputs.extend((self.known(discarded) != Some(FALSE)).then_some((Output::Discard, discarded)));
        Ok(outputs)
    }
}
