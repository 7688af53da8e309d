//! Buffer objects (OpenGL 1.5 §2.9, §6.1.13).
//!
//! Queued draws share a buffer's bytes, and shared bytes never change: a write first makes them the buffer's own.

use crate::context::{Bindable, Context, require_headroom};
use crate::geometry::Stream;
use crate::gl_enum;
use crate::host::fork::Lock;
use crate::pipeline::Pipeline;
use crate::registry::*;
use crate::state::client::Layout;
use crate::state::{GlError, GlResult};
use std::ops::Range;
use std::sync::Arc;

gl_enum!(BufferTarget, "not a buffer target" { Array = GL_ARRAY_BUFFER, Element = GL_ELEMENT_ARRAY_BUFFER });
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
    pub(super) name: GLuint,
    store: Lock<Store>,
}

#[derive(Debug)]
struct Store {
    bytes: Arc<Vec<u8>>,
    usage: Usage,
    access: Access,
    /// The exposed address of the bytes, while they are mapped.
    mapping: Option<usize>,
    is_deleted: bool,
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
        self.mapping.map_or(Ok(()), |_| Err(GlError::InvalidOperation("the buffer is mapped")))
    }

    fn range(&self, offset: usize, size: usize) -> GlResult<Range<usize>> {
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
        Arc::strong_count(&self.bytes) == 1
    }

    fn writable(&mut self, pipeline: &mut Pipeline) -> GlResult<&mut [u8]> {
        if !self.reclaim(pipeline) {
            let mut copy = zeros(self.bytes.len())?;
            copy.copy_from_slice(&self.bytes);
            self.bytes = Arc::new(copy);
        }
        Ok(Arc::make_mut(&mut self.bytes).as_mut_slice())
    }
}

impl Buffer {
    fn new(name: GLuint) -> Self {
        let (usage, access) = (Usage::StaticDraw, Access::ReadWrite);
        Self {
            name,
            store: Lock::new(Store { bytes: Arc::default(), usage, access, mapping: None, is_deleted: false }),
        }
    }

    pub(super) fn is_deleted(&self) -> bool {
        self.store.lock().is_deleted
    }

    /// The elements from `offset` bytes in, and how many lie wholly inside the buffer.
    pub(super) fn stream(&self, offset: usize, layout: Layout) -> GlResult<(Stream<'static>, usize)> {
        let store = self.store.lock();
        store.require_unmapped()?;
        let after_first =
            store.bytes.len().saturating_sub(offset).checked_sub(layout.components * layout.scalar.bytes());
        Ok((Stream::shared(&store.bytes, offset, layout), after_first.map_or(0, |bytes| bytes / layout.stride + 1)))
    }

    pub fn read(&self, offset: usize, size: usize, copy: impl FnOnce(&[u8]) -> GlResult) -> GlResult {
        let store = self.store.lock();
        copy(&store.bytes[store.range(offset, size)?])
    }

    pub fn unmap(&self) -> GlResult {
        self.store.lock().mapping.take().map(drop).ok_or(GlError::InvalidOperation("the buffer is not mapped"))
    }

    pub fn mapping(&self) -> *mut u8 {
        std::ptr::with_exposed_provenance_mut(self.store.lock().mapping.unwrap_or(0))
    }

    pub fn parameter(&self, name: GLenum) -> GlResult<GLint> {
        let store = self.store.lock();
        Ok(match name {
            GL_BUFFER_SIZE => store.bytes.len().try_into().unwrap_or(GLint::MAX),
            GL_BUFFER_USAGE => store.usage.code() as GLint,
            GL_BUFFER_ACCESS => store.access.code() as GLint,
            GL_BUFFER_MAPPED => store.mapping.is_some().into(),
            _ => return Err(GlError::InvalidEnum("not a buffer parameter")),
        })
    }
}

impl Context {
    fn buffer_binding(&mut self, target: BufferTarget) -> &mut Option<Arc<Buffer>> {
        match target {
            BufferTarget::Array => &mut self.vertices.arrays.array_buffer,
            BufferTarget::Element => &mut self.vertices.arrays.element_buffer,
        }
    }

    pub fn bound_buffer(&mut self, target: BufferTarget) -> GlResult<Arc<Buffer>> {
        self.buffer_binding(target).clone().ok_or(GlError::InvalidOperation("no buffer is bound to the target"))
    }

    pub fn bind_buffer(&mut self, target: BufferTarget, name: GLuint) -> GlResult {
        let buffer = self.shared.buffers.lock().for_binding(name, Bindable::Any, || Buffer::new(name))?;
        *self.buffer_binding(target) = buffer;
        Ok(())
    }

    /// Other contexts keep the buffer for as long as they have it bound.
    pub fn delete_buffer(&mut self, name: GLuint) {
        let Some(buffer) = self.shared.buffers.lock().remove(name) else { return };
        let mut store = buffer.store.lock();
        store.reclaim(&mut self.pipeline);
        (store.mapping, store.is_deleted) = (None, true);
        self.vertices.arrays.unbind(|bound| std::ptr::eq(bound, &*buffer));
    }

    /// `glBufferData`. Streaming programs give the same size every frame, which needs no new memory.
    pub fn define_buffer(
        &mut self,
        buffer: &Buffer,
        size: usize,
        usage: Usage,
        fill: impl FnOnce(&mut [u8]),
    ) -> GlResult {
        let mut store = buffer.store.lock();
        if !store.reclaim(&mut self.pipeline) || store.bytes.len() != size {
            store.bytes = Arc::new(zeros(size)?);
        }
        (store.usage, store.access, store.mapping) = (usage, Access::ReadWrite, None);
        store.writable(&mut self.pipeline).map(fill)
    }

    /// `glBufferSubData`.
    pub fn write_buffer(
        &mut self,
        buffer: &Buffer,
        offset: usize,
        size: usize,
        fill: impl FnOnce(&mut [u8]),
    ) -> GlResult {
        let mut store = buffer.store.lock();
        let range = store.range(offset, size)?;
        fill(&mut store.writable(&mut self.pipeline)?[range]);
        Ok(())
    }

    /// No draw can take the bytes while they are mapped, so they stay the buffer's own.
    pub fn map_buffer(&mut self, buffer: &Buffer, access: Access) -> GlResult<*mut u8> {
        let mut store = buffer.store.lock();
        store.require_unmapped()?;
        let start = store.writable(&mut self.pipeline)?.as_mut_ptr();
        (store.access, store.mapping) = (access, Some(start.expose_provenance()));
        Ok(start)
    }
}
