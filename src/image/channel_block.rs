//! A block of pixels with each channel in an array of its own, so that the general pixel path compiles to vectors.

use super::word::STENCIL_SHIFT;
use super::{BaseFormat, Encoding, Field, Format, Numbers, PLANES, small_float};
use crate::state::limits::STENCIL_BITS;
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

/// The sum has no bits below the units; a cast would saturate, and not compile to vectors.
#[inline(always)]
pub(super) fn to_byte(value: f32) -> u32 {
    const UNITS_ONLY: f32 = (1 << 23) as f32;
    (clamp_unit(value) * 255.0 + UNITS_ONLY).to_bits() & 0xFF
}

/// Gives each kind of field a loop of its own, since only one without the choice compiles to vectors.
macro_rules! for_each_value {
    ($column:ident, $field:ident.$convert:ident($encoding:ident)) => {{
        use Encoding::*;
        match ($encoding, $field.bits) {
            (Float | Uint | Int, 32) => {}
            (Float, 16) => change($column, |value| Field { bits: 16, ..$field }.$convert(Float, value)),
            (Unorm, 24) => change($column, |value| Field { bits: 24, ..$field }.$convert(Unorm, value)),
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

/// Each field that a format has, after the place of its channel.
fn fields(format: &Format) -> impl Iterator<Item = (usize, Field, Encoding)> {
    let stencil = Field { plane: format.planes() as u8 - 1, shift: STENCIL_SHIFT as u8, bits: STENCIL_BITS as u8 };
    let channels = (0..4).map(|place| (place, format.fields[place], format.encoding_at(place)));
    channels.filter(|(_, field, _)| field.bits > 0).chain(format.base.has_stencil().then_some((
        STENCIL,
        stencil,
        Encoding::Uint,
    )))
}

/// Moves each float a share of the way to another. A share of 0 keeps even an infinity.
pub(super) fn mix_columns(column: &mut Column, other: &Column, shares: &[f32; BLOCK]) {
    for ((value, &other), &share) in column.iter_mut().zip(other).zip(shares) {
        let mixed = f32::from_bits(*value) * (1.0 - share) + f32::from_bits(other) * share;
        *value = if share == 0.0 { *value } else { mixed.to_bits() };
    }
}

impl ChannelBlock {
    pub(super) fn new(numbers: Numbers) -> Self {
        Self { channels: [[0; BLOCK]; 4], numbers }
    }

    /// Gives these channels what a format's missing ones hold: 0, or 1 for alpha (§3.7.4).
    pub(super) fn blacken(&mut self, channels: [bool; 4]) {
        let one = if self.numbers == Numbers::Floats { 1f32.to_bits() } else { 1 };
        for place in (0..4).filter(|&place| channels[place]) {
            self.channels[place].fill(if place == 3 { one } else { 0 });
        }
    }

    /// `channel` gives the decoded values of each field that the format has. Stencil is a field of integers.
    pub(super) fn of_fields(format: &Format, mut channel: impl FnMut(Field, Encoding, &mut Column)) -> Self {
        let mut block = Self::new(format.encoding.numbers());
        block.blacken([false, false, false, format.fields[3].bits == 0]);
        for (place, field, encoding) in fields(format) {
            channel(field, encoding, &mut block.channels[place]);
        }
        block
    }

    /// `read` gives the words of a plane.
    pub(super) fn decode(format: &Format, mut read: impl FnMut(usize, &mut Column)) -> Self {
        Self::of_fields(format, |field, encoding, column| {
            read(field.plane.into(), column);
            decode_column(field, encoding, column);
        })
    }

    /// Gives `write` the words of each plane. The block is spoiled.
    pub(super) fn encode(&mut self, format: &Format, mut write: impl FnMut(usize, &mut Column)) {
        self.convert_to(format.encoding.numbers());
        if format.encoding == Encoding::SharedExponent {
            self.share_exponents();
            return write(0, &mut self.channels[0]);
        }
        let mut first_places = [None; PLANES];
        for (place, field, encoding) in fields(format) {
            encode_column(field, encoding, &mut self.channels[place]);
            self.join(*first_places[usize::from(field.plane)].get_or_insert(place), place);
        }
        for (plane, place) in first_places.into_iter().flatten().enumerate() {
            write(plane, &mut self.channels[place]);
        }
    }

    /// Adds the bits of one encoded column to an earlier one.
    pub(super) fn join(&mut self, earlier: usize, later: usize) {
        if let Ok([words, bits]) = self.channels.get_disjoint_mut([earlier, later]) {
            words.iter_mut().zip(bits).for_each(|(word, bits)| *word |= *bits);
        }
    }

    /// The first column becomes the words of `GL_RGB9_E5`.
    pub(super) fn share_exponents(&mut self) {
        let color = |pixel: usize| [0, 1, 2].map(|place| f32::from_bits(self.channels[place][pixel]));
        self.channels[0] = std::array::from_fn(|pixel| small_float::encode_shared_exponent(color(pixel)));
    }

    /// From RGBA8 words, or words of depth and stencil.
    pub(super) fn of_words(base: BaseFormat, words: &[u32]) -> Self {
        Self::decode(&Format::bytes(base), |_, column| column[..words.len()].copy_from_slice(words))
    }

    /// To RGBA8 words.
    pub(super) fn to_words(&self, words: &mut [u32]) {
        words.fill(0);
        for (channel, shift) in self.channels.iter().zip([0, 8, 16, 24]) {
            for (word, &value) in words.iter_mut().zip(channel) {
                *word |= to_byte(f32::from_bits(value)) << shift;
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
}
