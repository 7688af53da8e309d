//! The fused path of finished points under every test, and on several samples.

use super::blend::Blend;
use super::settings::Output;
use super::tests_and_masks::alpha_to_coverage;
use super::writer::sample_mask_of;
use crate::fragment::band::{Band, Plane};
use crate::fragment::{Area, Place};
use crate::image::word::{ALPHA_MASK, DEPTH_MASK};
use crate::simd::*;
use crate::state::current::Side;
use crate::state::limits::SAMPLES;

#[derive(Clone, Copy)]
pub struct TestingWriter<'a> {
    output: &'a Output,
    band: &'a Band<'a>,
    color: Plane<'a>,
    blend: Blend,
}

impl<'a> TestingWriter<'a> {
    pub(in crate::fragment) fn new(output: &'a Output, band: &'a Band<'a>) -> Option<Self> {
        Some(Self { output, band, color: band.colors[0]?, blend: *output.point_blend()? })
    }

    /// Asks for the depths, which every point reads.
    #[inline(always)]
    pub fn prefetch(&self, area: Area) {
        let plane = self.band.depth.or(self.band.stencil).unwrap_or(self.color);
        for sample in 0..self.band.samples {
            plane.sample(sample).prefetch(area.first, 2);
        }
    }

    /// `covers` gives the lanes of a block in which a sample lies inside the point.
    #[inline(always)]
    pub fn write<S: Simd>(
        &self,
        (at, mask): (Place, Mask<S>),
        depths: Words<S>,
        colors: Words<S>,
        covers: impl Fn(Place, usize) -> Mask<S>,
    ) {
        let (Self { output, band, .. }, simd) = (*self, colors.simd);
        let (at, mut lanes, mut colors) = band.fit_with(at, mask.to_vector().bitcast(), colors);
        let mut samples = output.sample_mask;
        if output.alpha_to_coverage {
            samples &= alpha_to_coverage(colors >> 24);
        }
        if output.alpha_to_one {
            colors |= ALPHA_MASK;
        }
        if let Some(test) = output.alpha_test {
            lanes = only_where(test.passes_bytes(colors >> 24), lanes);
        }
        let (mut passed, mut any) = ([lanes; SAMPLES], words(simd, 0));
        for (sample, passed) in passed.iter_mut().enumerate().take(band.samples) {
            let mut covered = only_where(covers(at, sample), lanes);
            if samples != u32::MAX {
                covered = only_where(sample_mask_of(simd, samples, sample), covered);
            }
            // SAFETY: the block fits.
            *passed = unsafe { self.test(at, sample, covered, depths) };
            any |= *passed;
        }
        // Most points of a dense cloud are hidden.
        if is_set(any).any_true() {
            for (sample, &passed) in passed.iter().enumerate().take(band.samples) {
                // SAFETY: the block fits.
                self.blend.write(self.blend.kind, unsafe { self.color.sample(sample).block(at) }, passed, colors);
            }
        }
    }

    /// # Safety
    /// The block fits the band.
    #[inline(always)]
    unsafe fn test<S: Simd>(&self, at: Place, sample: usize, covered: Words<S>, depths: Words<S>) -> Words<S> {
        let stencil = self.output.stencil.as_ref().zip(self.band.stencil);
        let mut passed = covered;
        // SAFETY: the caller's promise.
        unsafe {
            if let Some((faces, plane)) = stencil {
                passed =
                    only_where(faces[Side::Front as usize].passes(depths.simd, plane.sample(sample).block(at)), passed);
            }
            let passed_stencil = passed;
            if let (Some(test), Some(plane)) = (self.output.depth, self.band.depth) {
                passed = test.run(plane.sample(sample).block(at), DEPTH_MASK, passed, depths);
            }
            if let Some((faces, plane)) = stencil {
                let outcomes = [is_set(covered ^ passed_stencil), is_set(passed_stencil ^ passed), is_set(passed)];
                faces[Side::Front as usize].update(depths.simd, plane.sample(sample).block(at), outcomes);
            }
        }
        passed
    }
}

#[inline(always)]
fn is_set<S: Simd>(lanes: Words<S>) -> Mask<S> {
    lanes.bitcast::<Ints<S>>().simd_lt(0)
}
