//! A linked stage, and the variants of it that the values of its uniforms call for.

use super::batch::{Batch, Constants, Register};
use super::machine::Machine;
use super::tape::Tape;
use crate::host::fork::Lock;
use crate::simd::{Lanes, Level};
use glsl::ir::{Builder, Code, Input, Op, Output, Split};
use std::any::Any;
use std::ops::Range;
use std::sync::Arc;

/// Beyond these, a shader keeps its branches: making variants would cost more than they save.
const MOST_VARIANTS: usize = 64;
const MOST_SWITCHES: usize = u128::BITS as usize;

pub struct Executable {
    /// Derives all that depends on uniforms alone.
    prologue: Tape,
    derived_count: usize,
    /// The derived words that decide branches.
    switches: Vec<u32>,
    general: Arc<Variant>,
    /// Each with a bit for each switch.
    variants: Lock<Vec<(u128, Arc<Variant>)>>,
}

pub struct Variant {
    pub code: Code,
    forms: Lock<Vec<Arc<dyn Any + Send + Sync>>>,
}

/// A stage that is ready for a draw.
#[derive(Clone)]
pub struct Prepared {
    pub variant: Arc<Variant>,
    pub constants: Constants,
}

impl Variant {
    fn new(code: Code) -> Arc<Self> {
        Arc::new(Self { code, forms: Lock::default() })
    }

    /// What a stage makes of this code, such as its tapes. It is made once for each key.
    pub fn form<K: PartialEq + Send + Sync + 'static, T: Send + Sync + 'static>(
        &self,
        key: K,
        make: impl FnOnce(&Code, &K) -> T,
    ) -> Arc<T> {
        let mut forms = self.forms.lock();
        let mut known = forms.iter().filter_map(|form| form.downcast_ref::<(K, Arc<T>)>());
        if let Some((_, form)) = known.find(|(known, _)| *known == key) {
            return form.clone();
        }
        let form = Arc::new(make(&self.code, &key));
        if forms.len() >= MOST_VARIANTS {
            forms.remove(0);
        }
        forms.push(Arc::new((key, form.clone())));
        form
    }
}

struct Derivation<'a>(&'a mut [u32]);

impl Batch for Derivation<'_> {
    fn input(&mut self, _: Input, _: Range<usize>, _: &mut [Lanes<u32>]) {}

    fn output(&mut self, output: Output, _: Range<usize>, words: Register) {
        if let Output::Handed(number) = output {
            self.0[number as usize] = words.lane(0);
        }
    }
}

impl Executable {
    pub fn new(code: Code) -> Self {
        let Split { mut early, late } =
            code.split(&|op| matches!(op, Op::Input(_) | Op::Lookup(_) | Op::Derivative(..)));
        let mut is_switch = vec![false; early.outputs.len()];
        for op in &late.ops {
            if let Op::Select(condition, ..) | Op::Region(condition) = *op
                && let Op::Input(Input::Handed(number)) = late[condition]
            {
                is_switch[number as usize] = true;
            }
        }
        // A plain uniform needs no deriving.
        let offset = |number: u32| match early[early.outputs[number as usize].1] {
            Op::Uniform(offset) => offset,
            _ => number | Constants::DERIVED,
        };
        let as_uniform = |builder: &mut Builder, _, op: &Op| match *op {
            Op::Input(Input::Handed(number)) => Some(builder.push(Op::Uniform(offset(number)))),
            _ => None,
        };
        let general = Variant::new(late.rewrite(as_uniform, |_, _| ()));
        let switches = (0..).zip(is_switch).filter(|(_, is_switch)| *is_switch).map(|(number, _)| offset(number));
        let (switches, derived_count) = (switches.take(MOST_SWITCHES).collect(), early.outputs.len());
        early.outputs.retain(|(_, value)| !matches!(early.ops[value.index()], Op::Uniform(_)));
        Self { prologue: Tape::new(&early), derived_count, switches, general, variants: Lock::default() }
    }

    /// With every branch that some values of the uniforms could take.
    pub fn code(&self) -> &Code {
        &self.general.code
    }

    pub fn prepare(
        &self,
        level: Level,
        machine: &mut Machine,
        uniforms: &Arc<[u32]>,
        blocks: &[Arc<[u8]>],
    ) -> Prepared {
        let mut constants = Constants { uniforms: uniforms.clone(), derived: Vec::new(), blocks: blocks.to_vec() };
        if !self.prologue.steps.is_empty() {
            let mut derived = vec![0; self.derived_count];
            machine.run(level, (&self.prologue, &constants), 1, &mut Derivation(&mut derived), &mut ());
            constants.derived = derived;
        }
        Prepared { variant: self.variant_for(&constants), constants }
    }

    fn variant_for(&self, constants: &Constants) -> Arc<Variant> {
        if self.switches.is_empty() {
            return self.general.clone();
        }
        let key = self.switches.iter().fold(0, |key, &offset| key << 1 | u128::from(constants.uniform(offset) != 0));
        let mut variants = self.variants.lock();
        if let Some((_, variant)) = variants.iter().find(|(known, _)| *known == key) {
            return variant.clone();
        }
        if variants.len() >= MOST_VARIANTS {
            return self.general.clone();
        }
        let settle = |builder: &mut Builder, _, op: &Op| match *op {
            Op::Uniform(offset) if self.switches.contains(&offset) => {
                Some(builder.boolean(constants.uniform(offset) != 0))
            }
            _ => None,
        };
        let variant = Variant::new(self.general.code.rewrite(settle, |_, _| ()));
        variants.push((key, variant.clone()));
        variant
    }
}
