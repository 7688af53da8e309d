//! Where a batch's vertices are: in eye, clip and window coordinates (OpenGL 1.5 §2.11).

use super::GROUPS;
use super::fetch::{Group, Inputs};
use super::setup::VertexSetup;
use crate::raster::{GUARD_BAND, Position, SUBPIXELS};
use crate::simd::math::{Vector3, dot3, normalize, transform, vector3};
use crate::simd::*;
use crate::state::current::Attribute;
use crate::state::transform::TransformState;
use glam::{Mat3, Mat4};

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
fn snap<S: Simd>(coordinate: Floats<S>) -> Floats<S> {
    (coordinate.within(GUARD_BAND[0], GUARD_BAND[1]) * SUBPIXELS as f32).round_ties_even()
}

pub fn snap_one(coordinate: f32) -> f32 {
    (coordinate.clamp(GUARD_BAND[0], GUARD_BAND[1]) * SUBPIXELS as f32).round_ties_even()
}

/// The matrices of one draw, by rows.
pub struct Matrices {
    to_clip: [[f32; 4]; 4],
    to_eye: [[f32; 4]; 4],
    normal: [[f32; 3]; 3],
}

impl Matrices {
    pub fn new(setup: &VertexSetup, modelview: &Mat4) -> Self {
        let rows = |matrix: Mat4| matrix.transpose().to_cols_array_2d();
        let mut inverse = Mat3::IDENTITY;
        if setup.needs_normals {
            // In f64, since the determinant of a tiny scale would underflow.
            let linear = Mat3::from_mat4(*modelview).as_dmat3();
            if linear.determinant() != 0.0 {
                inverse = linear.inverse().as_mat3();
            }
            if setup.rescale_normal && !setup.normalize {
                inverse *= 1.0 / inverse.row(2).length();
            }
        }
        Self {
            to_clip: rows(setup.projection * *modelview),
            to_eye: rows(*modelview),
            normal: inverse.to_cols_array_2d(),
        }
    }
}

#[repr(C, align(64))]
pub struct Placement {
    pub clip: [Group; GROUPS],
    /// Filled only where the setup needs them, as are the normals.
    pub eye: [Group; GROUPS],
    pub normals: [[Lanes<f32>; 3]; GROUPS],
    pub codes: [Lanes<u32>; GROUPS],
    snapped: [[Lanes<i32>; GROUPS]; 2],
}

impl Placement {
    pub fn boxed() -> Box<Self> {
        // SAFETY: every field is numbers, for which zero is valid. This keeps it off the caller's stack.
        unsafe { Box::new_zeroed().assume_init() }
    }

    #[inline(always)]
    pub fn code(&self, vertex: u8) -> u32 {
        self.codes.as_flattened()[usize::from(vertex)]
    }

    #[inline(always)]
    pub fn position(&self, vertex: u8) -> Position {
        [self.snapped[0].as_flattened()[usize::from(vertex)], self.snapped[1].as_flattened()[usize::from(vertex)]]
    }

    /// Finds the clip and eye coordinates.
    #[inline(always)]
    pub fn transform<S: Simd>(
        &mut self,
        simd: S,
        setup: &VertexSetup,
        matrices: &Matrices,
        inputs: &Inputs,
        groups: usize,
    ) {
        for group in 0..groups.min(GROUPS) {
            let object = inputs.get(simd, Attribute::POSITION, group);
            self.clip[group] = to_lanes4(transform(&matrices.to_clip, object));
            if setup.needs_eye {
                self.eye[group] = to_lanes4(transform(&matrices.to_eye, object));
            }
        }
    }

    /// Finds the clip codes and fills the first four of each group's `rows`. Gives the code bits that all share.
    #[inline(always)]
    pub fn project<S: Simd>(&mut self, simd: S, setup: &VertexSetup, rows: &mut [Lanes<f32>]) -> u32 {
        let mut shared = words(simd, u32::MAX);
        for (group, rows) in rows.chunks_exact_mut(setup.varyings.rows).enumerate().take(GROUPS) {
            let clip = floats4(simd, &self.clip[group]);
            let [x, y, z] = setup.viewport.project(clip);
            let codes = setup.volume.codes(clip, &self.eye[group], [x, y]);
            let (x, y) = (snap(x), snap(y));
            rows[..4].as_flattened_mut().copy_from_slice(untranspose([x, y, z, 1.0 / clip[3]]).as_flattened());
            (self.snapped[0][group], self.snapped[1][group]) = (*x.truncated(), *y.truncated());
            self.codes[group] = *codes;
            shared &= codes;
        }
        shared.iter().fold(u32::MAX, |all, code| all & code)
    }

    /// OpenGL 1.5 §2.11.3.
    #[inline(always)]
    pub fn transform_normals<S: Simd>(
        &mut self,
        simd: S,
        setup: &VertexSetup,
        matrices: &Matrices,
        inputs: &Inputs,
        groups: usize,
    ) {
        let rows = matrices.normal;
        for (group, stored) in self.normals.iter_mut().enumerate().take(groups) {
            let [x, y, z, _] = inputs.get(simd, Attribute::NORMAL, group);
            let given = [x, y, z];
            let turned = [
                dot3(given, vector3(simd, rows[0])),
                dot3(given, vector3(simd, rows[1])),
                dot3(given, vector3(simd, rows[2])),
            ];
            let normal = if setup.normalize { normalize(turned) } else { turned };
            *stored = [*normal[0], *normal[1], *normal[2]];
        }
    }

    #[inline(always)]
    pub fn normal<S: Simd>(&self, simd: S, group: usize) -> Vector3<S> {
        let [x, y, z] = self.normals[group];
        [floats(simd, x), floats(simd, y), floats(simd, z)]
    }

    /// Eye coordinates, divided by w.
    #[inline(always)]
    pub fn eye_point<S: Simd>(&self, simd: S, group: usize) -> Vector3<S> {
        let [x, y, z, w] = floats4(simd, &self.eye[group]);
        // A point at infinity keeps its direction.
        let scale = w.simd_eq(0.0).select(floats(simd, 1e12), 1.0 / w);
        [x * scale, y * scale, z * scale]
    }
}
