//! The state of `GL_CLIENT_VERTEX_ARRAY_BIT` (OpenGL 3.3 §2.8).

use super::array_object::{ArrayObject, slot};
use super::arrays::{ArrayName, Memory, VertexArray};
use super::buffer::Buffer;
use crate::context::Context;
use crate::registry::*;
use crate::state::client::{ArrayType, Conversion, Layout};
use crate::state::{GlError, GlResult};
use std::sync::Arc;

#[derive(Clone, Debug)]
pub struct VertexArrays {
    pub bound: Box<ArrayObject>,
    /// `glClientActiveTexture`.
    pub active_unit: usize,
    pub(super) array_buffer: Option<Arc<Buffer>>,
    /// The first element and the count of `glLockArraysEXT`, or zeros.
    pub locked: [GLint; 2],
    /// `GL_PRIMITIVE_RESTART`, which is one with that of GL_NV_primitive_restart.
    pub restarts: bool,
    pub restart_index: GLuint,
}

impl Default for VertexArrays {
    fn default() -> Self {
        let bound = ArrayObject::new(0);
        Self { bound, active_unit: 0, array_buffer: None, locked: [0; 2], restarts: false, restart_index: 0 }
    }
}

impl VertexArrays {
    pub fn get(&self, name: ArrayName) -> &VertexArray {
        &self.bound.arrays[slot(name, self.active_unit)]
    }

    pub fn get_mut(&mut self, name: ArrayName) -> &mut VertexArray {
        &mut self.bound.arrays[slot(name, self.active_unit)]
    }

    pub fn is_enabled(&self, name: ArrayName) -> bool {
        self.bound.enabled >> slot(name, self.active_unit) & 1 != 0
    }

    pub fn set_enabled(&mut self, name: ArrayName, enabled: bool) {
        let slot = slot(name, self.active_unit);
        self.bound.enabled = self.bound.enabled & !(1 << slot) | u32::from(enabled) << slot;
    }

    /// The switches that `glEnableClientState` and `glEnable` both reach.
    pub fn capability(&self, code: GLenum) -> GlResult<bool> {
        match code {
            GL_PRIMITIVE_RESTART | GL_PRIMITIVE_RESTART_NV => Ok(self.restarts),
            _ => Ok(self.is_enabled(code.try_into()?)),
        }
    }

    pub fn set_capability(&mut self, code: GLenum, enabled: bool) -> GlResult {
        match code {
            GL_PRIMITIVE_RESTART | GL_PRIMITIVE_RESTART_NV => self.restarts = enabled,
            _ => self.set_enabled(code.try_into()?, enabled),
        }
        Ok(())
    }

    /// The index that ends a primitive, if any does.
    pub fn restart(&self) -> Option<GLuint> {
        self.restarts.then_some(self.restart_index)
    }

    /// `glVertexPointer` and its kin.
    pub fn set_pointer(
        &mut self,
        name: ArrayName,
        (size, kind, conversion): (GLint, ArrayType, Conversion),
        stride: GLsizei,
        pointer: *const u8,
    ) -> GlResult {
        let tight = name.layout(size, kind, conversion)?;
        let step = if stride == 0 { tight.stride } else { checked_stride(stride)? };
        self.check_memory(pointer)?;
        let memory = self.array_buffer.clone().map_or(Memory::Client, Memory::Buffer);
        let array = self.get_mut(name);
        array.layout = Layout { stride: step, divisor: array.layout.divisor, ..tight };
        (array.stride, array.count, array.pointer, array.memory) = (stride, 0, pointer, memory);
        Ok(())
    }

    /// `glInterleavedArrays`, with the formats of table 2.6.
    pub fn interleave(&mut self, format: GLenum, stride: GLsizei, pointer: *const u8) -> GlResult {
        use ArrayType::{F32, U8};
        let (tex_coord, color, color_kind, normal, vertex) = match format {
            GL_V2F => (0, 0, F32, 0, 2),
            GL_V3F => (0, 0, F32, 0, 3),
            GL_C4UB_V2F => (0, 4, U8, 0, 2),
            GL_C4UB_V3F => (0, 4, U8, 0, 3),
            GL_C3F_V3F => (0, 3, F32, 0, 3),
            GL_N3F_V3F => (0, 0, F32, 3, 3),
            GL_C4F_N3F_V3F => (0, 4, F32, 3, 3),
            GL_T2F_V3F => (2, 0, F32, 0, 3),
            GL_T4F_V4F => (4, 0, F32, 0, 4),
            GL_T2F_C4UB_V3F => (2, 4, U8, 0, 3),
            GL_T2F_C3F_V3F => (2, 3, F32, 0, 3),
            GL_T2F_N3F_V3F => (2, 0, F32, 3, 3),
            GL_T2F_C4F_N3F_V3F => (2, 4, F32, 3, 3),
            GL_T4F_C4F_N3F_V4F => (4, 4, F32, 3, 4),
            _ => return Err(GlError::InvalidEnum("not an interleaved format")),
        };
        let parts = [
            (ArrayName::TexCoord, tex_coord, F32),
            (ArrayName::Color, color, color_kind),
            (ArrayName::Normal, normal, F32),
            (ArrayName::Vertex, vertex, F32),
        ];
        let packed: usize = parts.iter().map(|&(_, size, kind)| kind.bytes(size)).sum();
        let stride = if checked_stride(stride)? == 0 { packed as GLsizei } else { stride };
        self.check_memory(pointer.wrapping_add(1))?;
        for name in [ArrayName::EdgeFlag, ArrayName::Index, ArrayName::SecondaryColor, ArrayName::FogCoord] {
            self.set_enabled(name, false);
        }
        let mut start = pointer;
        for (name, size, kind) in parts {
            self.set_enabled(name, size > 0);
            if size > 0 {
                self.set_pointer(name, (size as GLint, kind, name.conversion()), stride, start)?;
                start = start.wrapping_add(kind.bytes(size));
            }
        }
        Ok(())
    }

    /// `glLockArraysEXT`. The lock is only a hint, which drawing has no use for.
    pub fn lock(&mut self, first: GLint, count: GLsizei) -> GlResult {
        if first < 0 || count <= 0 {
            return Err(GlError::InvalidValue("first must not be negative, and count must be above 0"));
        }
        if self.locked != [0; 2] {
            return Err(GlError::InvalidOperation("the arrays are locked already"));
        }
        self.locked = [first, count];
        Ok(())
    }

    pub fn unlock(&mut self) -> GlResult {
        match std::mem::take(&mut self.locked) {
            [0, 0] => Err(GlError::InvalidOperation("the arrays are not locked")),
            _ => Ok(()),
        }
    }

    fn check_memory(&self, pointer: *const u8) -> GlResult {
        if self.bound.name != 0 && self.array_buffer.is_none() && !pointer.is_null() {
            return Err(GlError::InvalidOperation("the arrays of a vertex array object must lie in buffer objects"));
        }
        Ok(())
    }

    pub(super) fn unbind(&mut self, is_unwanted: impl Fn(&Buffer) -> bool) {
        self.array_buffer.take_if(|buffer| is_unwanted(buffer));
        self.bound.unbind(is_unwanted);
    }
}

impl Context {
    /// `glPopClientAttrib`. Buffers that were deleted since the push stay unbound, and a deleted object stays deleted.
    pub(in crate::context) fn restore_arrays(&mut self, mut saved: VertexArrays) {
        if self.bind_vertex_array(saved.bound.name).is_err() {
            saved.bound = self.vertices.arrays.bound.clone();
        }
        saved.unbind(Buffer::is_deleted);
        self.vertices.arrays = saved;
    }
}

fn checked_stride(stride: GLsizei) -> GlResult<usize> {
    usize::try_from(stride).map_err(|_| GlError::InvalidValue("the stride must not be negative"))
}
