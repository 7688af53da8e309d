//! The listable commands that give vertices or say where they go.

use super::immediate::corners;
use super::{Map, NameCommand, ReadyBatch};
use crate::context::Context;
use crate::registry::GLuint;
use crate::state::GlResult;
use crate::state::client::{Class, Primitive, ProvokingVertex};
use crate::state::current::{Attribute, Value};
use crate::state::evaluator::{Grid, MapShape, MapTarget};
use crate::state::raster::{Face, PolygonMode};
use std::sync::Arc;

#[derive(Clone, Debug)]
pub enum VertexCommand {
    Begin(Primitive),
    End,
    /// `glEnd`, and `glBegin` with the same mode.
    Restart,
    Vertex(Value),
    /// As `split_position` gives it.
    DoubleVertex([Value; 2]),
    /// Any but the position and the point size.
    Attribute(Attribute, Value),
    PointSize(f32),
    Index(f32),
    ColorIndexes(Face, [f32; 3]),
    /// Left, bottom, right and top.
    Rect([f32; 4]),
    Draw(Arc<ReadyBatch>),
    RasterPosition(Value),
    DoubleRasterPosition([Value; 2]),
    WindowPosition(Value),
    CallList(GLuint),
    /// Offsets from the list base.
    CallLists(Box<[GLuint]>),
    ListBase(GLuint),
    Map(MapTarget, Arc<Map>),
    CurveGrid(Grid),
    SurfaceGrid([Grid; 2]),
    EvalCoord(MapShape, [f32; 2]),
    EvalPoint(MapShape, [i32; 2]),
    EvalMesh(MapShape, PolygonMode, [[i32; 2]; 2]),
    Names(NameCommand),
    PassThrough(f32),
    Provoking(ProvokingVertex),
    BeginTransformFeedback(Class),
    EndTransformFeedback,
}

impl VertexCommand {
    /// OpenGL 1.5 §2.6.3.
    fn is_allowed_inside_primitive(&self) -> bool {
        use VertexCommand::*;
        matches!(self, End | Restart | Vertex(_) | DoubleVertex(_) | Attribute(..) | Index(_) | ColorIndexes(..))
            || matches!(self, CallList(_) | CallLists(_) | EvalCoord(..) | EvalPoint(..))
    }
}

impl Context {
    pub(in crate::context) fn execute_vertex(&mut self, command: &VertexCommand) -> GlResult {
        use VertexCommand::*;
        if !command.is_allowed_inside_primitive() {
            self.require_outside_primitive()?;
        }
        match *command {
            Begin(mode) => self.begin_now(mode)?,
            End => self.end_now()?,
            Restart => self.restart_primitive()?,
            Vertex(position) => self.vertex_now(position)?,
            DoubleVertex(parts) => self.double_vertex_now(parts)?,
            Attribute(attribute, value) => self.attribute_now(attribute, value)?,
            PointSize(size) => self.attribute_now(self::Attribute::POINT_SIZE, [size, 0.0, 0.0, 1.0])?,
            Index(index) => self.vertices.current_index = index,
            ColorIndexes(face, indexes) => self.set_color_indexes(face, indexes),
            Rect(sides) => self
                .primitive(Primitive::Polygon, |cx| corners(sides).into_iter().try_for_each(|at| cx.vertex_now(at)))?,
            Draw(ref batch) => self.draw_ready(batch)?,
            RasterPosition(position) => self.set_raster_position(&[position])?,
            DoubleRasterPosition(ref parts) => self.set_raster_position(parts)?,
            WindowPosition(position) => self.set_window_position(position),
            CallList(name) => self.call_lists(0, &[name])?,
            CallLists(ref offsets) => self.call_lists(self.lists.base, offsets)?,
            ListBase(base) => self.lists.base = base,
            Map(target, ref map) => self.set_map(target, map)?,
            CurveGrid(grid) => self.state.evaluator.curve_grid = grid,
            SurfaceGrid(grids) => self.state.evaluator.surface_grid = grids,
            EvalCoord(shape, at) => self.evaluate(shape, at)?,
            EvalPoint(shape, step) => self.evaluate_grid_point(shape, step)?,
            EvalMesh(shape, mode, ranges) => self.evaluate_mesh(shape, mode, ranges)?,
            Names(command) => self.change_names(command)?,
            Provoking(vertex) if vertex == self.state.assembly.provoking_vertex => {}
            Provoking(vertex) => self.state_mut().assembly.provoking_vertex = vertex,
            BeginTransformFeedback(class) => self.begin_transform_feedback(class)?,
            EndTransformFeedback => self.end_transform_feedback()?,
            PassThrough(value) => self.pass_through(value),
        }
        Ok(())
    }
}
