//! Points that go through the general pipeline: sprites, multisampled points, and any with textures or extra tests.

use super::smooth::{self, GridLines};
use super::{PointShape, aliased};
use crate::fragment::varyings::{VertexId, Z};
use crate::fragment::{Bounds, CENTERS, EVERY_SAMPLE, Fragments, Given, Planes, SAMPLE_OFFSETS};
use crate::raster::Setup;
use crate::simd::*;
use crate::state::number::clamp_unit;

#[derive(Clone, Copy)]
pub struct ShadedPoint {
    pub center: [f32; 2],
    pub size: f32,
    pub fade: f32,
    pub vertex: VertexId,
    pub area: Bounds,
}

impl ShadedPoint {
    /// The weights are a sprite's s and t, which run from its top left corner.
    #[inline(always)]
    fn begin(&self, fragments: &mut Fragments) {
        let mut planes = Planes::constant(self.vertex, clamp_unit(fragments.store.get::<1>(self.vertex, Z)[0]));
        if fragments.sprites {
            planes.origin = [self.center[0] - self.size / 2.0, self.center[1] + self.size / 2.0];
            planes.weight_slopes = [[1.0 / self.size, 0.0], [0.0, -1.0 / self.size]];
        }
        fragments.begin(planes);
    }

    #[inline(always)]
    fn samples_inside<S: Simd>(&self, simd: S, [x, y]: [i32; 2], square: bool) -> u32 {
        let (half, mut mask) = (self.size / 2.0, 0);
        for (sample, offset) in SAMPLE_OFFSETS.into_iter().enumerate() {
            let x = floats(simd, CENTERS[0]) + (x as f32 + offset[0]) - self.center[0];
            let y = floats(simd, CENTERS[1]) + (y as f32 + offset[1]) - self.center[1];
            let inside = if square {
                x.at_most(y).simd_gt(-half) & x.at_least(y).simd_le(half)
            } else {
                (x * x + y * y).simd_lt(half * half)
            };
            mask |= bits_of(inside) << (8 * sample);
        }
        mask
    }
}

pub fn draw_shaded<'a>(
    level: Level,
    setup: &Setup,
    fragments: &mut Fragments,
    points: impl Iterator<Item = &'a ShadedPoint>,
) {
    let (shape, band) = (setup.point_shape, fragments.band);
    fragments.sprites = matches!(shape, PointShape::Sprite | PointShape::MultisampledSprite);
    if matches!(shape, PointShape::Aliased | PointShape::Sprite) {
        for point in points {
            point.begin(fragments);
            aliased::cover(band, point.area, |at, lanes| fragments.push(at, lanes));
        }
        return;
    }
    fragments.given = Given::Coverage;
    let mut grid = [GridLines::EMPTY; 2];
    dispatch!(level, simd => for point in points {
        point.begin(fragments);
        if shape == PointShape::Smooth {
            draw_smooth(simd, fragments, point, &mut grid);
        } else {
            draw_multisampled(simd, fragments, point);
        }
    });
}

#[inline(always)]
fn draw_smooth<S: Simd>(simd: S, fragments: &mut Fragments, point: &ShadedPoint, grid: &mut [GridLines; 2]) {
    smooth::cover(
        simd,
        fragments.band,
        (point.center, point.size / 2.0, point.area),
        grid,
        #[inline(always)]
        |at, mask, coverage| {
            fragments.give(*coverage.bitcast::<Words<S>>());
            fragments.push(at, bits_of(mask));
        },
    );
}

/// OpenGL 1.5 §3.3.3, and §3.13 for the fade.
#[inline(always)]
fn draw_multisampled<S: Simd>(simd: S, fragments: &mut Fragments, point: &ShadedPoint) {
    aliased::cover(
        fragments.band,
        point.area,
        #[inline(always)]
        |at, lanes| {
            fragments.give([point.fade.to_bits(); LANES]);
            fragments.push_samples(at, point.samples_inside(simd, at, fragments.sprites) & (lanes * EVERY_SAMPLE));
        },
    );
}
