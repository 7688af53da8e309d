//! The names of one kind of object. A generated name has no object until it is first bound.

use crate::context::vertex::Names;
use crate::registry::GLuint;
use crate::state::{GlError, GlResult};
use std::sync::Arc;

/// Which names a command binds. The EXT forms of framebuffer objects take any.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Bindable {
    Generated,
    Any,
}

pub struct NameTable<T>(Names<Arc<T>>);

impl<T> Default for NameTable<T> {
    fn default() -> Self {
        Self(Names::default())
    }
}

impl<T> NameTable<T> {
    /// Gives the first of `count` names in a row.
    pub fn generate(&mut self, count: usize) -> GlResult<GLuint> {
        self.0.reserve(count).ok_or(GlError::OutOfMemory)
    }

    pub fn get(&self, name: GLuint) -> Option<Arc<T>> {
        self.0.get(name).cloned()
    }

    /// The object to bind, which is none for the name 0.
    pub fn for_binding(
        &mut self,
        name: GLuint,
        names: Bindable,
        create: impl FnOnce() -> T,
    ) -> GlResult<Option<Arc<T>>> {
        if let found @ Some(_) = self.get(name) {
            return Ok(found);
        }
        if name != 0 {
            if names == Bindable::Generated && !self.0.is_taken(name) {
                return Err(GlError::InvalidOperation("the name was never generated, or has been deleted"));
            }
            self.0.insert(name, Arc::new(create()));
        }
        Ok(self.get(name))
    }

    pub fn remove(&mut self, name: GLuint) -> Option<Arc<T>> {
        let object = self.get(name);
        self.0.free(name, 1);
        object
    }
}
