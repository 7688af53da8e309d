//! What a draw call hands to the pipeline.

use crate::host::warn;
use crate::image::small_float::decode_half;
use crate::state::client::{ArrayType, Conversion, Layout, Primitive};
use crate::state::current::{Attribute, CurrentValues, Value, remainder_of};
use crate::state::number::{Component, unpack_2_10_10_10};
use std::any::Any;
use std::marker::PhantomData;
use std::ops::Range;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};

/// Call where a draw names something past the end of a buffer object.
#[cold]
pub fn report_overrun() {
    static IS_SAID: AtomicBool = AtomicBool::new(false);
    if !IS_SAID.swap(true, Ordering::Relaxed) {
        warn(format_args!("a draw reaches past the end of a buffer object; the primitives that do so are dropped"));
    }
}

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

const VALUES: Layout = Layout::tight(ArrayType::F32, 4, Conversion::Plain);

/// A program's array is taken to end here, so that an index below zero is never followed.
const CLIENT_ELEMENTS: usize = 1 << 31;

impl<'a> Stream<'a> {
    /// A program's own array.
    ///
    /// # Safety
    /// Every element that a draw names is readable and unchanged for `'a`.
    pub unsafe fn client(start: *const u8, layout: Layout) -> Self {
        Self {
            start,
            layout,
            readable: layout.stride.saturating_mul(CLIENT_ELEMENTS),
            owner: None,
            borrow: PhantomData,
        }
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

    /// Only these elements of an array, of which the first lies `offset` bytes into the data.
    ///
    /// # Safety
    /// The data or their spare room hold them, and no earlier element is read.
    pub(super) unsafe fn shared_part(
        data: &Arc<Vec<u8>>,
        offset: usize,
        layout: Layout,
        elements: Range<usize>,
    ) -> Self {
        let start = data.as_ptr().wrapping_add(offset).wrapping_sub(elements.start * layout.stride);
        let readable = (elements.end - 1) * layout.stride + layout.element_bytes();
        Self { start, layout, readable, owner: Some(data.clone()), borrow: PhantomData }
    }

    /// From the first of these elements to the end of the last, if the stream has them.
    pub(super) fn memory_of(&self, elements: &Range<usize>) -> Option<Range<*const u8>> {
        let last = self.element(elements.clone().next_back()?)?;
        Some(self.element(elements.start)?..last.wrapping_add(self.layout.element_bytes()))
    }

    /// For positions that are doubles, the stream of their `Attribute::REMAINDER`.
    #[inline]
    pub fn remainders(&self) -> Option<Self> {
        let layout = Layout { conversion: Conversion::Remainder, ..self.layout };
        (self.layout.kind == ArrayType::F64).then(|| Self { layout, ..self.clone() })
    }

    /// One element, converted as drawing converts it.
    pub fn value(&self, index: usize) -> Value {
        let Layout { kind, conversion, components, .. } = self.layout;
        let mut value = [0.0; 4];
        if conversion != Conversion::Remainder {
            value[3] = if conversion == Conversion::Integer { 1.integer() } else { 1.0 };
        }
        let Some(element) = self.element(index) else { return value };
        if (kind, components) == (ArrayType::F32, 3) {
            // SAFETY: `element` checked the bounds.
            let [x, y, z] = unsafe { element.cast::<[f32; 3]>().read_unaligned() };
            return [x, y, z, value[3]];
        }
        macro_rules! convert {
            ($type:ty) => {
                convert!($type, |raw: $type| match conversion {
                    Conversion::Plain | Conversion::Remainder => raw.plain(),
                    Conversion::Normalized | Conversion::Bgra => raw.normalized(),
                    Conversion::Integer => raw.integer(),
                })
            };
            ($type:ty, $convert:expr) => {
                for (offset, component) in value.iter_mut().enumerate().take(components) {
                    // SAFETY: `element` checked the bounds.
                    *component = $convert(unsafe { element.cast::<$type>().add(offset).read_unaligned() });
                }
            };
        }
        match kind {
            ArrayType::I8 => convert!(i8),
            ArrayType::U8 => convert!(u8),
            ArrayType::I16 => convert!(i16),
            ArrayType::U16 => convert!(u16),
            ArrayType::I32 => convert!(i32),
            ArrayType::U32 => convert!(u32),
            ArrayType::F16 => convert!(u16, decode_half),
            ArrayType::F32 => convert!(f32, f32::plain),
            ArrayType::F64 if conversion == Conversion::Remainder => convert!(f64, remainder_of),
            ArrayType::F64 => convert!(f64, f64::plain),
            ArrayType::Fixed => convert!(i32, |raw| raw as f32 / 65536.0),
            ArrayType::SignedPacked | ArrayType::UnsignedPacked => {
                let (is_signed, normalized) = (kind == ArrayType::SignedPacked, conversion != Conversion::Plain);
                value = unpack_2_10_10_10(self.index(index), is_signed, normalized, components);
            }
        }
        if conversion == Conversion::Bgra {
            value.swap(0, 2);
        }
        value
    }

    /// One element of a stream of `U8`, `U16` or `U32` indices.
    pub fn index(&self, position: usize) -> u32 {
        // SAFETY: `element` checked the bounds.
        self.element(position).map_or(0, |element| unsafe {
            match self.layout.element_bytes() {
                1 => element.read().into(),
                2 => element.cast::<u16>().read_unaligned().into(),
                _ => element.cast::<u32>().read_unaligned(),
            }
        })
    }

    /// The first of the positions that holds `index`, or else their end.
    pub fn find_index(&self, positions: Range<u32>, index: u32) -> u32 {
        let mut block = [0; 16];
        for start in positions.clone().step_by(block.len()) {
            let block = &mut block[..(positions.end - start).min(16) as usize];
            self.read_indices(start as usize, block);
            if let Some(offset) = block.iter().position(|&each| each == index) {
                return start + offset as u32;
            }
        }
        positions.end
    }

    /// How many elements may be read.
    pub fn length(&self) -> usize {
        self.readable.checked_sub(self.layout.element_bytes()).map_or(0, |bytes| bytes / self.layout.stride + 1)
    }

    #[inline]
    pub fn has_element(&self, index: usize) -> bool {
        self.element(index).is_some()
    }

    /// Whether instances choose the element, rather than vertices.
    pub fn is_instanced(&self) -> bool {
        self.layout.divisor != 0
    }

    pub fn is_shared(&self) -> bool {
        self.owner.is_some()
    }

    /// The same stream, if it keeps its own memory alive.
    pub fn to_owned(&self) -> Option<Stream<'static>> {
        let Self { start, layout, readable, .. } = *self;
        Some(Stream { start, layout, readable, owner: Some(self.owner.clone()?), borrow: PhantomData })
    }

    /// Those that a run's indices name, from the position `first` on.
    pub(super) fn read_elements(&self, run: Run, first: u32, elements: &mut [u32]) {
        self.read_indices(first as usize, elements);
        if run.base_vertex != 0 {
            elements.iter_mut().for_each(|element| *element = element.wrapping_add_signed(run.base_vertex));
        }
    }

    /// The indices from `first` on. They lie with no gaps.
    fn read_indices(&self, first: usize, indices: &mut [u32]) {
        let (start, last) = (self.start, first + indices.len().saturating_sub(1));
        macro_rules! copy {
            ($type:ty) => {
                for (offset, index) in indices.iter_mut().enumerate() {
                    // SAFETY: the last element is in bounds.
                    *index = unsafe { start.cast::<$type>().add(first + offset).read_unaligned() }.into();
                }
            };
        }
        match self.element(last).map(|_| self.layout.element_bytes()) {
            Some(2) => copy!(u16),
            Some(4) => copy!(u32),
            _ => (first..).zip(indices).for_each(|(position, index)| *index = self.index(position)),
        }
    }

    #[inline]
    fn element(&self, index: usize) -> Option<*const u8> {
        let offset = index.checked_mul(self.layout.stride)?;
        let end = offset.checked_add(self.layout.element_bytes())?;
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
    /// Added to each index.
    pub base_vertex: i32,
    /// The `gl_PrimitiveID` of its first primitive, since a restart does not begin the count anew.
    pub first_primitive: u32,
    /// This is a later piece of a long primitive. A line's stipple goes on, a polygon's first edge is hidden, and a
    /// triangle strip with adjacency leaves out its first two triangles.
    pub continued: bool,
    /// Another piece follows. A polygon's closing edge is hidden, and such a strip leaves out its last triangle.
    pub unfinished: bool,
}

impl Run {
    pub fn whole(mode: Primitive, first: u32, count: u32) -> Self {
        Self { mode, first, count, base_vertex: 0, first_primitive: 0, continued: false, unfinished: false }
    }

    /// Where each of its vertices lies in the arrays.
    #[inline]
    pub fn elements(self, indices: Option<&Stream>) -> impl ExactSizeIterator<Item = usize> + Clone {
        (self.first as usize..self.first as usize + self.count as usize).map(move |position| {
            indices.map_or(position, |indices| indices.index(position).wrapping_add_signed(self.base_vertex) as usize)
        })
    }
}

/// Where every stream is shared, or the draw is small, the pipeline may keep the draw and transform it later, on any thread.
#[derive(Clone, Copy, Debug)]
pub struct Draw<'a> {
    /// The attributes that vary.
    pub streams: &'a [(Attribute, Stream<'a>)],
    /// The values of all the others. `glColorMaterial` is applied later.
    pub current: &'a CurrentValues,
    pub indices: Option<&'a Stream<'a>>,
    /// None is empty.
    pub runs: &'a [Run],
    pub instances: u32,
}
