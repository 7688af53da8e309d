//! Collects the vertices of many `glBegin` pairs, for immediate mode and for display lists.
//!
//! An attribute gets a column only once it changes within the batch. A column is filled late, when its attribute is
//! about to change, so adding a vertex stores only its position.

use crate::geometry::{Run, Stream};
use crate::host::growth::make_room;
use crate::state::client::Primitive;
use crate::state::current::{Attribute, AttributeSet, CurrentValues, Value};
use crate::state::{GlError, GlResult};
use std::sync::Arc;

/// Compares without arithmetic, so no floating-point trap can fire.
#[inline(always)]
pub fn same_bits(one: &Value, other: &Value) -> bool {
    (0..4).all(|index| one[index].to_bits() == other[index].to_bits())
}

/// The workers read the last batch from this memory.
#[inline(always)]
pub fn push_value(column: &mut Vec<Value>, value: Value) {
    crate::simd::push_ahead::<1024, _>(column, value);
}

#[inline]
fn require_room<T>(list: &mut Vec<T>, more: usize) -> GlResult {
    if make_room(list, more) { Ok(()) } else { Err(GlError::OutOfMemory) }
}

pub fn is_uniform(column: &[Value]) -> bool {
    column.iter().all(|value| same_bits(value, &column[0]))
}

/// A `glBegin` that awaits its `glEnd`.
#[derive(Clone, Copy, Debug)]
pub struct Open {
    pub mode: Primitive,
    pub first: usize,
    /// An earlier piece was drawn. A line loop then keeps its first vertex at the start of the batch.
    continued: bool,
}

/// The vertices that the open primitive still needs after a cut.
#[derive(Clone, Copy)]
pub struct Overlap {
    /// The first vertex of a fan, polygon or loop.
    anchor: Option<usize>,
    /// This one and all after it.
    tail: usize,
}

impl Overlap {
    pub const EVERY_VERTEX: Self = Self { anchor: None, tail: 0 };
}

pub struct Batch {
    pub positions: Vec<Value>,
    /// Indexed by attribute. The vertices past a column's end have the current value.
    pub columns: [Vec<Value>; Attribute::COUNT],
    /// The columns that are not empty.
    pub varying: AttributeSet,
    pub runs: Vec<Run>,
    pub open: Option<Open>,
    /// The columns of the last `hand_over`, whose memory the next one takes back.
    handed_over: [Option<Arc<Vec<Value>>>; Attribute::COUNT],
}

impl Default for Batch {
    fn default() -> Self {
        let (positions, varying, runs) = Default::default();
        let (columns, handed_over) = ([const { Vec::new() }; _], [const { None }; _]);
        Self { positions, columns, varying, runs, open: None, handed_over }
    }
}

impl Batch {
    /// With this many vertices, a second draw costs less than filling in a column.
    const WORTH_A_DRAW: usize = 256;

    #[inline(always)]
    pub fn len(&self) -> usize {
        self.positions.len()
    }

    #[inline(always)]
    pub fn is_empty(&self) -> bool {
        self.positions.is_empty()
    }

    #[inline(always)]
    pub fn has_room(&self) -> bool {
        self.positions.len() < self.positions.capacity()
    }

    /// Whether the batch can end here without splitting a primitive.
    pub fn is_between_primitives(&self) -> bool {
        self.open.is_none_or(|open| open.first == self.len())
    }

    /// Whether to end the batch rather than let `attribute` vary in it.
    pub fn should_end_before_changing(&self, attribute: Attribute) -> bool {
        self.len() >= Self::WORTH_A_DRAW && !self.varying.contains(attribute) && self.is_between_primitives()
    }

    #[inline]
    pub fn begin(&mut self, mode: Primitive) -> GlResult {
        require_room(&mut self.runs, 1)?;
        self.reopen(mode);
        Ok(())
    }

    #[inline]
    fn reopen(&mut self, mode: Primitive) {
        self.open = Some(Open { mode, first: self.len(), continued: false });
    }

    pub fn push(&mut self, position: Value) -> GlResult {
        require_room(&mut self.positions, 1)?;
        self.positions.push(position);
        Ok(())
    }

    /// For the last vertex, whose position came as doubles.
    pub fn give_remainder(&mut self, remainder: Value) -> GlResult {
        self.keep(Attribute::REMAINDER, [0.0; 4])?;
        self.columns[Attribute::REMAINDER.index()].last_mut().into_iter().for_each(|last| *last = remainder);
        Ok(())
    }

    /// Adds elements of arrays, among which are the positions. The current values need no change.
    pub fn push_elements(
        &mut self,
        streams: &[(Attribute, Stream)],
        elements: impl ExactSizeIterator<Item = usize> + Clone,
        current: &CurrentValues,
    ) -> GlResult {
        for &(attribute, _) in streams {
            if attribute != Attribute::POSITION {
                self.keep(attribute, current[attribute])?;
            }
            require_room(self.column_mut(attribute), elements.len())?;
        }
        for (attribute, stream) in streams {
            self.column_mut(*attribute).extend(elements.clone().map(|element| stream.value(element)));
            self.varying.insert(*attribute);
        }
        self.varying.remove(Attribute::POSITION);
        Ok(())
    }

    fn column_mut(&mut self, attribute: Attribute) -> &mut Vec<Value> {
        if attribute == Attribute::POSITION { &mut self.positions } else { &mut self.columns[attribute.index()] }
    }

    /// The common cases of `keep`, for an attribute about to go from `old` to `new`. False where it is still needed.
    #[inline(always)]
    pub fn keep_quickly(&mut self, attribute: Attribute, old: &Value, new: &Value) -> bool {
        let (count, column) = (self.positions.len(), &mut self.columns[attribute.index()]);
        if column.is_empty() {
            count == 0 || same_bits(old, new)
        } else if column.len() + 1 == count && column.len() != column.capacity() {
            push_value(column, *old);
            true
        } else {
            column.len() == count
        }
    }

    /// Stores the attribute's `value` for all the vertices that took it as the current one.
    pub fn keep(&mut self, attribute: Attribute, value: Value) -> GlResult {
        let (count, column) = (self.positions.len(), &mut self.columns[attribute.index()]);
        if column.len() < count {
            require_room(column, count - column.len())?;
            column.resize(count, value);
            self.varying.insert(attribute);
        }
        Ok(())
    }

    pub fn fill_columns(&mut self, current: &CurrentValues) -> GlResult {
        self.varying.iter().try_for_each(|attribute| self.keep(attribute, current[attribute]))
    }

    /// Whether the open primitive is a line loop that was cut, and so needs `close_loop`.
    #[inline]
    pub fn has_cut_loop(&self) -> bool {
        self.open.is_some_and(|open| open.continued && open.mode == Primitive::LineLoop)
    }

    /// Repeats the loop's first vertex, since its pieces are drawn as strips.
    pub fn close_loop(&mut self, current: &CurrentValues) -> GlResult {
        self.fill_columns(current)?;
        self.push(self.positions[0])?;
        self.varying.iter().try_for_each(|attribute| self.keep(attribute, self.columns[attribute.index()][0]))
    }

    #[inline]
    pub fn end(&mut self) {
        if let Some(open) = self.open.take() {
            self.add_run(open, open.mode.usable_vertices(self.len() - open.first), false);
        }
    }

    /// `begin` reserved the room.
    #[inline]
    fn add_run(&mut self, open: Open, count: usize, unfinished: bool) {
        let mut run = Run::whole(open.mode, open.first as u32, count as u32);
        if let Some(last) = self.runs.last_mut()
            && run.mode.is_independent()
            && (last.mode, last.first + last.count) == (run.mode, run.first)
        {
            last.count += run.count;
        } else if count > 0 {
            if run.mode == Primitive::LineLoop && (open.continued || unfinished) {
                run.mode = Primitive::LineStrip;
            }
            let is_seamed = matches!(run.mode, Primitive::Polygon | Primitive::TriangleStripAdjacency);
            let is_stippled = matches!(run.mode, Primitive::LineStrip | Primitive::LineStripAdjacency);
            (run.continued, run.unfinished) = (open.continued && (is_seamed || is_stippled), unfinished && is_seamed);
            self.runs.push(run);
        }
    }

    /// Makes a run of as much of the open primitive as can be drawn now. Draw the batch, then call `restart`.
    pub fn cut(&mut self) -> Overlap {
        use Primitive::*;
        let Some(open) = self.open else { return Overlap { anchor: None, tail: self.len() } };
        let count = self.len() - open.first;
        let (ready, repeated) = match open.mode {
            Points | Lines | Triangles | Quads | LinesAdjacency | TrianglesAdjacency => (count, 0),
            LineStripAdjacency => (count, 3),
            // The next piece begins three triangles back: the one that is left out now, and an even number before it.
            TriangleStripAdjacency => (if count < 10 { 0 } else { count - (count - 2) % 4 }, 10),
            LineStrip | LineLoop | TriangleFan => (count, 1),
            // An even count keeps the winding of the next piece.
            TriangleStrip | QuadStrip => (count - count % 2, 2),
            // The last piece draws the closing edge, so it must be left three vertices.
            Polygon => (count.saturating_sub(1), 1),
        };
        let drawn = open.mode.usable_vertices(ready);
        self.add_run(open, drawn, true);
        let anchor = match open.mode {
            LineLoop if open.continued => Some(0),
            LineLoop | TriangleFan | Polygon if drawn > 0 => Some(open.first),
            _ => None,
        };
        let first = usize::from(open.mode == LineLoop && anchor.is_some());
        self.open = Some(Open { mode: open.mode, first, continued: open.continued || drawn > 0 });
        Overlap { anchor, tail: open.first + drawn.saturating_sub(repeated) }
    }

    /// Empties the batch but for the overlap. The columns are filled.
    pub fn restart(&mut self, overlap: Overlap) {
        let carry = |column: &mut Vec<Value>| {
            if let Some(anchor) = overlap.anchor {
                column[0] = column[anchor];
            }
            column.drain(usize::from(overlap.anchor.is_some())..overlap.tail);
        };
        carry(&mut self.positions);
        self.varying.iter().for_each(|attribute| carry(&mut self.columns[attribute.index()]));
        if self.is_empty() {
            self.varying = AttributeSet::default();
        }
        self.runs.clear();
    }

    /// Gives a filled column away, and leaves in its place one with only the overlap and room for `capacity`.
    pub fn hand_over(&mut self, attribute: Attribute, overlap: Overlap, capacity: usize) -> GlResult<Stream<'static>> {
        let mut fresh = self.handed_over[attribute.index()].take().and_then(Arc::into_inner).unwrap_or_default();
        fresh.clear();
        require_room(&mut fresh, capacity)?;
        let column = self.column_mut(attribute);
        fresh.extend(overlap.anchor.iter().map(|&anchor| column[anchor]).chain(column[overlap.tail..].iter().copied()));
        let full = Arc::new(std::mem::replace(column, fresh));
        Ok(Stream::shared_values(self.handed_over[attribute.index()].insert(full)))
    }

    /// Keeps only the room that its vertices need, and that of the open primitive's run.
    pub fn shrink(&mut self) {
        self.columns.iter_mut().chain([&mut self.positions]).for_each(Vec::shrink_to_fit);
        self.runs.shrink_to(1);
        self.handed_over.fill(None);
    }

    /// Drops every vertex. An open primitive starts afresh.
    pub fn discard(&mut self) {
        self.positions.clear();
        self.columns.iter_mut().for_each(Vec::clear);
        self.varying = AttributeSet::default();
        self.runs.clear();
        if let Some(open) = self.open {
            self.reopen(open.mode);
        }
    }
}
