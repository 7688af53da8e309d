//! Holds a shader's outputs for a queue or a batch.

use crate::fragment::output::{ColorLanes, Shaded};
use crate::fragment::slots::{CAPACITY, Slots};
use crate::shader::Register;
use crate::simd::{LANES, Lanes};
use crate::state::limits::DRAW_BUFFERS;
use glsl::ir::{Code, Output};
use std::ops::Range;

#[derive(Clone)]
#[repr(align(64))]
pub struct Column(pub Slots<Lanes<u32>>);

/// What the channels of a colour hold that a shader leaves out.
static MISSING: [Column; 2] = [Column([[0; LANES]; CAPACITY]), Column([[1.0f32.to_bits(); LANES]; CAPACITY])];

/// `None` where no channel is written.
type ColorColumns = Option<[Option<u8>; 4]>;

/// Which column has each output of some code.
pub struct Directory {
    pub colors: [ColorColumns; DRAW_BUFFERS],
    second_color: ColorColumns,
    pub depth: Option<u8>,
    pub discard: Option<u8>,
}

impl Directory {
    pub fn of(code: &Code) -> Self {
        let find = |wanted| code.outputs.iter().position(|&(output, _)| output == wanted).map(|column| column as u8);
        let color = |channel: &dyn Fn(u8) -> Output| {
            Some([0, 1, 2, 3].map(|index| find(channel(index)))).filter(|columns| *columns != [None; 4])
        };
        let every_color = color(&Output::EveryColor);
        Self {
            colors: std::array::from_fn(|buffer| {
                every_color.or(color(&|channel| Output::Color(buffer as u8, channel)))
            }),
            second_color: color(&Output::SecondColor),
            depth: find(Output::Depth),
            discard: find(Output::Discard),
        }
    }
}

/// A column for each output, in the order of the code's.
#[derive(Default)]
pub struct Results {
    columns: Vec<Column>,
    /// The groups in hand begin here, and have given so many outputs.
    first_group: usize,
    given: usize,
}

impl Results {
    pub fn clear(&mut self) {
        (self.first_group, self.given) = (0, 0);
    }

    /// Those of the next outputs.
    pub(super) fn next_columns<const N: usize>(&mut self) -> &mut [Column] {
        self.given += N;
        if self.columns.len() < self.given {
            self.columns.resize(self.given, MISSING[0].clone());
        }
        &mut self.columns[self.given - N..self.given]
    }

    pub fn keep(&mut self, groups: Range<usize>, words: Register) {
        if groups.start != self.first_group {
            (self.first_group, self.given) = (groups.start, 0);
        }
        words.copy_to(&mut self.next_columns::<1>()[0].0[groups]);
    }

    #[inline(always)]
    pub fn given_mut(&mut self) -> impl Iterator<Item = &mut Slots<Lanes<u32>>> {
        self.columns[..self.given].iter_mut().map(|column| &mut column.0)
    }

    /// Zeros where the shader could not run for want of memory.
    #[inline(always)]
    pub fn column(&self, index: impl Into<usize>) -> &Slots<Lanes<u32>> {
        &self.columns.get(index.into()).unwrap_or(&MISSING[0]).0
    }

    #[inline(always)]
    pub fn color(&self, [red, green, blue, alpha]: [Option<u8>; 4]) -> ColorLanes<'_> {
        let channel = |column: Option<u8>, missing: usize| column.map_or(&MISSING[missing].0, |at| self.column(at));
        [channel(red, 0), channel(green, 0), channel(blue, 0), channel(alpha, 1)]
    }

    pub fn shaded(&self, directory: &Directory) -> Shaded<'_> {
        let mut shaded = Shaded { depth: directory.depth.map(|column| &self.column(column)[..]), ..Shaded::default() };
        let colors = shaded.colors.iter_mut().zip(&directory.colors);
        let mut last = (None, None);
        for (color, &columns) in colors.chain([(&mut shaded.second_color, &directory.second_color)]) {
            // `gl_FragColor` gives every buffer the same.
            if columns != last.0 {
                last = (columns, columns.map(|columns| self.color(columns)));
            }
            *color = last.1;
        }
        shaded
    }
}
