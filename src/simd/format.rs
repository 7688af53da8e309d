//! `Format::decode` and `Format::encode` for eight pixels, with the same bits.
//!
//! Each holds the code of every format, so a stage should call it from one kernel.

use super::*;
use crate::image::small_float::{self, HALF_MANTISSA, INFINITY, LAST_EXPONENT, LEAST_NORMAL, REBIAS, SIGN};
use crate::image::{Encoding, Field, Format, PLANES, srgb};
use crate::state::limits::DEPTH_BITS;

/// The planes beyond the format's own may hold anything.
#[inline(always)]
pub fn decode<S: Simd>(format: &Format, planes: [Words<S>; PLANES]) -> [Words<S>; 4] {
    let mut channels = planes;
    for (place, channel) in channels.iter_mut().enumerate() {
        *channel = match format.fields[place] {
            Field { bits: 0, .. } => words(planes[0].simd, format.absent(place)),
            field => decode_field(field, format.encoding_at(place), planes[usize::from(field.plane) % PLANES]),
        };
    }
    format.spread(channels)
}

/// One channel, as the bits of its field within a word of its plane. Nothing is drawn to a shared exponent, so that
/// encoding gives zero.
#[inline(always)]
pub fn encode_field<S: Simd>(field: Field, encoding: Encoding, channel: Words<S>) -> Words<S> {
    (nearest_number(field, encoding, channel) & field.largest()) << u32::from(field.shift)
}

/// One channel, from the words of its plane. The field has bits.
#[inline(always)]
pub fn decode_field<S: Simd>(field: Field, encoding: Encoding, plane: Words<S>) -> Words<S> {
    if field.bits == 32 {
        return plane;
    }
    let (shift, bits) = (u32::from(field.shift), u32::from(field.bits));
    let number = plane >> shift & field.largest();
    let signed = (plane << (32 - shift - bits)).bitcast::<Ints<S>>() >> (32 - bits);
    match encoding {
        Encoding::Uint => number,
        Encoding::Int => signed.bitcast(),
        Encoding::Unorm => (to_floats(number) / field.largest() as f32).bitcast(),
        Encoding::Snorm => (to_floats(signed) / (field.largest() / 2) as f32).at_least(-1.0).bitcast(),
        Encoding::Srgb => floats(plane.simd, look_up(&srgb::LINEAR, number)).bitcast(),
        Encoding::SharedExponent => {
            let unit = ((plane >> small_float::SHARED_EXPONENT_SHIFT) + small_float::SHARED_REBIAS) << 23;
            (to_floats(number) * unit.bitcast::<Floats<S>>()).bitcast()
        }
        Encoding::Float => {
            // Only a half has a bit above these, its sign.
            let mantissa = field.mantissa().min(HALF_MANTISSA);
            let shifted = (number & 0x7FFF) << (23 - mantissa);
            let exponent = shifted & LAST_EXPONENT;
            let denormal = (shifted + LEAST_NORMAL).bitcast::<Floats<S>>() - f32::from_bits(LEAST_NORMAL);
            let normal = (shifted + REBIAS) | only_where(exponent.simd_eq(LAST_EXPONENT), words(plane.simd, INFINITY));
            exponent.simd_eq(0).select(denormal.bitcast(), normal) | number << 16 & SIGN
        }
    }
}

/// `decode_field` for sRGB, whose bytes are quicker to load one by one than to take out of a vector.
#[inline(always)]
pub fn decode_srgb<S: Simd>(simd: S, field: Field, plane: &Lanes<u32>) -> Floats<S> {
    let number = usize::from(field.shift / 8 % 4) ^ if cfg!(target_endian = "big") { 3 } else { 0 };
    let mut values = [0.0; LANES];
    for (value, word) in values.iter_mut().zip(plane) {
        // SAFETY: it reads one of the word's four bytes.
        *value =
            srgb::LINEAR[usize::from(unsafe { std::ptr::from_ref(word).cast::<u8>().add(number).read_volatile() })];
    }
    floats(simd, values)
}

/// The nearest number that the field holds, neither masked nor shifted.
#[inline(always)]
fn nearest_number<S: Simd>(field: Field, encoding: Encoding, channel: Words<S>) -> Words<S> {
    if field.bits == 32 {
        return channel;
    }
    let (value, largest_signed) = (channel.bitcast::<Floats<S>>(), (field.largest() / 2) as i32);
    match encoding {
        Encoding::Uint => channel.min(field.largest()),
        Encoding::Int => channel.bitcast::<Ints<S>>().max(!largest_signed).min(largest_signed).bitcast(),
        Encoding::Unorm => {
            let scaled = value.within(0.0, 1.0) * field.largest() as f32;
            (if u32::from(field.bits) == DEPTH_BITS { scaled.rounded() } else { (scaled + 0.5).truncated() }).bitcast()
        }
        Encoding::Snorm => {
            only_where(value.simd_eq(value), (value.within(-1.0, 1.0) * largest_signed as f32).rounded().bitcast())
        }
        Encoding::Srgb => {
            let bits = value.within(srgb::DARKEST, srgb::BRIGHTEST).bitcast::<Words<S>>() - srgb::DARKEST.to_bits();
            let steps = words(channel.simd, look_up(&srgb::STEPS, bits >> srgb::STEP_BITS));
            (steps + (bits & ((1 << srgb::STEP_BITS) - 1))) >> srgb::STEP_BITS
        }
        Encoding::SharedExponent => words(channel.simd, 0),
        Encoding::Float => encode_small_float(field, channel),
    }
}

#[inline(always)]
fn encode_small_float<S: Simd>(field: Field, channel: Words<S>) -> Words<S> {
    let (is_half, mantissa) = (field.bits == 16, field.mantissa().min(HALF_MANTISSA));
    let (dropped, rounder, infinity) = (23 - mantissa, small_float::denormal_rounder(mantissa), 31 << mantissa);
    let magnitude = (channel & !SIGN).bitcast::<Ints<S>>();
    let denormal = (magnitude.bitcast::<Floats<S>>() + f32::from_bits(rounder)).bitcast::<Ints<S>>() - rounder as i32;
    let normal = (magnitude - (REBIAS as i32 + 1 - (1 << (dropped - 1))) + (magnitude >> dropped & 1)) >> dropped;
    let finite = magnitude.simd_lt(LEAST_NORMAL as i32).select(denormal, normal.min(infinity - i32::from(!is_half)));
    let not_a_number = only_where(magnitude.simd_gt(INFINITY as i32), words(channel.simd, 1 << (mantissa - 1)));
    let number = magnitude.simd_lt(INFINITY as i32).select(finite.bitcast(), not_a_number | infinity as u32);
    match is_half {
        true => number | (channel & SIGN) >> 16,
        false => only_where(!channel.bitcast::<Floats<S>>().simd_lt(0.0), number),
    }
}

#[inline(always)]
fn look_up<S: Simd, T: Copy, const N: usize>(table: &[T; N], indices: Words<S>) -> Lanes<T> {
    let mut found = [table[0]; LANES];
    for (entry, &index) in found.iter_mut().zip(&*indices) {
        *entry = table[(index as usize).min(N - 1)];
    }
    found
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::image::format_tests::{channel, stored_formats};
    use proptest::array::{uniform4, uniform8};
    use proptest::test_runner::{Config, RngSeed, TestRunner};

    fn encode<S: Simd>(format: &Format, channels: [Words<S>; 4]) -> [Words<S>; PLANES] {
        let mut planes = [words(channels[0].simd, 0); PLANES];
        for (place, &field) in format.fields.iter().enumerate().filter(|(_, field)| field.bits > 0) {
            planes[usize::from(field.plane)] |= encode_field(field, format.encoding_at(place), channels[place]);
        }
        planes
    }

    #[test]
    fn eight_lanes_give_the_bits_of_single_pixels_at_every_level() {
        let config = Config { rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Default::default() };
        let (formats, levels) = (stored_formats(), level::available());
        let check = |given: [Lanes<u32>; 4]| {
            for (format, &(_, level)) in formats.iter().flat_map(|format| std::iter::repeat(format).zip(&levels)) {
                let [decoded, encoded] = dispatch!(level, simd => {
                    let given = given.map(|lanes| words(simd, lanes));
                    [decode(format, given), encode(format, given)].map(|vectors| vectors.map(|vector| *vector))
                });
                for lane in 0..LANES {
                    let pixel = |lanes: [Lanes<u32>; 4]| lanes.map(|lanes| lanes[lane]);
                    assert_eq!(pixel(decoded), format.decode(pixel(given)), "{format:?}");
                    if format.encoding != Encoding::SharedExponent {
                        assert_eq!(pixel(encoded), format.encode(pixel(given)), "{format:?}");
                    }
                }
            }
            Ok(())
        };
        TestRunner::new(config).run(&uniform4(uniform8(channel())), check).unwrap();
    }
}
