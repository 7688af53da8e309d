//! Values with operators, so that a formula reads as one.

use std::cell::RefCell;
use std::ops::{Add, Div, Mul, Neg, Sub};

use crate::ir::{Binary, Builder, Op, Unary, Value};

/// A float, or the truth of a comparison.
#[derive(Clone, Copy)]
pub struct Real<'b> {
    pub builder: &'b RefCell<Builder>,
    pub value: Value,
}

/// A `Real` or a number.
pub trait Term: Copy {
    fn value(self, builder: &RefCell<Builder>) -> Value;
}

impl Term for Real<'_> {
    fn value(self, _: &RefCell<Builder>) -> Value {
        self.value
    }
}

impl Term for f32 {
    fn value(self, builder: &RefCell<Builder>) -> Value {
        builder.borrow_mut().float(self)
    }
}

impl Real<'_> {
    pub fn with(self, op: Op) -> Self {
        Self { value: self.builder.borrow_mut().push(op), ..self }
    }

    /// Another value of the same builder.
    pub fn number(self, number: f32) -> Self {
        self.with(Op::Constant(number.to_bits()))
    }

    pub fn known(self) -> Option<f32> {
        self.builder.borrow().code().constant(self.value).map(f32::from_bits)
    }

    pub fn unary(self, operation: Unary) -> Self {
        self.with(Op::Unary(operation, self.value))
    }

    pub fn binary(self, operation: Binary, other: impl Term) -> Self {
        self.with(Op::Binary(operation, self.value, other.value(self.builder)))
    }

    /// `self` is the condition.
    pub fn select(self, a: impl Term, b: impl Term) -> Self {
        self.with(Op::Select(self.value, a.value(self.builder), b.value(self.builder)))
    }

    pub fn less(self, other: impl Term) -> Self {
        self.binary(Binary::Less, other)
    }

    pub fn min(self, other: impl Term) -> Self {
        self.binary(Binary::Min, other)
    }

    pub fn max(self, other: impl Term) -> Self {
        self.binary(Binary::Max, other)
    }

    pub fn abs(self) -> Self {
        self.unary(Unary::Abs)
    }

    pub fn sqrt(self) -> Self {
        self.unary(Unary::Sqrt)
    }

    /// Negated if the other is negative.
    pub fn times_sign_of(self, other: Self) -> Self {
        self.binary(Binary::Xor, other.binary(Binary::And, -0.0))
    }

    /// Lowest power first.
    pub fn polynomial(self, coefficients: &[f32]) -> Self {
        coefficients.iter().rev().fold(self.number(0.0), |sum, &coefficient| sum * self + coefficient)
    }
}

macro_rules! operator {
    ($operator:ident, $method:ident, $operation:ident) => {
        impl<T: Term> $operator<T> for Real<'_> {
            type Output = Self;

            fn $method(self, other: T) -> Self {
                self.binary(Binary::$operation, other)
            }
        }

        impl<'b> $operator<Real<'b>> for f32 {
            type Output = Real<'b>;

            fn $method(self, other: Real<'b>) -> Real<'b> {
                other.number(self).binary(Binary::$operation, other)
            }
        }
    };
}

operator!(Add, add, Add);
operator!(Sub, sub, Subtract);
operator!(Mul, mul, Multiply);
operator!(Div, div, Divide);

impl Neg for Real<'_> {
    type Output = Self;

    fn neg(self) -> Self {
        self.unary(Unary::Negate)
    }
}
