//! The values of the state that shaders read (GLSL 1.20 §7.5, `GL_ARB_vertex_program` §2.14.3.2).

use super::Context;
use crate::state::current::{Attribute, MaterialProperty, Side, Value};
use crate::state::lighting::Light;
use crate::state::number::{clamp_unit, sin_cos_degrees};
use crate::state::{Color, State};
use glam::{DMat3, Mat4, Vec3, Vec4};
use glsl::state::{LightVector, MaterialVector, Matrix, StateVector};

impl Context {
    /// For a draw into the pipeline's present target.
    pub(super) fn state_vector(&self, vector: StateVector) -> Value {
        use StateVector::*;
        let state = &self.state;
        let (lights, units) = (&state.lighting.lights, &state.texture_units);
        let generation = |unit: u8, coordinate: u8| &units[usize::from(unit)].generation[usize::from(coordinate)];
        match vector {
            MatrixColumn { matrix, inverse, transpose, column } => {
                let matrix = if inverse { inverted(matrix_of(state, matrix)) } else { matrix_of(state, matrix) };
                if transpose { matrix.row(column.into()) } else { matrix.col(column.into()) }.into()
            }
            NormalMatrixColumn(column) => normal_matrix(state).col(column.into()).as_vec3().extend(0.0).into(),
            NormalScale => [normal_matrix(state).col(2).length_recip() as f32; 4],
            DepthRange => {
                let [near, far] = state.transform.depth_range.map(|depth| depth as f32);
                [near, far, far - near, 1.0]
            }
            ClipPlane(plane) => state.transform.clip_planes[usize::from(plane)].equation.map(|term| term as f32),
            PointSize => {
                let point = &state.point;
                [state.current[Attribute::POINT_SIZE][0], point.min_size, point.max_size, point.fade_threshold]
            }
            PointAttenuation => Vec3::from(state.point.attenuation).extend(1.0).into(),
            Material(side, MaterialVector::Shininess) => {
                [material(state, side, MaterialVector::Shininess).x, 0.0, 0.0, 1.0]
            }
            Material(side, vector) => material(state, side, vector).into(),
            Light(light, vector) => light_vector(&lights[usize::from(light)], vector),
            SceneAmbient => state.lighting.scene_ambient,
            SceneColor(side) => {
                let ambient = material(state, side, MaterialVector::Ambient) * Vec4::from(state.lighting.scene_ambient);
                let color = ambient + material(state, side, MaterialVector::Emission);
                color.with_w(material(state, side, MaterialVector::Diffuse).w).into()
            }
            LightProduct(light, side, vector) => {
                let (light, material) = (&lights[usize::from(light)], material(state, side, vector));
                let given = match vector {
                    MaterialVector::Ambient => light.ambient,
                    MaterialVector::Diffuse => light.diffuse,
                    _ => light.specular,
                };
                (material * Vec4::from(given).with_w(1.0)).into()
            }
            EyePlane(unit, coordinate) => generation(unit, coordinate).eye_plane,
            ObjectPlane(unit, coordinate) => generation(unit, coordinate).object_plane,
            EnvironmentColor(unit) => self.as_fragment_color(units[usize::from(unit)].environment.color),
            FogColor => self.as_fragment_color(state.fog.color),
            FogParameters => [state.fog.density, state.fog.start, state.fog.end, state.fog.scale()],
        }
    }

    /// A cheaper `clamps_fragment_color`, for use once the pipeline has its target.
    pub(super) fn target_clamps_color(&self) -> bool {
        self.state.color.clamp_fragment.applies(self.pipeline.target().is_fixed_point())
    }

    fn as_fragment_color(&self, color: Color) -> Color {
        if self.target_clamps_color() { color.map(clamp_unit) } else { color }
    }
}

fn matrix_of(State { transform, .. }: &State, matrix: Matrix) -> Mat4 {
    match matrix {
        Matrix::Modelview => transform.modelview.top.single,
        Matrix::Projection => transform.projection.top.single,
        Matrix::ModelviewProjection => transform.projection.top.single * transform.modelview.top.single,
        Matrix::Texture(unit) => transform.texture[usize::from(unit)].top.single,
        Matrix::Program(number) => transform.program[usize::from(number)].top.single,
    }
}

/// The identity stands in for the inverse of a singular matrix, as in Mesa.
fn inverted(matrix: Mat4) -> Mat4 {
    Some(matrix.as_dmat4().inverse().as_mat4()).filter(Mat4::is_finite).unwrap_or(Mat4::IDENTITY)
}

fn normal_matrix(state: &State) -> DMat3 {
    let inverse = DMat3::from_mat4(state.transform.modelview.top.single.as_dmat4()).inverse();
    if inverse.is_finite() { inverse.transpose() } else { DMat3::IDENTITY }
}

/// The current colour stands in for what `glColorMaterial` tracks.
fn material(state: &State, side: glsl::state::Side, vector: MaterialVector) -> Vec4 {
    let side = if side == glsl::state::Side::Front { Side::Front } else { Side::Back };
    let property = match vector {
        MaterialVector::Ambient => MaterialProperty::Ambient,
        MaterialVector::Diffuse => MaterialProperty::Diffuse,
        MaterialVector::Specular => MaterialProperty::Specular,
        MaterialVector::Emission => MaterialProperty::Emission,
        MaterialVector::Shininess => MaterialProperty::Shininess,
    };
    let is_tracked = state.lighting.color_material.tracks(side, property);
    state.current[if is_tracked { Attribute::COLOR } else { Attribute::material(side, property) }].into()
}

fn light_vector(light: &Light, vector: LightVector) -> Value {
    let (first_three, last) = match vector {
        LightVector::Ambient => return light.ambient,
        LightVector::Diffuse => return light.diffuse,
        LightVector::Specular => return light.specular,
        LightVector::Position => return light.position,
        LightVector::SpotCutoff => return [light.spot_cutoff; 4],
        LightVector::Half => {
            ((Vec3::from_slice(&light.position).normalize_or_zero() + Vec3::Z).normalize_or_zero(), 1.0)
        }
        LightVector::SpotDirection => (light.spot_direction.into(), sin_cos_degrees(light.spot_cutoff.into()).1 as f32),
        LightVector::Attenuation => (light.attenuation.into(), light.spot_exponent),
    };
    first_three.extend(last).into()
}
