//! Samples one unit's texture for every block of the queue.

use super::combining::CombinerMemory;
use super::coordinates::Coordinates;
use super::filter::{FilterMemory, Filtering};
use super::sampler::{Choice, IMAGE_SHIFT, LINEAR, Sampler};
use crate::fragment::covered_lanes;
use crate::fragment::expansion::expand;
use crate::fragment::slots::{CAPACITY, Slots};
use crate::image::BaseFormat;
use crate::simd::*;
use crate::state::limits::TEXTURE_UNITS;
use crate::state::sampling::CUBE_FACES;
use std::ops::Range;

#[repr(C, align(64))]
pub struct Workspace {
    pub coordinates: Coordinates,
    filters: FilterMemory,
    choices: Slots<i32>,
}

#[repr(C, align(64))]
pub struct Lookups {
    pub(super) work: Workspace,
    pub(super) combining: CombinerMemory,
    pub(super) primary: Slots<Lanes<u32>>,
    pub(super) texels: [Slots<Lanes<u32>>; TEXTURE_UNITS],
}

impl Sampler {
    /// Fills `texels` for the blocks with these masks, in runs that read the same image in the same way.
    pub fn sample(&self, level: Level, masks: &[u32], work: &mut Workspace, texels: &mut Slots<Lanes<u32>>) {
        let count = masks.len();
        let Workspace { coordinates, filters, choices } = work;
        let mut ends = dispatch!(level, simd => self.choose(simd, masks, coordinates, choices));
        let mut filter = |blocks: Range<usize>, choice: i32, texels: &mut Slots<Lanes<u32>>| {
            let filtering = Filtering { level, sampler: self, coordinates, blocks, linear: choice & LINEAR != 0 };
            let image = Choice(choice).image();
            filtering.filter(&self.texture.images[image], false, filters, texels);
            if Choice(choice).has_two_levels() {
                filtering.filter(&self.texture.images[image + self.images_per_level()], true, filters, texels);
            }
        };
        let mut start = 0;
        while start < count {
            let end = count.min(ends.trailing_zeros() as usize + 1);
            filter(start..end, choices[start], texels);
            (start, ends) = (end, ends & ends.wrapping_sub(1));
        }
        if self.is_cube() {
            for index in 0..count {
                let (faces, covered) = (&coordinates.faces[index], covered_lanes(masks[index]));
                let first = faces[covered.trailing_zeros() as usize % LANES];
                if dispatch!(level, simd => bits_of(ints(simd, *faces).simd_ne(first))) & covered == 0 {
                    continue;
                }
                // The block lies across an edge of the cube.
                let mut merged = texels[index];
                for face in (0..CUBE_FACES as i32).filter(|face| *face != first && faces.contains(face)) {
                    filter(index..index + 1, choices[index] + ((face - first) << IMAGE_SHIFT), texels);
                    (0..LANES).filter(|&lane| faces[lane] == face).for_each(|lane| merged[lane] = texels[index][lane]);
                }
                texels[index] = merged;
            }
        }
        if self.format != BaseFormat::Rgba {
            dispatch!(level, simd => for texels in &mut texels[..count] { *texels = *expand(self.format, words(simd, *texels)) });
        }
    }

    /// Gives a bit for each block whose choice differs from the next one's.
    #[inline(always)]
    fn choose<S: Simd>(&self, simd: S, masks: &[u32], coordinates: &Coordinates, choices: &mut Slots<i32>) -> u64 {
        if !self.needs_lod && !self.is_cube() {
            choices[0] = self.choices_for(ints(simd, 0))[0];
            return 0;
        }
        let groups = masks.len().div_ceil(LANES);
        for (choices, lod) in choices.as_chunks_mut().0.iter_mut().zip(coordinates.lod.as_chunks().0).take(groups) {
            *choices = *self.choices_for(ints(simd, *lod));
        }
        if self.is_cube() {
            for index in 0..masks.len() {
                let lane = covered_lanes(masks[index]).trailing_zeros() as usize % LANES;
                choices[index] += coordinates.faces[index][lane] << IMAGE_SHIFT;
            }
        }
        let mut ends = 0;
        for group in 0..CAPACITY / LANES {
            let first = (group * LANES).min(CAPACITY - 1 - LANES);
            let (own, next) = (&choices[first..][..LANES], &choices[first + 1..][..LANES]);
            ends |=
                u64::from(!bits_of(Ints::from_slice(simd, own).simd_eq(Ints::from_slice(simd, next))) as u8) << first;
        }
        ends
    }
}
