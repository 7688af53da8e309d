//! A name space of objects, in which a range of any length is reserved or freed in one step.

use super::require_headroom;
use crate::registry::GLuint;
use crate::state::{GlError, GlResult};
use std::collections::BTreeMap;
use std::ops::Range;
use std::sync::Arc;

const NAMES: Range<u64> = 1..1 << 32;

/// A generous guess at the small allocations behind one name.
const NAME_BYTES: usize = 2048;

/// Which names a command binds.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Bindable {
    Generated,
    Any,
}

/// A generated name has no object until it is first bound.
pub struct Names<T> {
    /// Disjoint ranges of names in use, each as its start and its end.
    taken: BTreeMap<u64, u64>,
    objects: BTreeMap<u64, Arc<T>>,
    labels: BTreeMap<u64, Vec<u8>>,
}

impl<T> Default for Names<T> {
    fn default() -> Self {
        Self { taken: BTreeMap::new(), objects: BTreeMap::new(), labels: BTreeMap::new() }
    }
}

impl<T> Names<T> {
    /// Takes `count` unused names in a row, and gives the first.
    pub fn generate(&mut self, count: usize) -> GlResult<GLuint> {
        self.generate_if_free(count)?.ok_or(GlError::OutOfMemory)
    }

    /// `None` where there are not so many in a row.
    pub fn generate_if_free(&mut self, count: usize) -> GlResult<Option<GLuint>> {
        require_headroom(NAME_BYTES).map(|()| self.reserve(count))
    }

    fn reserve(&mut self, count: usize) -> Option<GLuint> {
        let count = count as u64;
        let after_all = self.taken.last_key_value().map_or(NAMES.start, |(_, &end)| end);
        let first = if after_all + count <= NAMES.end {
            after_all
        } else {
            let gap_starts = std::iter::once(NAMES.start).chain(self.taken.values().copied());
            gap_starts.zip(self.taken.keys()).find(|&(start, &end)| end - start >= count)?.0
        };
        if count > 0 {
            self.taken.insert(first, first + count);
        }
        Some(first as GLuint)
    }

    pub fn is_empty(&self) -> bool {
        self.taken.is_empty()
    }

    pub fn is_taken(&self, name: GLuint) -> bool {
        self.taken.range(..=u64::from(name)).next_back().is_some_and(|(_, &end)| u64::from(name) < end)
    }

    pub fn get(&self, name: GLuint) -> Option<Arc<T>> {
        self.objects.get(&name.into()).cloned()
    }

    /// What `glObjectLabel` gave. `None` where the name is not in use.
    pub fn label(&mut self, name: GLuint) -> Option<&mut Vec<u8>> {
        self.is_taken(name).then(|| self.labels.entry(name.into()).or_default())
    }

    /// `name` is not 0.
    pub fn insert(&mut self, name: GLuint, object: T) -> GlResult {
        if !self.objects.contains_key(&name.into()) {
            require_headroom(NAME_BYTES)?;
        }
        if !self.is_taken(name) {
            self.taken.insert(name.into(), u64::from(name) + 1);
        }
        self.objects.insert(name.into(), Arc::new(object));
        Ok(())
    }

    /// The object to bind, which is none for the name 0.
    pub fn for_binding(
        &mut self,
        name: GLuint,
        names: Bindable,
        create: impl FnOnce() -> T,
    ) -> GlResult<Option<Arc<T>>> {
        let found = self.get(name);
        if found.is_some() || name == 0 {
            return Ok(found);
        }
        if names == Bindable::Generated && !self.is_taken(name) {
            return Err(GlError::InvalidOperation("the name was never generated, or has been deleted"));
        }
        self.insert(name, create()).map(|()| self.get(name))
    }

    pub fn remove(&mut self, name: GLuint) -> Option<Arc<T>> {
        let object = self.get(name);
        self.free(name, 1);
        object
    }

    /// Frees `count` names from `first` on, with their objects.
    pub fn free(&mut self, first: GLuint, count: usize) {
        let freed = u64::from(first)..u64::from(first) + count as u64;
        self.objects.extract_if(freed.clone(), |_, _| true).for_each(drop);
        self.labels.extract_if(freed.clone(), |_, _| true).for_each(drop);
        while let Some((&start, &end)) = self.taken.range(..freed.end).next_back()
            && end > freed.start
        {
            self.taken.remove(&start);
            let remains = [(start, freed.start), (freed.end, end)];
            self.taken.extend(remains.into_iter().filter(|(start, end)| start < end));
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn freeing_splits_ranges_and_gaps_are_used_again() {
        let mut names = Names::default();
        assert_eq!(names.reserve(10), Some(1));
        names.insert(u32::MAX, "last").unwrap();
        names.insert(5, "fifth").unwrap();
        names.free(4, 3);
        names.free(2, 0);
        let taken: Vec<u32> = (0..12).filter(|&name| names.is_taken(name)).collect();
        assert_eq!(taken, [1, 2, 3, 7, 8, 9, 10]);
        assert_eq!((names.get(5), names.get(u32::MAX)), (None, Some(Arc::new("last"))));
        assert_eq!([4, 3, u32::MAX as usize].map(|count| names.reserve(count)), [Some(11), Some(4), None]);
    }
}
