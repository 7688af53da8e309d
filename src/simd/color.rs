//! Arithmetic on eight RGBA words at once, in 16-bit lanes.

use super::*;
use crate::state::number::clamp_unit;
use fearless_simd::u16x16;

pub type Halves<S> = u16x16<S>;

/// Each pixel's channels, with room for a product of two bytes.
#[derive(Clone, Copy)]
pub struct Channels<S: Simd> {
    pub red_blue: Halves<S>,
    pub green_alpha: Halves<S>,
}

/// Applies an expression to both halves of each named `Channels`.
#[macro_export]
macro_rules! each_channel {
    ($($name:ident),+ => $expression:expr) => {
        $crate::simd::color::Channels {
            red_blue: { $(let $name = $name.red_blue;)+ $expression },
            green_alpha: { $(let $name = $name.green_alpha;)+ $expression },
        }
    };
}

impl<S: Simd> Channels<S> {
    #[inline(always)]
    pub fn of(colors: Words<S>) -> Self {
        let halves = colors.bitcast::<Halves<S>>();
        Self { red_blue: halves & 0xFF, green_alpha: halves >> 8 }
    }

    /// Each pixel's one value, in all four channels.
    #[inline(always)]
    pub fn grey(values: Words<S>) -> Self {
        Self::alike(values | values << 16)
    }

    /// `grey` for values that lie in both halves of their words.
    #[inline(always)]
    pub fn alike(both: Words<S>) -> Self {
        Self { red_blue: both.bitcast(), green_alpha: both.bitcast() }
    }

    /// `grey` for one byte of each word.
    #[inline(always)]
    pub fn of_byte<const BYTE: u32>(values: Words<S>) -> Self {
        #[cfg(any(target_arch = "x86", target_arch = "x86_64"))]
        if let Some(avx2) = values.simd.level().as_avx2() {
            let order = *(((words(values.simd, [0, 4, 8, 12, 0, 4, 8, 12]) + BYTE) * 0x0001_0001) | 0x8000_8000);
            return Self::alike(words(values.simd, avx2::shuffle_bytes(avx2, *values, order)));
        }
        Self::grey(values >> (8 * BYTE) & 0xFF)
    }

    /// Every channel must be a byte.
    #[inline(always)]
    pub fn packed(self) -> Words<S> {
        (self.red_blue | self.green_alpha << 8).bitcast()
    }
}

/// Divides by 255 and rounds to the nearest, exactly, up to 255².
#[inline(always)]
pub fn divide_by_255<S: Simd>(product: Halves<S>) -> Halves<S> {
    let biased = product + 128;
    #[cfg(any(target_arch = "x86", target_arch = "x86_64"))]
    if let Some(avx2) = product.simd.level().as_avx2() {
        return avx2::multiply_high(avx2, *biased, [257; 16]).simd_into(product.simd);
    }
    (biased + (biased >> 8)) >> 8
}

/// `value * fraction / 32768`, rounded, with both taken as signed.
#[inline(always)]
pub fn multiply_fraction<S: Simd>(value: Halves<S>, fraction: Halves<S>) -> Halves<S> {
    #[cfg(any(target_arch = "x86", target_arch = "x86_64"))]
    if let Some(avx2) = value.simd.level().as_avx2() {
        return avx2::multiply_rounded(avx2, *value, *fraction).simd_into(value.simd);
    }
    let (value, fraction) =
        (value.bitcast::<fearless_simd::i16x16<S>>(), fraction.bitcast::<fearless_simd::i16x16<S>>());
    let (low, high) = value.widening_mul(fraction);
    ((low + 0x4000) >> 15).saturating_narrow((high + 0x4000) >> 15).bitcast()
}

/// `from + (to - from) * weight / 256`, rounded. Weights run up to 255.
#[inline(always)]
pub fn lerp<S: Simd>(from: Channels<S>, to: Channels<S>, weight: Channels<S>) -> Channels<S> {
    #[cfg(any(target_arch = "x86", target_arch = "x86_64"))]
    if from.red_blue.simd.level().as_avx2().is_some() {
        return each_channel!(from, to, weight => from + multiply_fraction(to - from, weight << 7));
    }
    each_channel!(from, to, weight => ((from << 8) + (to - from) * weight + 128) >> 8)
}

/// Adds so many 256ths of each colour to the bits of its two sums. A lane's weights add up to 256, so a sum fits 16 bits.
#[inline(always)]
pub fn add_weighted<S: Simd>(colors: Channels<S>, weights: Ints<S>, sums: [&mut Lanes<u32>; 2]) {
    let (simd, weights, [red_blue, green_alpha]) = (weights.simd, Channels::grey(weights.bitcast()), sums);
    let terms = each_channel!(colors, weights => colors * weights);
    *red_blue = *(words(simd, *red_blue).bitcast::<Halves<S>>() + terms.red_blue).bitcast::<Words<S>>();
    *green_alpha = *(words(simd, *green_alpha).bitcast::<Halves<S>>() + terms.green_alpha).bitcast::<Words<S>>();
}

/// A colour in fixed point has this many bits below each channel's byte.
pub const FIXED_BITS: u32 = 7;

/// The half that rounds is already in, so that dropping the low bits gives the bytes of `pack`.
#[inline(always)]
pub fn to_fixed<S: Simd>([red, green, blue, alpha]: [Floats<S>; 4]) -> [Lanes<f32>; 2] {
    let fixed = {
        #[inline(always)]
        |channel: Floats<S>| ((channel * 255.0 + 0.5) * (1 << FIXED_BITS) as f32).truncated()
    };
    [
        *(fixed(red) | fixed(blue) << 16).bitcast::<Floats<S>>(),
        *(fixed(green) | fixed(alpha) << 16).bitcast::<Floats<S>>(),
    ]
}

/// `to_fixed` for one colour, which need not be clamped.
pub fn to_fixed_one(color: [f32; 4]) -> [f32; 2] {
    let [red, green, blue, alpha] =
        color.map(|channel| ((clamp_unit(channel) * 255.0 + 0.5) * (1 << FIXED_BITS) as f32) as u32);
    [red | blue << 16, green | alpha << 16].map(f32::from_bits)
}

/// `from + (to - from) * weight / 255`, rounded.
#[inline(always)]
pub fn mix<S: Simd>(from: Words<S>, to: Words<S>, weight: Channels<S>) -> Words<S> {
    let (from, to) = (Channels::of(from), Channels::of(to));
    each_channel!(from, to, weight => divide_by_255(to * weight + from * (weight ^ 0xFF))).packed()
}

/// `mix`, weighted by the top byte of each of `alphas`.
#[inline(always)]
pub fn mix_by_alpha<S: Simd>(from: Words<S>, to: Words<S>, alphas: Words<S>) -> Words<S> {
    #[cfg(any(target_arch = "x86", target_arch = "x86_64"))]
    if let Some(avx2) = from.simd.level().as_avx2() {
        return words(from.simd, avx2::mix_by_alpha(avx2, *from, *to, *alphas));
    }
    mix(from, to, Channels::of_byte::<3>(alphas))
}

#[inline(always)]
pub fn multiply<S: Simd>(a: Channels<S>, b: Channels<S>) -> Words<S> {
    each_channel!(a, b => divide_by_255(a * b)).packed()
}

#[inline(always)]
pub fn saturating_add<S: Simd>(a: Words<S>, b: Words<S>) -> Words<S> {
    a.to_bytes().saturating_add(b.to_bytes()).bitcast()
}

/// The low byte, in all four.
#[inline(always)]
pub fn repeat_byte<S: Simd>(bytes: Words<S>) -> Words<S> {
    Channels::grey(bytes).packed()
}

/// The byte with this number of each word, over 255. For three times a byte, a product gives just that quotient.
#[inline(always)]
pub fn to_fractions<S: Simd>(colors: Words<S>, byte: u32) -> Floats<S> {
    const SCALE: f32 = 1.0 / (3.0 * 255.0);
    #[cfg(any(target_arch = "x86", target_arch = "x86_64"))]
    if let Some(avx2) = colors.simd.level().as_avx2() {
        // The upper two bytes come out in the upper half.
        let tripled = words(colors.simd, avx2::multiply_bytes(avx2, *colors, 3 << (8 * byte)));
        return to_floats(tripled) * if byte < 2 { SCALE } else { SCALE / 65536.0 };
    }
    to_floats(colors >> (8 * byte) & 0xFF) * 3.0 * SCALE
}

#[inline(always)]
pub fn to_bytes<S: Simd>(fractions: Floats<S>) -> Words<S> {
    (fractions.within(0.0, 1.0) * 255.0 + 0.5).truncated().bitcast()
}

#[inline(always)]
pub fn pack<S: Simd, const N: usize>(channels: [Floats<S>; N]) -> Words<S> {
    let mut packed = to_bytes(channels[0]);
    for (index, &channel) in channels.iter().enumerate().skip(1) {
        packed |= to_bytes(channel) << (8 * index as u32);
    }
    packed
}

/// `pack` in fewer instructions, where no channel is a constant.
#[inline(always)]
pub fn pack_four<S: Simd>(channels: [Floats<S>; 4]) -> Words<S> {
    #[cfg(any(target_arch = "x86", target_arch = "x86_64"))]
    if let Some(avx2) = channels[0].simd.level().as_avx2() {
        return words(channels[0].simd, avx2::pack(avx2, to_lanes4(channels)));
    }
    pack(channels)
}

/// Gives each group its RGBA words, from the bits of its channels.
pub fn pack_groups(level: Level, channels: [&[Lanes<u32>]; 4], packed: &mut [Lanes<u32>]) {
    dispatch!(level, simd => {
        let (packed, [red, green, blue, alpha]) = (packed, channels);
        for ((((packed, red), green), blue), alpha) in packed.iter_mut().zip(red).zip(green).zip(blue).zip(alpha) {
            let channel = { #[inline(always)] |bits: &Lanes<u32>| words(simd, *bits).bitcast::<Floats<_>>() };
            *packed = *pack_four([channel(red), channel(green), channel(blue), channel(alpha)]);
        }
    });
}

#[inline(always)]
pub fn swap_red_and_blue<S: Simd>(colors: Words<S>) -> Words<S> {
    #[cfg(any(target_arch = "x86", target_arch = "x86_64"))]
    if colors.simd.level().as_avx2().is_some() {
        let order = words(colors.simd, 0x0300_0102) + words(colors.simd, [0, 1, 2, 3, 0, 1, 2, 3]) * 0x0404_0404;
        return colors.swizzle_dyn_within_blocks(order.to_bytes());
    }
    colors & 0xFF00_FF00 | (colors >> 16 | colors << 16) & 0x00FF_00FF
}

#[cfg(any(target_arch = "x86", target_arch = "x86_64"))]
mod avx2 {
    use super::*;
    use x86::*;

    fearless_simd::kernel!(
        /// An index with its top bit set gives zero.
        #[inline(always)]
        pub fn shuffle_bytes(avx2: Avx2, bytes: Lanes<u32>, order: Lanes<u32>) -> Lanes<u32> {
            *words(avx2, _mm256_shuffle_epi8(words(avx2, bytes).into(), words(avx2, order).into()))
        }
    );

    fearless_simd::kernel!(
        /// Each half of a word gets the sum of its bytes' products with those of `factors`.
        #[inline(always)]
        pub fn multiply_bytes(avx2: Avx2, bytes: Lanes<u32>, factors: u32) -> Lanes<u32> {
            *words(avx2, _mm256_maddubs_epi16(words(avx2, bytes).into(), words(avx2, factors).into()))
        }
    );

    fearless_simd::kernel!(
        /// Narrowing saturates, which serves as the lower limit. NaN passes the upper one, and becomes the least integer.
        #[inline(always)]
        pub fn pack(avx2: Avx2, channels: [Lanes<f32>; 4]) -> Lanes<u32> {
            let mut numbers = [_mm256_setzero_si256(); 4];
            for (number, channel) in numbers.iter_mut().zip(&channels) {
                let limited = _mm256_min_ps(_mm256_set1_ps(1.0), floats(avx2, *channel).into());
                *number = _mm256_cvttps_epi32((floats(avx2, limited) * 255.0 + 0.5).into());
            }
            let [red, green, blue, alpha] = numbers;
            let bytes = _mm256_packus_epi16(_mm256_packs_epi32(red, green), _mm256_packs_epi32(blue, alpha));
            let order = words(avx2, [0, 1, 2, 3, 0, 1, 2, 3]) * 0x0101_0101 + 0x0C08_0400;
            *words(avx2, _mm256_shuffle_epi8(bytes, order.into()))
        }
    );

    fearless_simd::kernel!(
        /// One instruction takes both products and their sum, once the colours are signed bytes.
        #[inline(always)]
        pub fn mix_by_alpha(avx2: Avx2, from: Lanes<u32>, to: Lanes<u32>, alphas: Lanes<u32>) -> Lanes<u32> {
            let (from, to) = ((words(avx2, from) ^ 0x8080_8080).into(), (words(avx2, to) ^ 0x8080_8080).into());
            let pairs = [_mm256_unpacklo_epi8(from, to), _mm256_unpackhi_epi8(from, to)];
            let mut halves = pairs;
            for (half, first) in [3, 11].into_iter().enumerate() {
                let order = (words(avx2, [0, 0, 4, 4, 0, 0, 4, 4]) + first) * 0x0101_0101;
                let weights = words(avx2, _mm256_shuffle_epi8(words(avx2, alphas).into(), order.into())) ^ 0x00FF_00FF;
                // Flipping the top bit gives back the 128 * 255 that the signs took, and adds the half that rounds.
                let biased = words(avx2, _mm256_maddubs_epi16(weights.into(), pairs[half])) ^ 0x8000_8000;
                halves[half] = _mm256_mulhi_epu16(biased.into(), _mm256_set1_epi16(257));
            }
            *words(avx2, _mm256_packus_epi16(halves[0], halves[1]))
        }
    );

    fearless_simd::kernel!(
        #[inline(always)]
        pub fn multiply_high(avx2: Avx2, a: [u16; 16], b: [u16; 16]) -> [u16; 16] {
            let (a, b) = (Halves::simd_from(avx2, a), Halves::simd_from(avx2, b));
            *Halves::simd_from(avx2, _mm256_mulhi_epu16(a.into(), b.into()))
        }
    );

    fearless_simd::kernel!(
        #[inline(always)]
        pub fn multiply_rounded(avx2: Avx2, a: [u16; 16], b: [u16; 16]) -> [u16; 16] {
            let (a, b) = (Halves::simd_from(avx2, a), Halves::simd_from(avx2, b));
            *Halves::simd_from(avx2, _mm256_mulhrs_epi16(a.into(), b.into()))
        }
    );
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn mixing_by_alpha_rounds_to_the_nearest_at_every_level() {
        for (_, level) in level::available() {
            for (from, first) in (0..256u32).flat_map(|from| (0..32u32).map(move |first| (from, 8 * first))) {
                let (to, alphas): (_, Lanes<u32>) =
                    ([0, 1, from ^ 0x5A, 255], std::array::from_fn(|lane| first + lane as u32));
                let mixed = dispatch!(level, simd => {
                    let to = words(simd, u32::from_le_bytes(to.map(|byte| byte as u8)));
                    *mix_by_alpha(words(simd, from * 0x0101_0101), to, words(simd, alphas) << 24)
                });
                for (mixed, alpha) in mixed.into_iter().zip(alphas) {
                    let exact = to.map(|to| (f64::from(to * alpha + from * (255 - alpha)) / 255.0).round() as u8);
                    assert_eq!(mixed.to_le_bytes(), exact);
                }
            }
        }
    }

    #[test]
    fn any_four_floats_are_packed_alike_at_every_level() {
        let odd = [f32::NAN, -f32::NAN, f32::INFINITY, f32::NEG_INFINITY, -0.0, 3e9, -3e9, -0.001, 1.001, 300.0];
        let values: Vec<f32> = odd.into_iter().chain((0..=1021).map(|step| step as f32 / 1021.0)).collect();
        for (&(_, level), run) in
            level::available().iter().flat_map(|level| values.windows(11).map(move |run| (level, run)))
        {
            let channels: [Lanes<f32>; 4] =
                std::array::from_fn(|channel| std::array::from_fn(|lane| run[channel + lane]));
            let packed = dispatch!(level, simd => *pack_four(floats4(simd, &channels)));
            for (lane, word) in packed.into_iter().enumerate() {
                assert_eq!(word.to_le_bytes(), channels.map(|lanes| (lanes[lane] * 255.0 + 0.5) as u8));
            }
        }
    }

    #[test]
    fn fractions_are_the_quotients_at_every_level() {
        for (_, level) in level::available() {
            for (value, byte) in (0..256u32).flat_map(|value| (0..4).map(move |byte| (value, byte))) {
                let word = !((value ^ 0xFF) << (8 * byte));
                assert_eq!(dispatch!(level, simd => to_fractions(words(simd, word), byte)[0]), value as f32 / 255.0);
            }
        }
    }

    #[test]
    fn products_round_to_the_nearest_at_every_level() {
        for (_, level) in level::available() {
            for (a, b) in (0..256u32).flat_map(|a| (0..256u32).map(move |b| (a, b))) {
                let [product, between] = dispatch!(level, simd => {
                    let (a, b) = (Channels::grey(words(simd, a)), Channels::grey(words(simd, b)));
                    [multiply(a, b)[0], lerp(Channels::grey(words(simd, 100)), a, b).packed()[0]]
                });
                assert_eq!(product.to_le_bytes(), [(f64::from(a * b) / 255.0).round() as u8; 4]);
                let exact = 100.0 + (f64::from(a) - 100.0) * f64::from(b) / 256.0;
                assert_eq!(between.to_le_bytes(), [exact.round() as u8; 4]);
            }
        }
    }
}
