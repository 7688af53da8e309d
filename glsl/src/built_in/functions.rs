//! The signatures of the built-in functions, but for the texture look-ups (GLSL 3.30 §8).

use super::Overload;
use crate::basic::{Numeric, Scalar};
use crate::checked::{Binary, Intrinsic, Step, Type};
use crate::language::{Extension, Language};
use crate::options::Stage;

use Pattern::{Column, Fixed, Generic, Like, One, Row, Transposed, Void};

/// A type in a signature, given the generic type of one overload.
#[derive(Clone, Copy)]
enum Pattern {
    Generic,
    /// One component of the generic type.
    One,
    /// The generic type's shape with other components.
    Like(Scalar),
    Column,
    Row,
    Transposed,
    Fixed(Numeric),
    Void,
}

/// The shapes that the generic type takes.
#[derive(Clone, Copy)]
enum Shapes {
    Only(u8),
    /// A scalar and the vectors.
    Any,
    Vectors,
    Matrices,
    Square,
}

/// Collects the overloads of one name.
struct Overloads {
    scalars: &'static [Scalar],
    found: Vec<Overload>,
}

const FLOAT: &[Scalar] = &[Scalar::Float];
const SIGNED: &[Scalar] = &[Scalar::Float, Scalar::Int];
const NUMBERS: &[Scalar] = &[Scalar::Float, Scalar::Int, Scalar::Uint];
const BOOL: Pattern = Like(Scalar::Bool);

impl Pattern {
    fn of(self, generic: Numeric) -> Type {
        match self {
            Generic => generic.into(),
            One => generic.scalar.into(),
            Like(scalar) => Numeric { scalar, ..generic }.into(),
            Column => Numeric::vector(generic.scalar, generic.rows).into(),
            Row => Numeric::vector(generic.scalar, generic.columns).into(),
            Transposed => Numeric::matrix(generic.rows, generic.columns).into(),
            Fixed(numeric) => numeric.into(),
            Void => Type::VOID,
        }
    }
}

impl Overloads {
    fn over(&mut self, scalars: &'static [Scalar]) -> &mut Self {
        self.scalars = scalars;
        self
    }

    fn add(&mut self, function: Intrinsic, shapes: Shapes, result: Pattern, parameters: &[Pattern]) -> &mut Self {
        let (columns, rows) = match shapes {
            Shapes::Only(rows) => (1..=1, rows..=rows),
            Shapes::Any => (1..=1, 1..=4),
            Shapes::Vectors => (1..=1, 2..=4),
            Shapes::Matrices | Shapes::Square => (2..=4, 2..=4),
        };
        for &scalar in self.scalars {
            for (columns, rows) in columns.clone().flat_map(|columns| rows.clone().map(move |rows| (columns, rows))) {
                if matches!(shapes, Shapes::Square) && columns != rows {
                    continue;
                }
                let generic = Numeric { scalar, columns, rows };
                let first = parameters.first().and_then(|first| first.of(generic).numeric()).unwrap_or(generic);
                let step = Step::Intrinsic { function, arguments: parameters.len() as u8, first };
                self.found.push(Overload::new(result.of(generic), step, parameters.iter().map(|it| it.of(generic))));
            }
        }
        self
    }

    /// All arguments and the result have the generic type.
    fn componentwise(&mut self, function: Intrinsic, arguments: usize) -> &mut Self {
        self.add(function, Shapes::Any, Generic, &[Generic; 3][..arguments])
    }

    /// Componentwise, and also with a scalar for each `One`.
    fn or_scalars(&mut self, function: Intrinsic, parameters: &[Pattern]) -> &mut Self {
        self.componentwise(function, parameters.len()).add(function, Shapes::Vectors, Generic, parameters)
    }

    fn relation(&mut self, relation: Binary) -> &mut Self {
        self.add(Intrinsic::Componentwise(relation), Shapes::Vectors, BOOL, &[Generic, Generic])
    }

    fn reinterpretation(&mut self, from: &'static [Scalar], to: Scalar) -> &mut Self {
        self.over(from).add(Intrinsic::Reinterpret, Shapes::Any, Like(to), &[Generic])
    }

    fn noise(&mut self, rows: u8) -> &mut Self {
        self.add(Intrinsic::Noise(rows), Shapes::Any, Fixed(Numeric::vector(Scalar::Float, rows)), &[Generic])
    }
}

/// The functions of one float argument that work on each component.
fn unary(name: &str, language: Language) -> Option<Intrinsic> {
    let modern = language.since(130);
    let derivatives =
        language.stage == Stage::Fragment && (!language.is_es() || language.enables(Extension::StandardDerivatives));
    Some(match name {
        "radians" => Intrinsic::Radians,
        "degrees" => Intrinsic::Degrees,
        "sin" => Intrinsic::Sin,
        "cos" => Intrinsic::Cos,
        "tan" => Intrinsic::Tan,
        "asin" => Intrinsic::Asin,
        "acos" => Intrinsic::Acos,
        "exp" => Intrinsic::Exp,
        "log" => Intrinsic::Log,
        "exp2" => Intrinsic::Exp2,
        "log2" => Intrinsic::Log2,
        "sqrt" => Intrinsic::Sqrt,
        "inversesqrt" => Intrinsic::InverseSqrt,
        "floor" => Intrinsic::Floor,
        "ceil" => Intrinsic::Ceil,
        "fract" => Intrinsic::Fract,
        "normalize" => Intrinsic::Normalize,
        "sinh" if modern => Intrinsic::Sinh,
        "cosh" if modern => Intrinsic::Cosh,
        "tanh" if modern => Intrinsic::Tanh,
        "asinh" if modern => Intrinsic::Asinh,
        "acosh" if modern => Intrinsic::Acosh,
        "atanh" if modern => Intrinsic::Atanh,
        "trunc" if modern => Intrinsic::Trunc,
        "round" | "roundEven" if modern => Intrinsic::RoundEven,
        "dFdx" if derivatives => Intrinsic::DerivativeX,
        "dFdy" if derivatives => Intrinsic::DerivativeY,
        "fwidth" if derivatives => Intrinsic::Fwidth,
        _ => return None,
    })
}

pub fn overloads(name: &str, language: Language) -> Vec<Overload> {
    use Intrinsic as I;
    use Shapes::{Any, Matrices, Only, Square, Vectors};
    const EVERY: &[Scalar] = &[Scalar::Float, Scalar::Int, Scalar::Uint, Scalar::Bool];
    let since = |number| language.since(number);
    let bits = language.has(Extension::ShaderBitEncoding, 330);
    let geometry = language.stage == Stage::Geometry;
    let mut all = Overloads { scalars: FLOAT, found: Vec::new() };
    match name {
        _ if let Some(function) = unary(name, language) => all.componentwise(function, 1),
        "atan" => all.componentwise(I::Atan, 1).componentwise(I::Atan2, 2),
        "pow" => all.componentwise(I::Pow, 2),
        // Integers came with GLSL 1.30, and `determinant` with 1.50, but shaders count on Mesa's having them sooner.
        "abs" => all.over(SIGNED).componentwise(I::Abs, 1),
        "sign" => all.over(SIGNED).componentwise(I::Sign, 1),
        "mod" => all.or_scalars(I::Mod, &[Generic, One]),
        "modf" if since(130) => all.componentwise(I::Modf, 2),
        "min" => all.over(NUMBERS).or_scalars(I::Min, &[Generic, One]),
        "max" => all.over(NUMBERS).or_scalars(I::Max, &[Generic, One]),
        "clamp" => all.over(NUMBERS).or_scalars(I::Clamp, &[Generic, One, One]),
        "mix" if since(130) => {
            all.or_scalars(I::Mix, &[Generic, Generic, One]).add(I::Pick, Any, Generic, &[Generic, Generic, BOOL])
        }
        "mix" => all.or_scalars(I::Mix, &[Generic, Generic, One]),
        "step" => all.or_scalars(I::Step, &[One, Generic]),
        "smoothstep" => all.or_scalars(I::SmoothStep, &[One, One, Generic]),
        "isnan" if since(130) => all.add(I::IsNan, Any, BOOL, &[Generic]),
        "isinf" if since(130) => all.add(I::IsInf, Any, BOOL, &[Generic]),
        "floatBitsToInt" if bits => all.reinterpretation(FLOAT, Scalar::Int),
        "floatBitsToUint" if bits => all.reinterpretation(FLOAT, Scalar::Uint),
        "intBitsToFloat" if bits => all.reinterpretation(&[Scalar::Int], Scalar::Float),
        "uintBitsToFloat" if bits => all.reinterpretation(&[Scalar::Uint], Scalar::Float),
        "length" => all.add(I::Length, Any, One, &[Generic]),
        "distance" => all.add(I::Distance, Any, One, &[Generic, Generic]),
        "dot" => all.add(I::Dot, Any, One, &[Generic, Generic]),
        "cross" => all.add(I::Cross, Only(3), Generic, &[Generic, Generic]),
        "faceforward" => all.componentwise(I::FaceForward, 3),
        "reflect" => all.componentwise(I::Reflect, 2),
        "refract" => all.add(I::Refract, Any, Generic, &[Generic, Generic, One]),
        "matrixCompMult" => all.add(I::Componentwise(Binary::Multiply), Matrices, Generic, &[Generic, Generic]),
        "outerProduct" if since(120) => all.add(I::OuterProduct, Matrices, Generic, &[Column, Row]),
        "transpose" if since(120) => all.add(I::Transpose, Matrices, Transposed, &[Generic]),
        "determinant" if since(120) => all.add(I::Determinant, Square, One, &[Generic]),
        "inverse" if since(140) => all.add(I::Inverse, Square, Generic, &[Generic]),
        "lessThan" => all.over(NUMBERS).relation(Binary::Less),
        "lessThanEqual" => all.over(NUMBERS).relation(Binary::LessEqual),
        "greaterThan" => all.over(NUMBERS).relation(Binary::Greater),
        "greaterThanEqual" => all.over(NUMBERS).relation(Binary::GreaterEqual),
        "equal" => all.over(EVERY).relation(Binary::Equal),
        "notEqual" => all.over(EVERY).relation(Binary::NotEqual),
        "any" => all.over(&[Scalar::Bool]).add(I::Any, Vectors, One, &[Generic]),
        "all" => all.over(&[Scalar::Bool]).add(I::All, Vectors, One, &[Generic]),
        "not" => all.over(&[Scalar::Bool]).add(I::Not, Vectors, Generic, &[Generic]),
        "noise1" if !language.is_es() => all.noise(1),
        "noise2" if !language.is_es() => all.noise(2),
        "noise3" if !language.is_es() => all.noise(3),
        "noise4" if !language.is_es() => all.noise(4),
        "EmitVertex" if geometry => all.add(I::EmitVertex, Only(1), Void, &[]),
        "EndPrimitive" if geometry => all.add(I::EndPrimitive, Only(1), Void, &[]),
        _ => &mut all,
    };
    all.found
}
