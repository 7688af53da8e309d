//! Filters any format in floats, one channel at a time: gather, decode, border, compare, interpolate, add.

use super::detail::load;
use super::probes::Located;
use super::reading::{Results, Source};
use super::scratch::{Corners, Sums, WHOLE};
use super::shadow::Comparer;
use crate::fragment::texture::{Cells, neighboring_texels};
use crate::image::{Encoding, Field};
use crate::simd::format::{decode_field, decode_srgb};
use crate::simd::gather::gather;
use crate::simd::halves::from_half;
use crate::simd::*;

pub fn filter(located: &Located, stored: &mut Corners, decoded: &mut Corners, sums: &mut Sums) {
    let (reading, format) = (located.reading, located.reading.texture.format());
    let (level, axes) = (reading.level, if located.linear { reading.axes } else { 0 });
    let (stored, decoded) = (&mut stored[..located.count() << axes], &mut decoded[..located.count() << axes]);
    let mut gathered_plane = None;
    for place in (0..4).filter(|&place| reading.wanted.has(place)) {
        let field = format.fields[place];
        // A whole word is its own value, and no other channel needs it.
        let words = if field.bits == 32 { &mut *decoded } else { &mut *stored };
        if gathered_plane.replace(field.plane) != Some(field.plane) {
            dispatch!(level, simd => gather_corners(simd, located, field.plane.into(), words));
        }
        if field.bits < 32 {
            decode(level, field, format.encoding_at(place), stored, decoded);
        }
        dispatch!(level, simd => {
            if reading.has_border_color {
                replace_outside(simd, located, reading.border(place), decoded);
            }
            if let Some(references) = reading.references {
                let comparer = Comparer::new(simd, reading.texture);
                for probe in 0..located.count() {
                    comparer.compare(&references[located.group(probe)], decoded[probe..].iter_mut().step_by(located.count()));
                }
            }
            for axis in (0..axes).rev() {
                interpolate(simd, located, axis, decoded);
            }
            add(simd, located, decoded, &mut sums[place]);
        });
    }
}

/// Bit n of a corner's number says which of the two neighbours it is along axis n.
#[inline(always)]
fn gather_corners<S: Simd>(simd: S, located: &Located, plane: usize, words: &mut [Lanes<u32>]) {
    let (count, axes) = (located.count(), located.reading.axes);
    for row in 0..if located.linear { 1 << (axes - 1) } else { 1 } {
        for probe in 0..count {
            let (surface, column) = (located.surface(probe), &located.along(0)[probe]);
            assert!(plane < surface.planes());
            let origin = surface.rows().origin.wrapping_offset(plane as isize * surface.plane_stride());
            let mut rows = ints(simd, located.along(1)[probe].offsets[row % 2]);
            if axes == 3 {
                rows += ints(simd, located.along(2)[probe].offsets[row / 2 % 2]);
            }
            if located.linear {
                // SAFETY: the offsets were located in this image, whose planes are all alike.
                let [left, right] = unsafe { neighboring_texels(simd, origin, column, &rows) };
                (words[2 * row * count + probe], words[(2 * row + 1) * count + probe]) = (*left, *right);
            } else {
                // SAFETY: as above.
                words[probe] = *unsafe { gather(origin, rows + ints(simd, column.offsets[0])) };
            }
        }
    }
}

/// Compiles an expression for each common kind of field, with a function from stored words to its values.
macro_rules! for_decoder {
    ($simd:ident, $field:ident, $encoding:ident, $decode:ident => $body:expr) => {
        for_decoder!($decode => $body; match ($encoding, $field.bits), stored {
            (Encoding::Unorm, ..32) => decode_field($field, Encoding::Unorm, words($simd, *stored)).bitcast(),
            (Encoding::Srgb, _) => decode_srgb($simd, $field, stored),
            (Encoding::Float, 16) => from_half(words($simd, *stored) >> u32::from($field.shift)).bitcast(),
            _ => decode_field($field, $encoding, words($simd, *stored)).bitcast(),
        })
    };
    ($decode:ident => $body:expr; match $kind:expr, $stored:ident { $($pattern:pat => $value:expr,)+ }) => {
        match $kind {$(
            $pattern => {
                let $decode = { #[inline(always)] move |$stored: &Lanes<u32>| -> Floats<_> { $value } };
                $body
            }
        )+}
    };
}

pub fn decode(level: Level, field: Field, encoding: Encoding, stored: &[Lanes<u32>], decoded: &mut [Lanes<u32>]) {
    dispatch!(level, simd => for_decoder!(simd, field, encoding, decode => {
        for (decoded, stored) in decoded.iter_mut().zip(stored) {
            *decoded = *decode(stored).bitcast::<Words<_>>();
        }
    }));
}

/// Decodes the corners of cells and mixes them, in one loop.
pub fn interpolate_stored(
    level: Level,
    (field, encoding): (Field, Encoding),
    cells: &Cells,
    stored: &[Lanes<u32>],
    values: &mut [Lanes<u32>],
) {
    dispatch!(level, simd => for_decoder!(simd, field, encoding, decode => {
        cells.interpolate(simd, (stored, values), #[inline(always)] |_, stored| decode(stored))
    }));
}

#[inline(always)]
fn replace_outside<S: Simd>(simd: S, located: &Located, border: u32, values: &mut [Lanes<u32>]) {
    for (corner, values) in values.chunks_exact_mut(located.count()).enumerate() {
        for (probe, value) in values.iter_mut().enumerate() {
            let mut outside = ints(simd, 0);
            for axis in 0..located.reading.axes {
                outside |= ints(simd, located.along(axis)[probe].outside[corner >> axis & 1]);
            }
            *value = *outside.simd_eq(0).select(words(simd, *value), words(simd, border));
        }
    }
}

/// Halves the corners.
#[inline(always)]
fn interpolate<S: Simd>(simd: S, located: &Located, axis: usize, values: &mut [Lanes<u32>]) {
    let (firsts, seconds) = values.split_at_mut(located.count() << axis);
    for (firsts, seconds) in firsts.chunks_exact_mut(located.count()).zip(seconds.chunks_exact(located.count())) {
        for ((first, second), cell) in firsts.iter_mut().zip(seconds).zip(located.along(axis)) {
            *first =
                *math::between(load(simd, first), load(simd, second), load(simd, &cell.weight)).bitcast::<Words<S>>();
        }
    }
}

#[inline(always)]
fn add<S: Simd>(simd: S, located: &Located, values: &[Lanes<u32>], sums: &mut [Lanes<u32>]) {
    for (probe, value) in values[..located.count()].iter().enumerate() {
        let (weights, sum) = (located.weights(simd, probe), &mut sums[located.group(probe)]);
        add_weighted(located.reading.mixes_probes, value, weights, sum);
    }
}

/// Integers are never mixed, so they keep their bits.
#[inline(always)]
pub fn add_weighted<S: Simd>(mixes: bool, value: &Lanes<u32>, weights: Ints<S>, sum: &mut Lanes<u32>) {
    let (old, mut value) = (load(weights.simd, sum), load(weights.simd, value));
    if mixes {
        value = old + value * (to_floats(weights) * (1.0 / WHOLE as f32));
    }
    *sum = *weights.simd_gt(0).select(value, old).bitcast::<Words<S>>();
}

pub fn write_results(sources: &[Source; 4], sums: &Sums, results: &mut Results) {
    for (result, source) in results.iter_mut().zip(sources) {
        match *source {
            Source::Constant(word) => result.fill([word; LANES]),
            Source::Place(place) => result.copy_from_slice(&sums[place as usize][..result.len()]),
        }
    }
}
