//! Tests and writes the listed blocks of points that have one depth and one colour each.

use super::blend::BlendKind;
use super::settings::Output;
use super::stencil::{StencilTest, test_block};
use super::tests_and_masks::alpha_to_coverage;
use super::writer::{bits_where_set, sample_mask_of};
use crate::for_blend_kind;
use crate::fragment::band::{Band, Plane};
use crate::fragment::patches::{Owned, Patches};
use crate::fragment::place::Place;
use crate::image::word::ALPHA_MASK;
use crate::simd::*;
use crate::state::current::Side;

/// For one sample, since no sample's fate depends on another's.
#[derive(Clone, Copy)]
pub struct PointWriter<'a> {
    pub(super) level: Level,
    pub(super) output: &'a Output,
    pub(super) band: &'a Band<'a>,
    pub sample: usize,
    color: Option<Plane<'a>>,
    depth: Option<Plane<'a>>,
    stencil: Option<Plane<'a>>,
}

impl<'a> PointWriter<'a> {
    pub(in crate::fragment) fn new(level: Level, output: &'a Output, band: &'a Band<'a>, sample: usize) -> Self {
        let [color, depth, stencil] =
            [band.colors[0], band.depth, band.stencil].map(|plane| plane.map(|plane| plane.sample(sample)));
        Self { level, output, band, sample, color, depth, stencil }
    }

    /// Leaves only the lanes that pass. The points have passed the alpha test, unless their alphas are to be replaced.
    ///
    /// # Safety
    /// The blocks were listed for this band.
    pub unsafe fn test(&self, patches: &mut Patches, depths: &Owned<u32>, colors: &Owned<u32>) {
        let output = self.output;
        if output.changes_samples() {
            dispatch!(self.level, simd => patches.retain(simd, #[inline(always)] |patch| {
                bits_where_set(self.filter(patch.lanes(simd), words(simd, patch.own(colors))))
            }));
        }
        // SAFETY: the caller's promise.
        let memory = |plane: Option<Plane<'a>>| plane.map(|plane| unsafe { patches.memory(plane) });
        match (self.stencil_test().copied().zip(memory(self.stencil)), output.depth.zip(memory(self.depth))) {
            (None, None) => {}
            (None, Some(depth)) => dispatch!(self.level, simd => {
                // Copies can stay in registers while pixels are written.
                let ((test, memory), bits) = (depth, depth.0.compared_bits());
                patches.retain(simd, #[inline(always)] |patch| {
                    bits_where_set(test.run(memory(patch), bits, patch.lanes(simd), words(simd, patch.own(depths))))
                })
            }),
            (Some(stencil), Some((depth, _)))
                if self.depth.zip(self.stencil).is_some_and(|(one, other)| one.is_same_as(other)) =>
            {
                dispatch!(self.level, simd => {
                    let ((stencil, memory), depth) = (stencil, depth);
                    patches.retain(simd, #[inline(always)] |patch| {
                        let tests = (Some((&stencil, memory(patch))), Some((depth, memory(patch))));
                        bits_where_set(test_block(tests, patch.lanes(simd), words(simd, patch.own(depths))))
                    })
                })
            }
            (Some(stencil), depth) => dispatch!(self.level, simd => {
                let (stencil, depth) = (stencil, depth);
                patches.retain(simd, #[inline(always)] |patch| {
                    let tests = (Some((&stencil.0, stencil.1(patch))), depth.map(|(test, memory)| (test, memory(patch))));
                    bits_where_set(test_block(tests, patch.lanes(simd), words(simd, patch.own(depths))))
                })
            }),
        }
    }

    /// Blends words in the order of the one buffer of bytes.
    ///
    /// # Safety
    /// As for `test`.
    pub unsafe fn write(&self, patches: &Patches, colors: &Owned<u32>, are_opaque: bool) {
        let (Some(&blend), Some(plane)) = (self.output.point_blend(), self.color) else { return };
        // SAFETY: the caller's promise.
        let (memory, forced) = (unsafe { patches.memory(plane) }, self.forced_bits());
        for_blend_kind!(blend.kind_for(are_opaque), KIND => dispatch!(self.level, simd => {
            let (blend, memory, forced) = (blend, memory, forced);
            for patch in patches.iter() {
                blend.write(KIND, memory(patch), patch.lanes(simd), words(simd, patch.own(colors)) | forced);
            }
        }));
    }

    pub fn only_tests_depth_and_replaces(&self, are_opaque: bool) -> bool {
        let output = self.output;
        let replaces = output.point_blend().is_some_and(|blend| blend.kind_for(are_opaque) == BlendKind::Replace);
        replaces && output.depth.is_some() && output.stencil.is_none() && !output.changes_samples()
    }

    /// `test` and `write` in one loop, which is quicker where most blocks pass.
    ///
    /// # Safety
    /// As for `test`.
    pub unsafe fn test_and_replace(&self, patches: &mut Patches, depths: &Owned<u32>, colors: &Owned<u32>) {
        let (Some(test), Some(&blend)) = (self.output.depth, self.output.point_blend()) else { return };
        let (Some(depth), Some(color)) = (self.depth, self.color) else { return };
        // SAFETY: the caller's promise.
        let memories = unsafe { [patches.memory(depth), patches.memory(color)] };
        dispatch!(self.level, simd => {
            let (test, blend, [depth, color], bits) = (test, blend, memories, test.compared_bits());
            patches.retain(simd, #[inline(always)] |patch| {
                let (depth, color, colors) = (depth(patch), color(patch), words(simd, patch.own(colors)));
                let passed = test.run(depth, bits, patch.lanes(simd), words(simd, patch.own(depths)));
                blend.write(BlendKind::Replace, color, passed, colors);
                bits_where_set(passed)
            })
        })
    }

    /// All the stages for one block, whose alphas may differ.
    #[inline(always)]
    pub fn write_block<S: Simd>(&self, (at, mask): (Place, Mask<S>), depths: Words<S>, colors: Words<S>) {
        let (at, lanes, colors) = self.band.fit_with(at, mask.to_vector().bitcast(), colors);
        // SAFETY: the block fits.
        let block = |plane: Option<Plane<'a>>| plane.map(|plane| unsafe { plane.block(at) });
        let tests = (self.stencil_test().zip(block(self.stencil)), self.output.depth.zip(block(self.depth)));
        let passed = test_block(tests, self.filter(lanes, colors), depths);
        if let (Some(blend), Some(memory)) = (self.output.point_blend(), block(self.color)) {
            blend.write(blend.kind, memory, passed, colors | self.forced_bits());
        }
    }

    #[inline(always)]
    fn forced_bits(&self) -> u32 {
        if self.output.alpha_to_one { ALPHA_MASK } else { 0 }
    }

    /// The lanes that the sample masks and the alpha test leave.
    #[inline(always)]
    fn filter<S: Simd>(&self, mut lanes: Words<S>, colors: Words<S>) -> Words<S> {
        let mut samples = self.output.sample_mask;
        if self.output.alpha_to_coverage {
            samples &= alpha_to_coverage(colors >> 24);
        }
        if samples != u32::MAX {
            lanes = only_where(sample_mask_of(lanes.simd, samples, self.sample), lanes);
        }
        match self.output.alpha_test {
            Some(test) => only_where(test.passes_bytes((colors | self.forced_bits()) >> 24), lanes),
            None => lanes,
        }
    }

    #[inline(always)]
    fn stencil_test(&self) -> Option<&'a StencilTest> {
        self.output.stencil.as_ref().map(|faces| &faces[Side::Front as usize])
    }
}
