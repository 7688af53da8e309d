//! Operators and conversions (GLSL 3.30 §5.4.1, §5.9, §5.10).

use super::machine::{Item, MALFORMED, Machine};
use crate::basic::{Basic, Numeric, Scalar};
use crate::checked::{Binary, Type, Unary};
use crate::fault::Fallible;
use crate::ir::{self, TRUE, Value};

/// Picks the operation for a type of scalars. Booleans go with unsigned integers.
pub fn typed([float, int, uint]: [ir::Binary; 3], scalar: Scalar) -> ir::Binary {
    match scalar {
        Scalar::Float => float,
        Scalar::Int => int,
        Scalar::Uint | Scalar::Bool => uint,
    }
}

/// A scalar stands for each component.
pub fn component<T: Copy>(values: &[T], index: usize) -> T {
    values[index.min(values.len() - 1)]
}

impl Machine<'_> {
    pub fn convert(&mut self, values: &mut [Value], from: Scalar, to: Scalar) {
        for value in values {
            *value = match (from, to) {
                (_, Scalar::Bool) => self.apply(Binary::NotEqual, from, *value, self.zero),
                (Scalar::Bool, Scalar::Float) => self.binary_with(ir::Binary::And, *value, 1f32.to_bits()),
                (Scalar::Bool, _) => self.binary_with(ir::Binary::And, *value, 1),
                (Scalar::Float, Scalar::Int) => self.builder.unary(ir::Unary::FloatToInt, *value),
                (Scalar::Float, Scalar::Uint) => self.builder.unary(ir::Unary::FloatToUint, *value),
                (Scalar::Int, Scalar::Float) => self.builder.unary(ir::Unary::IntToFloat, *value),
                (Scalar::Uint, Scalar::Float) => self.builder.unary(ir::Unary::UintToFloat, *value),
                _ => *value,
            };
        }
    }

    pub fn convert_item(&mut self, depth: usize, from: Scalar, to: Scalar) -> Fallible {
        let index = self.stack.len().checked_sub(depth + 1).ok_or(MALFORMED)?;
        let Item::Values(values) = &mut self.stack[index] else { return Err(MALFORMED.into()) };
        let mut values = std::mem::take(values);
        self.convert(&mut values, from, to);
        self.stack[index] = Item::Values(values);
        Ok(())
    }

    pub fn reshape(&mut self, from: Numeric, to: Numeric) -> Fallible {
        let (given, one) = (self.pop_values()?, self.builder.float(1.0));
        let entry = |column: u8, row: u8| match from.is_matrix() {
            true if column < from.columns && row < from.rows => given[usize::from(column * from.rows + row)],
            _ if to.is_matrix() && column != row => self.zero,
            true => one,
            false => given[0],
        };
        let values = (0..to.columns * to.rows).map(|index| entry(index / to.rows, index % to.rows)).collect();
        self.push_values(values)
    }

    pub fn unary(&mut self, operation: Unary, scalar: Scalar) -> Fallible {
        let mut values = self.pop_values()?;
        for value in &mut values {
            *value = match (operation, scalar) {
                (Unary::Not, _) => self.builder.unary(ir::Unary::Not, *value),
                (Unary::Negate, Scalar::Float) => self.builder.unary(ir::Unary::Negate, *value),
                (Unary::Negate, _) => self.builder.binary(ir::Binary::IntSubtract, self.zero, *value),
            };
        }
        self.push_values(values)
    }

    pub fn apply(&mut self, operation: Binary, scalar: Scalar, a: Value, b: Value) -> Value {
        use ir::Binary as I;
        let operations = match operation {
            Binary::Greater => return self.apply(Binary::Less, scalar, b, a),
            Binary::GreaterEqual => return self.apply(Binary::LessEqual, scalar, b, a),
            Binary::LessEqual | Binary::NotEqual if scalar != Scalar::Float => {
                let opposite = if operation == Binary::NotEqual { Binary::Equal } else { Binary::Greater };
                let opposite = self.apply(opposite, scalar, a, b);
                return self.builder.unary(ir::Unary::Not, opposite);
            }
            Binary::LessEqual => [I::LessEqual; 3],
            Binary::NotEqual => [I::NotEqual; 3],
            Binary::Less => [I::Less, I::IntLess, I::UintLess],
            Binary::Equal => [I::Equal, I::IntEqual, I::IntEqual],
            Binary::Add => [I::Add, I::IntAdd, I::IntAdd],
            Binary::Subtract => [I::Subtract, I::IntSubtract, I::IntSubtract],
            Binary::Multiply => [I::Multiply, I::IntMultiply, I::IntMultiply],
            Binary::Divide => [I::Divide, I::IntDivide, I::UintDivide],
            Binary::Remainder => [I::IntRemainder, I::IntRemainder, I::UintRemainder],
            Binary::ShiftRight => [I::IntShiftRight, I::IntShiftRight, I::UintShiftRight],
            Binary::ShiftLeft => [I::ShiftLeft; 3],
            Binary::And => [I::And; 3],
            Binary::Or => [I::Or; 3],
            Binary::Xor => [I::Xor; 3],
        };
        self.builder.binary(typed(operations, scalar), a, b)
    }

    pub fn binary(&mut self, operation: Binary, scalar: Scalar) -> Fallible {
        let (b, a) = (self.pop_values()?, self.pop_values()?);
        let each = |index| self.apply(operation, scalar, component(&a, index), component(&b, index));
        let values = (0..a.len().max(b.len())).map(each).collect();
        self.push_values(values)
    }

    pub fn product(&mut self, rows: usize, columns: usize) -> Fallible {
        let (b, a) = (self.pop_values()?, self.pop_values()?);
        let (inner, mut values) = (a.len() / rows, Vec::with_capacity(rows * columns));
        for index in 0..rows * columns {
            let (column, row) = (index / rows, index % rows);
            values.push((0..inner).fold(self.zero, |sum, k| {
                let product = self.builder.binary(ir::Binary::Multiply, a[k * rows + row], b[column * inner + k]);
                self.builder.binary(ir::Binary::Add, sum, product)
            }));
        }
        self.push_values(values)
    }

    pub fn equal(&mut self, ty: &Type) -> Fallible {
        let (b, a) = (self.pop_values()?, self.pop_values()?);
        self.reserve(2 * a.len())?;
        let (mut pairs, mut all) = (a.into_iter().zip(b), self.builder.constant(TRUE));
        ty.for_each_basic(&mut |basic| {
            let Basic::Numeric(numeric) = basic else { return };
            for (a, b) in pairs.by_ref().take(numeric.components() as usize) {
                let equal = self.apply(Binary::Equal, numeric.scalar, a, b);
                all = self.builder.binary(ir::Binary::And, all, equal);
            }
        });
        self.push_values(vec![all])
    }

    pub fn select(&mut self) -> Fallible {
        let (b, a, condition) = (self.pop_values()?, self.pop_values()?, self.pop_scalar()?);
        let values = a.into_iter().zip(b).map(|(a, b)| self.builder.select(condition, a, b)).collect();
        self.push_values(values)
    }
}
