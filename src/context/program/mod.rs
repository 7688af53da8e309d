//! Shader and program objects, and their uniforms (OpenGL 3.3 §2.11).

mod installed;
mod names;
mod object;
mod report;
mod resources;
mod shader;
mod snapshot;
mod types;
mod uniform;
mod usage;

pub use installed::LinkedProgram;
pub use names::{Entry, ObjectName};
pub use object::ProgramObject;
pub use resources::{Variable, VariableKind};
pub use shader::{ShaderObject, stage_of};
pub use uniform::{UniformCall, UniformForm};
pub use usage::{ProgramCommand, ProgramContext};
