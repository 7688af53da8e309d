//! Pixels and rectangles of them.

use super::{BLOCK_HEIGHT, BLOCK_WIDTH};
use crate::image::Framebuffer;
use crate::simd::*;
use crate::state::Rect;
use fearless_simd::i16x16;

/// A pixel, or the block that it is the bottom left of: x in the low 16 bits and y in the high.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[repr(transparent)]
pub struct Place(pub u32);

impl Place {
    pub const NEXT_COLUMN: u32 = BLOCK_WIDTH as u32;
    pub const NEXT_ROW: u32 = (BLOCK_HEIGHT as u32) << 16;

    /// Neither is negative.
    #[inline(always)]
    pub fn new(x: i32, y: i32) -> Self {
        Self((x | y << 16) as u32)
    }

    #[inline(always)]
    pub fn x(self) -> i32 {
        (self.0 & 0xFFFF) as i32
    }

    #[inline(always)]
    pub fn y(self) -> i32 {
        (self.0 >> 16) as i32
    }

    /// The place of each of the block's pixels.
    #[inline(always)]
    pub fn lanes<S: Simd>(self, simd: S) -> Words<S> {
        words(simd, [0, 1, 2, 3, 0x1_0000, 0x1_0001, 0x1_0002, 0x1_0003]) + self.0
    }

    /// The x and y of each of the block's pixels.
    #[inline(always)]
    pub fn coordinates<S: Simd>(self, simd: S) -> [Floats<S>; 2] {
        let lanes = self.lanes(simd);
        [to_floats(lanes & 0xFFFF), to_floats(lanes >> 16)]
    }
}

/// Moves each place to the nearest one between two corners.
#[inline(always)]
pub fn clamp_places<S: Simd>(places: Words<S>, first: Place, last: Place) -> Words<S> {
    clamp_each(places, words(places.simd, first.0), words(places.simd, last.0))
}

/// `clamp_places` with corners for each lane.
#[inline(always)]
pub fn clamp_each<S: Simd>(places: Words<S>, first: Words<S>, last: Words<S>) -> Words<S> {
    places.bitcast::<i16x16<S>>().max(first.bitcast::<i16x16<S>>()).min(last.bitcast::<i16x16<S>>()).bitcast()
}

/// A rectangle of pixels, without `right` and `top`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Bounds {
    pub left: i32,
    pub bottom: i32,
    pub right: i32,
    pub top: i32,
}

/// Bounds within a framebuffer that are not empty, in the form that masks blocks quickest.
#[derive(Clone, Copy, Debug)]
#[repr(C)]
pub struct Area {
    pub first: Place,
    pub last: Place,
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

    #[inline(always)]
    pub fn area(self) -> Area {
        Area { first: Place::new(self.left, self.bottom), last: Place::new(self.right - 1, self.top - 1) }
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

impl Area {
    #[inline(always)]
    pub fn bounds(self) -> Bounds {
        Bounds { left: self.first.x(), bottom: self.first.y(), right: self.last.x() + 1, top: self.last.y() + 1 }
    }

    /// The block's lanes that are inside.
    #[inline(always)]
    pub fn holds<S: Simd>(self, simd: S, block: Place) -> Mask<S> {
        self.holds_places(block.lanes(simd))
    }

    #[inline(always)]
    pub fn holds_places<S: Simd>(self, places: Words<S>) -> Mask<S> {
        clamp_places(places, self.first, self.last).simd_eq(places)
    }
}
