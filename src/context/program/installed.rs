//! What a successful link leaves: the executables, and the values of the uniforms.

use crate::shader::Executable;
use crate::state::limits::IMAGE_UNITS;
use crate::state::{GlError, GlResult};
use glsl::{Linked, Sampler, UniformStorage};
use std::collections::BTreeMap;
use std::sync::Arc;
use std::sync::atomic::Ordering::{Acquire, Relaxed, Release};
use std::sync::atomic::{AtomicU32, AtomicU64};

/// A uniform of the default block, or one element of it.
#[derive(Clone, Copy)]
pub(super) struct Location {
    /// Its index in `Linked::uniforms`.
    pub uniform: u32,
    /// Of its first word.
    pub offset: u32,
    /// How many elements there are from this one on.
    pub elements: u32,
}

/// The values are atomic, so that sharing contexts set them with no lock.
#[derive(Default)]
pub struct LinkedProgram {
    /// Its stages have moved into `executables`.
    pub linked: Linked,
    /// Each varying of transform feedback has a buffer of its own.
    pub(super) records_separately: bool,
    pub(super) executables: [Option<Arc<Executable>>; 3],
    pub(super) locations: Vec<Location>,
    /// Each uniform's index, and its first location if it has one.
    pub(super) uniforms_by_name: BTreeMap<String, (usize, Option<usize>)>,
    pub(super) words: Vec<AtomicU32>,
    /// By block number.
    pub(super) block_bindings: Vec<AtomicU32>,
    /// Grows with each change to the values.
    revision: AtomicU64,
}

impl LinkedProgram {
    pub(super) fn new(mut linked: Linked, records_separately: bool) -> Self {
        let (mut locations, mut uniforms_by_name) = (Vec::new(), BTreeMap::new());
        for (index, uniform) in linked.uniforms.iter().enumerate() {
            let mut first_location = None;
            if let UniformStorage::Words { offset } = uniform.storage {
                first_location = Some(locations.len());
                let length = uniform.array.unwrap_or(1);
                locations.extend((0..length).map(|element| Location {
                    uniform: index as u32,
                    offset: offset + element * uniform.basic.components(),
                    elements: length - element,
                }));
            }
            uniforms_by_name.insert(uniform.name.clone(), (index, first_location));
        }
        Self {
            executables: std::mem::take(&mut linked.stages).map(|code| code.map(Executable::new).map(Arc::new)),
            locations,
            uniforms_by_name,
            words: std::mem::take(&mut linked.initial_words).into_iter().map(AtomicU32::new).collect(),
            block_bindings: linked.blocks.iter().map(|_| AtomicU32::new(0)).collect(),
            revision: AtomicU64::new(0),
            records_separately,
            linked,
        }
    }

    #[inline]
    pub(super) fn revision(&self) -> u64 {
        self.revision.load(Acquire)
    }

    /// Call after changing a value.
    pub(super) fn note_change(&self) {
        self.revision.fetch_add(1, Release);
    }

    pub(super) fn unit_of(&self, sampler: &Sampler) -> usize {
        self.words[sampler.offset as usize].load(Relaxed) as usize
    }

    /// OpenGL 3.3 §2.11.7, "Validation".
    pub(super) fn validate(&self) -> GlResult {
        let mut dimensions = [None; IMAGE_UNITS];
        for sampler in &self.linked.samplers {
            // Every sampler starts on unit 0. Mesa lets programs validate and draw like that, so they do.
            let (unit, dimension) = (self.unit_of(sampler), sampler.kind.dimension);
            if *dimensions[unit].get_or_insert(dimension) != dimension && unit != 0 {
                return Err(GlError::InvalidOperation("samplers of different types read the same texture unit"));
            }
        }
        Ok(())
    }
}
