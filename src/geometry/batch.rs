//! Runs the vertex stages over one batch after another.

use super::amplifier::{Amplification, Amplifier};
use super::assembly::Assembly;
use super::fetch::{Column, Inputs};
use super::job::{Conditions, Job};
use super::outputs::Outputs;
use super::polygon::Report;
use super::primitives::Sorter;
use super::recorder::Recorder;
use super::segment::Segment;
use super::shapes::Primitives;
use super::transform::Matrices;
use super::vertices::{Origin, Vertices};
use crate::fragment::{ReadyShaders, ShaderMemory};
use crate::raster::Chunk;
use crate::simd::Level;

/// A thread's working memory.
#[derive(Default)]
pub struct Transformer {
    stages: Stages,
    sorter: Sorter,
}

/// That of the stages before clipping.
#[derive(Default)]
struct Stages {
    assembly: Assembly,
    columns: Vec<Column>,
    shader_memory: ShaderMemory,
    outputs: Outputs,
    amplifier: Amplifier,
}

/// Where the batches go, each with its layer.
struct Destination<'a> {
    last_layer: u32,
    take: &'a mut dyn FnMut(&Vertices, Primitives, u32),
}

impl Transformer {
    /// Adds the segments' primitives to the chunk, or gives them to `report`.
    pub fn run(
        &mut self,
        level: Level,
        job: &Job,
        mut segments: impl Iterator<Item = Segment>,
        chunk: &mut Chunk,
        mut report: Option<Report>,
    ) {
        let Conditions { setup, shaders: ReadyShaders { fragment, .. }, .. } = &job.conditions;
        let take = &mut |vertices: &Vertices, primitives: Primitives, layer| {
            chunk.use_setup(&setup.raster, fragment, layer);
            self.sorter.add(level, (setup, fragment.as_deref()), (vertices, primitives), chunk, report.as_mut());
        };
        self.stages.run(level, job, &mut segments, Destination { last_layer: setup.last_layer, take });
    }

    /// Gives the segments' primitives to the recorder, in order.
    pub fn record(
        &mut self,
        level: Level,
        job: &Job,
        mut segments: impl Iterator<Item = Segment>,
        recorder: &mut Recorder,
    ) {
        let take = &mut |vertices: &Vertices, primitives: Primitives, _| {
            recorder.add(vertices.outputs(), vertices.count, primitives, job.rules.first_provokes);
        };
        self.stages.run(level, job, &mut segments, Destination { last_layer: 0, take });
    }
}

impl Stages {
    fn run(&mut self, level: Level, job: &Job, segments: &mut dyn Iterator<Item = Segment>, mut to: Destination) {
        let matrices = Matrices::new(&job.conditions.setup, &job.conditions.view);
        self.assembly.clear();
        for mut segment in segments {
            while !segment.is_empty() {
                if !self.assembly.take(level, &mut segment, job.indices.as_ref(), job.rules) {
                    self.run_batch(level, job, &matrices, &mut to);
                    self.assembly.clear();
                }
            }
        }
        self.run_batch(level, job, &matrices, &mut to);
    }

    fn run_batch(&mut self, level: Level, job: &Job, matrices: &Matrices, to: &mut Destination) {
        if !self.assembly.close(level, job.last_element) {
            return;
        }
        let (setup, [vertex, geometry, _], assembly) =
            (&*job.conditions.setup, job.conditions.shaders.stages(), &self.assembly);
        let inputs = &Inputs::fetch(level, &job.streams, &job.current, assembly, &mut self.columns);
        let primitives = Primitives { class: assembly.class, list: &assembly.list, ids: &assembly.primitive_ids };
        let origin = match setup.shader.as_ref().zip(vertex) {
            Some((shader, ready)) => {
                shader.run((level, ready), inputs, assembly, &mut self.outputs, &mut self.shader_memory);
                Origin::Shaded(&self.outputs)
            }
            None => Origin::Fixed(matrices),
        };
        let Some((shader, ready)) = setup.geometry.as_ref().zip(geometry) else {
            return (to.take)(&Vertices::new(setup, assembly.count, inputs, origin), primitives, 0);
        };
        let (wanted, inputs) = (
            Amplification { shader, ready, rules: job.rules, last_layer: to.last_layer },
            &Inputs::constants(&job.current),
        );
        let deliver = &mut |outputs: &Outputs, count, primitives: Primitives, layer| {
            (to.take)(&Vertices::new(setup, count, inputs, Origin::Shaded(outputs)), primitives, layer);
        };
        self.amplifier.run(level, wanted, (&self.outputs, primitives), &mut self.shader_memory, deliver);
    }
}
