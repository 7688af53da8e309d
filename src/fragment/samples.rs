//! The stages that test and write the queue's samples (OpenGL 1.5 §4.1).
//!
//! # Safety
//! Each `unsafe` function needs every block to fit the pass's band.

use super::blocks::{Blocks, Carried};
use super::pass::Pass;
use super::slots::{CAPACITY, Slots};
use super::tests_and_masks::alpha_to_coverage;
use super::{BLOCK_HEIGHT, BlendKind, EVERY_SAMPLE, Place, Planes, SAMPLE_OFFSETS};
use crate::for_blend_kind;
use crate::image::word::{ALPHA_MASK, DEPTH_MASK};

use crate::simd::*;
use crate::state::limits::SAMPLES;
use std::sync::atomic::Ordering;

pub fn test_alpha(pass: &Pass, blocks: &mut Blocks, colors: &mut Slots<Lanes<u32>>) {
    let operations = pass.operations;
    if operations.alpha_test.is_none() && !operations.alpha_to_coverage && !operations.alpha_to_one {
        return;
    }
    dispatch!(pass.level, simd => for index in blocks.indices() {
        let mut color = words(simd, colors[index]);
        if operations.alpha_to_coverage {
            blocks.masks[index] &= alpha_to_coverage(color);
        }
        if operations.alpha_to_one {
            color |= ALPHA_MASK;
            colors[index] = *color;
        }
        if let Some(test) = operations.alpha_test {
            blocks.masks[index] &= bits_of(test.passes(color)) * EVERY_SAMPLE;
        }
    });
}

/// Runs the sample mask and the stencil and depth tests. With `drop_hidden`, blocks that lose all their samples go.
pub unsafe fn test(pass: &Pass, blocks: &mut Blocks, drop_hidden: bool) {
    let operations = pass.operations;
    if operations.sample_mask != u32::MAX {
        blocks.masks.iter_mut().for_each(|mask| *mask &= operations.sample_mask);
    }
    let plain = operations.stencil.is_none() && pass.style.carried != Carried::Depth;
    // SAFETY: the caller's promise.
    let surviving = unsafe {
        match (pass.band.samples > 1, plain) {
            _ if operations.stencil.is_none() && operations.depth.is_none() => return,
            (false, true) => dispatch!(pass.level, simd => test_each::<_, 1, true>(simd, pass, blocks)),
            (true, true) => dispatch!(pass.level, simd => test_each::<_, SAMPLES, true>(simd, pass, blocks)),
            (_, false) => dispatch!(pass.level, simd => test_each::<_, SAMPLES, false>(simd, pass, blocks)),
        }
    };
    if drop_hidden && surviving.count_ones() as usize != blocks.indices().end {
        keep(blocks, surviving, pass.style.carried != Carried::Nothing);
    }
}

/// `PLAIN` is the depth test alone, on exactly `MOST_SAMPLES`. Gives a bit for each block in which a sample survives.
#[inline(always)]
unsafe fn test_each<S: Simd, const MOST_SAMPLES: usize, const PLAIN: bool>(
    simd: S,
    pass: &Pass,
    blocks: &mut Blocks,
) -> u64 {
    let (depth, stencil) = (pass.operations.depth.zip(pass.band.depth), pass.operations.stencil.zip(pass.band.stencil));
    let (samples, stencil) = if PLAIN { (MOST_SAMPLES, None) } else { (pass.band.samples.min(MOST_SAMPLES), stencil) };
    let (per_sample, depth_carried) =
        (MOST_SAMPLES > 1 && pass.style.per_sample, !PLAIN && pass.style.carried == Carried::Depth);
    let colors = pass.band.colors[0].filter(|_| pass.operations.blend.is_some());
    if PLAIN && depth.is_none() {
        return 0;
    }
    for index in blocks.indices() {
        let (at, planes) = (Place(blocks.places[index]), blocks.planes.get(blocks.primitives[index]));
        let (center, before) = (planes.z_at(planes.offsets(simd, at)), blocks.masks[index]);
        let mut after = 0;
        if let (Some(colors), true) = (colors, MOST_SAMPLES == 1) {
            colors.prefetch(at, BLOCK_HEIGHT);
        }
        for (sample, [right, up]) in SAMPLE_OFFSETS.iter().enumerate().take(samples) {
            let covered = sample_mask_of(simd, before, sample);
            let mut passed = covered;
            if let Some((test, plane)) = &stencil {
                // SAFETY: the caller's promise, here and below.
                passed &= test.passes(simd, unsafe { plane.sample(sample).block(at) });
            }
            let passed_stencil = passed;
            if let Some((test, plane)) = depth {
                let z = if per_sample { center + (planes.z_slope[0] * right + planes.z_slope[1] * up) } else { center };
                let depths =
                    if depth_carried { words(simd, blocks.carried[index]) & DEPTH_MASK } else { planes.depth(z) };
                let memory = unsafe { plane.sample(sample).block(at) };
                passed = test.run(memory, passed.to_vector().bitcast(), depths).bitcast::<Ints<S>>().simd_lt(0);
            }
            if let Some((test, plane)) = &stencil {
                let outcomes = [covered ^ passed_stencil, passed_stencil ^ passed, passed];
                test.update(simd, unsafe { plane.sample(sample).block(at) }, outcomes);
            }
            after |= bits_of(passed) << (8 * sample);
        }
        blocks.masks[index] = after;
    }
    let mut surviving = 0;
    for (group, masks) in blocks.masks.as_chunks().0.iter().enumerate() {
        surviving |= u64::from(bits_of(words(simd, *masks).simd_ne(0))) << (group * LANES);
    }
    surviving & u64::MAX >> (CAPACITY - blocks.indices().end.max(1))
}

/// Where the operations are a depth pass: tests two rows of `groups` times eight pixels, ahead of the queue.
#[inline(always)]
pub fn test_rows<S: Simd>(simd: S, pass: &Pass, planes: &Planes, at: Place, groups: usize) {
    let Some((test, plane)) = pass.operations.depth.zip(pass.band.depth) else { return };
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

pub unsafe fn count_and_write(pass: &Pass, blocks: &Blocks, colors: &Slots<Lanes<u32>>) {
    if let Some(counter) = &pass.operations.sample_counter {
        let passed: u32 = blocks.masks[blocks.indices()].iter().map(|mask| mask.count_ones()).sum();
        counter.fetch_add(passed.into(), Ordering::Relaxed);
    }
    if let Some(blend) = &pass.operations.blend {
        // SAFETY: the caller's promise.
        unsafe {
            for_blend_kind!(blend.kind, KIND => dispatch!(pass.level, simd => write(simd, KIND, pass, blocks, colors)))
        }
    }
}

#[inline(always)]
unsafe fn write<S: Simd>(simd: S, kind: BlendKind, pass: &Pass, blocks: &Blocks, colors: &Slots<Lanes<u32>>) {
    let Some(blend) = pass.operations.blend else { return };
    for buffer in pass.band.colors.iter().flatten() {
        for sample in 0..pass.band.samples {
            let plane = buffer.sample(sample);
            for index in blocks.indices() {
                let colors = blend.reorder(words(simd, colors[index]));
                // SAFETY: the caller's promise.
                let memory = unsafe { plane.block(Place(blocks.places[index])) };
                blend.write(
                    kind,
                    memory,
                    sample_mask_of(simd, blocks.masks[index], sample).to_vector().bitcast(),
                    colors,
                );
            }
        }
    }
}

/// Shifts the constant, not the mask, which can then go straight from memory into every lane.
#[inline(always)]
fn sample_mask_of<S: Simd>(simd: S, masks: u32, sample: usize) -> Mask<S> {
    let bits = words(simd, [1, 2, 4, 8, 16, 32, 64, 128]) << (8 * sample as u32);
    (bits & masks).simd_eq(bits)
}
