//! Buffer objects (OpenGL 3.3 §2.9, §6.1.8).
//!
//! Queued draws share a buffer's bytes, and shared bytes never change: a write first makes them the buffer's own.

use crate::context::{Context, require_headroom};
use crate::geometry::Stream;
use crate::gl_enum;
use crate::host::fork::Lock;
use crate::pipeline::Pipeline;
use crate::registry::*;
use crate::state::client::Layout;
use crate::state::{GlError, GlResult};
use std::ops::Range;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};

gl_enum!(Access, "not an access policy" { Read = GL_READ_ONLY, Write = GL_WRITE_ONLY, ReadWrite = GL_READ_WRITE });
gl_enum!(Usage, "not a buffer usage" {
    StreamDraw = GL_STREAM_DRAW,
    StreamRead = GL_STREAM_READ,
    StreamCopy = GL_STREAM_COPY,
    StaticDraw = GL_STATIC_DRAW,
    StaticRead = GL_STATIC_READ,
    StaticCopy = GL_STATIC_COPY,
    DynamicDraw = GL_DYNAMIC_DRAW,
    DynamicRead = GL_DYNAMIC_READ,
    DynamicCopy = GL_DYNAMIC_COPY,
});

#[derive(Debug)]
pub struct Buffer {
    pub name: GLuint,
    pub(super) store: Lock<Store>,
    /// Its bytes were given to shaders, which hold them as part of the state.
    is_lent: AtomicBool,
}

#[derive(Debug)]
pub(super) struct Store {
    bytes: Arc<Vec<u8>>,
    usage: Usage,
    pub access: Access,
    pub mapping: Option<Mapping>,
    is_deleted: bool,
}

#[derive(Clone, Debug, Default)]
pub(super) struct Mapping {
    /// The exposed address of the range's first byte.
    pub address: usize,
    pub range: Range<usize>,
    pub flags: GLbitfield,
}

/// Large blocks come as untouched pages, which cost nothing until written.
fn zeros(size: usize) -> GlResult<Vec<u8>> {
    if size == 0 {
        return Ok(Vec::new());
    }
    let layout = std::alloc::Layout::array::<u8>(size).map_err(|_| GlError::OutOfMemory)?;
    // SAFETY: the size is above 0.
    let start = unsafe { std::alloc::alloc_zeroed(layout) };
    if start.is_null() {
        return Err(GlError::OutOfMemory);
    }
    // SAFETY: the global allocator gave exactly this many bytes, all initialised.
    let bytes = unsafe { Vec::from_raw_parts(start, size, size) };
    require_headroom(size).map(|()| bytes)
}

impl Store {
    fn require_unmapped(&self) -> GlResult {
        self.mapping.as_ref().map_or(Ok(()), |_| Err(GlError::InvalidOperation("the buffer is mapped")))
    }

    pub fn range(&self, offset: usize, size: usize) -> GlResult<Range<usize>> {
        let end = offset.checked_add(size).filter(|&end| end <= self.bytes.len());
        let end = end.ok_or(GlError::InvalidValue("the range runs past the end of the buffer"))?;
        self.require_unmapped().map(|()| offset..end)
    }

    /// Makes this context's queued draws let go of the bytes, and says whether nobody else holds them.
    /// Dropping the bytes needs this too, or a few queued vertices could keep any amount of memory.
    fn reclaim(&self, pipeline: &mut Pipeline) -> bool {
        if Arc::strong_count(&self.bytes) > 1 {
            pipeline.release_streams();
        }
        if Arc::strong_count(&self.bytes) > 1 {
            pipeline.note_retired(self.bytes.len());
        }
        Arc::strong_count(&self.bytes) == 1
    }

    pub fn writable(&mut self, pipeline: &mut Pipeline) -> GlResult<&mut [u8]> {
        if !self.reclaim(pipeline) {
            let mut copy = zeros(self.bytes.len())?;
            copy.copy_from_slice(&self.bytes);
            self.bytes = Arc::new(copy);
        }
        Ok(Arc::make_mut(&mut self.bytes).as_mut_slice())
    }
}

impl Buffer {
    pub(super) fn new(name: GLuint) -> Self {
        let (usage, access) = (Usage::StaticDraw, Access::ReadWrite);
        let store = Store { bytes: Arc::default(), usage, access, mapping: None, is_deleted: false };
        Self { name, store: Lock::new(store), is_lent: false.into() }
    }

    pub fn size(&self) -> usize {
        self.store.lock().bytes.len()
    }

    pub fn require_unmapped(&self) -> GlResult {
        self.store.lock().require_unmapped()
    }

    pub fn is_deleted(&self) -> bool {
        self.store.lock().is_deleted
    }

    /// The elements from `offset` bytes in.
    pub(super) fn stream(&self, offset: usize, layout: Layout) -> GlResult<Stream<'static>> {
        let store = self.store.lock();
        store.require_unmapped().map(|()| Stream::shared(&store.bytes, offset, layout))
    }

    /// The bytes as they are now, for use before the GL call returns.
    pub fn bytes(&self) -> GlResult<Arc<Vec<u8>>> {
        let store = self.store.lock();
        store.require_unmapped().map(|()| store.bytes.clone())
    }

    /// The bytes for shaders to keep, or none while they are mapped. The next change to them outdates the state.
    pub fn lend(&self) -> Arc<Vec<u8>> {
        self.is_lent.store(true, Relaxed);
        self.bytes().unwrap_or_default()
    }

    /// Makes the bytes the buffer's own, for `overwrite`, and says how many there are.
    pub(super) fn claim(&self, pipeline: &mut Pipeline) -> GlResult<usize> {
        let mut store = self.store.lock();
        store.require_unmapped()?;
        store.writable(pipeline).map(|bytes| bytes.len())
    }

    /// Writes nothing where another thread has used the buffer since `claim`.
    pub(super) fn overwrite(&self, offset: usize, given: &[u8]) {
        let mut store = self.store.lock();
        if let Some(bytes) = Arc::get_mut(&mut store.bytes).and_then(|all| all.get_mut(offset..offset + given.len())) {
            bytes.copy_from_slice(given);
        }
    }

    pub fn read(&self, offset: usize, size: usize, copy: impl FnOnce(&[u8]) -> GlResult) -> GlResult {
        let store = self.store.lock();
        copy(&store.bytes[store.range(offset, size)?])
    }

    pub fn parameter(&self, name: GLenum) -> GlResult<i64> {
        let store = self.store.lock();
        let mapping = store.mapping.clone().unwrap_or_default();
        Ok(match name {
            GL_BUFFER_SIZE => store.bytes.len() as i64,
            GL_BUFFER_USAGE => store.usage.code().into(),
            GL_BUFFER_ACCESS => store.access.code().into(),
            GL_BUFFER_ACCESS_FLAGS => mapping.flags.into(),
            GL_BUFFER_MAPPED => store.mapping.is_some().into(),
            GL_BUFFER_MAP_OFFSET => mapping.range.start as i64,
            GL_BUFFER_MAP_LENGTH => mapping.range.len() as i64,
            _ => return Err(GlError::InvalidEnum("not a buffer parameter")),
        })
    }
}

impl Context {
    /// Call before the buffer changes, while it is not locked.
    pub(super) fn recall_buffer(&mut self, buffer: &Buffer) {
        // Any context of the share group may be the borrower, so the mark stays.
        if buffer.is_lent.load(Relaxed) {
            self.state_mut();
            self.pipeline.forget_state();
        }
    }

    /// Other contexts and other vertex array objects keep the buffer for as long as they have it bound.
    pub fn delete_buffer(&mut self, name: GLuint) {
        let Some(buffer) = self.shared.buffers.lock().remove(name) else { return };
        self.recall_buffer(&buffer);
        self.unbind_buffer(&buffer);
        let mut store = buffer.store.lock();
        store.reclaim(&mut self.pipeline);
        (store.mapping, store.is_deleted) = (None, true);
    }

    /// `glBufferData`. Streaming programs give the same size every frame, which needs no new memory.
    pub fn define_buffer(
        &mut self,
        buffer: &Buffer,
        size: usize,
        usage: Usage,
        fill: impl FnOnce(&mut [u8]),
    ) -> GlResult {
        self.recall_buffer(buffer);
        let mut store = buffer.store.lock();
        if !store.reclaim(&mut self.pipeline) || store.bytes.len() != size {
            store.bytes = Arc::new(zeros(size)?);
        }
        (store.usage, store.access, store.mapping) = (usage, Access::ReadWrite, None);
        store.writable(&mut self.pipeline).map(fill)
    }

    /// `glBufferSubData`, and whatever else writes a range. The buffer is locked while `fill` runs.
    pub fn write_buffer<T>(
        &mut self,
        buffer: &Buffer,
        offset: usize,
        size: usize,
        fill: impl FnOnce(&mut [u8]) -> T,
    ) -> GlResult<T> {
        self.recall_buffer(buffer);
        let mut store = buffer.store.lock();
        let range = store.range(offset, size)?;
        Ok(fill(&mut store.writable(&mut self.pipeline)?[range]))
    }

    /// `glCopyBufferSubData`. Each buffer comes with its offset.
    pub fn copy_buffer(&mut self, source: (&Buffer, usize), target: (&Buffer, usize), size: usize) -> GlResult {
        let ((source, from), (target, to)) = (source, target);
        source.require_unmapped().and(target.require_unmapped())?;
        let read = source.store.lock().range(from, size)?;
        if !std::ptr::eq(source, target) {
            let bytes = source.bytes()?;
            // Another thread may have made the source shorter meanwhile.
            let bytes = bytes.get(read).ok_or(GlError::InvalidValue("the source has shrunk"))?;
            return self.write_buffer(target, to, size, |written| written.copy_from_slice(bytes));
        }
        if from.abs_diff(to) < size {
            return Err(GlError::InvalidValue("the ranges overlap"));
        }
        let start = from.min(to);
        let span = from.abs_diff(to).saturating_add(size);
        self.write_buffer(target, start, span, |bytes| bytes.copy_within(from - start..read.end - start, to - start))
    }
}
