//! What the stages of the output take and share.

use super::settings::Output;
use crate::fragment::band::Band;
use crate::fragment::blocks::Style;
use crate::fragment::slots::Slots;
use crate::image::PLANES;
use crate::simd::*;
use crate::state::limits::DRAW_BUFFERS;

/// Where the queue's blocks go, and how.
#[derive(Clone, Copy)]
pub struct Writer<'a> {
    pub level: Level,
    pub output: &'a Output,
    pub band: &'a Band<'a>,
    pub style: Style,
}

/// For each of four channels, the bits of each block's floats or integers.
pub type ColorLanes<'a> = [&'a [Lanes<u32>]; 4];

/// What a shader gave for some blocks, from the first of them.
#[derive(Default)]
pub struct Shaded<'a> {
    /// A draw buffer with none stays as it is.
    pub colors: [Option<ColorLanes<'a>>; DRAW_BUFFERS],
    /// For dual-source blending.
    pub second_color: Option<ColorLanes<'a>>,
    pub depth: Option<&'a [Lanes<u32>]>,
}

/// A thread's working memory. Zero is valid.
#[repr(C, align(64))]
pub struct Scratch {
    pub(super) channels: [Slots<Lanes<u32>>; 4],
    pub(super) planes: [Slots<Lanes<u32>>; PLANES],
}

/// Shifts the constant, not the mask, which can then go straight from memory into every lane.
#[inline(always)]
pub(super) fn sample_mask_of<S: Simd>(simd: S, masks: u32, sample: usize) -> Mask<S> {
    let bits = words(simd, [1, 2, 4, 8, 16, 32, 64, 128]) << (8 * sample as u32);
    (bits & masks).simd_eq(bits)
}

/// A lane is all ones or all zeros.
#[inline(always)]
pub(super) fn bits_where_set<S: Simd>(lanes: Words<S>) -> u32 {
    bits_of(lanes.bitcast::<Ints<S>>().simd_lt(0))
}
