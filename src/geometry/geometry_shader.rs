//! Runs a geometry shader over a batch's primitives, one in each lane (OpenGL 3.3 §2.12).

use super::BATCH_SIZE;
use super::emission::Emission;
use super::outputs::Outputs;
use super::shapes::Primitives;
use crate::fragment::{ReadyShader, ShaderMemory};
use crate::shader::{Batch, Register, Tape};
use crate::simd::{LANES, Lanes, Level};
use crate::state::client::{Class, Primitive};
use glsl::ir::{Code, Input, Op, Output, Slot};
use glsl::{GeometryLayout, OutputPrimitive};
use std::ops::Range;
use std::sync::Arc;

/// Those of a triangle with adjacency.
const MOST_CORNERS: usize = 6;

pub struct GeometryShader {
    plan: Arc<GeometryPlan>,
    /// Of what it emits.
    pub mode: Primitive,
    /// That one invocation can emit.
    pub most_vertices: u32,
}

/// What is made once for each set of outputs that later stages want.
struct GeometryPlan {
    tape: Tape,
    reads: Vec<Slot>,
    /// In order.
    writes: Vec<Slot>,
    /// Shaders often declare far more than they have `EmitVertex` calls.
    most_vertices: u32,
}

pub fn emitted_mode(layout: GeometryLayout) -> Primitive {
    match layout.output {
        OutputPrimitive::Points => Primitive::Points,
        OutputPrimitive::LineStrip => Primitive::LineStrip,
        OutputPrimitive::TriangleStrip => Primitive::TriangleStrip,
    }
}

fn emissions(code: &Code) -> impl Iterator<Item = &[(Slot, glsl::ir::Value)]> {
    code.ops.iter().filter_map(|op| if let Op::Emit(vertex) = op { Some(&**vertex) } else { None })
}

/// What a vertex or geometry shader writes, maybe with repeats.
pub fn written_slots(code: &Code) -> impl Iterator<Item = Slot> {
    let slot = |&(output, _): &(Output, _)| if let Output::Vertex(slot) = output { Some(slot) } else { None };
    code.outputs.iter().filter_map(slot).chain(emissions(code).flatten().map(|&(slot, _)| slot))
}

fn distinct(slots: impl Iterator<Item = Slot>) -> Vec<Slot> {
    slots.collect::<std::collections::BTreeSet<_>>().into_iter().collect()
}

impl GeometryPlan {
    fn new(code: &Code, wanted: &[Slot]) -> Self {
        let code = code.with_outputs(|output| matches!(output, Output::Vertex(slot) if wanted.contains(&slot)));
        let slot = |input| if let Input::Corner(_, slot) = input { Some(slot) } else { None };
        let has_loop = code.ops.iter().any(|op| matches!(op, Op::Loop));
        Self {
            tape: Tape::new(&code),
            reads: distinct(code.inputs().filter_map(slot)),
            writes: distinct(written_slots(&code)),
            most_vertices: if has_loop { u32::MAX } else { emissions(&code).count() as u32 },
        }
    }
}

impl GeometryShader {
    /// It computes only the `wanted` slots.
    pub fn new(ready: &ReadyShader, layout: GeometryLayout, wanted: Vec<Slot>) -> Self {
        let plan = ready.variant.form(wanted, |code, wanted| GeometryPlan::new(code, wanted));
        Self { mode: emitted_mode(layout), most_vertices: layout.max_vertices.min(plan.most_vertices), plan }
    }

    /// Of the vertex shader's outputs.
    pub fn reads(&self) -> &[Slot] {
        &self.plan.reads
    }

    /// In the order that an `Emission` has them.
    pub fn writes(&self) -> &[Slot] {
        &self.plan.writes
    }

    /// Runs for the primitives with these numbers, of which there are at most a batch.
    pub fn run(
        &self,
        (level, ready): (Level, &ReadyShader),
        (vertices, primitives): (&Outputs, Primitives),
        numbers: Range<usize>,
        emission: &mut Emission,
        memory: &mut ShaderMemory,
    ) {
        let (groups, writes) = (numbers.len().div_ceil(LANES), self.writes());
        emission.reset(groups, writes.len(), self.most_vertices);
        let mut corners = [[0; BATCH_SIZE]; MOST_CORNERS];
        for (lane, shape) in primitives.list.shapes.get(numbers.clone()).unwrap_or_default().iter().enumerate() {
            corners.iter_mut().zip(primitives.list.corners(shape)).for_each(|(lanes, &vertex)| lanes[lane] = vertex);
        }
        let corners = (primitives.class != Class::Points).then_some(&corners);
        let batch = &mut Invocations { vertices, corners, ids: &primitives.ids[numbers], writes, emission };
        ready.run(level, &self.plan.tape, groups, batch, memory);
    }
}

struct Invocations<'a> {
    vertices: &'a Outputs,
    /// For each corner, each lane's vertex. A point's is the one in its own lane.
    corners: Option<&'a [[u8; BATCH_SIZE]; MOST_CORNERS]>,
    /// One for each invocation.
    ids: &'a [u32],
    writes: &'a [Slot],
    emission: &'a mut Emission,
}

impl Batch for Invocations<'_> {
    fn input(&mut self, input: Input, groups: Range<usize>, words: &mut [Lanes<u32>]) {
        let lanes = groups.start * LANES..;
        match (input, self.corners) {
            (Input::Corner(_, slot), None) => words.copy_from_slice(&self.vertices.column(slot).0[groups]),
            (Input::Corner(corner, slot), Some(corners)) => {
                let (column, corner) = (&self.vertices.column(slot).0, &corners[usize::from(corner) % MOST_CORNERS]);
                for (word, &vertex) in words.as_flattened_mut().iter_mut().zip(&corner[lanes]) {
                    *word = column.as_flattened()[usize::from(vertex)];
                }
            }
            (Input::PrimitiveId, _) => {
                let ids = self.ids[lanes].iter().chain(&[0; LANES]);
                words.as_flattened_mut().iter_mut().zip(ids).for_each(|(word, &id)| *word = id);
            }
            _ => words.fill([0; LANES]),
        }
    }

    fn live(&mut self, groups: Range<usize>, lanes: &mut [Lanes<u32>]) {
        for (lane, word) in (groups.start * LANES..).zip(lanes.as_flattened_mut()) {
            *word = if lane < self.ids.len() { u32::MAX } else { 0 };
        }
    }

    fn output(&mut self, _: Output, _: Range<usize>, _: Register) {}

    fn emit(&mut self, slot: Slot, groups: Range<usize>, active: Register, words: Register) {
        if let Ok(index) = self.writes.binary_search(&slot) {
            self.emission.set(index, groups, active, words);
        }
    }

    fn end_vertex(&mut self, groups: Range<usize>, active: Register) {
        self.emission.end_vertex(groups, active);
    }

    fn end_primitive(&mut self, groups: Range<usize>, active: Register) {
        self.emission.end_strip(groups, active);
    }
}
