//! The active texture unit, its coordinate generation and its environment.

use super::given::{Given, given_forms};
use crate::context::Context;
use crate::context::fixed::{Channels, CombinerParameter, TexturingCommand};
use crate::registry::*;
use crate::state::number::Component;
use crate::state::{GlError, GlResult, numbered};

const NOT_OF_AN_ENVIRONMENT: GlError = GlError::InvalidEnum("not a texture environment and one of its parameters");

given_forms!(environment(target, name): glTexEnvf glTexEnvfv GLfloat, glTexEnvi glTexEnviv GLint);
given_forms!(generation(coordinate, name):
    glTexGend glTexGendv GLdouble, glTexGenf glTexGenfv GLfloat, glTexGeni glTexGeniv GLint);

pub fn glActiveTexture(cx: &mut Context, unit: GLenum) -> GlResult {
    let units = cx.image_units();
    cx.submit_with(|| numbered(unit, GL_TEXTURE0, units, "not a texture unit").map(TexturingCommand::ActiveUnit))
}

fn generation(coordinate: GLenum, name: GLenum, given: Given<impl Component>) -> GlResult<TexturingCommand> {
    let coordinate = coordinate.try_into()?;
    Ok(match name {
        GL_TEXTURE_GEN_MODE => TexturingCommand::GenerationMode(coordinate, given.code()?),
        GL_OBJECT_PLANE => TexturingCommand::ObjectPlane(coordinate, given.numbers()?),
        GL_EYE_PLANE => TexturingCommand::EyePlane(coordinate, given.numbers()?),
        _ => return Err(GlError::InvalidEnum("not a parameter of coordinate generation")),
    })
}

fn environment(target: GLenum, name: GLenum, given: Given<impl Component>) -> GlResult<TexturingCommand> {
    match (target, name) {
        (GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE) => given.code().map(TexturingCommand::EnvironmentMode),
        (GL_TEXTURE_ENV, GL_TEXTURE_ENV_COLOR) => given.color().map(TexturingCommand::EnvironmentColor),
        (GL_TEXTURE_ENV, _) => combiner(name, given),
        (GL_TEXTURE_FILTER_CONTROL, GL_TEXTURE_LOD_BIAS) => given.number().map(TexturingCommand::LodBias),
        (GL_POINT_SPRITE, GL_COORD_REPLACE) => match given.number()? {
            value @ (0.0 | 1.0) => Ok(TexturingCommand::CoordReplace(value == 1.0)),
            _ => Err(GlError::InvalidValue("GL_COORD_REPLACE is GL_TRUE or GL_FALSE")),
        },
        _ => Err(NOT_OF_AN_ENVIRONMENT),
    }
}

fn combiner(name: GLenum, given: Given<impl Component>) -> GlResult<TexturingCommand> {
    use {Channels::*, CombinerParameter::*};
    let after = |first| (name - first) as u8;
    let (channels, parameter) = match name {
        GL_COMBINE_RGB => (Rgb, Function(given.code()?)),
        GL_COMBINE_ALPHA => (Alpha, Function(given.code()?)),
        GL_SRC0_RGB..=GL_SRC2_RGB => (Rgb, Source(after(GL_SRC0_RGB), given.code()?)),
        GL_SRC0_ALPHA..=GL_SRC2_ALPHA => (Alpha, Source(after(GL_SRC0_ALPHA), given.code()?)),
        GL_OPERAND0_RGB..=GL_OPERAND2_RGB => (Rgb, Operand(after(GL_OPERAND0_RGB), given.code()?)),
        GL_OPERAND0_ALPHA..=GL_OPERAND2_ALPHA => (Alpha, Operand(after(GL_OPERAND0_ALPHA), given.code()?)),
        GL_RGB_SCALE => (Rgb, Scale(given.number()?)),
        GL_ALPHA_SCALE => (Alpha, Scale(given.number()?)),
        _ => return Err(NOT_OF_AN_ENVIRONMENT),
    };
    Ok(TexturingCommand::Combiner(channels, parameter))
}
