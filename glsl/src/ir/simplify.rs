//! Folds constants, and applies the identities that hold for every word.
//!
//! Two bend that, as every GL does: x + 0 is x even for -0, and x * 0 is 0 even for infinity and NaN.

use super::arithmetic::{Binary, FALSE, TRUE, Unary};
use super::code::{Code, Op, Value};

const ONE: u32 = 1.0f32.to_bits();

pub enum Simpler {
    Known(Value),
    Other(Op),
}

use Simpler::{Known, Other};

impl Code {
    pub fn constant(&self, value: Value) -> Option<u32> {
        if let Op::Constant(word) = self[value] { Some(word) } else { None }
    }

    pub(super) fn simplify(&self, op: &Op) -> Option<Simpler> {
        let constant = |word| Other(Op::Constant(word));
        match *op {
            Op::Unary(operation, a) => match (operation, &self[a]) {
                (_, &Op::Constant(word)) => Some(constant(operation.apply(word))),
                (Unary::Not | Unary::Negate, &Op::Unary(inner, b)) if inner == operation => Some(Known(b)),
                (Unary::Abs | Unary::Saturate, &Op::Unary(inner, _)) if inner == operation => Some(Known(a)),
                _ => None,
            },
            Op::Binary(operation, a, b) => self.simplify_binary(operation, a, b),
            Op::Select(condition, a, b) => self.simplify_select(condition, a, b),
            Op::Derivative(_, a) => matches!(self[a], Op::Constant(_) | Op::Uniform(_)).then(|| constant(0)),
            Op::UniformAt(window, index) => Some(Other(Op::Uniform(window.place(self.constant(index)?) as u32))),
            Op::TableAt(window, index) => Some(constant(self.table[window.place(self.constant(index)?)])),
            _ => None,
        }
    }

    fn simplify_binary(&self, operation: Binary, a: Value, b: Value) -> Option<Simpler> {
        use Binary::*;
        let (left, right) = (self.constant(a), self.constant(b));
        if let (Some(left), Some(right)) = (left, right) {
            return Some(Other(Op::Constant(operation.apply(left, right))));
        }
        // One order lets both be shared, and puts a constant second.
        if operation.commutes() && (left.is_some() || (right.is_none() && a > b)) {
            return Some(Other(Op::Binary(operation, b, a)));
        }
        let opposite = self[a] == Op::Unary(Unary::Not, b) || self[b] == Op::Unary(Unary::Not, a);
        Some(match (operation, right, &self[a], &self[b]) {
            (Add | Subtract | IntAdd | IntSubtract | Or | Xor, Some(0), ..)
            | (ShiftLeft | IntShiftRight | UintShiftRight, Some(0), ..)
            | (Multiply | Divide, Some(ONE), ..)
            | (IntMultiply | IntDivide | UintDivide, Some(1), ..)
            | (And, Some(TRUE), ..) => Known(a),
            (Multiply | IntMultiply | And, Some(0), ..) | (Or, Some(TRUE), ..) => Known(b),
            (And | Or, ..) if a == b => Known(a),
            (And, ..) if opposite => Other(Op::Constant(FALSE)),
            (Or, ..) if opposite => Other(Op::Constant(TRUE)),
            (Xor, Some(TRUE), ..) => Other(Op::Unary(Unary::Not, a)),
            (Add, _, _, &Op::Unary(Unary::Negate, c)) => Other(Op::Binary(Subtract, a, c)),
            (Add, _, &Op::Unary(Unary::Negate, c), _) => Other(Op::Binary(Subtract, b, c)),
            (Subtract, _, _, &Op::Unary(Unary::Negate, c)) => Other(Op::Binary(Add, a, c)),
            (Multiply, _, &Op::Unary(Unary::Negate, c), &Op::Unary(Unary::Negate, d)) => {
                Other(Op::Binary(Multiply, c, d))
            }
            (Less, Some(0), ..) if self.is_never_negative(a) => Other(Op::Constant(FALSE)),
            (Min, Some(ONE), &Op::Binary(Max, c, low), _) if self.constant(low) == Some(0) => {
                Other(Op::Unary(Unary::Saturate, c))
            }
            (Divide, _, &Op::Constant(ONE), &Op::Unary(Unary::Sqrt, c)) => Other(Op::Unary(Unary::InverseSqrt, c)),
            _ => return None,
        })
    }

    fn is_never_negative(&self, value: Value) -> bool {
        let is_floor = |bound| self.constant(bound).is_some_and(|word| f32::from_bits(word) >= 0.0);
        match self[value] {
            Op::Unary(operation, _) => matches!(operation, Unary::Abs | Unary::Saturate | Unary::Sqrt | Unary::Exp2),
            Op::Binary(Binary::Max, a, b) => is_floor(a) || is_floor(b),
            _ => false,
        }
    }

    fn simplify_select(&self, condition: Value, a: Value, b: Value) -> Option<Simpler> {
        Some(match (&self[condition], &self[a], &self[b]) {
            _ if a == b => Known(a),
            (&Op::Constant(word), ..) => Known(if word == FALSE { b } else { a }),
            (&Op::Unary(Unary::Not, opposite), ..) => Other(Op::Select(opposite, b, a)),
            (_, &Op::Select(inner, chosen, _), _) if inner == condition => Other(Op::Select(condition, chosen, b)),
            (_, _, &Op::Select(inner, _, chosen)) if inner == condition => Other(Op::Select(condition, a, chosen)),
            (_, _, Op::Constant(FALSE)) => Other(Op::Binary(Binary::And, condition, a)),
            (_, Op::Constant(TRUE), _) => Other(Op::Binary(Binary::Or, condition, b)),
            (_, Op::Constant(FALSE), Op::Constant(TRUE)) => Other(Op::Unary(Unary::Not, condition)),
            _ => return None,
        })
    }
}
