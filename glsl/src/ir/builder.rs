//! Makes code, folding constants and sharing equal operations as it goes.

use super::arithmetic::{Binary, FALSE, TRUE, Unary};
use super::code::{Array, Code, Op, Value, Window};
use super::interface::{Input, Output};
use super::lookup::Lookup;
use super::simplify::Simpler;
use std::collections::HashMap;

/// An open region or loop.
struct Scope {
    /// A region whose condition is a constant has no operations of its own.
    is_marked: bool,
    is_unreachable: bool,
    /// How many values were shared when it began.
    shared: usize,
}

#[derive(Default)]
pub struct Builder {
    code: Code,
    known: HashMap<Op, Value>,
    /// The known values that end with their scope.
    shared: Vec<Value>,
    scopes: Vec<Scope>,
}

impl Builder {
    /// With the arrays and the table of other code.
    pub(super) fn like(code: &Code) -> Self {
        let known = HashMap::with_capacity(code.ops.len());
        let code = Code { arrays: code.arrays.clone(), table: code.table.clone(), ..Code::default() };
        Self { code, known, ..Self::default() }
    }

    /// What is made so far, dead operations included.
    pub fn code(&self) -> &Code {
        &self.code
    }

    /// Adds any operation. That of a store, an emission or a mark is a value of no use.
    pub fn push(&mut self, mut op: Op) -> Value {
        while let Some(simpler) = self.code.simplify(&op) {
            match simpler {
                Simpler::Known(value) => return value,
                Simpler::Other(other) => op = other,
            }
        }
        if let Some(cheaper) = self.without_division(&op) {
            return cheaper;
        }
        let is_unreachable = self.scopes.last().is_some_and(|scope| scope.is_unreachable);
        match op {
            Op::Region(condition) => {
                let word = self.code.constant(condition);
                self.open(word.is_none(), is_unreachable || word == Some(FALSE));
                if word.is_none() { self.append(op) } else { condition }
            }
            Op::Loop => {
                self.open(true, is_unreachable);
                self.append(op)
            }
            Op::EndRegion | Op::Repeat(_) if self.close() => self.append(op),
            Op::EndRegion | Op::Repeat(_) => self.constant(0),
            _ if op.has_effect() && is_unreachable => self.constant(0),
            Op::Store(..) | Op::Emit(_) | Op::EndPrimitive | Op::Load(..) | Op::Carried(_) | Op::Carry(..) => {
                self.append(op)
            }
            _ => self.share(op),
        }
    }

    /// Dividing by a power of two is exactly a product or a shift.
    fn without_division(&mut self, op: &Op) -> Option<Value> {
        const MANTISSA: u32 = (1 << 23) - 1;
        let Op::Binary(operation, a, b) = *op else { return None };
        let divisor = self.code.constant(b)?;
        let reciprocal =
            || Some(f32::from_bits(divisor).recip()).filter(|it| it.is_normal() && divisor & MANTISSA == 0);
        let (operation, word) = match operation {
            Binary::Divide => (Binary::Multiply, reciprocal()?.to_bits()),
            Binary::UintDivide if divisor.is_power_of_two() => (Binary::UintShiftRight, divisor.ilog2()),
            Binary::UintRemainder if divisor.is_power_of_two() => (Binary::And, divisor - 1),
            _ => return None,
        };
        let b = self.constant(word);
        Some(self.binary(operation, a, b))
    }

    fn append(&mut self, op: Op) -> Value {
        self.code.ops.push(op);
        Value(self.code.ops.len() as u32 - 1)
    }

    fn share(&mut self, op: Op) -> Value {
        let next = Value(self.code.ops.len() as u32);
        let value = *self.known.entry(op.clone()).or_insert(next);
        if value == next {
            // These two need no computing, so they hold even where their region is skipped.
            if !matches!(op, Op::Constant(_) | Op::Uniform(_)) {
                self.shared.push(value);
            }
            self.append(op);
        }
        value
    }

    fn open(&mut self, is_marked: bool, is_unreachable: bool) {
        self.scopes.push(Scope { is_marked, is_unreachable, shared: self.shared.len() });
    }

    /// Says whether the scope was marked.
    fn close(&mut self) -> bool {
        let Some(scope) = self.scopes.pop().filter(|scope| scope.is_marked) else { return false };
        for value in self.shared.drain(scope.shared..) {
            self.known.remove(&self.code[value]);
        }
        true
    }

    pub fn constant(&mut self, word: u32) -> Value {
        self.share(Op::Constant(word))
    }

    pub fn float(&mut self, number: f32) -> Value {
        self.constant(number.to_bits())
    }

    pub fn boolean(&mut self, holds: bool) -> Value {
        self.constant(if holds { TRUE } else { FALSE })
    }

    pub fn input(&mut self, input: Input) -> Value {
        self.push(Op::Input(input))
    }

    pub fn unary(&mut self, operation: Unary, a: Value) -> Value {
        self.push(Op::Unary(operation, a))
    }

    pub fn binary(&mut self, operation: Binary, a: Value, b: Value) -> Value {
        self.push(Op::Binary(operation, a, b))
    }

    /// The condition is all ones or all zeros.
    pub fn select(&mut self, condition: Value, a: Value, b: Value) -> Value {
        self.push(Op::Select(condition, a, b))
    }

    pub fn look_up(&mut self, lookup: Lookup<Value>) -> [Value; 4] {
        let lookup = self.push(Op::Lookup(Box::new(lookup)));
        [0, 1, 2, 3].map(|component| self.push(Op::Texel(lookup, component)))
    }

    pub fn new_array(&mut self, length: u32) -> Array {
        self.code.arrays.push(length.max(1));
        Array(self.code.arrays.len() as u32 - 1)
    }

    /// For `Op::TableAt`. There is at least one word.
    pub fn new_table(&mut self, words: &[u32]) -> Window {
        let window = Window { first: self.code.table.len() as u32, length: words.len() as u32 };
        self.code.table.extend_from_slice(words);
        window
    }

    /// Gives the loop's variables, which after the loop hold their last values. The body runs at least once.
    pub fn begin_loop(&mut self, first_values: &[Value]) -> Vec<Value> {
        let variables = first_values.iter().map(|&first| self.push(Op::Carried(first))).collect();
        self.push(Op::Loop);
        variables
    }

    /// Each variable takes its next value, even in the last turn. An invocation that has left the loop keeps its own.
    pub fn end_loop(&mut self, variables: &[Value], next_values: &[Value], again: Value) {
        for (&variable, &next) in variables.iter().zip(next_values) {
            self.push(Op::Carry(variable, next));
        }
        self.push(Op::Repeat(again));
    }

    /// Drops what no output or emission needs.
    pub fn finish(mut self, outputs: Vec<(Output, Value)>) -> Code {
        self.code.outputs = outputs;
        self.code.pruned()
    }
}
