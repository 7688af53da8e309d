//! Filters colours of a byte a channel, all four at once, with the arithmetic of fixed function.

use super::probes::Located;
use super::reading::{Reading, Results, Source};
use super::scratch::{Groups, Sums};
use crate::fragment::texture::{bilinear, trilinear};
use crate::simd::color::{Channels, add_weighted, to_fractions};
use crate::simd::gather::gather;
use crate::simd::*;

pub fn filter(located: &Located, sums: &mut Sums) {
    let (level, is_solid) = (located.reading.level, located.reading.axes == 3);
    let (columns, rows, slices) = (located.along(0), located.along(1), located.along(2));
    macro_rules! each {
        ($simd:ident, $probe:ident, $origin:ident => $texels:expr) => {
            dispatch!(level, $simd => for $probe in 0..located.count() {
                let $origin = located.surface($probe).rows().origin;
                // SAFETY: the offsets were located in this image.
                add(located, $probe, unsafe { $texels }, sums);
            })
        };
    }
    match (located.linear, is_solid) {
        (true, false) => each!(simd, probe, origin => bilinear(simd, origin, &columns[probe], &rows[probe])),
        (true, true) => {
            each!(simd, probe, origin => trilinear(simd, origin, [&columns[probe], &rows[probe], &slices[probe]]))
        }
        (false, _) => each!(simd, probe, origin => {
            let mut offsets = ints(simd, columns[probe].offsets[0]) + ints(simd, rows[probe].offsets[0]);
            if is_solid {
                offsets += ints(simd, slices[probe].offsets[0]);
            }
            Channels::of(gather(origin, offsets))
        }),
    }
}

#[inline(always)]
fn add<S: Simd>(located: &Located, probe: usize, texels: Channels<S>, [red_blue, green_alpha, ..]: &mut Sums) {
    let (weights, group) = (located.weights(texels.red_blue.simd, probe), located.group(probe));
    add_weighted(texels, weights, [&mut red_blue[group], &mut green_alpha[group]]);
}

pub fn write_results(reading: &Reading, sums: &Sums, results: &mut Results) {
    // The two products add up to exactly the quotient of each whole byte and 255, and are faster than it.
    const FIRST: f32 = 1.0 / 65536.0;
    const REST: f32 = FIRST / 255.0;
    dispatch!(reading.level, simd => write_each(reading, results, #[inline(always)] |place, result| {
        for (result, sums) in result.iter_mut().zip(&sums[place as usize % 2]) {
            let sums = to_floats(words(simd, *sums) >> (place / 2 * 16) & 0xFFFF);
            *result = *(sums * FIRST + sums * REST).bitcast::<Words<_>>();
        }
    }));
}

/// `write_results` from RGBA words.
pub fn write_texels(reading: &Reading, texels: &Groups<u32>, results: &mut Results) {
    dispatch!(reading.level, simd => write_each(reading, results, #[inline(always)] |place, result| {
        for (result, texels) in result.iter_mut().zip(texels) {
            *result = *to_fractions(words(simd, *texels), place).bitcast::<Words<_>>();
        }
    }));
}

#[inline(always)]
fn write_each(reading: &Reading, results: &mut Results, write_place: impl Fn(u32, &mut [Lanes<u32>])) {
    for (result, source) in results.iter_mut().zip(&reading.sources) {
        match *source {
            Source::Constant(word) => result.fill([word; LANES]),
            Source::Place(place) => write_place(place % 4, result),
        }
    }
}
