//! Runs the vertex stages over one batch after another.

use super::assembly::Assembly;
use super::fetch::{Column, Inputs};
use super::job::Job;
use super::outputs::Outputs;
use super::polygon::Report;
use super::primitives::{Primitives, Sorter};
use super::segment::Segment;
use super::transform::Matrices;
use super::vertices::{Origin, Vertices};
use crate::fragment::ShaderMemory;
use crate::raster::Chunk;
use crate::simd::Level;

/// A thread's working memory.
#[derive(Default)]
pub struct Transformer {
    assembly: Assembly,
    columns: Vec<Column>,
    shader_memory: ShaderMemory,
    outputs: Outputs,
    sorter: Sorter,
}

impl Transformer {
    /// Adds the segments' primitives to the chunk, or gives them to `report`.
    pub fn run(
        &mut self,
        level: Level,
        job: &Job,
        segments: impl Iterator<Item = Segment>,
        chunk: &mut Chunk,
        mut report: Option<Report>,
    ) {
        let matrices = Matrices::new(&job.setup, &job.modelview);
        chunk.use_setup(&job.setup.raster);
        self.assembly.clear();
        for mut segment in segments {
            while !segment.is_empty() {
                if !self.assembly.take(&mut segment, job.indices.as_ref(), job.rules) {
                    self.run_batch(level, job, &matrices, chunk, report.as_mut());
                    self.assembly.clear();
                }
            }
        }
        self.run_batch(level, job, &matrices, chunk, report.as_mut());
    }

    fn run_batch(
        &mut self,
        level: Level,
        job: &Job,
        matrices: &Matrices,
        chunk: &mut Chunk,
        report: Option<&mut Report>,
    ) {
        if !self.assembly.close(level, job.last_element) {
            return;
        }
        let (setup, assembly) = (&*job.setup, &self.assembly);
        let inputs = &Inputs::fetch(level, &job.streams, &job.current, assembly, &mut self.columns);
        let origin = match &setup.shader {
            Some(shader) => {
                shader.run(level, inputs, assembly, &mut self.outputs, &mut self.shader_memory);
                Origin::Shaded(&self.outputs)
            }
            None => Origin::Fixed(matrices),
        };
        let vertices = &Vertices::new(setup, assembly.count, inputs, origin);
        let primitives = Primitives { class: assembly.class, list: &assembly.list, ids: &assembly.primitive_ids };
        self.sorter.add(level, setup, (vertices, primitives), chunk, report);
    }
}
