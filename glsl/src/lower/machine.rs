//! The state of lowering.

use std::collections::{BTreeMap, BTreeSet};
use std::ops::Range;
use std::sync::Arc;

use super::cells::{BUDGET, Cells, Changes, Checkpoint};
use super::unit::Unit;
use crate::basic::Scalar;
use crate::checked::{Shader, Step, VariableId};
use crate::fault::{Fallible, Work};
use crate::ir::{Array, Builder, Value, Window};

/// A variable that can be assigned to.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Key {
    Global(usize),
    /// With its shader's index.
    Local(usize, VariableId),
}

/// What holds the components of a variable or a value.
#[derive(Clone)]
pub enum Root {
    /// Consecutive cells from this one.
    Cells(Key, u32),
    Array(Key, Array),
    Constant(Arc<[u32]>),
    /// A global that is only read.
    Global(usize),
    Values(Vec<Value>),
}

/// An index that is not known, already clamped to its count.
#[derive(Clone, Copy)]
pub struct Term {
    pub index: Value,
    pub stride: u32,
    pub count: u32,
}

#[derive(Clone)]
pub struct Place {
    pub root: Root,
    /// The first component is at this offset, plus each term's index times its stride.
    pub offset: u32,
    pub terms: Vec<Term>,
    pub size: u32,
    /// A swizzle of those components.
    pub picks: Option<Vec<u32>>,
    /// What is stored has this type, and must become float.
    pub widens: Option<Scalar>,
}

impl Place {
    pub fn whole(root: Root, size: u32) -> Self {
        Self { root, offset: 0, terms: Vec::new(), size, picks: None, widens: None }
    }
}

pub enum Item {
    Values(Vec<Value>),
    Place(Place),
}

#[derive(Clone, Copy)]
pub struct Cursor<'a> {
    pub part: usize,
    pub steps: &'a [Step],
    pub next: usize,
}

/// An open region, whose changes hold only where its condition does.
#[derive(Clone, Copy)]
pub struct Branch {
    pub condition: Value,
    pub checkpoint: Checkpoint,
}

/// A run of steps that a jump leaves.
pub struct Section<'a> {
    pub kind: Kind<'a>,
    /// The step that ends it.
    pub end: usize,
    /// Once some invocations may have left, the rest of the section is a branch of its own.
    pub guard: Option<Branch>,
}

pub enum Kind<'a> {
    /// No branch if the condition is known. In the `else`, the changes are those of the first arm.
    If(Option<Branch>, Option<Changes>),
    /// A `switch`, or one turn of a loop's body.
    Plain,
    Loop(Loop),
    /// The turns of a loop that are not unrolled, with each cell that they carry and its variable.
    Repeat(Loop, Vec<(u32, Value)>, Checkpoint),
    Call(Call<'a>),
}

/// Where the steps of a loop are.
#[derive(Clone, Copy)]
pub struct Loop {
    pub start: usize,
    pub continuing: usize,
    pub end: usize,
    /// The counter's cell.
    pub counter: Option<u32>,
    pub turns_to_unroll: u32,
    /// `Machine::deadline` outside the loop.
    pub deadline: Option<u64>,
}

pub struct Call<'a> {
    pub caller: Cursor<'a>,
    pub caller_result: Range<u32>,
    /// The parameters that are copied out, and where to.
    pub copies: Vec<(VariableId, Place)>,
}

/// What any function that is called may change.
#[derive(Default)]
pub struct CallEffects {
    pub globals: BTreeSet<usize>,
    pub discards: bool,
}

pub struct Machine<'a> {
    pub unit: Unit<'a>,
    pub builder: Builder,
    pub work: &'a mut Work,
    pub cursor: Cursor<'a>,
    pub stack: Vec<Item>,
    pub sections: Vec<Section<'a>>,
    pub cells: Cells,
    pub zero: Value,
    /// The cells of the open function's result.
    pub result: Range<u32>,
    /// The variables that must be arrays of the intermediate form.
    pub indexed: BTreeSet<Key>,
    pub homes: BTreeMap<Key, Root>,
    /// The variables that have been stored to.
    pub stored: BTreeSet<Key>,
    /// The table of each constant that has one, by the constant's address.
    pub tables: BTreeMap<*const u32, Window>,
    pub call_effects: Option<CallEffects>,
    /// How many `Kind::Loop` are open, and how many `Kind::Repeat`.
    pub loops: u32,
    pub repeats: u32,
    /// The work after which unrolling stops, as the outermost unrolled loop has set it.
    pub deadline: Option<u64>,
}

/// The checker makes no steps that could cause this.
pub const MALFORMED: &str = "internal error in the shader compiler";

impl<'a> Machine<'a> {
    pub fn new(unit: Unit<'a>, indexed: BTreeSet<Key>, work: &'a mut Work) -> Self {
        let (mut builder, mut cells) = (Builder::default(), Cells::default());
        let zero = builder.constant(0);
        cells.allocate(BUDGET + 1, zero);
        Self {
            unit,
            builder,
            work,
            cursor: Cursor { part: 0, steps: &[], next: 0 },
            stack: Vec::new(),
            sections: Vec::new(),
            cells,
            zero,
            result: 0..0,
            indexed,
            homes: BTreeMap::new(),
            stored: BTreeSet::new(),
            tables: BTreeMap::new(),
            call_effects: None,
            loops: 0,
            repeats: 0,
            deadline: None,
        }
    }

    pub fn shader(&self) -> &'a Shader {
        self.unit.parts[self.cursor.part].shader
    }

    pub fn known(&self, value: Value) -> Option<u32> {
        self.builder.code().constant(value)
    }

    pub fn push_values(&mut self, values: Vec<Value>) -> Fallible {
        self.work.spend(values.len())?;
        self.stack.push(Item::Values(values));
        Ok(())
    }

    pub fn pop_values(&mut self) -> Fallible<Vec<Value>> {
        if let Some(Item::Values(values)) = self.stack.pop() { Ok(values) } else { Err(MALFORMED.into()) }
    }

    pub fn pop_scalar(&mut self) -> Fallible<Value> {
        Ok(*self.pop_values()?.first().ok_or(MALFORMED)?)
    }

    pub fn pop_place(&mut self) -> Fallible<Place> {
        if let Some(Item::Place(place)) = self.stack.pop() { Ok(place) } else { Err(MALFORMED.into()) }
    }

    /// In the order that they were pushed.
    pub fn pop_arguments(&mut self, count: usize) -> Fallible<Vec<Vec<Value>>> {
        let mut arguments = (0..count).map(|_| self.pop_values()).collect::<Fallible<Vec<_>>>()?;
        arguments.reverse();
        Ok(arguments)
    }
}
