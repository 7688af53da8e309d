//! Where a batch's vertices are: in eye, clip and window coordinates (OpenGL 1.5 §2.11).

use super::GROUPS;
use super::fetch::Group;
use super::lighting::Shares;
use crate::raster::Position;
use crate::simd::math::Vector3;
use crate::simd::*;
use crate::state::limits::CLIP_PLANES;

#[repr(C, align(64))]
pub struct Placement {
    pub clip: [Group; GROUPS],
    /// Filled only where the setup needs them, as are the next two.
    pub eye: [Group; GROUPS],
    pub distances: [[Lanes<f32>; CLIP_PLANES]; GROUPS],
    pub normals: [[Lanes<f32>; 3]; GROUPS],
    pub shares: Shares,
    /// For each vertex, the bits of its x and y in subpixels, its clip code, and its place among the batch's rows.
    pub corners: [Lanes<[f32; 4]>; GROUPS],
}

impl Placement {
    pub fn boxed() -> Box<Self> {
        // SAFETY: every field is numbers, for which zero is valid. This keeps it off the caller's stack.
        unsafe { Box::new_zeroed().assume_init() }
    }

    #[inline(always)]
    pub fn corner(&self, vertex: u8) -> [f32; 4] {
        self.corners.as_flattened()[usize::from(vertex)]
    }

    #[inline(always)]
    pub fn code(&self, vertex: u8) -> u32 {
        self.corner(vertex)[2].to_bits()
    }

    #[inline(always)]
    pub fn position(&self, vertex: u8) -> Position {
        [self.corner(vertex)[0].to_bits() as i32, self.corner(vertex)[1].to_bits() as i32]
    }

    #[inline(always)]
    pub fn normal<S: Simd>(&self, simd: S, group: usize) -> Vector3<S> {
        let [x, y, z] = self.normals[group];
        [floats(simd, x), floats(simd, y), floats(simd, z)]
    }

    #[inline(always)]
    pub fn eye_point<S: Simd>(&self, simd: S, group: usize) -> Vector3<S> {
        point_of(simd, &self.eye[group])
    }
}

/// Coordinates divided by w.
#[inline(always)]
pub fn point_of<S: Simd>(simd: S, coordinates: &Group) -> Vector3<S> {
    let [x, y, z, w] = floats4(simd, coordinates);
    // A point at infinity keeps its direction.
    let scale = w.simd_eq(0.0).select(floats(simd, 1e12), 1.0 / w);
    [x * scale, y * scale, z * scale]
}
