//! Vertex array objects (OpenGL 3.3 §2.10). Each context has its own.

use super::arrays::{ArrayName, Memory, VertexArray};
use super::buffer::Buffer;
use crate::context::{Bindable, Context, Names, require_headroom};
use crate::registry::GLuint;
use crate::state::client::{ArrayType, Layout};
use crate::state::current::Attribute;
use crate::state::limits::{GENERIC_ATTRIBUTES, TEXTURE_UNITS};
use crate::state::{GlError, GlResult};
use std::cell::Cell;
use std::sync::Arc;

/// The first two slots both give positions: generic array 0, and then the vertex array, which it overrides.
const FIRST_TEX_COORD: usize = 8;
const FIRST_GENERIC: usize = FIRST_TEX_COORD + TEXTURE_UNITS;
const SLOTS: usize = FIRST_GENERIC + GENERIC_ATTRIBUTES - 1;

#[derive(Clone, Debug)]
pub struct ArrayObject {
    pub name: GLuint,
    pub(super) arrays: [VertexArray; SLOTS],
    /// A bit for each slot.
    pub(super) enabled: u32,
    pub(super) element_buffer: Option<Arc<Buffer>>,
}

pub(super) fn slot(name: ArrayName, unit: usize) -> usize {
    match name {
        ArrayName::Generic(0) => 0,
        ArrayName::Vertex => 1,
        ArrayName::Normal => 2,
        ArrayName::Color => 3,
        ArrayName::SecondaryColor => 4,
        ArrayName::FogCoord => 5,
        ArrayName::EdgeFlag => 6,
        ArrayName::Index => 7,
        ArrayName::TexCoord => FIRST_TEX_COORD + unit,
        ArrayName::Generic(index) => FIRST_GENERIC + index - 1,
    }
}

fn initial_array(slot: usize) -> VertexArray {
    let (name, attribute, components) = match slot {
        0 | 1 => (ArrayName::Vertex, Some(Attribute::POSITION), 4),
        2 => (ArrayName::Normal, Some(Attribute::NORMAL), 3),
        3 => (ArrayName::Color, Some(Attribute::COLOR), 4),
        4 => (ArrayName::SecondaryColor, Some(Attribute::SECONDARY_COLOR), 3),
        5 => (ArrayName::FogCoord, Some(Attribute::FOG_COORD), 1),
        6 => (ArrayName::EdgeFlag, Some(Attribute::EDGE_FLAG), 1),
        7 => (ArrayName::Index, None, 1),
        FIRST_TEX_COORD..FIRST_GENERIC => (ArrayName::TexCoord, Some(Attribute::tex_coord(slot - FIRST_TEX_COORD)), 4),
        _ => (ArrayName::Generic(slot + 1 - FIRST_GENERIC), Some(Attribute::generic(slot + 1 - FIRST_GENERIC)), 4),
    };
    let kind = if name == ArrayName::EdgeFlag { ArrayType::U8 } else { ArrayType::F32 };
    VertexArray::new(attribute, Layout::tight(kind, components, name.conversion()))
}

impl ArrayObject {
    pub(super) fn new(name: GLuint) -> Box<Self> {
        Box::new(Self { name, arrays: std::array::from_fn(initial_array), enabled: 0, element_buffer: None })
    }

    /// The slots of the arrays that give vertices their values, with that of the positions last.
    pub(super) fn enabled_slots(&self) -> impl Iterator<Item = usize> + use<> {
        let mut remaining = self.enabled & !((self.enabled & 1) << 1);
        std::iter::from_fn(move || {
            remaining.checked_ilog2().inspect(|slot| remaining ^= 1 << slot).map(|slot| slot as usize)
        })
    }

    pub(super) fn unbind(&mut self, is_unwanted: impl Fn(&Buffer) -> bool) {
        self.element_buffer.take_if(|buffer| is_unwanted(buffer));
        for array in &mut self.arrays {
            if matches!(&array.memory, Memory::Buffer(buffer) if is_unwanted(buffer)) {
                array.memory = Memory::Gone;
            }
        }
    }
}

/// Where an object waits while it is not bound.
type Place = Cell<Option<Box<ArrayObject>>>;

#[derive(Default)]
pub struct ArrayObjects {
    pub names: Names<Place>,
    default: Arc<Place>,
}

impl Context {
    pub fn bind_vertex_array(&mut self, name: GLuint) -> GlResult {
        let (objects, bound) = (&mut self.vertices.array_objects, &mut self.vertices.arrays.bound);
        if name == bound.name {
            return Ok(());
        }
        if name != 0 && objects.names.get(name).is_none() {
            require_headroom(size_of::<ArrayObject>())?;
        }
        let place = objects.names.for_binding(name, Bindable::Generated, || Some(ArrayObject::new(name)).into())?;
        if let Some(object) = place.as_ref().unwrap_or(&objects.default).take() {
            let left = std::mem::replace(bound, object);
            objects.names.get(left.name).as_ref().unwrap_or(&objects.default).set(Some(left));
        }
        Ok(())
    }

    pub fn delete_vertex_array(&mut self, name: GLuint) {
        if name == self.vertices.arrays.bound.name {
            self.bind_vertex_array(0).ok();
        }
        self.vertices.array_objects.names.free(name, 1);
    }

    /// The core profile has no default object (§E.2.2).
    pub fn require_array_object(&self) -> GlResult {
        if self.profile.is_core() && self.vertices.arrays.bound.name == 0 {
            return Err(GlError::InvalidOperation("the core profile needs a vertex array object to be bound"));
        }
        Ok(())
    }
}
