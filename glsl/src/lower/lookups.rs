//! Texture look-ups (GLSL 3.30 §8.7). A sampler's value is the uniform word that holds its unit.

use std::array::from_fn;

use super::machine::{MALFORMED, Machine};
use crate::built_in::{coordinate_count, size_count};
use crate::checked::{LevelFrom, LookupForm};
use crate::fault::{Fallible, ensure};
use crate::ir::{Binary, Detail, Lookup, Op, Value};
use crate::limits::{MAX_TEXEL_OFFSET, MIN_TEXEL_OFFSET};
use crate::options::Stage;

impl Machine<'_> {
    pub fn look_up(&mut self, form: LookupForm, count: usize) -> Fallible {
        let mut arguments = self.pop_arguments(count)?.into_iter();
        let unit = arguments.next().ok_or(MALFORMED)?[0];
        let lookup = self.describe(form, arguments)?;
        let (candidates, mut result) = (self.candidates(form, unit)?, [self.zero; 4]);
        for &(number, word) in &candidates {
            if candidates.len() == 1 {
                result = self.builder.look_up(Lookup { sampler: number, ..lookup });
                break;
            }
            let own_unit = self.builder.push(Op::Uniform(word));
            let is_chosen = self.builder.binary(Binary::IntEqual, unit, own_unit);
            self.builder.push(Op::Region(is_chosen));
            let texel = self.builder.look_up(Lookup { sampler: number, ..lookup });
            self.builder.push(Op::EndRegion);
            result = from_fn(|i| self.builder.select(is_chosen, texel[i], result[i]));
        }
        let size = match form.level {
            LevelFrom::Size => size_count(form.sampler.dimension),
            _ if form.scalar_result => 1,
            _ => 4,
        };
        self.push_values(result[..size.into()].to_vec())
    }

    /// The number and the word of each sampler that a value may be. There are several where a variable picks one.
    fn candidates(&mut self, form: LookupForm, unit: Value) -> Fallible<Vec<(u16, u32)>> {
        let words = match self.builder.code()[unit] {
            Op::Uniform(word) => word..word + 1,
            Op::UniformAt(window, _) => window.first..window.first + window.length,
            _ => 0..u32::MAX,
        };
        let samplers = self.unit.samplers;
        let [first, end] =
            [words.start, words.end].map(|word| samplers.partition_point(|sampler| sampler.offset < word));
        self.reserve(14 * (end - first))?;
        let numbers = (first..end).filter(|&number| samplers[number].kind == form.sampler);
        Ok(numbers.map(|number| (number as u16, samplers[number].offset)).collect())
    }

    /// From the arguments after the sampler.
    fn describe(&mut self, form: LookupForm, mut rest: impl Iterator<Item = Vec<Value>>) -> Fallible<Lookup<Value>> {
        let (dimension, zero) = (form.sampler.dimension, self.zero);
        let padded = |values: &[Value]| -> [Value; 3] { from_fn(|index| values.get(index).copied().unwrap_or(zero)) };
        let mut next = || rest.next().unwrap_or_default();
        let mut point = if form.level == LevelFrom::Size { Vec::new() } else { next() };
        if let Some(divisor) = point.pop_if(|_| form.projected) {
            point.iter_mut().for_each(|value| *value = self.builder.binary(Binary::Divide, *value, divisor));
        }
        let reference = point.last().copied().filter(|_| form.sampler.shadow);
        point.truncate(coordinate_count(dimension).into());
        // A rectangle or a buffer has no level, and then an offset comes in its place.
        let has_level = dimension != crate::ir::Dimension::Rectangle;
        let mut detail = match form.level {
            LevelFrom::Neighbours if self.unit.stage == Stage::Fragment => Detail::Implicit,
            LevelFrom::Neighbours => Detail::Level(zero),
            LevelFrom::Argument => Detail::Level(padded(&next())[0]),
            LevelFrom::Gradients => Detail::Gradients([padded(&next()), padded(&next())]),
            LevelFrom::Fetch => Detail::Fetch(if has_level { padded(&next())[0] } else { zero }),
            LevelFrom::Size => Detail::Size(padded(&next())[0]),
        };
        let offset =
            padded(&if form.offset { next() } else { Vec::new() }).map(|it| self.known(it).unwrap_or(0) as i32);
        let fits = offset.iter().all(|texels| (MIN_TEXEL_OFFSET..=MAX_TEXEL_OFFSET).contains(texels));
        ensure!(fits, "a texel offset must be from {MIN_TEXEL_OFFSET} to {MAX_TEXEL_OFFSET}");
        if let [bias] = next()[..] {
            detail = Detail::Bias(bias);
        }
        let (offset, ignores_depth_mode) = (offset.map(|texels| texels as i8), form.scalar_result);
        Ok(Lookup { sampler: 0, dimension, coordinates: padded(&point), reference, ignores_depth_mode, detail, offset })
    }
}
