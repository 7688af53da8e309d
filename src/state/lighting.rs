//! Lights and the lighting model (OpenGL 1.5 §2.14). Materials are vertex attributes: see `current`.

use super::current::{MaterialProperty, Side};
use super::limits::LIGHTS;
use super::operations::ColorClamp;
use super::raster::Face;
use super::{Color, GlResult, numbered};
use crate::registry::{GL_LIGHT0, GLenum};

gl_enum!(ShadeModel, "not a shade model" { Flat = GL_FLAT, Smooth = GL_SMOOTH });
gl_enum!(ColorControl, "not a colour control" { Single = GL_SINGLE_COLOR, SeparateSpecular = GL_SEPARATE_SPECULAR_COLOR });
gl_enum!(ColorMaterialMode, "not a material colour" {
    Ambient = GL_AMBIENT,
    Diffuse = GL_DIFFUSE,
    Specular = GL_SPECULAR,
    Emission = GL_EMISSION,
    AmbientAndDiffuse = GL_AMBIENT_AND_DIFFUSE,
});

pub fn light_number(code: GLenum) -> GlResult<u8> {
    numbered(code, GL_LIGHT0, LIGHTS, "not a light")
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Light {
    pub enabled: bool,
    pub ambient: Color,
    pub diffuse: Color,
    pub specular: Color,
    /// In eye coordinates, as is the direction.
    pub position: [f32; 4],
    pub spot_direction: [f32; 3],
    pub spot_exponent: f32,
    /// In degrees.
    pub spot_cutoff: f32,
    /// Constant, linear and quadratic.
    pub attenuation: [f32; 3],
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct ColorMaterial {
    pub enabled: bool,
    pub face: Face,
    pub mode: ColorMaterialMode,
}

impl ColorMaterial {
    /// Whether the vertex colour stands in for this property.
    pub fn tracks(&self, side: Side, property: MaterialProperty) -> bool {
        use {ColorMaterialMode as Mode, MaterialProperty as Property};
        self.enabled
            && self.face.includes(side)
            && matches!(
                (self.mode, property),
                (Mode::Ambient | Mode::AmbientAndDiffuse, Property::Ambient)
                    | (Mode::Diffuse | Mode::AmbientAndDiffuse, Property::Diffuse)
                    | (Mode::Specular, Property::Specular)
                    | (Mode::Emission, Property::Emission)
            )
    }
}

#[derive(Clone, Debug)]
pub struct LightingState {
    pub enabled: bool,
    pub shade_model: ShadeModel,
    pub lights: [Light; LIGHTS],
    pub scene_ambient: Color,
    pub local_viewer: bool,
    pub two_side: bool,
    /// Takes the place of `two_side` under a vertex shader.
    pub program_two_side: bool,
    pub clamp_vertex: ColorClamp,
    pub color_control: ColorControl,
    pub color_material: ColorMaterial,
}

impl Default for LightingState {
    fn default() -> Self {
        let (black, white) = ([0.0, 0.0, 0.0, 1.0], [1.0; 4]);
        let light = |index| Light {
            enabled: false,
            ambient: black,
            diffuse: if index == 0 { white } else { black },
            specular: if index == 0 { white } else { black },
            position: [0.0, 0.0, 1.0, 0.0],
            spot_direction: [0.0, 0.0, -1.0],
            spot_exponent: 0.0,
            spot_cutoff: 180.0,
            attenuation: [1.0, 0.0, 0.0],
        };
        Self {
            enabled: false,
            shade_model: ShadeModel::Smooth,
            lights: std::array::from_fn(light),
            scene_ambient: [0.2, 0.2, 0.2, 1.0],
            local_viewer: false,
            two_side: false,
            program_two_side: false,
            clamp_vertex: ColorClamp::Always,
            color_control: ColorControl::Single,
            color_material: ColorMaterial {
                enabled: false,
                face: Face::FrontAndBack,
                mode: ColorMaterialMode::AmbientAndDiffuse,
            },
        }
    }
}

impl LightingState {
    /// Whether back faces take colours of their own (OpenGL 2.1 §2.14.1).
    pub fn has_back_colors(&self, under_shader: bool) -> bool {
        if under_shader { self.program_two_side } else { self.enabled && self.two_side }
    }
}
