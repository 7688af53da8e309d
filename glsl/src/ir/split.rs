//! Parts code by how often its values change: once for a draw, once for a point, or for every invocation.

use super::builder::Builder;
use super::code::{Code, Op, Value};
use super::interface::{Input, Output};

/// Which operations differ between invocations of their own accord, whatever their operands.
pub type Stays<'a> = &'a dyn Fn(&Op) -> bool;

/// `early` gives `Output::Handed` words, numbered from 0, and `late` reads them as `Input::Handed`.
pub struct Split {
    pub early: Code,
    pub late: Code,
}

impl Code {
    /// Marks the operations that `stays` names, those that use arrays, and all that depend on them.
    ///
    /// With `whole_loops`, a loop's variables and marks go together. Without, a variable may be the same for all
    /// invocations in each turn of a loop whose others differ.
    pub fn dependents(&self, stays: Stays, whole_loops: bool) -> Vec<bool> {
        let (parents, mut users, mut waiting) = (self.parents(), Vec::new(), Vec::new());
        for (value, op) in self.each_op() {
            op.each_operand(|operand| users.push((operand, value)));
            match (op, parents[value.index()]) {
                (&Op::Carry(variable, _), _) => users.push((value, variable)),
                (Op::Repeat(_), Some(owner)) => users.extend([(value, owner), (owner, value)]),
                (Op::EndRegion, Some(owner)) => users.push((owner, value)),
                (Op::Carried(_), Some(owner)) => {
                    users.push((owner, value));
                    users.extend(whole_loops.then_some((value, owner)));
                }
                _ => {}
            }
            if stays(op) || op.has_effect() || matches!(op, Op::Load(..)) {
                waiting.push(value);
            }
        }
        if whole_loops {
            self.tie_loops_to_their_bodies(&parents, &mut users);
        }
        users.sort_unstable();
        let mut marked = vec![false; self.ops.len()];
        while let Some(value) = waiting.pop() {
            if !std::mem::replace(&mut marked[value.index()], true) {
                let first = users.partition_point(|&(used, _)| used < value);
                waiting.extend(users[first..].iter().take_while(|&&(used, _)| used == value).map(|&(_, user)| user));
            }
        }
        marked
    }

    /// A loop stays where anything in it does. So does one in a region that stays, which may guard it from running long.
    fn tie_loops_to_their_bodies(&self, parents: &[Option<Value>], users: &mut Vec<(Value, Value)>) {
        let (mut loops, mut is_tied) = (Vec::new(), vec![false; self.ops.len()]);
        for (value, op) in self.each_op() {
            users.extend(loops.last().map(|&innermost| (value, innermost)));
            match op {
                Op::Loop => {
                    let mut inner = value;
                    while let Some(outer) = parents[inner.index()]
                        && !std::mem::replace(&mut is_tied[inner.index()], true)
                    {
                        users.push((outer, inner));
                        inner = outer;
                    }
                    loops.push(value);
                }
                Op::Repeat(_) => _ = loops.pop(),
                _ => {}
            }
        }
    }

    /// Moves all that does not depend on what `stays` into code of its own.
    pub fn split(&self, stays: Stays) -> Split {
        self.split_with(stays, |_| Vec::new())
    }

    /// For where each handed word must be stored and fetched. `late` reads uniforms itself, and redoes trifles.
    pub fn split_sparing(&self, stays: Stays) -> Split {
        self.split_with(stays, |is_handed| self.spare_words(is_handed))
    }

    /// `spare` may change what is handed, and gives the early values that `late` must then compute too.
    fn split_with(&self, stays: Stays, spare: impl FnOnce(&mut [bool]) -> Vec<Value>) -> Split {
        let mut is_late = self.dependents(stays, true);
        let mut is_handed = vec![false; self.ops.len()];
        let mut hand = |value: Value| is_handed[value.index()] |= !is_late[value.index()];
        self.outputs.iter().for_each(|&(_, value)| hand(value));
        let parents = self.parents();
        let mut guards_late = vec![false; self.ops.len()];
        for (value, op) in self.each_op().rev() {
            if is_late[value.index()] || guards_late[value.index()] {
                op.each_operand(&mut hand);
                parents[value.index()].into_iter().for_each(|parent| guards_late[parent.index()] = true);
            }
        }
        let redone = spare(&mut is_handed);
        let (mut builder, mut moved, mut handed) = (Builder::like(self), Vec::<Value>::new(), Vec::new());
        let (unused, mut numbers) = (builder.constant(0), vec![None; self.ops.len()]);
        for (value, op) in self.each_op() {
            let index = value.index();
            moved.push(if is_late[index] { unused } else { builder.push(op.map(|operand| moved[operand.index()])) });
            if is_handed[index] && !matches!(op, Op::Constant(_)) {
                numbers[index] = Some(handed.len() as u32);
                handed.push((Output::Handed(handed.len() as u32), moved[index]));
            }
        }
        redone.iter().for_each(|value| is_late[value.index()] = true);
        Split { early: builder.finish(handed), late: self.late_part(&is_late, &guards_late, &parents, &numbers) }
    }

    /// A handed word is read where it is used, since the region that computed it may be gone.
    fn late_part(
        &self,
        is_late: &[bool],
        guards_late: &[bool],
        parents: &[Option<Value>],
        numbers: &[Option<u32>],
    ) -> Self {
        let (mut builder, mut moved) = (Builder::like(self), Vec::<Value>::new());
        let unused = builder.constant(0);
        let operand = |builder: &mut Builder, moved: &[Value], old: Value| match (numbers[old.index()], &self[old]) {
            (Some(number), _) => builder.input(Input::Handed(number)),
            (None, &Op::Constant(word)) => builder.constant(word),
            (None, _) => moved[old.index()],
        };
        for (value, op) in self.each_op() {
            // Nothing may come between a loop's variables, or between its carries, so their operands go first.
            let is_in_row = |op: &Op| matches!(op, Op::Carried(_) | Op::Carry(..) | Op::Repeat(_));
            if is_late[value.index()] && is_in_row(op) && !is_in_row(&self.ops[value.index() - 1]) {
                let row = self.ops[value.index()..].iter().take_while(|op| is_in_row(op));
                row.for_each(|op| op.each_operand(|old| _ = (old < value).then(|| operand(&mut builder, &moved, old))));
            }
            let owner = if *op == Op::EndRegion { parents[value.index()].unwrap_or(value) } else { value };
            moved.push(if is_late[owner.index()] || guards_late[owner.index()] {
                let op = op.map(|old| operand(&mut builder, &moved, old));
                builder.push(op)
            } else {
                unused
            });
        }
        let outputs = self.outputs.iter().map(|&(output, old)| (output, operand(&mut builder, &moved, old))).collect();
        builder.finish(outputs)
    }
}
