//! Holds the table of formats against plain arithmetic, and its three decoders and encoders against one another.

use super::channel_block::BLOCK;
use super::small_float::*;
use super::*;
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

/// Each way of storing pixels, once.
pub fn stored_formats() -> Vec<Format> {
    let mut formats = Vec::new();
    for format in (0..=u16::MAX.into()).filter_map(InternalFormat::new) {
        if !formats.contains(&format.stored) {
            formats.push(format.stored);
        }
    }
    formats
}

/// Any bits, and often those of a float that some format has room for.
pub fn channel() -> impl Strategy<Value = u32> {
    let special = prop_oneof![Just(f32::NAN), Just(f32::INFINITY), Just(f32::NEG_INFINITY), Just(-0.0), Just(0.5)];
    prop_oneof![
        any::<u32>(),
        (-1.5f32..1.5).prop_map(f32::to_bits),
        (-27f32..18.0).prop_map(|power| power.exp2().to_bits()),
        special.prop_map(f32::to_bits),
    ]
}

fn value_of(bits: u32, mantissa: u32) -> f64 {
    let (exponent, fraction) = (bits >> mantissa, f64::from(bits % (1 << mantissa)) / f64::from(1 << mantissa));
    if exponent == 0 { fraction / 16384.0 } else { (1.0 + fraction) * 2f64.powi(exponent as i32 - 15) }
}

#[test]
fn small_floats_have_their_values_and_round_to_the_nearest_even() {
    for mantissa in [5, 6, HALF_MANTISSA] {
        let (infinity, encode) = (31 << mantissa, |value| encode_unsigned(value, mantissa));
        for bits in 0..infinity {
            let value = decode_unsigned(bits, mantissa);
            assert_eq!((f64::from(value), encode(value)), (value_of(bits, mantissa), bits));
            let midway = ((f64::from(value) + value_of(bits + 1, mantissa)) / 2.0) as f32;
            let expected = [bits, bits + bits % 2, bits + 1].map(|bits| bits.min(infinity - 1));
            assert_eq!([midway.next_down(), midway, midway.next_up()].map(encode), expected);
        }
        assert_eq!([f32::INFINITY, f32::NEG_INFINITY, -1.0].map(encode), [infinity, 0, 0]);
        assert!(decode_unsigned(encode(f32::NAN), mantissa).is_nan());
    }
    assert_eq!([-2.0, 65519.0, 65520.0, -0.0].map(encode_half), [0xC000, 0x7BFF, 0x7C00, 0x8000]);
    assert_eq!([0xC000, 0xFC00].map(decode_half), [-2.0, f32::NEG_INFINITY]);
}

#[test]
fn srgb_bytes_change_exactly_where_the_curve_says() {
    let linear = |level: f64| match level / 255.0 {
        encoded @ ..=0.04045 => encoded / 12.92,
        encoded => ((encoded + 0.055) / 1.055).powf(2.4),
    };
    for byte in 0..255 {
        assert_eq!(srgb::LINEAR[byte as usize], linear(byte.into()) as f32);
        let edge = linear(f64::from(byte) + 0.5) as f32;
        assert_eq!(
            [srgb::LINEAR[byte as usize], edge.next_down(), edge.next_up()].map(srgb::encode),
            [byte, byte, byte + 1]
        );
    }
    assert_eq!([-1.0, f32::NAN, 1.0, 9.0].map(srgb::encode), [0, 0, 255, 255]);
}

#[test]
fn no_field_overlaps_another_or_the_stencil() {
    for format in stored_formats() {
        let stored = format.written_bits([true; 4]);
        let bits: u32 = format.fields.iter().map(|field| u32::from(field.bits)).sum();
        assert_eq!(stored.iter().map(|word| word.count_ones()).sum::<u32>(), bits, "{format:?}");
        assert!(stored[format.planes()..].iter().all(|&word| word == 0), "{format:?}");
        assert!(!format.base.has_stencil() || stored[format.planes() - 1] >> word::STENCIL_SHIFT == 0, "{format:?}");
    }
}

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Default::default() })]

    #[test]
    fn a_shared_exponent_errs_by_half_a_place_of_the_largest_channel(
        color in proptest::array::uniform3((-20f32..15.9).prop_map(f32::exp2)),
    ) {
        let format = InternalFormat::new(crate::registry::GL_RGB9_E5).unwrap().stored;
        let back = format.decode(format.encode([color[0], color[1], color[2], 0.0].map(f32::to_bits)));
        let allowed = (color.into_iter().fold(0.0, f32::max) / 511.0).max(2f32.powi(-25));
        prop_assert!(color.iter().zip(back).all(|(given, back)| (given - f32::from_bits(back)).abs() <= allowed));
    }

    #[test]
    fn blocks_convert_as_single_pixels_do(channels in proptest::array::uniform4(channel())) {
        static FORMATS: std::sync::LazyLock<Vec<Format>> = std::sync::LazyLock::new(stored_formats);
        for format in FORMATS.iter().filter(|format| format.base.is_color()) {
            let numbers = format.encoding.numbers();
            let mut block = ChannelBlock { channels: channels.map(|channel| [channel; BLOCK]), numbers };
            let words = format.encode(channels);
            let mut written = [0; PLANES];
            block.encode(format, |plane, column| written[plane] = column[7]);
            prop_assert_eq!(written, words, "{:?}", format);
            let back = ChannelBlock::decode(format, |plane, column| column.fill(words[plane]));
            prop_assert_eq!(format.spread(back.channels.map(|column| column[7])), format.decode(words), "{:?}", format);
            if format.encoding != Encoding::SharedExponent {
                prop_assert_eq!(format.encode(format.decode(words)), words, "{:?}", format);
            }
        }
    }
}
