//! Runs a fragment shader over the queue.

use super::inputs::{AllWeights, QueuedFragments};
use super::packing::{PackedFragments, Packing, packed_groups};
use super::parts::Part;
use super::results::Results;
use super::shader::FragmentShader;
use crate::fragment::EVERY_SAMPLE;
use crate::fragment::blocks::Blocks;
use crate::fragment::output::Shaded;
use crate::fragment::pass::Pass;
use crate::fragment::ready::ShaderMemory;
use crate::simd::*;
use std::ops::Range;

/// A thread's working memory. Each run takes the discarded fragments out of the blocks' masks.
pub struct ShaderStage {
    memory: ShaderMemory,
    weights: Box<AllWeights>,
    packing: Box<Packing>,
    results: Results,
}

impl Default for ShaderStage {
    fn default() -> Self {
        // SAFETY: both are all numbers, for which zero is valid. This keeps them off the caller's stack.
        let (weights, packing) = unsafe { (Box::new_zeroed().assume_init(), Box::new_zeroed().assume_init()) };
        Self { memory: ShaderMemory::default(), weights, packing, results: Results::default() }
    }
}

impl ShaderStage {
    /// Runs the decision over the fresh blocks, and gives their depths if it has any.
    pub fn decide(&mut self, pass: &Pass, shader: &FragmentShader, blocks: &mut Blocks) -> Option<&[Lanes<u32>]> {
        let decision = shader.parts(pass.style.points).decision.as_ref()?;
        self.run(pass, (shader, decision), blocks.fresh(), blocks);
        Some(self.results.column(decision.directory.depth?))
    }

    pub fn shade(&mut self, pass: &Pass, shader: &FragmentShader, blocks: &mut Blocks) -> Shaded<'_> {
        let rest = &shader.parts(pass.style.points).rest;
        self.run(pass, (shader, rest), blocks.indices(), blocks);
        self.results.shaded(&rest.directory)
    }

    fn run(&mut self, pass: &Pass, (shader, part): (&FragmentShader, &Part), range: Range<usize>, blocks: &mut Blocks) {
        let Some(ready) = pass.ready else { return };
        self.results.clear();
        let (weights, results) = (&mut *self.weights, &mut self.results);
        let fragments = &mut QueuedFragments {
            pass,
            shader,
            blocks,
            range: range.clone(),
            weights,
            has_weights: [false; 4],
            results,
        };
        let (masks, by_quads) = (&blocks.masks[range.clone()], part.reads_neighbors(ready));
        let groups = dispatch!(pass.level, _ => packed_groups(masks, by_quads));
        if groups > 0 && part.is_worth_packing(range.len(), groups) {
            let packing = &mut *self.packing;
            if by_quads {
                packing.arrange_quads(masks)
            } else {
                dispatch!(pass.level, _ => packing.arrange_lanes(masks))
            }
            ready.run(pass.level, &part.tape, groups, &mut PackedFragments { fragments, packing }, &mut self.memory);
        } else {
            ready.run(pass.level, &part.tape, range.len(), fragments, &mut self.memory);
        }
        if let Some(column) = part.directory.discard {
            dispatch!(pass.level, simd => for (mask, discarded) in blocks.masks[range].iter_mut().zip(self.results.column(column)) {
                *mask &= bits_of(words(simd, *discarded).simd_eq(0)) * EVERY_SAMPLE;
            });
        }
    }
}
