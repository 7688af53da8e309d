//! The rows of a framebuffer that one thread owns while it draws.

use super::{BLOCK_HEIGHT, BLOCK_WIDTH, COLUMNS, ROWS};
use crate::image::{Framebuffer, Rows, Surface};
use crate::simd::*;
use crate::state::Rect;
use fearless_simd::u32x4;
use std::marker::PhantomData;

/// A rectangle of pixels, without `right` and `top`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Bounds {
    pub left: i32,
    pub bottom: i32,
    pub right: i32,
    pub top: i32,
}

impl From<Rect> for Bounds {
    fn from(Rect { x, y, width, height }: Rect) -> Self {
        Self { left: x, bottom: y, right: x.saturating_add(width), top: y.saturating_add(height) }
    }
}

impl Bounds {
    pub fn of(target: &Framebuffer) -> Self {
        Self { left: 0, bottom: 0, right: target.width as i32, top: target.height as i32 }
    }

    #[inline(always)]
    pub fn intersect(self, other: Self) -> Self {
        Self {
            left: self.left.max(other.left),
            bottom: self.bottom.max(other.bottom),
            right: self.right.min(other.right),
            top: self.top.min(other.top),
        }
    }

    #[inline(always)]
    pub fn is_empty(self) -> bool {
        (self.left >= self.right) | (self.bottom >= self.top)
    }

    /// The lanes of the block at `x` whose column is inside.
    #[inline(always)]
    pub fn columns(self, x: i32) -> u32 {
        let before = |edge: i32| (1u32 << (edge - x).clamp(0, BLOCK_WIDTH)) - 1;
        (before(self.right) & !before(self.left)) * 0x11
    }

    /// The lanes of the block at `y` whose row is inside.
    #[inline(always)]
    pub fn rows(self, y: i32) -> u32 {
        let inside = |row: i32| u32::from((row >= self.bottom) & (row < self.top));
        inside(y) * 0x0F + inside(y + 1) * 0xF0
    }
}

/// One surface's share of a band. Every access is checked against the band.
#[derive(Clone, Copy)]
pub struct Plane<'a> {
    rows: Rows,
    samples: usize,
    bounds: Bounds,
    surface: PhantomData<&'a Surface>,
}

pub struct Band<'a> {
    pub bounds: Bounds,
    pub samples: usize,
    pub colors: [Option<Plane<'a>>; 2],
    pub depth: Option<Plane<'a>>,
    pub stencil: Option<Plane<'a>>,
}

impl<'a> Band<'a> {
    /// No other thread may draw on these rows while the band lives.
    pub fn new(target: &'a Framebuffer, rows: std::ops::Range<i32>) -> Self {
        let whole = Bounds::of(target);
        let bounds = whole.intersect(Bounds { bottom: rows.start, top: rows.end, ..whole });
        let plane = |surface: &Surface| {
            assert!(surface.width() >= target.width && surface.height() >= target.height);
            assert!(surface.layers() >= target.samples);
            Plane { rows: surface.rows(), samples: target.samples, bounds, surface: PhantomData }
        };
        Self {
            bounds,
            samples: target.samples,
            colors: [0, 1].map(|index| target.colors.get(index).map(|color| plane(&color.surface))),
            depth: target.depth.as_ref().map(plane),
            stencil: target.stencil.as_ref().map(plane),
        }
    }

    /// Where to begin the blocks that cover `area`, so that as few as possible hang over the band's edge.
    #[inline(always)]
    pub fn first_block(&self, area: Bounds) -> [i32; 2] {
        let width = (area.right - area.left + BLOCK_WIDTH - 1) & -BLOCK_WIDTH;
        let height = (area.top - area.bottom + BLOCK_HEIGHT - 1) & -BLOCK_HEIGHT;
        let Bounds { left, bottom, right, top } = self.bounds;
        [area.left.min(right - width).max(left), area.bottom.min(top - height).max(bottom)]
    }
}

impl Plane<'_> {
    #[inline(always)]
    pub fn sample(self, sample: usize) -> Self {
        assert!(sample < self.samples);
        let origin = self.rows.origin.wrapping_offset(sample as isize * self.rows.layer_stride);
        Self { rows: Rows { origin, ..self.rows }, samples: 1, ..self }
    }

    #[inline(always)]
    fn address(self, x: i32, y: i32) -> *mut u32 {
        self.rows.origin.wrapping_offset(x as isize + y as isize * self.rows.row_stride)
    }

    #[inline(always)]
    fn holds(self, x: i32, y: i32, width: i32, height: i32) -> bool {
        let fits = |offset: i32, length: i32, room: i32| i64::from(offset as u32) + i64::from(length) <= room.into();
        fits(x, width, self.bounds.right) && fits(y - self.bounds.bottom, height, self.bounds.top - self.bounds.bottom)
    }

    #[inline(always)]
    pub fn prefetch(self, x: i32, y: i32) {
        prefetch(self.address(x, y));
    }

    /// Lanes outside the band read as zero.
    #[inline(always)]
    pub fn load<S: Simd>(self, simd: S, x: i32, y: i32) -> Words<S> {
        if !self.holds(x, y, BLOCK_WIDTH, BLOCK_HEIGHT) {
            return words(simd, self.load_ragged(x, y));
        }
        // SAFETY: the block lies in the band.
        let [low, high] =
            unsafe { [self.address(x, y).cast::<[u32; 4]>().read(), self.address(x, y + 1).cast::<[u32; 4]>().read()] };
        u32x4::simd_from(simd, low).combine(u32x4::simd_from(simd, high))
    }

    /// Lanes outside the band are dropped.
    #[inline(always)]
    pub fn store<S: Simd>(self, x: i32, y: i32, block: Words<S>) {
        if !self.holds(x, y, BLOCK_WIDTH, BLOCK_HEIGHT) {
            return self.store_ragged(x, y, *block);
        }
        let (low, high) = block.split();
        // SAFETY: the block lies in the band.
        unsafe {
            self.address(x, y).cast::<[u32; 4]>().write(*low);
            self.address(x, y + 1).cast::<[u32; 4]>().write(*high);
        }
    }

    #[cold]
    fn load_ragged(self, x: i32, y: i32) -> Lanes<u32> {
        let mut block = [0; LANES];
        for (lane, word) in block.iter_mut().enumerate() {
            self.edit_row(x + COLUMNS[lane], y + ROWS[lane], 1, |pixel| *word = pixel[0]);
        }
        block
    }

    #[cold]
    fn store_ragged(self, x: i32, y: i32, block: Lanes<u32>) {
        for (lane, word) in block.into_iter().enumerate() {
            self.edit_row(x + COLUMNS[lane], y + ROWS[lane], 1, |pixel| pixel[0] = word);
        }
    }

    /// Does nothing unless all the pixels lie in the band. `edit` must not reach this plane.
    #[inline(always)]
    pub fn edit_row(self, x: i32, y: i32, width: i32, edit: impl FnOnce(&mut [u32])) {
        if width > 0 && self.holds(x, y, width, 1) {
            // SAFETY: the pixels lie in the band, which is this thread's alone.
            edit(unsafe { std::slice::from_raw_parts_mut(self.address(x, y), width as usize) });
        }
    }
}
