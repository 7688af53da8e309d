//! Per-fragment operations, write masks and clear values (OpenGL 3.3 §4.1, §4.2).

use super::current::Side;
use super::limits::DRAW_BUFFERS;
use super::{Color, GlError, GlResult, Rect};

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
    SecondColor = GL_SRC1_COLOR,
    OneMinusSecondColor = GL_ONE_MINUS_SRC1_COLOR,
    SecondAlpha = GL_SRC1_ALPHA,
    OneMinusSecondAlpha = GL_ONE_MINUS_SRC1_ALPHA,
});

impl BlendFactor {
    pub fn reads_second_color(self) -> bool {
        matches!(self, Self::SecondColor | Self::OneMinusSecondColor | Self::SecondAlpha | Self::OneMinusSecondAlpha)
    }
}

gl_enum!(ColorClamp, "not GL_TRUE, GL_FALSE or GL_FIXED_ONLY" { Always = GL_TRUE, Never = GL_FALSE, FixedOnly = GL_FIXED_ONLY });

impl ColorClamp {
    pub fn applies(self, is_fixed_point: bool) -> bool {
        self == Self::Always || self == Self::FixedOnly && is_fixed_point
    }
}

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

pub fn draw_buffer_number(index: impl TryInto<usize>) -> GlResult<usize> {
    index.try_into().ok().filter(|&number| number < DRAW_BUFFERS).ok_or(GlError::InvalidValue("no such draw buffer"))
}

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

/// The stencil settings for primitives that face one way.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct StencilFace {
    pub function: Comparison,
    pub reference: i32,
    pub value_mask: u32,
    pub on_fail: StencilAction,
    pub on_depth_fail: StencilAction,
    pub on_pass: StencilAction,
    pub write_mask: u32,
}

impl Default for StencilFace {
    fn default() -> Self {
        Self {
            function: Comparison::Always,
            reference: 0,
            value_mask: u32::MAX,
            on_fail: StencilAction::Keep,
            on_depth_fail: StencilAction::Keep,
            on_pass: StencilAction::Keep,
            write_mask: u32::MAX,
        }
    }
}

#[derive(Clone, Copy, Debug, Default)]
pub struct StencilState {
    pub enabled: bool,
    pub front: StencilFace,
    pub back: StencilFace,
    /// EXT_stencil_two_side has settings of its own for back faces, which count while `two_side` is on.
    pub two_side_back: StencilFace,
    pub two_side: bool,
    /// Whether `glActiveStencilFaceEXT` chose `two_side_back`.
    pub back_is_active: bool,
    pub clear_value: i32,
}

impl StencilState {
    pub fn face(&self, side: Side) -> &StencilFace {
        match side {
            Side::Front => &self.front,
            Side::Back if self.two_side => &self.two_side_back,
            Side::Back => &self.back,
        }
    }

    /// What the queries without `BACK` in their name read.
    pub fn active_face(&self) -> &StencilFace {
        if self.back_is_active { &self.two_side_back } else { &self.front }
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
    pub enabled: [bool; DRAW_BUFFERS],
    pub source_rgb: BlendFactor,
    pub destination_rgb: BlendFactor,
    pub source_alpha: BlendFactor,
    pub destination_alpha: BlendFactor,
    pub equation_rgb: BlendEquation,
    pub equation_alpha: BlendEquation,
    /// As given: each buffer clamps it to its own range.
    pub color: Color,
}

impl BlendState {
    pub fn reads_second_color(&self) -> bool {
        let factors = [self.source_rgb, self.source_alpha, self.destination_rgb, self.destination_alpha];
        factors.into_iter().any(BlendFactor::reads_second_color)
    }
}

impl Default for BlendState {
    fn default() -> Self {
        Self {
            enabled: [false; DRAW_BUFFERS],
            source_rgb: BlendFactor::One,
            destination_rgb: BlendFactor::Zero,
            source_alpha: BlendFactor::One,
            destination_alpha: BlendFactor::Zero,
            equation_rgb: BlendEquation::Add,
            equation_alpha: BlendEquation::Add,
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
    /// Whether sRGB buffers convert what is blended and written.
    pub srgb: bool,
    pub clamp_fragment: ColorClamp,
    pub clamp_read: ColorClamp,
    pub write_mask: [[bool; 4]; DRAW_BUFFERS],
    /// As given. `glClearColorIiEXT` keeps its integers' bits here.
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
            srgb: false,
            clamp_fragment: ColorClamp::FixedOnly,
            clamp_read: ColorClamp::FixedOnly,
            write_mask: [[true; 4]; DRAW_BUFFERS],
            clear_value: [0.0; 4],
            accumulation_clear_value: [0.0; 4],
            index_logic_op_enabled: false,
            index_write_mask: u32::MAX,
            index_clear_value: 0.0,
        }
    }
}
