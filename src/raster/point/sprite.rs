//! The fused path of sprites with one bilinear texture.

use crate::for_blend_kind;
use crate::fragment::varyings::FIXED_COLOR;
use crate::fragment::*;
use crate::raster::records::ShadedPoint;
use crate::raster::{Banding, RasterSetup};
use crate::simd::*;

#[inline(always)]
pub(super) fn draw_plain_sprite<S: Simd>(
    simd: S,
    setup: &RasterSetup,
    fragments: &mut Fragments,
    (shader, writer): (&SpriteShader, &DirectWriter),
    point: &ShadedPoint,
) {
    let (planes, area) = (point.planes(setup, fragments), point.area);
    let (depths, color) = (
        to_depth(floats(simd, planes.z)),
        flat_color(simd, fragments.pass.store.view(FIXED_COLOR), point.vertex.vertex()),
    );
    let (bottom, top) = fragments.pass.band.block_rows(area.first.y(), area.last.y() + 1);
    let rows = (top - bottom + BLOCK_HEIGHT - 1) as usize / BLOCK_HEIGHT as usize;
    let mut left = area.first.x();
    while left <= area.last.x() {
        let (first, columns) = (
            Place::new(left, bottom),
            ((area.last.x() - left) as usize / BLOCK_WIDTH as usize + 1).min(SPRITE_TILE[0]),
        );
        writer.prefetch(first, top - bottom);
        let (colors, mut row) = (shader.shade(&planes, color, (first, [columns, rows]), fragments.lookups()), first);
        for_blend_kind!(writer.kind(), KIND => for colors in colors.chunks_exact(columns) {
            for (column, colors) in colors.iter().enumerate() {
                let at = Place(row.0 + column as u32 * Place::NEXT_COLUMN);
                writer.write(KIND, at, area.holds(simd, at), depths, writer.reorder(words(simd, *colors)));
            }
            row.0 += Place::NEXT_ROW;
        });
        left += SPRITE_TILE[0] as i32 * BLOCK_WIDTH;
    }
}

const _: () = assert!(SPRITE_TILE[1] * BLOCK_HEIGHT as usize >= Banding::TALLEST);
