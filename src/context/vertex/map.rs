//! The Bézier curves and surfaces that evaluators compute (OpenGL 1.5 §5.1).

use crate::registry::GLint;
use crate::state::current::Value;
use crate::state::evaluator::MapKind;
use crate::state::limits::EVALUATOR_ORDER;
use crate::state::{GlError, GlResult};
use std::array::from_fn;

/// One parameter of a map, as `glMap1` and `glMap2` give it.
#[derive(Clone, Copy, Debug)]
pub struct MapAxis {
    pub domain: [f32; 2],
    pub stride: GLint,
    pub order: GLint,
}

/// The Bernstein polynomials of an axis at one parameter, and their derivatives.
struct Basis {
    weights: [f64; EVALUATOR_ORDER],
    slopes: [f64; EVALUATOR_ORDER],
}

impl MapAxis {
    /// A curve is a surface with this for its second axis.
    pub const CONSTANT: Self = Self { domain: [0.0, 1.0], stride: 4, order: 1 };

    fn check(&self, components: usize) -> GlResult {
        let reason = if self.domain[0] == self.domain[1] {
            "the domain's ends must differ"
        } else if !(1..=EVALUATOR_ORDER as GLint).contains(&self.order) {
            "the order must be from 1 to GL_MAX_EVAL_ORDER"
        } else if self.stride < components as GLint {
            "the stride must cover a control point"
        } else {
            return Ok(());
        };
        Err(GlError::InvalidValue(reason))
    }

    /// Raises the degree step by step, as de Casteljau's algorithm does. This is exact at the domain's ends.
    fn basis(&self, parameter: f32) -> Basis {
        let [start, end] = self.domain.map(f64::from);
        let along = (f64::from(parameter) - start) / (end - start);
        let mut basis = Basis { weights: [0.0; EVALUATOR_ORDER], slopes: [0.0; EVALUATOR_ORDER] };
        basis.weights[0] = 1.0;
        for degree in 1..self.order as usize {
            let scale = degree as f64 / (end - start);
            let mut previous = 0.0;
            for (weight, slope) in basis.weights.iter_mut().zip(&mut basis.slopes).take(degree + 1) {
                *slope = scale * (previous - *weight);
                previous = std::mem::replace(weight, along * previous + (1.0 - along) * *weight);
            }
        }
        basis
    }
}

#[derive(Debug)]
pub struct Map {
    pub axes: [MapAxis; 2],
    pub components: usize,
    /// Rows of points along the second axis.
    pub points: Vec<Value>,
}

impl Map {
    /// `component` reads the program's array at an offset.
    pub fn new(kind: MapKind, axes: [MapAxis; 2], component: impl Fn(usize) -> GlResult<f32>) -> GlResult<Self> {
        let components = kind.components();
        axes.iter().try_for_each(|axis| axis.check(components))?;
        let offsets = |axis: MapAxis| (0..axis.order as usize).map(move |step| step * axis.stride as usize);
        let mut points = Vec::new();
        points.try_reserve_exact((axes[0].order * axes[1].order) as usize)?;
        for start in offsets(axes[0]).flat_map(|row| offsets(axes[1]).map(move |column| row + column)) {
            let mut point = [0.0, 0.0, 0.0, 1.0];
            for (offset, value) in point.iter_mut().enumerate().take(components) {
                *value = component(start + offset)?;
            }
            points.push(point);
        }
        Ok(Self { axes, components, points })
    }

    /// The constant that matches the initial current value.
    pub fn initial(kind: MapKind) -> Self {
        let point = match kind {
            MapKind::Color | MapKind::Index => [1.0; 4],
            MapKind::Normal => [0.0, 0.0, 1.0, 1.0],
            _ => [0.0, 0.0, 0.0, 1.0],
        };
        Self { axes: [MapAxis::CONSTANT; 2], components: kind.components(), points: vec![point] }
    }

    fn blend(&self, along_u: &[f64], along_v: &[f64]) -> [f64; 4] {
        let mut sum = [0.0; 4];
        for (row, row_weight) in self.points.chunks(self.axes[1].order as usize).zip(along_u) {
            for (point, weight) in row.iter().zip(along_v) {
                sum = from_fn(|index| sum[index] + row_weight * weight * f64::from(point[index]));
            }
        }
        sum
    }

    pub fn value(&self, [u, v]: [f32; 2]) -> Value {
        let sum = self.blend(&self.axes[0].basis(u).weights, &self.axes[1].basis(v).weights);
        [sum[0] as f32, sum[1] as f32, sum[2] as f32, if self.components == 4 { sum[3] as f32 } else { 1.0 }]
    }

    /// `GL_AUTO_NORMAL`: the unit normal of a map of positions, or zero where the surface has none.
    pub fn normal(&self, [u, v]: [f32; 2]) -> Value {
        let (u, v) = (self.axes[0].basis(u), self.axes[1].basis(v));
        let point = self.blend(&u.weights, &v.weights);
        // The quotient rule, less its denominator, which is positive.
        let tangent = |slope: [f64; 4]| [0, 1, 2].map(|axis| slope[axis] * point[3] - point[axis] * slope[3]);
        let (du, dv) = (tangent(self.blend(&u.slopes, &v.weights)), tangent(self.blend(&u.weights, &v.slopes)));
        let cross = [(1, 2), (2, 0), (0, 1)].map(|(one, other)| du[one] * dv[other] - du[other] * dv[one]);
        let length = cross.iter().map(|part| part * part).sum::<f64>().sqrt();
        let [x, y, z] = cross.map(|part| if length > 0.0 { (part / length) as f32 } else { 0.0 });
        [x, y, z, 1.0]
    }
}
