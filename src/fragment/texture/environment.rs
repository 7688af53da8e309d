//! Texture functions (OpenGL 1.5 §3.8.13). Apart from the two common ones, each is put in the form of `GL_COMBINE`.

use super::functions::combiners;
use crate::each_channel;
use crate::fragment::slots::{CAPACITY, Slots};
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
    General { rgb: Combiner, alpha: Combiner, constant: u32 },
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
        primary: &Colors,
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
                        *colors = *function.on(words(simd, *colors))(words(simd, *texels));
                    }
                }
            }),
            Function::General { ref rgb, ref alpha, constant } => {
                dispatch!(level, simd => for slot in 0..count.min(CAPACITY) {
                    let (previous, constant) = (words(simd, colors[slot]), words(simd, constant));
                    let sources = Sources { texels, slot, unit: self.unit, primary: &primary[slot], previous, constant };
                    let mut result = sources.combine(rgb);
                    if rgb.function != CombineFunction::Dot3Rgba {
                        result = replace_bits(result, sources.combine(alpha), words(simd, ALPHA_MASK));
                    }
                    colors[slot] = *result;
                })
            }
        }
    }
}

struct Sources<'a, S: Simd> {
    texels: &'a [Colors; TEXTURE_UNITS],
    slot: usize,
    unit: usize,
    primary: &'a Lanes<u32>,
    previous: Words<S>,
    constant: Words<S>,
}

impl<S: Simd> Sources<'_, S> {
    /// Tables 3.25 and 3.26.
    #[inline(always)]
    fn argument(&self, combiner: &Combiner, index: usize) -> Words<S> {
        let simd = self.previous.simd;
        let source = match combiner.sources[index] {
            CombineSource::Texture => words(simd, self.texels[self.unit][self.slot]),
            CombineSource::Unit(unit) => words(simd, self.texels[usize::from(unit)][self.slot]),
            CombineSource::Constant => self.constant,
            CombineSource::PrimaryColor => words(simd, *self.primary),
            CombineSource::Previous => self.previous,
        };
        match combiner.operands[index] {
            Operand::Color => source,
            Operand::OneMinusColor => !source,
            Operand::Alpha => repeat_byte(source >> 24),
            Operand::OneMinusAlpha => !repeat_byte(source >> 24),
        }
    }

    /// Table 3.24, on all four channels.
    #[inline(always)]
    fn combine(&self, combiner: &Combiner) -> Words<S> {
        let (first, second) = (self.argument(combiner, 0), self.argument(combiner, 1));
        let (a, b, doublings) = (Channels::of(first), Channels::of(second), combiner.scale as u32 / 2);
        let mut result = match combiner.function {
            CombineFunction::Replace => first,
            CombineFunction::Add => saturating_add(first, second),
            CombineFunction::AddSigned => each_channel!(a, b => (a + b).saturating_sub(128).min(255)).packed(),
            CombineFunction::Interpolate => mix(second, first, Channels::of(self.argument(combiner, 2))),
            CombineFunction::Subtract => first.to_bytes().saturating_sub(second.to_bytes()).bitcast(),
            // Light maps scale this one, so it rounds only afterwards.
            CombineFunction::Modulate => {
                let most = (255 * 255) >> doublings;
                return each_channel!(a, b => divide_by_255((a * b).min(most) << doublings)).packed();
            }
            CombineFunction::Dot3Rgb | CombineFunction::Dot3Rgba => {
                let mut sum = floats(first.simd, 0.0);
                for shift in [0, 8, 16] {
                    sum += (to_floats(first >> shift & 0xFF) - 127.5) * (to_floats(second >> shift & 0xFF) - 127.5);
                }
                return repeat_byte(to_bytes(sum * (4.0 * combiner.scale / (255.0 * 255.0))));
            }
        };
        for _ in 0..doublings {
            result = saturating_add(result, result);
        }
        result
    }
}
