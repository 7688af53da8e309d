//! Shaders with the uniforms and textures of one draw.

use super::bindings::{BoundShader, Shaders};
use super::lookup::{Samplers, Scratch};
use crate::image::{BoundTexture, Surface};
use crate::shader::{Batch, Constants, Executable, Machine, Prepared, Tape, Variant};
use crate::simd::{Level, prefetch_whole};
use std::sync::Arc;

pub struct ReadyShader {
    pub variant: Arc<Variant>,
    constants: Constants,
    textures: Vec<BoundTexture>,
    executable: Arc<Executable>,
}

/// These change from draw to draw, while what is made of their variants and of the state lasts.
#[derive(Clone, Default)]
pub struct ReadyShaders {
    pub vertex: Option<Arc<ReadyShader>>,
    pub geometry: Option<Arc<ReadyShader>>,
    pub fragment: Option<Arc<ReadyShader>>,
}

impl ReadyShaders {
    pub fn of(shaders: &Shaders) -> Self {
        let mut ready = Self::default();
        ready.update(shaders);
        ready
    }

    /// Keeps a stage for which nothing has changed. Draws that differ only in their vertices are then shaded together.
    pub fn update(&mut self, Shaders { vertex, geometry, fragment, .. }: &Shaders) {
        for (ready, bound) in
            [(&mut self.vertex, vertex), (&mut self.geometry, geometry), (&mut self.fragment, fragment)]
        {
            if !ready.as_ref().zip(bound.as_ref()).is_some_and(|(ready, bound)| ready.stands_for(bound)) {
                *ready = bound.as_ref().map(|bound| Arc::new(ReadyShader::new(bound)));
            }
        }
    }

    #[inline]
    pub fn stages(&self) -> [Option<&ReadyShader>; 3] {
        [self.vertex.as_deref(), self.geometry.as_deref(), self.fragment.as_deref()]
    }

    pub fn samples_from(&self, surface: &Surface) -> bool {
        self.stages().into_iter().flatten().any(|shader| shader.samples_from(surface))
    }
}

/// A thread's working memory, which takes none until a shader runs.
#[derive(Default)]
pub struct ShaderMemory {
    machine: Machine,
    lookups: Option<Box<Scratch>>,
}

impl ReadyShader {
    fn new(BoundShader { executable, uniforms, blocks, textures }: &BoundShader) -> Self {
        let Prepared { variant, constants } = executable.prepare(uniforms.clone(), blocks.clone());
        Self { variant, constants, textures: textures.clone(), executable: executable.clone() }
    }

    fn stands_for(&self, BoundShader { executable, uniforms, blocks, textures }: &BoundShader) -> bool {
        Arc::ptr_eq(&self.executable, executable)
            && self.textures.len() == textures.len()
            && self.textures.iter().zip(textures).all(|(own, other)| own.is_same(other))
            && executable.reads_alike(&self.constants, uniforms, blocks)
    }

    pub fn samples_from(&self, surface: &Surface) -> bool {
        self.textures.iter().any(|texture| texture.samples_from(surface))
    }

    /// Asks for what it points to, ahead of a run.
    #[inline]
    pub fn prefetch_parts(&self) {
        self.constants.prefetch();
        prefetch_whole(&self.textures[..]);
    }

    /// The tape is one of this variant's.
    pub fn run(&self, level: Level, tape: &Tape, groups: usize, batch: &mut dyn Batch, memory: &mut ShaderMemory) {
        let samplers = &mut Samplers::new(&self.textures, &mut memory.lookups);
        memory.machine.run(level, (tape, &self.constants), groups, batch, samplers);
    }

    /// Whether a look-up through this sampler may depend on how its coordinates change.
    pub fn needs_lod(&self, sampler: usize) -> bool {
        matches!(self.textures.get(sampler), Some(BoundTexture::Images { texture, .. }) if texture.needs_lod() || texture.is_anisotropic())
    }
}
