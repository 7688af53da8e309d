//! Matrices in double precision, as the commands of OpenGL 1.5 §2.11.2 give them.

use super::number::sin_cos_degrees;
use super::{GlError, GlResult};
use glam::Mat4;
use std::array::from_fn;

/// Its columns.
#[derive(Clone, Copy, Debug)]
pub struct Matrix([[f64; 4]; 4]);

impl From<Mat4> for Matrix {
    fn from(matrix: Mat4) -> Self {
        Self::by_columns(matrix.to_cols_array())
    }
}

impl Matrix {
    pub fn by_columns(elements: [impl Into<f64> + Copy; 16]) -> Self {
        Self(from_fn(|column| from_fn(|row| elements[4 * column + row].into())))
    }

    pub fn by_rows(elements: [impl Into<f64> + Copy; 16]) -> Self {
        Self(from_fn(|column| from_fn(|row| elements[4 * row + column].into())))
    }

    /// An axis with no direction turns nothing.
    pub fn rotation(degrees: f64, axis: [f64; 3]) -> Self {
        let length = axis.iter().map(|part| part * part).sum::<f64>().sqrt();
        if !length.is_normal() {
            return Mat4::IDENTITY.into();
        }
        let [x, y, z] = axis.map(|part| part / length);
        let (sin, cos) = sin_cos_degrees(degrees);
        // In this form the axis's own element is exactly 1 in a turn about x, y or z.
        let diagonal = |part: f64| part * part + (1.0 - part * part) * cos;
        let rest = 1.0 - cos;
        Self([
            [diagonal(x), x * y * rest + z * sin, x * z * rest - y * sin, 0.0],
            [x * y * rest - z * sin, diagonal(y), y * z * rest + x * sin, 0.0],
            [x * z * rest + y * sin, y * z * rest - x * sin, diagonal(z), 0.0],
            [0.0, 0.0, 0.0, 1.0],
        ])
    }

    /// The bounds are left, right, bottom, top, near and far.
    pub fn orthographic(bounds: [f64; 6]) -> GlResult<Self> {
        let ([width, height, depth], [x, y, z]) = sizes_and_offsets(bounds)?;
        Ok(Self([
            [2.0 / width, 0.0, 0.0, 0.0],
            [0.0, 2.0 / height, 0.0, 0.0],
            [0.0, 0.0, -2.0 / depth, 0.0],
            [-x, -y, -z, 1.0],
        ]))
    }

    pub fn frustum(bounds @ [.., near, far]: [f64; 6]) -> GlResult<Self> {
        let ([width, height, depth], [x, y, z]) = sizes_and_offsets(bounds)?;
        if near <= 0.0 || far <= 0.0 {
            return Err(GlError::InvalidValue("the near and far distances must be above 0"));
        }
        Ok(Self([
            [2.0 * near / width, 0.0, 0.0, 0.0],
            [0.0, 2.0 * near / height, 0.0, 0.0],
            [x, y, -z, -1.0],
            [0.0, 0.0, -2.0 * far * near / depth, 0.0],
        ]))
    }

    pub fn rounded(&self) -> Mat4 {
        Mat4::from_cols_array_2d(&self.0.map(|column| column.map(|element| element as f32)))
    }

    pub fn times(&self, factor: &Self) -> Self {
        let [a, b, c, d] = self.0;
        Self(factor.0.map(|[x, y, z, w]| from_fn(|row| a[row] * x + b[row] * y + c[row] * z + d[row] * w)))
    }

    /// The row vector times this matrix's inverse, by Gauss-Jordan elimination. `None` where there is no inverse.
    pub fn divide(&self, row_vector: [f64; 4]) -> Option<[f64; 4]> {
        let mut equations: [_; 4] = from_fn(|column| (self.0[column], row_vector[column]));
        for unknown in 0..4 {
            let weight = |equation: usize| equations[equation].0[unknown].abs();
            let heaviest =
                (unknown..4).max_by(|&a, &b| weight(a).total_cmp(&weight(b))).filter(|&a| weight(a) > 0.0)?;
            equations.swap(unknown, heaviest);
            let (pivot, pivot_sum) = equations[unknown];
            for other in (0..4).filter(|&other| other != unknown) {
                let (terms, sum) = equations[other];
                let share = terms[unknown] / pivot[unknown];
                equations[other] = (from_fn(|term| terms[term] - share * pivot[term]), sum - share * pivot_sum);
            }
        }
        Some(from_fn(|unknown| equations[unknown].1 / equations[unknown].0[unknown]))
    }
}

/// For each axis, the difference of its two bounds, and their sum over that difference.
fn sizes_and_offsets(bounds: [f64; 6]) -> GlResult<([f64; 3], [f64; 3])> {
    let sizes: [f64; 3] = from_fn(|axis| bounds[2 * axis + 1] - bounds[2 * axis]);
    if sizes.contains(&0.0) {
        return Err(GlError::InvalidValue("opposite planes must differ"));
    }
    Ok((sizes, from_fn(|axis| (bounds[2 * axis + 1] + bounds[2 * axis]) / sizes[axis])))
}
