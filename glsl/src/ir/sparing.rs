//! Hands over one word in place of many that follow from it in a step or two.
//!
//! A marker's shader may use its size halved, quartered and so on, for each of a dozen shapes of which it draws one.

use super::code::{Code, Op, Value};
use super::factors::cost;

/// What a handed word costs, in plain operations.
const FETCH: usize = 4;

/// How a value follows from one other, with nothing else but constants and uniforms.
#[derive(Clone, Copy)]
struct Chain {
    root: Value,
    cost: usize,
}

impl Code {
    /// Gives the values that are no longer handed, and those on the way to them.
    pub(super) fn spare_words(&self, is_handed: &mut [bool]) -> Vec<Value> {
        let chains = self.chains();
        // For each root, what handing it alone would save, before its own fetch.
        let mut savings = vec![0; self.ops.len()];
        for (chain, _) in chains.iter().zip(&*is_handed).filter(|it| *it.1) {
            savings[chain.root.index()] += FETCH - chain.cost;
        }
        let mut redone = Vec::new();
        for (value, op) in self.each_op().rev() {
            let root = chains[value.index()].root;
            let is_redone = matches!(op, Op::Uniform(_)) || root != value && savings[root.index()] >= FETCH;
            if is_redone && std::mem::take(&mut is_handed[value.index()]) {
                op.each_operand(|operand| is_handed[operand.index()] = true);
                redone.push(value);
            }
        }
        redone
    }

    fn chains(&self) -> Vec<Chain> {
        let mut chains = Vec::<Chain>::with_capacity(self.ops.len());
        let is_given = |value: Value| matches!(self[value], Op::Constant(_) | Op::Uniform(_));
        for (value, op) in self.each_op() {
            let source = match *op {
                Op::Unary(_, a) => Some(a),
                Op::Binary(_, a, b) if is_given(a) || is_given(b) => Some(if is_given(a) { b } else { a }),
                _ => None,
            };
            let longer = source.map(|it| chains[it.index()]).map(|it| Chain { cost: it.cost + cost(op), ..it });
            chains.push(longer.filter(|chain| chain.cost < FETCH).unwrap_or(Chain { root: value, cost: 0 }));
        }
        chains
    }
}
