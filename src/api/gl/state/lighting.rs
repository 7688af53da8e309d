//! Lights, the lighting model and fog.

use super::given::{Given, given_forms};
use crate::context::Context;
use crate::context::fixed::{FogCommand, LightParameter, LightingCommand};
use crate::registry::*;
use crate::state::lighting::light_number;
use crate::state::number::Component;
use crate::state::{GlError, GlResult};

given_forms!(light(light_name, name): glLightf glLightfv GLfloat, glLighti glLightiv GLint);
given_forms!(light_model(name): glLightModelf glLightModelfv GLfloat, glLightModeli glLightModeliv GLint);
given_forms!(fog(name): glFogf glFogfv GLfloat, glFogi glFogiv GLint);

pub fn glColorMaterial(cx: &mut Context, face: GLenum, mode: GLenum) -> GlResult {
    cx.submit_with(|| Ok(LightingCommand::ColorMaterial(face.try_into()?, mode.try_into()?)))
}

pub fn glShadeModel(cx: &mut Context, model: GLenum) -> GlResult {
    cx.submit_with(|| model.try_into().map(LightingCommand::ShadeModel))
}

fn light(light: GLenum, name: GLenum, given: Given<impl Component>) -> GlResult<LightingCommand> {
    let number = light_number(light)?;
    let parameter = match name {
        GL_AMBIENT => LightParameter::Ambient(given.color()?),
        GL_DIFFUSE => LightParameter::Diffuse(given.color()?),
        GL_SPECULAR => LightParameter::Specular(given.color()?),
        GL_POSITION => LightParameter::Position(given.numbers()?),
        GL_SPOT_DIRECTION => LightParameter::SpotDirection(given.numbers()?),
        GL_SPOT_EXPONENT => LightParameter::SpotExponent(given.number()?),
        GL_SPOT_CUTOFF => LightParameter::SpotCutoff(given.number()?),
        GL_CONSTANT_ATTENUATION => LightParameter::Attenuation(0, given.number()?),
        GL_LINEAR_ATTENUATION => LightParameter::Attenuation(1, given.number()?),
        GL_QUADRATIC_ATTENUATION => LightParameter::Attenuation(2, given.number()?),
        _ => return Err(GlError::InvalidEnum("not a parameter of a light")),
    };
    Ok(LightingCommand::Light(number, parameter))
}

fn light_model(name: GLenum, given: Given<impl Component>) -> GlResult<LightingCommand> {
    match name {
        GL_LIGHT_MODEL_AMBIENT => given.color().map(LightingCommand::SceneAmbient),
        GL_LIGHT_MODEL_LOCAL_VIEWER => given.flag().map(LightingCommand::LocalViewer),
        GL_LIGHT_MODEL_TWO_SIDE => given.flag().map(LightingCommand::TwoSide),
        GL_LIGHT_MODEL_COLOR_CONTROL => given.code().map(LightingCommand::ColorControl),
        _ => Err(GlError::InvalidEnum("not a parameter of the lighting model")),
    }
}

fn fog(name: GLenum, given: Given<impl Component>) -> GlResult<FogCommand> {
    match name {
        GL_FOG_MODE => given.code().map(FogCommand::Mode),
        GL_FOG_COORD_SRC => given.code().map(FogCommand::Source),
        GL_FOG_COLOR => given.color().map(FogCommand::Color),
        GL_FOG_DENSITY => given.number().map(FogCommand::Density),
        GL_FOG_START => given.number().map(FogCommand::Start),
        GL_FOG_END => given.number().map(FogCommand::End),
        GL_FOG_INDEX => given.number().map(FogCommand::Index),
        _ => Err(GlError::InvalidEnum("not a parameter of fog")),
    }
}
