//! Vectors of eight lanes.
//!
//! Every level has the same eight lanes and uses only operations that IEEE 754 defines exactly, so all give the same
//! bytes. A kernel is entered through `dispatch!`, and all that it calls is `#[inline(always)]`, closures included:
//! a function left out of line is compiled for the baseline and runs many times slower.

mod cache;
pub mod color;
pub mod format;
pub mod gather;
pub mod halves;
pub mod level;
pub mod math;
pub mod permute;

pub use crate::dispatch;
pub use cache::*;
pub use fearless_simd::prelude::*;
pub use fearless_simd::{f32x8 as Floats, i32x8 as Ints, mask32x8 as Mask, u32x8 as Words};
pub use level::Level;

use fearless_simd::f32x4;
#[cfg(target_arch = "x86")]
use std::arch::x86;
#[cfg(target_arch = "x86_64")]
use std::arch::x86_64 as x86;

pub const LANES: usize = 8;

/// A vector at rest.
pub type Lanes<T> = [T; LANES];

#[inline(always)]
pub fn floats<S: Simd>(simd: S, value: impl SimdInto<Floats<S>, S>) -> Floats<S> {
    value.simd_into(simd)
}

#[inline(always)]
pub fn ints<S: Simd>(simd: S, value: impl SimdInto<Ints<S>, S>) -> Ints<S> {
    value.simd_into(simd)
}

#[inline(always)]
pub fn words<S: Simd>(simd: S, value: impl SimdInto<Words<S>, S>) -> Words<S> {
    value.simd_into(simd)
}

/// Four vectors, from four values or four sets of lanes.
#[inline(always)]
pub fn floats4<S: Simd, T: SimdInto<Floats<S>, S> + Copy>(simd: S, values: &[T; 4]) -> [Floats<S>; 4] {
    [floats(simd, values[0]), floats(simd, values[1]), floats(simd, values[2]), floats(simd, values[3])]
}

#[inline(always)]
pub fn to_lanes4<S: Simd>(values: [Floats<S>; 4]) -> [Lanes<f32>; 4] {
    [*values[0], *values[1], *values[2], *values[3]]
}

#[inline(always)]
pub fn as_bits(groups: &[Lanes<f32>]) -> &[Lanes<u32>] {
    // SAFETY: the two have one layout, and any bits are a word.
    unsafe { std::slice::from_raw_parts(groups.as_ptr().cast(), groups.len()) }
}

/// The mask of the low eight bits.
#[inline(always)]
pub fn mask_of<S: Simd>(simd: S, bits: u32) -> Mask<S> {
    Mask::from_bitmask(simd, bits.into())
}

#[inline(always)]
pub fn bits_of<S: Simd>(mask: Mask<S>) -> u32 {
    mask.to_bitmask() as u32
}

/// `words` in the mask's lanes, and zero in the others.
#[inline(always)]
pub fn only_where<S: Simd>(mask: Mask<S>, words: Words<S>) -> Words<S> {
    mask.to_vector().bitcast::<Words<S>>() & words
}

/// `new` in the given bits, and `old` in the others.
#[inline(always)]
pub fn replace_bits<S: Simd>(old: Words<S>, new: Words<S>, bits: Words<S>) -> Words<S> {
    old ^ ((old ^ new) & bits)
}

/// Of the values in these lanes, none of which is negative.
#[inline(always)]
pub fn sum_of<S: Simd>(values: Ints<S>, lanes: u32) -> usize {
    (values & mask_of(values.simd, lanes).to_vector()).reduce_sum() as u32 as usize
}

/// The bits, with every NaN made the same one. Processors differ in those of the NaN that they make.
#[inline(always)]
pub fn settled_bits<S: Simd>(values: Floats<S>) -> Words<S> {
    values.simd_eq(values).select(values, floats(values.simd, f32::NAN)).bitcast()
}

/// The indices of the set bits, lowest first.
#[inline(always)]
pub fn set_lanes(mut bits: u32) -> impl Iterator<Item = usize> {
    std::iter::from_fn(move || {
        let lane = (bits != 0).then_some(bits.trailing_zeros() as usize % LANES);
        bits &= bits.wrapping_sub(1);
        lane
    })
}

/// The first eight of some items, and the lanes that have one. Spare lanes repeat the first, in `padded`.
#[inline(always)]
pub fn first_group<'a, T: Copy>(items: &'a [T], padded: &'a mut Option<Lanes<T>>) -> (&'a Lanes<T>, u32) {
    if let Some(whole) = items.first_chunk() {
        return (whole, 0xFF);
    }
    let group = padded.insert([items[0]; LANES]);
    group.iter_mut().enumerate().for_each(|(lane, member)| *member = items[if lane < items.len() { lane } else { 0 }]);
    (group, (1 << items.len()) - 1)
}

/// Limits that turn NaN into the limit on every processor. The limit itself must be a number.
pub trait FloatLimits<S: Simd>: Sized {
    fn at_least(self, low: impl SimdInto<Floats<S>, S>) -> Self;
    fn at_most(self, high: impl SimdInto<Floats<S>, S>) -> Self;

    /// Rounds towards zero. Processors differ on values out of range, so limit them first.
    fn truncated(self) -> Ints<S>;

    /// Rounds to the nearest, ties to even. The same holds for the range.
    fn rounded(self) -> Ints<S>;

    #[inline(always)]
    fn within(self, low: impl SimdInto<Floats<S>, S>, high: impl SimdInto<Floats<S>, S>) -> Self {
        self.at_least(low).at_most(high)
    }
}

impl<S: Simd> FloatLimits<S> for Floats<S> {
    #[inline(always)]
    fn at_least(self, low: impl SimdInto<Floats<S>, S>) -> Self {
        if cfg!(any(target_arch = "x86", target_arch = "x86_64")) { self.max(low) } else { self.max_precise(low) }
    }

    #[inline(always)]
    fn at_most(self, high: impl SimdInto<Floats<S>, S>) -> Self {
        if cfg!(any(target_arch = "x86", target_arch = "x86_64")) { self.min(high) } else { self.min_precise(high) }
    }

    #[inline(always)]
    fn truncated(self) -> Ints<S> {
        self.to_int()
    }

    #[inline(always)]
    fn rounded(self) -> Ints<S> {
        #[cfg(any(target_arch = "x86", target_arch = "x86_64"))]
        if let Some(avx2) = self.simd.level().as_avx2() {
            return ints(self.simd, round_avx2(avx2, *self));
        }
        self.round_ties_even().to_int()
    }
}

#[inline(always)]
pub fn to_floats<S: Simd>(ints: impl Bytes<Bytes = <Ints<S> as Bytes>::Bytes>) -> Floats<S> {
    ints.bitcast::<Ints<S>>().to_float()
}

/// Eight vectors of four components, as four sets of lanes.
#[inline(always)]
pub fn transpose<S: Simd>(simd: S, vectors: &Lanes<[f32; 4]>) -> [Floats<S>; 4] {
    let pair = {
        #[inline(always)]
        |index: usize| f32x4::simd_from(simd, vectors[index]).combine(f32x4::simd_from(simd, vectors[index + 4]))
    };
    transpose_halves([pair(0), pair(1), pair(2), pair(3)])
}

/// The inverse of `transpose`.
#[inline(always)]
pub fn untranspose<S: Simd>(components: [Floats<S>; 4]) -> Lanes<[f32; 4]> {
    let mut vectors = [[0.0; 4]; LANES];
    for (index, pair) in transpose_halves(components).iter().enumerate() {
        let (low, high) = pair.split();
        (vectors[index], vectors[index + 4]) = (*low, *high);
    }
    vectors
}

/// Transposes the low halves as one 4 x 4 matrix, and the high halves as another.
#[inline(always)]
fn transpose_halves<S: Simd>([a, b, c, d]: [Floats<S>; 4]) -> [Floats<S>; 4] {
    #[cfg(any(target_arch = "x86", target_arch = "x86_64"))]
    if let Some(avx2) = a.simd.level().as_avx2() {
        return floats4(a.simd, &transpose_avx2(avx2, [*a, *b, *c, *d]));
    }
    // Written by lanes, which the compiler turns into the processor's own shuffles.
    macro_rules! pick {
        ($first:ident $second:ident $lane:literal) => {
            floats(
                a.simd,
                [
                    $first[$lane],
                    $second[$lane],
                    $first[$lane + 1],
                    $second[$lane + 1],
                    $first[$lane + 4],
                    $second[$lane + 4],
                    $first[$lane + 5],
                    $second[$lane + 5],
                ],
            )
        };
    }
    let (even_low, odd_low, even_high, odd_high) = (pick!(a c 0), pick!(b d 0), pick!(a c 2), pick!(b d 2));
    [pick!(even_low odd_low 0), pick!(even_low odd_low 2), pick!(even_high odd_high 0), pick!(even_high odd_high 2)]
}

#[cfg(any(target_arch = "x86", target_arch = "x86_64"))]
fearless_simd::kernel!(
    #[inline(always)]
    fn round_avx2(avx2: Avx2, values: Lanes<f32>) -> Lanes<i32> {
        *ints(avx2, x86::_mm256_cvtps_epi32(floats(avx2, values).into()))
    }
);

#[cfg(any(target_arch = "x86", target_arch = "x86_64"))]
fearless_simd::kernel!(
    /// Where only some results are used, the compiler would take the portable form apart into single lanes.
    #[inline(always)]
    fn transpose_avx2(avx2: Avx2, rows: [Lanes<f32>; 4]) -> [Lanes<f32>; 4] {
        use x86::{_mm256_shuffle_ps as shuffle, _mm256_unpackhi_ps as high, _mm256_unpacklo_ps as low};
        let [a, b, c, d] = floats4(avx2, &rows);
        let [a, b, c, d] = [a.into(), b.into(), c.into(), d.into()];
        let [first, second, third, fourth] = [low(a, b), low(c, d), high(a, b), high(c, d)];
        let columns = [
            shuffle::<0x44>(first, second),
            shuffle::<0xEE>(first, second),
            shuffle::<0x44>(third, fourth),
            shuffle::<0xEE>(third, fourth),
        ];
        to_lanes4(floats4(avx2, &columns))
    }
);
