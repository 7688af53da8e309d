//! From clip to window coordinates (OpenGL 1.5 §2.11.1).

use crate::raster::{GUARD_BAND, SUBPIXELS};
use crate::simd::math::Vector3;
use crate::simd::*;
use crate::state::transform::TransformState;

#[derive(Clone, Copy)]
pub struct Viewport {
    pub scale: [f32; 3],
    pub offset: [f32; 3],
    /// A bound on the rounding error of a window coordinate: a few units in the last place of the largest one.
    pub slack: f32,
}

impl Viewport {
    pub fn new(state: &TransformState) -> Self {
        let (rect, [near, far]) = (state.viewport, state.depth_range);
        let scale = [rect.width as f32 / 2.0, rect.height as f32 / 2.0, ((far - near) / 2.0) as f32];
        let offset = [rect.x as f32 + scale[0], rect.y as f32 + scale[1], ((far + near) / 2.0) as f32];
        let largest = (offset[0].abs() + scale[0]).max(offset[1].abs() + scale[1]);
        Self { scale, offset, slack: (largest * 2.0 * f32::EPSILON).min(1.0 / SUBPIXELS as f32) }
    }

    #[inline(always)]
    pub fn project<S: Simd>(&self, [x, y, z, w]: [Floats<S>; 4]) -> Vector3<S> {
        let (scale, offset) = (self.scale, self.offset);
        [x / w * scale[0] + offset[0], y / w * scale[1] + offset[1], z / w * scale[2] + offset[2]]
    }

    /// `project` for one vertex, with the same result.
    pub fn project_one(&self, clip: [f32; 4]) -> [f32; 3] {
        [0, 1, 2].map(|axis| clip[axis] / clip[3] * self.scale[axis] + self.offset[axis])
    }
}

/// To whole subpixels within the guard band.
#[inline(always)]
pub fn snap<S: Simd>(coordinate: Floats<S>) -> Floats<S> {
    (coordinate.within(GUARD_BAND[0], GUARD_BAND[1]) * SUBPIXELS as f32).round_ties_even()
}

pub fn snap_one(coordinate: f32) -> f32 {
    (coordinate.clamp(GUARD_BAND[0], GUARD_BAND[1]) * SUBPIXELS as f32).round_ties_even()
}
