//! `GL_COMBINE` (OpenGL 1.5 §3.8.13), with a short loop over the queue for each argument and function.

use super::functions::argument_count;
use crate::each_channel;
use crate::fragment::slots::Slots;
use crate::simd::color::{Channels, divide_by_255, mix, repeat_byte, saturating_add, to_bytes};
use crate::simd::*;
use crate::state::limits::TEXTURE_UNITS;
use crate::state::texture_unit::{CombineFunction, CombineSource, Combiner, Operand};

pub type Colors = Slots<Lanes<u32>>;

/// The combiner that gives the same alpha without spreading any.
pub fn on_own_channel(combiner: Combiner) -> Combiner {
    let operands = combiner.operands.map(|operand| match operand {
        Operand::Color | Operand::Alpha => Operand::Color,
        Operand::OneMinusColor | Operand::OneMinusAlpha => Operand::OneMinusColor,
    });
    Combiner { operands, ..combiner }
}

/// A thread's working memory. Zero is valid.
#[repr(C, align(64))]
pub struct CombinerMemory {
    pub arguments: [Colors; 3],
    pub results: [Colors; 2],
}

pub struct Sources<'a> {
    pub level: Level,
    pub texels: &'a [Colors; TEXTURE_UNITS],
    pub unit: usize,
    pub primary: &'a Colors,
    pub previous: &'a Colors,
    pub constant: u32,
}

impl Sources<'_> {
    /// Tables 3.25 and 3.26. `room` holds an argument that is not a source as it stands.
    fn argument<'a>(&'a self, combiner: &Combiner, index: usize, room: &'a mut [Lanes<u32>]) -> &'a [Lanes<u32>] {
        let (operand, constant) = (combiner.operands[index], [self.constant; LANES]);
        let source: &[_] = match combiner.sources[index] {
            _ if index >= argument_count(combiner.function) => return room,
            CombineSource::Texture => &self.texels[self.unit],
            CombineSource::Unit(unit) => &self.texels[usize::from(unit)],
            CombineSource::Constant => &[],
            CombineSource::PrimaryColor => self.primary,
            CombineSource::Previous => self.previous,
        };
        if operand == Operand::Color && !source.is_empty() {
            return source;
        }
        let flipped = if matches!(operand, Operand::OneMinusColor | Operand::OneMinusAlpha) { u32::MAX } else { 0 };
        dispatch!(self.level, simd => for (slot, argument) in room.iter_mut().enumerate() {
            let colors = words(simd, *source.get(slot).unwrap_or(&constant)) ^ flipped;
            let takes_alpha = matches!(operand, Operand::Alpha | Operand::OneMinusAlpha);
            *argument = *if takes_alpha { Channels::of_byte::<3>(colors).packed() } else { colors };
        });
        room
    }

    /// Table 3.24, on all four channels.
    pub fn combine(&self, combiner: &Combiner, rooms: &mut [Colors; 3], results: &mut [Lanes<u32>]) {
        let [first, second, third] = rooms.each_mut().map(|room| &mut room[..results.len()]);
        let arguments =
            [self.argument(combiner, 0, first), self.argument(combiner, 1, second), self.argument(combiner, 2, third)];
        dispatch!(self.level, simd => {
            let (results, [firsts, seconds, thirds], scale) = (results, arguments, combiner.scale);
            let doublings = scale as u32 / 2;
            macro_rules! each {
                ($first:ident, $second:ident, $third:ident => $result:expr) => {
                    for (((result, first), second), third) in results.iter_mut().zip(firsts).zip(seconds).zip(thirds) {
                        let ($first, $second, $third) = (words(simd, *first), words(simd, *second), words(simd, *third));
                        *result = *$result;
                    }
                };
            }
            match combiner.function {
                CombineFunction::Replace => each!(a, _b, _c => a),
                CombineFunction::Add => each!(a, b, _c => saturating_add(a, b)),
                CombineFunction::AddSigned => each!(a, b, _c => {
                    let (a, b) = (Channels::of(a), Channels::of(b));
                    each_channel!(a, b => (a + b).saturating_sub(128).min(255)).packed()
                }),
                CombineFunction::Interpolate => each!(a, b, c => mix(b, a, Channels::of(c))),
                CombineFunction::Subtract => each!(a, b, _c => a.to_bytes().saturating_sub(b.to_bytes()).bitcast::<Words<_>>()),
                // Light maps scale this one, so it rounds only afterwards.
                CombineFunction::Modulate => return each!(a, b, _c => {
                    let (a, b, most) = (Channels::of(a), Channels::of(b), (255 * 255) >> doublings);
                    each_channel!(a, b => divide_by_255((a * b).min(most) << doublings)).packed()
                }),
                CombineFunction::Dot3Rgb | CombineFunction::Dot3Rgba => return each!(a, b, _c => {
                    let mut sum = floats(simd, 0.0);
                    for shift in [0, 8, 16] {
                        sum += (to_floats(a >> shift & 0xFF) - 127.5) * (to_floats(b >> shift & 0xFF) - 127.5);
                    }
                    repeat_byte(to_bytes(sum * (4.0 * scale / (255.0 * 255.0))))
                }),
            }
            for _ in 0..doublings {
                for result in &mut *results {
                    *result = *saturating_add(words(simd, *result), words(simd, *result));
                }
            }
        });
    }
}
