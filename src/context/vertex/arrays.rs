//! Where the vertex arrays lie (OpenGL 1.5 §2.8): the state of `GL_CLIENT_VERTEX_ARRAY_BIT`.

use super::buffer::Buffer;
use crate::geometry::Stream;
use crate::registry::*;
use crate::state::client::{Layout, Scalar};
use crate::state::current::Attribute;
use crate::state::limits::TEXTURE_UNITS;
use crate::state::{GlError, GlResult};
use std::sync::Arc;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ArrayName {
    Vertex,
    Normal,
    Color,
    SecondaryColor,
    FogCoord,
    EdgeFlag,
    Index,
    /// That of the client's active texture unit.
    TexCoord,
}

const FIRST_TEX_COORD: usize = ArrayName::TexCoord as usize;

impl TryFrom<GLenum> for ArrayName {
    type Error = GlError;

    fn try_from(code: GLenum) -> GlResult<Self> {
        Ok(match code {
            GL_VERTEX_ARRAY => Self::Vertex,
            GL_NORMAL_ARRAY => Self::Normal,
            GL_COLOR_ARRAY => Self::Color,
            GL_SECONDARY_COLOR_ARRAY => Self::SecondaryColor,
            GL_FOG_COORD_ARRAY => Self::FogCoord,
            GL_EDGE_FLAG_ARRAY => Self::EdgeFlag,
            GL_INDEX_ARRAY => Self::Index,
            GL_TEXTURE_COORD_ARRAY => Self::TexCoord,
            _ => return Err(GlError::InvalidEnum("not a vertex array")),
        })
    }
}

impl ArrayName {
    /// Table 2.4.
    fn check(self, size: GLint, scalar: Scalar) -> GlResult {
        use Scalar::*;
        let is_wide = matches!(scalar, I16 | I32 | F32 | F64);
        let (sizes, takes_scalar) = match self {
            Self::Vertex => (2..=4, is_wide),
            Self::Normal => (3..=3, is_wide || scalar == I8),
            Self::Color => (3..=4, true),
            Self::SecondaryColor => (3..=3, true),
            Self::FogCoord => (1..=1, matches!(scalar, F32 | F64)),
            Self::EdgeFlag => (1..=1, true),
            Self::Index => (1..=1, is_wide || scalar == U8),
            Self::TexCoord => (1..=4, is_wide),
        };
        if !takes_scalar {
            return Err(GlError::InvalidEnum("this array does not take that type"));
        }
        if sizes.contains(&size) { Ok(()) } else { Err(GlError::InvalidValue("this array does not take that size")) }
    }
}

#[derive(Clone, Debug)]
enum Memory {
    Client,
    Buffer(Arc<Buffer>),
    /// The buffer was deleted. The pointer is still an offset, so it must not be followed.
    Gone,
}

#[derive(Clone, Debug)]
pub struct VertexArray {
    pub enabled: bool,
    /// As given: 0 stands for tightly packed.
    pub stride: GLsizei,
    /// How many elements GL_EXT_vertex_array was told are static. Only queries read it.
    pub count: usize,
    layout: Layout,
    pointer: *const u8,
    memory: Memory,
    /// `None` for colour indices, which RGBA drawing ignores.
    pub(super) attribute: Option<Attribute>,
}

impl VertexArray {
    pub fn size(&self) -> usize {
        self.layout.components
    }

    pub fn scalar(&self) -> Scalar {
        self.layout.scalar
    }

    pub fn pointer(&self) -> *const u8 {
        self.pointer
    }

    pub fn buffer_name(&self) -> GLuint {
        if let Memory::Buffer(buffer) = &self.memory { buffer.name } else { 0 }
    }

    /// The array with how many elements it has, or `None` where it points nowhere.
    ///
    /// # Safety
    /// The stream is dropped before the GL call returns, and reads only elements that the program named.
    #[inline]
    pub(super) unsafe fn open(&self) -> GlResult<Option<(Stream<'static>, usize)>> {
        Ok(match &self.memory {
            Memory::Buffer(buffer) => {
                Some(buffer.stream(self.pointer.addr(), self.layout)?).map(|stream| (stream.clone(), stream.length()))
            }
            // SAFETY: the caller's promise.
            Memory::Client if !self.pointer.is_null() => {
                Some((unsafe { Stream::client(self.pointer, self.layout) }, usize::MAX))
            }
            _ => None,
        })
    }
}

#[derive(Clone, Debug)]
pub struct VertexArrays {
    arrays: [VertexArray; FIRST_TEX_COORD + TEXTURE_UNITS],
    /// Repeats the arrays' `enabled`, so that a draw need not look at them all.
    enabled_bits: u32,
    /// `glClientActiveTexture`.
    pub active_unit: usize,
    pub(super) array_buffer: Option<Arc<Buffer>>,
    pub(super) element_buffer: Option<Arc<Buffer>>,
    /// The first element and the count of `glLockArraysEXT`, or zeros.
    pub locked: [GLint; 2],
}

impl Default for VertexArrays {
    fn default() -> Self {
        let array = |slot| {
            let (attribute, components, scalar, normalized) = match slot {
                0 => (Some(Attribute::POSITION), 4, Scalar::F32, false),
                1 => (Some(Attribute::NORMAL), 3, Scalar::F32, true),
                2 => (Some(Attribute::COLOR), 4, Scalar::F32, true),
                3 => (Some(Attribute::SECONDARY_COLOR), 3, Scalar::F32, true),
                4 => (Some(Attribute::FOG_COORD), 1, Scalar::F32, false),
                5 => (Some(Attribute::EDGE_FLAG), 1, Scalar::U8, false),
                6 => (None, 1, Scalar::F32, false),
                _ => (Some(Attribute::tex_coord(slot - FIRST_TEX_COORD)), 4, Scalar::F32, false),
            };
            let layout = Layout { scalar, components, stride: components * scalar.bytes(), normalized };
            let pointer = std::ptr::null();
            VertexArray { enabled: false, stride: 0, count: 0, layout, pointer, memory: Memory::Client, attribute }
        };
        Self {
            arrays: std::array::from_fn(array),
            enabled_bits: 0,
            active_unit: 0,
            array_buffer: None,
            element_buffer: None,
            locked: [0; 2],
        }
    }
}

impl VertexArrays {
    fn slot(&self, name: ArrayName) -> usize {
        name as usize + if name == ArrayName::TexCoord { self.active_unit } else { 0 }
    }

    pub fn get(&self, name: ArrayName) -> &VertexArray {
        &self.arrays[self.slot(name)]
    }

    pub fn set_enabled(&mut self, name: ArrayName, enabled: bool) {
        let slot = self.slot(name);
        self.arrays[slot].enabled = enabled;
        self.enabled_bits = self.enabled_bits & !(1 << slot) | u32::from(enabled) << slot;
    }

    /// The slots of the enabled arrays, with that of the positions last.
    pub(super) fn enabled_slots(&self) -> impl Iterator<Item = usize> + use<> {
        let mut remaining = self.enabled_bits;
        std::iter::from_fn(move || {
            remaining.checked_ilog2().inspect(|slot| remaining ^= 1 << slot).map(|slot| slot as usize)
        })
    }

    pub(super) fn in_slot(&self, slot: usize) -> &VertexArray {
        &self.arrays[slot]
    }

    pub fn array_buffer_name(&self) -> GLuint {
        self.array_buffer.as_ref().map_or(0, |buffer| buffer.name)
    }

    pub fn element_buffer_name(&self) -> GLuint {
        self.element_buffer.as_ref().map_or(0, |buffer| buffer.name)
    }

    /// `glVertexPointer` and its kin.
    pub fn set_pointer(
        &mut self,
        name: ArrayName,
        size: GLint,
        scalar: Scalar,
        stride: GLsizei,
        pointer: *const u8,
    ) -> GlResult {
        name.check(size, scalar)?;
        let components = size as usize;
        let step = if stride == 0 { components * scalar.bytes() } else { checked_stride(stride)? };
        let array = &mut self.arrays[self.slot(name)];
        array.layout = Layout { scalar, components, stride: step, ..array.layout };
        (array.stride, array.count) = (stride, 0);
        array.pointer = pointer;
        array.memory = self.array_buffer.clone().map_or(Memory::Client, Memory::Buffer);
        Ok(())
    }

    pub fn set_count(&mut self, name: ArrayName, count: usize) {
        self.arrays[self.slot(name)].count = count;
    }

    /// `glInterleavedArrays`, with the formats of table 2.5.
    pub fn interleave(&mut self, format: GLenum, stride: GLsizei, pointer: *const u8) -> GlResult {
        use Scalar::{F32, U8};
        let (tex_coord, color, color_scalar, normal, vertex) = match format {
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
            (ArrayName::Color, color, color_scalar),
            (ArrayName::Normal, normal, F32),
            (ArrayName::Vertex, vertex, F32),
        ];
        let packed: usize = parts.iter().map(|(_, size, scalar)| size * scalar.bytes()).sum();
        let stride = if checked_stride(stride)? == 0 { packed as GLsizei } else { stride };
        for name in [ArrayName::EdgeFlag, ArrayName::Index, ArrayName::SecondaryColor, ArrayName::FogCoord] {
            self.set_enabled(name, false);
        }
        let mut start = pointer;
        for (name, size, scalar) in parts {
            self.set_enabled(name, size > 0);
            if size > 0 {
                self.set_pointer(name, size as GLint, scalar, stride, start)?;
                start = start.wrapping_add(size * scalar.bytes());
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

    /// `glPopClientAttrib`. Buffers that were deleted since the push stay unbound.
    pub fn restore(&mut self, saved: Self) {
        *self = saved;
        self.unbind(Buffer::is_deleted);
    }

    pub(super) fn unbind(&mut self, is_unwanted: impl Fn(&Buffer) -> bool) {
        self.array_buffer.take_if(|buffer| is_unwanted(buffer));
        self.element_buffer.take_if(|buffer| is_unwanted(buffer));
        for array in &mut self.arrays {
            if matches!(&array.memory, Memory::Buffer(buffer) if is_unwanted(buffer)) {
                array.memory = Memory::Gone;
            }
        }
    }
}

fn checked_stride(stride: GLsizei) -> GlResult<usize> {
    usize::try_from(stride).map_err(|_| GlError::InvalidValue("the stride must not be negative"))
}
