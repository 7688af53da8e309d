//! Cuts a fragment shader in two where it decides which fragments live, so that only those get colours.

use super::results::Directory;
use crate::fragment::ready::ReadyShader;
use crate::shader::Tape;
use glsl::ir::{Code, Op, Output, Unary};

pub struct Part {
    pub tape: Tape,
    pub directory: Directory,
    cost: usize,
    /// Its inputs and outputs.
    exchanges: usize,
    takes_derivatives: bool,
    /// Those whose look-ups find their own level of detail.
    implicit_samplers: Vec<usize>,
}

pub struct Parts {
    /// Gives the discard and the depth, ahead of the tests.
    pub decision: Option<Part>,
    pub rest: Part,
}

impl Part {
    pub fn new(code: &Code) -> Self {
        let sampler = |op: &Op| match op {
            Op::Lookup(lookup) if lookup.reads_neighbors() => Some(usize::from(lookup.sampler)),
            _ => None,
        };
        Self {
            tape: Tape::new(code),
            directory: Directory::of(code),
            cost: cost(code),
            exchanges: code.inputs().count() + code.outputs.len(),
            takes_derivatives: code.ops.iter().any(|op| matches!(op, Op::Derivative(..))),
            implicit_samplers: code.ops.iter().filter_map(sampler).collect(),
        }
    }

    /// Whether the lanes of a quad must stay together, covered or not.
    pub fn reads_neighbors(&self, ready: &ReadyShader) -> bool {
        self.takes_derivatives || self.implicit_samplers.iter().any(|&sampler| ready.needs_lod(sampler))
    }

    /// Whether to move the lanes of so many blocks into fewer groups, at the price of moving each input and output.
    pub fn is_worth_packing(&self, blocks: usize, groups: usize) -> bool {
        (blocks - groups) * self.cost > blocks * (2 * self.exchanges + 8)
    }
}

/// Roughly, in additions.
fn cost(code: &Code) -> usize {
    let cost_of = |op: &Op| match op {
        Op::Constant(_) | Op::Uniform(_) => 0,
        Op::Lookup(_) => 30,
        Op::Unary(Unary::Exp2 | Unary::Log2 | Unary::Sin | Unary::Cos, _) => 6,
        Op::Input(_) | Op::Unary(Unary::Sqrt | Unary::InverseSqrt, _) => 3,
        _ => 1,
    };
    code.ops.iter().map(cost_of).sum()
}

impl Parts {
    /// Both parts compute what they have in common, so a cut pays only where that is little.
    pub fn new(code: &Code, may_cut: bool) -> Self {
        let decides = |output| matches!(output, Output::Discard | Output::Depth);
        if may_cut && code.outputs.iter().any(|&(output, _)| decides(output)) {
            let (decision, rest) = (code.with_outputs(decides), code.with_outputs(|output| !decides(output)));
            if 4 * (cost(&decision) + cost(&rest)) <= 5 * cost(code) || 5 * cost(&decision) <= 2 * cost(code) {
                return Self { decision: Some(Part::new(&decision)), rest: Part::new(&rest) };
            }
        }
        Self { decision: None, rest: Part::new(code) }
    }
}
