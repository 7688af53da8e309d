//! Selecting from places, reading them and storing to them.

use super::machine::{MALFORMED, Machine, Place, Root, Term};
use super::unit::{BlockWord, Origin};
use crate::basic::Scalar;
use crate::fault::Fallible;
use crate::ir::{Binary, Input, Op, TRUE, Value, Window};

/// Up to this many selections cost less than an array in memory.
const MOST_SELECTIONS: u32 = 16;

impl Place {
    pub fn field(&mut self, offset: u32, size: u32) {
        (self.offset, self.size) = (self.offset + offset, size);
    }

    pub fn swizzle(&mut self, picks: &[u8]) {
        let known = self.picks.take();
        self.picks =
            Some(picks.iter().map(|&pick| known.as_ref().map_or(pick.into(), |it| it[usize::from(pick)])).collect());
    }

    /// The offset of each component, with every term's index at zero.
    fn offsets(&self) -> Vec<u32> {
        match &self.picks {
            Some(picks) => picks.iter().map(|pick| self.offset + pick).collect(),
            None => (self.offset..self.offset + self.size).collect(),
        }
    }

    /// One more than the most that the terms add.
    fn span(&self) -> u32 {
        1 + self.terms.iter().map(|term| term.stride * (term.count - 1)).sum::<u32>()
    }
}

impl Machine<'_> {
    pub fn binary_with(&mut self, operation: Binary, a: Value, word: u32) -> Value {
        let b = self.builder.constant(word);
        self.builder.binary(operation, a, b)
    }

    fn clamp_index(&mut self, index: Value, count: u32) -> Value {
        let positive = self.binary_with(Binary::IntMax, index, 0);
        self.binary_with(Binary::IntMin, positive, count - 1)
    }

    pub fn index(&mut self, place: &mut Place, mut index: Value, stride: u32) {
        if let Some(picks) = place.picks.take() {
            let given = self.clamp_index(index, picks.len() as u32);
            let packed = picks.iter().rev().fold(0, |packed, pick| packed << 2 | pick);
            let (packed, shift) = (self.builder.constant(packed), self.binary_with(Binary::ShiftLeft, given, 1));
            let shifted = self.builder.binary(Binary::UintShiftRight, packed, shift);
            index = self.binary_with(Binary::And, shifted, 3);
        }
        let count = (place.size / stride.max(1)).max(1);
        let index = self.clamp_index(index, count);
        // Even the index of a lone element stays: programs expect to find its uniform active.
        let known = self.known(index);
        place.terms.extend(known.is_none().then_some(Term { index, stride, count }));
        place.field(known.unwrap_or(0) * stride, stride);
    }

    /// The sum of the terms, when a stride of so many components is `scale` of it in words.
    fn sum_of_terms(&mut self, terms: &[Term], scale: impl Fn(u32) -> u32) -> Value {
        terms.iter().fold(self.zero, |sum, term| {
            let product = self.binary_with(Binary::IntMultiply, term.index, scale(term.stride));
            self.builder.binary(Binary::IntAdd, sum, product)
        })
    }

    /// Each amount that the terms can add, with the condition on which they do.
    fn cases(&mut self, place: &Place) -> Fallible<Vec<(u32, Value)>> {
        let mut cases = vec![(0, self.builder.constant(TRUE))];
        if place.terms.is_empty() {
            return Ok(cases);
        }
        let count: u32 = place.terms.iter().map(|term| term.count).product();
        if let Root::Cells(key, _) = place.root
            && count * place.size > MOST_SELECTIONS
        {
            // This try is void, so any case will do.
            self.indexed.insert(key);
            return Ok(cases);
        }
        self.reserve((count * (place.size + 2)) as usize)?;
        for term in &place.terms {
            for (amount, condition) in std::mem::take(&mut cases) {
                for index in 0..term.count {
                    let is_chosen = self.binary_with(Binary::IntEqual, term.index, index);
                    cases.push((amount + index * term.stride, self.builder.binary(Binary::And, condition, is_chosen)));
                }
            }
        }
        Ok(cases)
    }

    pub fn load(&mut self, place: &Place) -> Fallible<Vec<Value>> {
        let (offsets, length) = (place.offsets(), place.span());
        self.reserve(offsets.len())?;
        let origin = if let Root::Global(global) = place.root { Some(&self.unit.globals[global]) } else { None };
        let scale = |stride| match origin.map(|binding| (&binding.origin, binding.size)) {
            Some((Origin::Block(_, words), size)) => {
                let first = (place.offset % size) as usize;
                words.get(first + stride as usize).map_or(0, |next| next.offset.saturating_sub(words[first].offset))
            }
            _ => stride,
        };
        let index = self.sum_of_terms(&place.terms, scale);
        let mut values = Vec::with_capacity(offsets.len());
        let mut cases = None;
        for offset in offsets {
            let op = match (&place.root, origin.map(|binding| (&binding.origin, binding.size))) {
                (&Root::Array(_, array), _) => Op::Load(array, self.binary_with(Binary::IntAdd, index, offset)),
                (Root::Constant(words), _) if !place.terms.is_empty() => {
                    let table = *self.tables.entry(words.as_ptr()).or_insert_with(|| self.builder.new_table(words));
                    Op::TableAt(Window { first: table.first + offset, length }, index)
                }
                (_, Some((Origin::Uniforms(first), _))) => {
                    Op::UniformAt(Window { first: first + offset, length }, index)
                }
                (_, Some((Origin::Block(first, words), size))) => {
                    values.push(self.block_word(
                        first + (offset / size) as u16,
                        words[(offset % size) as usize],
                        index,
                    ));
                    continue;
                }
                _ if length == 1 => {
                    values.push(self.component(&place.root, offset)?);
                    continue;
                }
                _ => {
                    if cases.is_none() {
                        cases = Some(self.cases(place)?);
                    }
                    values.push(self.select_component(&place.root, offset, cases.as_deref().unwrap_or(&[]))?);
                    continue;
                }
            };
            values.push(self.builder.push(op));
        }
        Ok(values)
    }

    fn block_word(&mut self, block: u16, word: BlockWord, index: Value) -> Value {
        let offset = self.binary_with(Binary::IntAdd, index, word.offset);
        let mut values = [self.builder.push(Op::BlockAt(block, offset))];
        if word.is_boolean {
            self.convert(&mut values, Scalar::Uint, Scalar::Bool);
        }
        values[0]
    }

    fn select_component(&mut self, root: &Root, offset: u32, cases: &[(u32, Value)]) -> Fallible<Value> {
        let mut chosen = self.component(root, offset)?;
        for &(amount, condition) in cases.iter().skip(1) {
            let candidate = self.component(root, offset + amount)?;
            chosen = self.builder.select(condition, candidate, chosen);
        }
        Ok(chosen)
    }

    /// Of the roots that have no addresses.
    fn component(&mut self, root: &Root, offset: u32) -> Fallible<Value> {
        let index = offset as usize;
        Ok(match root {
            Root::Cells(_, first) => self.cells.get(first + offset),
            Root::Constant(words) => self.builder.constant(words[index]),
            Root::Values(values) => values[index],
            Root::Global(global) => match &self.unit.globals[*global].origin {
                Origin::Inputs(inputs) => inputs[index].map_or(self.zero, |input| self.input(input)),
                Origin::State(words) => self.builder.push(Op::Uniform(words[index])),
                _ => self.zero,
            },
            Root::Array(..) => return Err(MALFORMED.into()),
        })
    }

    /// Applies the layout of `gl_FragCoord` (GLSL 1.50 §4.3.8.1).
    fn input(&mut self, input: Input) -> Value {
        let (mut value, layout) = (self.builder.input(input), self.unit.frag_coord);
        if input == Input::FragCoord(1) && layout.origin_upper_left {
            let height = self.builder.input(Input::TargetHeight);
            value = self.builder.binary(Binary::Subtract, height, value);
        }
        if matches!(input, Input::FragCoord(0 | 1)) && layout.pixel_center_integer {
            value = self.binary_with(Binary::Subtract, value, 0.5f32.to_bits());
        }
        value
    }

    pub fn store(&mut self, place: &Place, values: &[Value]) -> Fallible {
        self.reserve(values.len())?;
        let mut values = values.to_vec();
        place.widens.into_iter().for_each(|from| self.convert(&mut values, from, Scalar::Float));
        let components = place.offsets().into_iter().zip(values);
        let key = match place.root {
            Root::Array(key, array) => {
                let index = self.sum_of_terms(&place.terms, |stride| stride);
                for (offset, value) in components {
                    let index = self.binary_with(Binary::IntAdd, index, offset);
                    self.builder.push(Op::Store(array, index, value));
                }
                key
            }
            Root::Cells(key, first) => {
                let cases = self.cases(place)?;
                for (offset, value) in components {
                    for &(amount, condition) in &cases {
                        let cell = first + offset + amount;
                        self.cells.set(cell, self.builder.select(condition, value, self.cells.get(cell)));
                    }
                }
                key
            }
            _ => return Err(MALFORMED.into()),
        };
        self.stored.insert(key);
        Ok(())
    }
}
