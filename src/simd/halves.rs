//! Half floats for blending, by the processor's own conversions where it has them.

use super::format::{decode_field, encode_field};
use super::*;
use crate::image::small_float::{HALF_MANTISSA, INFINITY, SIGN};
use crate::image::{Encoding, Field};

const LOW_HALF: Field = Field { plane: 0, shift: 0, bits: 16 };

/// From the low half of each word. Processors differ in the bits of a NaN.
#[inline(always)]
pub fn from_half<S: Simd>(halves: Words<S>) -> Words<S> {
    #[cfg(any(target_arch = "x86", target_arch = "x86_64"))]
    if let Some(avx2) = halves.simd.level().as_avx2() {
        return words(halves.simd, from_half_avx2(avx2, *(halves & 0xFFFF)));
    }
    decode_field(LOW_HALF, Encoding::Float, halves)
}

/// Takes `settled_bits`. Halves may be rounded either way, but VTK's ambient occlusion has stripes unless its positions
/// are cut.
#[inline(always)]
pub fn to_half<S: Simd>(bits: Words<S>) -> Words<S> {
    #[cfg(any(target_arch = "x86", target_arch = "x86_64"))]
    if let Some(avx2) = bits.simd.level().as_avx2() {
        return words(bits.simd, to_half_avx2(avx2, *cut(bits)));
    }
    encode_field(LOW_HALF, Encoding::Float, cut(bits))
}

/// Rounds towards zero to the precision and range of a normal half. Infinities and NaN stay.
#[inline(always)]
fn cut<S: Simd>(bits: Words<S>) -> Words<S> {
    const LARGEST: i32 = 65504f32.to_bits() as i32;
    let magnitude = (bits & !SIGN).bitcast::<Ints<S>>();
    let cut = magnitude.min(LARGEST).bitcast::<Words<S>>() & u32::MAX << (23 - HALF_MANTISSA);
    magnitude.simd_lt(INFINITY as i32).select(cut | bits & SIGN, bits)
}

#[cfg(any(target_arch = "x86", target_arch = "x86_64"))]
fearless_simd::kernel!(
    #[inline(always)]
    fn from_half_avx2(avx2: Avx2, halves: Lanes<u32>) -> Lanes<u32> {
        let (low, high) = words(avx2, halves).split();
        *floats(avx2, x86::_mm256_cvtph_ps(x86::_mm_packus_epi32(low.into(), high.into()))).bitcast::<Words<_>>()
    }
);

#[cfg(any(target_arch = "x86", target_arch = "x86_64"))]
fearless_simd::kernel!(
    #[inline(always)]
    fn to_half_avx2(avx2: Avx2, bits: Lanes<u32>) -> Lanes<u32> {
        let values = words(avx2, bits).bitcast::<Floats<_>>().into();
        *words(avx2, x86::_mm256_cvtepu16_epi32(x86::_mm256_cvtps_ph::<{ x86::_MM_FROUND_TO_NEAREST_INT }>(values)))
    }
);

#[cfg(test)]
mod tests {
    use super::*;

    fn at_every_level(given: u32, check: impl Fn([u32; 2])) {
        for (_, level) in level::available() {
            check(dispatch!(level, simd => [from_half(words(simd, given))[0], to_half(words(simd, given))[0]]));
        }
    }

    #[test]
    fn every_half_comes_back_and_what_lies_just_beyond_it_is_cut() {
        for half in (0..0x7C00).flat_map(|magnitude| [magnitude, magnitude | 0x8000]) {
            let (exponent, mantissa) = (half >> 10 & 31, half & 1023);
            let steps = if exponent == 0 { mantissa } else { 1024 + mantissa };
            let single = (steps as f32 * 2f32.powi(exponent.max(1) as i32 - 25)).to_bits() | half >> 15 << 31;
            at_every_level(half | 0xABCD_0000, |[found, _]| assert_eq!(found, single));
            at_every_level(single | 0x1FFF, |[_, found]| assert_eq!(found, half));
        }
        for (single, half) in [(1e9, 0x7BFF), (f32::NEG_INFINITY, 0xFC00), (f32::NAN, 0x7E00), (5e-8, 1)] {
            at_every_level(single.to_bits(), |[_, found]| assert_eq!(found, half));
        }
    }
}
