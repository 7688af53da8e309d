//! Blending in floats, for every buffer that the 8-bit kernels do not serve (OpenGL 3.3 §4.1.7).
//!
//! Each factor is a row of a table of operands, or one minus that, so one kernel serves all without a branch.

use crate::simd::*;
use crate::state::Color;
use crate::state::operations::{BlendEquation, BlendFactor, BlendState};

// The rows of `Operands`. Each colour has four.
const SOURCE: usize = 0;
const DESTINATION: usize = 4;
const SECOND: usize = 8;
const CONSTANT: usize = 12;
const SATURATION: usize = 16;
const ZERO: usize = 17;
const ROWS: usize = 18;

const ALPHA: usize = 3;
const SIGN: u32 = 1 << 31;

pub struct Operands<S: Simd>([Floats<S>; ROWS]);

impl<S: Simd> Operands<S> {
    #[inline(always)]
    pub fn set_source(&mut self, color: [Floats<S>; 4]) {
        self.0[SOURCE..][..4].copy_from_slice(&color);
    }

    #[inline(always)]
    pub fn set_second_source(&mut self, color: [Floats<S>; 4]) {
        self.0[SECOND..][..4].copy_from_slice(&color);
    }

    #[inline(always)]
    pub fn set_destination(&mut self, channels: [Words<S>; 4]) {
        for (row, channel) in self.0[DESTINATION..].iter_mut().zip(channels) {
            *row = channel.bitcast();
        }
        let (source, room) = (self.0[SOURCE + ALPHA], 1.0 - self.0[DESTINATION + ALPHA]);
        self.0[SATURATION] = source.simd_lt(room).select(source, room);
    }
}

/// `(operand + bias) ^ sign` is the factor, with the sign that the equation gives its term.
#[derive(Clone, Copy)]
struct Factor {
    row: usize,
    bias: f32,
    sign: u32,
    /// None for `GL_ZERO`, which must wipe out an infinity or NaN too.
    kept_bits: u32,
}

impl Factor {
    /// Table 4.2.
    fn new(factor: BlendFactor, channel: usize, is_subtracted: bool) -> Self {
        use BlendFactor::*;
        let (row, is_inverse) = match factor {
            Zero => (ZERO, false),
            One => (ZERO, true),
            SourceColor | OneMinusSourceColor => (SOURCE + channel, factor != SourceColor),
            SourceAlpha | OneMinusSourceAlpha => (SOURCE + ALPHA, factor != SourceAlpha),
            DestinationColor | OneMinusDestinationColor => (DESTINATION + channel, factor != DestinationColor),
            DestinationAlpha | OneMinusDestinationAlpha => (DESTINATION + ALPHA, factor != DestinationAlpha),
            ConstantColor | OneMinusConstantColor => (CONSTANT + channel, factor != ConstantColor),
            ConstantAlpha | OneMinusConstantAlpha => (CONSTANT + ALPHA, factor != ConstantAlpha),
            SecondColor | OneMinusSecondColor => (SECOND + channel, factor != SecondColor),
            SecondAlpha | OneMinusSecondAlpha => (SECOND + ALPHA, factor != SecondAlpha),
            SourceAlphaSaturate if channel == ALPHA => (ZERO, true),
            SourceAlphaSaturate => (SATURATION, false),
        };
        Self {
            row,
            bias: if is_inverse { -1.0 } else { 0.0 },
            sign: if is_inverse != is_subtracted { SIGN } else { 0 },
            kept_bits: if factor == Zero { 0 } else { u32::MAX },
        }
    }

    #[inline(always)]
    fn times<S: Simd>(&self, value: Floats<S>, operand: Floats<S>) -> Floats<S> {
        let product = value * (operand + self.bias);
        ((product.bitcast::<Words<S>>() ^ self.sign) & self.kept_bits).bitcast()
    }
}

#[derive(Clone, Copy)]
pub struct FloatBlend {
    /// For each channel, of the source and of the destination.
    factors: [[Factor; 2]; 4],
    equations: [BlendEquation; 4],
    constant: Color,
    pub reads_second_color: bool,
    /// Some factor is neither constant nor the source's alpha.
    pub mixes_channels: bool,
}

impl FloatBlend {
    /// `range` is what the constant colour is clamped to.
    pub fn new(state: &BlendState, range: Option<[f32; 2]>) -> Self {
        let equations = [state.equation_rgb, state.equation_rgb, state.equation_rgb, state.equation_alpha];
        let factors: [[Factor; 2]; 4] = std::array::from_fn(|channel| {
            let (source, destination) = match channel {
                ALPHA => (state.source_alpha, state.destination_alpha),
                _ => (state.source_rgb, state.destination_rgb),
            };
            [
                Factor::new(source, channel, equations[channel] == BlendEquation::ReverseSubtract),
                Factor::new(destination, channel, equations[channel] == BlendEquation::Subtract),
            ]
        });
        let constant = state.color.map(|part| range.map_or(part, |[low, high]| part.max(low).min(high)));
        let is_simple =
            |factor: &Factor| factor.row == SOURCE + ALPHA || (factor.row >= CONSTANT && factor.row != SATURATION);
        let mixes_channels = !factors.as_flattened().iter().all(is_simple);
        Self { factors, equations, constant, mixes_channels, reads_second_color: state.reads_second_color() }
    }

    #[inline(always)]
    pub fn operands<S: Simd>(&self, simd: S) -> Operands<S> {
        let mut rows = [floats(simd, 0.0); ROWS];
        rows[CONSTANT..][..4].copy_from_slice(&floats4(simd, &self.constant));
        Operands(rows)
    }

    /// The bits of one blended channel.
    #[inline(always)]
    pub fn channel<S: Simd>(&self, channel: usize, operands: &Operands<S>) -> Words<S> {
        let (rows, factors) = (&operands.0, self.factors[channel]);
        let named = [rows[factors[0].row.min(ZERO)], rows[factors[1].row.min(ZERO)]];
        combine(self.equations[channel], factors, [rows[SOURCE + channel], rows[DESTINATION + channel]], named)
    }

    /// Where no factor `mixes_channels`.
    #[inline(always)]
    pub fn of_channel<S: Simd>(&self, simd: S, channel: usize) -> ChannelBlend<S> {
        let factors = self.factors[channel];
        let constant = |factor: Factor| self.constant.get(factor.row.wrapping_sub(CONSTANT)).copied().unwrap_or(0.0);
        let constants = [floats(simd, constant(factors[0])), floats(simd, constant(factors[1]))];
        ChannelBlend { equation: self.equations[channel], factors, constants }
    }
}

#[derive(Clone, Copy)]
pub struct ChannelBlend<S: Simd> {
    equation: BlendEquation,
    factors: [Factor; 2],
    constants: [Floats<S>; 2],
}

impl<S: Simd> ChannelBlend<S> {
    #[inline(always)]
    pub fn apply(&self, [source, alpha]: [Floats<S>; 2], destination: Floats<S>) -> Words<S> {
        let mut named = self.constants;
        for (named, factor) in named.iter_mut().zip(&self.factors) {
            if factor.row == SOURCE + ALPHA {
                *named = alpha;
            }
        }
        combine(self.equation, self.factors, [source, destination], named)
    }
}

/// `named` are the operands that the factors name.
#[inline(always)]
fn combine<S: Simd>(
    equation: BlendEquation,
    factors: [Factor; 2],
    [source, destination]: [Floats<S>; 2],
    named: [Floats<S>; 2],
) -> Words<S> {
    let blended = match equation {
        BlendEquation::Min => source.simd_lt(destination).select(source, destination),
        BlendEquation::Max => source.simd_gt(destination).select(source, destination),
        _ => factors[0].times(source, named[0]) + factors[1].times(destination, named[1]),
    };
    settled_bits(blended)
}
