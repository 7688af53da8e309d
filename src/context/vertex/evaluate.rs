//! Turns evaluator maps into vertices (OpenGL 1.5 §5.1).

use super::map::Map;
use crate::context::Context;
use crate::registry::*;
use crate::state::client::Primitive;
use crate::state::current::Attribute;
use crate::state::evaluator::{Grid, MapKind, MapShape, MapTarget};
use crate::state::raster::PolygonMode;
use crate::state::{GlError, GlResult};
use std::sync::Arc;

/// A mesh of more grid points is `GL_OUT_OF_MEMORY`, since a wild range would otherwise run for years.
const LARGEST_MESH: u64 = 1 << 24;

/// Indexed by `MapShape`, then by `MapKind`. `None` stands for the initial map.
pub type Maps = [[Option<Arc<Map>>; MapKind::ALL.len()]; 2];

impl Context {
    pub(super) fn set_map(&mut self, target: MapTarget, map: &Arc<Map>) -> GlResult {
        if self.state.active_texture_unit != 0 {
            return Err(GlError::InvalidOperation("the active texture unit must be GL_TEXTURE0"));
        }
        self.vertices.maps[target.shape as usize][target.kind as usize] = Some(map.clone());
        Ok(())
    }

    fn map(&mut self, target: MapTarget) -> &Map {
        let slot = &mut self.vertices.maps[target.shape as usize][target.kind as usize];
        slot.get_or_insert_with(|| Arc::new(Map::initial(target.kind)))
    }

    /// `glGetMap`.
    pub fn map_parameter(&mut self, target: MapTarget, query: GLenum) -> GlResult<Vec<f32>> {
        let map = self.map(target);
        let axes = map.axes.iter().take(if target.shape == MapShape::Curve { 1 } else { 2 });
        Ok(match query {
            GL_COEFF => map.points.iter().flat_map(|point| &point[..map.components]).copied().collect(),
            GL_ORDER => axes.map(|axis| axis.order as f32).collect(),
            GL_DOMAIN => axes.flat_map(|axis| axis.domain).collect(),
            _ => return Err(GlError::InvalidEnum("not a map parameter")),
        })
    }

    /// The map of the first of `kinds` that is enabled.
    fn enabled_map(&mut self, shape: MapShape, kinds: &[MapKind]) -> Option<&Map> {
        let &kind = kinds.iter().find(|&&kind| self.state.evaluator.enabled[shape as usize][kind as usize])?;
        Some(self.map(MapTarget { shape, kind }))
    }

    fn position_map(&mut self, shape: MapShape) -> Option<&Map> {
        self.enabled_map(shape, &[MapKind::Vertex4, MapKind::Vertex3])
    }

    /// `glEvalCoord`, which leaves the current values as they were.
    pub(super) fn evaluate(&mut self, shape: MapShape, at: [f32; 2]) -> GlResult {
        use MapKind::*;
        let derives_normal = shape == MapShape::Surface && self.state.evaluator.auto_normal;
        let Some(map) = self.position_map(shape) else { return Ok(()) };
        let (position, derived_normal) = (map.value(at), derives_normal.then(|| map.normal(at)));
        let mut value_of = |kinds| self.enabled_map(shape, kinds).map(|map| map.value(at));
        let evaluated = [
            (Attribute::COLOR, value_of(&[Color])),
            (Attribute::NORMAL, derived_normal.or_else(|| value_of(&[Normal]))),
            (Attribute::tex_coord(0), value_of(&[TexCoord4, TexCoord3, TexCoord2, TexCoord1])),
        ];
        let saved = evaluated.map(|(attribute, _)| (attribute, self.state.current[attribute]));
        for (attribute, value) in evaluated {
            value.map_or(Ok(()), |value| self.attribute_now(attribute, value))?;
        }
        self.vertex_now(position)?;
        saved.into_iter().try_for_each(|(attribute, value)| self.attribute_now(attribute, value))
    }

    /// `glEvalPoint`.
    pub(super) fn evaluate_grid_point(&mut self, shape: MapShape, [i, j]: [i32; 2]) -> GlResult {
        let [u, v] = match shape {
            MapShape::Curve => [self.state.evaluator.curve_grid, Grid::default()],
            MapShape::Surface => self.state.evaluator.surface_grid,
        };
        self.evaluate(shape, [u.parameter(i), v.parameter(j)])
    }

    /// `glEvalMesh`, over two inclusive ranges of grid steps.
    pub(super) fn evaluate_mesh(&mut self, shape: MapShape, mode: PolygonMode, ranges: [[i32; 2]; 2]) -> GlResult {
        let [width, height] = ranges.map(|[first, last]| (i64::from(last) - i64::from(first) + 1).max(0) as u64);
        if width == 0 || height == 0 || self.position_map(shape).is_none() {
            return Ok(());
        }
        if width.saturating_mul(height) > LARGEST_MESH {
            return Err(GlError::OutOfMemory);
        }
        let [columns, rows] = ranges.map(|[first, last]| first..=last);
        let row = |j| columns.clone().map(move |i| [i, j]);
        let mut draw = |mode, mut steps: &mut dyn Iterator<Item = [i32; 2]>| {
            self.primitive(mode, |cx| (&mut steps).try_for_each(|step| cx.evaluate_grid_point(shape, step)))
        };
        match mode {
            PolygonMode::Point => draw(Primitive::Points, &mut rows.flat_map(row)),
            PolygonMode::Line => {
                rows.clone().try_for_each(|j| draw(Primitive::LineStrip, &mut row(j)))?;
                columns.clone().try_for_each(|i| draw(Primitive::LineStrip, &mut rows.clone().map(|j| [i, j])))
            }
            PolygonMode::Fill => (*rows.start()..*rows.end())
                .try_for_each(|j| draw(Primitive::QuadStrip, &mut row(j).flat_map(|[i, j]| [[i, j], [i, j + 1]]))),
        }
    }
}
