//! The entries of the matrix stacks, and the matrices of `glRotate`, `glOrtho` and `glFrustum` (OpenGL 1.5 §2.11.2).

use super::number::sin_cos_degrees;
use super::{GlError, GlResult};
use glam::{DMat3, DMat4, DVec3, Mat4, dvec3, dvec4};

/// The result of the same commands in two precisions. Only a far view draws with the second.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct TwinMatrix {
    pub single: Mat4,
    pub double: DMat4,
}

impl From<DMat4> for TwinMatrix {
    fn from(double: DMat4) -> Self {
        Self { single: double.as_mat4(), double }
    }
}

impl TwinMatrix {
    /// Even in single precision, each element of the product is rounded only once.
    pub fn times(&self, factor: &DMat4) -> Self {
        Self { single: (self.single.as_dmat4() * *factor).as_mat4(), double: self.double * *factor }
    }

    pub fn translated(mut self, offset: DVec3) -> Self {
        self.single.w_axis = self.single * offset.as_vec3().extend(1.0);
        self.double.w_axis = self.double * offset.extend(1.0);
        self
    }

    pub fn scaled(mut self, factors: DVec3) -> Self {
        for (axis, factor) in factors.to_array().into_iter().enumerate() {
            *self.single.col_mut(axis) *= factor as f32;
            *self.double.col_mut(axis) *= factor;
        }
        self
    }
}

/// An axis with no direction turns nothing.
pub fn rotation(degrees: f64, axis: DVec3) -> DMat4 {
    let length = axis.length();
    if !length.is_normal() {
        return DMat4::IDENTITY;
    }
    let axis = axis / length;
    let (sin, cos) = sin_cos_degrees(degrees);
    // In this form a turn about x, y or z leaves that axis exactly as it is.
    let turned = |unit: DVec3| {
        let along = axis * axis.dot(unit);
        along + (unit - along) * cos + axis.cross(unit) * sin
    };
    DMat4::from_mat3(DMat3::from_cols(turned(DVec3::X), turned(DVec3::Y), turned(DVec3::Z)))
}

/// The bounds are left, right, bottom, top, near and far.
pub fn orthographic(bounds: [f64; 6]) -> GlResult<DMat4> {
    let (size, offset) = size_and_offset(bounds)?;
    Ok(DMat4 { w_axis: (-offset).extend(1.0), ..DMat4::from_scale(dvec3(2.0, 2.0, -2.0) / size) })
}

pub fn frustum(bounds @ [.., near, far]: [f64; 6]) -> GlResult<DMat4> {
    let (size, offset) = size_and_offset(bounds)?;
    if near <= 0.0 || far <= 0.0 {
        return Err(GlError::InvalidValue("the near and far distances must be above 0"));
    }
    Ok(DMat4::from_cols(
        dvec4(2.0 * near / size.x, 0.0, 0.0, 0.0),
        dvec4(0.0, 2.0 * near / size.y, 0.0, 0.0),
        dvec4(offset.x, offset.y, -offset.z, -1.0),
        dvec4(0.0, 0.0, -2.0 * far * near / size.z, 0.0),
    ))
}

/// For each axis, the difference of its two bounds, and their sum over that difference.
fn size_and_offset([left, right, bottom, top, near, far]: [f64; 6]) -> GlResult<(DVec3, DVec3)> {
    let (low, high) = (dvec3(left, bottom, near), dvec3(right, top, far));
    if low.cmpeq(high).any() {
        return Err(GlError::InvalidValue("opposite planes must differ"));
    }
    Ok((high - low, (high + low) / (high - low)))
}
