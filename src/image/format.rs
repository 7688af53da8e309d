//! How a pixel lies in its words, and what the bits stand for.
//!
//! Decoded, a pixel is four channels of 32 bits: floats, or integers for an integer format.

use super::{BaseFormat, Channel, small_float, srgb, word};
use crate::registry::*;
use crate::state::limits::{DEPTH_BITS, STENCIL_BITS};
use crate::state::number::clamp_unit;

/// The most words that a pixel has.
pub const PLANES: usize = 4;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Encoding {
    Unorm,
    /// Bytes on the sRGB curve. Alpha is `Unorm`.
    Srgb,
    Snorm,
    /// Of 32 or 16 bits, or of 11 or 10 without a sign.
    Float,
    Uint,
    Int,
    SharedExponent,
}

/// What the bits of a decoded channel are.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Numbers {
    Floats,
    Unsigned,
    Signed,
}

impl Encoding {
    pub fn numbers(self) -> Numbers {
        match self {
            Self::Uint => Numbers::Unsigned,
            Self::Int => Numbers::Signed,
            _ => Numbers::Floats,
        }
    }
}

/// Where a channel lies. One that the format lacks has no bits.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Field {
    pub plane: u8,
    pub shift: u8,
    pub bits: u8,
}

impl Field {
    /// All its bits set, before the shift.
    #[inline(always)]
    pub const fn largest(self) -> u32 {
        ((1u64 << self.bits) - 1) as u32
    }

    /// Of a float without a sign.
    #[inline(always)]
    pub fn mantissa(self) -> u32 {
        u32::from(self.bits) - 5
    }

    #[inline(always)]
    pub fn extract(self, word: u32) -> u32 {
        word >> self.shift & self.largest()
    }

    #[inline(always)]
    fn extract_signed(self, word: u32) -> i32 {
        ((word << (32 - self.shift - self.bits)) as i32) >> (32 - self.bits)
    }

    /// The channel that lies in a word of its plane.
    #[inline(always)]
    pub(super) fn decode(self, encoding: Encoding, word: u32) -> u32 {
        let value = match encoding {
            Encoding::Uint => return self.extract(word),
            Encoding::Int => return self.extract_signed(word) as u32,
            Encoding::Unorm => self.extract(word) as i32 as f32 / self.largest() as f32,
            Encoding::Srgb => srgb::LINEAR[self.extract(word) as usize % 256],
            Encoding::Snorm => (self.extract_signed(word) as f32 / (self.largest() / 2) as f32).max(-1.0),
            Encoding::SharedExponent => self.extract(word) as i32 as f32 * small_float::shared_unit(word),
            Encoding::Float => match self.bits {
                32 => return word,
                16 => small_float::decode_half(self.extract(word) as u16),
                _ => small_float::decode_unsigned(self.extract(word), self.mantissa()),
            },
        };
        value.to_bits()
    }

    /// The nearest value that the field holds, in its place. A shared exponent needs the whole colour.
    #[inline(always)]
    pub(super) fn encode(self, encoding: Encoding, channel: u32) -> u32 {
        let (value, largest_signed) = (f32::from_bits(channel), (self.largest() / 2) as i32);
        let number = match encoding {
            Encoding::Uint => channel.min(self.largest()),
            Encoding::Int => (channel as i32).clamp(!largest_signed, largest_signed) as u32,
            Encoding::Unorm if u32::from(self.bits) == DEPTH_BITS => word::pack_depth(value),
            Encoding::Unorm => whole_part(clamp_unit(value) * self.largest() as f32 + 0.5),
            Encoding::Srgb => srgb::encode(value),
            Encoding::Snorm => (value.clamp(-1.0, 1.0) * largest_signed as f32).round_ties_even() as i32 as u32,
            Encoding::SharedExponent => 0,
            Encoding::Float => match self.bits {
                32 => channel,
                16 => small_float::encode_half(value).into(),
                _ => small_float::encode_unsigned(value, self.mantissa()),
            },
        };
        (number & self.largest()) << self.shift
    }
}

/// Of a number from 0 to 2²³. A cast would saturate, and not compile to vectors.
#[inline(always)]
fn whole_part(value: f32) -> u32 {
    const UNITS_ONLY: f32 = (1 << 23) as f32;
    let rounded = value + UNITS_ONLY;
    rounded.to_bits() - UNITS_ONLY.to_bits() - u32::from(rounded - UNITS_ONLY > value)
}

/// Stencil is the high byte of the last word. Bits outside every field hold anything.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Format {
    pub base: BaseFormat,
    pub encoding: Encoding,
    /// Of red, green, blue and alpha.
    pub fields: [Field; 4],
    planes: u8,
}

impl Format {
    pub const RGBA8: Self = Self::bytes(BaseFormat::Rgba);
    pub const RGBA32F: Self = Self::widest(Numbers::Floats);

    /// The fields that the base format has, each after the one before.
    pub const fn new(base: BaseFormat, encoding: Encoding, bits: [u8; 4]) -> Self {
        // Fractions of one byte keep their places in RGBA8, so that its kernels serve them all.
        let keeps_places = bits[0] == 8 && matches!(encoding, Encoding::Unorm | Encoding::Srgb);
        let (mut fields, mut used, mut place) = ([Field { plane: 0, shift: 0, bits: 0 }; 4], 0, 0);
        while place < 4 {
            if base.places()[place] {
                fields[place] = Field { plane: used / 32, shift: used % 32, bits: bits[place] };
            }
            used += if keeps_places { 8 } else { fields[place].bits };
            place += 1;
        }
        let stencil = if matches!(base, BaseFormat::DepthStencil) { STENCIL_BITS as u8 } else { 0 };
        Self { base, encoding, fields, planes: (used + stencil).div_ceil(32) }
    }

    /// One word: a byte for each colour channel, or 24 bits of depth.
    pub const fn bytes(base: BaseFormat) -> Self {
        let is_depth = matches!(base, BaseFormat::Depth | BaseFormat::DepthStencil);
        Self::new(base, Encoding::Unorm, [if is_depth { DEPTH_BITS as u8 } else { 8 }; 4])
    }

    /// Four channels of 32 bits, which hold any decoded pixel.
    pub const fn widest(numbers: Numbers) -> Self {
        let encoding = match numbers {
            Numbers::Floats => Encoding::Float,
            Numbers::Unsigned => Encoding::Uint,
            Numbers::Signed => Encoding::Int,
        };
        Self::new(BaseFormat::Rgba, encoding, [32; 4])
    }

    pub const fn srgb(base: BaseFormat) -> Self {
        Self::new(base, Encoding::Srgb, [8; 4])
    }

    /// The same words, without the sRGB curve.
    pub fn linear(self) -> Self {
        if self.encoding == Encoding::Srgb { Self { encoding: Encoding::Unorm, ..self } } else { self }
    }

    /// The words of a pixel. Each lies in a plane of the surface.
    #[inline]
    pub fn planes(&self) -> usize {
        self.planes.into()
    }

    /// Whether it is what `bytes` gives, which the 8-bit kernels serve.
    pub fn is_bytes(&self) -> bool {
        *self == Self::bytes(self.base)
    }

    #[inline]
    pub fn is_integer(&self) -> bool {
        matches!(self.encoding, Encoding::Uint | Encoding::Int)
    }

    #[inline]
    pub fn is_float(&self) -> bool {
        matches!(self.encoding, Encoding::Float | Encoding::SharedExponent)
    }

    pub fn bits(&self, channel: Channel) -> u8 {
        match channel {
            Channel::Stencil => u8::from(self.base.has_stencil()) * STENCIL_BITS as u8,
            _ => self.base.place_of(channel).map_or(0, |place| self.fields[place].bits),
        }
    }

    /// What `GL_TEXTURE_RED_TYPE` and its like answer for a channel that the format has.
    pub fn component_type(&self) -> GLenum {
        match self.encoding {
            Encoding::Unorm | Encoding::Srgb => GL_UNSIGNED_NORMALIZED,
            Encoding::Snorm => GL_SIGNED_NORMALIZED,
            Encoding::Float | Encoding::SharedExponent => GL_FLOAT,
            Encoding::Uint => GL_UNSIGNED_INT,
            Encoding::Int => GL_INT,
        }
    }

    /// For each plane, the bits that `glColorMask` lets through.
    pub fn written_bits(&self, mask: [bool; 4]) -> [u32; PLANES] {
        let mut bits = [0; PLANES];
        for (field, _) in self.fields.iter().zip(mask).filter(|&(_, is_written)| is_written) {
            bits[usize::from(field.plane)] |= field.largest() << field.shift;
        }
        bits
    }

    #[inline(always)]
    pub fn encoding_at(&self, place: usize) -> Encoding {
        if place == 3 && self.encoding == Encoding::Srgb { Encoding::Unorm } else { self.encoding }
    }

    /// What a channel that the format lacks holds: 0, or 1 for alpha.
    #[inline(always)]
    pub fn absent(&self, place: usize) -> u32 {
        match place {
            3 if self.is_integer() => 1,
            3 => 1f32.to_bits(),
            _ => 0,
        }
    }

    /// Spreads luminance and intensity over the channels that they stand for (OpenGL 3.3 table 3.25).
    #[inline(always)]
    pub fn spread<T: Copy>(&self, channels @ [red, _, _, alpha]: [T; 4]) -> [T; 4] {
        match self.base {
            BaseFormat::Intensity => [red; 4],
            BaseFormat::Luminance | BaseFormat::LuminanceAlpha => [red, red, red, alpha],
            _ => channels,
        }
    }

    /// The colour that a pixel's words stand for. Depth comes as red.
    pub fn decode(&self, words: [u32; PLANES]) -> [u32; 4] {
        self.spread(std::array::from_fn(|place| match self.fields[place] {
            Field { bits: 0, .. } => self.absent(place),
            field => field.decode(self.encoding_at(place), words[usize::from(field.plane)]),
        }))
    }

    /// The nearest pixel. Luminance, intensity and depth take red.
    pub fn encode(&self, channels: [u32; 4]) -> [u32; PLANES] {
        let mut words = [0; PLANES];
        if self.encoding == Encoding::SharedExponent {
            words[0] = small_float::encode_shared_exponent([0, 1, 2].map(|place| f32::from_bits(channels[place])));
        }
        for (place, field) in self.fields.iter().enumerate().filter(|(_, field)| field.bits > 0) {
            words[usize::from(field.plane)] |= field.encode(self.encoding_at(place), channels[place]);
        }
        words
    }
}
