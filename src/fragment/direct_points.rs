//! What a `DirectWriter` does for points: single pixels, and the parts of discs.

use super::direct::{DirectWriter, test_row};
use super::output::BlendKind;
use super::{Area, Place};
use crate::image::word::DEPTH_MASK;
use crate::simd::*;
use std::hint::select_unpredictable;

impl DirectWriter<'_> {
    /// Whether a fragment whose alpha is 0 has no effect.
    pub fn ignores_transparent(&self) -> bool {
        self.blend.ignores_transparent() && self.depth.is_none_or(|(test, _)| test.written_bits == 0)
    }

    #[inline(always)]
    pub fn prefetch_area(&self, area: Area) {
        // Constant counts unroll. A loop would cost as much as it saves.
        self.prefetch(area.first, 4);
        if area.last.y() - area.first.y() >= 5 {
            self.prefetch(Place(area.first.0 + 2 * Place::NEXT_ROW), 6);
            self.prefetch(Place::new(area.last.x(), area.first.y()), 10);
        }
    }

    /// Pixels with a place, and a depth and a colour, where the kind is `Replace`. One loop asks for the lines of a few,
    /// and another writes them with no branch on the depth test, which a cloud would mispredict.
    #[inline(always)]
    pub fn replace_each<T>(self, pixels: &[T], place: impl Fn(&T) -> Place, data: impl Fn(&T) -> (u32, u32)) {
        const AT_ONCE: usize = 64;
        let (Self { color, blend, depth, .. }, bounds) = (self, self.band.bounds);
        let (right, rows) = (bounds.right, (bounds.top - bounds.bottom) as u32);
        let replaced = |stored: u32, new: u32, bits: u32| stored ^ (stored ^ new) & bits;
        let (depths, mut addresses) = (depth.map_or(color, |(_, plane)| plane), [[std::ptr::null_mut(); 2]; AT_ONCE]);
        let mut spare = 0;
        let nowhere = &raw mut spare;
        for pixels in pixels.chunks(AT_ONCE) {
            for (addresses, at) in addresses.iter_mut().zip(pixels.iter().map(&place)) {
                let is_inside = at.x() < right && ((at.y() - bounds.bottom) as u32) < rows;
                *addresses = if is_inside { [depths.address(at), color.address(at)] } else { [nowhere; 2] };
                addresses.iter().for_each(|&address| prefetch(address));
            }
            let pixels = addresses.iter().zip(pixels.iter().map(&data));
            // SAFETY: the pixels lie in the band, which is this thread's alone, or on the stack.
            unsafe {
                match depth {
                    None => {
                        pixels.for_each(|(&[_, pixel], (_, new))| *pixel = replaced(*pixel, new, blend.written_bits))
                    }
                    // With its masks as constants, the usual state fits the registers.
                    Some((test, _)) if (test.written_bits, blend.written_bits) == (DEPTH_MASK, u32::MAX) => {
                        for (&[stored, pixel], (depth, new)) in pixels {
                            // Otherwise the compiler lets the load of the colour wait for that of the depth.
                            let (depth, old) = (*stored & !DEPTH_MASK | depth, pixel.read_volatile());
                            let passes = test.comparator.passes_scalar(depth, *stored);
                            (*stored, *pixel) =
                                (select_unpredictable(passes, depth, *stored), select_unpredictable(passes, new, old));
                        }
                    }
                    Some((test, _)) => {
                        for (&[stored, pixel], (depth, new)) in pixels {
                            let passes = test.comparator.passes_scalar(depth, *stored & test.compared_bits());
                            let passed = select_unpredictable(passes, u32::MAX, 0);
                            *stored = replaced(*stored, depth, passed & test.written_bits);
                            *pixel = replaced(*pixel, new, passed & blend.written_bits);
                        }
                    }
                }
            }
        }
    }

    /// Whether so many blocks across and up, from `first` on, fit the band.
    #[inline(always)]
    pub fn fits_grid(&self, first: Place, [across, up]: [u32; 2]) -> bool {
        let last =
            Place(first.0 + across.saturating_sub(1) * Place::NEXT_COLUMN + up.saturating_sub(1) * Place::NEXT_ROW);
        first.y() >= self.band.bounds.bottom && self.band.fits(last)
    }

    /// `write` for such blocks, of which `source` gives the masks and colours by column and row.
    ///
    /// # Safety
    /// `fits_grid` holds.
    #[inline(always)]
    pub unsafe fn write_grid<S: Simd>(
        &self,
        kind: BlendKind,
        (first, [across, up]): (Place, [u32; 2]),
        depths: Words<S>,
        source: impl Fn(usize, usize) -> (Words<S>, Words<S>),
    ) {
        let mut start = first;
        for row in 0..up as usize {
            // SAFETY: the caller's promise.
            let (pixels, stored) =
                unsafe { (self.color.block(start), self.depth.map(|(test, plane)| (test, plane.block(start)))) };
            for column in 0..across as usize {
                let (mut lanes, colors) = source(column, row);
                // SAFETY: as above.
                unsafe {
                    if let Some((test, stored)) = stored {
                        lanes = test.run(stored.further(column), DEPTH_MASK, lanes, depths);
                    }
                    self.blend.write(kind, pixels.further(column), lanes, colors);
                }
            }
            start.0 += Place::NEXT_ROW;
        }
    }

    /// One depth and colour for at least eight pixels along a row.
    #[inline(always)]
    pub fn write_span<S: Simd>(
        &self,
        kind: BlendKind,
        (at, length): (Place, usize),
        depths: Words<S>,
        colors: Words<S>,
    ) {
        let (band, simd) = (self.band.bounds, depths.simd);
        assert!(
            length >= LANES
                && at.x() as usize + length <= band.right as usize
                && (band.bottom..band.top).contains(&at.y())
        );
        let (pixels, stored) = (self.color.address(at), self.depth.map(|(test, plane)| (test, plane.address(at))));
        let write = {
            #[inline(always)]
            // SAFETY: the pixels lie in the band, which is this thread's alone.
            |first: usize, mut lanes| unsafe {
                if let Some((test, stored)) = &stored {
                    lanes = test_row(test, stored.add(first).cast(), lanes, depths);
                }
                let pixels = pixels.add(first).cast::<Lanes<u32>>();
                pixels.write(*self.blend.apply(kind, words(simd, pixels.read()), lanes, colors));
            }
        };
        // The odd pixels go first, so that what overlaps them is loaded as long after they are stored as can be.
        let (odd, whole) = (length % LANES, words(simd, self.whole_lane));
        write(0, only_where(ints(simd, [0, 1, 2, 3, 4, 5, 6, 7]).simd_lt(odd as i32), whole));
        for group in (0..length / LANES).rev() {
            write(odd + group * LANES, whole);
        }
    }

    /// Eight pixels anywhere in the band. Any two at one place must have the same depth and colour, and count as one.
    #[inline(always)]
    pub fn write_pixels<S: Simd>(&self, kind: BlendKind, places: &Lanes<u32>, depths: Words<S>, colors: Words<S>) {
        let simd = depths.simd;
        assert!(self.band.bounds.area().holds_places(words(simd, *places)).all_true());
        let mut lanes = words(simd, self.whole_lane);
        // SAFETY: the pixels lie in the band, which is this thread's alone.
        unsafe {
            if let Some((test, plane)) = self.depth {
                plane.edit_pixels(
                    simd,
                    places,
                    #[inline(always)]
                    |stored| {
                        lanes = only_where(test.comparator.passes(depths, stored & DEPTH_MASK), lanes);
                        replace_bits(stored, depths, lanes & test.written_bits)
                    },
                );
            }
            self.color.edit_pixels(
                simd,
                places,
                #[inline(always)]
                |stored| self.blend.apply(kind, stored, lanes, colors),
            );
        }
    }
}
