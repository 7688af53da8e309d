//! The objects that a draw uses beside the state.

use crate::image::{BoundTexture, CompleteTexture};
use crate::shader::Executable;
use crate::state::State;
use crate::state::lighting::ColorControl;
use crate::state::limits::TEXTURE_UNITS;
use glsl::GeometryLayout;
use glsl::ir::Slot;
use std::sync::Arc;
use std::sync::atomic::AtomicU64;

#[derive(Clone, Default)]
pub struct Bindings {
    pub textures: [Option<Arc<CompleteTexture>>; TEXTURE_UNITS],
    /// The active occlusion query's count.
    pub sample_counter: Option<Arc<AtomicU64>>,
    pub shaders: Shaders,
}

/// A stage without one is fixed function.
#[derive(Clone, Default)]
pub struct Shaders {
    pub vertex: Option<BoundShader>,
    pub geometry: Option<BoundShader>,
    pub fragment: Option<BoundShader>,
    pub geometry_layout: Option<GeometryLayout>,
    /// What transform feedback takes from each vertex.
    pub recorded: Vec<Slot>,
}

impl Shaders {
    /// Whether the fixed fragment stage adds the secondary colour (OpenGL 2.1 §3.9).
    pub fn sums_colors(&self, State { lighting, fog, .. }: &State) -> bool {
        let lights_apart = lighting.enabled && lighting.color_control == ColorControl::SeparateSpecular;
        lights_apart || (fog.color_sum && (!lighting.enabled || self.vertex.is_some()))
    }
}

impl Shaders {
    /// The size of the uniforms and blocks that a later snapshot does not share. One program's stages share theirs.
    pub fn bytes_not_in(&self, later: &Self) -> usize {
        let (Some(own), later) =
            (self.fragment.as_ref().or(self.vertex.as_ref()), later.fragment.as_ref().or(later.vertex.as_ref()))
        else {
            return 0;
        };
        let is_kept = |block| later.is_some_and(|later| later.blocks.iter().any(|other| Arc::ptr_eq(block, other)));
        let blocks: usize = own.blocks.iter().filter(|block| !is_kept(block)).map(|block| block.len()).sum();
        size_of_val(&*own.uniforms) + blocks
    }
}

/// A stage's code, with a snapshot of all that it reads.
#[derive(Clone)]
pub struct BoundShader {
    pub executable: Arc<Executable>,
    pub uniforms: Arc<[u32]>,
    /// By block number.
    pub blocks: Vec<Arc<[u8]>>,
    /// By sampler number.
    pub textures: Vec<BoundTexture>,
}
