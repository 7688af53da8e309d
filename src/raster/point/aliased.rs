//! Aliased points: squares of whole pixels.

use super::columns::{Finish, Lists, Memory, prefetch_records};
use crate::fragment::{Band, DirectWriter, MOST_OWNERS, Pass};
use crate::raster::RasterSetup;
use crate::raster::records::{Pixel, Square};

pub fn draw_squares(setup: &RasterSetup, pass: &Pass, memory: &mut Memory, squares: &[Square]) {
    let ((Lists { columns, patches, .. }, listed), finish) = (memory.parts(), Finish::new(setup, pass));
    for squares in squares.chunks(MOST_OWNERS) {
        columns.load(pass.level, setup, squares);
        for writer in pass.point_writers() {
            // SAFETY: all are of this pass.
            finish
                .list(patches, &columns.areas, &mut |patches| unsafe { finish.run(&writer, patches, columns, listed) });
        }
    }
}

pub fn draw_pixels(setup: &RasterSetup, band: &Band, pixels: &[Pixel]) {
    let Some(writer) = DirectWriter::new(&setup.operations, band) else { return };
    writer.replace_each(
        pixels,
        |pixel| {
            prefetch_records(pixel);
            pixel.at
        },
        |pixel| (pixel.depth, pixel.color),
    );
}
