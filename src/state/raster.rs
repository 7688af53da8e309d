//! Multisampling, lines and polygons (OpenGL 1.5 §3.2, §3.4, §3.5).

use super::current::Side;

gl_enum!(Face, "not a face" { Front = GL_FRONT, Back = GL_BACK, FrontAndBack = GL_FRONT_AND_BACK });
gl_enum!(Winding, "not a winding" { Clockwise = GL_CW, CounterClockwise = GL_CCW });
gl_enum!(PolygonMode, "not a polygon mode" { Point = GL_POINT, Line = GL_LINE, Fill = GL_FILL });

impl Face {
    pub fn includes(self, side: Side) -> bool {
        !matches!((self, side), (Self::Front, Side::Back) | (Self::Back, Side::Front))
    }
}

#[derive(Clone, Copy, Debug)]
pub struct LineState {
    /// As given: rounding and clamping belong to rasterization.
    pub width: f32,
    pub smooth: bool,
    pub stipple: bool,
    pub stipple_pattern: u16,
    /// From 1 to 256.
    pub stipple_repeat: u32,
}

impl Default for LineState {
    fn default() -> Self {
        Self { width: 1.0, smooth: false, stipple: false, stipple_pattern: u16::MAX, stipple_repeat: 1 }
    }
}

#[derive(Clone, Copy, Debug)]
pub struct PolygonState {
    pub cull: bool,
    pub cull_face: Face,
    pub front_face: Winding,
    /// Indexed by `Side`.
    pub mode: [PolygonMode; 2],
    pub smooth: bool,
    pub stipple: bool,
    /// Bit `x % 32` of row `y % 32` lets window pixel (x, y) through.
    pub stipple_pattern: [u32; 32],
    pub offset_point: bool,
    pub offset_line: bool,
    pub offset_fill: bool,
    pub offset_factor: f32,
    pub offset_units: f32,
}

impl Default for PolygonState {
    fn default() -> Self {
        Self {
            cull: false,
            cull_face: Face::Back,
            front_face: Winding::CounterClockwise,
            mode: [PolygonMode::Fill; 2],
            smooth: false,
            stipple: false,
            stipple_pattern: [u32::MAX; 32],
            offset_point: false,
            offset_line: false,
            offset_fill: false,
            offset_factor: 0.0,
            offset_units: 0.0,
        }
    }
}

#[derive(Clone, Copy, Debug)]
pub struct MultisampleState {
    pub enabled: bool,
    pub alpha_to_coverage: bool,
    pub alpha_to_one: bool,
    pub coverage: bool,
    pub coverage_value: f32,
    pub coverage_invert: bool,
    pub mask: bool,
    /// A bit for each sample.
    pub mask_value: u32,
}

impl Default for MultisampleState {
    fn default() -> Self {
        Self {
            enabled: true,
            alpha_to_coverage: false,
            alpha_to_one: false,
            coverage: false,
            coverage_value: 1.0,
            coverage_invert: false,
            mask: false,
            mask_value: u32::MAX,
        }
    }
}
