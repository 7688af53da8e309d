//! `glMaterial` and the tracking of `glColorMaterial` (OpenGL 1.5 §2.14.2, §2.14.3).

use super::{Immediate, VertexCommand};
use crate::context::{Command, Context};
use crate::gl_enum;
use crate::state::current::{Attribute, MaterialProperty, Side, Value};
use crate::state::raster::Face;
use crate::state::{GlError, GlResult};

gl_enum!(MaterialParameter, "not a material parameter" {
    Ambient = GL_AMBIENT,
    Diffuse = GL_DIFFUSE,
    AmbientAndDiffuse = GL_AMBIENT_AND_DIFFUSE,
    Specular = GL_SPECULAR,
    Emission = GL_EMISSION,
    Shininess = GL_SHININESS,
    ColorIndexes = GL_COLOR_INDEXES,
});

const SIDES: [Side; 2] = [Side::Front, Side::Back];

impl Context {
    pub fn material(&mut self, face: Face, parameter: MaterialParameter, value: Value) -> GlResult {
        use {MaterialParameter as Parameter, MaterialProperty as Property};
        let properties: &[Property] = match parameter {
            Parameter::Ambient => &[Property::Ambient],
            Parameter::Diffuse => &[Property::Diffuse],
            Parameter::AmbientAndDiffuse => &[Property::Ambient, Property::Diffuse],
            Parameter::Specular => &[Property::Specular],
            Parameter::Emission => &[Property::Emission],
            Parameter::Shininess if (0.0..=128.0).contains(&value[0]) => &[Property::Shininess],
            Parameter::Shininess => {
                return self.submit(Command::Fail(GlError::InvalidValue("shininess must be from 0 to 128")));
            }
            Parameter::ColorIndexes => {
                return self.submit(VertexCommand::ColorIndexes(face, [value[0], value[1], value[2]]));
            }
        };
        if self.vertices.inside_primitive() && !self.shading.current_values.is_empty() {
            // A shader has them as uniforms, which were copied at glBegin.
            self.outdate_shaders();
        }
        for side in SIDES.into_iter().filter(|&side| face.includes(side)) {
            properties.iter().try_for_each(|&property| self.attribute(Attribute::material(side, property), value))?;
        }
        Ok(())
    }

    pub(super) fn set_color_indexes(&mut self, face: Face, indexes: [f32; 3]) {
        for side in SIDES.into_iter().filter(|&side| face.includes(side)) {
            self.vertices.color_indexes[side as usize] = indexes;
        }
    }

    /// Copies the current colour into the materials that `glColorMaterial` names, if that is enabled.
    /// Call before reading materials, and before changing which are tracked.
    pub(in crate::context) fn settle_color_material(&mut self) {
        use MaterialProperty::*;
        for side in SIDES {
            for property in [Ambient, Diffuse, Specular, Emission] {
                // Batched vertices ignore the stored value of what is tracked, so they need no flush.
                if self.state.lighting.color_material.tracks(side, property) {
                    self.state.current[Attribute::material(side, property)] = self.state.current[Attribute::COLOR];
                }
            }
        }
    }
}
