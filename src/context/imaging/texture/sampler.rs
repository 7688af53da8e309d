//! Sampler objects (OpenGL 3.3 §3.8.2).

use super::SamplerSetting;
use super::binding::Binding;
use crate::context::{Bindable, Context};
use crate::host::fork::Lock;
use crate::registry::GLuint;
use crate::state::limits::IMAGE_UNITS;
use crate::state::sampling::Sampling;
use crate::state::{GlError, GlResult};
use std::sync::Arc;
use std::sync::atomic::{AtomicU64, Ordering};

#[derive(Debug, Default)]
pub struct SamplerObject {
    pub(super) name: GLuint,
    sampling: Lock<Sampling>,
    /// Grows whenever a parameter changes.
    revision: AtomicU64,
}

impl SamplerObject {
    pub fn sampling(&self) -> Sampling {
        *self.sampling.lock()
    }
}

impl Context {
    /// Unlike other objects, a sampler exists as soon as its name is generated.
    pub fn sampler(&self, name: GLuint) -> GlResult<Arc<SamplerObject>> {
        let create = || SamplerObject { name, ..SamplerObject::default() };
        let sampler = self.shared.samplers.lock().for_binding(name, Bindable::Generated, create)?;
        sampler.ok_or(GlError::InvalidOperation("0 is not the name of a sampler"))
    }

    pub fn bind_sampler(&mut self, unit: usize, name: GLuint) -> GlResult {
        if unit >= IMAGE_UNITS {
            return Err(GlError::InvalidValue("the unit is beyond GL_MAX_COMBINED_TEXTURE_IMAGE_UNITS"));
        }
        let sampler = if name == 0 { None } else { Some(self.sampler(name)?) };
        let binding = sampler.map(|object| Binding { revision: object.revision.load(Ordering::Relaxed), object });
        self.bind_sampler_on_unit(unit, binding);
        Ok(())
    }

    pub fn set_sampler_parameter(&mut self, name: GLuint, setting: SamplerSetting) -> GlResult {
        let sampler = self.sampler(name)?;
        let mut sampling = sampler.sampling();
        if setting.apply(&mut sampling) {
            self.state_mut();
            *sampler.sampling.lock() = sampling;
            sampler.revision.fetch_add(1, Ordering::Relaxed);
        }
        Ok(())
    }

    pub fn delete_sampler(&mut self, name: GLuint) {
        let Some(sampler) = self.shared.samplers.lock().remove(name) else { return };
        for unit in 0..self.imaging.textures.units.len() {
            if self.imaging.textures.sampler(unit).is_some_and(|bound| std::ptr::eq(bound, &*sampler)) {
                self.bind_sampler_on_unit(unit, None);
            }
        }
    }

    fn bind_sampler_on_unit(&mut self, unit: usize, binding: Option<Binding<SamplerObject>>) {
        if !Binding::is_same(&self.imaging.textures.unit_mut(unit).sampler, &binding) {
            self.outdate_unit(unit);
            self.imaging.textures.units[unit].sampler = binding;
        }
    }
}
