//! Chooses the instruction set, and enters the kernels compiled for it.

use crate::host::settings::VectorLevel;
use fearless_simd::Simd;

/// Proof that the processor has an instruction set.
#[derive(Clone, Copy, Debug)]
pub enum Level {
    #[cfg(any(target_arch = "x86", target_arch = "x86_64"))]
    Avx2(fearless_simd::Avx2),
    #[cfg(all(any(target_arch = "x86", target_arch = "x86_64"), feature = "all-levels"))]
    Sse42(fearless_simd::Sse4_2),
    #[cfg(all(any(target_arch = "x86", target_arch = "x86_64"), feature = "all-levels"))]
    Sse2(fearless_simd::Sse2),
    #[cfg(target_arch = "aarch64")]
    Neon(fearless_simd::Neon),
    #[cfg(not(any(target_arch = "x86", target_arch = "x86_64", target_arch = "aarch64")))]
    Scalar(fearless_simd::Fallback),
}

/// `dispatch!(level, simd => expression)` compiles the expression for every level, and runs it at this one.
#[macro_export]
macro_rules! dispatch {
    ($level:expr, $simd:pat => $body:expr) => {
        match $level {
            #[cfg(any(target_arch = "x86", target_arch = "x86_64"))]
            $crate::simd::Level::Avx2(token) => $crate::simd::Simd::vectorize(token, #[inline(always)] || {
                let $simd = token;
                $body
            }),
            #[cfg(all(any(target_arch = "x86", target_arch = "x86_64"), feature = "all-levels"))]
            $crate::simd::Level::Sse42(token) => $crate::dispatch!(@enter token, $simd => $body),
            #[cfg(all(any(target_arch = "x86", target_arch = "x86_64"), feature = "all-levels"))]
            $crate::simd::Level::Sse2(token) => $crate::dispatch!(@enter token, $simd => $body),
            #[cfg(target_arch = "aarch64")]
            $crate::simd::Level::Neon(token) => $crate::dispatch!(@enter token, $simd => $body),
            #[cfg(not(any(target_arch = "x86", target_arch = "x86_64", target_arch = "aarch64")))]
            $crate::simd::Level::Scalar(token) => $crate::dispatch!(@enter token, $simd => $body),
        }
    };
    (@enter $token:ident, $simd:pat => $body:expr) => {
        $crate::simd::level::enter($token, #[inline(always)] |$simd| $body)
    };
}

/// Out of line, so that the baseline's kernels do not pile up in their callers' stack frames.
#[inline(never)]
pub fn enter<S: Simd, T>(simd: S, kernel: impl FnOnce(S) -> T) -> T {
    simd.vectorize(
        #[inline(always)]
        || kernel(simd),
    )
}

/// The levels that this processor and build can run, best first.
pub fn available() -> Vec<(VectorLevel, Level)> {
    let best = fearless_simd::Level::new();
    let candidates = [
        #[cfg(any(target_arch = "x86", target_arch = "x86_64"))]
        (VectorLevel::Avx2, best.as_avx2().map(Level::Avx2)),
        #[cfg(all(any(target_arch = "x86", target_arch = "x86_64"), feature = "all-levels"))]
        (VectorLevel::Sse42, best.as_sse4_2().map(Level::Sse42)),
        #[cfg(all(any(target_arch = "x86", target_arch = "x86_64"), feature = "all-levels"))]
        (VectorLevel::Sse2, best.as_sse2().map(Level::Sse2)),
        #[cfg(target_arch = "aarch64")]
        (VectorLevel::Neon, best.as_neon().map(Level::Neon)),
        #[cfg(not(any(target_arch = "x86", target_arch = "x86_64", target_arch = "aarch64")))]
        (VectorLevel::Scalar, Some(Level::Scalar(fearless_simd::Fallback::new()))),
    ];
    candidates.into_iter().filter_map(|(name, level)| Some((name, level?))).collect()
}

/// The wanted level, or the best one where that is not available.
///
/// `Scalar` asks for nothing beyond the architecture's baseline. Where that has vectors, the compiler would use them
/// anyway, so their kernels serve, and the build is a level shorter.
pub fn choose(wanted: Option<VectorLevel>) -> (VectorLevel, Level) {
    let levels = available();
    match (wanted, levels[levels.len() - 1]) {
        (Some(VectorLevel::Scalar), (VectorLevel::Sse2 | VectorLevel::Neon, baseline)) => {
            (VectorLevel::Scalar, baseline)
        }
        _ => levels.iter().copied().find(|&(name, _)| Some(name) == wanted).unwrap_or(levels[0]),
    }
}
