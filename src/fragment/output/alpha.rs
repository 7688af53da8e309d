//! The stages that alpha drives: coverage from alpha, and the alpha test (OpenGL 3.3 §4.1.3, §4.1.4).

use super::tests_and_masks::alpha_to_coverage;
use super::writer::Writer;
use crate::fragment::EVERY_SAMPLE;
use crate::fragment::blocks::{Blocks, Carried};
use crate::fragment::slots::Slots;
use crate::image::word::ALPHA_MASK;
use crate::simd::color::to_bytes;
use crate::simd::*;
use std::ops::Range;

impl Writer<'_> {
    pub(super) fn test_alpha_bytes(&self, blocks: &mut Blocks, colors: &mut Slots<Lanes<u32>>) {
        let output = self.output;
        if !output.alpha_decides() && !output.alpha_to_one {
            return;
        }
        dispatch!(self.level, simd => for index in blocks.indices() {
            let mut color = words(simd, colors[index]);
            if output.alpha_to_coverage {
                blocks.masks[index] &= alpha_to_coverage(color >> 24);
            }
            if output.alpha_to_one {
                color |= ALPHA_MASK;
                colors[index] = *color;
            }
            if let Some(test) = output.alpha_test {
                blocks.masks[index] &= bits_of(test.passes_bytes(color >> 24)) * EVERY_SAMPLE;
            }
        });
    }

    pub(super) fn test_alpha_floats(&self, blocks: &mut Blocks, range: Range<usize>, alphas: &[Lanes<u32>]) {
        let output = self.output;
        if !output.alpha_decides() {
            return;
        }
        dispatch!(self.level, simd => for (index, &alpha) in range.zip(alphas) {
            let alpha = self.covered_alpha(words(simd, alpha), &blocks.carried[index]);
            if output.alpha_to_coverage {
                blocks.masks[index] &= alpha_to_coverage(to_bytes(alpha));
            }
            if let Some(test) = output.alpha_test {
                let alpha = if output.alpha_to_one { floats(simd, 1.0) } else { alpha };
                blocks.masks[index] &= bits_of(test.passes_floats(alpha)) * EVERY_SAMPLE;
            }
        });
    }

    /// A shader's alphas as they are blended, where antialiasing or `GL_SAMPLE_ALPHA_TO_ONE` changes them.
    pub(super) fn final_alphas<'a>(
        &self,
        blocks: &Blocks,
        range: Range<usize>,
        alphas: &'a [Lanes<u32>],
        changed: &'a mut Slots<Lanes<u32>>,
    ) -> &'a [Lanes<u32>] {
        if self.output.alpha_to_one {
            changed.fill([1f32.to_bits(); LANES]);
        } else if self.style.carried == Carried::Coverage {
            dispatch!(self.level, simd => for ((changed, &alpha), coverage) in changed.iter_mut().zip(alphas).zip(&blocks.carried[range]) {
                *changed = *self.covered_alpha(words(simd, alpha), coverage).bitcast::<Words<_>>();
            });
        } else {
            return alphas;
        }
        changed
    }

    /// §3.12: the share of the pixel that an antialiased primitive covers multiplies alpha.
    #[inline(always)]
    fn covered_alpha<S: Simd>(&self, bits: Words<S>, carried: &Lanes<u32>) -> Floats<S> {
        let alpha = bits.bitcast::<Floats<S>>();
        let alpha = if self.output.clamps_color { alpha.within(0.0, 1.0) } else { alpha };
        match self.style.carried {
            Carried::Coverage => alpha * words(bits.simd, *carried).bitcast::<Floats<S>>(),
            _ => alpha,
        }
    }
}
