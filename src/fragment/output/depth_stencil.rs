//! The stage of the stencil and depth tests (OpenGL 3.3 §4.1.5, §4.1.6).

use super::tests_and_masks::DepthTest;
use super::writer::{Writer, sample_mask_of};
use crate::fragment::blocks::{Blocks, Carried};
use crate::fragment::slots::CAPACITY;
use crate::fragment::{BLOCK_HEIGHT, Place, Planes, SAMPLE_OFFSETS, to_depth};
use crate::image::word::DEPTH_MASK;
use crate::simd::*;
use crate::state::limits::SAMPLES;
use std::ops::Range;

impl Writer<'_> {
    /// Tests the whole queue before it is shaded. Blocks that lose all their samples go.
    pub(in crate::fragment) unsafe fn test_early(&self, blocks: &mut Blocks) {
        // SAFETY: the caller's promise.
        unsafe { self.test(blocks, blocks.indices(), None) };
        if self.output.stencil.is_some() || self.output.depth.is_some() {
            let surviving = dispatch!(self.level, simd => survivors(simd, blocks));
            self.keep(blocks, surviving);
        }
    }

    /// Where the tests must wait for shading: drops the blocks that are hidden already, and writes nothing.
    pub(in crate::fragment) unsafe fn drop_hidden(&self, blocks: &mut Blocks) {
        let Some(depth) = self.output.depth.filter(|_| self.output.stays_hidden) else { return };
        let masks = blocks.masks;
        // SAFETY: the caller's promise.
        unsafe { self.test_with(Some(DepthTest { written_bits: 0, ..depth }), blocks, blocks.indices(), None) };
        let surviving = dispatch!(self.level, simd => survivors(simd, blocks));
        blocks.masks = masks;
        self.keep(blocks, surviving);
    }

    fn keep(&self, blocks: &mut Blocks, surviving: u64) {
        if surviving.count_ones() as usize != blocks.indices().end {
            keep(blocks, surviving, self.style.carried != Carried::Nothing);
        }
    }

    /// Runs the sample mask and the stencil and depth tests. `given` has the bits of the depths that a shader wrote.
    pub(super) unsafe fn test(&self, blocks: &mut Blocks, range: Range<usize>, given: Option<&[Lanes<u32>]>) {
        // SAFETY: the caller's promise.
        unsafe { self.test_with(self.output.depth, blocks, range, given) }
    }

    unsafe fn test_with(
        &self,
        depth: Option<DepthTest>,
        blocks: &mut Blocks,
        range: Range<usize>,
        given: Option<&[Lanes<u32>]>,
    ) {
        let (output, level) = (self.output, self.level);
        if output.sample_mask != u32::MAX {
            blocks.masks[range.clone()].iter_mut().for_each(|mask| *mask &= output.sample_mask);
        }
        let plain = output.stencil.is_none()
            && self.style.carried != Carried::Depth
            && given.is_none()
            && !output.depth.is_some_and(|test| test.is_float);
        // SAFETY: the caller's promise.
        unsafe {
            match (self.band.samples > 1, plain) {
                _ if output.stencil.is_none() && output.depth.is_none() => {}
                (false, true) => {
                    dispatch!(level, simd => self.test_each::<_, 1, true>(simd, depth, blocks, range, None))
                }
                (true, true) => {
                    dispatch!(level, simd => self.test_each::<_, SAMPLES, true>(simd, depth, blocks, range, None))
                }
                (_, false) => {
                    dispatch!(level, simd => self.test_each::<_, SAMPLES, false>(simd, depth, blocks, range, given))
                }
            }
        }
    }

    /// `PLAIN` is the test of interpolated 24-bit depths alone, on exactly `MOST_SAMPLES`.
    #[inline(always)]
    unsafe fn test_each<S: Simd, const MOST_SAMPLES: usize, const PLAIN: bool>(
        &self,
        simd: S,
        depth: Option<DepthTest>,
        blocks: &mut Blocks,
        range: Range<usize>,
        given: Option<&[Lanes<u32>]>,
    ) {
        let Self { output, band, style, .. } = *self;
        let (depth, stencil) = (depth.zip(band.depth), output.stencil.as_ref().zip(band.stencil));
        let (samples, stencil) = if PLAIN { (MOST_SAMPLES, None) } else { (band.samples.min(MOST_SAMPLES), stencil) };
        let (per_sample, depth_carried) =
            (MOST_SAMPLES > 1 && style.per_sample, !PLAIN && style.carried == Carried::Depth);
        let is_float = !PLAIN && output.depth.is_some_and(|test| test.is_float);
        let colors = band.colors[0].filter(|_| !output.targets.is_empty());
        if PLAIN && depth.is_none() {
            return;
        }
        for index in range.start..range.end.min(CAPACITY) {
            let (at, planes) = (Place(blocks.places[index]), blocks.planes.get(blocks.primitives[index]));
            let (center, before) = (planes.z_at(planes.offsets(simd, at)), blocks.masks[index]);
            let stencil = stencil.map(|(faces, plane)| (&faces[usize::from(blocks.is_back_facing(index))], plane));
            let mut after = 0;
            if let (Some(colors), true) = (colors, MOST_SAMPLES == 1) {
                colors.prefetch(at, BLOCK_HEIGHT);
            }
            for (sample, [right, up]) in SAMPLE_OFFSETS.iter().enumerate().take(samples) {
                let covered = sample_mask_of(simd, before, sample);
                let mut passed = covered;
                if let Some((test, plane)) = stencil {
                    // SAFETY: the caller's promise, here and below.
                    passed &= test.passes(simd, unsafe { plane.sample(sample).block(at) });
                }
                let passed_stencil = passed;
                if let Some((test, plane)) = depth {
                    let z =
                        if per_sample { center + (planes.z_slope[0] * right + planes.z_slope[1] * up) } else { center };
                    let depths = match given {
                        Some(given) => encode(
                            words(simd, given[index - range.start]).bitcast::<Floats<S>>().within(0.0, 1.0),
                            is_float,
                        ),
                        None if depth_carried => words(simd, blocks.carried[index]),
                        None => encode(z.within(planes.z_range[0], planes.z_range[1]), is_float),
                    };
                    let bits = if is_float { FLOAT_DEPTH_MASK } else { DEPTH_MASK };
                    let depths = if PLAIN { depths } else { depths & bits };
                    let memory = unsafe { plane.sample(sample).block(at) };
                    passed =
                        test.run(memory, bits, passed.to_vector().bitcast(), depths).bitcast::<Ints<S>>().simd_lt(0);
                }
                if let Some((test, plane)) = stencil {
                    let outcomes = [covered ^ passed_stencil, passed_stencil ^ passed, passed];
                    test.update(simd, unsafe { plane.sample(sample).block(at) }, outcomes);
                }
                after |= bits_of(passed) << (8 * sample);
            }
            blocks.masks[index] = after;
        }
    }

    /// Where the output is a depth pass: tests two rows of `groups` times eight pixels, ahead of the queue.
    #[inline(always)]
    pub fn test_rows<S: Simd>(&self, simd: S, planes: &Planes, at: Place, groups: usize) {
        let Some((test, plane)) = self.output.depth.zip(self.band.depth) else { return };
        for y in [at.y(), at.y() + 1] {
            let mut columns = to_floats(ints(simd, [0, 1, 2, 3, 4, 5, 6, 7]) + at.x());
            let up = floats(simd, y as f32 - planes.origin[1]);
            plane.edit_row(
                at.x(),
                y,
                (groups * LANES) as i32,
                #[inline(always)]
                |row| {
                    for lanes in row.as_chunks_mut().0 {
                        let (stored, depths) =
                            (words(simd, *lanes), planes.depth(planes.z_at([columns - planes.origin[0], up])));
                        *lanes = *test
                            .comparator
                            .passes(depths, stored & DEPTH_MASK)
                            .select(stored & !DEPTH_MASK | depths, stored);
                        columns += LANES as f32;
                    }
                },
            );
        }
    }
}

/// Floats from 0 to 1 are in the order of their bits, but for the sign of zero.
const FLOAT_DEPTH_MASK: u32 = u32::MAX >> 1;

#[inline(always)]
fn encode<S: Simd>(z: Floats<S>, is_float: bool) -> Words<S> {
    if is_float { z.bitcast() } else { to_depth(z) }
}

/// A bit for each block that has a sample left.
#[inline(always)]
fn survivors<S: Simd>(simd: S, blocks: &Blocks) -> u64 {
    let mut surviving = 0;
    for (group, masks) in blocks.masks.as_chunks().0.iter().enumerate() {
        surviving |= u64::from(bits_of(words(simd, *masks).simd_ne(0))) << (group * LANES);
    }
    surviving & u64::MAX >> (CAPACITY - blocks.indices().end.max(1))
}

fn keep(blocks: &mut Blocks, mut surviving: u64, with_carried: bool) {
    let mut kept = 0;
    while surviving != 0 {
        let (from, to) = (surviving.trailing_zeros() as usize % CAPACITY, kept % CAPACITY);
        blocks.places[to] = blocks.places[from];
        blocks.masks[to] = blocks.masks[from];
        blocks.primitives[to] = blocks.primitives[from];
        if with_carried {
            blocks.carried[to] = blocks.carried[from];
        }
        surviving &= surviving - 1;
        kept += 1;
    }
    blocks.truncate(kept);
}
