//! Floats of 16, 11 and 10 bits, and colours with a shared exponent (OpenGL 3.3 §2.1.2 to §2.1.4, §3.9.3).
//!
//! All have five bits of exponent. Each case is worked out before one is chosen, so that loops compile to vectors.

pub const HALF_MANTISSA: u32 = 10;
pub const SIGN: u32 = 1 << 31;
pub const INFINITY: u32 = f32::INFINITY.to_bits();
/// What turns a five-bit exponent into that of an `f32`, in the bits of one.
pub const REBIAS: u32 = (127 - 15) << 23;
/// The least normal small float, 2⁻¹⁴, in the bits of an `f32`.
pub const LEAST_NORMAL: u32 = REBIAS + (1 << 23);
/// The exponent of infinities and NaN, where an `f32` has its own.
pub const LAST_EXPONENT: u32 = 31 << 23;

const SHARED_MANTISSA: u32 = 9;

/// A float without a sign, whose mantissa has this many bits.
#[inline(always)]
pub fn decode_unsigned(bits: u32, mantissa: u32) -> f32 {
    let shifted = bits << (23 - mantissa);
    let denormal = f32::from_bits(shifted + LEAST_NORMAL) - f32::from_bits(LEAST_NORMAL);
    let normal = f32::from_bits((shifted + REBIAS) | if shifted as i32 >= LAST_EXPONENT as i32 { INFINITY } else { 0 });
    if (shifted as i32) < 1 << 23 { denormal } else { normal }
}

/// The float whose last place is worth as much as that of a denormal small float. Adding it rounds to one.
#[inline(always)]
pub fn denormal_rounder(mantissa: u32) -> u32 {
    LEAST_NORMAL + ((23 - mantissa) << 23)
}

/// Rounds the bits of a positive `f32` to the nearest, ties to even. A finite value gives at most `largest`.
#[inline(always)]
fn encode_magnitude(magnitude: u32, mantissa: u32, largest: u32) -> u32 {
    let (dropped, rounder) = (23 - mantissa, denormal_rounder(mantissa));
    let not_finite = 31 << mantissa | u32::from(magnitude as i32 > INFINITY as i32) << (mantissa - 1);
    let denormal = (f32::from_bits(magnitude) + f32::from_bits(rounder)).to_bits().wrapping_sub(rounder);
    let normal = magnitude.wrapping_sub(REBIAS + 1 - (1 << (dropped - 1)) - (magnitude >> dropped & 1)) >> dropped;
    let finite =
        if (magnitude as i32) < LEAST_NORMAL as i32 { denormal } else { (normal as i32).min(largest as i32) as u32 };
    if (magnitude as i32) < INFINITY as i32 { finite } else { not_finite }
}

/// A negative value becomes 0, and one that is too large the largest finite one.
#[inline(always)]
pub fn encode_unsigned(value: f32, mantissa: u32) -> u32 {
    if value < 0.0 { 0 } else { encode_magnitude(value.to_bits() & !SIGN, mantissa, (31 << mantissa) - 1) }
}

#[inline(always)]
pub fn decode_half(bits: u16) -> f32 {
    let bits = u32::from(bits);
    f32::from_bits(decode_unsigned(bits & 0x7FFF, HALF_MANTISSA).to_bits() | bits << 16 & SIGN)
}

/// A value that is too large becomes infinite.
#[inline(always)]
pub fn encode_half(value: f32) -> u16 {
    let bits = value.to_bits();
    (encode_magnitude(bits & !SIGN, HALF_MANTISSA, 31 << HALF_MANTISSA) | (bits & SIGN) >> 16) as u16
}

/// Where the exponent lies in a word of `GL_RGB9_E5`.
pub const SHARED_EXPONENT_SHIFT: u32 = 3 * SHARED_MANTISSA;
/// What turns that exponent into the `f32` exponent of a mantissa's last place.
pub const SHARED_REBIAS: u32 = 127 - 15 - SHARED_MANTISSA;

/// What the last place of each mantissa in a word of `GL_RGB9_E5` is worth.
#[inline(always)]
pub fn shared_unit(word: u32) -> f32 {
    f32::from_bits(((word >> SHARED_EXPONENT_SHIFT) + SHARED_REBIAS) << 23)
}

pub fn encode_shared_exponent(color: [f32; 3]) -> u32 {
    const LARGEST: f32 = 65408.0;
    let color = color.map(|value| if value > 0.0 { value.min(LARGEST) } else { 0.0 });
    let highest = color[0].max(color[1]).max(color[2]);
    let mantissa =
        |value: f32, exponent: u32| (f64::from(value / shared_unit(exponent << SHARED_EXPONENT_SHIFT)) + 0.5) as u32;
    let guess = (highest.to_bits() >> 23).saturating_sub(127 - 16);
    let exponent = guess + (mantissa(highest, guess) >> SHARED_MANTISSA);
    color.iter().rfold(exponent, |word, &value| word << SHARED_MANTISSA | mantissa(value, exponent))
}
