//! Finds which fragments of a point are hidden already, before anything is spent on them.

use super::band::{Band, Plane};
use super::output::DepthTest;
use super::pass::Pass;
use super::patches::{Owned, Patches};
use super::{Area, Place};
use crate::simd::*;
use crate::state::limits::SAMPLES;

#[derive(Clone, Copy)]
pub struct DepthProbe<'a> {
    level: Level,
    band: &'a Band<'a>,
    plane: Plane<'a>,
    test: DepthTest,
}

impl<'a> DepthProbe<'a> {
    /// `None` where a fragment that fails the depth test now may yet have an effect.
    pub fn new(&Pass { level, operations, band, .. }: &Pass<'a>) -> Option<Self> {
        Some(Self { level, band, plane: band.depth?, test: operations.output.probed_test()? })
    }

    #[inline(always)]
    pub fn prefetch(&self, area: Area) {
        self.plane.prefetch(area.first, 4);
    }

    /// Leaves only the lanes in which this sample may pass, or with `None` any.
    ///
    /// # Safety
    /// The blocks were listed for this band.
    pub unsafe fn sift(&self, patches: &mut Patches, depths: &Owned<u32>, sample: Option<usize>) {
        // SAFETY: the caller's promise.
        unsafe {
            match sample.or((self.band.samples == 1).then_some(0)) {
                Some(sample) => self.sift_by(patches, depths, [sample]),
                None => self.sift_by::<SAMPLES>(patches, depths, std::array::from_fn(|sample| sample)),
            }
        }
    }

    unsafe fn sift_by<const N: usize>(&self, patches: &mut Patches, depths: &Owned<u32>, samples: [usize; N]) {
        dispatch!(self.level, simd => {
            // SAFETY: the caller's promise.
            let memories = samples.map(#[inline(always)] |sample| unsafe { patches.memory(self.plane.sample(sample)) });
            let (comparator, bits) = (self.test.comparator, self.test.compared_bits());
            patches.retain(simd, #[inline(always)] |patch| {
                let (depths, mut lanes) = (words(simd, patch.own(depths)), Mask::splat(simd, false));
                for memory in memories {
                    lanes |= comparator.passes(depths, memory(patch).load(simd) & bits);
                }
                bits_of(lanes)
            })
        })
    }

    /// The block's lanes in which any sample may pass.
    #[inline(always)]
    pub fn may_pass<S: Simd>(&self, at: Place, depths: Words<S>) -> Mask<S> {
        let mut lanes = Mask::splat(depths.simd, !self.band.fits(at));
        for sample in (0..self.band.samples).filter(|_| self.band.fits(at)) {
            // SAFETY: the block fits.
            let stored = unsafe { self.plane.sample(sample).block(at) }.load(depths.simd);
            lanes |= self.test.comparator.passes(depths, stored & self.test.compared_bits());
        }
        lanes
    }
}
