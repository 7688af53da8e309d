//! The fused path of plain triangles of middling size. A strip is up to eight pixels of one row.
//!
//! One loop tests all of a triangle's strips, and another colours those that show.

use super::direct::{DirectWriter, test_row};
use super::interpolation::{Planes, corner_colors, flat_color, weigh_colors};
use super::pass::Pass;
use super::place::Place;
use super::slots::CAPACITY;
use super::store::RowView;
use super::varyings::FIXED_COLOR;
use crate::for_blend_kind;
use crate::simd::*;

/// The last row may run over.
const ROOM: usize = CAPACITY + LANES;

/// A thread's working memory. Zero is valid for all of it.
#[repr(C, align(64))]
pub struct Strips {
    /// All ones in the lanes that passed the test.
    passed: [Lanes<u32>; ROOM],
    places: [u32; ROOM],
    /// How many pixels the row has from each strip's first on.
    lengths: [i32; ROOM],
}

/// Call `push_row` for each row of a triangle, and then `flush`.
pub struct StripWriter<'a> {
    writer: DirectWriter<'a>,
    colors: RowView<'a, 2>,
    level: Level,
    memory: &'a mut Strips,
    count: usize,
}

impl<'a> StripWriter<'a> {
    /// For fragments that have their primary colours, and are tested at most for depth.
    pub fn new(pass: &Pass<'a>, memory: &'a mut Strips) -> Option<Self> {
        let writer =
            pass.operations.writes_primary_color().then(|| DirectWriter::new(pass.operations, pass.band))??;
        Some(Self { writer, colors: pass.store.view(FIXED_COLOR), level: pass.level, memory, count: 0 })
    }

    /// # Safety
    /// The row lies in the band, and so do the seven pixels after it.
    #[inline(always)]
    pub unsafe fn push_row<S: Simd>(&mut self, simd: S, planes: &Planes, mut first: Place, mut length: i32) {
        const AT_ONCE: i32 = (LANES * LANES) as i32;
        let steps = ints(simd, [0, 1, 2, 3, 4, 5, 6, 7]) * LANES as i32;
        loop {
            if self.count >= CAPACITY {
                self.flush(planes);
            }
            let count = self.count % CAPACITY;
            (steps.bitcast::<Words<S>>() + first.0).store_slice(&mut self.memory.places[count..][..LANES]);
            (-steps + length).store_slice(&mut self.memory.lengths[count..][..LANES]);
            self.count = count + (length.clamp(0, AT_ONCE) as usize).div_ceil(LANES);
            if length <= AT_ONCE {
                return;
            }
            (first.0, length) = (first.0 + AT_ONCE as u32, length - AT_ONCE);
        }
    }

    #[inline(never)]
    pub fn flush(&mut self, planes: &Planes) {
        let count = std::mem::take(&mut self.count).min(ROOM);
        dispatch!(self.level, simd => {
            let shown = self.test(simd, *planes, count);
            self.color(simd, *planes, shown);
        });
    }

    /// Moves the strips that show to the front, and gives how many they are.
    #[inline(always)]
    fn test<S: Simd>(&mut self, simd: S, planes: Planes, count: usize) -> usize {
        let (Strips { passed, places, lengths }, depth, mut shown) = (&mut *self.memory, self.writer.depth, 0);
        let columns = ints(simd, [0, 1, 2, 3, 4, 5, 6, 7]);
        for index in 0..count.min(ROOM) {
            let (at, mut lanes) = (Place(places[index]), columns.simd_lt(lengths[index]).to_vector().bitcast());
            if let Some((test, plane)) = &depth {
                let depths = planes.depth(planes.z_at(planes.offsets_of(columns.bitcast::<Words<S>>() + at.0)));
                // SAFETY: `push_row` was promised that the strip lies in the band.
                lanes = unsafe { test_row(test, plane.address(at).cast(), lanes, depths) };
            }
            (places[shown], passed[shown]) = (at.0, *lanes);
            shown += usize::from(bits_of(lanes.bitcast::<Ints<S>>().simd_lt(0)) != 0);
        }
        shown
    }

    #[inline(always)]
    fn color<S: Simd>(&self, simd: S, planes: Planes, count: usize) {
        let (DirectWriter { color, blend, .. }, Strips { passed, places, .. }) = (self.writer, &*self.memory);
        let (flat, corners) =
            (flat_color(simd, self.colors, planes.colors[0]), corner_colors(simd, self.colors, planes.colors));
        for_blend_kind!(blend.kind, KIND => for (&at, &lanes) in places[..count].iter().zip(passed) {
            let colors = match planes.colors[0] == planes.colors[1] {
                true => flat,
                false => weigh_colors(corners, planes.weights(planes.offsets_of(words(simd, [0, 1, 2, 3, 4, 5, 6, 7]) + at))),
            };
            let pixels = color.address(Place(at)).cast::<Lanes<u32>>();
            // SAFETY: as above.
            unsafe { pixels.write(*blend.apply(KIND, words(simd, pixels.read()), words(simd, lanes), blend.reorder(colors))) };
        });
    }
}
