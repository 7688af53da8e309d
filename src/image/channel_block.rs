//! A block of colours with each channel in an array of its own, so that the general pixel path compiles to vectors.

use crate::state::number::clamp_unit;

pub(super) const BLOCK: usize = 64;

/// Red, green, blue and alpha. Entries past the pixels in hand hold any number.
pub(super) struct ChannelBlock(pub [[f32; BLOCK]; 4]);

/// A fraction, clamped, as the nearest of the numbers up to `largest`, which is below 2²³.
///
/// The sum has no bits below the units. A cast would saturate, and not compile to vectors.
#[inline(always)]
fn quantize(fraction: f32, largest: u32) -> u32 {
    const UNITS_ONLY: f32 = (1 << 23) as f32;
    (clamp_unit(fraction) * largest as f32 + UNITS_ONLY).to_bits() & largest
}

impl ChannelBlock {
    /// What a format's missing channels hold (OpenGL 1.5 §3.6.4).
    pub const OPAQUE_BLACK: Self = Self([[0.0; BLOCK], [0.0; BLOCK], [0.0; BLOCK], [1.0; BLOCK]]);

    /// Where each channel of an RGBA word lies: its shift and its largest value.
    const BYTES: [(u32, u32); 4] = [(0, 0xFF), (8, 0xFF), (16, 0xFF), (24, 0xFF)];

    pub fn of_words(words: &[u32]) -> Self {
        Self::of_fields(words, &[0, 1, 2, 3], Self::BYTES)
    }

    pub fn to_words(&self, words: &mut [u32]) {
        self.to_fields(words, &[0, 1, 2, 3], Self::BYTES);
    }

    /// From numbers that hold these channels in these bit fields.
    pub fn of_fields(packed: &[u32], channels: &[usize], fields: [(u32, u32); 4]) -> Self {
        let mut planes = Self::OPAQUE_BLACK;
        for (&channel, (shift, largest)) in channels.iter().zip(fields) {
            for (value, number) in planes.0[channel].iter_mut().zip(packed) {
                *value = (number >> shift & largest) as i32 as f32 / largest as f32;
            }
        }
        planes
    }

    pub fn to_fields(&self, packed: &mut [u32], channels: &[usize], fields: [(u32, u32); 4]) {
        packed.fill(0);
        for (&channel, (shift, largest)) in channels.iter().zip(fields) {
            for (number, &value) in packed.iter_mut().zip(&self.0[channel]) {
                *number |= quantize(value, largest) << shift;
            }
        }
    }
}
