//! Runs a vertex shader over a batch (OpenGL 3.3 §2.11.7).

use super::assembly::Assembly;
use super::fetch::Inputs;
use super::outputs::Outputs;
use crate::fragment::{ReadyShader, ShaderMemory};
use crate::shader::{Batch, Register, Tape};
use crate::simd::{LANES, Lanes, Level};
use crate::state::current::{Attribute, AttributeSet};
use glsl::ir::{Code, Input, Output, Slot, VertexInput};
use std::ops::Range;
use std::sync::Arc;

pub struct VertexShader {
    plan: Arc<VertexPlan>,
}

/// What is made once for each set of outputs that later stages want.
struct VertexPlan {
    tape: Tape,
    reads: AttributeSet,
    reads_numbers: bool,
}

fn attribute_of(input: VertexInput) -> Attribute {
    match input {
        VertexInput::Generic(index) => Attribute::generic(index.into()),
        VertexInput::Normal => Attribute::NORMAL,
        VertexInput::Color => Attribute::COLOR,
        VertexInput::SecondaryColor => Attribute::SECONDARY_COLOR,
        VertexInput::FogCoord => Attribute::FOG_COORD,
        VertexInput::TexCoord(unit) => Attribute::tex_coord(unit.into()),
    }
}

impl VertexPlan {
    fn new(code: &Code, wanted: &[Slot]) -> Self {
        let code = code.with_outputs(|output| matches!(output, Output::Vertex(slot) if wanted.contains(&slot)));
        let attribute = |input| if let Input::Attribute(input, _) = input { Some(attribute_of(input)) } else { None };
        Self {
            tape: Tape::new(&code),
            reads: code.inputs().filter_map(attribute).collect(),
            reads_numbers: code.inputs().any(|input| matches!(input, Input::VertexId | Input::InstanceId)),
        }
    }
}

impl VertexShader {
    /// It computes only the `wanted` slots.
    pub fn new(ready: &ReadyShader, wanted: Vec<Slot>) -> Self {
        Self { plan: ready.variant.form(wanted, |code, wanted| VertexPlan::new(code, wanted)) }
    }

    pub fn reads(&self) -> AttributeSet {
        self.plan.reads
    }

    pub fn reads_numbers(&self) -> bool {
        self.plan.reads_numbers
    }

    pub fn run(
        &self,
        (level, ready): (Level, &ReadyShader),
        inputs: &Inputs,
        assembly: &Assembly,
        outputs: &mut Outputs,
        memory: &mut ShaderMemory,
    ) {
        outputs.clear();
        let batch = &mut FetchedVertices { inputs, assembly, outputs };
        ready.run(level, &self.plan.tape, assembly.count.div_ceil(LANES), batch, memory);
    }
}

struct FetchedVertices<'a> {
    inputs: &'a Inputs<'a>,
    assembly: &'a Assembly,
    outputs: &'a mut Outputs,
}

impl Batch for FetchedVertices<'_> {
    fn input(&mut self, input: Input, groups: Range<usize>, words: &mut [Lanes<u32>]) {
        match input {
            Input::Attribute(input, component) => {
                let (attribute, component) = (attribute_of(input), usize::from(component));
                if let Some(value) = self.inputs.constant(attribute) {
                    words.fill([value[component].to_bits(); LANES]);
                } else if let Some(column) = self.inputs.column(attribute) {
                    let fetched = words.iter_mut().zip(&column.0[groups]);
                    fetched.for_each(|(words, group)| *words = group[component].map(f32::to_bits));
                }
            }
            Input::VertexId => words.copy_from_slice(&self.assembly.elements()[groups]),
            Input::InstanceId => words.copy_from_slice(&self.assembly.instances()[groups]),
            _ => words.fill([0; LANES]),
        }
    }

    fn output(&mut self, output: Output, groups: Range<usize>, words: Register) {
        if let Output::Vertex(slot) = output {
            words.copy_to(&mut self.outputs.column_mut(slot).0[groups]);
        }
    }
}
