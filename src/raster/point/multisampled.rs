//! Multisampled points: the samples in a disc, or in a sprite's square (OpenGL 2.1 §3.3.3).
//!
//! No two samples of a pixel share a column or a row. So all lie on a grid that is four times as fine as the pixels,
//! and one rectangle of that grid tells which of them a square holds.

use super::columns::{Columns, Finish, Lists, Memory};
use crate::fragment::*;
use crate::raster::RasterSetup;
use crate::raster::records::Fours;
use crate::simd::*;

/// From a column or row of pixels to one of samples.
pub(super) const FINER: u32 = 2;
const STEPS: f32 = (1 << FINER) as f32;

#[derive(Clone, Copy)]
pub(super) struct Extent {
    pub center: [f32; 2],
    pub radius: f32,
    pub is_square: bool,
}

impl Extent {
    /// The lanes of the block in which this sample lies inside.
    #[inline(always)]
    pub fn holds<S: Simd>(self, simd: S, at: Place, sample: usize) -> Mask<S> {
        let ([column, row], [right, up], radius) = (at.coordinates(simd), SAMPLE_OFFSETS[sample], self.radius);
        let (x, y) = (column + (0.5 + right) - self.center[0], row + (0.5 + up) - self.center[1]);
        if self.is_square {
            x.at_most(y).simd_gt(-radius) & x.at_least(y).simd_le(radius)
        } else {
            (x * x + y * y).simd_lt(radius * radius)
        }
    }
}

/// Leaves only the lanes in which this sample lies inside its point.
pub(super) fn keep_inside(level: Level, (columns, is_square): (&Columns, bool), patches: &mut Patches, sample: usize) {
    dispatch!(level, simd => patches.retain(simd, #[inline(always)] |patch| {
        let center = [patch.own(&columns.centers[0]), patch.own(&columns.centers[1])];
        bits_of(Extent { center, radius: patch.own(&columns.radii), is_square }.holds(simd, patch.at, sample % SAMPLE_OFFSETS.len()))
    }));
}

/// The first column or row of samples that lies more than `limit` beyond the centre, as `Extent::holds` rounds.
#[inline(always)]
pub(super) fn first_beyond<S: Simd>(center: Floats<S>, limit: Floats<S>) -> Ints<S> {
    let guess = ((center + limit) * STEPS - 0.5).floor();
    let is_short = {
        #[inline(always)]
        |line: Floats<S>| -> Ints<S> { ((line + 0.5) * (1.0 / STEPS) - center).simd_le(limit).to_vector() }
    };
    guess.truncated() - is_short(guess) - is_short(guess + 1.0)
}

/// Finds the pixels in which this sample lies inside each rectangle of samples.
#[inline(always)]
fn find_areas<S: Simd>(simd: S, fine: &Areas, sample: usize, areas: &mut Areas) {
    let [right, up] = SAMPLE_OFFSETS[sample].map(|offset| ((0.5 - offset) * STEPS) as u32);
    areas.count = fine.count;
    for group in 0..areas.count.min(MOST_OWNERS).div_ceil(LANES) {
        let pixels = {
            #[inline(always)]
            |place: Words<S>, more: u32| {
                *(((place & 0xFFFF) + (right + more)) >> FINER | ((place >> 16) + (up + more)) >> FINER << 16)
            }
        };
        // On the largest framebuffers only the last sample fits a place, and not the end beyond it.
        let last = words(simd, fine.ends[group]) - Place::new(1, 1).0;
        (areas.firsts[group], areas.ends[group]) = (pixels(words(simd, fine.firsts[group]), 0), pixels(last, 1));
    }
}

/// Each sample's layer is an image of its own, on which a point is a smaller rectangle than on all of them.
pub fn draw_sampled<T: Fours>(setup: &RasterSetup, pass: &Pass, memory: &mut Memory, records: &[T]) {
    let (Lists { columns, patches, sampled_areas, .. }, listed) = memory.parts();
    let (finish, probe) = (Finish::new(setup, pass), DepthProbe::new(pass));
    for records in records.chunks(MOST_OWNERS) {
        columns.load(pass.level, setup, records);
        for writer in pass.point_writers() {
            dispatch!(pass.level, simd => find_areas(simd, &columns.areas, writer.sample, sampled_areas));
            // SAFETY: all are of this pass.
            finish.list(patches, sampled_areas, &mut |patches| unsafe {
                if !setup.point_shape.is_sprite() {
                    if let Some(probe) = probe.filter(|_| !listed.are_visible) {
                        probe.sift(patches, &columns.depths, Some(writer.sample));
                    }
                    keep_inside(pass.level, (columns, false), patches, writer.sample);
                }
                finish.run(&writer, patches, columns, listed);
            });
        }
    }
}
