//! Chooses the instruction set.

use super::Level;
use crate::host::settings::VectorLevel;

/// The levels that this processor and build can run, best first.
pub fn available() -> Vec<(VectorLevel, Level)> {
    let best = Level::new();
    let candidates = [
        #[cfg(target_arch = "x86_64")]
        (VectorLevel::Avx512, best.as_avx512().map(Level::Avx512)),
        #[cfg(target_arch = "x86_64")]
        (VectorLevel::Avx2, best.as_avx2().map(Level::Avx2)),
        #[cfg(target_arch = "x86_64")]
        (VectorLevel::Sse42, best.as_sse4_2().map(Level::Sse4_2)),
        #[cfg(target_arch = "x86_64")]
        (VectorLevel::Sse2, best.as_sse2().map(Level::Sse2)),
        #[cfg(target_arch = "aarch64")]
        (VectorLevel::Neon, best.as_neon().map(Level::Neon)),
        #[cfg(feature = "scalar-level")]
        (VectorLevel::Scalar, Some(Level::fallback())),
    ];
    candidates.into_iter().filter_map(|(name, level)| Some((name, level?))).collect()
}

/// The wanted level, or the best one where that is not available.
pub fn choose(wanted: Option<VectorLevel>) -> (VectorLevel, Level) {
    let levels = available();
    levels.iter().copied().find(|&(name, _)| Some(name) == wanted).unwrap_or(levels[0])
}
