//! The inside of a large triangle, whose depths are tested along rows, ahead of the queue.

use super::band::{Band, BlockMemory, Plane};
use super::interpolation::Planes;
use super::output::{DepthTest, test_block};
use super::queue::Fragments;
use super::slots::CAPACITY;
use super::varyings::FIXED_COLOR;
use super::{BLOCK_HEIGHT, BLOCK_WIDTH, DirectWriter, Place};
use crate::image::word::DEPTH_MASK;
use crate::simd::*;

/// Two rows of pixels that a triangle covers wholly, from `at` to the right.
#[derive(Clone, Copy, Default)]
pub struct Span {
    pub at: Place,
    /// Of blocks. Each has eight pixels of both rows.
    pub pairs: u32,
}

/// A pair of a span's blocks.
#[derive(Clone, Copy)]
pub(super) struct Pair<S: Simd> {
    pub at: Place,
    /// Of the pixel centres in each row, from the origin.
    pub offsets: [[Floats<S>; 2]; 2],
}

impl Span {
    /// Visits pairs that fit the band.
    #[inline(always)]
    pub(super) fn each_pair<S: Simd>(self, simd: S, band: &Band, origin: [f32; 2], mut visit: impl FnMut(Pair<S>)) {
        let (x, y) = (self.at.x(), self.at.y());
        assert!(band.fits(self.at) && i64::from(self.pairs) * LANES as i64 <= (band.bounds.right - x).into());
        let mut columns = to_floats(ints(simd, [0, 1, 2, 3, 4, 5, 6, 7]) + x);
        let rows = [floats(simd, y as f32 - origin[1]), floats(simd, (y + 1) as f32 - origin[1])];
        for pair in 0..self.pairs as i32 {
            let across = columns - origin[0];
            visit(Pair { at: Place::new(x + pair * LANES as i32, y), offsets: [[across, rows[0]], [across, rows[1]]] });
            columns += LANES as f32;
        }
    }
}

impl<S: Simd> Pair<S> {
    #[inline(always)]
    pub fn rows_in(&self, plane: Plane) -> [*mut Lanes<u32>; 2] {
        let mut rows = plane.rows_from(self.at);
        [rows(), rows()]
    }

    /// Gives the lanes of each row that pass, unless none does. The depths have 24 bits.
    #[inline(always)]
    pub fn test(&self, (test, plane): (DepthTest, Plane), planes: &Planes) -> Option<[Words<S>; 2]> {
        let (simd, rows) = (self.offsets[0][0].simd, self.rows_in(plane));
        let (mut lanes, mut written) = ([words(simd, 0); 2], [words(simd, 0); 2]);
        for row in 0..2 {
            // SAFETY: the pair fits the band, which is this thread's alone, here and below.
            let (stored, depths) =
                (words(simd, unsafe { rows[row].read() }), planes.depth(planes.z_at(self.offsets[row])));
            lanes[row] = test.comparator.passes(depths, stored & DEPTH_MASK).to_vector().bitcast();
            written[row] = replace_bits(stored, depths, lanes[row] & test.written_bits);
        }
        if bits_of_lanes(lanes[0] | lanes[1]) == 0 {
            return None;
        }
        unsafe { (rows[0].write(*written[0]), rows[1].write(*written[1])) };
        Some(lanes)
    }
}

#[inline(always)]
fn bits_of_lanes<S: Simd>(lanes: Words<S>) -> u32 {
    bits_of(lanes.bitcast::<Ints<S>>().simd_lt(0))
}

impl Fragments<'_> {
    /// Those of the triangle in this lane.
    #[inline(never)]
    pub fn push_spans(&mut self, spans: &[Span], lane: usize) {
        let (pass, primitive) = (self.pass, (self.latest + lane) as u32);
        let depth = pass.operations.output.depth.zip(pass.band.depth);
        if let Some(depth) = depth.filter(|_| pass.operations.is_depth_pass()) {
            dispatch!(pass.level, simd => {
                let (depth, planes) = (depth, self.queue.blocks.planes.get(primitive));
                for span in spans {
                    span.each_pair(simd, pass.band, planes.origin, #[inline(always)] |pair| _ = pair.test(depth, &planes));
                }
            });
        } else if pass.operations.writes_primary_color() {
            if self.queue.blocks.primitives[0] != primitive {
                self.flush();
            }
            if let Some(writer) = DirectWriter::new(pass.operations, pass.band) {
                writer.fill_spans(
                    pass.level,
                    &self.queue.blocks.planes.get(primitive),
                    pass.store.view(FIXED_COLOR),
                    spans,
                );
            }
        } else if let Some(depth) = self.sifting_test().zip(pass.band.depth) {
            self.sift();
            dispatch!(pass.level, simd => self.push_passing(simd, primitive, spans, #[inline(always)] move |pair, planes| pair.test(depth, planes)));
        } else if (pass.band.samples == 1 && self.sifts_by_tests())
            && let Some((faces, depth, plane)) = pass.writer().tests_of_one_word(pass.operations.output.depth)
        {
            self.sift();
            let stencil = faces[usize::from(self.queue.blocks.planes.get(primitive).provoking().is_back())];
            let goes_on = pass.operations.needs_color || !pass.operations.output.tests_points_blindly();
            dispatch!(pass.level, simd => self.push_passing(simd, primitive, spans, #[inline(always)] move |pair, planes| {
                let (rows, mut lanes) = (pair.rows_in(plane), [words(simd, u32::MAX); 2]);
                for row in 0..2 {
                    // SAFETY: the pair fits the band.
                    let (memory, depths) = (unsafe { BlockMemory::of_row(rows[row]) }, planes.depth(planes.z_at(pair.offsets[row])));
                    lanes[row] = test_block((Some((&stencil, memory)), depth.map(|test| (test, memory))), lanes[row], depths);
                }
                goes_on.then_some(lanes)
            }));
        } else {
            let mask = if pass.style.per_sample { u32::MAX } else { 0xFF };
            dispatch!(pass.level, simd => for span in spans {
                self.push_row(simd, span.at, 2 * span.pairs as usize, [mask; 2], lane);
            });
        }
    }

    /// `test` gives the lanes of each row that go on. The queue has no fresh block, and gets none.
    #[inline(always)]
    fn push_passing<S: Simd>(
        &mut self,
        simd: S,
        primitive: u32,
        spans: &[Span],
        test: impl Fn(&Pair<S>, &Planes) -> Option<[Words<S>; 2]>,
    ) {
        let band = self.pass.band;
        for &(mut span) in spans {
            while span.pairs > 0 {
                if self.queue.blocks.length + LANES > CAPACITY {
                    self.flush();
                }
                let (planes, mut room) = (self.queue.blocks.planes.get(primitive), self.room_for(primitive));
                let pairs = span.pairs.min(room.free_blocks() as u32 / 2);
                Span { pairs, ..span }.each_pair(
                    simd,
                    band,
                    planes.origin,
                    #[inline(always)]
                    |pair| {
                        if let Some([bottom, top]) = test(&pair, &planes) {
                            let (bottom, top) = (bits_of_lanes(bottom), bits_of_lanes(top));
                            room.push(pair.at, bottom & 0x0F | (top & 0x0F) << BLOCK_WIDTH);
                            room.push(Place(pair.at.0 + Place::NEXT_COLUMN), bottom >> BLOCK_WIDTH | top & 0xF0);
                        }
                    },
                );
                drop(room);
                let (fresh, blocks) = (self.queue.blocks.fresh(), &mut self.queue.blocks);
                blocks.coverage[fresh].fill(0xFF);
                blocks.sifted = blocks.length;
                (span.at.0, span.pairs) = (span.at.0 + 2 * pairs * Place::NEXT_COLUMN, span.pairs - pairs);
            }
        }
    }
}

impl Band<'_> {
    /// Brings the depths of two rows to no farther than just behind a primitive. The rows are at least eight pixels long.
    #[inline(always)]
    pub fn hide_behind<S: Simd>(&self, simd: S, planes: &Planes, y: i32, [left, right]: [i32; 2]) {
        let Some(plane) = self.depth else { return };
        for y in y..y + BLOCK_HEIGHT {
            let (up, numbers) =
                (floats(simd, y as f32 - planes.origin[1]), floats(simd, [0., 1., 2., 3., 4., 5., 6., 7.]));
            let hide = {
                #[inline(always)]
                |lanes: &mut Lanes<u32>, columns: Floats<S>| {
                    let (stored, depths) =
                        (words(simd, *lanes), planes.depth(planes.z_at([columns - planes.origin[0], up])));
                    *lanes = *stored.min(stored & !DEPTH_MASK | (depths + 1).min(DEPTH_MASK));
                }
            };
            plane.edit_row(
                left,
                y,
                right - left,
                #[inline(always)]
                |row| {
                    let mut columns = numbers + left as f32;
                    for lanes in row.as_chunks_mut().0 {
                        hide(lanes, columns);
                        columns += LANES as f32;
                    }
                    if let Some(lanes) = row.last_chunk_mut() {
                        hide(lanes, numbers + (right - LANES as i32) as f32);
                    }
                },
            );
        }
    }
}
