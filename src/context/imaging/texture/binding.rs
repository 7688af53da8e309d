//! Texture names, and which objects the units have bound (OpenGL 1.5 §3.8.12).

use super::{TextureObject, TextureParameters, TextureSetting};
use crate::context::Bindable;
use crate::context::Context;
use crate::image::CompleteTexture;
use crate::registry::GLuint;
use crate::state::limits::TEXTURE_UNITS;
use crate::state::sampling::TextureTarget;
use crate::state::{GlError, GlResult};
use std::sync::Arc;

const TARGETS: [TextureTarget; 4] =
    [TextureTarget::OneD, TextureTarget::TwoD, TextureTarget::ThreeD, TextureTarget::CubeMap];

pub struct TextureBindings {
    /// By unit, then by target.
    bound: [[Arc<TextureObject>; 4]; TEXTURE_UNITS],
    /// The textures named 0, which belong to the context.
    defaults: [Arc<TextureObject>; 4],
    /// For each unit, the revision that the pipeline has. Binding again shows what another context has changed.
    sampled_revisions: [u64; TEXTURE_UNITS],
}

impl Default for TextureBindings {
    fn default() -> Self {
        let defaults = TARGETS.map(|target| Arc::new(TextureObject::new(0, target)));
        Self { bound: std::array::from_fn(|_| defaults.clone()), defaults, sampled_revisions: [0; TEXTURE_UNITS] }
    }
}

/// The part of `GL_TEXTURE_BIT` that lies in objects: every unit's bindings, with their parameters.
#[derive(Clone, Debug)]
pub struct SavedTextures {
    /// Saved once, since most units have nothing else bound.
    defaults: [SavedTexture; 4],
    /// The other bindings, each with its unit.
    named: Vec<(usize, SavedTexture)>,
}

#[derive(Clone, Debug)]
struct SavedTexture {
    texture: Arc<TextureObject>,
    revision: u64,
    parameters: TextureParameters,
}

impl SavedTexture {
    fn of(texture: &Arc<TextureObject>) -> Self {
        Self { texture: texture.clone(), revision: texture.revision(), parameters: texture.parameters() }
    }
}

impl Context {
    /// The name bound on the active unit.
    pub fn texture_binding(&self, target: TextureTarget) -> GLuint {
        self.bound_texture(target).name
    }

    pub fn texture_parameters(&self, target: TextureTarget) -> TextureParameters {
        self.bound_texture(target).parameters()
    }

    pub fn is_texture(&self, name: GLuint) -> bool {
        self.named_texture(name).is_some()
    }

    pub fn delete_texture(&mut self, name: GLuint) {
        let Some(texture) = self.shared.textures.lock().remove(name) else { return };
        // Else a program that streams textures would have the queue keep them all.
        texture.surfaces().iter().for_each(|surface| self.finish_with(surface));
        self.detach_texture(&texture);
        for unit in 0..TEXTURE_UNITS {
            if Arc::ptr_eq(&self.imaging.textures.bound[unit][texture.target as usize], &texture) {
                self.bind_on_unit(unit, self.default_texture(texture.target));
            }
        }
    }

    pub fn bind_texture(&mut self, target: TextureTarget, name: GLuint) -> GlResult {
        let create = || TextureObject::new(name, target);
        let named = self.shared.textures.lock().for_binding(name, Bindable::Any, create)?;
        let texture = named.unwrap_or_else(|| self.default_texture(target));
        if texture.target != target {
            return Err(GlError::InvalidOperation("the texture was first bound to another target"));
        }
        self.bind_on_unit(self.state.active_texture_unit, texture);
        Ok(())
    }

    pub fn set_texture_parameter(&mut self, target: TextureTarget, setting: TextureSetting) {
        let mut parameters = self.texture_parameters(target);
        if parameters.set(setting) {
            self.state_mut();
            self.bound_texture(target).set_parameters(parameters);
        }
    }

    /// Every texture is resident, so a priority changes no drawing.
    pub fn prioritize_texture(&mut self, name: GLuint, priority: f32) {
        if let Some(texture) = self.named_texture(name) {
            let mut parameters = texture.parameters();
            parameters.set(TextureSetting::Priority(priority));
            texture.set_parameters(parameters);
        }
    }

    pub fn save_textures(&self) -> SavedTextures {
        let (bindings, mut named) = (&self.imaging.textures, Vec::new());
        for (unit, bound) in bindings.bound.iter().enumerate() {
            named.extend(
                bound.iter().filter(|texture| texture.name != 0).map(|texture| (unit, SavedTexture::of(texture))),
            );
        }
        SavedTextures { defaults: bindings.defaults.each_ref().map(SavedTexture::of), named }
    }

    /// A texture that was deleted meanwhile gives way to the default one.
    pub fn restore_textures(&mut self, saved: &SavedTextures) {
        saved.defaults.iter().for_each(|default| self.restore_parameters(default));
        let mut restored = [[false; 4]; TEXTURE_UNITS];
        for (unit, binding @ SavedTexture { texture, .. }) in &saved.named {
            if let Some(texture) = self.named_texture(texture.name).filter(|named| Arc::ptr_eq(named, texture)) {
                restored[*unit][texture.target as usize] = true;
                self.restore_parameters(binding);
                self.bind_on_unit(*unit, texture);
            }
        }
        for (unit, restored) in restored.into_iter().enumerate() {
            for target in TARGETS {
                if !restored[target as usize] && self.imaging.textures.bound[unit][target as usize].name != 0 {
                    self.bind_on_unit(unit, self.default_texture(target));
                }
            }
        }
    }

    fn restore_parameters(&mut self, saved: &SavedTexture) {
        if saved.texture.revision() != saved.revision {
            self.state_mut();
            saved.texture.set_parameters(saved.parameters);
        }
    }

    /// For each unit, the texture of its highest enabled target, if that texture is complete.
    pub(in crate::context) fn complete_textures(&mut self) -> [Option<Arc<CompleteTexture>>; TEXTURE_UNITS] {
        let bindings = &mut self.imaging.textures;
        std::array::from_fn(|unit| {
            let target = self.state.texture_units[unit].enabled.iter().rposition(|&enabled| enabled)?;
            let texture = &bindings.bound[unit][target];
            bindings.sampled_revisions[unit] = texture.revision();
            texture.complete()
        })
    }

    pub(super) fn bound_texture(&self, target: TextureTarget) -> &Arc<TextureObject> {
        &self.imaging.textures.bound[self.state.active_texture_unit][target as usize]
    }

    pub(in crate::context::imaging) fn named_texture(&self, name: GLuint) -> Option<Arc<TextureObject>> {
        self.shared.textures.lock().get(name)
    }

    fn default_texture(&self, target: TextureTarget) -> Arc<TextureObject> {
        self.imaging.textures.defaults[target as usize].clone()
    }

    fn bind_on_unit(&mut self, unit: usize, texture: Arc<TextureObject>) {
        let (bindings, target) = (&self.imaging.textures, texture.target as usize);
        let is_known = Arc::ptr_eq(&bindings.bound[unit][target], &texture)
            && bindings.sampled_revisions[unit] == texture.revision();
        if self.state.texture_units[unit].enabled[target] && !is_known {
            self.state_mut();
        }
        self.imaging.textures.bound[unit][target] = texture;
    }
}
