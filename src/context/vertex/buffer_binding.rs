//! Where buffer objects are bound (OpenGL 3.3 §2.9.1).

use super::buffer::Buffer;
use crate::context::{Bindable, Context};
use crate::gl_enum;
use crate::registry::GLuint;
use crate::state::limits::{FEEDBACK_BUFFERS, UNIFORM_BUFFER_ALIGNMENT, UNIFORM_BUFFER_BINDINGS};
use crate::state::{GlError, GlResult};
use std::ops::Range;
use std::sync::Arc;

gl_enum!(BufferTarget, "not a buffer target" {
    PixelPack = GL_PIXEL_PACK_BUFFER,
    PixelUnpack = GL_PIXEL_UNPACK_BUFFER,
    CopyRead = GL_COPY_READ_BUFFER,
    CopyWrite = GL_COPY_WRITE_BUFFER,
    Texture = GL_TEXTURE_BUFFER,
    Uniform = GL_UNIFORM_BUFFER,
    TransformFeedback = GL_TRANSFORM_FEEDBACK_BUFFER,
    Array = GL_ARRAY_BUFFER,
    Element = GL_ELEMENT_ARRAY_BUFFER,
});

const NOT_INDEXED: GlError = GlError::InvalidEnum("the target has no indexed bindings");
const NO_SUCH_INDEX: GlError = GlError::InvalidValue("the target has no binding of that index");

/// What `glBindBufferRange` or `glBindBufferBase` bound.
#[derive(Clone, Debug)]
pub struct BoundRange {
    pub buffer: Arc<Buffer>,
    pub offset: usize,
    /// `None` for the whole buffer, whatever its size becomes.
    pub size: Option<usize>,
}

impl BoundRange {
    /// The part that lies in a buffer of `length` bytes.
    pub fn within(&self, length: usize) -> Range<usize> {
        self.offset.min(length)..self.size.map_or(length, |size| self.offset.saturating_add(size).min(length))
    }

    /// `read` gets the part that lies in the buffer now. Fails while that is mapped.
    pub fn read<T>(&self, read: impl FnOnce(&[u8]) -> T) -> GlResult<T> {
        self.buffer.bytes().map(|bytes| read(&bytes[self.within(bytes.len())]))
    }
}

/// All but the bindings that belong to the vertex arrays.
pub struct BufferBindings {
    general: [Option<Arc<Buffer>>; BufferTarget::Array as usize],
    pub uniform: [Option<BoundRange>; UNIFORM_BUFFER_BINDINGS],
    pub feedback: [Option<BoundRange>; FEEDBACK_BUFFERS],
}

impl Default for BufferBindings {
    fn default() -> Self {
        Self { general: Default::default(), uniform: [const { None }; _], feedback: Default::default() }
    }
}

impl Context {
    pub fn buffer_at(&self, target: BufferTarget) -> Option<&Arc<Buffer>> {
        match target {
            BufferTarget::Array => self.vertices.arrays.array_buffer.as_ref(),
            BufferTarget::Element => self.vertices.arrays.bound.element_buffer.as_ref(),
            _ => self.vertices.buffers.general[target as usize].as_ref(),
        }
    }

    pub(in crate::context) fn set_buffer_at(&mut self, target: BufferTarget, buffer: Option<Arc<Buffer>>) {
        *match target {
            BufferTarget::Array => &mut self.vertices.arrays.array_buffer,
            BufferTarget::Element => &mut self.vertices.arrays.bound.element_buffer,
            _ => &mut self.vertices.buffers.general[target as usize],
        } = buffer;
    }

    pub fn bound_buffer(&self, target: BufferTarget) -> GlResult<Arc<Buffer>> {
        self.buffer_at(target).cloned().ok_or(GlError::InvalidOperation("no buffer is bound to the target"))
    }

    fn buffer_for_binding(&mut self, name: GLuint) -> GlResult<Option<Arc<Buffer>>> {
        let names = if self.profile.is_core() { Bindable::Generated } else { Bindable::Any };
        self.shared.buffers.lock().for_binding(name, names, || Buffer::new(name))
    }

    pub fn bind_buffer(&mut self, target: BufferTarget, name: GLuint) -> GlResult {
        let buffer = self.buffer_for_binding(name)?;
        self.set_buffer_at(target, buffer);
        Ok(())
    }

    pub fn indexed_binding(&mut self, target: BufferTarget, index: usize) -> GlResult<&mut Option<BoundRange>> {
        let bindings: &mut [_] = match target {
            BufferTarget::Uniform => &mut self.vertices.buffers.uniform,
            BufferTarget::TransformFeedback => &mut self.vertices.buffers.feedback,
            _ => return Err(NOT_INDEXED),
        };
        bindings.get_mut(index).ok_or(NO_SUCH_INDEX)
    }

    /// `glBindBufferRange`, and with no size `glBindBufferBase`.
    pub fn bind_buffer_range(
        &mut self,
        target: BufferTarget,
        index: usize,
        name: GLuint,
        (offset, size): (usize, Option<usize>),
    ) -> GlResult {
        let is_aligned = match target {
            BufferTarget::Uniform => offset.is_multiple_of(UNIFORM_BUFFER_ALIGNMENT),
            _ => (offset | size.unwrap_or(0)).is_multiple_of(size_of::<u32>()),
        };
        if target == BufferTarget::TransformFeedback {
            self.require_no_transform_feedback()?;
        }
        self.indexed_binding(target, index)?;
        if name != 0 && (size == Some(0) || !is_aligned) {
            return Err(GlError::InvalidValue("the range is empty, or not aligned as the target needs"));
        }
        let buffer = self.buffer_for_binding(name)?;
        self.flush_vertices();
        *self.indexed_binding(target, index)? = buffer.clone().map(|buffer| BoundRange { buffer, offset, size });
        self.set_buffer_at(target, buffer);
        Ok(())
    }

    pub(super) fn unbind_buffer(&mut self, buffer: &Buffer) {
        let is_it = |bound: &Buffer| std::ptr::eq(bound, buffer);
        self.vertices.arrays.unbind(is_it);
        let BufferBindings { general, uniform, feedback } = &mut self.vertices.buffers;
        general.iter_mut().for_each(|bound| drop(bound.take_if(|bound| is_it(bound))));
        uniform.iter_mut().chain(feedback).for_each(|bound| drop(bound.take_if(|bound| is_it(&bound.buffer))));
    }
}
