//! Shares each lane out among mipmap levels and cube faces, and reads each of those images for the groups that need it.

use super::detail::load3;
use super::plain::{ChosenImage, Visit};
use super::reading::{Reading, Request};
use super::scratch::{Choices, GROUPS, Groups, Scratch, WHOLE};
use crate::fragment::texture::CubePoint;
use crate::simd::*;
use crate::state::sampling::{Filter, TextureTarget};
use std::ops::Range;

const LEVEL_BITS: u32 = WHOLE.ilog2();

/// The depth of a lane that takes no part.
const NOWHERE: i32 = -2 * WHOLE;

/// A bit for each group.
pub type GroupSet = u64;

const _: () = assert!(GROUPS <= GroupSet::BITS as usize);

/// The least and the greatest depth of the lanes that take part. Where none does, the greatest is negative.
#[derive(Clone, Copy)]
pub struct Extremes([i32; 2]);

impl Extremes {
    /// As unsigned numbers, depths that are nowhere come last.
    #[inline(always)]
    pub fn of<S: Simd>(simd: S, depths: &[Lanes<i32>]) -> Self {
        let (mut least, mut greatest) = (words(simd, i32::MAX as u32), ints(simd, NOWHERE));
        for depths in depths {
            (least, greatest) =
                (least.min(ints(simd, *depths).bitcast::<Words<S>>()), greatest.max(ints(simd, *depths)));
        }
        Self([least.reduce_min() as i32, greatest.reduce_max()])
    }

    /// Those within one of any depth.
    #[inline(always)]
    pub fn levels(self) -> Range<i32> {
        self.0[0] >> LEVEL_BITS..((self.0[1] + WHOLE - 1) >> LEVEL_BITS) + 1
    }
}

#[inline(always)]
pub fn weights_of_level<S: Simd>(depths: Ints<S>, level: i32) -> Ints<S> {
    let distance = depths - (level << LEVEL_BITS);
    (WHOLE - distance.abs()).max(0)
}

/// Of the lanes whose λ is among `lods`, or of all at the base level.
pub fn find_depths(
    reading: &Reading,
    filter: Filter,
    lods: Option<Range<i32>>,
    count: usize,
    scratch: &mut Scratch,
) -> Extremes {
    let depths = &mut scratch.choices.depths[..count];
    let Some(range) = lods else {
        depths.fill([0; LANES]);
        return Extremes([0; 2]);
    };
    let last = if filter.uses_mipmaps() { (reading.texture.levels() as i32 - 1) << LEVEL_BITS } else { 0 };
    let (rounding, kept_bits) = if filter.mixes_levels() { (0, -1) } else { (WHOLE / 2 - 1, -WHOLE) };
    dispatch!(reading.level, simd => {
        let (Range { start, end }, last, rounding, kept_bits) = (range, last, rounding, kept_bits);
        for (depths, lods) in depths.iter_mut().zip(&scratch.footprints.lods) {
            let lods = ints(simd, *lods);
            let own = ((lods + rounding) & kept_bits).max(0).min(last);
            *depths = *(lods.simd_ge(start) & lods.simd_lt(end)).select(own, ints(simd, NOWHERE));
        }
        Extremes::of(simd, depths)
    })
}

/// Adds to the sums for all groups but those that it gives, which may need texels from across the seams of a cube.
pub fn add_levels(
    reading: &Reading,
    request: &Request,
    linear: bool,
    extremes: Extremes,
    scratch: &mut Scratch,
) -> GroupSet {
    let (Scratch { choices, grid, sums, .. }, texture, count) =
        (scratch, reading.texture, request.coordinates[0].len().min(GROUPS));
    let (levels, is_cube) = (extremes.levels(), texture.target == TextureTarget::CubeMap);
    if levels.is_empty() {
        return 0;
    }
    let (mut faces, mut on_seams) = (1, 0);
    if is_cube {
        let coarsest = &texture.images[(levels.end - 1) as usize * texture.target.faces()].inner;
        (faces, on_seams) = choices.project(reading, request, (texture.seamless && linear).then(|| coarsest.width()));
    }
    let Choices { depths, faces: own_faces, on_faces: [s, t], weights } = choices;
    let places = if is_cube { [&s[..], t, t] } else { request.coordinates };
    for (level, face) in levels.flat_map(|level| set_lanes(faces).map(move |face| (level, face))) {
        let on_face = (faces.count_ones() > 1).then_some((&*own_faces, face as i32));
        let mut needing = weigh(reading.level, (&depths[..count], level), on_face, weights) & !on_seams;
        let image = ChosenImage { number: level as usize * texture.target.faces() + face, linear };
        while let Some(groups) = take_run(&mut needing, on_seams) {
            Visit { reading, request, places, image, groups }.add(weights, grid, sums);
        }
    }
    on_seams
}

/// Gives the groups in which a lane has any weight.
fn weigh(
    vectors: Level,
    (depths, level): (&[Lanes<i32>], i32),
    on_face: Option<(&Groups<i32>, i32)>,
    weights: &mut Groups<i32>,
) -> GroupSet {
    dispatch!(vectors, simd => {
        let (mut groups, level, on_face) = (0, level, on_face);
        for (group, (weights, depths)) in weights.iter_mut().zip(depths).enumerate().rev() {
            let mut own = weights_of_level(ints(simd, *depths), level);
            if let Some((faces, face)) = on_face {
                own &= ints(simd, faces[group]).simd_eq(face).to_vector();
            }
            (*weights, groups) = (*own, groups << 1 | GroupSet::from(own.simd_gt(0).any_true()));
        }
        groups
    })
}

/// Takes the first of these groups and those that follow closely, since a new run costs more than a few idle groups.
fn take_run(groups: &mut GroupSet, barred: GroupSet) -> Option<Range<usize>> {
    let bridged = (*groups | *groups << 1 | *groups << 2 | *groups << 3) & !barred;
    let run = *groups & !bridged.wrapping_add(*groups & groups.wrapping_neg());
    *groups &= !run;
    (run != 0).then(|| run.trailing_zeros() as usize..run.ilog2() as usize + 1)
}

impl Choices {
    /// Gives a bit for each face that a lane is on, and the groups that come within a texel of a seamless side's end.
    fn project(&mut self, reading: &Reading, request: &Request, seamless_side: Option<usize>) -> (u32, GroupSet) {
        dispatch!(reading.level, simd => {
            let (mut faces, mut on_seams, directions) = (words(simd, 0), 0, request.coordinates);
            let reach = seamless_side.map(|side| 0.5 - 1.0 / side as f32);
            for group in 0..directions[0].len().min(GROUPS) {
                let (numbers, [s, t]) = CubePoint::of(load3(simd, &directions, group)).project();
                (self.on_faces[0][group], self.on_faces[1][group]) = (*s.bitcast::<Words<_>>(), *t.bitcast::<Words<_>>());
                (self.faces[group], faces) = (*numbers, faces | words(simd, 1) << numbers.bitcast::<Words<_>>());
                if let Some(reach) = reach {
                    let is_inside = (s - 0.5).abs().simd_lt(reach) & (t - 0.5).abs().simd_lt(reach);
                    on_seams |= GroupSet::from(!is_inside.all_true()) << group;
                }
            }
            (faces.iter().fold(0, |all, faces| all | faces), on_seams)
        })
    }
}
