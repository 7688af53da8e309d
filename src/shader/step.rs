//! The instructions of a tape.

use glsl::ir::{Array, Axis, Binary, Input, Lookup, Output, Slot, Unary, Window};

/// Several operations in one loop, each still rounded by itself. The operands are named in order.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Fused {
    /// a * b + c
    ProductPlus,
    /// a * b - c
    ProductMinus,
    /// c - a * b
    MinusProduct,
    /// a * b + c * d
    Dot2,
    /// a * b - c * d
    Cross,
    /// a * b + c * d + e * f
    Dot3,
    /// e + a * b + c * d
    PlusTwoProducts,
    /// (a + b) * c
    SumTimes,
    /// (a - b) * c
    DifferenceTimes,
    /// a * b * c
    ProductTimes,
    /// a < b ? c : d
    SelectLess,
}

#[derive(Clone, Debug)]
pub enum Action {
    Copy,
    Unary(Unary),
    Binary(Binary),
    Fused(Fused),
    Select,
    Derivative(Axis),
    Input(Input),
    Live,
    UniformAt(Window),
    TableAt(Window),
    BlockAt(u16),
    Load(Array),
    /// Of an index, a word and the active lanes.
    Store(Array),
    /// Its values are numbers of the step's operands. The results wait for the `Texel` steps that follow.
    Lookup {
        lookup: Box<Lookup<usize>>,
        is_read: [bool; 4],
    },
    Texel(u8),
    /// These two go to the step with that number, if no lane or any lane of the operand is true.
    SkipTo(usize),
    RepeatFrom(usize),
    Output(Output),
    /// The first operand of these three is the active lanes.
    Emit(Slot),
    EndVertex,
    EndPrimitive,
}

/// `P` names where a value lies.
#[derive(Clone, Debug)]
pub struct Step<P> {
    pub action: Action,
    pub result: Option<P>,
    pub operands: Vec<P>,
}

/// A value before it has a register.
pub type Variable = usize;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Storage {
    Constant(u32),
    Uniform(u32),
    /// Computed, but the same in every lane.
    Scalar,
    Vector,
}

/// A place in the register file, which is counted in strips.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Address {
    pub first: u32,
    /// 1 for a vector, and 0 for a scalar, whose one strip serves for all. So one loop takes either.
    pub stride: u32,
}
