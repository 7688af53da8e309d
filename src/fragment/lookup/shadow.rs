//! What a shadow sampler makes of depths (OpenGL 3.3 §3.8.16).

use super::detail::load;
use crate::fragment::output::Comparator;
use crate::fragment::texture::Cells;
use crate::fragment::to_depth;
use crate::image::word::DEPTH_MASK;
use crate::image::{CompleteTexture, Encoding};
use crate::simd::*;
use crate::state::operations::Comparison;

/// Compares the stored words of 24-bit depths at the corners of cells, and mixes the results.
pub fn interpolate_compared(
    level: Level,
    function: Comparison,
    (cells, stored): (&Cells, &[Lanes<u32>]),
    references: &[Lanes<u32>],
    values: &mut [Lanes<u32>],
) {
    dispatch!(level, simd => {
        let (comparator, references) = (Comparator::from(function), &references[..values.len()]);
        cells.interpolate(simd, (stored, values), #[inline(always)] |group, stored| {
            let reference = to_depth(load(simd, &references[group]).within(0.0, 1.0));
            only_where(comparator.passes(reference, words(simd, *stored) & DEPTH_MASK), words(simd, 1f32.to_bits())).bitcast()
        });
    });
}

pub struct Comparer<S: Simd> {
    if_less: Words<S>,
    if_equal: Words<S>,
    if_greater: Words<S>,
    is_fixed_point: bool,
}

impl<S: Simd> Comparer<S> {
    #[inline(always)]
    pub fn new(simd: S, texture: &CompleteTexture) -> Self {
        use Comparison::*;
        let (function, result_if) = (texture.sampling.compare_function, |passes: bool| f32::from(passes).to_bits());
        Self {
            if_less: words(simd, result_if(matches!(function, Less | LessOrEqual | NotEqual | Always))),
            if_equal: words(simd, result_if(matches!(function, Equal | LessOrEqual | GreaterOrEqual | Always))),
            if_greater: words(simd, result_if(matches!(function, Greater | GreaterOrEqual | NotEqual | Always))),
            is_fixed_point: texture.format().encoding == Encoding::Unorm,
        }
    }

    /// The reference is rounded as a stored depth is, so that a surface does not shadow itself.
    #[inline(always)]
    pub fn compare<'a>(&self, reference: &Lanes<u32>, depths: impl Iterator<Item = &'a mut Lanes<u32>>) {
        let simd = self.if_less.simd;
        let mut reference = load(simd, reference);
        if self.is_fixed_point {
            reference = (reference.within(0.0, 1.0) * DEPTH_MASK as f32).round_ties_even() / DEPTH_MASK as f32;
        }
        for value in depths {
            let depth = load(simd, value);
            let unless_less = reference.simd_eq(depth).select(self.if_equal, self.if_greater);
            *value = *reference.simd_lt(depth).select(self.if_less, unless_less);
        }
    }
}
