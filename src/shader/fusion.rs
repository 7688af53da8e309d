//! Finds the common shapes that one loop can do. A loop costs its loads and its store, far more than its arithmetic.

use super::step::{Kernel, MOST_OPERANDS};
use glsl::ir::{Binary, Code, Op, Unary, Value};

/// A tree of operations. Its leaves are the operands with these numbers.
enum Shape {
    Any(usize),
    /// A constant that is not NaN.
    Number(usize),
    /// Anything that does not end a sum of products, which has shapes of its own.
    NoProduct(usize),
    Exactly(f32),
    Unary(Unary, &'static Self),
    Binary(Binary, &'static Self, &'static Self),
    Select([&'static Self; 3]),
}

macro_rules! shape {
    ($operand:literal) => { &Shape::Any($operand) };
    ([$leaf:ident $value:expr]) => { &Shape::$leaf($value) };
    ((Select $condition:tt $a:tt $b:tt)) => { &Shape::Select([shape!($condition), shape!($a), shape!($b)]) };
    (($a:tt + $b:tt)) => { shape!((Add $a $b)) };
    (($a:tt - $b:tt)) => { shape!((Subtract $a $b)) };
    (($a:tt * $b:tt)) => { shape!((Multiply $a $b)) };
    (($operation:ident $a:tt)) => { &Shape::Unary(Unary::$operation, shape!($a)) };
    (($operation:ident $a:tt $b:tt)) => { &Shape::Binary(Binary::$operation, shape!($a), shape!($b)) };
}

/// The first that fits is taken.
static SHAPES: &[(Kernel, &Shape)] = &[
    (Kernel::Dot4, shape!(((((0 * 1) + (2 * 3)) + (4 * 5)) + (6 * 7)))),
    (Kernel::Dot3Plus, shape!(((((0 * 1) + (2 * 3)) + (4 * 5)) + 6))),
    (Kernel::Dot3, shape!((((0 * 1) + (2 * 3)) + (4 * 5)))),
    (Kernel::PlusTwoProducts, shape!(((4 + (0 * 1)) + (2 * 3)))),
    (Kernel::Dot2, shape!(((0 * 1) + (2 * 3)))),
    (Kernel::ProductPlus, shape!(((0 * 1) + 2))),
    (Kernel::Cross, shape!(((0 * 1) - (2 * 3)))),
    (Kernel::ProductMinus, shape!(((0 * 1) - 2))),
    (Kernel::MinusProduct, shape!((2 - (0 * 1)))),
    (Kernel::SumTimes, shape!((([NoProduct 0] + [NoProduct 1]) * 2))),
    (Kernel::DifferenceTimes, shape!((([NoProduct 0] - [NoProduct 1]) * 2))),
    (Kernel::ProductTimes, shape!(((0 * 1) * 2))),
    (Kernel::NegativeTimes, shape!(((Negate 0) * 1))),
    (Kernel::InverseLength, shape!((InverseSqrt(((0 * 0) + (1 * 1)) + (2 * 2))))),
    (Kernel::Power, shape!((Exp2 (Max ((Log2 0) * 1) [Exactly f32::MIN])))),
    (Kernel::Clamp, shape!((Min (Max 0 [Number 1]) [Number 2]))),
    (Kernel::AtLeast, shape!((Max 0 [Number 1]))),
    (Kernel::AtMost, shape!((Min 0 [Number 1]))),
    (Kernel::SelectLess, shape!((Select (Less 0 1) 2 3))),
    (Kernel::LessAnd, shape!((And (Less 0 1) 2))),
    (Kernel::LessOr, shape!((Or (Less 0 1) 2))),
    (Kernel::AndNot, shape!((And 0 (Not 1)))),
];

pub struct Fusion {
    /// For the last operation of each shape, its operands.
    pub shapes: Vec<Option<(Kernel, Vec<Value>)>>,
    /// The other operations of the shapes.
    pub is_absorbed: Vec<bool>,
    /// How often each value is read.
    pub uses: Vec<u32>,
}

struct Search<'a> {
    code: &'a Code,
    parents: &'a [Option<Value>],
    is_vector: &'a [bool],
    uses: Vec<u32>,
    /// The last operation of the shape in hand, and those that it has so far.
    root: Option<Value>,
    absorbed: Vec<Value>,
    operands: [Option<Value>; MOST_OPERANDS],
}

impl Fusion {
    pub fn find(code: &Code, parents: &[Option<Value>], is_vector: &[bool]) -> Self {
        let mut uses = vec![0; code.ops.len()];
        code.ops.iter().for_each(|op| op.each_operand(|operand| uses[operand.index()] += 1));
        code.outputs.iter().for_each(|(_, value)| uses[value.index()] += 1);
        let (absorbed, operands) = Default::default();
        let mut search = Search { code, parents, is_vector, uses, root: None, absorbed, operands };
        let (mut shapes, mut is_absorbed) = (vec![None; code.ops.len()], vec![false; code.ops.len()]);
        for (value, _) in code.each_op().rev() {
            search.root = Some(value);
            if !is_absorbed[value.index()]
                && let Some(&(kernel, _)) = SHAPES.iter().find(|(_, shape)| search.all_fit(&[(shape, value)]))
            {
                search.absorbed.drain(..).for_each(|inner| is_absorbed[inner.index()] = inner != value);
                let operands = std::mem::take(&mut search.operands);
                shapes[value.index()] = Some((kernel, operands.into_iter().flatten().collect()));
            }
        }
        Self { shapes, is_absorbed, uses: search.uses }
    }
}

impl Search<'_> {
    /// Keeps what it finds only if all do.
    fn all_fit(&mut self, parts: &[(&Shape, Value)]) -> bool {
        let (operands, absorbed) = (self.operands, self.absorbed.len());
        let do_fit = parts.iter().all(|&(shape, value)| self.fits(shape, value));
        if !do_fit {
            self.operands = operands;
            self.absorbed.truncate(absorbed);
        }
        do_fit
    }

    fn fits(&mut self, shape: &Shape, value: Value) -> bool {
        let (op, number) = (&self.code[value], self.code.constant(value).map(f32::from_bits));
        match (shape, op) {
            (Shape::Number(_), _) if number.is_none_or(f32::is_nan) => false,
            (Shape::NoProduct(_), Op::Binary(Binary::Multiply, ..)) if self.can_move(value) => false,
            (&(Shape::Any(operand) | Shape::Number(operand) | Shape::NoProduct(operand)), _) => {
                *self.operands[operand].get_or_insert(value) == value
            }
            (&Shape::Exactly(wanted), _) => number == Some(wanted),
            (&Shape::Unary(wanted, first), &Op::Unary(operation, a)) if operation == wanted => {
                self.absorb(value) && self.fits(first, a)
            }
            (&Shape::Binary(wanted, first, second), &Op::Binary(operation, a, b)) if operation == wanted => {
                self.absorb(value)
                    && (self.all_fit(&[(first, a), (second, b)])
                        || operation.commutes() && self.all_fit(&[(first, b), (second, a)]))
            }
            (&Shape::Select([first, second, third]), &Op::Select(condition, a, b)) => {
                self.absorb(value) && self.all_fit(&[(first, condition), (second, a), (third, b)])
            }
            _ => false,
        }
    }

    /// Whether the operation can be done where the root is.
    fn can_move(&self, value: Value) -> bool {
        let (index, parent) = (value.index(), self.root.and_then(|root| self.parents[root.index()]));
        let stays_alike = self.root.is_some_and(|root| self.is_vector[root.index()] == self.is_vector[index]);
        self.uses[index] == 1 && stays_alike && self.parents[index] == parent
    }

    fn absorb(&mut self, value: Value) -> bool {
        self.absorbed.push(value);
        self.root == Some(value) || self.can_move(value)
    }
}
