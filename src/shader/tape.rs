//! Code in the form that a machine runs: steps on the addresses of a register file.

use super::allocation::Allocation;
use super::step::{Address, Step, Storage, Variable};
use super::translation::Translation;
use crate::simd::Lanes;
use glsl::ir::{Code, Window};

pub(super) const STRIP_GROUPS: usize = 4;

/// What one turn of a loop works on.
pub(super) type Strip = [Lanes<u32>; STRIP_GROUPS];

/// A vector register has this many strips, which is 256 lanes, unless the shader is large.
pub(super) const MOST_STRIPS: usize = 8;

/// Vector registers should fit this, which leaves a first-level cache some room for the rest.
const CACHE_BYTES: usize = 24 << 10;
/// A file that is larger even at two strips gets only one.
const ROOMY_BYTES: usize = 1 << 20;

#[derive(Debug, Default)]
pub struct Tape {
    pub(super) steps: Vec<Step<Address>>,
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
        let translation = Translation::of(code);
        let Allocation { registers, scalars, vectors } = Allocation::of(&translation);
        let mut elements = 0;
        let place = |&length: &u32| {
            elements += length;
            Window { first: elements - length, length }
        };
        let arrays = code.arrays.iter().map(place).collect();
        let strip_bytes = (vectors + elements).max(1) as usize * size_of::<Strip>();
        let strips = match CACHE_BYTES / strip_bytes {
            _ if 2 * strip_bytes > ROOMY_BYTES => 1,
            fitting => 1 << fitting.clamp(4, MOST_STRIPS).ilog2(),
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
            result: step.result.map(address),
            operands: step.operands.iter().copied().map(address).collect(),
        }));
        let fits = |address: &Address| address.first as usize + address.stride as usize * (strips - 1) < file_strips;
        assert!(tape.steps.iter().all(|step| step.operands.iter().chain(&step.result).all(fits)));
        tape
    }

    pub(super) fn array_strips(&self) -> usize {
        self.arrays.last().map_or(0, |last| (last.first + last.length) as usize * self.strips)
    }
}
