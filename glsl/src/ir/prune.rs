//! Drops dead operations, and the regions that cost more to test than to run.

use super::code::{Code, Op, Value};

/// In plain operations.
const WORTH_SKIPPING: usize = 6;

impl Code {
    pub(super) fn pruned(self) -> Self {
        let parents = self.parents();
        let mut is_kept = self.live_ops(&parents);
        let mut costs = vec![0usize; self.ops.len()];
        for (value, op) in self.each_op().rev() {
            let (index, parent) = (value.index(), parents[value.index()]);
            let cost = match op {
                _ if !is_kept[index] => continue,
                Op::Constant(_) | Op::Uniform(_) | Op::EndRegion => 0,
                Op::Region(_) => costs[index],
                Op::Lookup(_) | Op::Loop | Op::Store(..) | Op::Emit(_) | Op::EndPrimitive => WORTH_SKIPPING,
                _ => 1,
            };
            is_kept[index] = !matches!(op, Op::Region(_)) || cost >= WORTH_SKIPPING;
            parent.into_iter().for_each(|parent| costs[parent.index()] += cost);
        }
        let (mut moved, mut ops) = (Vec::with_capacity(self.ops.len()), Vec::new());
        for (value, op) in self.each_op() {
            moved.push(Value(ops.len() as u32));
            let owner = if *op == Op::EndRegion { parents[value.index()].unwrap_or(value) } else { value };
            if is_kept[owner.index()] {
                ops.push(op.map(|operand| moved[operand.index()]));
            }
        }
        let outputs = self.outputs.iter().map(|&(output, value)| (output, moved[value.index()])).collect();
        Self { ops, outputs, ..self }
    }

    fn live_ops(&self, parents: &[Option<Value>]) -> Vec<bool> {
        // What lives with a loop's variable, with a loop, and with an array that is read.
        let (mut companions, mut stores) = (vec![None; self.ops.len()], vec![Vec::new(); self.arrays.len()]);
        let mut waiting: Vec<Value> = self.outputs.iter().map(|&(_, value)| value).collect();
        for (value, op) in self.each_op() {
            match (op, parents[value.index()]) {
                (&Op::Carry(owner, _), _) | (Op::Repeat(_), Some(owner)) => companions[owner.index()] = Some(value),
                (Op::Store(array, ..), _) => stores[array.0 as usize].push(value),
                (Op::Emit(_) | Op::EndPrimitive, _) => waiting.push(value),
                _ => {}
            }
        }
        let mut is_live = vec![false; self.ops.len()];
        while let Some(value) = waiting.pop() {
            if std::mem::replace(&mut is_live[value.index()], true) {
                continue;
            }
            match self[value] {
                Op::Constant(_) | Op::Uniform(_) => continue,
                Op::Load(array, _) => waiting.append(&mut stores[array.0 as usize]),
                _ => {}
            }
            self[value].each_operand(|operand| waiting.push(operand));
            waiting.extend(parents[value.index()].into_iter().chain(companions[value.index()]));
        }
        is_live
    }
}
