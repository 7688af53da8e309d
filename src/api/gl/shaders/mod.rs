//! Commands on shaders and programs. Display lists hold only those that draw with a program or set its uniforms.

mod handles;
mod objects;
mod uniforms;
mod variables;

pub use {handles::*, objects::*, uniforms::*, variables::*};
