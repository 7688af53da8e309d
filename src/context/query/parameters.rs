//! The queries that name a light, a material, a plane or a part of the texture unit (OpenGL 1.5 §6.1.3).

use super::Answer;
use crate::context::Context;
use crate::registry::*;
use crate::state::current::{Attribute, MaterialProperty, Side};
use crate::state::texture_unit::{Coordinate, Environment};
use crate::state::{GlError, GlResult};

impl Context {
    pub fn light_parameter(&self, number: u8, name: GLenum) -> GlResult<Answer> {
        let light = &self.state.lighting.lights[usize::from(number)];
        Ok(match name {
            GL_AMBIENT => Answer::fraction(light.ambient),
            GL_DIFFUSE => Answer::fraction(light.diffuse),
            GL_SPECULAR => Answer::fraction(light.specular),
            GL_POSITION => Answer::real(light.position),
            GL_SPOT_DIRECTION => Answer::real(light.spot_direction),
            GL_SPOT_EXPONENT => Answer::real(light.spot_exponent),
            GL_SPOT_CUTOFF => Answer::real(light.spot_cutoff),
            GL_CONSTANT_ATTENUATION => Answer::real(light.attenuation[0]),
            GL_LINEAR_ATTENUATION => Answer::real(light.attenuation[1]),
            GL_QUADRATIC_ATTENUATION => Answer::real(light.attenuation[2]),
            _ => return Err(GlError::InvalidEnum("not a parameter of a light")),
        })
    }

    pub fn material_parameter(&mut self, face: GLenum, name: GLenum) -> GlResult<Answer> {
        let side = match face {
            GL_FRONT => Side::Front,
            GL_BACK => Side::Back,
            _ => return Err(GlError::InvalidEnum("the face must be GL_FRONT or GL_BACK")),
        };
        self.settle_color_material();
        let value = |property| self.state.current[Attribute::material(side, property)];
        Ok(match name {
            GL_AMBIENT => Answer::fraction(value(MaterialProperty::Ambient)),
            GL_DIFFUSE => Answer::fraction(value(MaterialProperty::Diffuse)),
            GL_SPECULAR => Answer::fraction(value(MaterialProperty::Specular)),
            GL_EMISSION => Answer::fraction(value(MaterialProperty::Emission)),
            GL_SHININESS => Answer::real(value(MaterialProperty::Shininess)[0]),
            GL_COLOR_INDEXES => Answer::real(self.vertices.color_indexes[side as usize]),
            _ => return Err(GlError::InvalidEnum("not a parameter of a material")),
        })
    }

    pub fn clip_plane(&self, number: u8) -> Answer {
        Answer::real(self.state.transform.clip_planes[usize::from(number)].equation)
    }

    pub fn generation_parameter(&self, coordinate: Coordinate, name: GLenum) -> GlResult<Answer> {
        let generation = &self.state.texture_units[self.state.fixed_unit()?].generation[coordinate as usize];
        Ok(match name {
            GL_TEXTURE_GEN_MODE => Answer::code(generation.mode),
            GL_OBJECT_PLANE => Answer::real(generation.object_plane),
            GL_EYE_PLANE => Answer::real(generation.eye_plane),
            _ => return Err(GlError::InvalidEnum("not a parameter of coordinate generation")),
        })
    }

    pub fn environment_parameter(&mut self, target: GLenum, name: GLenum) -> GlResult<Answer> {
        if (target, name) == (GL_TEXTURE_FILTER_CONTROL, GL_TEXTURE_LOD_BIAS) {
            return Ok(Answer::real(self.state.image_units.lod_biases[self.state.active_texture_unit]));
        }
        let active = self.state.fixed_unit()?;
        let unit = &self.state.texture_units[active];
        match (target, name) {
            (GL_TEXTURE_ENV, GL_TEXTURE_ENV_COLOR) => Some(self.fragment_color(unit.environment.color)),
            (GL_TEXTURE_ENV, _) => texture_function_parameter(&unit.environment, name),
            (GL_POINT_SPRITE, GL_COORD_REPLACE) => Some(Answer::integer(self.state.point.coord_replace[active])),
            _ => None,
        }
        .ok_or(GlError::InvalidEnum("not a texture environment and one of its parameters"))
    }
}

fn texture_function_parameter(&Environment { mode, rgb, alpha, .. }: &Environment, name: GLenum) -> Option<Answer> {
    let after = |first| (name - first) as usize;
    Some(match name {
        GL_TEXTURE_ENV_MODE => Answer::code(mode),
        GL_COMBINE_RGB => Answer::code(rgb.function),
        GL_COMBINE_ALPHA => Answer::code(alpha.function),
        GL_SRC0_RGB..=GL_SRC2_RGB => Answer::code(rgb.sources[after(GL_SRC0_RGB)]),
        GL_SRC0_ALPHA..=GL_SRC2_ALPHA => Answer::code(alpha.sources[after(GL_SRC0_ALPHA)]),
        GL_OPERAND0_RGB..=GL_OPERAND2_RGB => Answer::code(rgb.operands[after(GL_OPERAND0_RGB)]),
        GL_OPERAND0_ALPHA..=GL_OPERAND2_ALPHA => Answer::code(alpha.operands[after(GL_OPERAND0_ALPHA)]),
        GL_RGB_SCALE => Answer::real(rgb.scale),
        GL_ALPHA_SCALE => Answer::real(alpha.scale),
        _ => return None,
    })
}
