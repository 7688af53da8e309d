//! Textures fragments that come in turns, where the lanes are no neighbours.

use super::{Lookups, Texturing};
use crate::fragment::pass::Pass;
use crate::fragment::slots::{CAPACITY, Slots};
use crate::simd::*;

impl Texturing {
    /// A block chooses its level of detail, and is quick on one face of a cube.
    pub fn can_take_turns(&self) -> bool {
        self.samplers.iter().all(|sampler| !sampler.needs_lod && !sampler.is_cube())
    }

    /// `interpolate` gives the bits of the values from a row on, for each of so many turns.
    pub fn apply_to_turns(
        &self,
        pass: &Pass,
        count: usize,
        interpolate: impl Fn(usize, &mut [&mut [Lanes<u32>]]),
        lookups: &mut Lookups,
        colors: &mut Slots<Lanes<u32>>,
    ) {
        self.apply_with(pass.level, &[0xFF; CAPACITY][..count], lookups, colors, |found, sampler| {
            // SAFETY: floats and words have the same size, and any bits are valid for both.
            let [s, t, r] = unsafe { &mut *(&raw mut found.values).cast::<[Slots<Lanes<u32>>; 3]>() };
            let axes: &mut [&mut [_]] = &mut [&mut s[..], t, r][..2 + usize::from(sampler.needs_r)];
            interpolate(sampler.row, axes);
            if pass.store.projective {
                let mut q = [[0; LANES]; CAPACITY];
                interpolate(sampler.row + 3, &mut [&mut q]);
                dispatch!(pass.level, simd => for (turn, &q) in q[..count].iter().enumerate() {
                    let scale = 1.0 / words(simd, q).bitcast::<Floats<_>>();
                    for values in &mut *axes {
                        values[turn] = *(words(simd, values[turn]).bitcast::<Floats<_>>() * scale).bitcast::<Words<_>>();
                    }
                });
            }
        });
    }
}
