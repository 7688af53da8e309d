//! Query objects, which count samples, primitives or time, and rendering that depends on one (OpenGL 3.3 §2.14, §2.15,
//! §5.1). Each context has its own.

use super::{Context, Names};
use crate::gl_enum;
use crate::registry::GLuint;
use crate::state::{GlError, GlResult};
use once_cell::sync::Lazy;
use std::sync::Arc;
use std::sync::atomic::{AtomicU64, Ordering};
use std::time::Instant;

gl_enum!(QueryTarget, "not a query target" {
    SamplesPassed = GL_SAMPLES_PASSED,
    AnySamplesPassed = GL_ANY_SAMPLES_PASSED,
    PrimitivesGenerated = GL_PRIMITIVES_GENERATED,
    PrimitivesWritten = GL_TRANSFORM_FEEDBACK_PRIMITIVES_WRITTEN,
    TimeElapsed = GL_TIME_ELAPSED,
    Timestamp = GL_TIMESTAMP,
});

/// The targets that take one another's place: only one of them can be active.
const OCCLUSION: [QueryTarget; 2] = [QueryTarget::SamplesPassed, QueryTarget::AnySamplesPassed];

#[derive(Clone, Copy, Debug)]
pub enum QueryCommand {
    Begin(QueryTarget, GLuint),
    End(QueryTarget),
    RecordTime(GLuint),
    BeginConditional(GLuint),
    EndConditional,
}

#[derive(Clone)]
pub struct Query {
    name: GLuint,
    target: QueryTarget,
    /// Queued drawing may still add to it. An active timer holds the time at which it began.
    count: Arc<AtomicU64>,
}

#[derive(Default)]
pub struct Queries {
    pub names: Names<Query>,
    active: Vec<Query>,
    /// During conditional rendering, whether any sample passed.
    condition: Option<bool>,
}

/// Nanoseconds on a clock that all contexts share.
pub fn timestamp() -> u64 {
    static ORIGIN: Lazy<Instant> = Lazy::new(Instant::now);
    // Programs take 0 for a clock that is missing.
    ORIGIN.elapsed().as_nanos() as u64 + 1
}

impl Queries {
    fn active(&self, target: QueryTarget) -> Option<&Query> {
        self.active.iter().find(|query| query.target == target)
    }

    fn require_inactive(&self, name: GLuint) -> GlResult {
        if self.active.iter().any(|query| query.name == name) {
            return Err(GlError::InvalidOperation("the query is still active"));
        }
        Ok(())
    }

    /// `GL_CURRENT_QUERY`.
    pub fn active_name(&self, target: QueryTarget) -> GLuint {
        self.active(target).map_or(0, |query| query.name)
    }

    /// What drawing adds to, while a query of this target is active.
    pub fn counter(&self, target: QueryTarget) -> Option<Arc<AtomicU64>> {
        self.active(target).map(|query| query.count.clone())
    }

    pub(super) fn sample_counter(&self) -> Option<Arc<AtomicU64>> {
        OCCLUSION.into_iter().find_map(|target| self.counter(target))
    }

    /// Whether conditional rendering drops what is drawn.
    #[inline]
    pub fn discards_drawing(&self) -> bool {
        self.condition == Some(false)
    }
}

impl Context {
    pub(super) fn execute_query(&mut self, command: QueryCommand) -> GlResult {
        match command {
            QueryCommand::Begin(target, name) => self.begin_query(target, name),
            QueryCommand::End(target) => self.end_query(target),
            QueryCommand::RecordTime(name) => self.restart_query(QueryTarget::Timestamp, name).map(drop),
            QueryCommand::BeginConditional(name) => self.begin_conditional_rendering(name),
            QueryCommand::EndConditional => {
                self.state_mut();
                let ended = self.queries.condition.take();
                ended.map(drop).ok_or(GlError::InvalidOperation("rendering is not conditional"))
            }
        }
    }

    /// Gives the query a new count, since queued drawing may hold the old one.
    fn restart_query(&mut self, target: QueryTarget, name: GLuint) -> GlResult<Query> {
        let names = &self.queries.names;
        let needs_generated = target == QueryTarget::Timestamp || self.profile.is_core();
        if name == 0 || needs_generated && !names.is_taken(name) {
            return Err(GlError::InvalidOperation("not the name of a query"));
        }
        if names.get(name).is_some_and(|query| query.target != target) {
            return Err(GlError::InvalidOperation("the query was first used with another target"));
        }
        self.queries.require_inactive(name)?;
        let is_timer = matches!(target, QueryTarget::TimeElapsed | QueryTarget::Timestamp);
        let start = if is_timer { self.time_when_finished() } else { 0 };
        let query = Query { name, target, count: Arc::new(start.into()) };
        self.queries.names.insert(name, query.clone()).map(|()| query)
    }

    fn time_when_finished(&mut self) -> u64 {
        self.finish();
        timestamp()
    }

    fn begin_query(&mut self, target: QueryTarget, name: GLuint) -> GlResult {
        let rivals = if OCCLUSION.contains(&target) { &OCCLUSION[..] } else { &[target] };
        if rivals.iter().any(|&rival| self.queries.active(rival).is_some()) {
            return Err(GlError::InvalidOperation("a query is active already"));
        }
        let query = self.restart_query(target, name)?;
        self.state_mut();
        self.queries.active.push(query);
        Ok(())
    }

    fn end_query(&mut self, target: QueryTarget) -> GlResult {
        let count = self.queries.counter(target).ok_or(GlError::InvalidOperation("no query is active"))?;
        self.state_mut();
        self.queries.active.retain(|query| query.target != target);
        if target == QueryTarget::TimeElapsed {
            count.store(self.time_when_finished() - count.load(Ordering::Relaxed), Ordering::Relaxed);
        }
        Ok(())
    }

    /// Deleting an active query ends it.
    pub fn delete_query(&mut self, name: GLuint) {
        if self.queries.require_inactive(name).is_err() {
            self.state_mut();
            self.queries.active.retain(|query| query.name != name);
        }
        self.queries.names.free(name, 1);
    }

    /// Waits for the drawing that the query counts.
    pub fn query_result(&mut self, name: GLuint) -> GlResult<u64> {
        self.queries.require_inactive(name)?;
        let query = self.queries.names.get(name).ok_or(GlError::InvalidOperation("not a query object"))?;
        self.finish();
        let count = query.count.load(Ordering::Acquire);
        Ok(if query.target == QueryTarget::AnySamplesPassed { count.min(1) } else { count })
    }

    /// Every mode waits for the result, so the picture never depends on timing.
    fn begin_conditional_rendering(&mut self, name: GLuint) -> GlResult {
        if self.queries.condition.is_some() {
            return Err(GlError::InvalidOperation("rendering is conditional already"));
        }
        let query = self.queries.names.get(name).ok_or(GlError::InvalidValue("not a query object"))?;
        if !OCCLUSION.contains(&query.target) {
            return Err(GlError::InvalidOperation("the query does not count samples"));
        }
        self.queries.condition = Some(self.query_result(name)? != 0);
        self.state_mut();
        Ok(())
    }
}
