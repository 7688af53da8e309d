//! Texture coordinate generation and the texture matrix (OpenGL 1.5 §2.11.2, §2.11.4).

use super::fetch::Inputs;
use super::placement::Placement;
use crate::simd::math::{Vector3, add3, dot3, dot4, normalize, scale3, transform};
use crate::simd::*;
use crate::state::State;
use crate::state::current::Attribute;
use crate::state::texture_unit::TexGenMode;
use glam::Mat4;

pub struct TexCoords {
    attribute: Attribute,
    row: usize,
    /// For each of s, t, r and q, with its plane.
    generation: [Option<(TexGenMode, [f32; 4])>; 4],
    matrix: Option<[[f32; 4]; 4]>,
}

impl TexCoords {
    pub fn new(state: &State, unit: usize, row: usize) -> Self {
        let matrix = state.transform.texture[unit].top.single;
        Self {
            attribute: Attribute::tex_coord(unit),
            row,
            generation: state.texture_units[unit].generation.map(|given| {
                let plane = if given.mode == TexGenMode::ObjectLinear { given.object_plane } else { given.eye_plane };
                given.enabled.then_some((given.mode, plane))
            }),
            matrix: (matrix != Mat4::IDENTITY).then(|| matrix.transpose().to_cols_array_2d()),
        }
    }

    pub fn is_generated(&self) -> bool {
        self.generation.iter().any(Option::is_some)
    }

    pub fn needs_normals(&self) -> bool {
        self.generation
            .iter()
            .flatten()
            .any(|(mode, _)| !matches!(mode, TexGenMode::ObjectLinear | TexGenMode::EyeLinear))
    }

    /// Says whether any q is not 1.
    #[inline(always)]
    pub fn apply<S: Simd>(
        &self,
        simd: S,
        inputs: &Inputs,
        placement: &Placement,
        rows_each: usize,
        rows: &mut [Lanes<f32>],
    ) -> bool {
        let (needs_normals, generated, mut projective) = (self.needs_normals(), self.is_generated(), false);
        for (group, rows) in rows.chunks_exact_mut(rows_each).enumerate() {
            let mut values = inputs.get(simd, self.attribute, group);
            let normal = placement.normal(simd, group);
            let reflection = if needs_normals { reflect(placement.eye_point(simd, group), normal) } else { normal };
            for (axis, value) in values.iter_mut().enumerate().filter(|_| generated) {
                let Some((mode, plane)) = self.generation[axis] else { continue };
                *value = match mode {
                    TexGenMode::ObjectLinear => dot4(inputs.get(simd, Attribute::POSITION, group), plane),
                    TexGenMode::EyeLinear => dot4(floats4(simd, &placement.eye[group]), plane),
                    TexGenMode::SphereMap => {
                        normalize([reflection[0], reflection[1], reflection[2] + 1.0])[axis % 3] * 0.5 + 0.5
                    }
                    TexGenMode::ReflectionMap => reflection[axis % 3],
                    TexGenMode::NormalMap => normal[axis % 3],
                };
            }
            if let Some(matrix) = &self.matrix {
                values = transform(matrix, values);
            }
            rows[self.row..self.row + 4].copy_from_slice(&to_lanes4(values));
            projective |= values[3].simd_eq(1.0).any_false();
        }
        projective
    }
}

#[inline(always)]
fn reflect<S: Simd>(point: Vector3<S>, normal: Vector3<S>) -> Vector3<S> {
    let view = normalize(point);
    add3(view, scale3(normal, dot3(normal, view) * -2.0))
}
