//! Chooses the shader of each stage, and notices when the snapshot of what they read is out of date.

use super::Context;
use super::drawing::Stale;
use crate::fragment::Shaders;
use crate::state::GlResult;
use crate::state::current::{Attribute, MaterialProperty, Side, Value};

#[derive(Default)]
pub(super) struct Shading {
    /// As of the last refresh, like all here.
    pub shaders: Shaders,
    pub is_active: bool,
    /// The current values that went into uniforms. Nothing announces a change to them.
    pub current_values: Vec<(Attribute, Value)>,
}

impl Context {
    /// Whether any texture unit may be read, enabled or not.
    pub fn uses_shaders(&self) -> bool {
        self.shading.is_active
    }

    /// A cheaper `state_mut` for a change that only shaders see.
    pub fn outdate_shaders(&mut self) {
        if self.shading.is_active {
            self.outdate(Stale::Bindings);
        }
    }

    /// Looks for the changes that come unannounced.
    #[inline(never)]
    pub(super) fn check_shader_inputs(&mut self) {
        let is_same = |&(attribute, value): &(Attribute, Value)| {
            self.state.current[attribute].map(f32::to_bits) == value.map(f32::to_bits)
        };
        if !self.shading.current_values.iter().all(is_same) || self.has_program_changed() {
            self.outdate(Stale::Bindings);
        }
    }

    /// Call during a refresh, where a uniform is made from materials or the point size.
    pub(super) fn watch_current_values(&mut self) {
        use MaterialProperty::*;
        self.settle_color_material();
        let materials = [Side::Front, Side::Back].into_iter().flat_map(|side| {
            [Ambient, Diffuse, Specular, Emission, Shininess].map(|property| Attribute::material(side, property))
        });
        let tracked = self.state.lighting.color_material.enabled.then_some(Attribute::COLOR);
        let attributes = materials.chain(tracked).chain([Attribute::POINT_SIZE]);
        self.shading.current_values = attributes.map(|attribute| (attribute, self.state.current[attribute])).collect();
    }

    /// For a vertex that is drawn nowhere. The pipeline stays as stale as it is.
    pub(super) fn prepare_shaders(&mut self) -> GlResult {
        if self.shading.is_active {
            self.check_shader_inputs();
        }
        if self.stale == Stale::Nothing { Ok(()) } else { self.refresh_shaders() }
    }

    /// Brings `self.shading` up to date. Fails where the shaders cannot draw.
    pub(super) fn refresh_shaders(&mut self) -> GlResult {
        self.shading.current_values.clear();
        let mut shaders = self.program_shaders()?;
        self.add_arb_programs(&mut shaders)?;
        self.shading.is_active = shaders.vertex.is_some() || shaders.fragment.is_some();
        self.pipeline.note_retired(self.shading.shaders.bytes_not_in(&shaders));
        self.shading.shaders = shaders;
        Ok(())
    }
}
