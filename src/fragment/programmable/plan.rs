//! What is made once for each variant of a fragment shader: what it needs, and its tapes.

use super::parts::Parts;
use super::results::Directory;
use crate::fragment::varyings::Needs;
use crate::shader::{Tape, Variant};
use crate::state::limits::DRAW_BUFFERS;
use glsl::ir::{Builder, Code, Detail, Input, Interpolation, Lookup, Op, Output, Slot, Split};
use once_cell::race::OnceBox;
use std::sync::Arc;

/// Which outputs matter under the state.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Wanted {
    pub colors: [[bool; 4]; DRAW_BUFFERS],
    pub second_color: bool,
    pub depth: bool,
    /// Each sample has a depth of its own, unless the shader gives one for all.
    pub multisampling: bool,
    /// The tests wait for the colour, whatever else the shader decides.
    pub alpha_decides: bool,
}

pub struct Plan {
    pub needs: Needs,
    pub discards: bool,
    pub writes_depth: bool,
    variant: Arc<Variant>,
    may_cut: bool,
    parts: OnceBox<Parts>,
}

/// All of a point's fragments carry the same data, so much of a shader runs once for the point.
pub struct PointPlan {
    pub each_point: PointPart,
    pub each_fragment: Parts,
    pub flat: Option<FlatPlan>,
}

/// What runs once for each point, and how many words it gives.
pub struct PointPart {
    pub tape: Tape,
    outputs: usize,
}

/// For a shader whose colours and depth do not depend on the place within the point.
pub struct FlatPlan {
    pub each_point: PointPart,
    pub directory: Directory,
    /// Where the discard does: what it needs of each point, and what is left for each fragment.
    pub outline: Option<(PointPart, Tape)>,
}

impl PointPart {
    fn new(code: &Code) -> Self {
        Self { tape: Tape::new(code), outputs: code.outputs.len() }
    }

    /// How many words each point takes in the store, in whole fours.
    #[inline]
    pub fn words(&self) -> usize {
        self.outputs.next_multiple_of(4)
    }
}

impl FlatPlan {
    fn new(code: &Code) -> Option<Self> {
        let is_flat = |code: &Code| !code.ops.iter().any(|op| varies_within_point(op) || op.reads_neighbors());
        let plan = |code, outline| Self { each_point: PointPart::new(code), directory: Directory::of(code), outline };
        if is_flat(code) {
            return Some(plan(code, None));
        }
        let inside = &code.with_outputs(|output| output != Output::Discard);
        is_flat(inside).then(|| {
            let discard = code.with_outputs(|output| output == Output::Discard);
            let Split { early, late } = discard.split_sparing(&varies_within_point);
            plan(inside, Some((PointPart::new(&early), Tape::new(&late))))
        })
    }

    #[inline]
    pub fn is_cut_out(&self) -> bool {
        self.outline.is_some()
    }

    #[inline]
    pub fn has_first_color(&self) -> bool {
        self.directory.colors[0].is_some()
    }
}

impl Wanted {
    fn includes(&self, output: Output) -> bool {
        match output {
            Output::EveryColor(channel) => self.colors.iter().any(|channels| channels[usize::from(channel)]),
            Output::Color(buffer, channel) => {
                self.colors.get(usize::from(buffer)).is_some_and(|channels| channels[usize::from(channel)])
            }
            Output::SecondColor(_) => self.second_color,
            Output::Depth => self.depth,
            _ => true,
        }
    }
}

fn needs_of(code: &Code) -> Needs {
    let mut needs = Needs::default();
    for input in code.inputs() {
        let slot = match input {
            Input::Interpolated { slot, interpolation, .. } => {
                needs.linear.extend((interpolation == Interpolation::NoPerspective).then_some(slot));
                slot
            }
            Input::PrimitiveId => Slot::PrimitiveId,
            _ => continue,
        };
        match slot {
            Slot::FrontColor(_) => needs.color = true,
            Slot::FrontSecondaryColor(_) => needs.secondary_color = true,
            Slot::FogCoord => needs.fog = true,
            Slot::TexCoord(unit, _) => needs.tex_coords[usize::from(unit)] = true,
            _ => needs.others.push(slot),
        }
    }
    needs.others.sort_unstable();
    needs.others.dedup();
    needs
}

impl Plan {
    pub fn new(code: &Code, wanted: &Wanted) -> Self {
        // Many shaders give the depth that they were given, which would cost them the early test.
        let is_idle = |output, value| match (output, &code[value]) {
            (Output::Depth, Op::Input(Input::FragCoord(2))) => !wanted.multisampling,
            (Output::Discard, op) => *op == Op::Constant(0),
            _ => false,
        };
        let code = code.with_outputs(|output| {
            wanted.includes(output) && code.output(output).is_some_and(|value| !is_idle(output, value))
        });
        Self {
            needs: needs_of(&code),
            discards: code.output(Output::Discard).is_some(),
            writes_depth: code.output(Output::Depth).is_some(),
            variant: Variant::new(code),
            may_cut: !wanted.alpha_decides,
            parts: OnceBox::new(),
        }
    }

    pub fn code(&self) -> &Code {
        &self.variant.code
    }

    pub fn parts(&self) -> &Parts {
        self.parts.get_or_init(|| Box::new(Parts::new(self.code(), self.may_cut)))
    }

    /// `replaced` has a bit for each set of texture coordinates that a sprite's own replace.
    pub fn for_points(&self, replaced: u32) -> Arc<PointPlan> {
        self.variant.form(replaced, |code, &replaced| PointPlan::new(code, replaced, self.may_cut))
    }
}

fn varies_within_point(op: &Op) -> bool {
    matches!(op, Op::Input(Input::PointCoord(_) | Input::FragCoord(0 | 1)))
}

impl PointPlan {
    /// The level of detail where coordinates do not change at all.
    const MAGNIFIED: f32 = -1000.0;

    fn new(code: &Code, replaced: u32, may_cut: bool) -> Self {
        let replace_coordinates = |builder: &mut Builder, _, op: &Op| match *op {
            Op::Input(Input::Interpolated { slot: Slot::TexCoord(unit, axis), .. }) if replaced >> unit & 1 != 0 => {
                Some(if axis < 2 { builder.input(Input::PointCoord(axis)) } else { builder.float(f32::from(axis - 2)) })
            }
            _ => None,
        };
        let code = code.rewrite(replace_coordinates, |_, _| ());
        let varies = code.dependents(&varies_within_point, true);
        let flatten = |builder: &mut Builder, value: glsl::ir::Value, op: &Op| match op {
            _ if varies[value.index()] => None,
            Op::Derivative(..) => Some(builder.constant(0)),
            Op::Lookup(lookup) if lookup.reads_neighbors() => {
                let detail = Detail::Level(builder.float(Self::MAGNIFIED));
                Some(builder.push(Op::Lookup(Box::new(Lookup { detail, ..**lookup }))))
            }
            _ => None,
        };
        let code = code.rewrite(flatten, |_, _| ());
        let Split { early, late } = code.split_sparing(&varies_within_point);
        Self {
            each_point: PointPart::new(&early),
            each_fragment: Parts::new(&late, may_cut),
            flat: FlatPlan::new(&code),
        }
    }
}
