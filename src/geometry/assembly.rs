//! Gathers the primitives of one segment after another into a batch, naming each vertex once.

use super::input::{Run, Stream, report_overrun};
use super::segment::{Pattern, Segment};
use super::shapes::{AssemblyRules, ShapeList};
use super::window::Window;
use super::{BATCH_SIZE, GROUPS};
use crate::simd::*;
use crate::state::client::{Class, Primitive};
use std::ops::Range;

/// A triangle strip with adjacency looks this far behind and ahead of a triangle's own vertices.
const STRIP_MARGINS: (u32, u32) = (2, 1);

/// Above the bits of an element and a vertex.
const FIRST_STAMP: u64 = 1 << 40;

/// The most indices that are taken through the window at once.
const MOST_INDICES: usize = 3 * BATCH_SIZE;
/// After indices that lay too far apart for it, the window rests for so many takes.
const REST: u32 = 32;

pub struct Assembly {
    pub class: Class,
    /// For each vertex of the batch, its element in the arrays.
    elements: [Lanes<u32>; GROUPS],
    instances: [Lanes<u32>; GROUPS],
    pub count: usize,
    pub list: ShapeList,
    /// `gl_PrimitiveID` for each shape, or for each vertex of a batch of points. Empty unless the rules ask for numbers.
    pub primitive_ids: Vec<u32>,
    /// Of `elements`, once the batch is closed.
    greatest: u32,
    /// By an element's low bits, where it was last put: the stamp, the element, and the vertex in the low byte.
    recent: Box<[u64; 1024]>,
    /// Changes with each batch and instance, whose vertices cannot be shared with earlier ones.
    stamp: u64,
    instance: u32,
    window: Box<Window>,
    window_rest: u32,
    /// How many indices it took to fill a batch, going by the last ones.
    indices_in_batch: usize,
    /// The indices in hand, and the vertex that each names.
    indices: Box<[u32; MOST_INDICES]>,
    vertices: Box<[u8; MOST_INDICES]>,
}

impl Default for Assembly {
    fn default() -> Self {
        let (class, elements, instances, list, primitive_ids) = Default::default();
        let recent = Box::new([0; _]);
        Self {
            class,
            elements,
            instances,
            count: 0,
            list,
            primitive_ids,
            greatest: 0,
            recent,
            stamp: FIRST_STAMP,
            instance: 0,
            window: Window::boxed(),
            window_rest: 0,
            indices_in_batch: MOST_INDICES,
            indices: Box::new([0; _]),
            vertices: Box::new([0; _]),
        }
    }
}

impl Assembly {
    pub fn clear(&mut self) {
        self.count = 0;
        self.forget_recent();
        self.list.clear();
        self.primitive_ids.clear();
    }

    fn forget_recent(&mut self) {
        self.stamp = self.stamp.wrapping_add(FIRST_STAMP);
        if self.stamp == 0 {
            self.recent.fill(0);
            self.stamp = FIRST_STAMP;
        }
    }

    /// Each vertex's `gl_VertexID`, in whole groups: spare lanes repeat the last, so that they too are safe to read.
    pub fn elements(&self) -> &[Lanes<u32>] {
        &self.elements[..self.count.div_ceil(LANES)]
    }

    pub fn greatest_element(&self) -> u32 {
        self.greatest
    }

    /// Each vertex's `gl_InstanceID`, like `elements`, if the rules ask for numbers.
    pub fn instances(&self) -> &[Lanes<u32>] {
        &self.instances[..self.count.div_ceil(LANES)]
    }

    /// Takes primitives from the front of the segment. False where none fits, and the batch must be emptied first.
    pub fn take(
        &mut self,
        level: Level,
        segment: &mut Segment,
        indices: Option<&Stream>,
        rules: AssemblyRules,
    ) -> bool {
        let (run, first, class) = (segment.run, segment.primitives.start, segment.class());
        let Pattern { step, overlap, hub } = Pattern::of(run.mode);
        let (behind, ahead) = if run.mode == Primitive::TriangleStripAdjacency { STRIP_MARGINS } else { (0, 0) };
        let room = ((BATCH_SIZE - self.count) as u32).saturating_sub(overlap + hub + behind + ahead) / step;
        // The last few places would be filled a primitive or two at a time.
        let is_full = room == 0 || (indices.is_some() && self.count > BATCH_SIZE - 2 * LANES);
        if self.count > 0 && (class != self.class || is_full || self.list.is_full()) {
            return false;
        }
        self.class = class;
        if std::mem::replace(&mut self.instance, segment.instance) != segment.instance {
            self.forget_recent();
        }
        let (count_before, wanted) = (self.count, segment.primitives.clone());
        let is_plain = class != Class::Points && hub + behind == 0 && run.mode != Primitive::LineLoop;
        let through_window =
            indices.filter(|_| is_plain).and_then(|indices| self.name_through_window(level, run, wanted, indices));
        let (taken, named) = through_window.unwrap_or_else(|| {
            let taken = first..first + room.min(segment.primitives.len() as u32);
            let positions =
                (first * step + hub).saturating_sub(behind)..run.count.min(taken.end * step + hub + overlap + ahead);
            let mut named = self.name(run, 0..hub, indices, 0);
            named += self.name(run, positions, indices, named);
            if run.mode == Primitive::LineLoop && taken.end == run.count {
                named += self.name(run, 0..1, indices, named);
            }
            (taken, named)
        });
        segment.primitives.start = taken.end;
        if rules.numbers {
            self.instances.as_flattened_mut()[count_before..self.count].fill(segment.instance);
            let counts_each = u32::from(run.mode != Primitive::Polygon);
            self.primitive_ids.extend(taken.clone().map(|number| run.first_primitive + number * counts_each));
        }
        self.list.connect(run, taken, &self.vertices[..named], rules);
        true
    }

    /// `name` for as many of the primitives as are likely to fit. Gives those, and how many vertices they list.
    fn name_through_window(
        &mut self,
        level: Level,
        run: Run,
        primitives: Range<u32>,
        indices: &Stream,
    ) -> Option<(Range<u32>, usize)> {
        if self.window_rest > 0 {
            self.window_rest -= 1;
            return None;
        }
        let (Pattern { step, overlap, .. }, room) = (Pattern::of(run.mode), BATCH_SIZE - self.count);
        let likely = (self.indices_in_batch * room / BATCH_SIZE).max(room) as u32;
        let taken = primitives.start..primitives.end.min(primitives.start + (likely - overlap) / step);
        let given = &mut self.indices[..taken.len() * step as usize + overlap as usize];
        indices.read_elements(run, run.first + taken.start * step, given);
        let (window, elements) = (&mut *self.window, (self.elements.as_flattened_mut(), self.count));
        let Some(distinct) = dispatch!(level, _ => window.name(given, elements, &mut *self.vertices)) else {
            self.window_rest = REST;
            return None;
        };
        // An eighth is left to spare.
        self.indices_in_batch = (given.len() * (BATCH_SIZE * 7 / 8) / distinct).min(MOST_INDICES);
        (distinct <= room).then(|| {
            self.count += distinct;
            (taken, given.len())
        })
    }

    /// Puts the vertices at these positions of the run in the batch, and lists where, after so many that are `named`.
    fn name(&mut self, run: Run, positions: Range<u32>, indices: Option<&Stream>, named: usize) -> usize {
        let vertices = &mut self.vertices[named..];
        let (start, length, first) = (self.count, positions.len(), run.first + positions.start);
        let elements = self.elements.as_flattened_mut();
        let fresh = &mut elements[start..start + length];
        match indices {
            _ if length == 0 => return 0,
            Some(indices) => indices.read_elements(run, first, fresh),
            None => fresh.iter_mut().zip(first..first + length as u32).for_each(|(element, at)| *element = at),
        }
        if indices.is_none() || self.class == Class::Points {
            vertices[..length].iter_mut().enumerate().for_each(|(offset, vertex)| *vertex = (start + offset) as u8);
            self.count += length;
            return length;
        }
        let (mut count, table, stamp) = (self.count as u64, &mut *self.recent, self.stamp);
        for (offset, vertex) in vertices[..length].iter_mut().enumerate() {
            let element = elements[start + offset];
            let (recent, key) = (&mut table[element as usize % 1024], stamp | u64::from(element) << 8);
            let (known, is_known) = (*recent ^ key, *recent ^ key <= u8::MAX.into());
            let place = std::hint::select_unpredictable(is_known, known, count);
            (*recent, *vertex, elements[usize::from(count as u8)]) = (key | place, place as u8, element);
            count += u64::from(!is_known);
        }
        self.count = count as usize;
        length
    }

    /// Readies the batch for reading, without the primitives that name an element after `last_element`. False where
    /// nothing is left.
    pub fn close(&mut self, level: Level, last_element: Option<u32>) -> bool {
        while self.count > 0 {
            let spare = self.count..self.count.next_multiple_of(LANES);
            for lanes in [self.elements.as_flattened_mut(), self.instances.as_flattened_mut()] {
                let last = lanes[self.count - 1];
                lanes[spare.clone()].fill(last);
            }
            let elements = self.elements().as_flattened();
            self.greatest = dispatch!(level, _ => elements.iter().fold(0, |greatest, &element| element.max(greatest)));
            if Some(self.greatest) <= last_element {
                return true;
            }
            self.drop_overruns(last_element);
        }
        false
    }

    #[cold]
    fn drop_overruns(&mut self, last_element: Option<u32>) {
        report_overrun();
        let (elements, instances) = (self.elements.as_flattened_mut(), self.instances.as_flattened_mut());
        let is_inside: [bool; BATCH_SIZE] = std::array::from_fn(|vertex| Some(elements[vertex]) <= last_element);
        let is_whole = |shape| self.list.corners(shape).iter().all(|&vertex| is_inside[usize::from(vertex)]);
        let mut kept: Vec<bool> = self.list.shapes.iter().map(is_whole).collect();
        let inside: Vec<usize> = (0..self.count).filter(|&vertex| is_inside[vertex]).collect();
        if self.class == Class::Points {
            kept.extend(&is_inside[..self.count]);
            for (to, &from) in inside.iter().enumerate() {
                (elements[to], instances[to]) = (elements[from], instances[from]);
            }
            self.count = inside.len();
        } else if let Some(&stand_in) = inside.first() {
            // Shapes keep their corners' places, so the others become harmless copies.
            (0..self.count)
                .filter(|&vertex| !is_inside[vertex])
                .for_each(|vertex| elements[vertex] = elements[stand_in]);
        } else {
            self.count = 0;
        }
        retain(&mut self.list.shapes, &kept);
        retain(&mut self.primitive_ids, &kept);
    }
}

fn retain<T>(items: &mut Vec<T>, kept: &[bool]) {
    let mut kept = kept.iter();
    items.retain(|_| kept.next() == Some(&true));
}
