//! Moves lanes about within a vector.

use super::*;

/// Each lane takes the one with its number, of which only the low three bits count.
#[inline(always)]
pub fn permute<S: Simd>(values: Words<S>, numbers: Words<S>) -> Words<S> {
    #[cfg(any(target_arch = "x86", target_arch = "x86_64"))]
    if let Some(avx2) = values.simd.level().as_avx2() {
        return words(values.simd, permute_avx2(avx2, *values, *numbers));
    }
    let mut lanes = [0; LANES];
    for (lane, &number) in lanes.iter_mut().zip(&*numbers) {
        *lane = values[number as usize % LANES];
    }
    words(values.simd, lanes)
}

/// The numbers for `permute` that move the lanes with these bits to the front, in order.
#[inline(always)]
pub fn to_front<S: Simd>(simd: S, bits: u32) -> Words<S> {
    /// Four bits for each number.
    static NUMBERS: [u32; 1 << LANES] = {
        let (mut table, mut bits) = ([0; 1 << LANES], 1usize);
        while bits < 1 << LANES {
            table[bits] = table[bits & (bits - 1)] << 4 | bits.trailing_zeros();
            bits += 1;
        }
        table
    };
    words(simd, NUMBERS[bits as usize % NUMBERS.len()]) >> words(simd, [0, 4, 8, 12, 16, 20, 24, 28])
}

#[cfg(any(target_arch = "x86", target_arch = "x86_64"))]
fearless_simd::kernel!(
    #[inline(always)]
    fn permute_avx2(avx2: Avx2, values: Lanes<u32>, numbers: Lanes<u32>) -> Lanes<u32> {
        *words(avx2, x86::_mm256_permutevar8x32_epi32(words(avx2, values).into(), words(avx2, numbers).into()))
    }
);

/// For each lane, the sum of those before it.
#[inline(always)]
pub fn sums_before<S: Simd>(values: Ints<S>) -> Ints<S> {
    let zeros = ints(values.simd, 0);
    let pairs = values + zeros.slide::<7>(values);
    let fours = pairs + zeros.slide::<6>(pairs);
    fours + zeros.slide::<4>(fours) - values
}
