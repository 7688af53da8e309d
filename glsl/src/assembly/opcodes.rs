//! The instructions that only compute (`GL_ARB_vertex_program` §2.14.5, `GL_ARB_fragment_program` §3.11.5).

use super::language::Language;
use crate::ir::Binary::{self, *};
use crate::ir::Unary::{self, *};
use crate::ir::Value;
use crate::vectors::{Vector, VectorBuilder};
use std::array::from_fn;

#[derive(Clone, Copy, PartialEq)]
pub enum Operand {
    Vector,
    /// One component, in all four places.
    Scalar,
    /// With the extended swizzle of `SWZ`.
    Extended,
}

type Compute = fn(&mut VectorBuilder, &[Vector]) -> Vector;

#[derive(Clone, Copy)]
pub enum Action {
    Compute(&'static [Operand], Compute),
    LoadAddress,
    Kill,
    Sample,
    SampleBiased,
    SampleProjected,
}

#[derive(Clone, Copy)]
pub struct Opcode {
    pub action: Action,
    pub saturates: bool,
}

impl Opcode {
    pub fn named(word: &[u8], language: Language) -> Option<Self> {
        let plain = word.strip_suffix(b"_SAT").filter(|&plain| language == Language::Fragment && plain != b"KIL");
        action(plain.unwrap_or(word), language).map(|action| Self { action, saturates: plain.is_some() })
    }
}

fn action(name: &[u8], language: Language) -> Option<Action> {
    use Language::{Fragment, Vertex};
    let vectors = |count: usize, compute: Compute| Action::Compute(&[Operand::Vector; 3][..count], compute);
    let scalars = |count: usize, compute: Compute| Action::Compute(&[Operand::Scalar; 2][..count], compute);
    Some(match (name, language) {
        (b"ABS", _) => vectors(1, |code, v| code.each(Abs, v[0])),
        (b"ADD", _) => vectors(2, |code, v| code.pairwise(Add, v[0], v[1])),
        (b"DP3", _) => vectors(2, |code, v| [code.dot(v[0], v[1], 3); 4]),
        (b"DP4", _) => vectors(2, |code, v| [code.dot(v[0], v[1], 4); 4]),
        (b"DPH", _) => vectors(2, homogeneous_dot),
        (b"DST", _) => vectors(2, distance_vector),
        (b"EX2", _) => scalars(1, |code, v| code.each(Exp2, v[0])),
        (b"FLR", _) => vectors(1, |code, v| code.each(Floor, v[0])),
        (b"FRC", _) => vectors(1, |code, v| code.each(Fract, v[0])),
        (b"LG2", _) => scalars(1, |code, v| code.each(Log2, v[0])),
        (b"LIT", _) => vectors(1, light_coefficients),
        (b"MAD", _) => vectors(3, multiply_add),
        (b"MAX", _) => vectors(2, |code, v| code.pairwise(Max, v[0], v[1])),
        (b"MIN", _) => vectors(2, |code, v| code.pairwise(Min, v[0], v[1])),
        (b"MOV", _) => vectors(1, |_, v| v[0]),
        (b"MUL", _) => vectors(2, |code, v| code.pairwise(Multiply, v[0], v[1])),
        (b"POW", _) => scalars(2, |code, v| [power(code, v[0][0], v[1][0]); 4]),
        (b"RCP", _) => scalars(1, reciprocal),
        (b"RSQ", _) => scalars(1, |code, v| [of_magnitude(code, InverseSqrt, v[0][0]); 4]),
        (b"SGE", _) => vectors(2, |code, v| one_where(code, LessEqual, v[1], v[0])),
        (b"SLT", _) => vectors(2, |code, v| one_where(code, Less, v[0], v[1])),
        (b"SUB", _) => vectors(2, |code, v| code.pairwise(Subtract, v[0], v[1])),
        (b"SWZ", _) => Action::Compute(&[Operand::Extended], |_, v| v[0]),
        (b"XPD", _) => vectors(2, cross_product),
        (b"ARL", Vertex) => Action::LoadAddress,
        (b"EXP", Vertex) => scalars(1, exponential_parts),
        (b"LOG", Vertex) => scalars(1, logarithm_parts),
        (b"CMP", Fragment) => vectors(3, choose_by_sign),
        (b"COS", Fragment) => scalars(1, |code, v| code.each(Cos, v[0])),
        (b"LRP", Fragment) => vectors(3, |code, v| code.mix(v[1], v[2], v[0])),
        (b"SCS", Fragment) => scalars(1, cosine_and_sine),
        (b"SIN", Fragment) => scalars(1, |code, v| code.each(Sin, v[0])),
        (b"KIL", Fragment) => Action::Kill,
        (b"TEX", Fragment) => Action::Sample,
        (b"TXB", Fragment) => Action::SampleBiased,
        (b"TXP", Fragment) => Action::SampleProjected,
        _ => return None,
    })
}

fn of_magnitude(code: &mut VectorBuilder, operation: Unary, number: Value) -> Value {
    let magnitude = code.scalar.unary(Abs, number);
    code.scalar.unary(operation, magnitude)
}

fn one_where(code: &mut VectorBuilder, comparison: Binary, a: Vector, b: Vector) -> Vector {
    let (holds, ones) = (code.pairwise(comparison, a, b), code.floats([1.0; 4]));
    code.pairwise(And, holds, ones)
}

/// Anything to the power of 0 is 1, as `LIT` requires.
fn power(code: &mut VectorBuilder, base: Value, exponent: Value) -> Value {
    let code = &mut code.scalar;
    let (logarithm, zero) = (code.unary(Log2, base), code.float(0.0));
    let (product, is_zero) = (code.binary(Multiply, logarithm, exponent), code.binary(Equal, exponent, zero));
    let product = code.select(is_zero, zero, product);
    code.unary(Exp2, product)
}

fn homogeneous_dot(code: &mut VectorBuilder, v: &[Vector]) -> Vector {
    let dot = code.dot(v[0], v[1], 3);
    [code.scalar.binary(Add, dot, v[1][3]); 4]
}

fn distance_vector(code: &mut VectorBuilder, v: &[Vector]) -> Vector {
    [code.scalar.float(1.0), code.scalar.binary(Multiply, v[0][1], v[1][1]), v[0][2], v[1][3]]
}

fn light_coefficients(code: &mut VectorBuilder, v: &[Vector]) -> Vector {
    let (least, [zero, one, most, _]) = (code.floats([0.0, 0.0, 0.0, -128.0]), code.floats([0.0, 1.0, 128.0, 0.0]));
    let [diffuse, specular, _, exponent] = code.pairwise(Max, v[0], least);
    let exponent = code.scalar.binary(Min, exponent, most);
    let (highlight, is_lit) = (power(code, specular, exponent), code.scalar.binary(Less, zero, diffuse));
    [one, diffuse, code.scalar.select(is_lit, highlight, zero), one]
}

fn multiply_add(code: &mut VectorBuilder, v: &[Vector]) -> Vector {
    let product = code.pairwise(Multiply, v[0], v[1]);
    code.pairwise(Add, product, v[2])
}

fn reciprocal(code: &mut VectorBuilder, v: &[Vector]) -> Vector {
    let ones = code.floats([1.0; 4]);
    code.pairwise(Divide, ones, v[0])
}

fn cross_product(code: &mut VectorBuilder, v: &[Vector]) -> Vector {
    let turned = |[x, y, z, w]: Vector| [y, z, x, w];
    let (ahead, behind) = (code.pairwise(Multiply, v[0], turned(v[1])), code.pairwise(Multiply, turned(v[0]), v[1]));
    turned(code.pairwise(Subtract, ahead, behind))
}

fn exponential_parts(code: &mut VectorBuilder, v: &[Vector]) -> Vector {
    let (code, number) = (&mut code.scalar, v[0][0]);
    let whole = code.unary(Floor, number);
    [code.unary(Exp2, whole), code.unary(Fract, number), code.unary(Exp2, number), code.float(1.0)]
}

fn logarithm_parts(code: &mut VectorBuilder, v: &[Vector]) -> Vector {
    let (logarithm, code) = (of_magnitude(code, Log2, v[0][0]), &mut code.scalar);
    let (magnitude, exponent) = (code.unary(Abs, v[0][0]), code.unary(Floor, logarithm));
    let scale = code.unary(Exp2, exponent);
    [exponent, code.binary(Divide, magnitude, scale), logarithm, code.float(1.0)]
}

fn choose_by_sign(code: &mut VectorBuilder, v: &[Vector]) -> Vector {
    let zeros = code.floats([0.0; 4]);
    let negative = code.pairwise(Less, v[0], zeros);
    from_fn(|index| code.scalar.select(negative[index], v[1][index], v[2][index]))
}

fn cosine_and_sine(code: &mut VectorBuilder, v: &[Vector]) -> Vector {
    let (code, angle) = (&mut code.scalar, v[0][0]);
    [code.unary(Cos, angle), code.unary(Sin, angle), code.float(0.0), code.float(1.0)]
}
