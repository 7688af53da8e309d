//! Aliased points: squares of whole pixels.

use crate::for_blend_kind;
use crate::fragment::{Area, Band, DirectWriter, Place};
use crate::raster::RasterSetup;
use crate::raster::records::{Pixel, Square};
use crate::simd::*;

/// How many points ahead their pixels are prefetched.
const LOOK_AHEAD: usize = 16;

/// Calls `emit` with the first block and the count of blocks in each row that covers `area` within the band.
#[inline(always)]
pub(super) fn block_rows(band: &Band, area: Area, mut emit: impl FnMut(Place, u32)) {
    let (bottom, top) = band.block_rows(area.first.y(), area.last.y() + 1);
    let (mut row, blocks) =
        (Place::new(area.first.x(), bottom), (area.last.x() - area.first.x()) as u32 / Place::NEXT_COLUMN + 1);
    while row.y() < top {
        emit(row, blocks);
        row.0 += Place::NEXT_ROW;
    }
}

/// Calls `emit` with the place and mask of each block that covers `area` within the band.
#[inline(always)]
pub(super) fn cover<S: Simd>(simd: S, band: &Band, area: Area, mut emit: impl FnMut(Place, Mask<S>)) {
    block_rows(
        band,
        area,
        #[inline(always)]
        |mut at, blocks| {
            for _ in 0..blocks {
                emit(at, area.holds(simd, at));
                at.0 += Place::NEXT_COLUMN;
            }
        },
    );
}

pub fn draw_squares(level: Level, setup: &RasterSetup, band: &Band, squares: &[Square]) {
    if let Some(writer) = setup.operations.testing_writer(band, false) {
        return dispatch!(level, simd => draw_each(
            simd,
            band,
            squares,
            #[inline(always)] |area| writer.prefetch(area),
            #[inline(always)] |block, depths, colors| writer.write(block, depths, colors, #[inline(always)] |_, _| Mask::splat(simd, true)),
        ));
    }
    let Some(writer) = DirectWriter::new(&setup.operations, band) else { return };
    let writer = writer.for_colors(|| squares.iter().all(Square::is_opaque));
    for_blend_kind!(writer.kind(), KIND => dispatch!(level, simd => draw_each(
        simd,
        band,
        squares,
        #[inline(always)] |area| writer.prefetch_area(area),
        #[inline(always)] |(at, mask), depths, colors| writer.write(KIND, at, mask, depths, colors),
    )));
}

#[inline(always)]
fn draw_each<S: Simd>(
    simd: S,
    band: &Band,
    squares: &[Square],
    prefetch: impl Fn(Area),
    write: impl Fn((Place, Mask<S>), Words<S>, Words<S>),
) {
    for (index, square) in squares.iter().enumerate() {
        prefetch_records(square);
        if let Some(coming) = squares.get(index + LOOK_AHEAD / 2) {
            prefetch(coming.area);
        }
        let (depths, colors) = (words(simd, square.depth), words(simd, square.color));
        cover(
            simd,
            band,
            square.area,
            #[inline(always)]
            |at, mask| write((at, mask), depths, colors),
        );
    }
}

pub fn draw_pixels(setup: &RasterSetup, band: &Band, pixels: &[Pixel]) {
    let Some(writer) = DirectWriter::new(&setup.operations, band) else { return };
    for (index, pixel) in pixels.iter().enumerate() {
        prefetch_records(pixel);
        if let Some(coming) = pixels.get(index + LOOK_AHEAD) {
            writer.prefetch(coming.at, 1);
        }
        writer.replace_pixel(pixel.at, pixel.depth, pixel.color);
    }
}

/// A bin's list is too short for the processor to pick up the stream by itself.
#[inline(always)]
pub(super) fn prefetch_records<T>(current: &T) {
    prefetch(std::ptr::from_ref(current).wrapping_byte_add(768));
}
