//! Finds a batch's eye, clip and window coordinates, and its normals (OpenGL 1.5 §2.11).

use super::GROUPS;
use super::fetch::{Group, Inputs};
use super::placement::Placement;
use super::setup::VertexSetup;
use super::viewport::snap;
use crate::simd::math::{dot3, normalize, transform, vector3};
use crate::simd::*;
use crate::state::current::Attribute;
use crate::state::far_view::FarView;
use crate::state::transform::TransformState;
use glam::{DMat4, Mat3, Mat4};
use std::sync::Arc;

/// The part of the state that changes most.
#[derive(Clone)]
pub struct View {
    modelview: Mat4,
    far: Option<Arc<FarView>>,
}

impl View {
    #[inline]
    pub fn new(transform: &TransformState, setup: &VertexSetup) -> Self {
        Self { modelview: transform.modelview.top.single, far: transform.far_view(setup.near_limit).map(Arc::new) }
    }

    #[inline]
    pub(super) fn is_far(&self) -> bool {
        self.far.is_some()
    }
}

/// The matrices of one draw, by rows.
pub struct Matrices {
    to_clip: [[f32; 4]; 4],
    to_eye: [[f32; 4]; 4],
    normal: [[f32; 3]; 3],
    far: Option<Arc<FarView>>,
}

impl Matrices {
    pub fn new(setup: &VertexSetup, View { modelview, far }: &View) -> Self {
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
            far: far.clone(),
        }
    }
}

#[inline(always)]
fn transform_in_doubles(matrix: &DMat4, [rounded, remainders]: [&Group; 2], result: &mut Group) {
    let mut sums = [[0.0; LANES]; 4];
    for (axis, column) in matrix.to_cols_array_2d().into_iter().enumerate() {
        for (sums, factor) in sums.iter_mut().zip(column) {
            for (lane, sum) in sums.iter_mut().enumerate() {
                *sum += (f64::from(rounded[axis][lane]) + f64::from(remainders[axis][lane])) * factor;
            }
        }
    }
    for (result, sum) in result.as_flattened_mut().iter_mut().zip(sums.as_flattened()) {
        *result = *sum as f32;
    }
}

impl Placement {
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
        if let (Some(far), Some(remainders)) = (&matrices.far, inputs.column(Attribute::REMAINDER)) {
            for (group, remainders) in remainders.0.iter().enumerate().take(groups) {
                let object = [&to_lanes4(inputs.get(simd, Attribute::POSITION, group)), remainders];
                transform_in_doubles(&far.to_clip, object, &mut self.clip[group]);
                if setup.needs_eye {
                    transform_in_doubles(&far.to_eye, object, &mut self.eye[group]);
                }
            }
            return;
        }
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
            let codes = setup.volume.codes(clip, (&self.eye[group], &self.distances[group]), [x, y]);
            let (x, y) = (snap(x), snap(y));
            rows[..4].as_flattened_mut().copy_from_slice(untranspose([x, y, z, 1.0 / clip[3]]).as_flattened());
            let places = words(simd, [0, 1, 2, 3, 4, 5, 6, 7]) + (group * LANES * setup.varyings.rows) as u32;
            self.corners[group] =
                untranspose::<S>([x.truncated().bitcast(), y.truncated().bitcast(), codes.bitcast(), places.bitcast()]);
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
}
