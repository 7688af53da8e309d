//! Points that keep their vertex: those whose colour changes across them, and any that need the queue.

use super::aliased;
use super::multisampled::Extent;
use super::smooth::{self, GridLines};
use super::sprite::draw_plain_sprite;
use crate::fragment::varyings::VertexId;
use crate::fragment::*;
use crate::raster::RasterSetup;
use crate::raster::records::ShadedPoint;
use crate::raster::styles::PointShape;
use crate::simd::*;
use crate::state::limits::SAMPLES;

/// How many points ahead their data and depths are prefetched.
const LOOK_AHEAD: usize = 6;

impl ShadedPoint {
    /// The weights are a sprite's s and t, which run from a corner on its left.
    #[inline(always)]
    pub(super) fn planes(&self, setup: &RasterSetup, fragments: &Fragments) -> Planes {
        let mut planes = Planes::constant(self.vertex.vertex(), self.z);
        planes.provoking = VertexId(self.vertex.0);
        if fragments.pass.style.sprites || setup.operations.shader.is_some() {
            let (half, upwards, per_pixel) = (self.size / 2.0, setup.sprite_direction, 1.0 / self.size);
            planes.origin = [self.center[0] - half - 0.5, self.center[1] - half * upwards - 0.5];
            planes.weight_slopes = [[per_pixel, 0.0], [0.0, upwards * per_pixel]];
        }
        planes
    }
}

pub fn draw_shaded(setup: &RasterSetup, fragments: &mut Fragments, points: &[ShadedPoint]) {
    use PointShape::*;
    let (shape, Pass { level, band, store, operations, .. }) = (setup.point_shape, fragments.pass);
    let fades = shape.is_multisampled() && points.iter().any(|point| point.fade != 1.0);
    fragments.pass.style = Style {
        carried: if shape == Smooth || fades { Carried::Coverage } else { Carried::Nothing },
        per_sample: shape.is_multisampled(),
        sprites: shape.is_sprite(),
        thin: false,
        points: true,
    };
    let (probe, words) =
        (DepthProbe::new(operations, band), operations.shader.as_ref().map(FragmentShader::words_of_point));
    macro_rules! each {
        ($simd:ident, $point:ident => $draw:expr) => {
            dispatch!(level, $simd => for (index, $point) in points.iter().enumerate() {
                aliased::prefetch_records($point);
                if let Some(coming) = points.get(index + LOOK_AHEAD) {
                    match words {
                        Some(count) => store.prefetch_words(coming.vertex.vertex(), count),
                        None => store.prefetch(coming.vertex.vertex()),
                    }
                    probe.iter().for_each(|probe| probe.prefetch(coming.area));
                }
                $draw
            })
        };
    }
    let mut grid = [GridLines::EMPTY; 2];
    match (shape, operations.sprite_shader().zip(DirectWriter::new(operations, band))) {
        (Sprite, Some((shader, writer))) if band.bounds.right >= LANES as i32 => {
            each!(simd, point => draw_plain_sprite(simd, setup, fragments, (&shader, &writer), point))
        }
        (Aliased | Sprite, _) => each!(simd, point => draw_square(simd, setup, (fragments, probe), point)),
        (Smooth, _) => each!(simd, point => draw_smooth(simd, setup, (fragments, probe), point, &mut grid)),
        _ => each!(simd, point => draw_multisampled(simd, setup, (fragments, probe), point)),
    }
}

/// Where a point's blocks go, and what may hold them back.
type Sink<'s, 'a> = (&'s mut Fragments<'a>, Option<DepthProbe<'a>>);

/// The lanes in which any sample may pass.
#[inline(always)]
fn may_show<S: Simd>(probe: &DepthProbe, samples: usize, at: Place, depths: Words<S>) -> Mask<S> {
    let mut lanes = probe.may_pass(at, 0, depths);
    for sample in 1..samples {
        lanes |= probe.may_pass(at, sample, depths);
    }
    lanes
}

#[inline(always)]
fn draw_square<S: Simd>(simd: S, setup: &RasterSetup, (fragments, probe): Sink, point: &ShadedPoint) {
    fragments.begin(&point.planes(setup, fragments));
    let (band, area, depths) = (fragments.pass.band, point.area, to_depth(floats(simd, point.z)));
    aliased::block_rows(
        band,
        area,
        #[inline(always)]
        |at, blocks| match &probe {
            Some(probe) if blocks as usize <= MOST_RESERVED && band.samples == 1 => {
                let mut room = fragments.reserve(blocks as usize, 0);
                probe.along_row(
                    (at, blocks),
                    depths,
                    #[inline(always)]
                    |at, lanes| room.push(at, bits_of(area.holds(simd, at) & lanes)),
                );
            }
            _ => {
                let (rows, last) = (area.bounds().rows(at.y()), at.x() + (blocks as i32 - 1) * BLOCK_WIDTH);
                fragments.push_row(simd, at, blocks as usize, [rows, rows & area.bounds().columns(last)], 0);
            }
        },
    );
    fragments.end();
}

#[inline(always)]
fn draw_smooth<S: Simd>(
    simd: S,
    setup: &RasterSetup,
    (fragments, probe): Sink,
    point: &ShadedPoint,
    grid: &mut [GridLines; 2],
) {
    fragments.begin(&point.planes(setup, fragments));
    let (band, depths) = (fragments.pass.band, to_depth(floats(simd, point.z)));
    smooth::cover(
        simd,
        band,
        (point.center, point.size / 2.0, point.area),
        grid,
        #[inline(always)]
        |at, mut mask, coverage| {
            if let Some(probe) = &probe {
                mask &= may_show(probe, band.samples, at, depths);
            }
            fragments.push_carried(at, bits_of(mask), *coverage.bitcast::<Words<S>>());
        },
    );
    fragments.end();
}

/// OpenGL 1.5 §3.3.3, and §3.13 for the fade.
#[inline(always)]
fn draw_multisampled<S: Simd>(simd: S, setup: &RasterSetup, (fragments, probe): Sink, point: &ShadedPoint) {
    fragments.begin(&point.planes(setup, fragments));
    let extent = Extent { center: point.center, radius: point.size / 2.0, is_square: fragments.pass.style.sprites };
    let depths = to_depth(floats(simd, point.z));
    aliased::cover(
        simd,
        fragments.pass.band,
        point.area,
        #[inline(always)]
        |at, mut mask| {
            if let Some(probe) = &probe {
                mask &= may_show(probe, SAMPLES, at, depths);
                if !mask.any_true() {
                    return;
                }
            }
            let mut samples = 0;
            for sample in 0..SAMPLES {
                samples |= bits_of(extent.holds(simd, at, sample) & mask) << (8 * sample);
            }
            fragments.push_carried(at, samples, [point.fade.to_bits(); LANES]);
        },
    );
    fragments.end();
}
