//! The one name space of shaders and programs.
//!
//! A deleted object keeps its name while it is attached or in use (OpenGL 3.3 §2.11.1, §2.11.2). So the table only stops
//! owning it, and whoever lets go of it last frees the name. Never drop an object while the table is locked.

use crate::context::{Context, ShareGroup};
use crate::registry::GLuint;
use crate::state::{GlError, GlResult};
use std::any::Any;
use std::sync::{Arc, Weak};

type Object = dyn Any + Send + Sync;

pub enum Entry {
    Kept(Arc<Object>),
    Deleted(Weak<Object>),
}

/// An object's hold on its name.
pub struct ObjectName {
    pub number: GLuint,
    group: Weak<ShareGroup>,
}

impl Drop for ObjectName {
    fn drop(&mut self) {
        if let Some(group) = self.group.upgrade() {
            group.shaders_and_programs.lock().free(self.number, 1);
        }
    }
}

impl Context {
    pub(super) fn create_named<T: Any + Send + Sync>(&self, create: impl FnOnce(ObjectName) -> T) -> GlResult<GLuint> {
        let table = &self.shared.shaders_and_programs;
        let number = table.lock().generate(1)?;
        let object = Arc::new(create(ObjectName { number, group: Arc::downgrade(&self.shared) }));
        let inserted = table.lock().insert(number, Entry::Kept(object.clone()));
        inserted.map(|()| number)
    }

    fn entry(&self, name: GLuint) -> Option<Arc<Entry>> {
        self.shared.shaders_and_programs.lock().get(name)
    }

    fn shader_or_program(&self, name: GLuint) -> GlResult<Arc<Object>> {
        self.require_outside_primitive()?;
        let object = self.entry(name).and_then(|entry| match &*entry {
            Entry::Kept(object) => Some(object.clone()),
            Entry::Deleted(object) => object.upgrade(),
        });
        object.ok_or(GlError::InvalidValue("no shader or program has the name"))
    }

    /// The `ShaderObject` or the `ProgramObject` of this name. No command that takes one is allowed after `glBegin`.
    pub fn named<T: Any + Send + Sync>(&self, name: GLuint) -> GlResult<Arc<T>> {
        let other_kind = GlError::InvalidOperation("a shader was given for a program, or a program for a shader");
        self.shader_or_program(name)?.downcast().or(Err(other_kind))
    }

    pub(super) fn is_deleted(&self, name: &ObjectName) -> bool {
        self.entry(name.number).is_some_and(|entry| matches!(*entry, Entry::Deleted(_)))
    }

    pub fn delete_shader_or_program(&self, name: GLuint) -> GlResult {
        let object = self.shader_or_program(name)?;
        self.shared.shaders_and_programs.with(|table| table.insert(name, Entry::Deleted(Arc::downgrade(&object))))
    }
}
