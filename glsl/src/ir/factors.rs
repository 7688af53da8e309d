//! Finds costly work that is only ever multiplied by uniforms, and tests those for zero.
//!
//! Programs switch a term off by its weight: most materials have a black highlight, and shaders compute it all the same.
//! A selection on a uniform condition vanishes before a draw, and the work behind a zero goes with it.

use super::arithmetic::{Binary, Unary};
use super::builder::Builder;
use super::code::{Code, Op, Value};
use std::cmp::Reverse;
use std::collections::BTreeMap;

/// In plain operations.
const WORTH_TESTING: usize = 24;
/// Each test may double the variants of a shader.
const MOST_TESTS: usize = 3;
/// A weight behind an exposure and an opacity is still found.
const DEPTH: usize = 3;

/// The products through which all uses of a value go, in order, such as one for each channel of a colour.
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
struct Products {
    values: [Option<Value>; 4],
}

impl Products {
    fn iter(self) -> impl Iterator<Item = Value> {
        self.values.into_iter().flatten()
    }

    /// `None` if there would be too many.
    fn with(mut self, product: Value) -> Option<Self> {
        if !self.values.contains(&Some(product)) {
            self.values[0].replace(product).is_none().then_some(())?;
            self.values.sort_unstable();
        }
        Some(self)
    }
}

/// In plain operations.
pub(super) fn cost(op: &Op) -> usize {
    match op {
        Op::Lookup(_) => WORTH_TESTING,
        Op::Unary(Unary::Exp2 | Unary::Log2 | Unary::Sin | Unary::Cos, _) => 8,
        Op::Unary(Unary::Sqrt | Unary::InverseSqrt, _) | Op::Binary(Binary::Divide, ..) => 3,
        _ => 1,
    }
}

/// Whether it gives a value from its operands alone, for no one but its users.
fn is_pure(op: &Op) -> bool {
    !op.has_effect() && !matches!(op, Op::Region(_) | Op::Carried(_) | Op::Carry(..) | Op::Repeat(_))
}

impl Code {
    /// Where the factors are all zero, the products become zero, even of infinity or NaN.
    pub(crate) fn with_zero_tests(self) -> Self {
        let is_uniform = self.uniform_values();
        let factor = |op: &Op| match *op {
            Op::Binary(Binary::Multiply, a, b) if is_uniform[a.index()] != is_uniform[b.index()] => {
                Some(if is_uniform[a.index()] { a } else { b }).filter(|&factor| self.constant(factor).is_none())
            }
            _ => None,
        };
        let factors: Vec<Option<Value>> = self.ops.iter().map(factor).collect();
        let (mut untried, mut savings) = (factors.clone(), BTreeMap::new());
        for _ in 0..DEPTH {
            savings.append(&mut self.savings(&is_uniform, &mut untried));
        }
        let (parents, mut savings) = (self.parents(), Vec::from_iter(savings));
        savings.retain(|&(products, saved)| saved >= WORTH_TESTING && self.can_test(products, &factors, &parents));
        if savings.is_empty() {
            return self;
        }
        savings.sort_by_key(|&(_, saved)| Reverse(saved));
        savings.truncate(MOST_TESTS);
        self.tested(&savings.iter().map(|it| it.0).collect::<Vec<_>>(), &factors)
    }

    fn uniform_values(&self) -> Vec<bool> {
        let mut is_uniform = Vec::with_capacity(self.ops.len());
        for op in &self.ops {
            let varies = matches!(op, Op::Input(_) | Op::Lookup(_) | Op::Derivative(..) | Op::Load(..));
            let mut holds = is_pure(op) && !varies;
            op.each_operand(|operand| holds &= is_uniform[operand.index()]);
            is_uniform.push(holds);
        }
        is_uniform
    }

    /// The cost that lies behind each set of the products nearest to the outputs, which are then no longer `untried`.
    fn savings(&self, is_uniform: &[bool], untried: &mut [Option<Value>]) -> BTreeMap<Products, usize> {
        // `None` where a value is needed whatever the factors.
        let mut gates = vec![Some(Products::default()); self.ops.len()];
        self.outputs.iter().for_each(|(_, value)| gates[value.index()] = None);
        let mut savings = BTreeMap::new();
        for (value, op) in self.each_op().rev().filter(|(value, _)| !is_uniform[value.index()]) {
            let mut own = gates[value.index()].filter(|_| is_pure(op));
            match own {
                Some(products) => *savings.entry(products).or_default() += cost(op),
                None => own = untried[value.index()].take().and_then(|_| Products::default().with(value)),
            }
            op.each_operand(|operand| {
                let gate = &mut gates[operand.index()];
                *gate = gate.zip(own).and_then(|(known, own)| own.iter().try_fold(known, Products::with));
            });
        }
        savings
    }

    /// Whether each of the products has the factors of all in its reach.
    fn can_test(&self, products: Products, factors: &[Option<Value>], parents: &[Option<Value>]) -> bool {
        let reaches = |product: Value, factor: Value| {
            let parent = parents[factor.index()];
            let is_in_scope =
                matches!(self[factor], Op::Uniform(_)) || parent.is_none() || parent == parents[product.index()];
            factor < product && is_in_scope
        };
        products.iter().filter_map(|it| factors[it.index()]).all(|factor| products.iter().all(|it| reaches(it, factor)))
    }

    fn tested(&self, tests: &[Products], factors: &[Option<Value>]) -> Self {
        let mut moved = Vec::<Value>::with_capacity(self.ops.len());
        let test = |builder: &mut Builder, value: Value, op: &Op| {
            let mut result = builder.push(op.clone());
            for products in tests.iter().filter(|products| products.values.contains(&Some(value))) {
                let (zero, factors) = (builder.constant(0), products.iter().filter_map(|it| factors[it.index()]));
                let bits = factors.fold(zero, |bits, factor| builder.binary(Binary::Or, bits, moved[factor.index()]));
                let are_zero = builder.binary(Binary::IntEqual, bits, zero);
                result = builder.select(are_zero, zero, result);
            }
            moved.push(result);
            Some(result)
        };
        self.rewrite(test, |_, _| ())
    }
}
