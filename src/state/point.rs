//! Points (OpenGL 1.5 §3.3, ARB_point_sprite). The size is a vertex attribute: see `current`.

use super::limits::{LARGEST_POINT, TEXTURE_UNITS};

gl_enum!(SpriteOrigin, "not GL_UPPER_LEFT or GL_LOWER_LEFT" { UpperLeft = GL_UPPER_LEFT, LowerLeft = GL_LOWER_LEFT });

#[derive(Clone, Copy, Debug)]
pub struct PointState {
    pub smooth: bool,
    pub sprite: bool,
    pub origin: SpriteOrigin,
    /// Whether a shader gives the size.
    pub program_size: bool,
    pub coord_replace: [bool; TEXTURE_UNITS],
    pub min_size: f32,
    pub max_size: f32,
    pub fade_threshold: f32,
    /// Constant, linear and quadratic.
    pub attenuation: [f32; 3],
}

impl Default for PointState {
    fn default() -> Self {
        Self {
            smooth: false,
            sprite: false,
            origin: SpriteOrigin::UpperLeft,
            program_size: false,
            coord_replace: [false; TEXTURE_UNITS],
            min_size: 0.0,
            max_size: LARGEST_POINT,
            fade_threshold: 1.0,
            attenuation: [1.0, 0.0, 0.0],
        }
    }
}
