//! Filled triangles (OpenGL 1.5 §3.5).

use super::bin::Kind;
use super::{Chunk, Corner, Position, SUBPIXELS, Setup, convex};
use crate::fragment::varyings::{VertexId, VertexStore};
use crate::fragment::{Bounds, EVERY_SAMPLE, Fragments, Planes};
use crate::simd::*;
use crate::state::limits::{SAMPLES, SUBPIXEL_BITS};
use crate::state::number::clamp_unit;

/// The corners run counter-clockwise.
#[derive(Clone, Copy)]
pub struct Triangle {
    pub corners: [VertexId; 3],
    pub colors: [VertexId; 3],
}

/// Twice the area, in square subpixels; positive where the corners run counter-clockwise.
#[inline(always)]
pub fn doubled_area([a, b, c]: [Position; 3]) -> i64 {
    i64::from(b[0] - a[0]) * i64::from(c[1] - a[1]) - i64::from(c[0] - a[0]) * i64::from(b[1] - a[1])
}

/// The pixels that have a sample within the corners' bounding box.
#[inline(always)]
fn sampled_area([a, b, c]: [Position; 3], multisampling: bool) -> Bounds {
    let spread = if multisampling { SUBPIXELS * 3 / 8 } else { 0 };
    let first = |axis: usize| (a[axis].min(b[axis]).min(c[axis]) + SUBPIXELS / 2 - 1 - spread) >> SUBPIXEL_BITS;
    let end = |axis: usize| (a[axis].max(b[axis]).max(c[axis]) + SUBPIXELS / 2 - 1 + spread) >> SUBPIXEL_BITS;
    Bounds { left: first(0), bottom: first(1), right: end(0), top: end(1) }
}

impl Chunk {
    #[inline(always)]
    pub fn add_triangle(&mut self, setup: &Setup, triangle: Triangle, positions: [Position; 3]) {
        let area = sampled_area(positions, setup.program.multisampling).intersect(setup.polygon_area);
        self.add(Kind::Triangles, |chunk| &mut chunk.triangles, triangle, area);
    }
}

impl Triangle {
    /// Also gives the corners' positions.
    #[inline(always)]
    pub(super) fn planes(&self, store: &VertexStore, setup: &Setup) -> (Planes, [Position; 3]) {
        let corner = |index: usize| Corner::of(store, self.corners[index]);
        let [a, b, c] = [corner(0), corner(1), corner(2)];
        let positions = [a.position, b.position, c.position];
        let scale = SUBPIXELS as f32 / doubled_area(positions) as f32;
        let side = |corner: Corner, axis: usize| (corner.position[axis] - a.position[axis]) as f32 * scale;
        let (of_b, of_c) = ([side(c, 1), -side(c, 0)], [-side(b, 1), side(b, 0)]);
        let slope = |to_b: f32, to_c: f32| [to_b * of_b[0] + to_c * of_c[0], to_b * of_b[1] + to_c * of_c[1]];
        let z_slope = slope(b.z - a.z, c.z - a.z);
        let (mut z, mut z_range) = (a.z, [0.0, 1.0]);
        if let Some(offset) = setup.fill_offset {
            z += offset.at_slope(z_slope);
        } else {
            z_range = [clamp_unit(least(least(a.z, b.z), c.z)), clamp_unit(greatest(greatest(a.z, b.z), c.z))];
        }
        let planes = Planes {
            origin: a.in_pixels(),
            z,
            z_slope,
            z_range,
            weight_slopes: [of_b.map(|slope| slope * b.inverse_w), of_c.map(|slope| slope * c.inverse_w)],
            inverse_w: a.inverse_w,
            inverse_w_slope: slope(b.inverse_w - a.inverse_w, c.inverse_w - a.inverse_w),
            limit_weights: false,
            corners: self.corners,
            colors: self.colors,
        };
        (planes, positions)
    }
}

/// One instruction, where `f32::min` takes three for the sake of NaN.
#[inline(always)]
fn least(a: f32, b: f32) -> f32 {
    if a < b { a } else { b }
}

#[inline(always)]
fn greatest(a: f32, b: f32) -> f32 {
    if a > b { a } else { b }
}

pub(super) fn draw<'a>(
    level: Level,
    setup: &Setup,
    fragments: &mut Fragments,
    triangles: impl Iterator<Item = &'a Triangle>,
) {
    if setup.program.multisampling {
        dispatch!(level, simd => draw_each::<_, SAMPLES>(simd, setup, fragments, triangles));
    } else {
        dispatch!(level, simd => draw_each::<_, 1>(simd, setup, fragments, triangles));
    }
}

#[inline(always)]
fn draw_each<'a, S: Simd, const SAMPLE_COUNT: usize>(
    simd: S,
    setup: &Setup,
    fragments: &mut Fragments,
    triangles: impl Iterator<Item = &'a Triangle>,
) {
    let limits = setup.polygon_area.intersect(fragments.band.bounds);
    let stipple = setup.polygon_stipple.as_deref();
    for triangle in triangles {
        let (planes, [a, b, c]) = triangle.planes(fragments.store, setup);
        fragments.begin(planes);
        convex::cover::<S, 3, SAMPLE_COUNT>(
            simd,
            [[a, b], [b, c], [c, a]],
            sampled_area([a, b, c], SAMPLE_COUNT > 1).intersect(limits),
            #[inline(always)]
            |at, mut mask| {
                if let Some(pattern) = stipple {
                    mask &= Setup::stippled_lanes(pattern, at) * EVERY_SAMPLE;
                }
                if SAMPLE_COUNT > 1 { fragments.push_samples(at, mask) } else { fragments.push(at, mask) }
            },
        );
    }
}
