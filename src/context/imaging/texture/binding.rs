//! Texture names, and which objects the image units have bound (OpenGL 3.3 §3.8.1).

use super::{ImageLevel, ImageShape, ImageTarget, SamplerObject, TextureObject, TextureParameters, TextureSetting};
use crate::context::drawing::Stale;
use crate::context::query::Answer;
use crate::context::{Bindable, Context};
use crate::registry::*;
use crate::state::limits::{IMAGE_UNITS, TEXTURE_UNITS};
use crate::state::sampling::TextureTarget;
use crate::state::{GlError, GlResult};
use std::sync::Arc;

const TARGETS: usize = TextureTarget::ALL.len();

pub struct TextureBindings {
    /// Up to the highest that has had anything bound, so that walking them costs a program only those that it uses.
    pub(super) units: Vec<ImageUnit>,
    /// The textures named 0, which belong to the context.
    pub(super) defaults: [Arc<TextureObject>; TARGETS],
    /// The last shape that each level of each proxy target was given, if it fitted.
    pub(super) proxies: Vec<(ImageLevel, Option<ImageShape>)>,
}

#[derive(Default)]
pub(super) struct ImageUnit {
    /// By target. `None` is the default texture.
    pub textures: [Option<Binding<TextureObject>>; TARGETS],
    pub sampler: Option<Binding<SamplerObject>>,
}

pub(super) struct Binding<T> {
    pub object: Arc<T>,
    /// The object's when it was bound. Binding it again shows what another context has changed since.
    pub revision: u64,
}

impl<T> Binding<T> {
    pub fn is_same(one: &Option<Self>, other: &Option<Self>) -> bool {
        let identity = |binding: &Self| (Arc::as_ptr(&binding.object), binding.revision);
        one.as_ref().map(identity) == other.as_ref().map(identity)
    }
}

impl Default for TextureBindings {
    fn default() -> Self {
        let defaults = TextureTarget::ALL.map(|target| Arc::new(TextureObject::new(0, target)));
        Self { units: Vec::new(), defaults, proxies: Vec::new() }
    }
}

impl TextureBindings {
    pub(super) fn texture(&self, unit: usize, target: TextureTarget) -> &Arc<TextureObject> {
        let binding = self.units.get(unit).and_then(|unit| unit.textures[target as usize].as_ref());
        binding.map_or(&self.defaults[target as usize], |binding| &binding.object)
    }

    pub(super) fn sampler(&self, unit: usize) -> Option<&SamplerObject> {
        Some(&self.units.get(unit)?.sampler.as_ref()?.object)
    }

    pub(super) fn unit_mut(&mut self, unit: usize) -> &mut ImageUnit {
        if unit >= self.units.len() {
            self.units.resize_with(unit + 1, ImageUnit::default);
        }
        &mut self.units[unit]
    }
}

impl Context {
    /// How many units `glActiveTexture` takes.
    pub fn image_units(&self) -> usize {
        if self.profile.shading_language_version().is_some() { IMAGE_UNITS } else { TEXTURE_UNITS }
    }

    pub fn texture_target(&self, code: GLenum) -> GlResult<TextureTarget> {
        self.profile.require_enum(code).and_then(|()| code.try_into())
    }

    pub fn image_target(&self, code: GLenum) -> GlResult<ImageTarget> {
        self.profile.require_enum(code).and_then(|()| ImageTarget::new(code))
    }

    /// The active unit's bindings, for `glGet*v`.
    pub(in crate::context) fn texture_state(&self, name: GLenum) -> Option<Answer> {
        use TextureTarget::*;
        let bound = |target| self.bound_texture(target).name;
        Some(Answer::integer(match name {
            GL_TEXTURE_BINDING_1D => bound(OneD),
            GL_TEXTURE_BINDING_2D => bound(TwoD),
            GL_TEXTURE_BINDING_RECTANGLE => bound(Rectangle),
            GL_TEXTURE_BINDING_3D => bound(ThreeD),
            GL_TEXTURE_BINDING_CUBE_MAP => bound(CubeMap),
            GL_TEXTURE_BINDING_1D_ARRAY => bound(OneDArray),
            GL_TEXTURE_BINDING_2D_ARRAY => bound(TwoDArray),
            GL_TEXTURE_BINDING_BUFFER => bound(Buffer),
            GL_TEXTURE_BINDING_2D_MULTISAMPLE => bound(Multisample),
            GL_TEXTURE_BINDING_2D_MULTISAMPLE_ARRAY => bound(MultisampleArray),
            GL_TEXTURE_BUFFER_DATA_STORE_BINDING => self.texel_buffer_name(Buffer),
            GL_TEXTURE_BUFFER_FORMAT_ARB => self.texel_buffer_format(),
            GL_SAMPLER_BINDING => {
                self.imaging.textures.sampler(self.state.active_texture_unit).map_or(0, |sampler| sampler.name)
            }
            _ => return None,
        }))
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
        for unit in 0..self.imaging.textures.units.len() {
            if Arc::ptr_eq(self.imaging.textures.texture(unit, texture.target), &texture) {
                self.bind_on_unit(unit, texture.target, None);
            }
        }
    }

    pub fn bind_texture(&mut self, target: TextureTarget, name: GLuint) -> GlResult {
        let create = || TextureObject::new(name, target);
        let names = if self.profile.is_core() { Bindable::Generated } else { Bindable::Any };
        let texture = self.shared.textures.lock().for_binding(name, names, create)?;
        if texture.as_ref().is_some_and(|texture| texture.target != target) {
            return Err(GlError::InvalidOperation("the texture was first bound to another target"));
        }
        self.bind_on_unit(self.state.active_texture_unit, target, texture);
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

    pub(super) fn bound_texture(&self, target: TextureTarget) -> &Arc<TextureObject> {
        self.imaging.textures.texture(self.state.active_texture_unit, target)
    }

    pub(in crate::context::imaging) fn named_texture(&self, name: GLuint) -> Option<Arc<TextureObject>> {
        self.shared.textures.lock().get(name)
    }

    pub(super) fn bind_on_unit(&mut self, unit: usize, target: TextureTarget, texture: Option<Arc<TextureObject>>) {
        let binding = texture.map(|object| Binding { revision: object.revision(), object });
        if Binding::is_same(&self.imaging.textures.unit_mut(unit).textures[target as usize], &binding) {
            return;
        }
        self.outdate_unit(unit);
        self.imaging.textures.units[unit].textures[target as usize] = binding;
    }

    /// Call before a binding of the unit changes.
    pub(super) fn outdate_unit(&mut self, unit: usize) {
        if self.state.texture_units.get(unit).is_some_and(|unit| unit.enabled.contains(&true)) {
            self.outdate(Stale::Bindings);
        } else {
            self.outdate_shaders();
        }
    }
}
