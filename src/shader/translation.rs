//! Turns code into steps on variables. Regions and loops become masks and jumps.

use super::fusion::Fusion;
use super::step::{Action, Kernel, MOST_RESULTS, Step, Storage, Variable};
use glsl::ir::{Axis, Code, Input, Lookup, Op, TRUE, Value};
use std::ops::Range;

const COPY: Action = Action::Compute(Kernel::Copy);

pub struct Translation {
    pub steps: Vec<Step<Variable>>,
    /// The first variables are the code's values.
    pub variables: Vec<Storage>,
    /// The steps of each loop, inner ones first.
    pub loops: Vec<Range<usize>>,
}

/// An open region or loop.
struct Scope {
    /// The lanes that are in it and in all around it.
    active: Variable,
    /// A region's jump, or a loop's first step.
    step: usize,
}

struct Translator<'a> {
    code: &'a Code,
    done: Translation,
    scopes: Vec<Scope>,
    live: Variable,
    /// Where derivatives are taken, lanes outside a region are read too. Were an inner region skipped for want of
    /// active lanes, they would hold whatever the last batch left.
    skips_by_own_condition: bool,
    carries: Vec<(Value, Value)>,
    last_target: usize,
}

impl Translation {
    pub fn of(code: &Code, packs_color: bool) -> Self {
        let parents = code.parents();
        let is_vector = code.dependents(&|op| matches!(op, Op::Input(_) | Op::Lookup(_) | Op::Derivative(..)), false);
        let storage = |(value, op): (Value, &Op)| match *op {
            Op::Constant(word) => Storage::Constant(word),
            Op::Uniform(offset) => Storage::Uniform(offset),
            _ if is_vector[value.index()] => Storage::Vector,
            _ => Storage::Scalar,
        };
        let done = Self { steps: Vec::new(), variables: code.each_op().map(storage).collect(), loops: Vec::new() };
        let skips_by_own_condition = code.reads_neighbors();
        let mut translator = Translator {
            code,
            done,
            scopes: Vec::new(),
            live: 0,
            skips_by_own_condition,
            carries: Vec::new(),
            last_target: 0,
        };
        translator.begin();
        let fusion = Fusion::find(code, &parents, &is_vector);
        let mut texels = vec![Vec::new(); code.ops.len()];
        for (value, op) in code.each_op() {
            if let Op::Texel(lookup, component) = *op {
                texels[lookup.index()].push((value, component));
            }
        }
        for (value, op) in code.each_op().filter(|(value, _)| !fusion.is_absorbed[value.index()]) {
            match (&fusion.shapes[value.index()], op) {
                (Some((shape, operands)), _) => translator.define(value, Action::Compute(*shape), operands),
                (None, Op::Lookup(lookup)) => translator.look_up(lookup, &texels[value.index()]),
                (None, _) => translator.translate(value, op, parents[value.index()]),
            }
            translator.join_normalization(&fusion.uses);
        }
        let (outputs, channels) = code.outputs.split_at(code.outputs.len() - if packs_color { 4 } else { 0 });
        for &(output, value) in outputs {
            translator.add(Action::Output(output), None, vec![value.index()]);
        }
        if let [(output, _), ..] = *channels {
            let operands = channels.iter().map(|(_, value)| value.index()).collect();
            let packed = translator.compute(Storage::Vector, Action::Compute(Kernel::PackBytes), operands);
            translator.add(Action::Output(output), None, vec![packed]);
        }
        translator.done
    }
}

impl Translator<'_> {
    fn begin(&mut self) {
        let has_masks = self.code.ops.iter().any(|op| matches!(op, Op::Region(_) | Op::Loop) || op.has_effect());
        self.live = if has_masks && !self.skips_by_own_condition {
            self.compute(Storage::Vector, Action::Live, Vec::new())
        } else {
            self.variable(Storage::Constant(TRUE))
        };
    }

    fn variable(&mut self, storage: Storage) -> Variable {
        self.done.variables.push(storage);
        self.done.variables.len() - 1
    }

    fn add(&mut self, action: Action, result: Option<Variable>, operands: Vec<Variable>) {
        self.done.steps.push(Step { action, results: result.into_iter().collect(), operands });
    }

    fn compute(&mut self, storage: Storage, action: Action, operands: Vec<Variable>) -> Variable {
        let result = self.variable(storage);
        self.add(action, Some(result), operands);
        result
    }

    fn define(&mut self, value: Value, action: Action, operands: &[Value]) {
        self.add(action, Some(value.index()), operands.iter().map(|operand| operand.index()).collect());
    }

    fn is_vector(&self, variable: Variable) -> bool {
        self.done.variables[variable] == Storage::Vector
    }

    fn active(&self) -> Variable {
        self.scopes.last().map_or(self.live, |scope| scope.active)
    }

    fn translate(&mut self, value: Value, op: &Op, parent: Option<Value>) {
        let active = self.active();
        match *op {
            Op::Constant(_) | Op::Uniform(_) | Op::Lookup(_) | Op::Texel(..) => {}
            Op::Input(input) => self.input(value, input),
            Op::Unary(operation, a) => self.define(value, Action::Compute(operation.into()), &[a]),
            Op::Binary(operation, a, b) => self.define(value, Action::Compute(operation.into()), &[a, b]),
            Op::Select(condition, a, b) => self.define(value, Action::Compute(Kernel::Select), &[condition, a, b]),
            Op::Derivative(Axis::X, a) => self.define(value, Action::Compute(Kernel::ChangeRightwards), &[a]),
            Op::Derivative(Axis::Y, a) => self.define(value, Action::Compute(Kernel::ChangeUpwards), &[a]),
            Op::UniformAt(window, index) => self.define(value, Action::UniformAt(window), &[index]),
            Op::TableAt(window, index) => self.define(value, Action::TableAt(window), &[index]),
            Op::BlockAt(block, offset) => self.define(value, Action::BlockAt(block), &[offset]),
            Op::Load(array, index) => self.define(value, Action::Load(array), &[index]),
            Op::Carried(first) => self.define(value, COPY, &[first]),
            Op::Store(array, index, word) => {
                self.add(Action::Store(array), None, vec![index.index(), word.index(), active])
            }
            Op::Region(condition) => self.begin_region(condition.index()),
            Op::EndRegion => {
                let jump = self.scopes.pop().map_or(0, |scope| scope.step);
                self.done.steps[jump].action = Action::SkipTo(self.target());
            }
            Op::Loop => {
                // Lanes leave a loop of this kind one by one, so it needs a mask of its own.
                let is_ragged = self.is_vector(value.index());
                let active = if is_ragged { self.compute(Storage::Vector, COPY, vec![active]) } else { active };
                let step = self.target();
                self.scopes.push(Scope { active, step });
            }
            Op::Carry(variable, next) => self.carries.push((variable, next)),
            Op::Repeat(again) => self.end_loop(again, parent.is_some_and(|own| self.is_vector(own.index()))),
            Op::Emit(ref vertex) => {
                vertex.iter().for_each(|&(slot, word)| self.add(Action::Emit(slot), None, vec![active, word.index()]));
                self.add(Action::EndVertex, None, vec![active]);
            }
            Op::EndPrimitive => self.add(Action::EndPrimitive, None, vec![active]),
        }
    }

    /// Inputs that follow one another share a step, in which a stage can share their work.
    fn input(&mut self, value: Value, input: Input) {
        let is_open = self.done.steps.len() > self.last_target;
        match self.done.steps.last_mut() {
            Some(Step { action: Action::Inputs(inputs), results, .. }) if is_open && inputs.len() < MOST_RESULTS => {
                inputs.push(input);
                results.push(value.index());
            }
            _ => self.define(value, Action::Inputs(vec![input]), &[]),
        }
    }

    /// Makes one step of the last four, where they find a vector's inverse length and scale it, or its negative, by that.
    fn join_normalization(&mut self, uses: &[u32]) {
        let Some([length, products @ ..]) = self.done.steps[self.last_target..].last_chunk::<4>() else { return };
        let (Action::Compute(Kernel::InverseLength), Action::Compute(kernel)) = (&length.action, &products[0].action)
        else {
            return;
        };
        let (kernel, scale) = (*kernel, length.results[0]);
        let scales = |(product, &component): (&Step<Variable>, &Variable)| {
            let has_factors = product.operands == [component, scale]
                || (kernel == Kernel::Multiply && product.operands == [scale, component]);
            has_factors && matches!(product.action, Action::Compute(own) if own == kernel)
        };
        let numerator = match kernel {
            Kernel::Multiply => 1f32,
            Kernel::NegativeTimes => -1.0,
            _ => return,
        };
        if uses[scale] == 3 && products.iter().zip(&length.operands).all(scales) {
            let (mut operands, results) =
                (length.operands.clone(), products.iter().map(|step| step.results[0]).collect());
            operands.insert(0, self.variable(Storage::Constant(numerator.to_bits())));
            self.done.steps.truncate(self.done.steps.len() - 4);
            self.done.steps.push(Step { action: Action::Compute(Kernel::Normalize), results, operands });
        }
    }

    /// The number of the next step, to which a jump will go.
    fn target(&mut self) -> usize {
        self.last_target = self.done.steps.len();
        self.last_target
    }

    fn begin_region(&mut self, condition: Variable) {
        let outer = self.active();
        let active = if self.done.variables[outer] == Storage::Constant(TRUE) {
            condition
        } else {
            let storage =
                if self.is_vector(outer) || self.is_vector(condition) { Storage::Vector } else { Storage::Scalar };
            self.compute(storage, Action::Compute(Kernel::And), vec![outer, condition])
        };
        self.scopes.push(Scope { active, step: self.done.steps.len() });
        self.add(Action::SkipTo(0), None, vec![if self.skips_by_own_condition { condition } else { active }]);
    }

    fn end_loop(&mut self, again: Value, is_ragged: bool) {
        let Some(Scope { active, step }) = self.scopes.pop() else { return };
        // A variable that is read here is copied first, since all change together.
        let carries = std::mem::take(&mut self.carries);
        let mut settled = |value: Value| match self.code[value] {
            Op::Carried(_) => self.compute(self.done.variables[value.index()], COPY, vec![value.index()]),
            _ => value.index(),
        };
        let mut again = settled(again);
        let carries: Vec<_> = carries.iter().map(|&(variable, next)| (variable.index(), settled(next))).collect();
        for (variable, next) in carries {
            let (action, operands) = if is_ragged {
                (Action::Compute(Kernel::Select), vec![active, next, variable])
            } else {
                (COPY, vec![next])
            };
            self.add(action, Some(variable), operands);
        }
        if is_ragged {
            self.add(Action::Compute(Kernel::And), Some(active), vec![active, again]);
            again = active;
        }
        self.add(Action::RepeatFrom(step), None, vec![again]);
        self.done.loops.push(step..self.done.steps.len());
    }

    fn look_up(&mut self, lookup: &Lookup<Value>, texels: &[(Value, u8)]) {
        let mut operands = Vec::new();
        let numbered = lookup.map(|value| {
            // Textures take whole vectors, and the machine has one of zeros.
            let is_ready = matches!(self.done.variables[value.index()], Storage::Vector | Storage::Constant(0));
            operands.push(if is_ready {
                value.index()
            } else {
                self.compute(Storage::Vector, COPY, vec![value.index()])
            });
            operands.len() - 1
        });
        let components = [0, 1, 2, 3].map(|wanted| texels.iter().find(|&&(_, component)| component == wanted));
        let action = Action::Lookup { lookup: Box::new(numbered), is_read: components.map(|texel| texel.is_some()) };
        let results = components.into_iter().flatten().map(|(texel, _)| texel.index()).collect();
        self.done.steps.push(Step { action, results, operands });
        // A region may name a component again.
        for &(texel, component) in texels {
            if let Some(&(first, _)) = components[usize::from(component)].filter(|(first, _)| *first != texel) {
                self.define(texel, COPY, &[first]);
            }
        }
    }
}
