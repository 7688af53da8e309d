//! Finds the common shapes that one loop can do. A loop costs its loads and its store, far more than its arithmetic.

use super::step::Fused;
use glsl::ir::{Binary, Code, Op, Value};

pub struct Fusion {
    /// For the last operation of each shape, its operands.
    pub shapes: Vec<Option<(Fused, Vec<Value>)>>,
    /// The other operations of the shapes.
    pub is_absorbed: Vec<bool>,
}

struct Search<'a> {
    code: &'a Code,
    parents: &'a [Option<Value>],
    is_vector: &'a [bool],
    uses: Vec<u32>,
}

/// A shape, its operands, and the operations that it absorbs.
type Found = (Fused, Vec<Value>, Vec<Value>);

impl Fusion {
    pub fn find(code: &Code, parents: &[Option<Value>], is_vector: &[bool]) -> Self {
        let mut uses = vec![0; code.ops.len()];
        code.ops.iter().for_each(|op| op.each_operand(|operand| uses[operand.index()] += 1));
        code.outputs.iter().for_each(|(_, value)| uses[value.index()] += 1);
        let search = Search { code, parents, is_vector, uses };
        let mut fusion = Self { shapes: vec![None; code.ops.len()], is_absorbed: vec![false; code.ops.len()] };
        for (value, _) in code.each_op().rev() {
            if !fusion.is_absorbed[value.index()]
                && let Some((shape, operands, absorbed)) = search.shape_ending_in(value)
            {
                absorbed.iter().for_each(|inner| fusion.is_absorbed[inner.index()] = true);
                fusion.shapes[value.index()] = Some((shape, operands));
            }
        }
        fusion
    }
}

impl Search<'_> {
    /// The operands of `inner`, if it is that operation and can move to `root`.
    fn inner(&self, root: Value, inner: Value, wanted: Binary) -> Option<[Value; 2]> {
        let Op::Binary(operation, a, b) = self.code[inner] else { return None };
        let (index, parent) = (inner.index(), self.parents[root.index()]);
        (operation == wanted && self.uses[index] == 1 && self.is_vector[index] && self.parents[index] == parent)
            .then_some([a, b])
    }

    fn shape_ending_in(&self, root: Value) -> Option<Found> {
        let product = |value| self.inner(root, value, Binary::Multiply);
        match self.code[root] {
            Op::Binary(Binary::Add, x, y) => match (product(x), product(y)) {
                (Some([a, b]), Some([c, d])) => Some((Fused::Dot2, vec![a, b, c, d], vec![x, y])),
                (Some(factors), None) => Some(self.sum_ending_in(root, y, (x, factors))),
                (None, Some(factors)) => Some(self.sum_ending_in(root, x, (y, factors))),
                (None, None) => None,
            },
            Op::Binary(Binary::Subtract, x, y) => match (product(x), product(y)) {
                (Some([a, b]), Some([c, d])) => Some((Fused::Cross, vec![a, b, c, d], vec![x, y])),
                (Some([a, b]), None) => Some((Fused::ProductMinus, vec![a, b, y], vec![x])),
                (None, Some([a, b])) => Some((Fused::MinusProduct, vec![a, b, x], vec![y])),
                (None, None) => None,
            },
            Op::Binary(Binary::Multiply, x, y) => {
                let shapes = [
                    (Binary::Add, Fused::SumTimes),
                    (Binary::Subtract, Fused::DifferenceTimes),
                    (Binary::Multiply, Fused::ProductTimes),
                ];
                shapes.into_iter().flat_map(|shape| [(shape, x, y), (shape, y, x)]).find_map(
                    |((operation, shape), x, y)| {
                        self.inner(root, x, operation).map(|[a, b]| (shape, vec![a, b, y], vec![x]))
                    },
                )
            }
            Op::Select(condition, c, d) => self
                .inner(root, condition, Binary::Less)
                .map(|[a, b]| (Fused::SelectLess, vec![a, b, c, d], vec![condition])),
            _ => None,
        }
    }

    /// `rest + last`, where the last is a product.
    fn sum_ending_in(&self, root: Value, rest: Value, (last, [e, f]): (Value, [Value; 2])) -> Found {
        let product = |value| self.inner(root, value, Binary::Multiply);
        match self.inner(root, rest, Binary::Add).map(|[x, y]| (x, product(x), y, product(y))) {
            Some((x, Some([a, b]), y, Some([c, d]))) => (Fused::Dot3, vec![a, b, c, d, e, f], vec![last, rest, x, y]),
            Some((x, Some([a, b]), y, None) | (y, None, x, Some([a, b]))) => {
                (Fused::PlusTwoProducts, vec![a, b, e, f, y], vec![last, rest, x])
            }
            _ => (Fused::ProductPlus, vec![e, f, rest], vec![last]),
        }
    }
}
