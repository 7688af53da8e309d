//! Loads from scattered addresses. Gather instructions are no faster than plain loads on AMD, or on Intel since the
//! Downfall microcode, so none is used.

use super::*;

/// Eight offsets in words, each in a register of its own, where they can serve several origins.
#[derive(Clone, Copy)]
pub struct Offsets(Lanes<isize>);

impl Offsets {
    /// A store and four loads cost less than the eight lane extractions that the compiler would choose.
    #[inline(always)]
    pub fn of<S: Simd>(offsets: Ints<S>) -> Self {
        let stored: [i64; 4] = *offsets.bitcast::<fearless_simd::i64x4<S>>();
        let mut lanes = [0; LANES];
        for (index, pair) in stored.iter().enumerate() {
            // SAFETY: it reads a local.
            let pair = unsafe { std::ptr::read_volatile(pair) };
            (lanes[2 * index], lanes[2 * index + 1]) = (pair as i32 as isize, (pair >> 32) as isize);
        }
        Self(lanes)
    }

    /// From the bits of integers that lie in memory already, with one load each.
    #[inline(always)]
    pub fn stored(offsets: &Lanes<u32>) -> Self {
        let mut lanes = [0; LANES];
        for (lane, offset) in lanes.iter_mut().zip(offsets) {
            // SAFETY: it reads through a reference.
            *lane = unsafe { std::ptr::read_volatile(offset) } as i32 as isize;
        }
        Self(lanes)
    }

    /// # Safety
    /// Each offset is readable from `origin`.
    #[inline(always)]
    pub unsafe fn gather<S: Simd>(self, simd: S, origin: *const u32) -> Words<S> {
        let mut lanes = [0; LANES];
        for (lane, &offset) in self.0.iter().enumerate() {
            // SAFETY: the caller's promise.
            lanes[lane] = unsafe { origin.offset(offset).read() };
        }
        words(simd, lanes)
    }

    /// The word at each offset, and the word after it, in half as many loads.
    ///
    /// # Safety
    /// Both are readable from `origin`.
    #[inline(always)]
    pub unsafe fn gather_pairs<S: Simd>(self, simd: S, origin: *const u32) -> [Words<S>; 2] {
        #[cfg(any(target_arch = "x86", target_arch = "x86_64"))]
        if simd.level().as_avx2().is_some() {
            // SAFETY: the caller's promise, and the level proves AVX2.
            let [first, second] = unsafe { pairs_avx2(origin, self.0) };
            return [words(simd, first), words(simd, second)];
        }
        // SAFETY: the caller's promise.
        unsafe { [self.gather(simd, origin), self.gather(simd, origin.wrapping_add(1))] }
    }
}

/// # Safety
/// Each offset, in words, is readable from `origin`.
#[inline(always)]
pub unsafe fn gather<S: Simd>(origin: *const u32, offsets: Ints<S>) -> Words<S> {
    // SAFETY: the caller's promise.
    unsafe { Offsets::of(offsets).gather(offsets.simd, origin) }
}

#[cfg(any(target_arch = "x86", target_arch = "x86_64"))]
#[target_feature(enable = "avx2")]
#[inline]
unsafe fn pairs_avx2(origin: *const u32, offsets: Lanes<isize>) -> [Lanes<u32>; 2] {
    use x86::*;
    // SAFETY: the caller's promise; the transmutes are between plain vectors of one size.
    unsafe {
        let pair = |lane: usize| origin.offset(offsets[lane]).cast::<f64>().read_unaligned();
        let low = _mm256_castpd_ps(_mm256_setr_pd(pair(0), pair(1), pair(4), pair(5)));
        let high = _mm256_castpd_ps(_mm256_setr_pd(pair(2), pair(3), pair(6), pair(7)));
        std::mem::transmute([_mm256_shuffle_ps::<0x88>(low, high), _mm256_shuffle_ps::<0xDD>(low, high)])
    }
}
