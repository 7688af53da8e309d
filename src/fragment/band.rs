//! The rows of a framebuffer that one thread owns while it draws.
//!
//! A block never hangs over a band's edge when it is read or written: `Band::fit` slides it back in, and its lanes
//! slide the other way. So the inner loops have no partial loads and stores.

use super::{BLOCK_HEIGHT, BLOCK_WIDTH, Bounds, Place};
use crate::image::{Framebuffer, Rows, Surface};
use crate::simd::*;
use crate::state::limits::DRAW_BUFFERS;
use fearless_simd::u32x4;
use std::marker::PhantomData;

/// One surface's share of a band.
#[derive(Clone, Copy)]
pub struct Plane<'a> {
    /// From pixel (0, 0), which may lie outside the band.
    rows: Rows,
    samples: usize,
    /// How many words a pixel has, and how far apart they lie.
    planes: usize,
    plane_stride: isize,
    bounds: Bounds,
    surface: PhantomData<&'a Surface>,
}

/// The two rows of a block in one plane.
#[derive(Clone, Copy, PartialEq)]
pub struct BlockMemory<'a>([*mut [u32; 4]; 2], PhantomData<&'a Surface>);

pub struct Band<'a> {
    pub bounds: Bounds,
    pub samples: usize,
    pub colors: [Option<Plane<'a>>; DRAW_BUFFERS],
    pub depth: Option<Plane<'a>>,
    pub stencil: Option<Plane<'a>>,
    /// The last block that lies wholly in the planes.
    pub(super) last_block: Place,
}

impl<'a> Band<'a> {
    /// Lends `draw` these rows, on which no other thread may draw meanwhile.
    pub fn with(target: &Framebuffer, rows: std::ops::Range<i32>, draw: impl FnOnce(&Band)) {
        let whole = Bounds::of(target);
        let bounds = whole.intersect(Bounds { bottom: rows.start, top: rows.end, ..whole });
        if bounds.right >= BLOCK_WIDTH && bounds.top - bounds.bottom >= BLOCK_HEIGHT {
            return draw(&Band::new(target, bounds, 0));
        }
        // Not even one block fits, so the band is drawn in a larger copy.
        let [width, height] = [bounds.right, bounds.top - bounds.bottom].map(|side| side.max(0) as usize);
        let mut copies: Vec<(Surface, Surface)> = Vec::new();
        let mut padded = target.clone();
        for surface in padded.surfaces_mut() {
            let original = surface.crop(0, bounds.bottom as usize, width, height);
            if copies.iter().all(|(known, _)| *known != original) {
                let [wider, higher] = [width + BLOCK_WIDTH as usize, height + BLOCK_HEIGHT as usize];
                let Ok(copy) = Surface::with_planes(wider, higher, target.samples, original.planes()) else { return };
                copy_pixels(&original, &copy, [width, height, target.samples]);
                copies.push((original.clone(), copy));
            }
            copies.iter().filter(|(known, _)| *known == original).for_each(|(_, copy)| *surface = copy.clone());
        }
        draw(&Band::new(&padded, bounds, bounds.bottom));
        copies.iter().for_each(|(original, copy)| copy_pixels(copy, original, [width, height, target.samples]));
    }

    /// The surfaces' row 0 stands for `first_row`.
    fn new(target: &'a Framebuffer, bounds: Bounds, first_row: i32) -> Self {
        let (right, top) = (bounds.right.max(BLOCK_WIDTH), bounds.top.max(bounds.bottom + BLOCK_HEIGHT));
        let plane = |surface: &Surface| {
            assert!(surface.width() >= right as usize && surface.height() >= (top - first_row) as usize);
            assert!(surface.layers() >= target.samples);
            let rows = surface.rows();
            let origin = rows.origin.wrapping_offset(-(first_row as isize) * rows.row_stride);
            let (planes, plane_stride) = (surface.planes(), surface.plane_stride());
            Plane {
                rows: Rows { origin, ..rows },
                samples: target.samples,
                planes,
                plane_stride,
                bounds,
                surface: PhantomData,
            }
        };
        Self {
            bounds,
            samples: target.samples,
            colors: std::array::from_fn(|index| target.colors.get(index).map(|color| plane(&color.surface))),
            depth: target.depth.as_ref().map(plane),
            stencil: target.stencil.as_ref().map(plane),
            last_block: Place::new(right - BLOCK_WIDTH, top - BLOCK_HEIGHT),
        }
    }

    /// Reads the band in order, if scattered drawing would touch many of its cache lines. Memory gives a stream several times faster
    /// than it gives the same lines one here, one there.
    pub fn warm_up_for(&self, touched_lines: usize, with_depth: bool) {
        const WORDS_IN_LINE: usize = 16;
        let Bounds { bottom, right, top, .. } = self.bounds;
        if 3 * touched_lines < (right * (top - bottom)) as usize / WORDS_IN_LINE {
            return;
        }
        let buffers = self.colors.into_iter().chain([self.depth.filter(|_| with_depth)]).flatten();
        for plane in buffers.flat_map(|buffer| (0..buffer.planes).map(move |number| buffer.plane(number))) {
            for (sample, y) in (0..self.samples).flat_map(|sample| (bottom..top).map(move |y| (sample, y))) {
                plane.sample(sample).edit_row(0, y, right, |row| {
                    _ = std::hint::black_box(row.iter().step_by(WORDS_IN_LINE).fold(0, |all, word| all | word))
                });
            }
        }
    }

    /// The row of the first block and the row above the last pixel, for covering these rows within the band.
    #[inline(always)]
    pub fn block_rows(&self, bottom: i32, top: i32) -> (i32, i32) {
        let (bottom, top) = (bottom.max(self.bounds.bottom), top.min(self.bounds.top));
        let overhang = (top - bottom) & i32::from((top == self.bounds.top) & (bottom > self.bounds.bottom));
        (bottom - overhang, top)
    }

    #[inline(always)]
    pub(super) fn fits(&self, block: Place) -> bool {
        block.x() <= self.last_block.x() && block.y() >= self.bounds.bottom && block.y() <= self.last_block.y()
    }

    /// The nearest block that fits, with two vectors moved to suit.
    #[inline(always)]
    pub(super) fn fit_with<S: Simd>(
        &self,
        at: Place,
        lanes: Words<S>,
        colors: Words<S>,
    ) -> (Place, Words<S>, Words<S>) {
        if self.fits(at) {
            return (at, lanes, colors);
        }
        std::hint::cold_path();
        let ((at, by), simd) = (self.fit(at), lanes.simd);
        (at, words(simd, slide_lanes(*lanes, by)), words(simd, slide_lanes(*colors, by)))
    }

    /// The nearest block that fits, and how many lanes up the block's own move. Those that fall off must be unused.
    #[inline(always)]
    pub(super) fn fit(&self, block: Place) -> (Place, usize) {
        let (x, y) = (block.x().min(self.last_block.x()), block.y().max(self.bounds.bottom).min(self.last_block.y()));
        (Place::new(x, y), ((block.x() - x + (block.y() - y) * BLOCK_WIDTH) as usize).min(LANES))
    }
}

#[inline(always)]
pub(super) fn slide_lanes(lanes: Lanes<u32>, by: usize) -> Lanes<u32> {
    let padded = [[0; LANES], lanes];
    let mut slid = lanes;
    slid.copy_from_slice(&padded.as_flattened()[LANES - by.min(LANES)..][..LANES]);
    slid
}

fn copy_pixels(from: &Surface, to: &Surface, [width, height, layers]: [usize; 3]) {
    let mut row = vec![0; width];
    for at in (0..layers).flat_map(|layer| (0..height).map(move |y| [0, y, layer])) {
        for plane in 0..from.planes() {
            from.read_plane(plane, at, &mut row);
            to.write_plane(plane, at, &row);
        }
    }
}

impl<'a> Plane<'a> {
    #[inline(always)]
    pub fn sample(self, sample: usize) -> Self {
        assert!(sample < self.samples);
        let origin = self.rows.origin.wrapping_offset(sample as isize * self.rows.layer_stride);
        Self { rows: Rows { origin, ..self.rows }, samples: 1, ..self }
    }

    /// One word of each pixel.
    #[inline(always)]
    pub fn plane(self, plane: usize) -> Self {
        assert!(plane < self.planes);
        let origin = self.rows.origin.wrapping_offset(plane as isize * self.plane_stride);
        Self { rows: Rows { origin, ..self.rows }, planes: 1, ..self }
    }

    pub(super) fn is_same_as(self, other: Self) -> bool {
        self.rows == other.rows
    }

    pub(super) fn row_stride(self) -> isize {
        self.rows.row_stride
    }

    #[inline(always)]
    pub(super) fn address(self, place: Place) -> *mut u32 {
        self.rows.origin.wrapping_offset(place.x() as isize + place.y() as isize * self.rows.row_stride)
    }

    /// Each call gives the address of eight pixels, from this place upwards.
    #[inline(always)]
    pub(super) fn rows_from(self, place: Place) -> impl FnMut() -> *mut Lanes<u32> {
        let (mut next, stride) = (self.address(place), self.rows.row_stride);
        move || {
            next = next.wrapping_offset(stride);
            next.wrapping_offset(-stride).cast()
        }
    }

    /// # Safety
    /// The block fits this plane's band.
    #[inline(always)]
    pub(super) unsafe fn block(self, block: Place) -> BlockMemory<'a> {
        // SAFETY: the caller's promise.
        unsafe { self.rows_of_block(block, BLOCK_HEIGHT) }
    }

    /// With one row, the upper lanes read it again, and what they store is lost.
    ///
    /// # Safety
    /// So many rows of the block fit this plane's band.
    #[inline(always)]
    pub(super) unsafe fn rows_of_block(self, block: Place, rows: i32) -> BlockMemory<'a> {
        let low = self.address(block);
        BlockMemory([low.cast(), low.wrapping_offset((rows as isize - 1) * self.rows.row_stride).cast()], PhantomData)
    }

    /// # Safety
    /// The pixels lie in this plane's band.
    #[inline(always)]
    pub(super) unsafe fn edit_pixels<S: Simd>(
        self,
        simd: S,
        places: &Lanes<u32>,
        edit: impl FnOnce(Words<S>) -> Words<S>,
    ) {
        let (mut addresses, mut stored) = ([self.rows.origin; LANES], [0; LANES]);
        for lane in 0..LANES {
            addresses[lane] = self.address(Place(read_lane(places, lane)));
            // SAFETY: the caller's promise, here and below.
            stored[lane] = unsafe { addresses[lane].read() };
        }
        let edited = *edit(words(simd, stored));
        for lane in 0..LANES {
            unsafe { addresses[lane].write(edited[lane]) };
        }
    }

    /// Asks for the start of a few rows ahead of their use.
    #[inline(always)]
    pub(super) fn prefetch(self, first: Place, rows: i32) {
        for row in 0..rows as isize {
            prefetch(self.address(first).wrapping_offset(row * self.rows.row_stride));
        }
    }

    /// Does nothing unless all the pixels lie in the band. `edit` must not reach this plane.
    #[inline(always)]
    pub fn edit_row(self, x: i32, y: i32, width: i32, edit: impl FnOnce(&mut [u32])) {
        let Bounds { bottom, right, top, .. } = self.bounds;
        if width > 0 && x >= 0 && x <= right - width && y >= bottom && y < top {
            // SAFETY: the pixels lie in the band, which is this thread's alone.
            edit(unsafe { std::slice::from_raw_parts_mut(self.address(Place::new(x, y)), width as usize) });
        }
    }
}

impl BlockMemory<'_> {
    /// Eight pixels of one row, in place of two rows of four.
    ///
    /// # Safety
    /// They lie in this thread's band.
    #[inline(always)]
    pub(super) unsafe fn of_row(row: *mut Lanes<u32>) -> Self {
        Self([row.cast(), row.cast::<[u32; 4]>().wrapping_add(1)], PhantomData)
    }

    /// So many blocks to the right.
    ///
    /// # Safety
    /// That block too fits the band.
    #[inline(always)]
    pub(super) unsafe fn further(self, blocks: usize) -> Self {
        Self([self.0[0].wrapping_add(blocks), self.0[1].wrapping_add(blocks)], PhantomData)
    }

    #[inline(always)]
    pub fn load<S: Simd>(self, simd: S) -> Words<S> {
        // SAFETY: the block lies in the band, which is this thread's alone.
        unsafe { u32x4::simd_from(simd, self.0[0].read()).combine(u32x4::simd_from(simd, self.0[1].read())) }
    }

    #[inline(always)]
    pub fn store<S: Simd>(self, block: Words<S>) {
        let (low, high) = block.split();
        // SAFETY: as above.
        unsafe {
            self.0[1].write(*high);
            self.0[0].write(*low);
        }
    }
}
