//! Blending of bytes, logical operations and the colour mask (OpenGL 3.3 §4.1.7, §4.1.11, §4.2.2).
//!
//! Each result is the exact one for the 8-bit operands, rounded once.

use crate::each_channel;
use crate::fragment::band::BlockMemory;
use crate::fragment::expansion::expand;
use crate::image::word::{ALPHA_MASK, channel_bits, pack_color};
use crate::image::{BaseFormat, ColorBuffer};
use crate::simd::color::{
    Channels, divide_by_255, mix_by_alpha, multiply, repeat_byte, saturating_add, swap_red_and_blue,
};
use crate::simd::*;
use crate::state::State;
use crate::state::operations::{BlendEquation, BlendFactor, LogicOp};

/// The settings that have kernels of their own, and the rest.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum BlendKind {
    Replace,
    /// `GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA`, and for alpha either those, or the usual ones of toolkits.
    Over,
    /// `GL_SRC_ALPHA, GL_ONE` or `GL_ONE, GL_ONE`
    Additive,
    General,
}

/// Compiles an expression once for each `BlendKind`, with the kind a constant in it.
#[macro_export]
macro_rules! for_blend_kind {
    ($value:expr, $kind:ident => $body:expr) => {
        $crate::for_blend_kind!($value, $kind => $body; Replace Over Additive General)
    };
    ($value:expr, $kind:ident => $body:expr; $($variant:ident)+) => {
        match $value {$(
            $crate::fragment::BlendKind::$variant => {
                const $kind: $crate::fragment::BlendKind = $crate::fragment::BlendKind::$variant;
                $body
            }
        )+}
    };
}

/// The common settings of `BlendKind::General`, which need only one product.
#[derive(Clone, Copy, Debug)]
enum Shortcut {
    /// `GL_ONE, GL_ONE_MINUS_SRC_ALPHA`
    Premultiplied,
    /// `GL_DST_COLOR, GL_ZERO` or `GL_ZERO, GL_SRC_COLOR`
    Product,
}

/// Works on words in the buffer's own channel order.
#[derive(Clone, Copy, Debug)]
pub struct Blend {
    pub kind: BlendKind,
    pub written_bits: u32,
    pub blue_first: bool,
    /// The bits that `Over` sets in the incoming colour, which turns its factor for alpha into one.
    forced_bits: u32,
    logic_op: Option<LogicOp>,
    shortcut: Option<Shortcut>,
    /// Each for the colour and for alpha.
    equations: [BlendEquation; 2],
    source: [BlendFactor; 2],
    destination: [BlendFactor; 2],
    constant: u32,
    format: BaseFormat,
}

impl Blend {
    /// For a buffer of bytes, and factors without a second colour.
    pub fn new(state: &State, buffer: &ColorBuffer) -> Self {
        use {BlendEquation::Add, BlendFactor::*};
        let blend = &state.blend;
        let logic_op = state.color.logic_op_enabled.then_some(state.color.logic_op);
        let (source, destination) =
            ([blend.source_rgb, blend.source_alpha], [blend.destination_rgb, blend.destination_alpha]);
        let equations = [blend.equation_rgb, blend.equation_alpha];
        let (mut forced_bits, mut kept_bits, is_color) =
            (0, 0, matches!(buffer.format.base, BaseFormat::Rgb | BaseFormat::Rgba));
        let kind = match (equations, source, destination) {
            _ if logic_op.is_some() => BlendKind::General,
            _ if !blend.enabled[buffer.draw_buffer] => BlendKind::Replace,
            ([Add, Add], [One, One], [Zero, Zero]) => BlendKind::Replace,
            ([Add, Add], [SourceAlpha, SourceAlpha], [OneMinusSourceAlpha, OneMinusSourceAlpha]) => BlendKind::Over,
            ([Add, Add], [SourceAlpha, One], [OneMinusSourceAlpha, OneMinusSourceAlpha]) if is_color => {
                forced_bits = ALPHA_MASK;
                BlendKind::Over
            }
            ([Add, Add], [SourceAlpha, Zero], [OneMinusSourceAlpha, One]) if buffer.format.base == BaseFormat::Rgba => {
                kept_bits = ALPHA_MASK;
                BlendKind::Over
            }
            ([Add, Add], [SourceAlpha, SourceAlpha] | [One, One], [One, One]) => BlendKind::Additive,
            _ => BlendKind::General,
        };
        let shortcut = match (equations, source, destination) {
            ([Add, Add], [One, One], [OneMinusSourceAlpha, OneMinusSourceAlpha]) => Some(Shortcut::Premultiplied),
            ([Add, Add], [DestinationColor, DestinationColor], [Zero, Zero])
            | ([Add, Add], [Zero, Zero], [SourceColor, SourceColor]) => Some(Shortcut::Product),
            _ => None,
        };
        Self {
            kind,
            shortcut,
            written_bits: buffer.reorder(channel_bits(state.color.write_mask[buffer.draw_buffer])) & !kept_bits,
            blue_first: buffer.blue_first,
            forced_bits,
            logic_op,
            equations,
            source,
            destination,
            constant: buffer.reorder(pack_color(blend.color)),
            format: buffer.format.base,
        }
    }

    /// For words of any format, which are stored or combined bit by bit.
    pub fn bitwise(logic_op: Option<LogicOp>, written_bits: u32) -> Self {
        Self {
            kind: if logic_op.is_some() { BlendKind::General } else { BlendKind::Replace },
            written_bits,
            blue_first: false,
            forced_bits: 0,
            shortcut: None,
            logic_op,
            equations: [BlendEquation::Add; 2],
            source: [BlendFactor::One; 2],
            destination: [BlendFactor::Zero; 2],
            constant: 0,
            format: BaseFormat::Rgba,
        }
    }

    /// RGBA words in the buffer's order.
    #[inline(always)]
    pub fn reorder<S: Simd>(&self, colors: Words<S>) -> Words<S> {
        if self.blue_first { swap_red_and_blue(colors) } else { colors }
    }

    /// The quickest kind that serves, where it is known whether every incoming alpha is 1.
    #[inline(always)]
    pub fn kind_for(&self, are_opaque: bool) -> BlendKind {
        if are_opaque && self.kind == BlendKind::Over { BlendKind::Replace } else { self.kind }
    }

    /// Whether a colour whose alpha is 0 leaves the buffer as it is.
    pub fn ignores_transparent(&self) -> bool {
        self.kind == BlendKind::Over || (self.kind == BlendKind::Additive && self.source[0] != BlendFactor::One)
    }

    /// `kind` is one that serves, given as a constant. A lane is all ones or all zeros.
    #[inline(always)]
    pub fn write<S: Simd>(&self, kind: BlendKind, memory: BlockMemory, lanes: Words<S>, colors: Words<S>) {
        memory.store(self.apply(kind, memory.load(colors.simd), lanes, colors));
    }

    /// The words that `write` stores.
    #[inline(always)]
    pub fn apply<S: Simd>(&self, kind: BlendKind, stored: Words<S>, lanes: Words<S>, colors: Words<S>) -> Words<S> {
        let blended = match kind {
            BlendKind::Replace => colors,
            BlendKind::Over => mix_by_alpha(stored, colors | self.forced_bits, colors),
            BlendKind::Additive if self.source[0] == BlendFactor::One => saturating_add(stored, colors),
            BlendKind::Additive => {
                saturating_add(stored, multiply(Channels::of(colors), Channels::of_byte::<3>(colors)))
            }
            BlendKind::General => self.general(colors, stored),
        };
        replace_bits(stored, blended, lanes & self.written_bits)
    }

    #[inline(always)]
    fn general<S: Simd>(&self, colors: Words<S>, stored: Words<S>) -> Words<S> {
        if let Some(operation) = self.logic_op {
            return logic(operation, colors, stored);
        }
        let stored = expand(self.format, stored);
        let (source, destination) = (Channels::of(colors), Channels::of(stored));
        match self.shortcut {
            Some(Shortcut::Premultiplied) => {
                return saturating_add(colors, multiply(destination, Channels::of_byte::<3>(!colors)));
            }
            Some(Shortcut::Product) => return multiply(source, destination),
            None => {}
        }
        let source_factor = Channels::of(self.factors(self.source, colors, stored));
        let destination_factor = Channels::of(self.factors(self.destination, colors, stored));
        let source = each_channel!(source, source_factor => source * source_factor);
        let destination = each_channel!(destination, destination_factor => destination * destination_factor);
        let [rgb, alpha] = self.equations;
        let blended = combine(rgb, [colors, stored], [source, destination]);
        if rgb == alpha {
            return blended;
        }
        replace_bits(blended, combine(alpha, [colors, stored], [source, destination]), words(colors.simd, ALPHA_MASK))
    }

    #[inline(always)]
    fn factors<S: Simd>(&self, [rgb, alpha]: [BlendFactor; 2], colors: Words<S>, stored: Words<S>) -> Words<S> {
        let factors = self.factor(rgb, colors, stored);
        if rgb == alpha {
            return factors;
        }
        replace_bits(factors, self.factor(alpha, colors, stored), words(colors.simd, ALPHA_MASK))
    }

    /// Table 4.2.
    #[inline(always)]
    fn factor<S: Simd>(&self, factor: BlendFactor, colors: Words<S>, stored: Words<S>) -> Words<S> {
        use BlendFactor::*;
        let (simd, constant_alpha) = (colors.simd, (self.constant >> 24) * 0x0101_0101);
        match factor {
            Zero | SecondColor | SecondAlpha => words(simd, 0),
            One | OneMinusSecondColor | OneMinusSecondAlpha => words(simd, u32::MAX),
            SourceColor => colors,
            OneMinusSourceColor => !colors,
            DestinationColor => stored,
            OneMinusDestinationColor => !stored,
            SourceAlpha => repeat_byte(colors >> 24),
            OneMinusSourceAlpha => !repeat_byte(colors >> 24),
            DestinationAlpha => repeat_byte(stored >> 24),
            OneMinusDestinationAlpha => !repeat_byte(stored >> 24),
            ConstantColor => words(simd, self.constant),
            OneMinusConstantColor => words(simd, !self.constant),
            ConstantAlpha => words(simd, constant_alpha),
            OneMinusConstantAlpha => words(simd, !constant_alpha),
            SourceAlphaSaturate => repeat_byte((colors >> 24).min(!stored >> 24)) | ALPHA_MASK,
        }
    }
}

/// Table 4.1, from the two colours and from their products with the factors.
#[inline(always)]
fn combine<S: Simd>(
    equation: BlendEquation,
    [colors, stored]: [Words<S>; 2],
    [source, destination]: [Channels<S>; 2],
) -> Words<S> {
    let sum = match equation {
        BlendEquation::Add => each_channel!(source, destination => source.saturating_add(destination).min(255 * 255)),
        BlendEquation::Subtract => each_channel!(source, destination => source.saturating_sub(destination)),
        BlendEquation::ReverseSubtract => each_channel!(source, destination => destination.saturating_sub(source)),
        BlendEquation::Min => return colors.to_bytes().min(stored.to_bytes()).bitcast(),
        BlendEquation::Max => return colors.to_bytes().max(stored.to_bytes()).bitcast(),
    };
    each_channel!(sum => divide_by_255(sum)).packed()
}

/// The low four bits of an operation's enum value are its truth table.
#[inline(always)]
fn logic<S: Simd>(operation: LogicOp, source: Words<S>, stored: Words<S>) -> Words<S> {
    let row = |bit: u32| (operation.code() >> bit & 1).wrapping_neg();
    source & stored & row(0) | source & !stored & row(1) | !source & stored & row(2) | !source & !stored & row(3)
}
