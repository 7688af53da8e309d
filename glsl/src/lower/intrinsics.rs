//! The built-in functions, but for the texture look-ups (GLSL 3.30 §8).

use std::cell::RefCell;
use std::f32::consts::PI;

use super::arithmetic::{component, typed};
use super::elementary;
use super::machine::Machine;
use super::real::Real;
use crate::basic::{Numeric, Scalar};
use crate::checked::{self, Intrinsic};
use crate::fault::Fallible;
use crate::ir::{Axis, Binary, Op, Output, Unary};

impl Machine<'_> {
    pub fn intrinsic(&mut self, function: Intrinsic, count: usize, first: Numeric) -> Fallible {
        let values = match function {
            Intrinsic::Componentwise(operation) => return self.binary(operation, first.scalar),
            Intrinsic::Not => return self.unary(checked::Unary::Not, first.scalar),
            Intrinsic::Modf => {
                let (place, mut values) = (self.pop_place()?, self.pop_values()?);
                let whole: Vec<_> = values.iter().map(|&x| self.builder.unary(Unary::Trunc, x)).collect();
                self.store(&place, &whole)?;
                values
                    .iter_mut()
                    .zip(whole)
                    .for_each(|(x, whole)| *x = self.builder.binary(Binary::Subtract, *x, whole));
                values
            }
            Intrinsic::EmitVertex => {
                let slot = |(output, value)| if let Output::Vertex(slot) = output { Some((slot, value)) } else { None };
                let vertex = self.outputs()?.into_iter().filter_map(slot).collect();
                self.builder.push(Op::Emit(vertex));
                Vec::new()
            }
            Intrinsic::EndPrimitive => {
                self.builder.push(Op::EndPrimitive);
                Vec::new()
            }
            _ => {
                let (arguments, builder) =
                    (self.pop_arguments(count)?, RefCell::new(std::mem::take(&mut self.builder)));
                let reals = |values: &Vec<_>| values.iter().map(|&value| Real { builder: &builder, value }).collect();
                let arguments: Vec<Vec<Real>> = arguments.iter().map(reals).collect();
                let values = on_vectors(function, &arguments, first).into_iter().map(|real| real.value).collect();
                self.builder = builder.into_inner();
                values
            }
        };
        self.push_values(values)
    }
}

fn dot<'b>(a: &[Real<'b>], b: &[Real<'b>]) -> Real<'b> {
    a.iter().zip(b).skip(1).fold(a[0] * b[0], |sum, (&a, &b)| sum + a * b)
}

fn length<'b>(vector: &[Real<'b>]) -> Real<'b> {
    if let [only] = vector { only.abs() } else { dot(vector, vector).sqrt() }
}

/// The signed determinant of a square matrix without one column and one row.
fn cofactor<'b>(matrix: &[Real<'b>], side: usize, column: usize, row: usize) -> Real<'b> {
    let kept = matrix.iter().enumerate().filter(|(index, _)| index / side != column && index % side != row);
    let minor = determinant(&kept.map(|entry| *entry.1).collect::<Vec<_>>(), side - 1);
    if (column + row).is_multiple_of(2) { minor } else { -minor }
}

fn determinant<'b>(matrix: &[Real<'b>], side: usize) -> Real<'b> {
    if side == 1 {
        return matrix[0];
    }
    dot(&matrix[..side], &(0..side).map(|row| cofactor(matrix, side, 0, row)).collect::<Vec<_>>())
}

/// There is at least one argument.
fn on_vectors<'b>(function: Intrinsic, arguments: &[Vec<Real<'b>>], first: Numeric) -> Vec<Real<'b>> {
    let [a, b, c] = [0, 1, 2].map(|index| &arguments[index.min(arguments.len() - 1)][..]);
    let (columns, rows) = (usize::from(first.columns), usize::from(first.rows));
    let each = |count: usize, formula: &dyn Fn(usize) -> Real<'b>| (0..count).map(formula).collect::<Vec<_>>();
    match function {
        Intrinsic::Length => vec![length(a)],
        Intrinsic::Distance => vec![length(&each(rows, &|i| a[i] - b[i]))],
        Intrinsic::Dot => vec![dot(a, b)],
        Intrinsic::Cross => each(3, &|i| a[(i + 1) % 3] * b[(i + 2) % 3] - a[(i + 2) % 3] * b[(i + 1) % 3]),
        Intrinsic::Normalize if rows == 1 => vec![elementary::sign(a[0])],
        Intrinsic::Normalize => {
            let scale = dot(a, a).unary(Unary::InverseSqrt);
            each(rows, &|i| a[i] * scale)
        }
        Intrinsic::FaceForward => {
            let faces = dot(c, b).less(0.0);
            each(rows, &|i| faces.select(a[i], -a[i]))
        }
        Intrinsic::Reflect => {
            let twice = dot(b, a) * 2.0;
            each(rows, &|i| a[i] - twice * b[i])
        }
        Intrinsic::Refract => {
            let (cosine, ratio) = (dot(b, a), c[0]);
            let k = 1.0 - ratio * ratio * (1.0 - cosine * cosine);
            let (along_normal, reflects) = (ratio * cosine + k.sqrt(), k.less(0.0));
            each(rows, &|i| reflects.select(0.0, ratio * a[i] - along_normal * b[i]))
        }
        Intrinsic::OuterProduct => each(rows * b.len(), &|i| a[i % rows] * b[i / rows]),
        Intrinsic::Transpose => each(a.len(), &|i| a[i % columns * rows + i / columns]),
        Intrinsic::Determinant => vec![determinant(a, rows)],
        Intrinsic::Inverse => {
            let whole = determinant(a, rows);
            each(a.len(), &|i| cofactor(a, rows, i % rows, i / rows) / whole)
        }
        Intrinsic::Any => vec![a.iter().fold(a[0], |any, &next| any.binary(Binary::Or, next))],
        Intrinsic::All => vec![a.iter().fold(a[0], |all, &next| all.binary(Binary::And, next))],
        // As in Mesa, and as GLSL 4.40 settles it.
        Intrinsic::Noise(count) => vec![a[0].number(0.0); count.into()],
        _ => {
            let count = a.len().max(b.len()).max(c.len());
            each(count, &|i| on_scalars(function, [a, b, c].map(|vector| component(vector, i)), first.scalar))
        }
    }
}

/// Whether a float may be a NaN whose bits the processor chose.
fn is_computed(x: Real) -> bool {
    use Binary::{And, IntAdd, Or, ShiftLeft, UintShiftRight, Xor};
    let is_given =
        |op: &Op| matches!(op, Op::Input(_) | Op::Uniform(_) | Op::UniformAt(..) | Op::BlockAt(..) | Op::Texel(..));
    let op = x.builder.borrow().code()[x.value].clone();
    !is_given(&op) && !matches!(op, Op::Binary(And | Or | Xor | ShiftLeft | UintShiftRight | IntAdd, ..))
}

fn on_scalars(function: Intrinsic, [x, y, z]: [Real; 3], scalar: Scalar) -> Real {
    use Intrinsic as I;
    let min = typed([Binary::Min, Binary::IntMin, Binary::UintMin], scalar);
    let max = typed([Binary::Max, Binary::IntMax, Binary::UintMax], scalar);
    let integer = |number: i32| x.with(Op::Constant(number as u32));
    let derivative = |axis| x.with(Op::Derivative(axis, x.value));
    match function {
        I::Radians => x * (PI / 180.0),
        I::Degrees => x * (180.0 / PI),
        I::Sin => x.unary(Unary::Sin),
        I::Cos => x.unary(Unary::Cos),
        I::Tan => x.unary(Unary::Sin) / x.unary(Unary::Cos),
        I::Asin => elementary::asin(x),
        I::Acos => elementary::acos(x),
        I::Atan => elementary::atan2(x, x.number(1.0)),
        I::Atan2 => elementary::atan2(x, y),
        I::Sinh => elementary::sinh(x),
        I::Cosh => elementary::cosh(x),
        I::Tanh => elementary::tanh(x),
        I::Asinh => elementary::asinh(x),
        I::Acosh => elementary::acosh(x),
        I::Atanh => elementary::atanh(x),
        I::Pow => elementary::pow(x, y),
        I::Exp => elementary::exp(x),
        I::Log => elementary::log(x),
        I::Exp2 => x.unary(Unary::Exp2),
        I::Log2 => x.unary(Unary::Log2),
        I::Sqrt => x.sqrt(),
        I::InverseSqrt => x.unary(Unary::InverseSqrt),
        I::Abs if scalar == Scalar::Float => x.abs(),
        I::Abs => x.binary(max, integer(0).binary(Binary::IntSubtract, x)),
        I::Sign if scalar == Scalar::Float => elementary::sign(x),
        I::Sign => x.binary(max, integer(-1)).binary(min, integer(1)),
        I::Floor => x.unary(Unary::Floor),
        I::Trunc => x.unary(Unary::Trunc),
        I::RoundEven => x.unary(Unary::RoundEven),
        I::Ceil => x.unary(Unary::Ceil),
        I::Fract => x.unary(Unary::Fract),
        I::Mod => x - y * (x / y).unary(Unary::Floor),
        I::Min => x.binary(min, y),
        I::Max => x.binary(max, y),
        I::Clamp => x.binary(max, y).binary(min, z),
        I::Mix => x * (1.0 - z) + y * z,
        I::Pick => z.select(y, x),
        I::Step => y.less(x).select(0.0, 1.0),
        I::SmoothStep => {
            let t = ((z - x) / (y - x)).unary(Unary::Saturate);
            t * t * (3.0 - 2.0 * t)
        }
        I::IsNan => x.binary(Binary::NotEqual, x),
        I::IsInf => x.abs().binary(Binary::Equal, f32::INFINITY),
        I::Reinterpret if scalar == Scalar::Float && is_computed(x) => x.unary(Unary::SettleNan),
        I::DerivativeX => derivative(Axis::X),
        I::DerivativeY => derivative(Axis::Y),
        I::Fwidth => derivative(Axis::X).abs() + derivative(Axis::Y).abs(),
        _ => x,
    }
}
