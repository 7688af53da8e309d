//! Shaders with the uniforms and textures of one draw.

use super::bindings::{BoundShader, Shaders};
use super::lookup::{self, Scratch};
use crate::image::{BoundTexture, Surface};
use crate::shader::{Batch, Constants, Machine, Prepared, Tape, Textures, Variant};
use crate::simd::{Lanes, Level};
use glsl::ir::Lookup;
use std::sync::Arc;

pub struct ReadyShader {
    pub variant: Arc<Variant>,
    constants: Constants,
    textures: Vec<BoundTexture>,
}

/// These change from draw to draw, while what is made of their variants and of the state lasts.
#[derive(Default)]
pub struct ReadyShaders {
    pub vertex: Option<ReadyShader>,
    pub geometry: Option<ReadyShader>,
    pub fragment: Option<ReadyShader>,
}

impl ReadyShaders {
    /// `None` where every stage is fixed function.
    pub fn of(Shaders { vertex, geometry, fragment, .. }: &Shaders) -> Option<Arc<Self>> {
        let ready = |bound: &Option<BoundShader>| bound.as_ref().map(ReadyShader::new);
        (vertex.is_some() || fragment.is_some())
            .then(|| Arc::new(Self { vertex: ready(vertex), geometry: ready(geometry), fragment: ready(fragment) }))
    }

    pub fn stages(&self) -> [Option<&ReadyShader>; 3] {
        [self.vertex.as_ref(), self.geometry.as_ref(), self.fragment.as_ref()]
    }

    pub fn samples_from(&self, surface: &Surface) -> bool {
        self.stages()
            .into_iter()
            .flatten()
            .flat_map(|shader| &shader.textures)
            .any(|texture| texture.samples_from(surface))
    }
}

/// A thread's working memory, which takes none until a shader runs.
#[derive(Default)]
pub struct ShaderMemory {
    machine: Machine,
    lookups: Option<Box<Scratch>>,
}

struct Samplers<'a> {
    textures: &'a [BoundTexture],
    scratch: &'a mut Option<Box<Scratch>>,
}

impl Textures for Samplers<'_> {
    fn look_up(&mut self, level: Level, lookup: &Lookup<&[Lanes<u32>]>, results: [&mut [Lanes<u32>]; 4]) {
        if let Some(texture) = self.textures.get(usize::from(lookup.sampler)) {
            lookup::look_up(level, texture, lookup, results, self.scratch.get_or_insert_with(Scratch::boxed));
        }
    }
}

impl ReadyShader {
    fn new(BoundShader { executable, uniforms, blocks, textures }: &BoundShader) -> Self {
        let Prepared { variant, constants } = executable.prepare(uniforms.clone(), blocks.clone());
        Self { variant, constants, textures: textures.clone() }
    }

    /// The tape is one of this variant's.
    pub fn run(&self, level: Level, tape: &Tape, groups: usize, batch: &mut dyn Batch, memory: &mut ShaderMemory) {
        let samplers = &mut Samplers { textures: &self.textures, scratch: &mut memory.lookups };
        memory.machine.run(level, (tape, &self.constants), groups, batch, samplers);
    }

    /// Whether a look-up through this sampler may depend on how its coordinates change.
    pub fn needs_lod(&self, sampler: usize) -> bool {
        matches!(self.textures.get(sampler), Some(BoundTexture::Images { texture, .. }) if texture.needs_lod() || texture.is_anisotropic())
    }
}
