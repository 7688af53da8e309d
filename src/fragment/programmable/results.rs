//! Holds a shader's outputs for a queue or a batch.

use crate::fragment::slots::{CAPACITY, Slots};
use crate::shader::Register;
use crate::simd::{LANES, Lanes};
use glsl::ir::Output;
use std::ops::Range;

#[derive(Clone)]
#[repr(align(64))]
pub struct Column(pub Slots<Lanes<u32>>);

/// What the channels of a colour hold that a shader leaves out.
static MISSING: [Column; 2] = [Column([[0; LANES]; CAPACITY]), Column([[1.0f32.to_bits(); LANES]; CAPACITY])];

#[derive(Default)]
pub struct Results {
    outputs: Vec<Output>,
    /// One for each of the outputs, and maybe more.
    columns: Vec<Column>,
}

impl Results {
    pub fn clear(&mut self) {
        self.outputs.clear();
    }

    pub fn keep(&mut self, output: Output, groups: Range<usize>, words: Register) {
        let index = if groups.start == 0 { None } else { self.index_of(output) }.unwrap_or_else(|| {
            self.outputs.push(output);
            self.outputs.len() - 1
        });
        if index == self.columns.len() {
            self.columns.push(MISSING[0].clone());
        }
        words.copy_to(&mut self.columns[index].0[groups]);
    }

    pub fn index_of(&self, output: Output) -> Option<usize> {
        self.outputs.iter().position(|&kept| kept == output)
    }

    #[inline(always)]
    pub fn column(&self, index: usize) -> &[Lanes<u32>] {
        &self.columns[index].0
    }

    pub fn get(&self, output: Output) -> Option<&[Lanes<u32>]> {
        self.index_of(output).map(|index| self.column(index))
    }

    /// The outputs of an earlier part come in the order of their numbers.
    pub fn handed(&self, number: u32) -> &[u32] {
        self.columns[number as usize].0.as_flattened()
    }

    /// `None` where no channel is written.
    pub fn color(&self, channel: impl Fn(u8) -> Output) -> Option<[&[Lanes<u32>]; 4]> {
        let channels = [0, 1, 2, 3].map(|index| self.get(channel(index)));
        let is_written = channels.iter().any(Option::is_some);
        is_written.then(|| std::array::from_fn(|index| channels[index].unwrap_or(&MISSING[index / 3].0)))
    }
}
