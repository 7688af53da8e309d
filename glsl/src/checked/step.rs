//! The steps of a function, which work on a stack. An item on it is a list of scalars, or a place that holds some.

use crate::basic::{Numeric, SamplerType, Scalar};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Step {
    /// Keeps room for a step that turned out not to be needed.
    Nothing,
    /// Pushes one scalar.
    Constant(u32),
    /// Pushes a variable's place. `written` if it is about to be assigned to.
    Variable {
        id: u32,
        written: bool,
    },
    /// Pops an index into an array of blocks, and pushes the place of this member there.
    Member {
        id: u32,
        written: bool,
    },
    /// Sets a local variable to zero.
    Declare(u32),
    /// Pops a new variable's first value.
    Initialise(u32),
    /// Pops an index, and narrows the top item to that one of its parts of `stride` scalars.
    Index {
        stride: u32,
    },
    Field {
        offset: u32,
        size: u32,
    },
    Swizzle {
        picks: [u8; 4],
        count: u8,
    },
    /// Replaces the top place by what it holds.
    Load,
    /// Marks the top place as a float one that an integer `out` parameter of this type is copied to.
    Widen(Scalar),
    /// Puts what the place below the top holds between the two.
    Fetch,
    /// Pops a value and a place, stores, and pushes the new value or the old.
    Assign {
        yields_old: bool,
    },
    Pop,
    /// Converts the item that lies `depth` below the top.
    Convert {
        depth: u32,
        from: Scalar,
        to: Scalar,
    },
    /// Makes one item of this many.
    Join(u32),
    /// Spreads a scalar or resizes a matrix, as constructors do.
    Reshape {
        from: Numeric,
        to: Numeric,
    },
    Unary(Unary, Scalar),
    /// Componentwise; a scalar operand stands for each component.
    Binary(Binary, Scalar),
    /// The linear algebraic product, with the rows of the left side and the columns of the right.
    Product {
        rows: u8,
        columns: u8,
    },
    /// Compares two items of this one of `Shader::compared`.
    Equal(u32),
    /// Pops a condition and two values, and pushes one of them.
    Select,
    /// `first` is the first argument's type.
    Intrinsic {
        function: Intrinsic,
        arguments: u8,
        first: Numeric,
    },
    Lookup {
        form: LookupForm,
        arguments: u8,
    },
    Call(u32),
    /// Pops a condition. Here and below, a length is the distance to the step that ends the section.
    If {
        length: u32,
    },
    Else {
        length: u32,
    },
    EndIf,
    /// Followed by the test, `Test`, the body, `Continuing`, what runs between iterations, and `EndLoop`. The three
    /// distances to those are from here. `counter` is a variable that only the last section changes.
    Loop {
        test: u32,
        continuing: u32,
        end: u32,
        counter: Option<u32>,
    },
    /// Pops a condition, and leaves the loop if it is false.
    Test,
    Continuing,
    EndLoop,
    /// Replaces the top value by the number of its section in this one of `Shader::switches`.
    Section(u32),
    Switch {
        length: u32,
    },
    EndSwitch,
    Break,
    Continue,
    /// Pops the result, which is empty for `void`.
    Return,
    /// Pushes an empty item.
    Void,
    Discard,
}

impl Step {
    /// Whether it is cheap, goes on to the next step, and changes nothing but the place that it is given.
    pub fn is_plain(self) -> bool {
        use Step::*;
        matches!(
            self,
            Nothing
                | Constant(_)
                | Variable { .. }
                | Index { .. }
                | Field { .. }
                | Swizzle { .. }
                | Load
                | Fetch
                | Assign { .. }
                | Pop
                | Convert { .. }
                | Join(_)
                | Reshape { .. }
                | Unary(..)
                | Binary(..)
                | Equal(_)
                | Select
        )
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Unary {
    Negate,
    /// Of bits, and so of booleans too.
    Not,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Binary {
    Add,
    Subtract,
    Multiply,
    Divide,
    Remainder,
    And,
    Or,
    Xor,
    ShiftLeft,
    ShiftRight,
    Less,
    LessEqual,
    Greater,
    GreaterEqual,
    Equal,
    NotEqual,
}

/// A built-in function other than a texture look-up (GLSL 3.30 §8).
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Intrinsic {
    Radians,
    Degrees,
    Sin,
    Cos,
    Tan,
    Asin,
    Acos,
    Atan,
    Atan2,
    Sinh,
    Cosh,
    Tanh,
    Asinh,
    Acosh,
    Atanh,
    Pow,
    Exp,
    Log,
    Exp2,
    Log2,
    Sqrt,
    InverseSqrt,
    Abs,
    Sign,
    Floor,
    Trunc,
    RoundEven,
    Ceil,
    Fract,
    Mod,
    Modf,
    Min,
    Max,
    Clamp,
    Mix,
    /// `mix` by booleans.
    Pick,
    Step,
    SmoothStep,
    IsNan,
    IsInf,
    /// `floatBitsToInt` and its kin.
    Reinterpret,
    Length,
    Distance,
    Dot,
    Cross,
    Normalize,
    FaceForward,
    Reflect,
    Refract,
    OuterProduct,
    Transpose,
    Determinant,
    Inverse,
    /// The vector relations and `matrixCompMult`.
    Componentwise(Binary),
    Any,
    All,
    Not,
    DerivativeX,
    DerivativeY,
    Fwidth,
    /// With this many components.
    Noise(u8),
    EmitVertex,
    EndPrimitive,
}

/// One of the texture functions (GLSL 3.30 §8.7). The arguments come in GLSL's order.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct LookupForm {
    pub sampler: SamplerType,
    pub level: LevelFrom,
    pub projected: bool,
    pub offset: bool,
    /// Whether a comparison gives one float, as it does under the names of GLSL 1.30.
    pub scalar_result: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum LevelFrom {
    /// Neighbouring fragments, and a last argument, if there is one, as the bias.
    Neighbours,
    Argument,
    Gradients,
    /// `texelFetch`.
    Fetch,
    /// `textureSize`.
    Size,
}
