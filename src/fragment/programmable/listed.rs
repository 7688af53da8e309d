//! What is left of a flat shader for the listed blocks of its points: the discard, and handing out the colours.

use super::results::Results;
use crate::fragment::output::{PointWriter, Scratch};
use crate::fragment::pass::Pass;
use crate::fragment::patches::{Owned, Patch, Patches};
use crate::fragment::ready::ShaderMemory;
use crate::fragment::varyings::VertexId;
use crate::shader::{Batch, Register};
use crate::simd::*;
use glsl::ir::{Input, Output};
use std::ops::Range;

/// What a discard reads of some points.
#[repr(C, align(32))]
pub struct Sprites {
    /// For s and for t: the pixel at which it is 0, and how much it grows from one pixel to the next.
    pub origins: [Owned<f32>; 2],
    pub slopes: [Owned<f32>; 2],
    /// Where the words lie that were handed on.
    pub handed: Owned<u32>,
}

/// A thread's working memory.
#[derive(Default)]
pub struct ListedPoints {
    /// Most blocks of the last list passed the tests, as those of the next then will. This changes no result.
    pub are_visible: bool,
    memory: ShaderMemory,
    results: Results,
    kept_lanes: Vec<u32>,
    handover: Option<Box<Handover>>,
}

/// Zero is valid.
struct Handover {
    /// Four outputs of each point.
    fours: Owned<[f32; 4]>,
    scratch: Scratch,
}

struct ListedFragments<'a> {
    pass: &'a Pass<'a>,
    patches: &'a Patches,
    sprites: &'a Sprites,
    kept_lanes: &'a mut [u32],
}

impl ListedPoints {
    /// Takes the lanes that the shader discards out of the blocks.
    pub fn cut_out(&mut self, pass: &Pass, patches: &mut Patches, sprites: &Sprites) {
        let flat = pass.operations.shader.as_ref().and_then(|shader| shader.flat_on_points());
        let (Some((_, tape)), Some(ready)) = (flat.and_then(|flat| flat.outline.as_ref()), pass.ready) else { return };
        self.kept_lanes.resize(patches.len(), 0);
        let fragments = &mut ListedFragments { pass, patches, sprites, kept_lanes: &mut self.kept_lanes };
        ready.run(pass.level, tape, patches.len(), fragments, &mut self.memory);
        let mut kept_lanes = self.kept_lanes.iter();
        dispatch!(pass.level, simd => patches.retain(simd, #[inline(always)] |_| kept_lanes.next().copied().unwrap_or(0)));
    }

    /// Gives each block its point's outputs, which lie in the store from `firsts` on.
    ///
    /// # Safety
    /// The blocks were listed for the writer's band.
    pub unsafe fn write(&mut self, pass: &Pass, writer: &PointWriter, patches: &Patches, firsts: &Owned<u32>) {
        let Some(flat) = pass.operations.shader.as_ref().and_then(|shader| shader.flat_on_points()) else { return };
        // SAFETY: it is all numbers, for which zero is valid. This keeps it off the caller's stack.
        let Handover { fours, scratch } =
            &mut **self.handover.get_or_insert_with(|| unsafe { Box::new_zeroed().assume_init() });
        let (stored, groups) = (pass.store.fours(), patches.owner_groups());
        self.results.clear();
        for four in 0..flat.each_point.words() / 4 {
            // Hidden points, which have no block left, cost no trip to memory.
            for patch in patches.iter() {
                fours.as_flattened_mut()[patch.owner()] = stored[patch.own(firsts) as usize / 4 + four];
            }
            let columns = self.results.next_columns::<4>();
            dispatch!(pass.level, simd => for (group, fours) in fours.iter().enumerate().take(groups) {
                let outputs = transpose(simd, fours);
                for output in 0..4 {
                    columns[output].0[group] = *outputs[output].bitcast::<Words<_>>();
                }
            });
        }
        // SAFETY: the caller's promise.
        unsafe { writer.write_shaded(patches, &self.results.shaded(&flat.directory), scratch) };
    }
}

impl Batch for ListedFragments<'_> {
    fn input(&mut self, input: Input, groups: Range<usize>, column: &mut [Lanes<u32>]) {
        let (Pass { level, store, .. }, sprites, patches) = (*self.pass, self.sprites, self.patches.some(groups));
        match input {
            Input::Handed(word) => dispatch!(level, simd => {
                let stored = store.view_words(word as usize);
                for (lanes, patch) in column.iter_mut().zip(patches) {
                    *lanes = *floats(simd, stored.get(VertexId(patch.own(&sprites.handed)))[0]).bitcast::<Words<_>>();
                }
            }),
            Input::PointCoord(axis) => dispatch!(level, simd => {
                let (origins, slopes) = (&sprites.origins[usize::from(axis)], &sprites.slopes[usize::from(axis)]);
                for (lanes, patch) in column.iter_mut().zip(patches) {
                    let offsets = coordinates(simd, patch, axis) - patch.own(origins);
                    *lanes = *(offsets * patch.own(slopes)).bitcast::<Words<_>>();
                }
            }),
            Input::FragCoord(axis @ (0 | 1)) => {
                dispatch!(level, simd => for (lanes, patch) in column.iter_mut().zip(patches) {
                    *lanes = *(coordinates(simd, patch, axis) + 0.5).bitcast::<Words<_>>();
                })
            }
            _ => unreachable!("all else is the same across a point, and so is handed on"),
        }
    }

    fn live(&mut self, groups: Range<usize>, column: &mut [Lanes<u32>]) {
        dispatch!(self.pass.level, simd => for (lanes, patch) in column.iter_mut().zip(self.patches.some(groups)) {
            *lanes = *patch.lanes(simd);
        });
    }

    fn output(&mut self, _: Output, groups: Range<usize>, discarded: Register) {
        dispatch!(self.pass.level, simd => for (group, kept) in self.kept_lanes[groups].iter_mut().enumerate() {
            *kept = bits_of(words(simd, discarded.group(group)).simd_eq(0));
        });
    }
}

#[inline(always)]
fn coordinates<S: Simd>(simd: S, patch: Patch, axis: u8) -> Floats<S> {
    to_floats(patch.at.lanes(simd) >> (16 * u32::from(axis)) & 0xFFFF)
}
