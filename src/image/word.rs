//! Every pixel, texel and sample is one `u32`.
//!
//! A colour has red in its low byte and alpha in its high one. Depth takes the low 24 bits and stencil the high 8.

use crate::state::Color;
use crate::state::number::clamp_unit;

pub const ALPHA_MASK: u32 = 0xFF00_0000;
/// The steps of a 16-bit depth.
pub const SHORT_DEPTH_STEPS: f32 = u16::MAX as f32;
pub const DEPTH_MASK: u32 = 0x00FF_FFFF;
pub const STENCIL_SHIFT: u32 = 24;

#[inline]
pub fn to_byte(fraction: f32) -> u8 {
    (clamp_unit(fraction) * 255.0 + 0.5) as u8
}

#[inline]
pub fn pack_color(color: Color) -> u32 {
    u32::from_le_bytes(color.map(to_byte))
}

/// The bits that `glColorMask` lets through.
pub fn channel_bits(mask: [bool; 4]) -> u32 {
    u32::from_le_bytes(mask.map(|written| if written { 0xFF } else { 0 }))
}

#[inline]
pub fn swap_red_and_blue(word: u32) -> u32 {
    word.swap_bytes().rotate_right(8)
}

/// Rounds as rasterization does, so that a cleared depth equals the same depth drawn.
#[inline]
pub fn pack_depth(depth: f32) -> u32 {
    (clamp_unit(depth) * DEPTH_MASK as f32).round_ties_even() as u32
}

#[inline]
pub fn unpack_depth(word: u32) -> f64 {
    f64::from(word & DEPTH_MASK) / f64::from(DEPTH_MASK)
}
