//! Colour sum and fog (OpenGL 1.5 §3.9, §3.10).

use super::Color;

gl_enum!(FogMode, "not a fog mode" { Linear = GL_LINEAR, Exp = GL_EXP, Exp2 = GL_EXP2 });
gl_enum!(FogSource, "not a fog source" { FragmentDepth = GL_FRAGMENT_DEPTH, FogCoord = GL_FOG_COORD });

#[derive(Clone, Copy, Debug)]
pub struct FogState {
    pub enabled: bool,
    pub mode: FogMode,
    pub source: FogSource,
    pub color: Color,
    pub density: f32,
    pub start: f32,
    pub end: f32,
    /// Kept only to be read back: visuals are RGBA.
    pub index: f32,
    pub color_sum: bool,
}

impl FogState {
    /// 1 / (end - start). The specification leaves equal limits open. This makes them a sharp edge.
    pub fn scale(&self) -> f32 {
        if self.start == self.end { f32::MAX } else { 1.0 / (self.end - self.start) }
    }
}

impl Default for FogState {
    fn default() -> Self {
        Self {
            enabled: false,
            mode: FogMode::Exp,
            source: FogSource::FragmentDepth,
            color: [0.0; 4],
            density: 1.0,
            start: 0.0,
            end: 1.0,
            index: 0.0,
            color_sum: false,
        }
    }
}
