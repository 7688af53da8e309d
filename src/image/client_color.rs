//! Between the colours in a program's memory and blocks of channels (OpenGL 3.3 §3.7.4, §4.3.2).

use super::channel_block::{BLOCK, ChannelBlock, Column, add_bits, change, decode_column, encode_column};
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

/// The elements of a block's pixels, as they follow one another in memory.
type Elements = [u32; 4 * BLOCK];

fn load<T: Element + Into<u32>>(bytes: &[u8], swapped: bool, elements: &mut Elements) {
    for (element, bytes) in elements.iter_mut().zip(bytes.chunks_exact(T::BYTES)) {
        *element = T::load(bytes, swapped).into();
    }
}

fn store<T: Element>(elements: &Elements, swapped: bool, bytes: &mut [u8]) {
    for (room, &element) in bytes.chunks_exact_mut(T::BYTES).zip(elements) {
        T::from_index(element.into()).store(room, swapped);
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
    let (layout, mut elements) = (arrangement.layout, [0; 4 * BLOCK]);
    match layout.element().bytes() {
        1 => load::<u8>(bytes, false, &mut elements),
        2 => load::<u16>(bytes, arrangement.swap_bytes, &mut elements),
        _ => load::<u32>(bytes, arrangement.swap_bytes, &mut elements),
    }
    let (encoding, per_pixel) = (layout.encoding(), layout.elements_per_pixel());
    let mut block = ChannelBlock::opaque_black(encoding.numbers());
    for (place, element, field) in layout.fields() {
        let column = &mut block.channels[place];
        column.iter_mut().zip(elements.chunks_exact(per_pixel)).for_each(|(value, pixel)| *value = pixel[element]);
        decode(field, encoding, rule, column);
    }
    if layout.format.is_luminance() {
        (block.channels[1], block.channels[2]) = (block.channels[0], block.channels[0]);
    }
    block
}

/// At most `BLOCK` pixels. Luminance takes red.
pub(super) fn pack_colors(mut block: ChannelBlock, arrangement: Arrangement, rule: SignedRule, bytes: &mut [u8]) {
    let (layout, mut elements) = (arrangement.layout, [0; 4 * BLOCK]);
    let (encoding, per_pixel) = (layout.encoding(), layout.elements_per_pixel());
    block.convert_to(encoding.numbers());
    let mut packed = if encoding == Encoding::SharedExponent { block.with_shared_exponents() } else { [0; BLOCK] };
    for (place, element, field) in layout.fields() {
        let column = &mut block.channels[place];
        encode(field, encoding, rule, column);
        if per_pixel == 1 {
            add_bits(&mut packed, column);
        } else {
            elements.chunks_exact_mut(per_pixel).zip(&*column).for_each(|(pixel, &value)| pixel[element] = value);
        }
    }
    if per_pixel == 1 {
        elements[..BLOCK].copy_from_slice(&packed);
    }
    match layout.element().bytes() {
        1 => store::<u8>(&elements, false, bytes),
        2 => store::<u16>(&elements, arrangement.swap_bytes, bytes),
        _ => store::<u32>(&elements, arrangement.swap_bytes, bytes),
    }
}
