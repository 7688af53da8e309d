//! Texture functions (OpenGL 1.5 §3.8.13). Apart from the two common ones, each is put in the form of `GL_COMBINE`.

use super::functions::{argument_count, combiners};
use crate::each_channel;
use crate::fragment::slots::Slots;
use crate::fragment::varyings::Varyings;
use crate::image::BaseFormat;
use crate::image::word::{ALPHA_MASK, pack_color};
use crate::simd::color::{Channels, divide_by_255, mix, multiply, repeat_byte, saturating_add, to_bytes};
use crate::simd::*;
use crate::state::limits::TEXTURE_UNITS;
use crate::state::texture_unit::{CombineFunction, CombineSource, Combiner, Environment, EnvironmentMode, Operand};

type Colors = Slots<Lanes<u32>>;

pub struct Stage {
    unit: usize,
    function: Function,
}

/// Modulates or replaces. To replace a channel is to modulate white.
#[derive(Clone, Copy)]
pub struct SimpleFunction {
    /// The bits of the channels that the texture lacks.
    absent: u32,
    replaced: u32,
}

impl SimpleFunction {
    fn modulating(present: u32) -> Self {
        Self { absent: !present, replaced: 0 }
    }

    fn replacing(present: u32) -> Self {
        Self { absent: !present, replaced: present }
    }

    /// From texels to colours, for fragments that had these.
    #[inline(always)]
    pub fn on<S: Simd>(self, previous: Words<S>) -> impl Fn(Words<S>) -> Words<S> {
        let previous = Channels::of(previous | self.replaced);
        #[inline(always)]
        move |texels| multiply(previous, Channels::of(texels | self.absent))
    }
}

enum Function {
    Simple(SimpleFunction),
    /// Without a combiner of its own, alpha takes that of the colour.
    General {
        rgb: Combiner,
        alpha: Option<Combiner>,
        constant: u32,
    },
}

impl Stage {
    /// `None` where the unit leaves the colour as it is.
    pub fn new(environment: &Environment, unit: usize, format: BaseFormat, varyings: &Varyings) -> Option<Self> {
        let present = match format {
            BaseFormat::Alpha => ALPHA_MASK,
            BaseFormat::Luminance | BaseFormat::Red | BaseFormat::Rg | BaseFormat::Rgb => !ALPHA_MASK,
            _ => u32::MAX,
        };
        let simple = match (environment.mode, format) {
            (EnvironmentMode::Replace, _) => Some(SimpleFunction::replacing(present)),
            (EnvironmentMode::Decal, BaseFormat::Red | BaseFormat::Rg | BaseFormat::Rgb) => {
                Some(SimpleFunction::replacing(present))
            }
            (EnvironmentMode::Modulate, _) | (EnvironmentMode::Blend | EnvironmentMode::Add, BaseFormat::Alpha) => {
                Some(SimpleFunction::modulating(present))
            }
            _ => None,
        };
        let function = simple.map(Function::Simple).or_else(|| {
            let [rgb, alpha] = combiners(environment, format, |other| varyings.tex_coords[other].is_some())?;
            let alpha = Some(on_own_channel(alpha));
            let alpha =
                alpha.filter(|&alpha| rgb.function != CombineFunction::Dot3Rgba && alpha != on_own_channel(rgb));
            Some(Function::General { rgb, alpha, constant: pack_color(environment.color) })
        })?;
        Some(Self { unit, function })
    }

    pub fn simple(&self) -> Option<SimpleFunction> {
        if let Function::Simple(function) = self.function { Some(function) } else { None }
    }

    pub fn apply(
        &self,
        level: Level,
        count: usize,
        texels: &[Colors; TEXTURE_UNITS],
        (primary, memory): (&Colors, &mut CombinerMemory),
        colors: &mut Colors,
    ) {
        match self.function {
            Function::Simple(function) => dispatch!(level, simd => {
                let (function, blocks) = (function, colors.iter_mut().zip(&texels[self.unit]).take(count));
                if function.replaced != 0 {
                    for (colors, texels) in blocks {
                        *colors = *replace_bits(words(simd, *colors), words(simd, *texels), words(simd, function.replaced));
                    }
                } else {
                    for (colors, texels) in blocks {
                        // Most programs leave the colour of a textured surface white.
                        let (previous, texels) = (words(simd, *colors), words(simd, *texels));
                        let is_white = previous.simd_eq(u32::MAX).all_true();
                        *colors = *if is_white { texels | function.absent } else { function.on(previous)(texels) };
                    }
                }
            }),
            Function::General { ref rgb, ref alpha, constant } => {
                let CombinerMemory { arguments, results: [rgbs, alphas] } = memory;
                let sources = Sources { level, texels, unit: self.unit, primary, previous: colors, constant };
                sources.combine(rgb, arguments, &mut rgbs[..count]);
                let Some(alpha) = alpha else { return colors[..count].copy_from_slice(&rgbs[..count]) };
                sources.combine(alpha, arguments, &mut alphas[..count]);
                dispatch!(level, simd => for ((colors, rgbs), alphas) in colors[..count].iter_mut().zip(rgbs).zip(alphas) {
                    *colors = *replace_bits(words(simd, *rgbs), words(simd, *alphas), words(simd, ALPHA_MASK));
                });
            }
        }
    }
}

/// The combiner that gives the same alpha without spreading any.
fn on_own_channel(combiner: Combiner) -> Combiner {
    let operands = combiner.operands.map(|operand| match operand {
        Operand::Color | Operand::Alpha => Operand::Color,
        Operand::OneMinusColor | Operand::OneMinusAlpha => Operand::OneMinusColor,
    });
    Combiner { operands, ..combiner }
}

/// A thread's working memory. Zero is valid.
#[repr(C, align(64))]
pub struct CombinerMemory {
    arguments: [Colors; 3],
    results: [Colors; 2],
}

struct Sources<'a> {
    level: Level,
    texels: &'a [Colors; TEXTURE_UNITS],
    unit: usize,
    primary: &'a Colors,
    previous: &'a Colors,
    constant: u32,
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
    fn combine(&self, combiner: &Combiner, rooms: &mut [Colors; 3], results: &mut [Lanes<u32>]) {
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
