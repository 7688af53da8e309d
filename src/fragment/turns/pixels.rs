//! Tests and stores the fragments of turns one by one, with no branch. Primitives may overlap, so each has its own
//! stored before the next.

use super::{EachTurn, MOST_TURNS};
use crate::fragment::output::DepthTest;
use crate::fragment::place::clamp_places;
use crate::fragment::{Area, Band, Bounds, Place};
use crate::image::word::DEPTH_MASK;
use crate::simd::gather::gather;
use crate::simd::*;
use crate::state::operations::Comparison;
use fearless_simd::i16x16;
use std::hint::select_unpredictable;
use std::ops::Range;

/// The order is copied in pieces of so many fragments.
const PIECE: usize = 16;

/// For each lane, the number of its fragment in each turn.
static FRAGMENTS_OF_LANE: Lanes<[u16; 2 * MOST_TURNS + PIECE]> = {
    let (mut table, mut number) = ([[0; _]; _], 0);
    while number < LANES * MOST_TURNS {
        table[number % LANES][number / LANES] = number as u16;
        number += 1;
    }
    table
};

#[repr(C, align(64))]
pub struct Pixels {
    /// In the buffer's order, once they are shaded.
    pub colors: EachTurn<u32>,
    depths: EachTurn<u32>,
    /// In words from the planes' origins.
    color_offsets: EachTurn<i32>,
    depth_offsets: EachTurn<i32>,
    order: [u16; LANES * MOST_TURNS + PIECE],
}

/// The part of a band that may be written.
#[derive(Clone, Copy)]
pub struct Target {
    area: Area,
    color: Origin,
    /// The colour's again, where there is no test.
    depth: Origin,
    test: Option<DepthTest>,
}

/// Pixel (0, 0) of a plane, which may lie outside the band.
#[derive(Clone, Copy)]
struct Origin {
    address: *mut u32,
    row_stride: i16,
}

impl Origin {
    #[inline(always)]
    fn offsets_of<S: Simd>(self, places: Words<S>) -> Ints<S> {
        let strides = ints(places.simd, i32::from(self.row_stride) << 16 | 1);
        places.bitcast::<i16x16<S>>().pairwise_dot_product(strides.bitcast::<i16x16<S>>())
    }
}

impl Target {
    pub fn new(band: &Band, limits: Bounds, test: Option<DepthTest>) -> Option<Self> {
        let limits = Some(limits.intersect(band.bounds)).filter(|limits| !limits.is_empty())?;
        let (area, color, depth) = (limits.area(), band.colors[0]?, test.zip(band.depth));
        let [color, other] = [color, depth.map_or(color, |(_, plane)| plane)].map(|plane| {
            Some(Origin { address: plane.address(Place::default()), row_stride: plane.row_stride().try_into().ok()? })
        });
        Some(Self { area, color: color?, depth: other?, test: depth.map(|(test, _)| test) })
    }
}

impl Pixels {
    /// Sets a turn's depths, and its places or else the nearest in the target. Says which lie in it.
    #[inline(always)]
    pub fn aim<S: Simd>(&mut self, target: &Target, turn: usize, places: Words<S>, depths: Words<S>) -> Mask<S> {
        let inside = clamp_places(places, target.area.first, target.area.last);
        self.color_offsets[turn] = *target.color.offsets_of(inside);
        self.depth_offsets[turn] = *target.depth.offsets_of(inside);
        self.depths[turn] = *depths;
        inside.simd_eq(places)
    }

    /// Whether every fragment fails the test that lies within its lane's range of turns.
    ///
    /// # Safety
    /// The turns were aimed at the target, whose band is still this thread's.
    #[inline(always)]
    pub unsafe fn are_hidden<S: Simd>(
        &self,
        target: &Target,
        test: DepthTest,
        turns: Range<usize>,
        [first, end]: [Ints<S>; 2],
    ) -> bool {
        for turn in turns {
            // SAFETY: the caller's promise.
            let stored = unsafe { gather(target.depth.address, ints(end.simd, self.depth_offsets[turn])) };
            let passes = test.comparator.passes(words(end.simd, self.depths[turn]), stored & DEPTH_MASK);
            if (passes & first.simd_le(turn as i32) & end.simd_gt(turn as i32)).any_true() {
                return false;
            }
        }
        true
    }

    /// Puts each lane's range of turns in the order, after the `count` fragments that it has. Gives the new count.
    ///
    /// # Safety
    /// The ranges lie within `longest` turns, all below `MOST_TURNS` and after those of the earlier fragments.
    #[inline(always)]
    pub unsafe fn line_up<S: Simd>(&mut self, mut count: usize, [first, end]: [Ints<S>; 2], longest: usize) -> usize {
        let (firsts, lengths) = (*first, *(end - first));
        for (lane, fragments) in FRAGMENTS_OF_LANE.iter().enumerate() {
            let (first, mut done) = (read_lane(&firsts, lane) as u32 as usize, 0);
            while done == 0 || done < longest {
                // SAFETY: the caller's promise. Both arrays have a piece to spare.
                unsafe {
                    let piece = fragments.as_ptr().add(first + done);
                    piece.copy_to_nonoverlapping(self.order.as_mut_ptr().add(count + done), PIECE);
                }
                done += PIECE;
            }
            count += read_lane(&lengths, lane) as u32 as usize;
        }
        count
    }

    /// # Safety
    /// So many fragments were aimed at the target and lined up, and its band is still this thread's.
    pub unsafe fn store(&self, target: &Target, count: usize) {
        let Target { color, depth, test, .. } = *target;
        // SAFETY: the caller's promise.
        unsafe {
            let fragments = self.order[..count].iter().map(|&number| {
                let number = usize::from(number);
                (
                    color.address.offset(*self.color_offsets.as_flattened().get_unchecked(number) as isize),
                    depth.address.offset(*self.depth_offsets.as_flattened().get_unchecked(number) as isize),
                    *self.colors.as_flattened().get_unchecked(number),
                    *self.depths.as_flattened().get_unchecked(number),
                )
            });
            let Some(DepthTest { comparator, written_bits, .. }) = test else {
                return fragments.for_each(|(pixel, _, color, _)| *pixel = color);
            };
            // The commonest tests get loops that are a fifth shorter.
            if written_bits == 0 {
                test_each(fragments, false, |new, old| comparator.passes_scalar(new, old));
            } else if comparator == Comparison::Less.into() {
                test_each(fragments, true, |new, old| new < old);
            } else if comparator == Comparison::LessOrEqual.into() {
                test_each(fragments, true, |new, old| new <= old);
            } else {
                test_each(fragments, true, |new, old| comparator.passes_scalar(new, old));
            }
        }
    }
}

/// Each fragment is its pixel, its stored depth, its colour and its depth. `passes` takes words with the same stencil.
///
/// # Safety
/// The pointers are to words of this thread's band.
#[inline(always)]
unsafe fn test_each(
    fragments: impl Iterator<Item = (*mut u32, *mut u32, u32, u32)>,
    writes_depth: bool,
    passes: impl Fn(u32, u32) -> bool,
) {
    for (pixel, stored, color, depth) in fragments {
        // SAFETY: the caller's promise. Were it not volatile, the colour's load would wait for the test.
        unsafe {
            let (old_depth, old_color) = (*stored, pixel.read_volatile());
            let new_depth = old_depth & !DEPTH_MASK | depth;
            let passes = passes(new_depth, old_depth);
            if writes_depth {
                *stored = select_unpredictable(passes, new_depth, old_depth);
            }
            *pixel = select_unpredictable(passes, color, old_color);
        }
    }
}
