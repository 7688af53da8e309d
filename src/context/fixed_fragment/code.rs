//! Texturing, colour sum and fog in the intermediate form (OpenGL 2.1 §3.8.13 to §3.10).

use super::recipe::Recipe;
use crate::fragment::texture::functions::argument_count;
use crate::state::texture_unit::{CombineFunction, CombineSource, Combiner, Operand};
use glsl::StateVector;
use glsl::ir::Binary::{Add, Multiply, Subtract};
use glsl::ir::{Code, Detail, Dimension, Output, Slot, Unary};
use glsl::vectors::{Needs, Vector, VectorBuilder};

struct Generator<'a> {
    code: VectorBuilder,
    recipe: &'a Recipe,
}

pub fn generate(recipe: &Recipe) -> (Code, Needs) {
    let mut generator = Generator { code: VectorBuilder::default(), recipe };
    let color = generator.color();
    generator.code.finish((0..).map(Output::EveryColor).zip(color).collect())
}

impl Generator<'_> {
    fn color(&mut self) -> Vector {
        let mut color = self.interpolated(Slot::FrontColor);
        for unit in self.recipe.units.iter().flatten() {
            let Some([rgb, alpha]) = &unit.combiners else { continue };
            let mut result = self.combine(rgb, unit.sampler.unit, color);
            if rgb.function != CombineFunction::Dot3Rgba {
                result[3] = self.combine(alpha, unit.sampler.unit, color)[3];
            }
            color = result;
        }
        if self.recipe.color_sum {
            let secondary = self.interpolated(Slot::FrontSecondaryColor);
            let [red, green, blue, _] = self.code.pairwise(Add, color, secondary);
            color = self.clamped([red, green, blue, color[3]]);
        }
        self.recipe.fog.map_or(color, |curve| self.code.fog(curve, color))
    }

    /// `GL_ARB_color_buffer_float`: while fragment colours are clamped, so is each step towards them.
    fn clamped(&mut self, color: Vector) -> Vector {
        if self.recipe.clamps { self.code.each(Unary::Saturate, color) } else { color }
    }

    fn interpolated(&mut self, slot: fn(u8) -> Slot) -> Vector {
        let color = self.code.interpolated(slot);
        self.clamped(color)
    }

    /// Never clamped, as in Mesa: programs scale signed and float texels into range with `GL_COMBINE`.
    fn texel(&mut self, number: u8) -> Vector {
        let Some(unit) = self.recipe.units[usize::from(number)] else { return self.code.floats([0.0; 4]) };
        let mut coordinates = self.code.interpolated(|index| Slot::TexCoord(number, index));
        if unit.sampler.dimension != Dimension::Cube {
            coordinates = self.code.projected(coordinates);
        }
        self.code.sample(unit.sampler, coordinates, Detail::Implicit)
    }

    /// Tables 3.24 and 3.25.
    fn argument(&mut self, source: CombineSource, operand: Operand, unit: u8, previous: Vector) -> Vector {
        let color = match source {
            CombineSource::Texture => self.texel(unit),
            CombineSource::Unit(other) => self.texel(other),
            CombineSource::Constant => self.code.state(StateVector::EnvironmentColor(unit)),
            CombineSource::PrimaryColor => self.interpolated(Slot::FrontColor),
            CombineSource::Previous => previous,
        };
        let ones = self.code.floats([1.0; 4]);
        match operand {
            Operand::Color => color,
            Operand::OneMinusColor => self.code.pairwise(Subtract, ones, color),
            Operand::Alpha => [color[3]; 4],
            Operand::OneMinusAlpha => self.code.pairwise(Subtract, ones, [color[3]; 4]),
        }
    }

    /// Table 3.23, on all four channels.
    fn combine(&mut self, combiner: &Combiner, unit: u8, previous: Vector) -> Vector {
        let mut arguments = [previous; 3];
        for (index, argument) in arguments.iter_mut().enumerate().take(argument_count(combiner.function)) {
            *argument = self.argument(combiner.sources[index], combiner.operands[index], unit, previous);
        }
        let ([a, b, weight], code) = (arguments, &mut self.code);
        let (halves, mut scale) = (code.floats([0.5; 4]), combiner.scale);
        let result = match combiner.function {
            CombineFunction::Replace => a,
            CombineFunction::Modulate => code.pairwise(Multiply, a, b),
            CombineFunction::Add => code.pairwise(Add, a, b),
            CombineFunction::Subtract => code.pairwise(Subtract, a, b),
            CombineFunction::Interpolate => code.mix(a, b, weight),
            CombineFunction::AddSigned => {
                let sum = code.pairwise(Add, a, b);
                code.pairwise(Subtract, sum, halves)
            }
            CombineFunction::Dot3Rgb | CombineFunction::Dot3Rgba => {
                let [a, b] = [a, b].map(|color| code.pairwise(Subtract, color, halves));
                scale *= 4.0;
                [code.dot(a, b, 3); 4]
            }
        };
        let scale = code.floats([scale; 4]);
        let scaled = code.pairwise(Multiply, result, scale);
        self.clamped(scaled)
    }
}
