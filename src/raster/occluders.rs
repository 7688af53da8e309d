//! Gives a band the depths of large opaque triangles ahead of their turn, so that what they will hide is never shaded.
//!
//! Each such depth is one step behind the triangle's own, which then passes the test as it would have. While every draw
//! is opaque and keeps the nearest, all that fails against those depths would have been drawn over.

use super::bin::{Key, Kind};
use super::groups::pick_group;
use super::triangle::{Group, sampled_area};
use super::{Banding, Chunk, RasterSetup, SUBPIXELS, convex};
use crate::fragment::{BLOCK_HEIGHT, Band};
use crate::simd::*;
use std::ops::Range;

/// In the units of `doubled_area`. A smaller triangle would cost more to set up again than it could save.
pub const LEAST_OCCLUDER: f32 = 2.0 * 600.0 * (SUBPIXELS * SUBPIXELS) as f32;

/// A chunk, and one of its runs in a band.
pub type BandRun<'a> = (&'a Chunk, Key, Range<usize>);

pub fn is_opaque((chunk, key, _): &BandRun) -> bool {
    key.kind == Kind::Triangles && {
        let manner = &chunk.manners[key.manner as usize];
        manner.layer == 0 && manner.setup.operations.keeps_only_nearest()
    }
}

/// The runs are all opaque, and none of them has been drawn on the band with this number.
pub fn hide_covered<'a>(level: Level, (index, band): (usize, &Band), runs: impl Iterator<Item = BandRun<'a>>) {
    let mut covered = Covered::nothing_of(band);
    for (chunk, key, range) in runs.filter(|(chunk, ..)| chunk.has_occluders) {
        let setup = &chunk.manners[key.manner as usize].setup;
        if setup.polygon_stipple.is_some() || setup.operations.writes_primary_color() {
            continue;
        }
        let (mut large, mut count) = ([0; LANES], 0);
        for &triangle in &chunk.bins[index].indices[range] {
            large[count] = triangle;
            count += usize::from(chunk.triangles[triangle as usize].doubled_area >= LEAST_OCCLUDER);
            if count == LANES {
                covered.add(level, band, (chunk, setup), &large[..std::mem::take(&mut count)]);
            }
        }
        if count > 0 {
            covered.add(level, band, (chunk, setup), &large[..count]);
        }
    }
}

/// Where the large triangles so far will be shaded. Elsewhere a new one has nothing to hide.
struct Covered {
    /// For each block row, a bit for each cell that one triangle covers wholly.
    cells: [u128; Banding::TALLEST / BLOCK_HEIGHT as usize],
    /// From a column to its cell.
    shift: u32,
}

impl Covered {
    fn nothing_of(band: &Band) -> Self {
        let cell_width = (band.bounds.right as u32 / (u128::BITS - 1) + 1).next_power_of_two();
        Self { cells: Default::default(), shift: cell_width.ilog2() }
    }

    /// At most eight triangles.
    fn add(&mut self, level: Level, band: &Band, (chunk, setup): (&Chunk, &RasterSetup), triangles: &[u32]) {
        let (limits, occludes) = (setup.polygon_area.intersect(band.bounds), setup.operations.leaves_every_depth());
        dispatch!(level, simd => {
            let group = Group::new(simd, pick_group(&chunk.triangles, triangles), &chunk.store, setup);
            for lane in 0..triangles.len().min(LANES) {
                let (corners, planes) = (group.corners(lane), group.planes.lane(lane));
                convex::each_inner_row(simd, corners, sampled_area(corners, false).intersect(limits), #[inline(always)] |y, [left, right]| {
                    if right - left >= LANES as i32 && self.overlaps((y - band.bounds.bottom) / BLOCK_HEIGHT, left, right) && occludes {
                        band.hide_behind(simd, &planes, y, [left, right]);
                    }
                });
            }
        });
    }

    /// Adds these columns of a block row, and says whether any of them was there before.
    #[inline(always)]
    fn overlaps(&mut self, row: i32, left: i32, right: i32) -> bool {
        let before = |column: i32| (1u128 << (column >> self.shift)) - 1;
        let (rounding, cells) = ((1 << self.shift) - 1, self.cells[row as usize]);
        self.cells[row as usize] |= before(right) & !before(left + rounding);
        cells & before(right + rounding) & !before(left) != 0
    }
}
