//! Runs code for one invocation, as plainly as can be. It defines what the batch interpreter must give.

use super::arithmetic::FALSE;
use super::code::{Code, Op, Value, Window};
use super::interface::{Input, Slot};
use super::lookup::Lookup;

/// What one invocation reads and emits. It has no neighbours, so its derivatives are zero.
pub trait Invocation {
    fn input(&mut self, input: Input) -> u32;
    fn uniform(&self, offset: usize) -> u32;

    fn block(&self, _block: u16, _offset: u32) -> u32 {
        0
    }

    fn look_up(&self, _lookup: &Lookup<u32>) -> [u32; 4] {
        [0; 4]
    }

    /// `None` ends the primitive.
    fn emit(&mut self, _vertex: Option<Vec<(Slot, u32)>>) {}
}

/// Gives the word of each output.
pub fn evaluate(code: &Code, invocation: &mut dyn Invocation) -> Vec<u32> {
    let mut results = vec![[0; 4]; code.ops.len()];
    let mut arrays: Vec<Vec<u32>> = code.arrays.iter().map(|&length| vec![0; length as usize]).collect();
    let element = |array: u32, index| Window { first: 0, length: code.arrays[array as usize] }.place(index);
    // Where each open region or loop begins, and whether it is entered.
    let (mut open, mut carries, mut place) = (Vec::<(usize, bool)>::new(), Vec::new(), 0);
    while let Some(op) = code.ops.get(place) {
        let (word, is_active) = (|value: Value| results[value.index()][0], open.last().is_none_or(|scope| scope.1));
        let mut result = [0; 4];
        match *op {
            Op::Constant(constant) => result[0] = constant,
            Op::Uniform(offset) => result[0] = invocation.uniform(offset as usize),
            Op::Input(input) => result[0] = invocation.input(input),
            Op::Unary(operation, a) => result[0] = operation.apply(word(a)),
            Op::Binary(operation, a, b) => result[0] = operation.apply(word(a), word(b)),
            Op::Select(condition, a, b) => result[0] = word(if word(condition) == FALSE { b } else { a }),
            Op::Derivative(..) => {}
            Op::UniformAt(window, index) => result[0] = invocation.uniform(window.place(word(index))),
            Op::TableAt(window, index) => result[0] = code.table[window.place(word(index))],
            Op::BlockAt(block, offset) => result[0] = invocation.block(block, word(offset)),
            Op::Load(array, index) => result[0] = arrays[array.0 as usize][element(array.0, word(index))],
            Op::Lookup(ref lookup) => result = invocation.look_up(&lookup.map(word)),
            Op::Texel(lookup, component) => result[0] = results[lookup.index()][usize::from(component)],
            Op::Store(..) | Op::Emit(_) | Op::EndPrimitive if !is_active => {}
            Op::Store(array, index, stored) => arrays[array.0 as usize][element(array.0, word(index))] = word(stored),
            Op::Emit(ref vertex) => invocation.emit(Some(vertex.iter().map(|&(slot, at)| (slot, word(at))).collect())),
            Op::EndPrimitive => invocation.emit(None),
            Op::Region(condition) => open.push((place, is_active && word(condition) != FALSE)),
            Op::Loop => open.push((place, is_active)),
            Op::EndRegion => _ = open.pop(),
            Op::Carried(first) => result[0] = word(first),
            Op::Carry(variable, next) => carries.push((variable, word(next))),
            Op::Repeat(again) => {
                match open.last() {
                    Some(&(start, true)) if word(again) != FALSE => place = start,
                    _ => _ = open.pop(),
                }
                carries.drain(..).for_each(|(variable, next)| results[variable.index()][0] = next);
            }
        }
        results[place] = result;
        place += 1;
    }
    code.outputs.iter().map(|&(_, value)| results[value.index()][0]).collect()
}
