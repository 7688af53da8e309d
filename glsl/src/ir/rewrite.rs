//! Makes code anew with some of its values replaced, which folds and drops all that follows from that.

use super::builder::Builder;
use super::code::{Code, Op, Value};
use super::interface::Output;

impl Code {
    /// `replace` sees each operation with its old value and its new operands, and may give a value to stand for it.
    /// `outputs` then turns the list of outputs into the new one.
    pub fn rewrite(
        &self,
        mut replace: impl FnMut(&mut Builder, Value, &Op) -> Option<Value>,
        outputs: impl FnOnce(&mut Builder, &mut Vec<(Output, Value)>),
    ) -> Self {
        let (mut builder, mut moved) = (Builder::like(self), Vec::<Value>::with_capacity(self.ops.len()));
        for (value, op) in self.each_op() {
            let op = op.map(|operand| moved[operand.index()]);
            moved.push(replace(&mut builder, value, &op).unwrap_or_else(|| builder.push(op)));
        }
        let mut list = self.outputs.iter().map(|&(output, value)| (output, moved[value.index()])).collect();
        outputs(&mut builder, &mut list);
        builder.finish(list)
    }

    /// A loop's variables are all that it might change, and often more than it does once branches are settled.
    pub fn without_constant_variables(self) -> Self {
        let mut is_constant = vec![false; self.ops.len()];
        for op in &self.ops {
            if let Op::Carry(variable, next) = *op {
                is_constant[variable.index()] = next == variable;
            }
        }
        if !is_constant.contains(&true) {
            return self;
        }
        let first_value = |_: &mut Builder, value: Value, op: &Op| match (&self[value], op) {
            (Op::Carried(_), &Op::Carried(first)) => is_constant[value.index()].then_some(first),
            (Op::Carry(variable, _), &Op::Carry(first, _)) => is_constant[variable.index()].then_some(first),
            _ => None,
        };
        self.rewrite(first_value, |_, _| ())
    }

    /// Without the other outputs, whether listed or emitted.
    pub fn with_outputs(&self, is_wanted: impl Fn(Output) -> bool) -> Self {
        let narrow_emission = |builder: &mut Builder, _, op: &Op| {
            let Op::Emit(vertex) = op else { return None };
            let wanted = vertex.iter().copied().filter(|&(slot, _)| is_wanted(Output::Vertex(slot)));
            Some(builder.push(Op::Emit(wanted.collect())))
        };
        self.rewrite(narrow_emission, |_, outputs| outputs.retain(|&(output, _)| is_wanted(output)))
    }
}
