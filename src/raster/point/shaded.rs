//! Points that keep their vertex: those whose colour changes across them, and any that need the queue.

use super::aliased;
use super::multisampled::Extent;
use super::smooth::{self, GridLines};
use crate::for_blend_kind;
use crate::fragment::varyings::{FIXED_COLOR, VertexId, Z};
use crate::fragment::*;
use crate::raster::records::ShadedPoint;
use crate::raster::styles::PointShape;
use crate::raster::{Banding, RasterSetup};
use crate::simd::*;
use crate::state::limits::SAMPLES;
use crate::state::number::clamp_unit;

impl ShadedPoint {
    /// The weights are a sprite's s and t, which run from a corner on its left.
    #[inline(always)]
    fn planes(&self, setup: &RasterSetup, fragments: &Fragments) -> Planes {
        let mut planes = Planes::constant(self.vertex, clamp_unit(fragments.pass.store.get::<1>(self.vertex, Z)[0]));
        planes.provoking = VertexId(self.provoking.0);
        if fragments.pass.style.sprites || setup.operations.shader.is_some() {
            let (half, upwards) = (self.size / 2.0, setup.sprite_direction);
            planes.origin = [self.center[0] - half - 0.5, self.center[1] - half * upwards - 0.5];
            planes.weight_slopes = [[1.0 / self.size, 0.0], [0.0, upwards / self.size]];
        }
        planes
    }

    #[inline(always)]
    fn samples_inside<S: Simd>(&self, simd: S, at: Place, is_square: bool) -> u32 {
        let (extent, mut mask) = (Extent { center: self.center, radius: self.size / 2.0, is_square }, 0);
        for sample in 0..SAMPLES {
            mask |= bits_of(extent.holds(simd, at, sample)) << (8 * sample);
        }
        mask
    }
}

pub fn draw_shaded<'a>(setup: &RasterSetup, fragments: &mut Fragments, points: impl Iterator<Item = &'a ShadedPoint>) {
    use PointShape::*;
    let (shape, level) = (setup.point_shape, fragments.pass.level);
    fragments.pass.style = Style {
        carried: if matches!(shape, Aliased | Sprite) { Carried::Nothing } else { Carried::Coverage },
        per_sample: shape.is_multisampled(),
        sprites: shape.is_sprite(),
        thin: false,
        points: true,
    };
    if let (Sprite, Some(shader)) = (shape, setup.operations.sprite_shader())
        && let Some(writer) = DirectWriter::new(&setup.operations, fragments.pass.band)
    {
        return dispatch!(level, simd => for point in points { draw_plain_sprite(simd, setup, fragments, (&shader, &writer), point) });
    }
    let mut grid = [GridLines::EMPTY; 2];
    match shape {
        Aliased | Sprite => {
            dispatch!(level, simd => for point in points { draw_square(simd, setup, fragments, point) })
        }
        Smooth => {
            dispatch!(level, simd => for point in points { draw_smooth(simd, setup, fragments, point, &mut grid) })
        }
        _ => dispatch!(level, simd => for point in points { draw_multisampled(simd, setup, fragments, point) }),
    }
}

#[inline(always)]
fn draw_plain_sprite<S: Simd>(
    simd: S,
    setup: &RasterSetup,
    fragments: &mut Fragments,
    (shader, writer): (&SpriteShader, &DirectWriter),
    point: &ShadedPoint,
) {
    let (planes, area) = (point.planes(setup, fragments), point.area);
    let (depths, color) =
        (to_depth(floats(simd, planes.z)), flat_color(simd, fragments.pass.store.view(FIXED_COLOR), point.vertex));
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

#[inline(always)]
fn draw_square<S: Simd>(simd: S, setup: &RasterSetup, fragments: &mut Fragments, point: &ShadedPoint) {
    fragments.begin(&point.planes(setup, fragments));
    let bounds = point.area.bounds();
    let last_columns = bounds.columns(bounds.left + ((bounds.right - 1 - bounds.left) & -BLOCK_WIDTH));
    aliased::block_rows(
        fragments.pass.band,
        point.area,
        #[inline(always)]
        |at, blocks| {
            let rows = bounds.rows(at.y());
            fragments.push_row(simd, at, blocks as usize, [rows, rows & last_columns], 0);
        },
    );
}

#[inline(always)]
fn draw_smooth<S: Simd>(
    simd: S,
    setup: &RasterSetup,
    fragments: &mut Fragments,
    point: &ShadedPoint,
    grid: &mut [GridLines; 2],
) {
    fragments.begin(&point.planes(setup, fragments));
    smooth::cover(
        simd,
        fragments.pass.band,
        (point.center, point.size / 2.0, point.area),
        grid,
        #[inline(always)]
        |at, mask, coverage| fragments.push_carried(at, bits_of(mask), *coverage.bitcast::<Words<S>>()),
    );
}

/// OpenGL 1.5 §3.3.3, and §3.13 for the fade.
#[inline(always)]
fn draw_multisampled<S: Simd>(simd: S, setup: &RasterSetup, fragments: &mut Fragments, point: &ShadedPoint) {
    fragments.begin(&point.planes(setup, fragments));
    aliased::cover(
        simd,
        fragments.pass.band,
        point.area,
        #[inline(always)]
        |at, mask| {
            let samples = point.samples_inside(simd, at, fragments.pass.style.sprites) & (bits_of(mask) * EVERY_SAMPLE);
            fragments.push_carried(at, samples, [point.fade.to_bits(); LANES]);
        },
    );
}
