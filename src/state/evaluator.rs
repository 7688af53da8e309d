//! Evaluator enables and grids (OpenGL 1.5 §5.1): the state of `GL_EVAL_BIT`.

use super::{GlError, GlResult};
use crate::registry::*;

/// What a map produces, in the order of the `GL_MAP1_` and `GL_MAP2_` enum values.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum MapKind {
    Color,
    Index,
    Normal,
    TexCoord1,
    TexCoord2,
    TexCoord3,
    TexCoord4,
    Vertex3,
    Vertex4,
}

impl MapKind {
    pub const ALL: [Self; 9] = {
        use MapKind::*;
        [Color, Index, Normal, TexCoord1, TexCoord2, TexCoord3, TexCoord4, Vertex3, Vertex4]
    };

    pub fn components(self) -> usize {
        match self {
            Self::Index | Self::TexCoord1 => 1,
            Self::TexCoord2 => 2,
            Self::Normal | Self::TexCoord3 | Self::Vertex3 => 3,
            Self::Color | Self::TexCoord4 | Self::Vertex4 => 4,
        }
    }
}

/// `GL_MAP1_` maps are curves, and `GL_MAP2_` maps are surfaces.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum MapShape {
    Curve,
    Surface,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct MapTarget {
    pub shape: MapShape,
    pub kind: MapKind,
}

impl TryFrom<GLenum> for MapTarget {
    type Error = GlError;

    fn try_from(code: GLenum) -> GlResult<Self> {
        let (shape, first) = match code {
            GL_MAP1_COLOR_4..=GL_MAP1_VERTEX_4 => (MapShape::Curve, GL_MAP1_COLOR_4),
            GL_MAP2_COLOR_4..=GL_MAP2_VERTEX_4 => (MapShape::Surface, GL_MAP2_COLOR_4),
            _ => return Err(GlError::InvalidEnum("not an evaluator map")),
        };
        Ok(Self { shape, kind: MapKind::ALL[(code - first) as usize] })
    }
}

/// Even steps along one parameter.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Grid {
    pub segments: i32,
    pub domain: [f32; 2],
}

impl Default for Grid {
    fn default() -> Self {
        Self { segments: 1, domain: [0.0, 1.0] }
    }
}

impl Grid {
    /// The last step lands exactly on the end of the domain.
    pub fn parameter(&self, step: i32) -> f32 {
        let [start, end] = self.domain.map(f64::from);
        let share = f64::from(step) / f64::from(self.segments);
        if step == self.segments { self.domain[1] } else { (start + share * (end - start)) as f32 }
    }
}

#[derive(Clone, Debug, Default)]
pub struct EvaluatorState {
    /// Indexed by `MapShape`, then by `MapKind`.
    pub enabled: [[bool; MapKind::ALL.len()]; 2],
    pub auto_normal: bool,
    pub curve_grid: Grid,
    /// For u and v.
    pub surface_grid: [Grid; 2],
}
