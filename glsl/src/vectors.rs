//! Code made from four-component vectors and GL state: what assembly programs and the fixed fragment stage share.

use crate::ir::{
    Binary, Builder, Code, Detail, Dimension, Input, Interpolation, Lookup, Op, Output, Slot, Unary, Value,
};
use crate::state::StateVector;
use std::array::from_fn;
use std::collections::HashMap;
use std::f32::consts::LOG2_E;

pub type Vector = [Value; 4];

/// What fills four uniform words.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Parameter {
    State(StateVector),
    Environment(u16),
    Local(u16),
    /// The bits of four floats.
    Constant([u32; 4]),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Sampler {
    pub unit: u8,
    pub dimension: Dimension,
    pub compares: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum FogCurve {
    Linear,
    Exp,
    Exp2,
}

/// What code needs at each draw.
#[derive(Clone, Debug, Default)]
pub struct Needs {
    /// In the order of the uniform words.
    pub parameters: Vec<Parameter>,
    /// By sampler number.
    pub samplers: Vec<Sampler>,
}

#[derive(Default)]
pub struct VectorBuilder {
    pub scalar: Builder,
    needs: Needs,
    offsets: HashMap<Parameter, u32>,
}

impl VectorBuilder {
    pub fn finish(self, outputs: Vec<(Output, Value)>) -> (Code, Needs) {
        (self.scalar.finish(outputs), self.needs)
    }

    pub fn samplers(&self) -> &[Sampler] {
        &self.needs.samplers
    }

    pub fn floats(&mut self, numbers: [f32; 4]) -> Vector {
        numbers.map(|number| self.scalar.float(number))
    }

    pub fn each(&mut self, operation: Unary, a: Vector) -> Vector {
        a.map(|a| self.scalar.unary(operation, a))
    }

    pub fn pairwise(&mut self, operation: Binary, a: Vector, b: Vector) -> Vector {
        from_fn(|index| self.scalar.binary(operation, a[index], b[index]))
    }

    /// Of the first `size` components.
    pub fn dot(&mut self, a: Vector, b: Vector, size: usize) -> Value {
        let products = self.pairwise(Binary::Multiply, a, b);
        products[1..size].iter().fold(products[0], |sum, &product| self.scalar.binary(Binary::Add, sum, product))
    }

    /// `a * weight + b * (1 - weight)`, which is exact at both ends.
    pub fn mix(&mut self, a: Vector, b: Vector, weight: Vector) -> Vector {
        let ones = self.floats([1.0; 4]);
        let rest = self.pairwise(Binary::Subtract, ones, weight);
        let (a, b) = (self.pairwise(Binary::Multiply, a, weight), self.pairwise(Binary::Multiply, b, rest));
        self.pairwise(Binary::Add, a, b)
    }

    /// Gives these consecutive uniform words, and says where they begin.
    pub fn lay_out(&mut self, parameters: &[Parameter]) -> u32 {
        let offset = 4 * self.needs.parameters.len() as u32;
        self.needs.parameters.extend_from_slice(parameters);
        offset
    }

    pub fn parameter(&mut self, parameter: Parameter) -> Vector {
        if let Parameter::Constant(words) = parameter {
            return words.map(|word| self.scalar.constant(word));
        }
        let offset = self.offsets.get(&parameter).copied().unwrap_or_else(|| self.lay_out(&[parameter]));
        self.offsets.insert(parameter, offset);
        from_fn(|index| self.scalar.push(Op::Uniform(offset + index as u32)))
    }

    pub fn state(&mut self, vector: StateVector) -> Vector {
        self.parameter(Parameter::State(vector))
    }

    /// A fragment's share of a built-in output of the vertices.
    pub fn interpolated(&mut self, slot: impl Fn(u8) -> Slot) -> Vector {
        let is_color = matches!(slot(0), Slot::FrontColor(_) | Slot::FrontSecondaryColor(_));
        let interpolation = if is_color { Interpolation::ShadeModel } else { Interpolation::Smooth };
        [0, 1, 2, 3]
            .map(|index| self.scalar.input(Input::Interpolated { slot: slot(index), interpolation, centroid: false }))
    }

    pub fn projected(&mut self, coordinates: Vector) -> Vector {
        self.pairwise(Binary::Divide, coordinates, [coordinates[3]; 4])
    }

    /// A comparison is with the third coordinate.
    pub fn sample(&mut self, sampler: Sampler, [s, t, r, _]: Vector, detail: Detail<Value>) -> Vector {
        let samplers = &mut self.needs.samplers;
        let number = samplers.iter().position(|known| *known == sampler).unwrap_or_else(|| {
            samplers.push(sampler);
            samplers.len() - 1
        });
        let (dimension, zero) = (sampler.dimension, self.scalar.float(0.0));
        let coordinates = match dimension {
            Dimension::One => [s, zero, zero],
            Dimension::Three | Dimension::Cube | Dimension::TwoArray => [s, t, r],
            _ => [s, t, zero],
        };
        let reference = sampler.compares.then_some(r);
        self.scalar.look_up(Lookup {
            sampler: number as u16,
            dimension,
            coordinates,
            reference,
            detail,
            offset: [0; 3],
            ignores_depth_mode: false,
        })
    }

    /// OpenGL 2.1 §3.10.
    pub fn fog(&mut self, curve: FogCurve, color: Vector) -> Vector {
        let [distance, ..] = self.interpolated(|_| Slot::FogCoord);
        let [density, _, end, scale] = self.state(StateVector::FogParameters);
        let code = &mut self.scalar;
        let clearness = if curve == FogCurve::Linear {
            let left = code.binary(Binary::Subtract, end, distance);
            code.binary(Binary::Multiply, left, scale)
        } else {
            let mut thickness = code.binary(Binary::Multiply, distance, density);
            if curve == FogCurve::Exp2 {
                thickness = code.binary(Binary::Multiply, thickness, thickness);
            }
            let to_base_two = code.float(-LOG2_E);
            let exponent = code.binary(Binary::Multiply, thickness, to_base_two);
            code.unary(Unary::Exp2, exponent)
        };
        let clearness = code.unary(Unary::Saturate, clearness);
        let fog_color = self.state(StateVector::FogColor);
        let [red, green, blue, _] = self.mix(color, fog_color, [clearness; 4]);
        [red, green, blue, color[3]]
    }
}
