//! Lights, the lighting model and fog (OpenGL 1.5 §2.14.2, §2.14.3, §3.10).

use super::not_negative;
use crate::context::Context;
use crate::state::fog::{FogMode, FogSource};
use crate::state::lighting::{ColorControl, ColorMaterial, ColorMaterialMode, ShadeModel};
use crate::state::raster::Face;
use crate::state::{Color, GlError, GlResult};
use glam::{Mat3, Vec3, Vec4};

#[derive(Clone, Copy, Debug)]
pub enum LightParameter {
    Ambient(Color),
    Diffuse(Color),
    Specular(Color),
    /// In object coordinates, as is the direction.
    Position([f32; 4]),
    SpotDirection([f32; 3]),
    SpotExponent(f32),
    SpotCutoff(f32),
    /// The power of the distance, and its coefficient.
    Attenuation(u8, f32),
}

#[derive(Clone, Copy, Debug)]
pub enum LightingCommand {
    Light(u8, LightParameter),
    SceneAmbient(Color),
    LocalViewer(bool),
    TwoSide(bool),
    ColorControl(ColorControl),
    ColorMaterial(Face, ColorMaterialMode),
    ShadeModel(ShadeModel),
}

#[derive(Clone, Copy, Debug)]
pub enum FogCommand {
    Mode(FogMode),
    Source(FogSource),
    Color(Color),
    Density(f32),
    Start(f32),
    End(f32),
    Index(f32),
}

impl Context {
    pub(super) fn execute_lighting(&mut self, command: LightingCommand) -> GlResult {
        match command {
            LightingCommand::Light(number, parameter) => self.set_light(number.into(), parameter)?,
            LightingCommand::SceneAmbient(color) => change!(self, lighting.scene_ambient = color),
            LightingCommand::LocalViewer(on) => change!(self, lighting.local_viewer = on),
            LightingCommand::TwoSide(on) => change!(self, lighting.two_side = on),
            LightingCommand::ColorControl(control) => change!(self, lighting.color_control = control),
            LightingCommand::ShadeModel(model) => change!(self, lighting.shade_model = model),
            LightingCommand::ColorMaterial(face, mode) => {
                let old = self.state.lighting.color_material;
                let new = ColorMaterial { face, mode, ..old };
                if new != old {
                    self.settle_color_material();
                    self.state_mut().lighting.color_material = new;
                }
            }
        }
        Ok(())
    }

    fn set_light(&mut self, number: usize, parameter: LightParameter) -> GlResult {
        use LightParameter::*;
        let modelview = self.state.transform.modelview.top.single;
        let mut light = self.state.lighting.lights[number];
        match parameter {
            Ambient(color) => light.ambient = color,
            Diffuse(color) => light.diffuse = color,
            Specular(color) => light.specular = color,
            Position(position) => light.position = (modelview * Vec4::from(position)).into(),
            SpotDirection(direction) => {
                light.spot_direction = (Mat3::from_mat4(modelview) * Vec3::from(direction)).into();
            }
            SpotExponent(exponent @ 0.0..=128.0) => light.spot_exponent = exponent,
            SpotExponent(_) => return Err(GlError::InvalidValue("the spot exponent must be from 0 to 128")),
            SpotCutoff(degrees @ (0.0..=90.0 | 180.0)) => light.spot_cutoff = degrees,
            SpotCutoff(_) => return Err(GlError::InvalidValue("the spot cutoff must be from 0 to 90, or 180")),
            Attenuation(power, value) => {
                light.attenuation[usize::from(power)] = not_negative(value, "attenuation must not be negative")?;
            }
        }
        change!(self, lighting.lights[number] = light);
        Ok(())
    }

    pub(super) fn execute_fog(&mut self, command: FogCommand) -> GlResult {
        match command {
            FogCommand::Mode(mode) => change!(self, fog.mode = mode),
            FogCommand::Source(source) => change!(self, fog.source = source),
            FogCommand::Color(color) => change!(self, fog.color = color),
            FogCommand::Density(value) => {
                change!(self, fog.density = not_negative(value, "the density must not be negative")?);
            }
            FogCommand::Start(distance) => change!(self, fog.start = distance),
            FogCommand::End(distance) => change!(self, fog.end = distance),
            FogCommand::Index(index) => self.state.fog.index = index,
        }
        Ok(())
    }
}
