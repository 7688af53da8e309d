//! The fixed fragment stage as a shader, for state that the 8-bit kernels cannot serve.

mod code;
mod recipe;

use super::Context;
use super::vector_shader::VectorShader;
use crate::fragment::{Bindings, BoundShader};
use crate::image::ColorBuffer;
use recipe::Recipe;

/// A program seldom switches among more.
const KEPT_SHADERS: usize = 64;

/// The shaders made so far, the last used first.
#[derive(Default)]
pub(super) struct FixedFragmentShaders(Vec<(Recipe, VectorShader)>);

impl FixedFragmentShaders {
    fn bring_forward(&mut self, recipe: Recipe) {
        match self.0.iter().position(|(known, _)| *known == recipe) {
            Some(place) => self.0[..=place].rotate_right(1),
            None => {
                let (code, needs) = code::generate(&recipe);
                self.0.truncate(KEPT_SHADERS - 1);
                self.0.insert(0, (recipe, VectorShader::new(code, needs)));
            }
        }
    }
}

impl Context {
    /// Call once the pipeline has its target.
    #[inline]
    pub(super) fn add_fixed_fragment_shader(&mut self, bindings: &mut Bindings) {
        if bindings.shaders.fragment.is_none() && self.profile.is_compatibility() && !self.suits_fixed_kernels(bindings)
        {
            bindings.shaders.fragment = Some(self.fixed_fragment_shader(bindings));
            bindings.textures = Default::default();
        }
    }

    fn suits_fixed_kernels(&self, bindings: &Bindings) -> bool {
        let takes_bytes = |ColorBuffer { format, .. }: &ColorBuffer| {
            if self.state.color.srgb { format.is_bytes() } else { format.linear().is_bytes() }
        };
        bindings.textures.iter().flatten().all(|texture| texture.suits_fixed_kernels())
            && self.pipeline.target().colors.iter().all(takes_bytes)
            && self.target_clamps_color()
    }

    #[inline(never)]
    fn fixed_fragment_shader(&mut self, bindings: &Bindings) -> BoundShader {
        let recipe = Recipe::new(&self.state, bindings, self.target_clamps_color());
        self.fixed_fragment_shaders.bring_forward(recipe);
        self.fixed_fragment_shaders.0[0].1.bind(self, &[], &[])
    }
}
