//! The default block. Each uniform that the source names gets its words first, and the code then shows which are active.

use std::collections::HashMap;

use super::globals::Globals;
use super::leaves::leaves;
use crate::basic::Basic;
use crate::checked::{Length, Special, Storage, Type, Variable};
use crate::fault::{Fallible, Work, ensure};
use crate::ir::{Code, Op};
use crate::limits::{TEXTURE_IMAGE_UNITS, UNIFORM_COMPONENTS};
use crate::linked::{Linked, Sampler, Uniform, UniformStorage};
use crate::lower::{Binding, Origin};
use crate::options::Stage;
use crate::state::{self, StateVector};

/// A sampler's number has 16 bits, even before the inactive ones are dropped.
const NAMED_SAMPLERS: usize = 1 << 16;

#[derive(Default)]
pub struct DefaultBlock {
    words: Vec<u32>,
    /// In the order of their offsets.
    pub samplers: Vec<Sampler>,
    state_offsets: HashMap<StateVector, u32>,
    /// For each word, the stages that read it.
    readers: Vec<[bool; 3]>,
}

/// An array ends with the last element that the source can reach (OpenGL 3.3 §2.11.4).
fn active_type(variable: &Variable) -> Type {
    match variable.ty.length {
        Length::Sized(_) if variable.value.is_none() => variable.ty.with_length(Length::Sized(variable.reach.max(1))),
        _ => variable.ty.clone(),
    }
}

fn named_uniforms<'g>(globals: &'g Globals) -> impl Iterator<Item = (usize, &'g Variable)> {
    let variables = globals.list.iter().map(|global| &global.variable).enumerate();
    variables.filter(|(_, it)| it.storage == Storage::Uniform && it.block.is_none() && (it.used || it.initialised))
}

impl DefaultBlock {
    pub fn lay_out(globals: &Globals, bindings: &mut [Binding], work: &mut Work) -> Fallible<Self> {
        let mut block = Self::default();
        for (index, variable) in named_uniforms(globals) {
            let ty = active_type(variable);
            work.spend(ty.components() as usize)?;
            bindings[index].size = ty.components();
            bindings[index].origin = match variable.special {
                Some(Special::State(uniform)) => Origin::State(block.add_state(uniform, &ty)),
                _ => Origin::Uniforms(block.add_words(variable, &ty)),
            };
        }
        ensure!(
            block.samplers.len() <= NAMED_SAMPLERS,
            "the samplers exceed the limit of {TEXTURE_IMAGE_UNITS} a stage"
        );
        block.readers = vec![[false; 3]; block.words.len()];
        Ok(block)
    }

    fn add_words(&mut self, variable: &Variable, ty: &Type) -> u32 {
        let first = self.words.len() as u32;
        self.words.extend(variable.value.iter().flat_map(|words| words.iter()));
        self.words.resize((first + ty.components()) as usize, 0);
        let mut offset = first;
        ty.for_each_basic(&mut |basic| {
            if let Basic::Sampler(kind) = basic {
                self.samplers.push(Sampler { kind, offset, used_by: [false; 3] });
            }
            offset += basic.components();
        });
        first
    }

    /// Gives the word of each component.
    fn add_state(&mut self, uniform: usize, ty: &Type) -> Vec<u32> {
        let (members, mut words) = (state::built_in_uniforms()[uniform].members, Vec::new());
        for (element, member) in
            (0..ty.length.sized().unwrap_or(1)).flat_map(|it| members.iter().map(move |member| (it, member)))
        {
            for index in 0..member.columns * member.rows {
                let (vector, component) = member.component(element, index / member.rows, index % member.rows);
                let first = *self.state_offsets.entry(vector).or_insert_with(|| {
                    self.words.extend([0; 4]);
                    self.words.len() as u32 - 4
                });
                words.push(first + component as u32);
            }
        }
        words
    }

    pub fn note_reads(&mut self, stage: Stage, code: &Code, work: &mut Work) -> Fallible {
        for op in &code.ops {
            let (first, length) = match op {
                Op::Uniform(word) => (*word, 1),
                Op::UniformAt(window, _) => (window.first, window.length),
                Op::Lookup(lookup) => {
                    let sampler = &mut self.samplers[usize::from(lookup.sampler)];
                    sampler.used_by[stage as usize] = true;
                    (sampler.offset, 1)
                }
                _ => continue,
            };
            work.spend(length as usize / 64)?;
            self.readers[first as usize..][..length as usize].iter_mut().for_each(|it| it[stage as usize] = true);
        }
        Ok(())
    }

    /// For each sampler, its number among the active ones.
    pub fn sampler_numbers(&self) -> Vec<u16> {
        let number = |count: &mut u16, it: &Sampler| {
            Some(std::mem::replace(count, count.saturating_add(it.used_by.contains(&true).into())))
        };
        self.samplers.iter().scan(0, number).collect()
    }

    /// A variable is active as a whole, if any part of it is read or, as in Mesa, if it has an initialiser.
    pub fn finish(self, globals: &Globals, bindings: &[Binding], linked: &mut Linked, work: &mut Work) -> Fallible {
        let (mut components, mut samplers) = ([0; 3], [0; 3]);
        for (index, variable) in named_uniforms(globals) {
            let (words, first) = match &bindings[index].origin {
                Origin::State(words) => (words.clone(), None),
                &Origin::Uniforms(first) => ((first..first + bindings[index].size).collect(), Some(first)),
                _ => continue,
            };
            let is_read = |stage: &usize| words.iter().any(|&word| self.readers[word as usize][*stage]);
            let stages: Vec<usize> = (0..3).filter(is_read).collect();
            if stages.is_empty() && !variable.initialised {
                continue;
            }
            for leaf in leaves(&variable.name, &active_type(variable), work)? {
                let counts = if matches!(leaf.basic, Basic::Sampler(_)) { &mut samplers } else { &mut components };
                stages.iter().for_each(|&stage| counts[stage] += leaf.basic.components() * leaf.array.unwrap_or(1));
                let storage =
                    first.map_or(UniformStorage::State, |first| UniformStorage::Words { offset: first + leaf.offset });
                linked.uniforms.push(Uniform { name: leaf.name, basic: leaf.basic, array: leaf.array, storage });
            }
        }
        for stage in Stage::ALL {
            let (name, index) = (stage.name(), stage as usize);
            ensure!(
                components[index] <= UNIFORM_COMPONENTS,
                "the {name} shader's uniforms exceed the limit of {UNIFORM_COMPONENTS} components"
            );
            ensure!(
                samplers[index] <= TEXTURE_IMAGE_UNITS,
                "the {name} shader's samplers exceed the limit of {TEXTURE_IMAGE_UNITS}"
            );
        }
        let is_read = |first: u32| self.readers[first as usize..][..4].iter().any(|stages| stages.contains(&true));
        linked.state_vectors =
            self.state_offsets.iter().map(|(&vector, &first)| (vector, first)).filter(|it| is_read(it.1)).collect();
        linked.state_vectors.sort_by_key(|it| it.1);
        linked.samplers = self.samplers.into_iter().filter(|sampler| sampler.used_by.contains(&true)).collect();
        linked.initial_words = self.words;
        Ok(())
    }
}
