//! Finds which fragments of a point are hidden already, before anything is spent on them.

use super::band::{Band, Plane};
use super::operations::Operations;
use super::output::Comparator;
use super::{Area, Place};
use crate::image::word::DEPTH_MASK;
use crate::simd::*;

#[derive(Clone, Copy)]
pub struct DepthProbe<'a> {
    band: &'a Band<'a>,
    plane: Plane<'a>,
    comparator: Comparator,
}

impl<'a> DepthProbe<'a> {
    /// `None` where a fragment that fails the depth test now may yet have an effect.
    pub fn new(operations: &Operations, band: &'a Band<'a>) -> Option<Self> {
        let keeps_depth = !operations.shader.as_ref().is_some_and(|shader| shader.writes_depth());
        let test = operations.output.hiding_test().filter(|test| keeps_depth && !test.is_float)?;
        Some(Self { band, plane: band.depth?, comparator: test.comparator })
    }

    #[inline(always)]
    pub fn prefetch(&self, area: Area) {
        // Constant counts unroll.
        self.plane.prefetch(area.first, 4);
        if area.last.y() - area.first.y() >= 6 {
            self.plane.prefetch(Place(area.first.0 + 2 * Place::NEXT_ROW), 12);
        }
    }

    /// `may_pass` on the first sample of so many blocks along a row.
    #[inline(always)]
    pub fn along_row<S: Simd>(
        &self,
        (mut at, blocks): (Place, u32),
        depths: Words<S>,
        mut emit: impl FnMut(Place, Mask<S>),
    ) {
        let Self { plane, comparator, band } = *self;
        let fits = band.fits(Place(at.0 + (blocks - 1) * Place::NEXT_COLUMN));
        for _ in 0..blocks {
            let mut lanes = Mask::splat(depths.simd, true);
            if fits {
                // SAFETY: the row's last block fits, and so do those before it.
                lanes = comparator.passes(depths, unsafe { plane.block(at) }.load(depths.simd) & DEPTH_MASK);
            }
            emit(at, lanes);
            at.0 += Place::NEXT_COLUMN;
        }
    }

    /// The block's lanes in which this sample may pass.
    #[inline(always)]
    pub fn may_pass<S: Simd>(&self, at: Place, sample: usize, depths: Words<S>) -> Mask<S> {
        if !self.band.fits(at) {
            std::hint::cold_path();
            return Mask::splat(depths.simd, true);
        }
        // SAFETY: the block fits.
        self.comparator.passes(depths, unsafe { self.plane.sample(sample).block(at) }.load(depths.simd) & DEPTH_MASK)
    }
}
