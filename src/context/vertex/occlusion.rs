//! Occlusion queries (OpenGL 1.5 §4.1.7, §6.1.12). Each context has its own.

use crate::context::{Context, Names};
use crate::registry::GLuint;
use crate::state::{GlError, GlResult};
use std::sync::Arc;
use std::sync::atomic::{AtomicU64, Ordering};

#[derive(Default)]
pub struct Queries {
    /// Each is the count of samples, to which queued drawing may still add.
    pub names: Names<AtomicU64>,
    active: Option<GLuint>,
}

impl Queries {
    /// `GL_CURRENT_QUERY`.
    pub fn active_name(&self) -> GLuint {
        self.active.unwrap_or(0)
    }

    pub(super) fn active_counter(&self) -> Option<Arc<AtomicU64>> {
        self.names.get(self.active?)
    }
}

impl Context {
    pub(super) fn begin_query(&mut self, name: GLuint) -> GlResult {
        if name == 0 {
            return Err(GlError::InvalidOperation("0 names no query"));
        }
        if self.vertices.queries.active.is_some() {
            return Err(GlError::InvalidOperation("a query is active already"));
        }
        self.state_mut();
        self.vertices.queries.names.insert(name, AtomicU64::new(0))?;
        self.vertices.queries.active = Some(name);
        Ok(())
    }

    pub(super) fn end_query(&mut self) -> GlResult {
        self.state_mut();
        self.vertices.queries.active.take().map(drop).ok_or(GlError::InvalidOperation("no query is active"))
    }

    /// Deleting the active query ends it.
    pub fn delete_query(&mut self, name: GLuint) {
        if self.vertices.queries.active == Some(name) {
            self.state_mut();
            self.vertices.queries.active = None;
        }
        self.vertices.queries.names.free(name, 1);
    }

    /// Waits for the drawing that the query counts.
    pub fn query_result(&mut self, name: GLuint) -> GlResult<u64> {
        let queries = &self.vertices.queries;
        if queries.active == Some(name) {
            return Err(GlError::InvalidOperation("the query is still active"));
        }
        let counter = queries.names.get(name).ok_or(GlError::InvalidOperation("not a query object"))?;
        self.finish();
        Ok(counter.load(Ordering::Acquire))
    }
}
