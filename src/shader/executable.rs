//! A linked stage, and the variants of it that the values of its uniforms call for.

use super::batch::Constants;
use crate::host::fork::Lock;
use glsl::ir::{Builder, Code, Input, Invocation, Op, Split, evaluate};
use std::any::Any;
use std::ops::Range;
use std::sync::Arc;

/// Beyond these, a shader keeps its branches: making variants would cost more than they save.
const MOST_VARIANTS: usize = 64;
const MOST_SWITCHES: usize = u128::BITS as usize;

pub struct Executable {
    /// Derives all that depends on uniforms alone.
    prologue: Code,
    /// The derived words that decide branches.
    switches: Vec<u32>,
    general: Arc<Variant>,
    reads: Reads,
    /// Each with a bit for each switch.
    variants: Lock<Vec<(u128, Arc<Variant>)>>,
}

/// Which of its program's uniform words and blocks a stage reads.
struct Reads {
    words: Vec<Range<usize>>,
    blocks: Vec<usize>,
}

impl Reads {
    fn of(code: &Code) -> Self {
        let (mut words, mut blocks) = (Vec::new(), Vec::new());
        for op in &code.ops {
            match *op {
                Op::Uniform(offset) => words.push(offset as usize..offset as usize + 1),
                Op::UniformAt(window, _) => words.push(window.place(0)..window.place(u32::MAX) + 1),
                Op::BlockAt(block, _) if !blocks.contains(&block.into()) => blocks.push(block.into()),
                _ => {}
            }
        }
        words.sort_unstable_by_key(|range| range.start);
        words.dedup_by(|later, earlier| {
            let touches = later.start <= earlier.end;
            earlier.end = if touches { earlier.end.max(later.end) } else { earlier.end };
            touches
        });
        Self { words, blocks }
    }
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
    pub fn new(code: Code) -> Arc<Self> {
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

impl Invocation for Constants {
    fn input(&mut self, _: Input) -> u32 {
        0
    }

    fn uniform(&self, offset: usize) -> u32 {
        self.word(offset as u32)
    }

    fn block(&self, block: u16, offset: u32) -> u32 {
        self.block_word(block, offset)
    }
}

impl Executable {
    pub fn new(code: Code) -> Self {
        let code = code.without_constant_variables();
        let Split { early, late } = code.split(&|op| matches!(op, Op::Input(_) | Op::Lookup(_) | Op::Derivative(..)));
        let mut is_switch = vec![false; early.outputs.len()];
        for op in &late.ops {
            if let Op::Select(condition, ..) | Op::Region(condition) = *op
                && let Op::Input(Input::Handed(number)) = late[condition]
            {
                is_switch[number as usize] = true;
            }
        }
        // A plain uniform needs no deriving.
        let mut derived = Vec::new();
        let offset_of = |&output: &(_, _)| match early[output.1] {
            Op::Uniform(offset) => offset,
            _ => {
                derived.push(output);
                (derived.len() as u32 - 1) | Constants::DERIVED
            }
        };
        let offsets: Vec<u32> = early.outputs.iter().map(offset_of).collect();
        let as_uniform = |builder: &mut Builder, _, op: &Op| match *op {
            Op::Input(Input::Handed(number)) => Some(builder.push(Op::Uniform(offsets[number as usize]))),
            _ => None,
        };
        let general = Variant::new(late.rewrite(as_uniform, |_, _| ()));
        let switches = offsets.iter().zip(is_switch).filter_map(|(&offset, is_switch)| is_switch.then_some(offset));
        let prologue = Code { outputs: derived, ..early }.with_outputs(|_| true);
        Self {
            prologue,
            switches: switches.take(MOST_SWITCHES).collect(),
            general,
            reads: Reads::of(&code),
            variants: Lock::default(),
        }
    }

    /// With every branch that some values of the uniforms could take.
    pub fn code(&self) -> &Code {
        &self.general.code
    }

    pub fn prepare(&self, uniforms: Arc<[u32]>, blocks: Vec<Arc<[u8]>>) -> Prepared {
        let mut constants = Constants { uniforms, derived: Vec::new(), blocks };
        constants.derived = evaluate(&self.prologue, &mut constants);
        Prepared { variant: self.variant_for(&constants), constants }
    }

    /// Whether `prepare` would now give constants that serve this stage just as those do.
    pub fn reads_alike(&self, known: &Constants, uniforms: &[u32], blocks: &[Arc<[u8]>]) -> bool {
        let has_words = |words: &Range<usize>| {
            known.uniforms.get(words.clone()).is_some_and(|own| Some(own) == uniforms.get(words.clone()))
        };
        let has_block = |&block: &usize| known.blocks.get(block).map(Arc::as_ptr) == blocks.get(block).map(Arc::as_ptr);
        self.reads.words.iter().all(has_words) && self.reads.blocks.iter().all(has_block)
    }

    fn variant_for(&self, constants: &Constants) -> Arc<Variant> {
        if self.switches.is_empty() {
            return self.general.clone();
        }
        let key = self.switches.iter().fold(0, |key, &offset| key << 1 | u128::from(constants.word(offset) != 0));
        let mut variants = self.variants.lock();
        if let Some((_, variant)) = variants.iter().find(|(known, _)| *known == key) {
            return variant.clone();
        }
        if variants.len() >= MOST_VARIANTS {
            return self.general.clone();
        }
        let settle = |builder: &mut Builder, _, op: &Op| match *op {
            Op::Uniform(offset) if self.switches.contains(&offset) => {
                Some(builder.boolean(constants.word(offset) != 0))
            }
            _ => None,
        };
        let variant = Variant::new(self.general.code.rewrite(settle, |_, _| ()).without_constant_variables());
        variants.push((key, variant.clone()));
        variant
    }
}
