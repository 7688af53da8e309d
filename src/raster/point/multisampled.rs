//! Multisampled points: the samples in a disc, or in a sprite's square (OpenGL 2.1 §3.3.3).

use super::aliased::{cover, prefetch_records};
use crate::fragment::{Band, BlendKind, DirectWriter, Place, SAMPLE_OFFSETS};
use crate::raster::RasterSetup;
use crate::raster::records::Disc;
use crate::simd::*;

/// How many points ahead their pixels are prefetched.
const LOOK_AHEAD: usize = 4;

#[derive(Clone, Copy)]
pub(super) struct Extent {
    pub center: [f32; 2],
    pub radius: f32,
    pub is_square: bool,
}

impl Extent {
    /// The lanes of the block in which this sample lies inside.
    #[inline(always)]
    pub fn holds<S: Simd>(self, simd: S, at: Place, sample: usize) -> Mask<S> {
        let ([column, row], [right, up], radius) = (at.coordinates(simd), SAMPLE_OFFSETS[sample], self.radius);
        let (x, y) = (column + (0.5 + right) - self.center[0], row + (0.5 + up) - self.center[1]);
        if self.is_square {
            x.at_most(y).simd_gt(-radius) & x.at_least(y).simd_le(radius)
        } else {
            (x * x + y * y).simd_lt(radius * radius)
        }
    }
}

pub fn draw_sampled(level: Level, setup: &RasterSetup, band: &Band, points: &[Disc]) {
    let is_square = setup.point_shape.is_sprite();
    macro_rules! each {
        ($writer:ident . $prefetch:ident, $write:ident $(, $kind:expr)?) => {
            dispatch!(level, simd => {
                // A copy can stay in registers while pixels are written.
                let writer = $writer;
                for (index, point) in points.iter().enumerate() {
                    prefetch_records(point);
                    if let Some(coming) = points.get(index + LOOK_AHEAD) {
                        writer.$prefetch(coming.square.area);
                    }
                    let extent = Extent { center: point.center, radius: point.radius, is_square };
                    let (depths, colors) = (words(simd, point.square.depth), words(simd, point.square.color));
                    cover(simd, band, point.square.area, #[inline(always)] |at, mask| {
                        writer.$write($($kind,)? (at, mask), depths, colors, #[inline(always)] |at, sample| extent.holds(simd, at, sample))
                    });
                }
            })
        };
    }
    if let Some(writer) = setup.operations.testing_writer(band, false) {
        return each!(writer.prefetch, write);
    }
    let Some(writer) = DirectWriter::new(&setup.operations, band) else { return };
    let writer = writer.for_colors(|| points.iter().all(|point| point.square.is_opaque()));
    match writer.kind() {
        BlendKind::Replace => each!(writer.prefetch_samples, write_samples, BlendKind::Replace),
        kind => each!(writer.prefetch_samples, write_samples, kind),
    }
}
