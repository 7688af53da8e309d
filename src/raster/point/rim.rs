//! Cuts the part of a large disc that lies in a band into spans that it covers wholly, and the pixels around those.
//!
//! A rim is a pixel or two thick, so its pixels are packed into lanes. Blocks along it would be two thirds empty.

use super::smooth::{chord_ends, rim_coverage};
use crate::fragment::{Bounds, Place};
use crate::raster::Banding;
use crate::simd::*;
use crate::state::limits::LARGEST_POINT;
use fearless_simd::f64x4;

/// A band at the top of the largest disc has the most: two for each of its some 500 columns would be ample.
const MOST_PIXELS: usize = 2048;
const _: () = assert!(LARGEST_POINT <= 2048.0 && Banding::TALLEST <= 32);

/// So far inside the circle, `rim_coverage` too calls a pixel whole, in spite of its rounding.
const MARGIN: f64 = 0.01;

/// A thread's working memory. Zero is valid.
#[repr(C, align(32))]
pub(super) struct Rim {
    places: [u32; MOST_PIXELS + LANES],
    coverages: [Lanes<f32>; MOST_PIXELS / LANES],
    groups: usize,
    spans: [(Place, usize); Banding::TALLEST],
    span_count: usize,
}

impl Rim {
    /// `area` lies within one band.
    #[inline(always)]
    pub fn trace<S: Simd>(&mut self, simd: S, center: [f32; 2], radius: f32, area: Bounds) {
        let ([x, y], outer) = (center.map(f64::from), f64::from(radius));
        let mut count = 0;
        self.span_count = 0;
        for bottom in (area.bottom..area.top).step_by(4) {
            let heights = (f64x4::simd_from(simd, [0.5, 1.5, 2.5, 3.5]) + (f64::from(bottom) - y)).abs();
            let touched = &*chord_ends(x, outer, (heights - 0.5).max(0.0), area);
            let whole = &*chord_ends(x, outer - MARGIN, heights + 0.5, area);
            for (lane, row) in (bottom..area.top).enumerate().take(4) {
                let (left, right) = (read_lane(touched, lane), read_lane(touched, lane + 4));
                let (mut start, mut end) = (read_lane(whole, lane) + 1, read_lane(whole, lane + 4) - 1);
                if end - start < LANES as i32 {
                    (start, end) = (right, right);
                } else {
                    self.spans[self.span_count % Banding::TALLEST] = (Place::new(start, row), (end - start) as usize);
                    self.span_count += 1;
                }
                self.list(simd, &mut count, row, [left, start]);
                self.list(simd, &mut count, row, [end, right]);
            }
        }
        // Spare lanes repeat the last pixel.
        let last = self.places[count.saturating_sub(1) % MOST_PIXELS];
        self.places[count % MOST_PIXELS..][..LANES].fill(last);
        self.groups = count.div_ceil(LANES);
        for (coverages, places) in self.coverages.iter_mut().zip(self.places.as_chunks().0).take(self.groups) {
            let places = words(simd, *places);
            let offsets = [to_floats(places & 0xFFFF) + 0.5 - center[0], to_floats(places >> 16) + 0.5 - center[1]];
            *coverages = *rim_coverage(offsets, radius);
        }
    }

    #[inline(always)]
    fn list<S: Simd>(&mut self, simd: S, count: &mut usize, row: i32, [mut left, right]: [i32; 2]) {
        while left < right {
            let places = words(simd, [0, 1, 2, 3, 4, 5, 6, 7]) + Place::new(left, row).0;
            places.store_slice(&mut self.places[*count % MOST_PIXELS..][..LANES]);
            *count += ((right - left) as usize).min(LANES);
            left += LANES as i32;
        }
    }

    /// Each begins at a place, and is at least eight pixels long.
    #[inline(always)]
    pub fn spans(&self) -> impl Iterator<Item = (Place, usize)> {
        self.spans.iter().copied().take(self.span_count)
    }

    /// Their places and coverages.
    #[inline(always)]
    pub fn pixels(&self) -> impl Iterator<Item = (&Lanes<u32>, &Lanes<f32>)> {
        self.places.as_chunks().0.iter().zip(&self.coverages).take(self.groups)
    }
}
