//! The matrices of `glRotate`, `glOrtho` and `glFrustum` (OpenGL 1.5 §2.11.2), in double precision.

use super::number::sin_cos_degrees;
use super::{GlError, GlResult};
use glam::{DMat3, DMat4, DVec3, dvec3, dvec4};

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
