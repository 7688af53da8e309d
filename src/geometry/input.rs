//! What a draw call hands to the pipeline.

use crate::state::client::{Layout, Primitive, Scalar};
use crate::state::current::{Attribute, CurrentValues, Value};
use std::any::Any;
use std::marker::PhantomData;
use std::sync::Arc;

/// An array of one attribute's values, or of indices. Elements past its end read as (0, 0, 0, 1), or as index 0.
#[derive(Clone, Debug)]
pub struct Stream<'a> {
    pub(super) start: *const u8,
    pub(super) layout: Layout,
    /// Bytes that may be read from `start`.
    readable: usize,
    owner: Option<Arc<dyn Any + Send + Sync>>,
    borrow: PhantomData<&'a [u8]>,
}

// SAFETY: a stream only reads, and its memory does not change while it lives.
unsafe impl Send for Stream<'_> {}
// SAFETY: as above.
unsafe impl Sync for Stream<'_> {}

const VALUES: Layout = Layout { scalar: Scalar::F32, components: 4, stride: size_of::<Value>(), normalized: false };

impl<'a> Stream<'a> {
    /// A program's own array.
    ///
    /// # Safety
    /// Every element that a draw names is readable and unchanged for `'a`.
    pub unsafe fn client(start: *const u8, layout: Layout) -> Self {
        Self { start, layout, readable: usize::MAX, owner: None, borrow: PhantomData }
    }

    pub fn values(values: &'a [Value]) -> Self {
        Self {
            start: values.as_ptr().cast(),
            layout: VALUES,
            readable: size_of_val(values),
            owner: None,
            borrow: PhantomData,
        }
    }

    pub fn shared_values(values: &Arc<Vec<Value>>) -> Self {
        Self::shared(values, 0, VALUES)
    }

    /// A buffer object's or display list's data, from `offset` bytes in. `T` is a number or an array of numbers.
    pub fn shared<T: Copy + Send + Sync + 'static>(data: &Arc<Vec<T>>, offset: usize, layout: Layout) -> Self {
        let readable = size_of_val(data.as_slice()).saturating_sub(offset);
        let start = data.as_ptr().cast::<u8>().wrapping_add(offset);
        Self { start, layout, readable, owner: Some(data.clone()), borrow: PhantomData }
    }

    /// One element, converted as drawing converts it.
    pub fn value(&self, index: usize) -> Value {
        use crate::state::number::Component;
        let mut value = [0.0, 0.0, 0.0, 1.0];
        let Some(element) = self.element(index) else { return value };
        macro_rules! convert {
            ($type:ty) => {
                for (offset, component) in value.iter_mut().enumerate().take(self.layout.components) {
                    // SAFETY: `element` checked the bounds.
                    let raw = unsafe { element.cast::<$type>().add(offset).read_unaligned() };
                    *component = if self.layout.normalized { raw.normalized() } else { raw.plain() };
                }
            };
        }
        match self.layout.scalar {
            Scalar::I8 => convert!(i8),
            Scalar::U8 => convert!(u8),
            Scalar::I16 => convert!(i16),
            Scalar::U16 => convert!(u16),
            Scalar::I32 => convert!(i32),
            Scalar::U32 => convert!(u32),
            Scalar::F32 => convert!(f32),
            Scalar::F64 => convert!(f64),
        }
        value
    }

    /// One element of a stream of `U8`, `U16` or `U32` indices.
    pub fn index(&self, position: usize) -> u32 {
        // SAFETY: `element` checked the bounds.
        self.element(position).map_or(0, |element| unsafe {
            match self.layout.scalar.bytes() {
                1 => element.read().into(),
                2 => element.cast::<u16>().read_unaligned().into(),
                _ => element.cast::<u32>().read_unaligned(),
            }
        })
    }

    /// How many elements may be read.
    pub fn length(&self) -> usize {
        let after_first = self.readable.checked_sub(self.layout.components * self.layout.scalar.bytes());
        after_first.map_or(0, |bytes| bytes / self.layout.stride + 1)
    }

    /// The same stream, if it keeps its own memory alive.
    pub fn to_owned(&self) -> Option<Stream<'static>> {
        let Self { start, layout, readable, .. } = *self;
        Some(Stream { start, layout, readable, owner: Some(self.owner.clone()?), borrow: PhantomData })
    }

    /// The indices from `first` on.
    pub(super) fn read_indices(&self, first: usize, indices: &mut [u32]) {
        let last = first + indices.len().saturating_sub(1);
        macro_rules! copy {
            ($type:ty) => {
                for (position, index) in (first..).zip(indices) {
                    // SAFETY: the last element is in bounds.
                    *index = unsafe { self.start.add(position * self.layout.stride).cast::<$type>().read_unaligned() }
                        .into();
                }
            };
        }
        match self.element(last).map(|_| self.layout.scalar.bytes()) {
            Some(2) => copy!(u16),
            Some(4) => copy!(u32),
            _ => (first..).zip(indices).for_each(|(position, index)| *index = self.index(position)),
        }
    }

    pub(super) fn element(&self, index: usize) -> Option<*const u8> {
        let offset = index.checked_mul(self.layout.stride)?;
        let end = offset.checked_add(self.layout.components * self.layout.scalar.bytes())?;
        (end <= self.readable).then(|| self.start.wrapping_add(offset))
    }
}

/// The vertices between one `glBegin` and its `glEnd`. Leftover vertices are ignored.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Run {
    pub mode: Primitive,
    /// A position in the indices where the draw has them, or else in the arrays.
    pub first: u32,
    pub count: u32,
    /// This is a later piece of a long line strip or polygon: the stipple goes on, and the first edge is hidden.
    pub continued: bool,
    /// Another piece of this polygon follows, so its closing edge is hidden.
    pub unfinished: bool,
}

impl Run {
    pub fn whole(mode: Primitive, first: u32, count: u32) -> Self {
        Self { mode, first, count, continued: false, unfinished: false }
    }
}

/// Where every stream is shared, the pipeline may keep the draw and transform it later, on any thread.
#[derive(Clone, Copy, Debug)]
pub struct Draw<'a> {
    /// The attributes that vary, `POSITION` among them.
    pub streams: &'a [(Attribute, Stream<'a>)],
    /// The values of all the others. `glColorMaterial` is applied later.
    pub current: &'a CurrentValues,
    pub indices: Option<&'a Stream<'a>>,
    pub runs: &'a [Run],
}
