//! Vertices that a display list holds in the form that the pipeline draws.

use crate::context::Context;
use crate::geometry::{Draw, Run, Stream};
use crate::state::GlResult;
use crate::state::current::{Attribute, Value};
use std::iter::repeat_n;

/// An attribute that the list first sets inside a primitive, so the vertices before take the caller's value.
#[derive(Debug)]
pub struct PartlyInherited {
    pub attribute: Attribute,
    pub inheritors: usize,
    /// For the vertices that follow the inheritors.
    pub values: Vec<Value>,
}

/// Whole primitives. An attribute that it does not name has the caller's current value.
#[derive(Debug, Default)]
pub struct ReadyBatch {
    pub streams: Vec<(Attribute, Stream<'static>)>,
    pub partly_inherited: Vec<PartlyInherited>,
    pub indices: Option<Stream<'static>>,
    pub runs: Vec<Run>,
    /// The current values to set before drawing, and those to leave afterwards.
    pub before: Vec<(Attribute, Value)>,
    pub after: Vec<(Attribute, Value)>,
}

impl Context {
    pub(super) fn draw_ready(&mut self, batch: &ReadyBatch) -> GlResult {
        self.require_outside_primitive()?;
        self.flush_vertices();
        batch.before.iter().for_each(|&(attribute, value)| self.state.current[attribute] = value);
        let drawn = if batch.partly_inherited.is_empty() {
            self.draw_listed(&batch.streams, batch.indices.as_ref(), &batch.runs)
        } else {
            self.draw_with_inherited(batch)
        };
        batch.after.iter().for_each(|&(attribute, value)| self.state.current[attribute] = value);
        drawn
    }

    #[cold]
    fn draw_with_inherited(&mut self, batch: &ReadyBatch) -> GlResult {
        let mut columns = Vec::new();
        for PartlyInherited { attribute, inheritors, values } in &batch.partly_inherited {
            let mut column = Vec::new();
            column.try_reserve_exact(inheritors + values.len())?;
            column.extend(repeat_n(self.state.current[*attribute], *inheritors).chain(values.iter().copied()));
            columns.push((*attribute, column));
        }
        let mut streams: Vec<(Attribute, Stream)> = batch.streams.clone();
        streams.extend(columns.iter().map(|(attribute, column)| (*attribute, Stream::values(column))));
        self.draw_listed(&streams, None, &batch.runs)
    }

    /// A list keeps materials with its vertices. Shaders read them as uniforms, so there each change ends a draw.
    fn draw_listed(&mut self, streams: &[(Attribute, Stream)], indices: Option<&Stream>, runs: &[Run]) -> GlResult {
        self.prepare_to_draw()?;
        let is_uniform = |attribute| self.shading.current_values.iter().any(|(watched, _)| *watched == attribute);
        let uniforms: Vec<_> = streams.iter().filter(|(attribute, _)| is_uniform(*attribute)).collect();
        if uniforms.is_empty() || indices.is_some() {
            return self.draw_streams(streams, indices, runs, 1);
        }
        let values = |vertex: u32| uniforms.iter().map(move |(_, stream)| stream.value(vertex as usize));
        for run in runs {
            let step = if run.mode.is_independent() { run.mode.least_vertices() } else { run.count as usize };
            let (mut first, end) = (run.first, run.first + run.count);
            while first < end {
                let next = (first..end).step_by(step).skip(1).find(|&next| values(next).ne(values(first)));
                let count = next.unwrap_or(end) - first;
                uniforms.iter().zip(values(first)).for_each(|((each, _), value)| self.state.current[*each] = value);
                self.draw_streams(streams, None, &[Run { first, count, ..*run }], 1)?;
                first += count;
            }
        }
        Ok(())
    }

    /// Draws after all earlier vertices, with the current values for what has no stream.
    pub(super) fn draw_streams(
        &mut self,
        streams: &[(Attribute, Stream)],
        indices: Option<&Stream>,
        runs: &[Run],
        instances: u32,
    ) -> GlResult {
        self.pipeline_for_drawing()?;
        if self.uses_shaders() {
            runs.iter().try_for_each(|run| self.check_mode(run.mode))?;
        }
        if !runs.is_empty() {
            let draw = Draw { streams, current: &self.state.current, indices, runs, instances };
            self.vertices.capture.draw_or_capture(
                &mut self.pipeline,
                (&self.state, &self.shading.shaders, &self.queries),
                draw,
            )?;
        }
        Ok(())
    }
}
