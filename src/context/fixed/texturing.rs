//! The active texture unit's coordinate generation (OpenGL 1.5 §2.11.4) and environment (§3.8.13).

use crate::context::Context;
use crate::state::limits::TEXTURE_UNITS;
use crate::state::texture_unit::{CombineFunction, CombineSource, Coordinate, EnvironmentMode, Operand, TexGenMode};
use crate::state::{Color, GlError, GlResult};

/// Which of a unit's two combiners.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Channels {
    Rgb,
    Alpha,
}

#[derive(Clone, Copy, Debug)]
pub enum CombinerParameter {
    Function(CombineFunction),
    Source(u8, CombineSource),
    Operand(u8, Operand),
    Scale(f32),
}

#[derive(Clone, Copy, Debug)]
pub enum TexturingCommand {
    ActiveUnit(u8),
    GenerationMode(Coordinate, TexGenMode),
    ObjectPlane(Coordinate, [f32; 4]),
    /// In object coordinates.
    EyePlane(Coordinate, [f32; 4]),
    EnvironmentMode(EnvironmentMode),
    EnvironmentColor(Color),
    Combiner(Channels, CombinerParameter),
    LodBias(f32),
    CoordReplace(bool),
}

impl Context {
    pub(super) fn execute_texturing(&mut self, command: TexturingCommand) -> GlResult {
        use TexturingCommand::*;
        let unit = self.state.active_texture_unit;
        match command {
            ActiveUnit(unit) => self.state.active_texture_unit = unit.into(),
            LodBias(bias) => change!(self, image_units.lod_biases[unit] = bias),
            // Programs set the environment of every unit that their shaders read, and Mesa lets them.
            EnvironmentMode(_) | EnvironmentColor(_) | Combiner(..) if unit >= TEXTURE_UNITS => {}
            _ if unit >= TEXTURE_UNITS => return self.state.fixed_unit().map(drop),
            GenerationMode(Coordinate::R | Coordinate::Q, TexGenMode::SphereMap)
            | GenerationMode(Coordinate::Q, TexGenMode::ReflectionMap | TexGenMode::NormalMap) => {
                return Err(GlError::InvalidEnum("this mode does not generate this coordinate"));
            }
            GenerationMode(of, mode) => change!(self, texture_units[unit].generation[of as usize].mode = mode),
            ObjectPlane(of, plane) => change!(self, texture_units[unit].generation[of as usize].object_plane = plane),
            EyePlane(of, plane) => {
                let plane = self.plane_to_eye(plane.map(f64::from)).map(|coefficient| coefficient as f32);
                change!(self, texture_units[unit].generation[of as usize].eye_plane = plane);
            }
            EnvironmentMode(mode) => change!(self, texture_units[unit].environment.mode = mode),
            EnvironmentColor(color) => change!(self, texture_units[unit].environment.color = color),
            Combiner(channels, parameter) => self.set_combiner(unit, channels, parameter)?,
            CoordReplace(on) => change!(self, point.coord_replace[unit] = on),
        }
        Ok(())
    }

    fn set_combiner(&mut self, unit: usize, channels: Channels, parameter: CombinerParameter) -> GlResult {
        use CombinerParameter as Parameter;
        let mut environment = self.state.texture_units[unit].environment;
        let is_alpha = channels == Channels::Alpha;
        let combiner = if is_alpha { &mut environment.alpha } else { &mut environment.rgb };
        match parameter {
            Parameter::Function(CombineFunction::Dot3Rgb | CombineFunction::Dot3Rgba)
            | Parameter::Operand(_, Operand::Color | Operand::OneMinusColor)
                if is_alpha =>
            {
                return Err(GlError::InvalidEnum("only the RGB combiner takes this value"));
            }
            Parameter::Function(function) => combiner.function = function,
            Parameter::Source(argument, source) => combiner.sources[usize::from(argument)] = source,
            Parameter::Operand(argument, operand) => combiner.operands[usize::from(argument)] = operand,
            Parameter::Scale(scale @ (1.0 | 2.0 | 4.0)) => combiner.scale = scale,
            Parameter::Scale(_) => return Err(GlError::InvalidValue("the scale must be 1, 2 or 4")),
        }
        change!(self, texture_units[unit].environment = environment);
        Ok(())
    }
}
