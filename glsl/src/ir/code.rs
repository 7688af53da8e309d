//! The operations, and a stage's list of them.

use super::arithmetic::{Binary, Unary};
use super::interface::{Input, Output, Slot};
use super::lookup::Lookup;

/// The result of the operation at this place in the list.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Value(pub(super) u32);

impl Value {
    pub fn index(self) -> usize {
        self.0 as usize
    }
}

/// Words that each invocation has to itself, which start at zero.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Array(pub u32);

/// The words that an index may reach. The index counts from `first`, is unsigned, and is clamped.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Window {
    pub first: u32,
    pub length: u32,
}

impl Window {
    #[inline(always)]
    pub fn place(self, index: u32) -> usize {
        self.first as usize + index.min(self.length.saturating_sub(1)) as usize
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Axis {
    X,
    Y,
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Op {
    Constant(u32),
    /// The uniform word at this offset.
    Uniform(u32),
    Input(Input),
    Unary(Unary, Value),
    Binary(Binary, Value, Value),
    /// The second where the first is true, and else the third.
    Select(Value, Value, Value),
    Derivative(Axis, Value),
    UniformAt(Window, Value),
    /// A word of `Code::table`.
    TableAt(Window, Value),
    /// The word of a uniform block at an offset in words, or zero past its end.
    BlockAt(u16, Value),
    /// The index is unsigned, and is clamped.
    Load(Array, Value),
    /// The index, and the word.
    Store(Array, Value, Value),
    Lookup(Box<Lookup<Value>>),
    /// One of a look-up's four results.
    Texel(Value, u8),
    /// Up to the matching `EndRegion`, stores and emissions happen only where this is true. Elsewhere the region's
    /// values may be anything, so later operations must select them by the same condition.
    Region(Value),
    EndRegion,
    /// A variable of the `Loop` that follows, with its first value. No other value outlives the loop.
    Carried(Value),
    Loop,
    /// Gives a carried variable its next value. These come last in a loop, and take effect together.
    Carry(Value, Value),
    /// Ends the loop's body, which runs again where this is true.
    Repeat(Value),
    Emit(Box<[(Slot, Value)]>),
    EndPrimitive,
}

impl Op {
    /// The same operation on other values.
    pub fn map(&self, mut new: impl FnMut(Value) -> Value) -> Self {
        match *self {
            Self::Unary(operation, a) => Self::Unary(operation, new(a)),
            Self::Binary(operation, a, b) => Self::Binary(operation, new(a), new(b)),
            Self::Select(condition, a, b) => Self::Select(new(condition), new(a), new(b)),
            Self::Derivative(axis, a) => Self::Derivative(axis, new(a)),
            Self::UniformAt(window, index) => Self::UniformAt(window, new(index)),
            Self::TableAt(window, index) => Self::TableAt(window, new(index)),
            Self::BlockAt(block, offset) => Self::BlockAt(block, new(offset)),
            Self::Load(array, index) => Self::Load(array, new(index)),
            Self::Store(array, index, word) => Self::Store(array, new(index), new(word)),
            Self::Lookup(ref lookup) => Self::Lookup(Box::new(lookup.map(new))),
            Self::Texel(lookup, component) => Self::Texel(new(lookup), component),
            Self::Region(condition) => Self::Region(new(condition)),
            Self::Carried(first) => Self::Carried(new(first)),
            Self::Carry(carried, next) => Self::Carry(new(carried), new(next)),
            Self::Repeat(again) => Self::Repeat(new(again)),
            Self::Emit(ref vertex) => Self::Emit(vertex.iter().map(|&(slot, word)| (slot, new(word))).collect()),
            Self::Constant(_)
            | Self::Uniform(_)
            | Self::Input(_)
            | Self::EndRegion
            | Self::Loop
            | Self::EndPrimitive => self.clone(),
        }
    }

    pub fn each_operand(&self, mut visit: impl FnMut(Value)) {
        self.map(|operand| {
            visit(operand);
            operand
        });
    }

    pub fn has_effect(&self) -> bool {
        matches!(self, Self::Store(..) | Self::Emit(_) | Self::EndPrimitive)
    }

    /// Whether it compares a fragment with the others of its 2 x 2 pixels.
    pub fn reads_neighbors(&self) -> bool {
        matches!(self, Self::Derivative(..)) || matches!(self, Self::Lookup(lookup) if lookup.reads_neighbors())
    }
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Code {
    pub ops: Vec<Op>,
    pub outputs: Vec<(Output, Value)>,
    /// The length of each `Array`.
    pub arrays: Vec<u32>,
    /// The constant arrays that are indexed by a variable.
    pub table: Vec<u32>,
}

impl std::ops::Index<Value> for Code {
    type Output = Op;

    fn index(&self, value: Value) -> &Op {
        &self.ops[value.index()]
    }
}

impl Code {
    pub fn each_op(&self) -> impl DoubleEndedIterator<Item = (Value, &Op)> {
        self.ops.iter().enumerate().map(|(index, op)| (Value(index as u32), op))
    }

    /// One that is read in several regions comes several times.
    pub fn inputs(&self) -> impl Iterator<Item = Input> {
        self.ops.iter().filter_map(|op| if let Op::Input(input) = op { Some(*input) } else { None })
    }

    pub fn output(&self, wanted: Output) -> Option<Value> {
        self.outputs.iter().find(|(output, _)| *output == wanted).map(|&(_, value)| value)
    }

    pub fn reads_neighbors(&self) -> bool {
        self.ops.iter().any(Op::reads_neighbors)
    }

    /// For each operation, the `Region` or `Loop` that it lies in. An end, and a loop's variables, lie in their own.
    pub fn parents(&self) -> Vec<Option<Value>> {
        let (mut parents, mut open) = (Vec::with_capacity(self.ops.len()), Vec::new());
        for (value, op) in self.each_op() {
            parents.push(open.last().copied());
            match op {
                Op::Region(_) => open.push(value),
                Op::Loop => {
                    open.push(value);
                    let variables =
                        self.ops[..value.index()].iter().rev().take_while(|op| matches!(op, Op::Carried(_)));
                    parents[value.index() - variables.count()..value.index()].fill(Some(value));
                }
                Op::EndRegion | Op::Repeat(_) => _ = open.pop(),
                _ => {}
            }
        }
        parents
    }
}

impl std::fmt::Display for Code {
    fn fmt(&self, out: &mut std::fmt::Formatter) -> std::fmt::Result {
        for (value, op) in self.each_op() {
            writeln!(out, "{}: {}", value.0, format!("{op:?}").replace("Value", ""))?;
        }
        self.outputs.iter().try_for_each(|(output, value)| writeln!(out, "{output:?} = ({})", value.0))
    }
}
