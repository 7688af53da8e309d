//! Compiles commands into a list, and turns whole primitives into ready batches as they arrive.
//!
//! What cannot be batched stays a plain command and goes through immediate mode when the list runs: vertices whose
//! `glBegin` or `glEnd` lies outside the list, and primitives with a call or an evaluator command inside.

use crate::context::program::ProgramCommand;
use crate::context::vertex::batch::{Batch, is_uniform};
use crate::context::vertex::{PartlyInherited, ReadyBatch, VertexCommand, corners};
use crate::context::{Command, require_headroom};
use crate::geometry::Stream;
use crate::state::client::Primitive;
use crate::state::current::{Attribute, AttributeSet, CurrentValues, Value};
use crate::state::{GlError, GlResult};
use std::mem::take;
use std::sync::Arc;

/// A batch ends after the primitive that takes it past this, so that a column does not outlast its need by much.
const BATCH_VERTICES: usize = 1 << 16;

/// A generous guess at the small allocations behind one command.
const COMMAND_BYTES: usize = 512;

pub struct ListBuilder {
    commands: Vec<Command>,
    batch: Batch,
    /// The current values at this point of the list, for the attributes in `known`.
    values: CurrentValues,
    known: AttributeSet,
    /// The attributes that were set since the last entry in `commands`.
    unsaved: AttributeSet,
    /// For each attribute, how many vertices the batch had before the list first set it.
    inheritors: [usize; Attribute::COUNT],
}

impl Default for ListBuilder {
    fn default() -> Self {
        let (commands, batch, values, known, unsaved) = Default::default();
        Self { commands, batch, values, known, unsaved, inheritors: [0; _] }
    }
}

fn setting(attribute: Attribute, value: Value) -> VertexCommand {
    match attribute {
        Attribute::POINT_SIZE => VertexCommand::PointSize(value[0]),
        _ => VertexCommand::Attribute(attribute, value),
    }
}

fn shared(mut column: Vec<Value>) -> Stream<'static> {
    column.shrink_to_fit();
    Stream::shared_values(&Arc::new(column))
}

impl ListBuilder {
    /// Fails only where memory runs out, which leaves the builder unusable.
    pub fn add(&mut self, command: Command) -> GlResult {
        use VertexCommand as Given;
        match (command, self.batch.open.is_some()) {
            (Command::Vertex(Given::Begin(mode)), false) => self.batch.begin(mode),
            (Command::Vertex(Given::End), true) => self.end(),
            (Command::Vertex(Given::Vertex(position)), true) => self.vertex(position),
            (Command::Vertex(Given::DoubleVertex([rounded, remainder])), true) => {
                self.vertex(rounded).and_then(|()| self.batch.give_remainder(remainder))
            }
            (Command::Vertex(Given::Attribute(attribute, value)), _) => self.set(attribute, value),
            (Command::Vertex(Given::PointSize(size)), false) => self.set(Attribute::POINT_SIZE, [size, 0.0, 0.0, 1.0]),
            (Command::Vertex(Given::Rect(sides)), false) => {
                self.batch.begin(Primitive::Polygon)?;
                corners(sides).into_iter().try_for_each(|corner| self.vertex(corner))?;
                self.end()
            }
            (Command::Fail(GlError::OutOfMemory), _) => Err(GlError::OutOfMemory),
            (command, _) => {
                self.save_all()?;
                // Calls and glPopAttrib, among others, change current values.
                self.known = AttributeSet::default();
                self.push(command)
            }
        }
    }

    pub fn finish(mut self) -> GlResult<Vec<Command>> {
        self.save_all()?;
        require_headroom(COMMAND_BYTES)?;
        self.commands.shrink_to_fit();
        Ok(self.commands)
    }

    fn push(&mut self, command: impl Into<Command>) -> GlResult {
        let (command, capacity) = (command.into(), self.commands.capacity());
        let held = match &command {
            Command::Imaging(command) => command.bytes_held(),
            Command::Arb(command) => command.bytes_held(),
            Command::Program(ProgramCommand::Uniform(_, _, words)) => size_of_val(words.as_slice()),
            Command::Vertex(VertexCommand::CallLists(offsets)) => size_of_val(&**offsets),
            Command::Vertex(VertexCommand::Map(_, map)) => size_of_val(map.points.as_slice()),
            _ => 0,
        };
        self.commands.try_reserve(1)?;
        self.commands.push(command);
        require_headroom(COMMAND_BYTES + held + (self.commands.capacity() - capacity) * size_of::<Command>())
    }

    fn vertex(&mut self, position: Value) -> GlResult {
        // Runs count in 32 bits.
        if self.batch.len() < i32::MAX as usize { self.batch.push(position) } else { Err(GlError::OutOfMemory) }
    }

    fn end(&mut self) -> GlResult {
        self.batch.end();
        if self.batch.len() >= BATCH_VERTICES { self.save_batch() } else { Ok(()) }
    }

    fn set(&mut self, attribute: Attribute, value: Value) -> GlResult {
        let old = self.values[attribute];
        if !self.known.contains(attribute) {
            if !self.batch.is_empty() && self.batch.is_between_primitives() {
                self.save_batch()?;
            }
            self.inheritors[attribute.index()] = self.batch.len();
            self.batch.keep(attribute, old)?;
        } else if !self.batch.keep_quickly(attribute, &old, &value) {
            if self.batch.should_end_before_changing(attribute) {
                self.save_batch()?;
            }
            self.batch.keep(attribute, old)?;
        }
        self.values[attribute] = value;
        self.known.insert(attribute);
        self.unsaved.insert(attribute);
        Ok(())
    }

    /// Moves everything so far into `commands`. An open primitive becomes plain commands, without its `glEnd`.
    fn save_all(&mut self) -> GlResult {
        let Some(open) = self.batch.open.take() else { return self.save_batch() };
        self.batch.fill_columns(&self.values)?;
        let mut varying = self.batch.varying;
        varying.remove(Attribute::POINT_SIZE);
        varying.remove(Attribute::REMAINDER);
        let mut loose = Vec::new();
        loose.try_reserve_exact((self.batch.len() - open.first + 1) * (varying.iter().count() + 1))?;
        loose.push(VertexCommand::Begin(open.mode));
        for vertex in open.first..self.batch.len() {
            let own = varying.iter().filter(|attribute| vertex >= self.inheritors[attribute.index()]);
            loose.extend(own.map(|attribute| setting(attribute, self.batch.columns[attribute.index()][vertex])));
            loose.push(
                match (self.batch.positions[vertex], self.batch.columns[Attribute::REMAINDER.index()].get(vertex)) {
                    (rounded, Some(&remainder)) => VertexCommand::DoubleVertex([rounded, remainder]),
                    (position, None) => VertexCommand::Vertex(position),
                },
            );
        }
        loose.extend(varying.iter().map(|attribute| setting(attribute, self.values[attribute])));

        self.batch.positions.truncate(open.first);
        for attribute in self.batch.varying.iter() {
            self.batch.columns[attribute.index()].truncate(open.first);
            if self.inheritors[attribute.index()] > open.first {
                self.batch.varying.remove(attribute);
                self.known.remove(attribute);
                self.unsaved.remove(attribute);
            }
        }
        self.save_batch()?;
        loose.into_iter().try_for_each(|command| self.push(command))
    }

    /// Moves the batch into `commands`. If a primitive is open, it has no vertices yet, and stays open.
    fn save_batch(&mut self) -> GlResult {
        let (open, unsaved) = (self.batch.open, take(&mut self.unsaved));
        if self.batch.runs.is_empty() {
            unsaved.iter().try_for_each(|attribute| self.push(setting(attribute, self.values[attribute])))?;
        } else {
            let ready = self.take_ready()?;
            self.push(VertexCommand::Draw(Arc::new(ready)))?;
        }
        self.batch.discard();
        self.inheritors.fill(0);
        open.map_or(Ok(()), |open| self.batch.begin(open.mode))
    }

    fn take_ready(&mut self) -> GlResult<ReadyBatch> {
        self.batch.fill_columns(&self.values)?;
        require_headroom(COMMAND_BYTES + size_of_val(self.batch.positions.as_slice()))?;
        let mut ready = ReadyBatch { runs: take(&mut self.batch.runs), ..ReadyBatch::default() };
        ready.runs.shrink_to_fit();
        ready.streams.push((Attribute::POSITION, shared(take(&mut self.batch.positions))));
        if self.batch.varying.contains(Attribute::REMAINDER) {
            let remainders = take(&mut self.batch.columns[Attribute::REMAINDER.index()]);
            ready.streams.push((Attribute::REMAINDER, shared(remainders)));
        }
        for attribute in self.known.iter() {
            let (last, inheritors) = (self.values[attribute], self.inheritors[attribute.index()]);
            if !self.batch.varying.contains(attribute) {
                ready.before.push((attribute, last));
                continue;
            }
            ready.after.push((attribute, last));
            let mut values = take(&mut self.batch.columns[attribute.index()]);
            values.drain(..inheritors);
            match inheritors {
                _ if values.is_empty() => {}
                0 if is_uniform(&values) => ready.before.push((attribute, values[0])),
                0 => ready.streams.push((attribute, shared(values))),
                _ => ready.partly_inherited.push(PartlyInherited { attribute, inheritors, values }),
            }
        }
        Ok(ready)
    }
}
