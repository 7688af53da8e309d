//! Fragment shaders (OpenGL 3.3 §3.9), in place of texturing, the colour sum and fog.

mod inputs;
mod listed;
mod packing;
mod parts;
mod plan;
mod points;
mod ramps;
mod results;
mod shader;
mod stage;
mod turns;
mod weights;

pub use listed::{ListedPoints, Sprites};
pub(super) use points::ShadedPoints;
pub use shader::FragmentShader;
pub(super) use stage::ShaderStage;
pub(super) use turns::ShadedTurns;
