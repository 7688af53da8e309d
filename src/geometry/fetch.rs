//! Reads a batch's attributes from their arrays into lanes.

use super::GROUPS;
use super::assembly::Assembly;
use super::input::Stream;
use crate::simd::*;
use crate::state::client::{ArrayType, Conversion};
use crate::state::current::{Attribute, CurrentValues, Value, remainder_of};
use crate::state::number::Component;

/// Four components of eight vertices.
pub type Group = [Lanes<f32>; 4];

#[derive(Clone)]
#[repr(align(64))]
pub struct Column(pub [Group; GROUPS]);

/// Arrays are mostly read in order, so the element this far on is prefetched.
const LOOK_AHEAD: usize = 256;

const MISSING: Group = [[0.0; LANES], [0.0; LANES], [0.0; LANES], [1.0; LANES]];

/// Every attribute of a batch, varying or not.
pub struct Inputs<'a> {
    columns: [Option<&'a Column>; Attribute::COUNT],
    current: &'a CurrentValues,
}

impl<'a> Inputs<'a> {
    pub fn constants(current: &'a CurrentValues) -> Self {
        Self { columns: [None; _], current }
    }

    pub fn fetch(
        level: Level,
        streams: &[(Attribute, Stream)],
        current: &'a CurrentValues,
        assembly: &Assembly,
        storage: &'a mut Vec<Column>,
    ) -> Self {
        if storage.len() < streams.len() {
            storage.resize(streams.len(), Column([MISSING; GROUPS]));
        }
        let mut columns = [None; Attribute::COUNT];
        for ((attribute, stream), column) in streams.iter().zip(storage) {
            let divided;
            let (elements, greatest) = if stream.is_instanced() {
                divided = instanced_elements(assembly.instances(), stream.layout.divisor);
                (&divided.0[..assembly.instances().len()], divided.1)
            } else {
                (assembly.elements(), assembly.greatest_element())
            };
            if stream.has_element(greatest as usize) {
                // SAFETY: the greatest element is in bounds.
                dispatch!(level, simd => unsafe { read(simd, stream, elements, column) });
            } else {
                read_checked(stream, elements, column);
            }
            columns[attribute.index()] = Some(&*column);
        }
        Self { columns, current }
    }

    #[inline(always)]
    pub fn get<S: Simd>(&self, simd: S, attribute: Attribute, group: usize) -> [Floats<S>; 4] {
        match self.columns[attribute.index()] {
            Some(column) => floats4(simd, &column.0[group % GROUPS]),
            None => floats4(simd, &self.current[attribute]),
        }
    }

    pub fn column(&self, attribute: Attribute) -> Option<&Column> {
        self.columns[attribute.index()]
    }

    /// The value that all the vertices share, if they do.
    #[inline(always)]
    pub fn constant(&self, attribute: Attribute) -> Option<&Value> {
        self.columns[attribute.index()].is_none().then(|| &self.current[attribute])
    }

    #[inline]
    pub fn scalar(&self, attribute: Attribute, vertex: usize) -> f32 {
        self.columns[attribute.index()]
            .map_or(self.current[attribute][0], |column| column.0[vertex / LANES][0][vertex % LANES])
    }
}

/// The elements that the instances take, and the greatest.
fn instanced_elements(instances: &[Lanes<u32>], divisor: u32) -> ([Lanes<u32>; GROUPS], u32) {
    let mut all = [[0; LANES]; GROUPS];
    let elements = all[..instances.len()].as_flattened_mut();
    elements.copy_from_slice(instances.as_flattened());
    if divisor > 1 {
        elements.iter_mut().for_each(|element| *element /= divisor);
    }
    let greatest = elements.iter().fold(0, |greatest, &element| element.max(greatest));
    (all, greatest)
}

/// # Safety
/// Every element is within the stream.
#[inline(always)]
unsafe fn read<S: Simd>(simd: S, stream: &Stream, elements: &[Lanes<u32>], column: &mut Column) {
    use {ArrayType::*, Conversion::*};
    let (layout, target) = (stream.layout, (elements, column));
    // SAFETY: the caller's promise, for each.
    unsafe {
        match (layout.kind, layout.components, layout.conversion) {
            (F32, 1, _) => read_each::<S, _, 1>(simd, stream, f32::plain, 1.0, target),
            (F32, 2, _) => read_each::<S, _, 2>(simd, stream, f32::plain, 1.0, target),
            (F32, 3, _) => read_floats::<S, 3>(simd, stream, elements, target.1),
            (F32, 4, _) => read_floats::<S, 4>(simd, stream, elements, target.1),
            (F64, 2, Remainder) => read_each::<S, _, 2>(simd, stream, remainder_of, 0.0, target),
            (F64, 3, Remainder) => read_each::<S, _, 3>(simd, stream, remainder_of, 0.0, target),
            (F64, 2, _) => read_each::<S, _, 2>(simd, stream, f64::plain, 1.0, target),
            (F64, 3, _) => read_each::<S, _, 3>(simd, stream, f64::plain, 1.0, target),
            (U8, 3, Normalized) => read_each::<S, _, 3>(simd, stream, u8::normalized, 1.0, target),
            (U8, 4, Normalized) => read_byte_colors(simd, stream, elements, target.1),
            _ => read_checked(stream, elements, target.1),
        }
    }
}

/// # Safety
/// Every element is within the stream, which has `COUNT` components of type `T`.
#[inline(always)]
unsafe fn read_each<S: Simd, T, const COUNT: usize>(
    simd: S,
    stream: &Stream,
    convert: impl Fn(T) -> f32,
    missing_w: f32,
    (elements, column): (&[Lanes<u32>], &mut Column),
) {
    let (start, stride) = (stream.start, stream.layout.stride);
    for (group, elements) in column.0.iter_mut().zip(elements) {
        prefetch(start.wrapping_add((elements[0] as usize + LOOK_AHEAD).wrapping_mul(stride)));
        prefetch(start.wrapping_add((elements[4] as usize + LOOK_AHEAD).wrapping_mul(stride)));
        let mut values = MISSING;
        values[3] = [missing_w; LANES];
        for lane in 0..LANES {
            let address = start.wrapping_add(elements[lane] as usize * stride).cast::<T>();
            for (component, lanes) in values.iter_mut().enumerate().take(COUNT) {
                // SAFETY: the caller's promise.
                lanes[lane] = convert(unsafe { address.add(component).read_unaligned() });
            }
        }
        *group = to_lanes4(floats4(simd, &values));
    }
}

/// The usual forms, which are worth wider loads and a transposition.
///
/// # Safety
/// Every element is within the stream, which has `COUNT` floats in each.
#[inline(always)]
unsafe fn read_floats<S: Simd, const COUNT: usize>(
    simd: S,
    stream: &Stream,
    elements: &[Lanes<u32>],
    column: &mut Column,
) {
    let (start, stride) = (stream.start, stream.layout.stride);
    for (group, elements) in column.0.iter_mut().zip(elements) {
        prefetch(start.wrapping_add((elements[0] as usize + LOOK_AHEAD).wrapping_mul(stride)));
        prefetch(start.wrapping_add((elements[4] as usize + LOOK_AHEAD).wrapping_mul(stride)));
        let mut values = [[0.0, 0.0, 0.0, 1.0]; LANES];
        for (value, &element) in values.iter_mut().zip(elements) {
            // SAFETY: the caller's promise.
            value[..COUNT].copy_from_slice(&unsafe {
                start.add(element as usize * stride).cast::<[f32; COUNT]>().read_unaligned()
            });
        }
        *group = to_lanes4(transpose(simd, &values));
    }
}

/// # Safety
/// Every element is within the stream, which has four bytes in each.
#[inline(always)]
unsafe fn read_byte_colors<S: Simd>(simd: S, stream: &Stream, elements: &[Lanes<u32>], column: &mut Column) {
    let (start, stride) = (stream.start, stream.layout.stride);
    for (group, elements) in column.0.iter_mut().zip(elements) {
        let mut colors = [0; LANES];
        for (color, &element) in colors.iter_mut().zip(elements) {
            // SAFETY: the caller's promise.
            *color = unsafe { start.add(element as usize * stride).cast::<u32>().read_unaligned() };
        }
        for (lanes, shift) in group.iter_mut().zip([0, 8, 16, 24]) {
            *lanes = *(to_floats(words(simd, colors) >> shift & 0xFF) / 255.0);
        }
    }
}

#[inline(never)]
fn read_checked(stream: &Stream, elements: &[Lanes<u32>], column: &mut Column) {
    for (group, elements) in column.0.iter_mut().zip(elements) {
        for (lane, &element) in elements.iter().enumerate() {
            for (lanes, component) in group.iter_mut().zip(stream.value(element as usize)) {
                lanes[lane] = component;
            }
        }
    }
}
