//! A block of pixels with each channel in an array of its own, so that the general pixel path compiles to vectors.

use super::word::STENCIL_SHIFT;
use super::{BaseFormat, Encoding, Field, Format, Numbers, PLANES, small_float};
use crate::state::number::clamp_unit;

pub const BLOCK: usize = 64;

/// One channel of a block, or one plane of its words. Entries past the pixels in hand hold any number.
pub(super) type Column = [u32; BLOCK];

/// The channels of depth, a float, and of stencil, an integer.
pub(super) const DEPTH: usize = 0;
pub(super) const STENCIL: usize = 1;

/// Red, green, blue and alpha, as bits. Luminance and intensity are red alone (OpenGL 3.3 table 6.1).
pub struct ChannelBlock {
    pub(super) channels: [Column; 4],
    pub(super) numbers: Numbers,
}

#[inline(always)]
pub(super) fn change(column: &mut Column, change: impl Fn(u32) -> u32) {
    column.iter_mut().for_each(|value| *value = change(*value));
}

#[inline(always)]
pub(super) fn change_floats(column: &mut Column, new_value: impl Fn(f32) -> f32) {
    change(column, |bits| new_value(f32::from_bits(bits)).to_bits());
}

/// Gives each kind of field a loop of its own, since only one without the choice compiles to vectors.
macro_rules! for_each_value {
    ($column:ident, $field:ident.$convert:ident($encoding:ident)) => {{
        use Encoding::*;
        match ($encoding, $field.bits) {
            (Float | Uint | Int, 32) => {}
            (Float, 16) => change($column, |value| Field { bits: 16, ..$field }.$convert(Float, value)),
            (Unorm, _) => change($column, |value| $field.$convert(Unorm, value)),
            (Srgb, _) => change($column, |value| $field.$convert(Srgb, value)),
            _ => change($column, |value| $field.$convert($encoding, value)),
        }
    }};
}

/// From the words that hold a field to its channel.
pub(super) fn decode_column(field: Field, encoding: Encoding, column: &mut Column) {
    for_each_value!(column, field.decode(encoding));
}

/// From a channel to words that hold nothing but its field.
pub(super) fn encode_column(field: Field, encoding: Encoding, column: &mut Column) {
    for_each_value!(column, field.encode(encoding));
}

pub(super) fn add_bits(column: &mut Column, bits: &Column) {
    column.iter_mut().zip(bits).for_each(|(word, bits)| *word |= bits);
}

impl ChannelBlock {
    /// What a format's missing channels hold (§3.7.4).
    pub(super) fn opaque_black(numbers: Numbers) -> Self {
        let one = if numbers == Numbers::Floats { 1f32.to_bits() } else { 1 };
        Self { channels: [[0; BLOCK], [0; BLOCK], [0; BLOCK], [one; BLOCK]], numbers }
    }

    /// `read` gives the words of a plane.
    pub(super) fn decode(format: &Format, mut read: impl FnMut(usize, &mut Column)) -> Self {
        let mut block = Self::opaque_black(format.encoding.numbers());
        for (place, &field) in format.fields.iter().enumerate().filter(|(_, field)| field.bits > 0) {
            read(field.plane.into(), &mut block.channels[place]);
            decode_column(field, format.encoding_at(place), &mut block.channels[place]);
        }
        if format.base.has_stencil() {
            read(format.planes() - 1, &mut block.channels[STENCIL]);
            change(&mut block.channels[STENCIL], |word| word >> STENCIL_SHIFT);
        }
        block
    }

    /// The words of each plane.
    pub(super) fn encode(mut self, format: &Format) -> [Column; PLANES] {
        let mut planes = [[0; BLOCK]; PLANES];
        self.convert_to(format.encoding.numbers());
        if format.encoding == Encoding::SharedExponent {
            planes[0] = self.with_shared_exponents();
            return planes;
        }
        for (place, &field) in format.fields.iter().enumerate().filter(|(_, field)| field.bits > 0) {
            encode_column(field, format.encoding_at(place), &mut self.channels[place]);
            add_bits(&mut planes[usize::from(field.plane)], &self.channels[place]);
        }
        if format.base.has_stencil() {
            add_bits(&mut planes[format.planes() - 1], &self.channels[STENCIL].map(|index| index << STENCIL_SHIFT));
        }
        planes
    }

    pub(super) fn with_shared_exponents(&self) -> Column {
        let color = |pixel: usize| [0, 1, 2].map(|place| f32::from_bits(self.channels[place][pixel]));
        std::array::from_fn(|pixel| small_float::encode_shared_exponent(color(pixel)))
    }

    /// From RGBA8 words, or words of depth and stencil.
    pub(super) fn of_words(base: BaseFormat, words: &[u32]) -> Self {
        Self::decode(&Format::bytes(base), |_, column| column[..words.len()].copy_from_slice(words))
    }

    /// To RGBA8 words. The sum has no bits below the units; a cast would saturate, and not compile to vectors.
    pub(super) fn to_words(&self, words: &mut [u32]) {
        const UNITS_ONLY: f32 = (1 << 23) as f32;
        words.fill(0);
        for (channel, shift) in self.channels.iter().zip([0, 8, 16, 24]) {
            for (word, &value) in words.iter_mut().zip(channel) {
                *word |= ((clamp_unit(f32::from_bits(value)) * 255.0 + UNITS_ONLY).to_bits() & 0xFF) << shift;
            }
        }
    }

    /// Between signed and unsigned integers, a value that does not fit is clamped.
    pub(super) fn convert_to(&mut self, numbers: Numbers) {
        let limit: fn(u32) -> u32 = match (std::mem::replace(&mut self.numbers, numbers), numbers) {
            (Numbers::Signed, Numbers::Unsigned) => |value| (value as i32).max(0) as u32,
            (Numbers::Unsigned, Numbers::Signed) => |value| value.min(i32::MAX as u32),
            _ => return,
        };
        self.channels.iter_mut().for_each(|channel| change(channel, limit));
    }

    /// Floats become fractions from 0 to 1.
    pub(super) fn clamp(&mut self) {
        if self.numbers == Numbers::Floats {
            self.channels.iter_mut().for_each(|channel| change_floats(channel, clamp_unit));
        }
    }

    /// Red becomes the sum of red, green and blue (§4.3.2).
    pub(super) fn sum_luminance(&mut self) {
        let add = |one: u32, other: u32| match self.numbers {
            Numbers::Floats => (f32::from_bits(one) + f32::from_bits(other)).to_bits(),
            Numbers::Unsigned => one.saturating_add(other),
            Numbers::Signed => (one as i32).saturating_add(other as i32) as u32,
        };
        let [red, green, blue, _] = &self.channels;
        self.channels[0] = std::array::from_fn(|pixel| add(add(red[pixel], green[pixel]), blue[pixel]));
    }

    /// Moves each pixel's floats a share of the way to another block's. A share of 0 keeps even an infinity.
    pub(super) fn mix(&mut self, other: &Self, channels: [bool; 4], shares: &[f32; BLOCK]) {
        for place in (0..4).filter(|&place| channels[place]) {
            for ((value, &other), &share) in self.channels[place].iter_mut().zip(&other.channels[place]).zip(shares) {
                let mixed = f32::from_bits(*value) * (1.0 - share) + f32::from_bits(other) * share;
                *value = if share == 0.0 { *value } else { mixed.to_bits() };
            }
        }
    }
}
