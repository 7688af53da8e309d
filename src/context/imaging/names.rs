//! The names of one kind of object. A generated name has no object until it is first bound.

use crate::registry::GLuint;
use crate::state::{GlError, GlResult};
use std::collections::HashMap;
use std::sync::Arc;

pub struct NameTable<T> {
    entries: HashMap<GLuint, Option<Arc<T>>>,
    last_generated: GLuint,
}

impl<T> Default for NameTable<T> {
    fn default() -> Self {
        Self { entries: HashMap::new(), last_generated: 0 }
    }
}

impl<T> NameTable<T> {
    pub fn generate(&mut self, count: usize) -> GlResult<Vec<GLuint>> {
        let mut names = Vec::new();
        names.try_reserve_exact(count)?;
        self.entries.try_reserve(count)?;
        while names.len() < count {
            self.last_generated = self.last_generated.checked_add(1).unwrap_or(1);
            if !self.is_used(self.last_generated) {
                self.entries.insert(self.last_generated, None);
                names.push(self.last_generated);
            }
        }
        Ok(names)
    }

    pub fn is_used(&self, name: GLuint) -> bool {
        self.entries.contains_key(&name)
    }

    pub fn get(&self, name: GLuint) -> Option<Arc<T>> {
        self.entries.get(&name)?.clone()
    }

    pub fn get_or_create(&mut self, name: GLuint, create: impl FnOnce() -> T) -> GlResult<Arc<T>> {
        self.entries.try_reserve(1)?;
        Ok(self.entries.entry(name).or_default().get_or_insert_with(|| Arc::new(create())).clone())
    }

    /// The object to bind, which is none for the name 0.
    pub fn for_binding(&mut self, name: GLuint, names: Names, create: impl FnOnce() -> T) -> GlResult<Option<Arc<T>>> {
        if name == 0 {
            return Ok(None);
        }
        if names == Names::Generated && !self.is_used(name) {
            return Err(GlError::InvalidOperation("the name was never generated, or has been deleted"));
        }
        self.get_or_create(name, create).map(Some)
    }

    pub fn remove(&mut self, name: GLuint) -> Option<Arc<T>> {
        self.entries.remove(&name)?
    }
}

/// Which names a command binds. The EXT forms of framebuffer objects take any.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Names {
    Generated,
    Any,
}
