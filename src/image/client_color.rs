//! Between the colours in a program's memory and blocks of channels (OpenGL 3.3 §3.7.4, §4.3.2).

use super::channel_block::{BLOCK, ChannelBlock, Column, change, decode_column, encode_column};
use super::client::Arrangement;
use super::element::Element;
use super::{Encoding, Field};

/// How signed integers stand for fractions (§2.1.5).
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum SignedRule {
    /// (2c + 1) / (2ᵇ - 1), which has no zero. OpenGL 1.5 knows no other, so the pixels of its formats keep it.
    Offset,
    /// c / (2ᵇ⁻¹ - 1).
    Symmetric,
}

/// Calls a function that is generic over the bytes of an element and the elements of a pixel.
macro_rules! with_shape {
    ($layout:ident, $function:ident $arguments:tt) => {
        match $layout.element().bytes() {
            1 => with_shape!(@count 1, $layout, $function $arguments),
            2 => with_shape!(@count 2, $layout, $function $arguments),
            _ => with_shape!(@count 4, $layout, $function $arguments),
        }
    };
    (@count $bytes:literal, $layout:ident, $function:ident $arguments:tt) => {
        match $layout.elements_per_pixel() {
            1 => $function::<$bytes, 1> $arguments,
            2 => $function::<$bytes, 2> $arguments,
            3 => $function::<$bytes, 3> $arguments,
            _ => $function::<$bytes, 4> $arguments,
        }
    };
}

/// Puts each element of the pixels in a column of its own, as if its bytes ran from the lowest.
fn load<const BYTES: usize, const COUNT: usize>(bytes: &[u8], columns: &mut [Column; 4]) {
    for (index, pixel) in bytes.as_chunks::<BYTES>().0.as_chunks::<COUNT>().0.iter().take(BLOCK).enumerate() {
        for (column, element) in columns.iter_mut().zip(pixel) {
            let mut word = [0; 4];
            word[..BYTES].copy_from_slice(element);
            column[index] = u32::from_le_bytes(word);
        }
    }
}

fn store<const BYTES: usize, const COUNT: usize>(columns: &[Column; 4], bytes: &mut [u8]) {
    for (index, pixel) in bytes.as_chunks_mut::<BYTES>().0.as_chunks_mut::<COUNT>().0.iter_mut().take(BLOCK).enumerate()
    {
        for (column, element) in columns.iter().zip(pixel) {
            element.copy_from_slice(&column[index].to_le_bytes()[..BYTES]);
        }
    }
}

/// Turns elements whose bytes run from the highest into those that `load` and `store` take, or back.
fn reorder_bytes(arrangement: Arrangement, columns: &mut [Column; 4]) {
    let spare_bits = 32 - 8 * arrangement.layout.element().bytes();
    if arrangement.swap_bytes == cfg!(target_endian = "little") {
        columns.iter_mut().for_each(|column| change(column, |element| element.swap_bytes() >> spare_bits));
    }
}

/// `decode_column`, with the fractions that only a program's memory has.
fn decode(field: Field, encoding: Encoding, rule: SignedRule, column: &mut Column) {
    let (range, bits) = (f64::from(field.largest()), |fraction: f64| (fraction as f32).to_bits());
    let signed = |value: u32| f64::from(field.decode(Encoding::Int, value) as i32);
    match (encoding, field.bits, rule) {
        (Encoding::Snorm, _, SignedRule::Offset) => change(column, |value| bits((2.0 * signed(value) + 1.0) / range)),
        (Encoding::Snorm, 32, _) => change(column, |value| bits(signed(value) / f64::from(i32::MAX))),
        (Encoding::Unorm, 32, _) => change(column, |value| bits(value.to_fraction())),
        _ => decode_column(field, encoding, column),
    }
}

fn encode(field: Field, encoding: Encoding, rule: SignedRule, column: &mut Column) {
    let fraction = |bits: u32| f64::from(f32::from_bits(bits)).clamp(-1.0, 1.0);
    match (encoding, field.bits, rule) {
        (Encoding::Snorm, _, SignedRule::Offset) => {
            let half_range = f64::from(field.largest()) / 2.0;
            change(column, |value| (fraction(value) * half_range) as i32 as u32 & field.largest());
        }
        (Encoding::Snorm, 32, _) => change(column, |value| (fraction(value) * f64::from(i32::MAX)) as i32 as u32),
        (Encoding::Unorm, 32, _) => change(column, |value| u32::from_fraction(fraction(value))),
        _ => encode_column(field, encoding, column),
    }
}

/// At most `BLOCK` pixels. Luminance fills red, green and blue.
pub(super) fn unpack_colors(bytes: &[u8], arrangement: Arrangement, rule: SignedRule) -> ChannelBlock {
    let (layout, encoding) = (arrangement.layout, arrangement.layout.encoding());
    let mut block = ChannelBlock::new(encoding.numbers());
    let columns = &mut block.channels;
    with_shape!(layout, load(bytes, columns));
    reorder_bytes(arrangement, columns);
    let mut is_given = [false; 4];
    // From the last, since the fields of a packed type all come from the first column.
    for (index, (place, element, field)) in layout.fields().enumerate().rev() {
        if element != index {
            columns[index] = columns[element];
        }
        decode(field, encoding, rule, &mut columns[index]);
        is_given[place] = true;
    }
    if !layout.is_in_order() {
        let given = *columns;
        layout.fields().zip(given).for_each(|((place, ..), column)| columns[place] = column);
    }
    block.blacken(is_given.map(|is_given| !is_given));
    if layout.format.is_luminance() {
        (block.channels[1], block.channels[2]) = (block.channels[0], block.channels[0]);
    }
    block
}

/// At most `BLOCK` pixels. Luminance takes red. The block is spoiled.
pub(super) fn pack_colors(block: &mut ChannelBlock, arrangement: Arrangement, rule: SignedRule, bytes: &mut [u8]) {
    let (layout, encoding) = (arrangement.layout, arrangement.layout.encoding());
    block.convert_to(encoding.numbers());
    if encoding == Encoding::SharedExponent {
        block.share_exponents();
    } else {
        if !layout.is_in_order() {
            let channels = block.channels;
            layout.fields().zip(&mut block.channels).for_each(|((place, ..), column)| *column = channels[place]);
        }
        for (index, (_, element, field)) in layout.fields().enumerate() {
            encode(field, encoding, rule, &mut block.channels[index]);
            block.join(element, index);
        }
    }
    reorder_bytes(arrangement, &mut block.channels);
    with_shape!(layout, store(&block.channels, bytes));
}
