//! Per-fragment operations, write masks and clear values (OpenGL 1.5 §4.1, §4.2).

use super::{Color, Rect};

gl_enum!(Comparison, "not a comparison function" {
    Never = GL_NEVER,
    Less = GL_LESS,
    Equal = GL_EQUAL,
    LessOrEqual = GL_LEQUAL,
    Greater = GL_GREATER,
    NotEqual = GL_NOTEQUAL,
    GreaterOrEqual = GL_GEQUAL,
    Always = GL_ALWAYS,
});

gl_enum!(StencilAction, "not a stencil operation" {
    Keep = GL_KEEP,
    Zero = GL_ZERO,
    Replace = GL_REPLACE,
    Increment = GL_INCR,
    Decrement = GL_DECR,
    Invert = GL_INVERT,
    IncrementWrap = GL_INCR_WRAP,
    DecrementWrap = GL_DECR_WRAP,
});

gl_enum!(BlendFactor, "not a blend factor" {
    Zero = GL_ZERO,
    One = GL_ONE,
    SourceColor = GL_SRC_COLOR,
    OneMinusSourceColor = GL_ONE_MINUS_SRC_COLOR,
    DestinationColor = GL_DST_COLOR,
    OneMinusDestinationColor = GL_ONE_MINUS_DST_COLOR,
    SourceAlpha = GL_SRC_ALPHA,
    OneMinusSourceAlpha = GL_ONE_MINUS_SRC_ALPHA,
    DestinationAlpha = GL_DST_ALPHA,
    OneMinusDestinationAlpha = GL_ONE_MINUS_DST_ALPHA,
    ConstantColor = GL_CONSTANT_COLOR,
    OneMinusConstantColor = GL_ONE_MINUS_CONSTANT_COLOR,
    ConstantAlpha = GL_CONSTANT_ALPHA,
    OneMinusConstantAlpha = GL_ONE_MINUS_CONSTANT_ALPHA,
    SourceAlphaSaturate = GL_SRC_ALPHA_SATURATE,
});

gl_enum!(BlendEquation, "not a blend equation" {
    Add = GL_FUNC_ADD,
    Subtract = GL_FUNC_SUBTRACT,
    ReverseSubtract = GL_FUNC_REVERSE_SUBTRACT,
    Min = GL_MIN,
    Max = GL_MAX,
});

gl_enum!(LogicOp, "not a logical operation" {
    Clear = GL_CLEAR,
    And = GL_AND,
    AndReverse = GL_AND_REVERSE,
    Copy = GL_COPY,
    AndInverted = GL_AND_INVERTED,
    Noop = GL_NOOP,
    Xor = GL_XOR,
    Or = GL_OR,
    Nor = GL_NOR,
    Equiv = GL_EQUIV,
    Invert = GL_INVERT,
    OrReverse = GL_OR_REVERSE,
    CopyInverted = GL_COPY_INVERTED,
    OrInverted = GL_OR_INVERTED,
    Nand = GL_NAND,
    Set = GL_SET,
});

#[derive(Clone, Copy, Debug, Default)]
pub struct ScissorState {
    pub enabled: bool,
    pub rect: Rect,
}

#[derive(Clone, Copy, Debug)]
pub struct AlphaTestState {
    pub enabled: bool,
    pub function: Comparison,
    pub reference: f32,
}

impl Default for AlphaTestState {
    fn default() -> Self {
        Self { enabled: false, function: Comparison::Always, reference: 0.0 }
    }
}

#[derive(Clone, Copy, Debug)]
pub struct StencilState {
    pub enabled: bool,
    pub function: Comparison,
    pub reference: i32,
    pub value_mask: u32,
    pub on_fail: StencilAction,
    pub on_depth_fail: StencilAction,
    pub on_pass: StencilAction,
    pub write_mask: u32,
    pub clear_value: i32,
}

impl Default for StencilState {
    fn default() -> Self {
        Self {
            enabled: false,
            function: Comparison::Always,
            reference: 0,
            value_mask: u32::MAX,
            on_fail: StencilAction::Keep,
            on_depth_fail: StencilAction::Keep,
            on_pass: StencilAction::Keep,
            write_mask: u32::MAX,
            clear_value: 0,
        }
    }
}

#[derive(Clone, Copy, Debug)]
pub struct DepthState {
    pub enabled: bool,
    pub function: Comparison,
    pub write: bool,
    pub clear_value: f64,
}

impl Default for DepthState {
    fn default() -> Self {
        Self { enabled: false, function: Comparison::Less, write: true, clear_value: 1.0 }
    }
}

#[derive(Clone, Copy, Debug)]
pub struct BlendState {
    pub enabled: bool,
    pub source_rgb: BlendFactor,
    pub destination_rgb: BlendFactor,
    pub source_alpha: BlendFactor,
    pub destination_alpha: BlendFactor,
    pub equation: BlendEquation,
    pub color: Color,
}

impl Default for BlendState {
    fn default() -> Self {
        Self {
            enabled: false,
            source_rgb: BlendFactor::One,
            destination_rgb: BlendFactor::Zero,
            source_alpha: BlendFactor::One,
            destination_alpha: BlendFactor::Zero,
            equation: BlendEquation::Add,
            color: [0.0; 4],
        }
    }
}

#[derive(Clone, Copy, Debug)]
pub struct ColorState {
    pub logic_op_enabled: bool,
    pub logic_op: LogicOp,
    /// Changes no pixel: with 8 bits a channel, our dithering rounds to the nearest value.
    pub dither: bool,
    pub write_mask: [bool; 4],
    pub clear_value: Color,
    pub accumulation_clear_value: Color,
    /// This and the next two are kept only to be read back: visuals are RGBA.
    pub index_logic_op_enabled: bool,
    pub index_write_mask: u32,
    pub index_clear_value: f32,
}

impl Default for ColorState {
    fn default() -> Self {
        Self {
            logic_op_enabled: false,
            logic_op: LogicOp::Copy,
            dither: true,
            write_mask: [true; 4],
            clear_value: [0.0; 4],
            accumulation_clear_value: [0.0; 4],
            index_logic_op_enabled: false,
            index_write_mask: u32::MAX,
            index_clear_value: 0.0,
        }
    }
}
