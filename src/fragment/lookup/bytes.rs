//! Filters colours of a byte a channel, all four at once, with the arithmetic of fixed function.

use super::probes::Located;
use super::reading::{Reading, Results, Source};
use super::scratch::{Groups, Sums};
use crate::each_channel;
use crate::fragment::texture::{bilinear, trilinear};
use crate::simd::color::{Channels, Halves};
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

/// A lane's weights add up to 256, so a sum fits 16 bits.
#[inline(always)]
fn add<S: Simd>(located: &Located, probe: usize, texels: Channels<S>, sums: &mut Sums) {
    let (simd, group) = (texels.red_blue.simd, located.group(probe));
    let weights = Channels::grey(located.weights(simd, probe).bitcast());
    let Channels { red_blue, green_alpha } = each_channel!(texels, weights => texels * weights);
    sums[0][group] = *(words(simd, sums[0][group]).bitcast::<Halves<S>>() + red_blue).bitcast::<Words<S>>();
    sums[1][group] = *(words(simd, sums[1][group]).bitcast::<Halves<S>>() + green_alpha).bitcast::<Words<S>>();
}

/// A byte in 256ths, as a fraction. The two products add up to exactly the quotient of each whole byte and 255, and are
/// faster than it.
#[inline(always)]
fn to_fractions<S: Simd>(sums: Words<S>) -> Lanes<u32> {
    const FIRST: f32 = 1.0 / 65536.0;
    const REST: f32 = FIRST / 255.0;
    *(to_floats(sums) * FIRST + to_floats(sums) * REST).bitcast::<Words<S>>()
}

pub fn write_results(reading: &Reading, sums: &Sums, results: Results) {
    write_each(reading, results, |place| (&sums[place % 2], place as u32 / 2 * 16, 0, 0xFFFF));
}

/// `write_results` from RGBA words.
pub fn write_texels(reading: &Reading, texels: &Groups<u32>, results: Results) {
    write_each(reading, results, |place| (texels, 8 * place as u32, 8, 0xFF00));
}

/// `find` gives the words that hold a place, how far to shift them down and then up, and the bits to keep.
fn write_each<'a>(reading: &Reading, results: Results, find: impl Fn(usize) -> (&'a Groups<u32>, u32, u32, u32)) {
    dispatch!(reading.level, simd => for (result, source) in results.into_iter().zip(reading.sources) {
        match source {
            Source::Constant(word) => result.fill([word; LANES]),
            Source::Place(place) => {
                let (stored, down, up, bits) = find(place as usize);
                for (result, stored) in result.iter_mut().zip(stored) {
                    *result = to_fractions(words(simd, *stored) >> down << up & bits);
                }
            }
        }
    });
}
