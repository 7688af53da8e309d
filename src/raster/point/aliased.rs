//! Aliased points: squares of whole pixels.

use crate::for_blend_kind;
use crate::fragment::{BLOCK_HEIGHT, BLOCK_WIDTH, Band, BlendKind, Bounds, DirectWriter};
use crate::raster::Setup;
use crate::simd::*;

/// How many points ahead their pixels are prefetched.
const LOOK_AHEAD: usize = 16;

/// A rectangle of one colour and depth.
#[derive(Clone, Copy)]
pub struct Square {
    /// The first in the low 16 bits, and the one after the last in the high.
    pub columns: i32,
    pub rows: i32,
    pub depth: u32,
    pub color: u32,
}

impl Square {
    #[inline(always)]
    pub(super) fn area(&self) -> Bounds {
        Bounds {
            left: self.columns & 0xFFFF,
            bottom: self.rows & 0xFFFF,
            right: self.columns >> 16,
            top: self.rows >> 16,
        }
    }
}

/// Calls `emit` with the place and lanes of each block that covers `area` within the band.
#[inline(always)]
pub(super) fn cover(band: &Band, area: Bounds, mut emit: impl FnMut([i32; 2], u32)) {
    let area = area.intersect(band.bounds);
    let [left, mut y] = band.first_block(area);
    while y < area.top {
        let (rows, mut x) = (area.rows(y), left);
        while x < area.right {
            emit([x, y], area.columns(x) & rows);
            x += BLOCK_WIDTH;
        }
        y += BLOCK_HEIGHT;
    }
}

pub fn draw_squares(level: Level, setup: &Setup, band: &Band, squares: &[Square]) {
    let Some(writer) = DirectWriter::new(&setup.program, band) else { return };
    for_blend_kind!(writer.kind(), KIND => dispatch!(level, simd => draw_each(simd, KIND, writer, band, squares)));
}

#[inline(always)]
fn draw_each<S: Simd>(simd: S, kind: BlendKind, writer: DirectWriter, band: &Band, squares: &[Square]) {
    for (index, square) in squares.iter().enumerate() {
        if let Some(coming) = squares.get(index + LOOK_AHEAD) {
            writer.prefetch(coming.area());
        }
        let area = square.area();
        if kind == BlendKind::Replace && (area.right - area.left) | (area.top - area.bottom) == 1 {
            writer.replace_pixel([area.left, area.bottom], square.depth, square.color);
            continue;
        }
        let colors = words(simd, square.color);
        cover(
            band,
            area,
            #[inline(always)]
            |at, lanes| writer.write(kind, at, mask_of(simd, lanes), square.depth, colors),
        );
    }
}
