//! Cuts a fragment shader in two where it decides which fragments live, so that only those get colours.

use super::results::Directory;
use crate::fragment::ready::ReadyShader;
use crate::shader::Tape;
use glsl::ir::{Code, Op, Output, Unary};
use once_cell::race::OnceBox;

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
    rest_code: Code,
    packed_rest: OnceBox<Option<Part>>,
}

impl Part {
    pub fn new(code: &Code) -> Self {
        Self::with_tape(code, Tape::new(code), code.outputs.len())
    }

    /// Gives the first colour alone, as RGBA words in its last column. The code has all four channels, and no depth.
    pub fn packing_color(code: &Code, channels: [u8; 4]) -> Self {
        let discard = code.outputs.iter().filter(|(output, _)| *output == Output::Discard);
        let outputs = discard.copied().chain(channels.map(|column| code.outputs[usize::from(column)])).collect();
        let code = &Code { outputs, ..code.clone() };
        Self::with_tape(code, Tape::packing_color(code), code.outputs.len() - 3)
    }

    fn with_tape(code: &Code, tape: Tape, outputs: usize) -> Self {
        let sampler = |op: &Op| match op {
            Op::Lookup(lookup) if lookup.reads_neighbors() => Some(usize::from(lookup.sampler)),
            _ => None,
        };
        Self {
            tape,
            directory: Directory::of(code),
            cost: cost(code),
            exchanges: code.inputs().count() + outputs,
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
                return Self::of(Some(Part::new(&decision)), rest);
            }
        }
        Self::of(None, code.clone())
    }

    fn of(decision: Option<Part>, rest_code: Code) -> Self {
        Self { decision, rest: Part::new(&rest_code), rest_code, packed_rest: OnceBox::new() }
    }

    /// The rest, where only the bytes of its first colour are wanted.
    pub fn packed_rest(&self) -> Option<&Part> {
        let make = || match self.rest.directory.colors[0] {
            Some([Some(red), Some(green), Some(blue), Some(alpha)]) if self.rest.directory.depth.is_none() => {
                Some(Part::packing_color(&self.rest_code, [red, green, blue, alpha]))
            }
            _ => None,
        };
        self.packed_rest.get_or_init(|| Box::new(make())).as_ref()
    }
}
