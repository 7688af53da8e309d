//! Interpolates a shader's inputs, for blocks or for packed lanes.

use super::packing::{Column, Packing};
use crate::fragment::blocks::Blocks;
use crate::fragment::interpolation::{Planes, Ramp};
use crate::fragment::slots::{CAPACITY, Slots};
use crate::fragment::store::RowView;
use crate::fragment::varyings::VertexId;
use crate::shader::MOST_RESULTS;
use crate::simd::permute::permute;
use crate::simd::*;
use std::ops::Range;

/// Some rows that follow one another, on their way to some groups.
pub struct Rows<'a, 't, const N: usize> {
    pub values: RowView<'a, N>,
    /// Rows from the front's to the back's.
    pub back_offset: usize,
    pub weights: &'a [Column; 2],
    pub groups: Range<usize>,
    pub targets: &'a mut [&'t mut [Lanes<u32>]; N],
}

#[inline(always)]
fn corners_of(planes: &Planes, back_offset: usize) -> [VertexId; 3] {
    let [a, b, c] = planes.corners;
    if back_offset == 0 {
        return [a, b, c];
    }
    let shift = back_offset * usize::from(planes.provoking().is_back());
    [a.shifted(shift), b.shifted(shift), c.shifted(shift)]
}

#[inline(always)]
fn write<S: Simd, const N: usize>(
    ramps: &[Ramp<S>; N],
    (simd, weights): (S, [&Lanes<u32>; 2]),
    targets: &mut [&mut [Lanes<u32>]; N],
    index: usize,
) {
    let weights = [words(simd, *weights[0]).bitcast(), words(simd, *weights[1]).bitcast()];
    for (target, ramp) in targets.iter_mut().zip(ramps) {
        target[index] = *ramp.at(weights).bitcast::<Words<S>>();
    }
}

impl<const N: usize> Rows<'_, '_, N> {
    /// Group 0 is the block with the number `first`.
    #[inline(always)]
    pub fn interpolate_blocks<S: Simd>(self, simd: S, blocks: &Blocks, first: usize) {
        let Self { values, back_offset, weights: [second, third], groups, targets } = self;
        let (second, third, start) = (&second[groups.clone()], &third[groups.clone()], first + groups.start);
        let mut targets = targets.each_mut().map(
            #[inline(always)]
            |words| &mut words[..second.len()],
        );
        let zeros = words(simd, std::hint::black_box([0; LANES]));
        blocks.each_with(
            start..start + second.len(),
            #[inline(always)]
            |planes| Ramp::of_rows_in_vectors(zeros, values, corners_of(planes, back_offset)),
            #[inline(always)]
            |block, _, ramps| {
                let index = block - start;
                write(ramps, (simd, [&second[index], &third[index]]), &mut targets, index);
            },
        );
    }
}

/// The primitives of packed lanes, numbered in order. Those of one group lie within eight of one another, so one load
/// and one permutation give each lane its own primitive's value. Zero is valid.
#[repr(C, align(64))]
pub struct PackedPrimitives {
    /// For each lane.
    numbers: Column,
    /// For each row in hand, each part of each primitive's `Ramp`.
    ramps: [[[f32; CAPACITY + LANES]; 3]; MOST_RESULTS],
    /// For each number, its place in the table of planes.
    primitives: Slots<u32>,
    /// Zero until they are numbered.
    count: usize,
}

impl PackedPrimitives {
    pub fn forget(&mut self) {
        self.count = 0;
    }

    /// `primitives` has that of each block.
    #[inline(always)]
    pub fn number(&mut self, level: Level, primitives: &[u32], packing: &Packing) {
        if self.count > 0 {
            return;
        }
        dispatch!(level, simd => {
            let (mut count, mut last) = (0, !primitives[0]);
            for ((numbers, &primitive), has_lanes) in self.numbers.iter_mut().zip(primitives).zip(packing.have_lanes()) {
                let is_new = has_lanes & (primitive != last);
                self.primitives[count % CAPACITY] = primitive;
                (count, last) = (count + usize::from(is_new), if has_lanes { primitive } else { last });
                *numbers = *words(simd, (count as u32).wrapping_sub(1));
            }
            self.count = count;
        });
        packing.pack_all(level, &mut self.numbers);
    }

    /// Gives each lane of these groups the value of its own point.
    #[inline(always)]
    pub fn spread<S: Simd>(
        &mut self,
        simd: S,
        blocks: &Blocks,
        (row, groups): (RowView<1>, Range<usize>),
        target: &mut [Lanes<u32>],
    ) {
        let (numbers, values) = (&self.numbers[groups], &mut self.ramps[0][0]);
        for number in span_of(numbers) {
            [values[number]] = row.get(blocks.planes.get(self.primitives[number]).corners[0]);
        }
        for (target, numbers) in target.iter_mut().zip(numbers) {
            *target = *pick(simd, values, numbers).bitcast::<Words<S>>();
        }
    }

    #[inline(always)]
    pub fn interpolate<S: Simd, const N: usize>(&mut self, simd: S, blocks: &Blocks, rows: Rows<N>) {
        let Rows { values, back_offset, weights: [second, third], groups, targets } = rows;
        let (numbers, second, third) = (&self.numbers[groups.clone()], &second[groups.clone()], &third[groups]);
        for number in span_of(numbers) {
            let [a, b, c] = corners_of(&blocks.planes.get(self.primitives[number]), back_offset);
            let (a, b, c) = (values.get(a), values.get(b), values.get(c));
            for (row, [base, to_second, to_third]) in self.ramps.iter_mut().enumerate().take(N) {
                (base[number], to_second[number], to_third[number]) = (a[row], b[row] - a[row], c[row] - a[row]);
            }
        }
        let mut targets = targets.each_mut().map(
            #[inline(always)]
            |words| &mut words[..numbers.len()],
        );
        for (index, numbers) in numbers.iter().enumerate() {
            let mut ramps = [Ramp([floats(simd, 0.0); 3]); N];
            for (Ramp(ramp), parts) in ramps.iter_mut().zip(&self.ramps) {
                for (own, part) in ramp.iter_mut().zip(parts) {
                    *own = pick(simd, part, numbers);
                }
            }
            write(&ramps, (simd, [&second[index], &third[index]]), &mut targets, index);
        }
    }
}

/// The numbers from the first lane's to the last one's.
#[inline(always)]
fn span_of(numbers: &[Lanes<u32>]) -> Range<usize> {
    let (Some(first), Some(last)) = (numbers.first(), numbers.last()) else { return 0..0 };
    first[0] as usize..(last[LANES - 1] as usize + 1).min(CAPACITY)
}

#[inline(always)]
fn pick<S: Simd>(simd: S, values: &[f32; CAPACITY + LANES], numbers: &Lanes<u32>) -> Floats<S> {
    let (first, lanes) = (numbers[0] as usize % CAPACITY, words(simd, *numbers) - numbers[0]);
    permute(Floats::from_slice(simd, &values[first..][..LANES]).bitcast(), lanes).bitcast()
}
