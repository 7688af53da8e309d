//! Runs a fragment shader over the queue.

use super::inputs::{InputMemory, QueuedFragments, ShadedBlocks};
use super::packing::{Packing, packed_groups};
use super::parts::Part;
use super::results::Results;
use super::shader::FragmentShader;
use crate::fragment::EVERY_SAMPLE;
use crate::fragment::blocks::Blocks;
use crate::fragment::output::Shaded;
use crate::fragment::pass::Pass;
use crate::fragment::ready::ShaderMemory;
use crate::fragment::slots::Slots;
use crate::simd::*;
use std::ops::Range;

/// A thread's working memory. Each run takes the discarded fragments out of the blocks' masks.
pub struct ShaderStage {
    memory: ShaderMemory,
    inputs: Box<InputMemory>,
    packing: Box<Packing>,
    results: Results,
}

impl Default for ShaderStage {
    fn default() -> Self {
        // SAFETY: zero is valid for both. This keeps them off the caller's stack.
        let (inputs, packing) = unsafe { (Box::new_zeroed().assume_init(), Box::new_zeroed().assume_init()) };
        Self { memory: ShaderMemory::default(), inputs, packing, results: Results::default() }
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

    /// `shade` for one buffer of bytes, which gives RGBA words. `None` where the shader needs more, and has not run.
    pub fn shade_words(
        &mut self,
        pass: &Pass,
        shader: &FragmentShader,
        blocks: &mut Blocks,
    ) -> Option<&mut Slots<Lanes<u32>>> {
        let rest = shader.parts(pass.style.points).packed_rest()?;
        self.run(pass, (shader, rest), blocks.indices(), blocks);
        self.results.given_mut().last()
    }

    fn run(&mut self, pass: &Pass, (shader, part): (&FragmentShader, &Part), range: Range<usize>, blocks: &mut Blocks) {
        let Some(ready) = pass.ready else { return };
        self.results.clear();
        self.inputs.forget();
        let (masks, by_quads) = (&blocks.masks[range.clone()], part.reads_neighbors(ready));
        let packed = dispatch!(pass.level, _ => {
            let groups = packed_groups(masks, by_quads);
            let is_packed = groups > 0 && part.is_worth_packing(masks.len(), groups);
            if is_packed {
                self.packing.arrange(masks, by_quads);
            }
            is_packed.then_some(groups)
        });
        let (shaded, packing) =
            (ShadedBlocks { pass, shader, blocks, range: range.clone() }, packed.map(|_| &*self.packing));
        let fragments = &mut QueuedFragments { shaded, packing, memory: &mut self.inputs, results: &mut self.results };
        ready.run(pass.level, &part.tape, packed.unwrap_or(range.len()), fragments, &mut self.memory);
        if let Some(packing) = packing {
            dispatch!(pass.level, simd => for column in self.results.given_mut() { packing.unpack(simd, column) });
        }
        if let Some(column) = part.directory.discard {
            dispatch!(pass.level, simd => for (mask, discarded) in blocks.masks[range].iter_mut().zip(self.results.column(column)) {
                *mask &= bits_of(words(simd, *discarded).simd_eq(0)) * EVERY_SAMPLE;
            });
        }
    }
}
