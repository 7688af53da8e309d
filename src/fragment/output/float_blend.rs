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
    fn weight<S: Simd>(&self, operand: Floats<S>) -> Floats<S> {
        ((operand + self.bias).bitcast::<Words<S>>() ^ self.sign).bitcast()
    }

    #[inline(always)]
    fn times<S: Simd>(&self, value: Floats<S>, weight: Floats<S>) -> Floats<S> {
        ((value * weight).bitcast::<Words<S>>() & self.kept_bits).bitcast()
    }
}

#[derive(Clone, Copy)]
pub struct FloatBlend {
    /// For each channel, of the source and of the destination.
    factors: [[Factor; 2]; 4],
    equations: [BlendEquation; 4],
    constant: Color,
    pub reads_second_color: bool,
    /// Some factor is neither constant nor the source's alpha or own channel.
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
            |factor: &Factor| factor.row < DESTINATION || (factor.row >= CONSTANT && factor.row != SATURATION);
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
        let blend = ChannelBlend { equation: self.equations[channel], factors, constants: named };
        blend.apply(blend.shares_from(rows[SOURCE + channel], named), rows[DESTINATION + channel].bitcast())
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
    /// All that does not depend on the destination: the bits of the source's term, and of the destination's weight.
    #[inline(always)]
    pub fn shares(&self, [source, alpha]: [Floats<S>; 2]) -> [Words<S>; 2] {
        let mut named = self.constants;
        for (named, factor) in named.iter_mut().zip(&self.factors) {
            if factor.row < DESTINATION {
                *named = if factor.row == SOURCE + ALPHA { alpha } else { source };
            }
        }
        self.shares_from(source, named)
    }

    /// `named` are the operands that the factors name.
    #[inline(always)]
    fn shares_from(&self, source: Floats<S>, named: [Floats<S>; 2]) -> [Words<S>; 2] {
        let term = match self.equation {
            BlendEquation::Min | BlendEquation::Max => source,
            _ => self.factors[0].times(source, self.factors[0].weight(named[0])),
        };
        [term.bitcast(), self.factors[1].weight(named[1]).bitcast()]
    }

    #[inline(always)]
    pub fn apply(&self, [term, weight]: [Words<S>; 2], stored: Words<S>) -> Words<S> {
        let (term, destination) = (term.bitcast::<Floats<S>>(), stored.bitcast::<Floats<S>>());
        settled_bits(match self.equation {
            BlendEquation::Min => term.simd_lt(destination).select(term, destination),
            BlendEquation::Max => term.simd_gt(destination).select(term, destination),
            _ => term + self.factors[1].times(destination, weight.bitcast()),
        })
    }
}
