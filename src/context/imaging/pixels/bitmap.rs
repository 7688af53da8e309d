//! Bitmaps (OpenGL 1.5 §3.7), and the polygon stipple, which is unpacked like one (§3.5.2).

use crate::context::Context;
use crate::image::word::STENCIL_SHIFT;
use crate::image::{BitImage, PixelSink, PixelSource, Transfer};
use crate::raster::{Footprint, PixelRectangle, Pixels};
use crate::registry::GL_BITMAP_TOKEN;
use crate::state::GlResult;
use crate::state::limits::SUBPIXEL_BITS;
use std::sync::Arc;

pub const STIPPLE_SIZE: [usize; 3] = [32, 32, 1];

#[derive(Clone, Debug)]
pub struct Bitmap {
    /// `None` only moves the raster position.
    pub pixels: Option<Arc<BitImage>>,
    pub origin: [f32; 2],
    pub advance: [f32; 2],
}

pub fn unpack_stipple(source: &PixelSource) -> [u32; 32] {
    std::array::from_fn(|y| {
        let mut words = [0; 32];
        source.unpack([0, y, 0], Transfer::NONE, &mut words);
        words.iter().rfold(0, |row, word| row << 1 | word >> STENCIL_SHIFT)
    })
}

pub fn pack_stipple(pattern: &[u32; 32], sink: &PixelSink) {
    for (y, row) in pattern.iter().enumerate() {
        sink.pack([0, y, 0], Transfer::NONE, &std::array::from_fn::<_, 32, _>(|x| row >> x << STENCIL_SHIFT));
    }
}

impl Context {
    pub(in crate::context::imaging) fn draw_bitmap(&mut self, bitmap: &Bitmap) -> GlResult {
        if let (true, Some(pixels)) = (self.begin_rectangle(GL_BITMAP_TOKEN)?, &bitmap.pixels) {
            // Snapped like a vertex first: a whole position often comes out of the matrices a hair too low.
            let steps = (1 << SUBPIXEL_BITS) as f32;
            let vertex = &self.state.raster_position.vertex;
            let corner = [0, 1].map(|axis| (vertex.position[axis] - bitmap.origin[axis] + 0.5 / steps).floor());
            let footprint = Footprint { corner, zoom: [1.0; 2], size: pixels.size };
            self.pipeline.draw_rectangle(PixelRectangle { pixels: Pixels::Bits(pixels.clone()), footprint }, vertex);
        }
        let raster = &mut self.state.raster_position;
        if raster.valid {
            raster.vertex.position[0] += bitmap.advance[0];
            raster.vertex.position[1] += bitmap.advance[1];
        }
        Ok(())
    }
}
