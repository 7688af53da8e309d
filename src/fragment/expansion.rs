//! From stored words to the colours that they stand for.

use crate::image::BaseFormat;
use crate::image::word::ALPHA_MASK;
use crate::simd::color::repeat_byte;
use crate::simd::*;

/// `BaseFormat::expand`, for eight words.
#[inline(always)]
pub(super) fn expand<S: Simd>(format: BaseFormat, stored: Words<S>) -> Words<S> {
    match format {
        BaseFormat::Alpha => stored & ALPHA_MASK,
        BaseFormat::Luminance => repeat_byte(stored & 0xFF) | ALPHA_MASK,
        BaseFormat::LuminanceAlpha => replace_bits(repeat_byte(stored & 0xFF), stored, words(stored.simd, ALPHA_MASK)),
        BaseFormat::Intensity => repeat_byte(stored & 0xFF),
        BaseFormat::Red => stored & 0xFF | ALPHA_MASK,
        BaseFormat::Rg => stored & 0xFFFF | ALPHA_MASK,
        BaseFormat::Rgb => stored | ALPHA_MASK,
        _ => stored,
    }
}
