//! Code in the form that a machine runs: steps on the addresses of a register file.

use super::allocation::Allocation;
use super::step::{Action, Address, Loop, Step, Storage, Variable};
use super::translation::Translation;
use crate::simd::Lanes;
use glsl::ir::{Code, Window};

pub(super) const STRIP_GROUPS: usize = 4;

/// What one turn of a loop works on.
pub(super) type Strip = [Lanes<u32>; STRIP_GROUPS];

/// A vector register has this many strips, which is 512 lanes, unless the shader is large or branches.
pub(super) const MOST_STRIPS: usize = 16;

/// Vector registers should fit this, which leaves a first-level cache some room for the rest.
const CACHE_BYTES: usize = 24 << 10;
/// A file that is larger even at two strips gets only one.
const ROOMY_BYTES: usize = 1 << 20;

#[derive(Debug, Default)]
pub struct Tape {
    pub(super) steps: Vec<Step<Address>>,
    /// One for each step.
    pub(super) loops: Vec<Loop>,
    /// Each scalar register that is set before the steps run, and its word or its uniform's offset.
    pub(super) constants: Vec<(u32, u32)>,
    pub(super) uniforms: Vec<(u32, u32)>,
    /// Of a vector register.
    pub(super) strips: usize,
    pub(super) file_strips: usize,
    /// Each array's elements, which are laid out like vector registers.
    pub(super) arrays: Vec<Window>,
    pub(super) table: Vec<u32>,
}

impl Tape {
    pub fn new(code: &Code) -> Self {
        Self::of(code, Translation::of(code, false))
    }

    /// The code's last four outputs are a colour's channels, which leave as one output of RGBA words.
    pub fn packing_color(code: &Code) -> Self {
        Self::of(code, Translation::of(code, true))
    }

    fn of(code: &Code, translation: Translation) -> Self {
        let Allocation { registers, scalars, vectors } = Allocation::of(&translation);
        let mut elements = 0;
        let place = |&length: &u32| {
            elements += length;
            Window { first: elements - length, length }
        };
        let arrays = code.arrays.iter().map(place).collect();
        let strip_bytes = (vectors + elements).max(1) as usize * size_of::<Strip>();
        // A branch is skipped only where no lane takes it.
        let has_branches =
            translation.steps.iter().any(|step| matches!(step.action, Action::SkipTo(_) | Action::RepeatFrom(_)));
        let strips = match CACHE_BYTES / strip_bytes {
            _ if 2 * strip_bytes > ROOMY_BYTES => 1,
            fitting => 1 << fitting.clamp(4, if has_branches { MOST_STRIPS / 2 } else { MOST_STRIPS }).ilog2(),
        };
        let address = |variable: Variable| {
            let register = registers[variable].unwrap_or(0);
            match translation.variables[variable] {
                Storage::Vector => Address { first: scalars + register * strips as u32, stride: 1 },
                _ => Address { first: register, stride: 0 },
            }
        };
        let file_strips = scalars.max(1) as usize + vectors as usize * strips;
        let mut tape = Self { strips, file_strips, arrays, table: code.table.clone(), ..Self::default() };
        for (storage, register) in translation.variables.iter().zip(&registers) {
            match (*storage, *register) {
                (Storage::Constant(word), Some(register)) => tape.constants.push((register, word)),
                (Storage::Uniform(offset), Some(register)) => tape.uniforms.push((register, offset)),
                _ => {}
            }
        }
        tape.steps.extend(translation.steps.iter().map(|step| Step {
            action: step.action.clone(),
            results: step.results.iter().copied().map(address).collect(),
            operands: step.operands.iter().copied().map(address).collect(),
        }));
        let fits = |address: &Address| address.first as usize + address.stride as usize * (strips - 1) < file_strips;
        assert!(tape.steps.iter().all(|step| step.operands.iter().chain(&step.results).all(fits)));
        assert!(tape.steps.iter().all(Step::lends_results_safely));
        assert!(u32::try_from(file_strips * size_of::<Strip>()).is_ok());
        tape.loops = tape.steps.iter().map(Loop::of).collect();
        tape
    }

    pub(super) fn array_strips(&self) -> usize {
        self.arrays.last().map_or(0, |last| (last.first + last.length) as usize * self.strips)
    }
}

impl Loop {
    fn of(step: &Step<Address>) -> Self {
        let kernel = if let Action::Compute(kernel) = step.action { Some(kernel) } else { None };
        let mut made = Self { kernel, ..Self::default() };
        let Some((first, others)) = step.results.split_first() else { return made };
        let addresses = [first].into_iter().chain(&step.operands).chain(others);
        for ((offset, stride), address) in made.offsets.iter_mut().zip(&mut made.strides).zip(addresses) {
            (*offset, *stride) =
                (address.first * size_of::<Strip>() as u32, (address.stride * size_of::<Strip>() as u32) as u8);
        }
        made
    }
}

impl Step<Address> {
    /// Results that the stage fills are vectors, and share a register with nothing else in the step.
    fn lends_results_safely(&self) -> bool {
        let is_apart = |(index, result): (usize, &Address)| {
            result.stride == 1 && !self.results[..index].contains(result) && !self.operands.contains(result)
        };
        !matches!(self.action, Action::Inputs(_) | Action::Live | Action::Lookup { .. })
            || self.results.iter().enumerate().all(is_apart)
    }
}
