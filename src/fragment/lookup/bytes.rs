//! Filters colours of a byte a channel, all four at once, with the arithmetic of fixed function.

use super::probes::Located;
use super::reading::{Reading, Results, Source};
use super::scratch::{Groups, Sums};
use crate::fragment::texture::{bilinear, trilinear};
use crate::simd::color::{Channels, add_weighted};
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

pub fn write_results(reading: &Reading, sums: &Sums, results: Results) {
    write_each::<16>(reading, results, |place| (&sums[place % 2], place as u32 / 2));
}

/// `write_results` from RGBA words.
pub fn write_texels(reading: &Reading, texels: &Groups<u32>, results: Results) {
    write_each::<8>(reading, results, |place| (texels, place as u32));
}

/// `find` gives the words that hold a place, and which of their fields it is. A field's top eight bits are the byte.
fn write_each<'a, const BITS: u32>(
    reading: &Reading,
    results: Results,
    find: impl Fn(usize) -> (&'a Groups<u32>, u32),
) {
    dispatch!(reading.level, simd => for (result, source) in results.into_iter().zip(reading.sources) {
        match source {
            Source::Constant(word) => result.fill([word; LANES]),
            Source::Place(place) => {
                let (stored, field) = find(place as usize);
                if (field + 1) * BITS == u32::BITS {
                    write_fractions(simd, (stored, result), BITS, #[inline(always)] |stored| stored >> (u32::BITS - BITS));
                } else {
                    let mask = ((1 << BITS) - 1) << (field * BITS);
                    write_fractions(simd, (stored, result), (field + 1) * BITS, #[inline(always)] |stored| stored & mask);
                }
            }
        }
    });
}

/// `isolate` leaves a field that ends below bit `end`. The two products add up to exactly the quotient of each whole
/// byte and 255, and are faster than it.
#[inline(always)]
fn write_fractions<S: Simd>(
    simd: S,
    (stored, result): (&Groups<u32>, &mut [Lanes<u32>]),
    end: u32,
    isolate: impl Fn(Words<S>) -> Words<S>,
) {
    let first = f32::from_bits(1f32.to_bits() - (end << 23));
    let rest = f32::from_bits((1f32 / 255.0).to_bits() - (end << 23));
    for (result, stored) in result.iter_mut().zip(stored) {
        let number = to_floats(isolate(words(simd, *stored)));
        *result = *(number * first + number * rest).bitcast::<Words<S>>();
    }
}
