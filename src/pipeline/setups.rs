//! The setups made lately, since programs go back and forth among textures and states, and set uniforms between their
//! draws.

use super::dials::{Dials, Positions};
use crate::fragment::{Bindings, ReadyShaders};
use crate::geometry::VertexSetup;
use crate::shader::Variant;
use std::sync::Arc;

const MOST_SETUPS: usize = 256;

/// The addresses of all that a setup depends on beside the state: each stage's variant, and the fixed stage's textures.
type Key = [usize; 3 + crate::state::limits::TEXTURE_UNITS];

struct Entry {
    key: Key,
    positions: Positions,
    setup: Arc<VertexSetup>,
    /// They keep their addresses from being used again. The setup does that for the textures that it reads.
    _variants: [Option<Arc<Variant>>; 3],
}

#[derive(Default)]
pub struct Setups {
    /// The sum of each entry's key, which is quicker to search.
    sums: Vec<usize>,
    entries: Vec<Entry>,
    dials: Dials,
}

impl Setups {
    #[inline]
    pub fn clear(&mut self) {
        self.sums.clear();
        self.entries.clear();
        self.dials.clear();
    }

    /// Call before a field of the state takes the value.
    pub fn follow<T: PartialEq + Copy + Send + 'static>(&mut self, field: &T, value: T) {
        if self.dials.turn(field, value).is_none() {
            self.clear();
        }
    }

    pub fn find_or_make(
        &mut self,
        bindings: &Bindings,
        shaders: &ReadyShaders,
        make: impl FnOnce() -> VertexSetup,
    ) -> Arc<VertexSetup> {
        let (stages, mut key) = (shaders.stages(), Key::default());
        for (address, stage) in key.iter_mut().zip(stages) {
            *address = stage.map_or(0, |stage| Arc::as_ptr(&stage.variant).addr());
        }
        for (address, texture) in key[stages.len()..].iter_mut().zip(&bindings.textures).filter(|_| stages[2].is_none())
        {
            *address = texture.as_ref().map_or(0, |texture| Arc::as_ptr(texture).addr());
        }
        let (positions, of_positions) =
            (self.dials.positions, self.dials.positions.iter().map(|&number| usize::from(number)).sum());
        let sum = key.iter().fold(of_positions, |sum: usize, &address| sum.wrapping_add(address));
        if let Some((_, entry)) = self
            .sums
            .iter()
            .zip(&self.entries)
            .find(|&(&other, entry)| other == sum && entry.key == key && entry.positions == positions)
        {
            return entry.setup.clone();
        }
        if self.entries.len() == MOST_SETUPS {
            self.clear();
        }
        let (setup, _variants) = (Arc::new(make()), stages.map(|stage| stage.map(|stage| stage.variant.clone())));
        self.sums.push(sum);
        self.entries.push(Entry { key, positions: self.dials.positions, setup: setup.clone(), _variants });
        setup
    }
}
