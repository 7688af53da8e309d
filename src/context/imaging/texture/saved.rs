//! The part of `GL_TEXTURE_BIT` that lies in objects: every unit's bindings, with their parameters.

use super::{TextureObject, TextureParameters};
use crate::context::Context;
use crate::state::sampling::TextureTarget;
use std::sync::Arc;

#[derive(Clone, Debug)]
pub struct SavedTextures {
    /// The default textures that have ever been changed, as few are.
    defaults: Vec<SavedTexture>,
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
    pub fn save_textures(&self) -> SavedTextures {
        let (bindings, mut named) = (&self.imaging.textures, Vec::new());
        for (number, unit) in bindings.units.iter().enumerate() {
            named.extend(unit.textures.iter().flatten().map(|binding| (number, SavedTexture::of(&binding.object))));
        }
        let changed = bindings.defaults.iter().filter(|texture| texture.revision() > 0);
        SavedTextures { defaults: changed.map(SavedTexture::of).collect(), named }
    }

    /// A texture that was deleted meanwhile gives way to the default one.
    pub fn restore_textures(&mut self, saved: &SavedTextures) {
        for target in TextureTarget::ALL {
            let texture = &self.imaging.textures.defaults[target as usize];
            match saved.defaults.iter().find(|saved| saved.texture.target == target) {
                Some(saved) => self.restore_parameters(saved),
                None if texture.revision() == 0 => {}
                None => {
                    let parameters = TextureParameters::new(target);
                    self.restore_parameters(&SavedTexture { texture: texture.clone(), revision: 0, parameters });
                }
            }
        }
        // They were saved in this order.
        let mut named = saved.named.iter().peekable();
        for unit in 0..self.imaging.textures.units.len() {
            for target in TextureTarget::ALL {
                let saved = named.next_if(|(its_unit, saved)| (*its_unit, saved.texture.target) == (unit, target));
                if let Some((_, saved)) = saved
                    && let Some(texture) = self.named_texture(saved.texture.name)
                    && Arc::ptr_eq(&texture, &saved.texture)
                {
                    self.restore_parameters(saved);
                    self.bind_on_unit(unit, target, Some(texture));
                } else if self.imaging.textures.units[unit].textures[target as usize].is_some() {
                    self.bind_on_unit(unit, target, None);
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
}
