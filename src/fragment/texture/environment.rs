//! Texture functions (OpenGL 1.5 §3.8.13). Apart from the two common ones, each is put in the form of `GL_COMBINE`.

use super::combining::{Colors, CombinerMemory, Sources, on_own_channel};
use super::functions::combiners;
use crate::fragment::varyings::Varyings;
use crate::image::BaseFormat;
use crate::image::word::{ALPHA_MASK, pack_color};
use crate::simd::color::{Channels, multiply};
use crate::simd::*;
use crate::state::limits::TEXTURE_UNITS;
use crate::state::texture_unit::{CombineFunction, Combiner, Environment, EnvironmentMode};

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
