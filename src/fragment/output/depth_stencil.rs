//! The stage of the stencil and depth tests (OpenGL 3.3 §4.1.5, §4.1.6).

use super::stencil::{StencilTest, test_block};
use super::tests_and_masks::DepthTest;
use super::writer::{Writer, bits_where_set, sample_mask_of};
use crate::fragment::band::Plane;
use crate::fragment::blocks::{Blocks, Carried, Style};
use crate::fragment::slots::CAPACITY;
use crate::fragment::{BLOCK_HEIGHT, Place, SAMPLE_OFFSETS, to_depth};
use crate::image::word::DEPTH_MASK;
use crate::simd::*;
use crate::state::limits::SAMPLES;
use std::ops::Range;

impl Writer<'_> {
    /// Tests the fresh blocks before they get colours. Those that lose all their samples go.
    pub(in crate::fragment) unsafe fn test_early(&self, blocks: &mut Blocks, given: Option<&[Lanes<u32>]>) {
        // SAFETY: the caller's promise.
        unsafe { self.test(blocks, blocks.fresh(), given) };
        let surviving = dispatch!(self.level, simd => survivors(simd, blocks));
        self.keep(blocks, surviving);
    }

    /// Where the tests must wait for shading: drops the fresh blocks that are hidden already, and writes nothing.
    pub(in crate::fragment) unsafe fn drop_hidden(&self, blocks: &mut Blocks) {
        let Some(depth) = self.output.hiding_test() else { return };
        let masks = blocks.masks;
        // SAFETY: the caller's promise.
        unsafe { self.test_with(Some(DepthTest { written_bits: 0, ..depth }), blocks, blocks.fresh(), None) };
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
            && !depth.is_some_and(|test| test.is_float);
        // SAFETY: the caller's promise.
        unsafe {
            match (self.band.samples > 1, depth.zip(self.band.depth).filter(|_| plain)) {
                _ if output.stencil.is_none() && depth.is_none() => {}
                // Constants let the compiler drop the choices from the commonest loop.
                (false, Some((test, plane))) if given.is_none() && !self.style.points && !test.is_short => {
                    dispatch!(level, simd => {
                        let writer = Self { style: Style { points: false, ..self.style }, ..*self };
                        writer.test_plainly::<_, 1>(simd, (DepthTest { is_short: false, ..test }, plane), blocks, range, None)
                    })
                }
                (false, Some(depth)) => {
                    dispatch!(level, simd => self.test_plainly::<_, 1>(simd, depth, blocks, range, given))
                }
                (true, Some(depth)) => {
                    dispatch!(level, simd => self.test_plainly::<_, SAMPLES>(simd, depth, blocks, range, given))
                }
                (false, None) if let Some(tests) = self.tests_of_one_word(depth).filter(|_| given.is_none()) => {
                    dispatch!(level, simd => test_one_word(simd, tests, blocks, range))
                }
                (_, None) => dispatch!(level, simd => self.test_each(simd, depth, blocks, range, given)),
            }
        }
    }

    /// Where a primitive's own 24-bit depths, if any, are tested in the words that hold the stencil.
    pub(in crate::fragment) fn tests_of_one_word(&self, depth: Option<DepthTest>) -> Option<WordTests<'_>> {
        let (faces, plane) = self.output.stencil.as_ref().zip(self.band.stencil)?;
        let is_beside = self.band.depth.is_some_and(|own| own.address(Place(0)) == plane.address(Place(0)));
        let is_plain =
            |test: DepthTest| is_beside && !test.is_float && !test.is_short && self.style.carried != Carried::Depth;
        depth.is_none_or(is_plain).then_some((faces, depth, plane))
    }

    /// The test of 24-bit depths alone.
    #[inline(always)]
    unsafe fn test_plainly<S: Simd, const SAMPLE_COUNT: usize>(
        &self,
        simd: S,
        (test, plane): (DepthTest, Plane),
        blocks: &mut Blocks,
        range: Range<usize>,
        given: Option<&[Lanes<u32>]>,
    ) {
        let (mut masks, first, are_points) = (blocks.masks, range.start, self.style.points);
        let per_sample = SAMPLE_COUNT > 1 && self.style.per_sample && !are_points && given.is_none();
        let colors = self.band.colors[0].filter(|_| SAMPLE_COUNT == 1 && are_points && !self.output.targets.is_empty());
        blocks.each(
            range,
            #[inline(always)]
            |index, at, planes| {
                if SAMPLE_COUNT > 1 && masks[index] == 0 {
                    return;
                }
                let center = if are_points { floats(simd, planes.z) } else { planes.z_at(planes.offsets(simd, at)) };
                let [low, high] = planes.z_range;
                let mut depths = to_depth(test.resolve(match given {
                    Some(given) => words(simd, given[index - first]).bitcast::<Floats<S>>().within(0.0, 1.0),
                    None => center.within(low, high),
                }));
                if let Some(colors) = colors {
                    colors.prefetch(at, BLOCK_HEIGHT);
                }
                let (before, mut after) = (masks[index], 0);
                for (sample, [right, up]) in SAMPLE_OFFSETS.into_iter().enumerate().take(SAMPLE_COUNT) {
                    if per_sample {
                        let z = center + (planes.z_slope[0] * right + planes.z_slope[1] * up);
                        depths = to_depth(test.resolve(z.within(low, high)));
                    }
                    let covered = sample_mask_of(simd, before, sample).to_vector().bitcast();
                    // SAFETY: the caller's promise.
                    let passed = test.run(unsafe { plane.sample(sample).block(at) }, DEPTH_MASK, covered, depths);
                    after |= bits_where_set(passed) << (8 * sample);
                }
                masks[index] = after;
            },
        );
        blocks.masks = masks;
    }

    #[inline(always)]
    unsafe fn test_each<S: Simd>(
        &self,
        simd: S,
        depth: Option<DepthTest>,
        blocks: &mut Blocks,
        range: Range<usize>,
        given: Option<&[Lanes<u32>]>,
    ) {
        let Self { output, band, style, .. } = *self;
        let (depth, stencil) = (depth.zip(band.depth), output.stencil.as_ref().zip(band.stencil));
        let (per_sample, depth_carried) = (style.per_sample, style.carried == Carried::Depth);
        for index in range.start..range.end.min(CAPACITY) {
            let (at, planes) = (Place(blocks.places[index]), blocks.planes.get(blocks.primitives[index]));
            let (center, before) = (planes.z_at(planes.offsets(simd, at)), blocks.masks[index]);
            let stencil = stencil.map(|(faces, plane)| (&faces[usize::from(blocks.is_back_facing(index))], plane));
            let mut after = 0;
            for (sample, [right, up]) in SAMPLE_OFFSETS.iter().enumerate().take(band.samples) {
                let z = if per_sample { center + (planes.z_slope[0] * right + planes.z_slope[1] * up) } else { center };
                let depths = match (depth, given) {
                    (None, _) => words(simd, 0),
                    (Some((test, _)), Some(given)) => {
                        test.encode(words(simd, given[index - range.start]).bitcast::<Floats<S>>().within(0.0, 1.0))
                    }
                    (Some((test, _)), None) if depth_carried => {
                        words(simd, blocks.carried[index]) & test.compared_bits()
                    }
                    (Some((test, _)), None) => test.encode(z.within(planes.z_range[0], planes.z_range[1])),
                };
                // SAFETY: the caller's promise.
                let tests = unsafe {
                    (
                        stencil.map(|(test, plane)| (test, plane.sample(sample).block(at))),
                        depth.map(|(test, plane)| (test, plane.sample(sample).block(at))),
                    )
                };
                let covered = sample_mask_of(simd, before, sample).to_vector().bitcast();
                after |= bits_where_set(test_block(tests, covered, depths)) << (8 * sample);
            }
            blocks.masks[index] = after;
        }
    }
}

pub(in crate::fragment) type WordTests<'a> = (&'a [StencilTest; 2], Option<DepthTest>, Plane<'a>);

/// `test_each` for one sample, in a shorter loop.
#[inline(always)]
unsafe fn test_one_word<S: Simd>(simd: S, (faces, depth, plane): WordTests, blocks: &mut Blocks, range: Range<usize>) {
    let mut masks = blocks.masks;
    blocks.each_with(
        range,
        #[inline(always)]
        |planes| (*planes, faces[usize::from(planes.provoking().is_back())]),
        #[inline(always)]
        |index, at, (planes, stencil)| {
            // SAFETY: the caller's promise.
            let (memory, depths) = (unsafe { plane.block(at) }, planes.depth(planes.z_at(planes.offsets(simd, at))));
            let covered = sample_mask_of(simd, masks[index], 0).to_vector().bitcast();
            masks[index] = bits_where_set(test_block(
                (Some((stencil, memory)), depth.map(|test| (test, memory))),
                covered,
                depths,
            ));
        },
    );
    blocks.masks = masks;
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
    let mut kept = surviving.trailing_ones() as usize;
    surviving &= surviving.wrapping_add(1);
    while surviving != 0 {
        let (from, to) = (surviving.trailing_zeros() as usize % CAPACITY, kept % CAPACITY);
        blocks.places[to] = blocks.places[from];
        blocks.masks[to] = blocks.masks[from];
        blocks.coverage[to] = blocks.coverage[from];
        blocks.primitives[to] = blocks.primitives[from];
        if with_carried {
            blocks.carried[to] = blocks.carried[from];
        }
        surviving &= surviving - 1;
        kept += 1;
    }
    blocks.truncate(kept);
}
