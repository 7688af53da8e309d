//! Runs a fragment shader over the queue.

use super::inputs::{AllWeights, QueuedFragments};
use super::points::ScatteredPoints;
use super::results::Results;
use super::shader::FragmentShader;
use crate::fragment::EVERY_SAMPLE;
use crate::fragment::blocks::Blocks;
use crate::fragment::output::Shaded;
use crate::fragment::pass::Pass;
use crate::fragment::ready::ShaderMemory;
use crate::fragment::slots::{CAPACITY, Slots};
use crate::fragment::varyings::{Provoking, VertexId};
use crate::simd::*;
use glsl::ir::Output;

/// A thread's working memory.
pub struct ShaderStage {
    memory: ShaderMemory,
    weights: Box<AllWeights>,
    points: Vec<(VertexId, Provoking)>,
    point_of_block: Slots<u8>,
    handed: Results,
    results: Results,
}

impl Default for ShaderStage {
    fn default() -> Self {
        let (memory, points, handed, results) = Default::default();
        // SAFETY: it is all numbers, for which zero is valid. This keeps it off the caller's stack.
        let weights = unsafe { Box::new_zeroed().assume_init() };
        Self { memory, weights, points, point_of_block: [0; CAPACITY], handed, results }
    }
}

impl ShaderStage {
    /// Takes the discarded fragments out of the blocks' masks.
    pub fn shade(&mut self, pass: &Pass, shader: &FragmentShader, blocks: &mut Blocks) -> Shaded<'_> {
        self.run(pass, shader, blocks);
        let results = &self.results;
        if let Some(discarded) = results.get(Output::Discard) {
            dispatch!(pass.level, simd => for index in blocks.indices() {
                blocks.masks[index] &= bits_of(words(simd, discarded[index]).simd_eq(0)) * EVERY_SAMPLE;
            });
        }
        let every_color = results.color(Output::EveryColor);
        Shaded {
            colors: std::array::from_fn(|buffer| {
                every_color.or_else(|| results.color(|channel| Output::Color(buffer as u8, channel)))
            }),
            second_color: results.color(Output::SecondColor),
            depth: results.get(Output::Depth),
        }
    }

    fn run(&mut self, pass: &Pass, shader: &FragmentShader, blocks: &Blocks) {
        let &Pass { level, store, style, float_colors, .. } = pass;
        let tape = if style.points {
            self.shade_points(pass, shader, blocks);
            &shader.point_plan().each_fragment
        } else {
            shader.plan.tape()
        };
        self.results.clear();
        let fragments = &mut QueuedFragments {
            level,
            shader,
            varyings: &pass.operations.varyings,
            store,
            style,
            float_colors,
            blocks,
            weights: &mut self.weights,
            has_weights: [false; 4],
            handed: (&self.handed, &self.point_of_block),
            results: &mut self.results,
        };
        shader.ready.run(level, tape, blocks.indices().end, fragments, &mut self.memory);
    }

    fn shade_points(&mut self, pass: &Pass, shader: &FragmentShader, blocks: &Blocks) {
        let plan = shader.point_plan();
        if plan.handed == 0 {
            return;
        }
        self.points.clear();
        let mut first = 0;
        for same in blocks.primitives[blocks.indices()].chunk_by(|a, b| a == b) {
            let planes = blocks.planes.get(same[0]);
            self.point_of_block[first..first + same.len()].fill(self.points.len() as u8);
            self.points.push((planes.corners[0], planes.provoking()));
            first += same.len();
        }
        self.points.resize(self.points.len().next_multiple_of(LANES), self.points[0]);
        self.handed.clear();
        let (varyings, store) = (&pass.operations.varyings, pass.store);
        let points = &mut ScatteredPoints { shader, varyings, store, points: &self.points, results: &mut self.handed };
        shader.ready.run(pass.level, &plan.each_point, self.points.len() / LANES, points, &mut self.memory);
    }
}
