//! The fused path of sprites with one bilinear texture.

use crate::for_blend_kind;
use crate::fragment::varyings::FIXED_COLOR;
use crate::fragment::*;
use crate::raster::records::ShadedPoint;
use crate::raster::{Banding, RasterSetup};
use crate::simd::*;

/// The band is at least eight pixels wide.
#[inline(always)]
pub(super) fn draw_plain_sprite<S: Simd>(
    simd: S,
    setup: &RasterSetup,
    fragments: &mut Fragments,
    (shader, writer): (&SpriteShader, &DirectWriter),
    point: &ShadedPoint,
) {
    let (planes, band) = (point.planes(simd, setup, fragments.pass.style), fragments.pass.band.bounds);
    let Bounds { left, bottom, right, top } = point.area.bounds().intersect(band);
    let color = flat_color(simd, fragments.pass.store.view(FIXED_COLOR), point.vertex.vertex());
    let (depths, apply) = (to_depth(floats(simd, planes.z)), shader.function().on(color));
    writer.prefetch(Place::new(left, bottom), top - bottom);
    let mut rows = shader.rows(simd, &planes, bottom..top, fragments.sprite_memory());
    let mut next = left;
    while next < right {
        let first = next.min(band.right - LANES as i32);
        let columns = ints(simd, [0, 1, 2, 3, 4, 5, 6, 7]) + first;
        let (mask, texels) = (columns.simd_ge(next) & columns.simd_lt(right), rows.strip(simd, first));
        for_blend_kind!(writer.kind(), KIND => {
            writer.write_strip(KIND, (Place::new(first, bottom), mask), depths, texels, &apply)
        });
        next += LANES as i32;
    }
}

const _: () = assert!(SPRITE_ROWS >= Banding::TALLEST);
