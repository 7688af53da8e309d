//! A shader whose uniforms are vectors of state: an ARB program, or the fixed fragment stage.

use super::Context;
use crate::fragment::BoundShader;
use crate::shader::Executable;
use crate::state::current::Value;
use glsl::ir::Code;
use glsl::vectors::{Needs, Parameter};
use std::sync::Arc;

pub(super) struct VectorShader {
    executable: Arc<Executable>,
    needs: Needs,
    pub follows_current_values: bool,
}

impl VectorShader {
    pub fn new(code: Code, needs: Needs) -> Self {
        let follows = |parameter: &_| matches!(parameter, Parameter::State(vector) if vector.follows_current_values());
        let follows_current_values = needs.parameters.iter().any(follows);
        Self { executable: Arc::new(Executable::new(code)), needs, follows_current_values }
    }

    /// Parameters past the end of either list are zero.
    pub fn bind(&self, cx: &Context, environment: &[Value], locals: &[Value]) -> BoundShader {
        let listed = |list: &[Value], index: u16| list.get(usize::from(index)).copied().unwrap_or_default();
        let words = |parameter: &Parameter| match *parameter {
            Parameter::State(vector) => cx.state_vector(vector).map(f32::to_bits),
            Parameter::Environment(index) => listed(environment, index).map(f32::to_bits),
            Parameter::Local(index) => listed(locals, index).map(f32::to_bits),
            Parameter::Constant(words) => words,
        };
        let samplers = self.needs.samplers.iter();
        BoundShader {
            executable: self.executable.clone(),
            uniforms: self.needs.parameters.iter().flat_map(words).collect(),
            blocks: Vec::new(),
            textures: samplers.map(|sampler| cx.texture_for_sampler(sampler.unit.into(), sampler.dimension)).collect(),
        }
    }
}
