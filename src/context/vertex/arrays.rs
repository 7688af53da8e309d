//! Where one vertex array lies, and the forms that each may take (OpenGL 3.3 §2.8).

use super::buffer::Buffer;
use crate::geometry::Stream;
use crate::registry::*;
use crate::state::client::{ArrayType, Conversion, Layout};
use crate::state::current::Attribute;
use crate::state::limits::GENERIC_ATTRIBUTES;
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
    Generic(usize),
}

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

#[inline]
pub fn generic_index(index: GLuint) -> GlResult<usize> {
    let valid = Some(index as usize).filter(|&index| index < GENERIC_ATTRIBUTES);
    valid.ok_or(GlError::InvalidValue("the index must be below GL_MAX_VERTEX_ATTRIBS"))
}

impl ArrayName {
    /// That of an array which is not generic.
    pub fn conversion(self) -> Conversion {
        match self {
            Self::Normal | Self::Color | Self::SecondaryColor => Conversion::Normalized,
            _ => Conversion::Plain,
        }
    }

    /// Table 2.5.
    pub(super) fn layout(self, size: GLint, kind: ArrayType, conversion: Conversion) -> GlResult<Layout> {
        use ArrayType::*;
        let is_wide = matches!(kind, I16 | I32 | F32 | F64);
        let suits_coordinates = is_wide || kind == F16 || kind.is_packed();
        let (sizes, takes_kind, takes_bgra) = match self {
            Self::Vertex => (2..=4, suits_coordinates, false),
            Self::Normal => (3..=3, suits_coordinates || kind == I8, false),
            Self::Color => (3..=4, true, true),
            Self::SecondaryColor => (3..=3 + GLint::from(kind.is_packed()), true, true),
            Self::FogCoord => (1..=1, matches!(kind, F16 | F32 | F64), false),
            Self::EdgeFlag => (1..=1, true, false),
            Self::Index => (1..=1, is_wide || kind == U8, false),
            Self::TexCoord => (1..=4, suits_coordinates, false),
            Self::Generic(_) if conversion == Conversion::Integer => (1..=4, kind.is_integer(), false),
            Self::Generic(_) => (1..=4, true, true),
        };
        if !takes_kind {
            Err(GlError::InvalidEnum("this array does not take that type"))
        } else if size == GL_BGRA as GLint && takes_bgra {
            let is_valid = (kind == U8 || kind.is_packed()) && conversion == Conversion::Normalized;
            let layout = is_valid.then(|| Layout::tight(kind, 4, Conversion::Bgra));
            layout.ok_or(GlError::InvalidOperation("GL_BGRA needs normalized unsigned bytes or a packed type"))
        } else if !sizes.contains(&size) {
            Err(GlError::InvalidValue("this array does not take that size"))
        } else if kind.is_packed() && size != 4 && self != Self::Normal {
            Err(GlError::InvalidOperation("a packed type needs a size of 4 or GL_BGRA"))
        } else {
            Ok(Layout::tight(kind, size as usize, conversion))
        }
    }
}

#[derive(Clone, Debug)]
pub(super) enum Memory {
    Client,
    Buffer(Arc<Buffer>),
    /// The buffer was deleted. The pointer is still an offset, so it must not be followed.
    Gone,
}

#[derive(Clone, Debug)]
pub struct VertexArray {
    /// As given: 0 stands for tightly packed.
    pub stride: GLsizei,
    /// How many elements GL_EXT_vertex_array was told are static. Only queries read it.
    pub count: usize,
    pub layout: Layout,
    pub pointer: *const u8,
    pub(super) memory: Memory,
    /// `None` for colour indices, which RGBA drawing ignores.
    pub(super) attribute: Option<Attribute>,
}

impl VertexArray {
    pub(super) fn new(attribute: Option<Attribute>, layout: Layout) -> Self {
        Self { stride: 0, count: 0, layout, pointer: std::ptr::null(), memory: Memory::Client, attribute }
    }

    /// As queries report it.
    pub fn size(&self) -> usize {
        if self.layout.conversion == Conversion::Bgra { GL_BGRA as usize } else { self.layout.components }
    }

    pub fn buffer_name(&self) -> GLuint {
        if let Memory::Buffer(buffer) = &self.memory { buffer.name } else { 0 }
    }

    /// One element, if this is a program's own array of floats. That is much quicker than a stream's.
    ///
    /// # Safety
    /// Such an array holds the element.
    #[inline(always)]
    pub(super) unsafe fn client_floats(&self, element: usize) -> Option<[f32; 4]> {
        let Layout { kind, components, stride, divisor, .. } = self.layout;
        if !matches!(self.memory, Memory::Client) || self.pointer.is_null() || kind != ArrayType::F32 || divisor != 0 {
            return None;
        }
        let first = self.pointer.wrapping_add(element.wrapping_mul(stride)).cast::<f32>();
        // SAFETY: the caller's promise.
        let read =
            |axis, missing| if axis < components { unsafe { first.add(axis).read_unaligned() } } else { missing };
        Some([read(0, 0.0), read(1, 0.0), read(2, 0.0), read(3, 1.0)])
    }

    /// `None` where the array points nowhere.
    ///
    /// # Safety
    /// The stream is dropped before the GL call returns, and reads only elements that the program named.
    #[inline]
    pub(super) unsafe fn open(&self) -> GlResult<Option<Stream<'static>>> {
        Ok(match &self.memory {
            Memory::Buffer(buffer) => Some(buffer.stream(self.pointer.addr(), self.layout)?),
            // SAFETY: the caller's promise.
            Memory::Client if !self.pointer.is_null() => Some(unsafe { Stream::client(self.pointer, self.layout) }),
            _ => None,
        })
    }
}
