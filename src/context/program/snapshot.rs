//! Copies what the program in use reads, since queued drawing must not see later changes.

use super::installed::LinkedProgram;
use crate::context::Context;
use crate::fragment::{BoundShader, Shaders};
use crate::image::BoundTexture;
use crate::state::GlResult;
use glsl::Stage;
use std::sync::Arc;
use std::sync::atomic::Ordering::Relaxed;

impl Context {
    /// The stages that the program in use has. Fails where it is not valid.
    pub(in crate::context) fn program_shaders(&mut self) -> GlResult<Shaders> {
        let Some(program) = self.programs.installed().cloned() else { return Ok(Shaders::default()) };
        program.validate()?;
        self.programs.known_revision = program.revision();
        self.copy_changed_blocks();
        let uniforms = self.uniform_words(&program);
        let [vertex, geometry, fragment] = Stage::ALL.map(|stage| {
            Some(BoundShader {
                executable: program.executables[stage as usize].clone()?,
                uniforms: uniforms.clone(),
                blocks: self.programs.blocks.clone(),
                textures: self.stage_textures(&program, stage),
            })
        });
        Ok(Shaders {
            vertex,
            geometry,
            fragment,
            geometry_layout: program.linked.geometry,
            recorded: self.recorded_slots(),
        })
    }

    /// Whether a sharing context has set a uniform, or a block's bytes differ, since the last snapshot.
    pub(in crate::context) fn has_program_changed(&mut self) -> bool {
        self.programs.installed().is_some_and(|program| program.revision() != self.programs.known_revision)
            || self.copy_changed_blocks()
    }

    fn uniform_words(&mut self, program: &LinkedProgram) -> Arc<[u32]> {
        let vectors = &program.linked.state_vectors;
        if vectors.iter().any(|(vector, _)| vector.follows_current_values()) {
            self.watch_current_values();
        }
        let mut copy: Arc<[u32]> = program.words.iter().map(|word| word.load(Relaxed)).collect();
        let words = Arc::make_mut(&mut copy);
        for &(vector, offset) in vectors {
            words[offset as usize..][..4].copy_from_slice(&self.state_vector(vector).map(f32::to_bits));
        }
        copy
    }

    fn stage_textures(&self, program: &LinkedProgram, stage: Stage) -> Vec<BoundTexture> {
        let samplers = &program.linked.samplers;
        let needed = samplers.iter().rposition(|sampler| sampler.used_by[stage as usize]).map_or(0, |last| last + 1);
        let textures = samplers[..needed].iter().map(|sampler| match sampler.used_by[stage as usize] {
            true => self.texture_for_sampler(program.unit_of(sampler), sampler.kind.dimension),
            false => BoundTexture::default(),
        });
        textures.collect()
    }

    /// Says whether any had changed. Sharing the buffer's bytes instead would make each write copy the whole buffer,
    /// and programs write a little of a large one before each draw. What a buffer lacks reads as zero.
    fn copy_changed_blocks(&mut self) -> bool {
        let Some((_, program)) = &self.programs.current else { return false };
        let (copies, mut has_changed) = (&mut self.programs.blocks, false);
        copies.resize_with(program.block_bindings.len(), Arc::default);
        for ((block, binding), copy) in program.linked.blocks.iter().zip(&program.block_bindings).zip(copies) {
            let mut update = |bytes: &[u8]| {
                let bytes = &bytes[..bytes.len().min(block.bytes as usize)];
                if **copy != *bytes {
                    (*copy, has_changed) = (bytes.into(), true);
                }
            };
            let bound = self.vertices.buffers.uniform[binding.load(Relaxed) as usize].as_ref();
            if bound.is_none_or(|range| range.read(&mut update).is_err()) {
                update(&[]);
            }
        }
        has_changed
    }
}
