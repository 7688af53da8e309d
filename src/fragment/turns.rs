//! Writes the fragments of eight small primitives, where each lane is a primitive and takes one fragment in each turn.
//!
//! Such primitives would leave most lanes of their blocks empty. Their fragments are then tested and stored one by one,
//! with no branch, and one primitive after another, since they may overlap.

use super::band::Band;
use super::operations::Operations;
use super::output::DepthTest;
use super::place::clamp_places;
use super::{Area, Bounds, Place};
use crate::image::word::DEPTH_MASK;
use crate::simd::color::Channels;
use crate::simd::*;
use std::hint::select_unpredictable;

pub const MOST_TURNS: usize = 128;

/// The order is copied in pieces of so many fragments.
const PIECE: usize = 16;

#[repr(C)]
struct Turn {
    /// In words from the area's first pixel.
    color_offsets: Lanes<i32>,
    depth_offsets: Lanes<i32>,
    depths: Lanes<u32>,
    colors: Lanes<u32>,
}

/// For each lane, how many words from the first turn each of its fragments lies.
static FRAGMENTS_OF_LANE: Lanes<[u16; 2 * MOST_TURNS + PIECE]> = {
    let (mut table, mut index) = ([[0; _]; _], 0);
    while index < LANES * MOST_TURNS {
        let (turn, lane) = (index / LANES, index % LANES);
        table[lane][turn] = (turn * size_of::<Turn>() / size_of::<u32>() + lane) as u16;
        index += 1;
    }
    table
};

/// A thread's working memory. Zero is valid for all of it.
#[repr(C, align(64))]
pub struct Turns {
    turns: [Turn; MOST_TURNS],
    order: [u16; LANES * MOST_TURNS + PIECE],
}

/// For fragments that have their primary colours, are tested at most for depth, and replace whole pixels.
pub struct TurnWriter<'a> {
    memory: &'a mut Turns,
    /// How many turns this writer has set.
    count: usize,
    area: Area,
    color: Origin,
    depth: Origin,
    test: Option<DepthTest>,
    blue_first: bool,
}

/// The area's first pixel in a plane.
#[derive(Clone, Copy)]
struct Origin {
    address: *mut u32,
    row_stride: i32,
}

impl<'a> TurnWriter<'a> {
    /// It writes nothing outside `limits`.
    pub fn new(operations: &Operations, band: &'a Band, limits: Bounds, memory: &'a mut Turns) -> Option<Self> {
        let (blend, limits) = (operations.output.direct_blend()?, limits.intersect(band.bounds));
        let replaces = operations.writes_primary_color() && operations.replaces_color(false);
        if !replaces || blend.written_bits != u32::MAX || limits.is_empty() {
            return None;
        }
        let (area, color, depth) = (limits.area(), band.colors[0]?, operations.output.depth.zip(band.depth));
        let [color, other] = [color, depth.map_or(color, |(_, plane)| plane)].map(|plane| {
            let row_stride = i32::try_from(plane.row_stride()).ok()?;
            row_stride.checked_mul(limits.top - limits.bottom)?;
            Some(Origin { address: plane.address(area.first), row_stride })
        });
        let (test, blue_first) = (depth.map(|(test, _)| test), blend.blue_first);
        Some(Self { memory, count: 0, area, color: color?, depth: other?, test, blue_first })
    }

    /// Fixed-point colours in the order that `push` takes.
    #[inline(always)]
    pub fn reorder<S: Simd>(&self, colors: Channels<S>) -> Channels<S> {
        let red_blue = colors.red_blue.bitcast::<Words<S>>();
        if self.blue_first {
            Channels { red_blue: (red_blue << 16 | red_blue >> 16).bitcast(), ..colors }
        } else {
            colors
        }
    }

    /// Takes up to `MOST_TURNS` turns. `fragments` gives the places, depths and colours of each, and `note` learns which
    /// of the places lie within the limits.
    #[inline(always)]
    pub fn take<S: Simd>(
        &mut self,
        turns: usize,
        mut fragments: impl FnMut(usize) -> [Words<S>; 3],
        mut note: impl FnMut(Mask<S>),
    ) {
        let Self { area, color, depth, .. } = *self;
        self.count = turns.min(MOST_TURNS);
        for (number, turn) in self.memory.turns[..self.count].iter_mut().enumerate() {
            let [places, depths, colors] = fragments(number);
            let inside = clamp_places(places, area.first, area.last);
            note(inside.simd_eq(places));
            let from_first = (inside - area.first.0).bitcast::<Ints<S>>();
            let (x, y) = (from_first & 0xFFFF, from_first >> 16);
            *turn = Turn {
                color_offsets: *(y * color.row_stride + x),
                depth_offsets: *(y * depth.row_stride + x),
                depths: *depths,
                colors: *colors,
            };
        }
    }

    /// Draws each lane's fragments from its `first` turn up to its `end`.
    #[inline(always)]
    pub fn write<S: Simd>(&mut self, first: Ints<S>, end: Ints<S>) {
        let end = end.min(self.count as i32).max(0);
        let first = first.max(0).min(end);
        let (firsts, counts, mut total) = (*first, *(end - first), 0);
        for (lane, fragments) in FRAGMENTS_OF_LANE.iter().enumerate() {
            let (first, mut done) = (read_lane(&firsts, lane) as usize, 0);
            while done == 0 || done < self.count {
                // SAFETY: neither `first` nor `done` nor any lane's count passes `MOST_TURNS`, and `done` stops short of it.
                unsafe {
                    let piece = fragments.as_ptr().add(first + done);
                    piece.copy_to_nonoverlapping(self.memory.order.as_mut_ptr().add(total + done), PIECE);
                }
                done += PIECE;
            }
            total += read_lane(&counts, lane) as usize;
        }
        // SAFETY: the order names only fragments of the turns that `take` set.
        unsafe { self.write_in_order(total) }
    }

    /// # Safety
    /// So many of the order's fragments are this writer's.
    #[inline(never)]
    unsafe fn write_in_order(&mut self, total: usize) {
        let (colors, depths, words) =
            (self.color.address, self.depth.address, self.memory.turns.as_ptr().cast::<u32>());
        let fragments = self.memory.order[..total].iter().map(|&word| {
            // SAFETY: a turn is four sets of lanes. The offsets lie in the band, which is this thread's alone.
            unsafe {
                let [to_color, to_depth, depth, color] =
                    [0, 1, 2, 3].map(|field| *words.add(usize::from(word) + field * LANES));
                (colors.offset(to_color as i32 as isize), depths.offset(to_depth as i32 as isize), depth, color)
            }
        });
        // SAFETY: as above.
        unsafe {
            let Some(DepthTest { comparator, written_bits, .. }) = self.test else {
                return fragments.for_each(|(pixel, _, _, color)| *pixel = color);
            };
            let test = |(pixel, stored, depth, color): (*mut u32, *mut u32, u32, u32), writes_depth: bool| {
                let (old_depth, old_color) = (*stored, *pixel);
                let new_depth = old_depth & !DEPTH_MASK | depth;
                let passes = comparator.passes_scalar(new_depth, old_depth);
                if writes_depth {
                    *stored = select_unpredictable(passes, new_depth, old_depth);
                }
                *pixel = select_unpredictable(passes, color, old_color);
            };
            if written_bits == 0 {
                fragments.for_each(|fragment| test(fragment, false));
            } else {
                fragments.for_each(|fragment| test(fragment, true));
            }
        }
    }
}

/// The places of eight pixels.
#[inline(always)]
pub fn places_of<S: Simd>([x, y]: [Ints<S>; 2]) -> Words<S> {
    (x + y * Place::new(0, 1).0 as i32).bitcast()
}
