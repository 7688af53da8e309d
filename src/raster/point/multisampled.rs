//! Multisampled points: the samples in a disc, or in a sprite's square (OpenGL 2.1 §3.3.3).

use super::columns::{Columns, Finish, Lists, Memory};
use crate::fragment::*;
use crate::raster::RasterSetup;
use crate::raster::records::Spot;
use crate::simd::*;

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

/// The first column or row whose sample lies more than `limit` beyond the centre, as `Extent::holds` rounds.
#[inline(always)]
fn first_beyond<S: Simd>(center: Floats<S>, limit: Floats<S>, offset: f32) -> Ints<S> {
    let guess = (center + limit - (0.5 + offset)).floor();
    let is_short = {
        #[inline(always)]
        |pixel: Floats<S>| -> Ints<S> { (pixel + (0.5 + offset) - center).simd_le(limit).to_vector() }
    };
    (guess.truncated() - is_short(guess) - is_short(guess + 1.0)).max(0).min(i32::from(i16::MAX))
}

/// Finds the pixels in which this sample lies inside each point's square.
#[inline(always)]
fn find_areas<S: Simd>(simd: S, columns: &Columns, sample: usize, areas: &mut Areas) {
    let [right, up] = SAMPLE_OFFSETS[sample];
    areas.count = columns.areas.count;
    for group in 0..areas.count.min(MOST_OWNERS).div_ceil(LANES) {
        let [x, y] = [floats(simd, columns.centers[0][group]), floats(simd, columns.centers[1][group])];
        let (radius, whole) = (floats(simd, columns.radii[group]), &columns.areas);
        let corner = {
            #[inline(always)]
            |limit| {
                let place = (first_beyond(x, limit, right) | first_beyond(y, limit, up) << 16).bitcast();
                *clamp_each(place, words(simd, whole.firsts[group]), words(simd, whole.ends[group]))
            }
        };
        (areas.firsts[group], areas.ends[group]) = (corner(-radius), corner(radius));
    }
}

/// Each sample's layer is an image of its own, on which a point is a smaller rectangle than on all of them.
pub fn draw_sampled(setup: &RasterSetup, pass: &Pass, memory: &mut Memory, spots: &[Spot]) {
    let (Lists { columns, patches, sampled_areas, .. }, listed) = memory.parts();
    let (finish, probe) = (Finish::new(setup, pass), DepthProbe::new(pass));
    for spots in spots.chunks(MOST_OWNERS) {
        columns.load(pass.level, setup, spots);
        for writer in pass.point_writers() {
            dispatch!(pass.level, simd => find_areas(simd, columns, writer.sample, sampled_areas));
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
