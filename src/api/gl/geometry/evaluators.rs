//! Evaluator maps, grids and meshes.

use super::memory;
use crate::context::Context;
use crate::context::vertex::{Map, MapAxis, VertexCommand};
use crate::registry::*;
use crate::state::evaluator::{Grid, MapShape, MapTarget};
use crate::state::number::Component;
use crate::state::raster::PolygonMode;
use crate::state::{GlError, GlResult};
use std::sync::Arc;

fn axis<T: Component>(start: T, end: T, stride: GLint, order: GLint) -> MapAxis {
    MapAxis { domain: [start.plain(), end.plain()], stride, order }
}

unsafe fn map<T: Component>(
    cx: &mut Context,
    shape: MapShape,
    target: GLenum,
    axes: [MapAxis; 2],
    points: *const T,
) -> GlResult {
    cx.submit_with(|| {
        let target = MapTarget::try_from(target)?;
        if target.shape != shape {
            return Err(GlError::InvalidEnum("the map has another number of parameters"));
        }
        // SAFETY: the program's promise. The first offset is 0, so a null pointer is caught.
        let component = |offset| unsafe { memory::read(points.wrapping_add(offset)) }.map(|[value]| value.plain());
        Ok(VertexCommand::Map(target, Arc::new(Map::new(target.kind, axes, component)?)))
    })
}

fn grid<T: Component>(segments: GLint, start: T, end: T) -> GlResult<Grid> {
    if segments <= 0 {
        return Err(GlError::InvalidValue("a grid needs at least one segment"));
    }
    Ok(Grid { segments, domain: [start.plain(), end.plain()] })
}

macro_rules! maps_and_grids {
    ($type:ty: $map1:ident $map2:ident $grid1:ident $grid2:ident) => {
        pub unsafe fn $map1(
            cx: &mut Context,
            target: GLenum,
            u1: $type,
            u2: $type,
            stride: GLint,
            order: GLint,
            points: *const $type,
        ) -> GlResult {
            // SAFETY: the program's promise.
            unsafe { map(cx, MapShape::Curve, target, [axis(u1, u2, stride, order), MapAxis::CONSTANT], points) }
        }

        pub unsafe fn $map2(
            cx: &mut Context,
            target: GLenum,
            u1: $type,
            u2: $type,
            u_stride: GLint,
            u_order: GLint,
            v1: $type,
            v2: $type,
            v_stride: GLint,
            v_order: GLint,
            points: *const $type,
        ) -> GlResult {
            let axes = [axis(u1, u2, u_stride, u_order), axis(v1, v2, v_stride, v_order)];
            // SAFETY: the program's promise.
            unsafe { map(cx, MapShape::Surface, target, axes, points) }
        }

        pub fn $grid1(cx: &mut Context, segments: GLint, u1: $type, u2: $type) -> GlResult {
            cx.submit_with(|| grid(segments, u1, u2).map(VertexCommand::CurveGrid))
        }

        pub fn $grid2(cx: &mut Context, un: GLint, u1: $type, u2: $type, vn: GLint, v1: $type, v2: $type) -> GlResult {
            cx.submit_with(|| Ok(VertexCommand::SurfaceGrid([grid(un, u1, u2)?, grid(vn, v1, v2)?])))
        }
    };
}

maps_and_grids!(GLfloat: glMap1f glMap2f glMapGrid1f glMapGrid2f);
maps_and_grids!(GLdouble: glMap1d glMap2d glMapGrid1d glMapGrid2d);

pub fn glEvalPoint1(cx: &mut Context, i: GLint) -> GlResult {
    cx.submit(VertexCommand::EvalPoint(MapShape::Curve, [i, 0]))
}

pub fn glEvalPoint2(cx: &mut Context, i: GLint, j: GLint) -> GlResult {
    cx.submit(VertexCommand::EvalPoint(MapShape::Surface, [i, j]))
}

pub fn glEvalMesh1(cx: &mut Context, mode: GLenum, i1: GLint, i2: GLint) -> GlResult {
    cx.submit_with(|| match mode.try_into()? {
        PolygonMode::Fill => Err(GlError::InvalidEnum("a curve cannot be filled")),
        mode => Ok(VertexCommand::EvalMesh(MapShape::Curve, mode, [[i1, i2], [0, 0]])),
    })
}

pub fn glEvalMesh2(cx: &mut Context, mode: GLenum, i1: GLint, i2: GLint, j1: GLint, j2: GLint) -> GlResult {
    cx.submit_with(|| Ok(VertexCommand::EvalMesh(MapShape::Surface, mode.try_into()?, [[i1, i2], [j1, j2]])))
}

macro_rules! map_queries {
    ($($command:ident $type:ty: $convert:expr),+) => {$(
        pub unsafe fn $command(cx: &mut Context, target: GLenum, query: GLenum, values: *mut $type) -> GlResult {
            cx.require_outside_primitive()?;
            let answer = cx.map_parameter(target.try_into()?, query)?;
            // SAFETY: the program's promise.
            unsafe { memory::write(values, answer.into_iter().map($convert)) }
        }
    )+};
}

map_queries!(glGetMapfv GLfloat: f32::from, glGetMapdv GLdouble: f64::from, glGetMapiv GLint: |value| value.round() as GLint);
