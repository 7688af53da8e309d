//! Gives variables registers, and uses each again as soon as it can, so that the file stays in the first-level cache.

use super::step::{Action, Storage, Variable};
use super::translation::Translation;

/// Scalars and vectors are numbered apart.
pub struct Allocation {
    /// For each variable that is used.
    pub registers: Vec<Option<u32>>,
    pub scalars: u32,
    pub vectors: u32,
}

#[derive(Default)]
struct Pool {
    free: Vec<u32>,
    count: u32,
}

impl Pool {
    fn take(&mut self) -> u32 {
        self.free.pop().unwrap_or_else(|| {
            self.count += 1;
            self.count - 1
        })
    }
}

/// The last step that needs each variable. One from before a loop is needed to that loop's end.
fn last_steps(translation: &Translation) -> Vec<Option<usize>> {
    let count = translation.variables.len();
    let (mut first, mut last) = (vec![usize::MAX; count], vec![None; count]);
    let mut loops = translation.loops.clone();
    loops.sort_by_key(|steps| std::cmp::Reverse((steps.start, std::cmp::Reverse(steps.end))));
    let mut open = Vec::new();
    for (number, step) in translation.steps.iter().enumerate() {
        while open.pop_if(|steps: &mut std::ops::Range<usize>| steps.end <= number).is_some() {}
        open.extend(std::iter::from_fn(|| loops.pop_if(|steps| steps.start <= number)));
        for &variable in step.operands.iter().chain(&step.results) {
            first[variable] = first[variable].min(number);
            let outermost = open.get(open.partition_point(|steps| steps.start <= first[variable]));
            last[variable] = last[variable].max(Some(outermost.map_or(number, |steps| steps.end - 1)));
        }
    }
    last
}

impl Allocation {
    pub fn of(translation: &Translation) -> Self {
        let (last, variables) = (last_steps(translation), &translation.variables);
        let (mut pools, mut registers) = (<[Pool; 2]>::default(), vec![None; variables.len()]);
        let mut endings: Vec<(usize, Variable)> = Vec::new();
        for (variable, step) in last.iter().enumerate().filter_map(|(variable, step)| Some((variable, (*step)?))) {
            match variables[variable] {
                Storage::Constant(_) | Storage::Uniform(_) => registers[variable] = Some(pools[0].take()),
                Storage::Scalar | Storage::Vector => endings.push((step, variable)),
            }
        }
        endings.sort_unstable_by_key(|&ending| std::cmp::Reverse(ending));
        let pool_of = |variable: Variable| usize::from(variables[variable] == Storage::Vector);
        for (number, step) in translation.steps.iter().enumerate() {
            // A kernel's result may take the register of an operand, since each group is read before it is written.
            let may_overwrite = !matches!(step.action, Action::Lookup { .. });
            let is_over = |&mut (last, variable): &mut (usize, Variable)| {
                last < number || (last == number && may_overwrite && !step.results.contains(&variable))
            };
            while let Some((_, variable)) = endings.pop_if(is_over) {
                pools[pool_of(variable)].free.extend(registers[variable]);
            }
            for &result in &step.results {
                registers[result].get_or_insert_with(|| pools[pool_of(result)].take());
            }
        }
        Self { registers, scalars: pools[0].count, vectors: pools[1].count }
    }
}
