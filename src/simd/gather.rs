//! Loads from scattered addresses. Gather instructions are no faster than plain loads on AMD, or on Intel since the
//! Downfall microcode, so none is used.

use super::*;

/// # Safety
/// Each offset, in words, is readable from `origin`.
#[inline(always)]
pub unsafe fn gather<S: Simd>(origin: *const u32, offsets: Ints<S>) -> Words<S> {
    let mut lanes = [0; LANES];
    for (lane, &offset) in through_memory(offsets).iter().enumerate() {
        // SAFETY: the caller's promise.
        lanes[lane] = unsafe { origin.offset(offset as isize).read() };
    }
    words(offsets.simd, lanes)
}

/// The word at each sum of a column and a row, and the word after it, in half as many loads.
///
/// # Safety
/// Both are readable from `origin`.
#[inline(always)]
pub unsafe fn gather_pairs<S: Simd>(
    simd: S,
    origin: *const u32,
    columns: &Lanes<i32>,
    rows: &Lanes<i32>,
) -> [Words<S>; 2] {
    let offsets = ints(simd, *columns) + ints(simd, *rows);
    #[cfg(any(target_arch = "x86", target_arch = "x86_64"))]
    if simd.level().as_avx2().is_some() {
        // SAFETY: the caller's promise, and the level proves AVX2.
        let [first, second] = unsafe { pairs_avx2(origin, through_memory(offsets)) };
        return [words(simd, first), words(simd, second)];
    }
    // SAFETY: the caller's promise.
    unsafe { [gather(origin, offsets), gather(origin.wrapping_add(1), offsets)] }
}

/// A store and four loads cost less than the eight lane extractions that the compiler would choose.
#[inline(always)]
fn through_memory<S: Simd>(offsets: Ints<S>) -> Lanes<i32> {
    let stored: [i64; 4] = *offsets.bitcast::<fearless_simd::i64x4<S>>();
    let mut lanes = [0; LANES];
    for (index, pair) in stored.iter().enumerate() {
        // SAFETY: it reads a local.
        let pair = unsafe { std::ptr::read_volatile(pair) };
        (lanes[2 * index], lanes[2 * index + 1]) = (pair as i32, (pair >> 32) as i32);
    }
    lanes
}

#[cfg(any(target_arch = "x86", target_arch = "x86_64"))]
#[target_feature(enable = "avx2")]
#[inline]
unsafe fn pairs_avx2(origin: *const u32, offsets: Lanes<i32>) -> [Lanes<u32>; 2] {
    use x86::*;
    // SAFETY: the caller's promise; the transmutes are between plain vectors of one size.
    unsafe {
        let pair = |lane: usize| origin.offset(offsets[lane] as isize).cast::<f64>().read_unaligned();
        let low = _mm256_castpd_ps(_mm256_setr_pd(pair(0), pair(1), pair(4), pair(5)));
        let high = _mm256_castpd_ps(_mm256_setr_pd(pair(2), pair(3), pair(6), pair(7)));
        std::mem::transmute([_mm256_shuffle_ps::<0x88>(low, high), _mm256_shuffle_ps::<0xDD>(low, high)])
    }
}
