//! Mapping buffer objects into the program's memory (OpenGL 3.3 §2.9.3).
//!
//! The program gets the buffer's own bytes, so nothing needs flushing. No draw can take them while they are mapped.

use super::buffer::{Access, Buffer, Mapping};
use crate::context::Context;
use crate::registry::*;
use crate::state::{GlError, GlResult};

const READ_AND_WRITE: GLbitfield = GL_MAP_READ_BIT | GL_MAP_WRITE_BIT;
const NOT_FOR_READING: GLbitfield =
    GL_MAP_INVALIDATE_RANGE_BIT | GL_MAP_INVALIDATE_BUFFER_BIT | GL_MAP_UNSYNCHRONIZED_BIT;
const NOT_MAPPED: GlError = GlError::InvalidOperation("the buffer is not mapped");

fn check_flags(flags: GLbitfield) -> GlResult {
    let has = |bits| flags & bits != 0;
    if has(!(READ_AND_WRITE | NOT_FOR_READING | GL_MAP_FLUSH_EXPLICIT_BIT)) {
        Err(GlError::InvalidValue("the access has a bit that means nothing"))
    } else if !has(READ_AND_WRITE) {
        Err(GlError::InvalidOperation("the access must allow reading or writing"))
    } else if has(GL_MAP_READ_BIT) && has(NOT_FOR_READING) {
        Err(GlError::InvalidOperation("a range that is read cannot be invalidated or unsynchronized"))
    } else if has(GL_MAP_FLUSH_EXPLICIT_BIT) && !has(GL_MAP_WRITE_BIT) {
        Err(GlError::InvalidOperation("only a range that is written can be flushed"))
    } else {
        Ok(())
    }
}

impl Buffer {
    pub fn mapped_address(&self) -> *mut u8 {
        std::ptr::with_exposed_provenance_mut(self.store.lock().mapping.as_ref().map_or(0, |mapping| mapping.address))
    }

    /// `glFlushMappedBufferRange`.
    pub fn flush_mapped(&self, offset: usize, size: usize) -> GlResult {
        let mapping = self.store.lock().mapping.clone().ok_or(NOT_MAPPED)?;
        if mapping.flags & GL_MAP_FLUSH_EXPLICIT_BIT == 0 {
            return Err(GlError::InvalidOperation("the buffer was mapped without GL_MAP_FLUSH_EXPLICIT_BIT"));
        }
        if offset.saturating_add(size) > mapping.range.len() {
            return Err(GlError::InvalidValue("the range runs past the end of the mapping"));
        }
        Ok(())
    }
}

impl Context {
    /// `glMapBuffer`.
    pub fn map_buffer(&mut self, buffer: &Buffer, access: Access) -> GlResult<*mut u8> {
        let flags = match access {
            Access::Read => GL_MAP_READ_BIT,
            Access::Write => GL_MAP_WRITE_BIT,
            Access::ReadWrite => READ_AND_WRITE,
        };
        self.map_bytes(buffer, 0, buffer.size(), flags)
    }

    pub fn map_buffer_range(
        &mut self,
        buffer: &Buffer,
        offset: usize,
        size: usize,
        flags: GLbitfield,
    ) -> GlResult<*mut u8> {
        if size == 0 {
            return Err(GlError::InvalidOperation("the range is empty"));
        }
        check_flags(flags)?;
        self.map_bytes(buffer, offset, size, flags)
    }

    fn map_bytes(&mut self, buffer: &Buffer, offset: usize, size: usize, flags: GLbitfield) -> GlResult<*mut u8> {
        self.recall_buffer(buffer);
        let mut store = buffer.store.lock();
        let range = store.range(offset, size)?;
        let start = store.writable(&mut self.pipeline)?[offset..].as_mut_ptr();
        store.access = match flags & READ_AND_WRITE {
            GL_MAP_READ_BIT => Access::Read,
            GL_MAP_WRITE_BIT => Access::Write,
            _ => Access::ReadWrite,
        };
        store.mapping = Some(Mapping { address: start.expose_provenance(), range, flags });
        Ok(start)
    }

    pub fn unmap_buffer(&mut self, buffer: &Buffer) -> GlResult {
        self.recall_buffer(buffer);
        buffer.store.lock().mapping.take().map(drop).ok_or(NOT_MAPPED)
    }
}
