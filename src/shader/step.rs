//! The instructions of a tape.

use glsl::ir::{Array, Binary, Input, Lookup, Output, Slot, Unary, Window};

pub const MOST_OPERANDS: usize = 8;
pub const MOST_RESULTS: usize = 4;

macro_rules! kernels {
    (unary: $($unary:ident)+; binary: $($binary:ident)+; others: $($other:ident)+) => {
        /// The vector loops, in one list so that one jump finds any. `fusion` has the shapes of those that do several
        /// operations, each still rounded by itself.
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub enum Kernel {
            $($unary,)+ $($binary,)+ $($other,)+
        }

        impl From<Unary> for Kernel {
            fn from(operation: Unary) -> Self {
                match operation { $(Unary::$unary => Self::$unary,)+ }
            }
        }

        impl From<Binary> for Kernel {
            fn from(operation: Binary) -> Self {
                match operation { $(Binary::$binary => Self::$binary,)+ }
            }
        }
    };
}

kernels! {
    unary: Negate Abs Floor Ceil Trunc RoundEven Fract Saturate Sqrt InverseSqrt Exp2 Log2 Sin Cos SettleNan FloatToInt
        FloatToUint IntToFloat UintToFloat Not;
    binary: Add Subtract Multiply Divide Min Max Less LessEqual Equal NotEqual IntAdd IntSubtract IntMultiply IntDivide
        UintDivide IntRemainder UintRemainder IntMin IntMax UintMin UintMax IntLess UintLess IntEqual And Or Xor
        ShiftLeft IntShiftRight UintShiftRight;
    others: Copy Select ChangeRightwards ChangeUpwards Dot4 Dot3Plus Dot3 PlusTwoProducts Dot2 ProductPlus Cross
        ProductMinus MinusProduct SumTimes DifferenceTimes ProductTimes NegativeTimes InverseLength Normalize Power Clamp AtLeast
        AtMost SelectLess LessAnd LessOr AndNot PackBytes
}

#[derive(Clone, Debug)]
pub enum Action {
    Compute(Kernel),
    /// One for each result.
    Inputs(Vec<Input>),
    Live,
    UniformAt(Window),
    TableAt(Window),
    BlockAt(u16),
    Load(Array),
    /// Of an index, a word and the active lanes.
    Store(Array),
    /// Its values are numbers of the step's operands. There is a result for each component that is read.
    Lookup {
        lookup: Box<Lookup<usize>>,
        is_read: [bool; 4],
    },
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
    pub results: Vec<P>,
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

/// All that a vector loop needs of its step, in a form that is quick to load.
#[derive(Clone, Copy, Debug, Default)]
pub struct Loop {
    /// `None` where the step is no arithmetic.
    pub kernel: Option<Kernel>,
    /// In bytes, for the first result, each operand, and the other results.
    pub strides: [u8; 1 + MOST_OPERANDS],
    pub offsets: [u32; 1 + MOST_OPERANDS],
}
