//! From words to a program's pixels (OpenGL 1.5 §4.3.2).

use super::channel_block::{BLOCK, ChannelBlock};
use super::client::{Arrangement, PixelSink};
use super::element::{Element, with_element};
use super::layout::{Content, PixelFormat, PixelType};
use super::transfer::Transfer;
use super::word::{self, DEPTH_MASK, STENCIL_SHIFT};
use crate::state::client::Scalar;
use crate::state::number::clamp_unit;

impl PixelSink {
    /// Writes the pixels from `[x, y, layer]` rightwards. Luminance is the sum of red, green and blue.
    pub fn pack(&self, at: [usize; 3], transfer: Transfer, words: &[u32]) {
        self.with_run(at, words.len(), |bytes, arrangement| {
            let layout = arrangement.layout;
            let is_unchanged = !transfer.changes(layout.format.content());
            let is_float = layout.data_type == PixelType::Plain(Scalar::F32) && !arrangement.swap_bytes;
            if layout.data_type == PixelType::Bit {
                pack_bits(words, arrangement, transfer, bytes);
            } else if is_unchanged && is_float && layout.format == PixelFormat::Depth {
                // Both numbers are exact, so the quotient is rounded once.
                each(words, bytes, |word| ((word & DEPTH_MASK) as i32 as f32 / DEPTH_MASK as f32).to_ne_bytes());
            } else if !(is_unchanged
                && layout.is_bytes(arrangement.swap_bytes)
                && pack_bytes(layout.format, words, bytes))
            {
                with_element!(layout.element(), pack_elements(words, arrangement, transfer, bytes));
            }
        });
    }
}

#[inline(always)]
fn each<const N: usize>(words: &[u32], bytes: &mut [u8], convert: impl Fn(u32) -> [u8; N]) {
    for (pixel, &word) in bytes.as_chunks_mut().0.iter_mut().zip(words) {
        *pixel = convert(word);
    }
}

/// Says whether the format has a fast loop.
fn pack_bytes(format: PixelFormat, words: &[u32], bytes: &mut [u8]) -> bool {
    let luminance = |word: u32| ((word & 0xFF) + (word >> 8 & 0xFF) + (word >> 16 & 0xFF)).min(0xFF) as u8;
    let highest = |word: u32| (word >> 24) as u8;
    match format {
        PixelFormat::Rgba => each(words, bytes, u32::to_le_bytes),
        PixelFormat::Bgra => each(words, bytes, |word| word::swap_red_and_blue(word).to_le_bytes()),
        PixelFormat::Rgb => pack_triples(words, bytes, |word| word),
        PixelFormat::Bgr => pack_triples(words, bytes, word::swap_red_and_blue),
        PixelFormat::Luminance => each(words, bytes, |word| [luminance(word)]),
        PixelFormat::LuminanceAlpha => each(words, bytes, |word| [luminance(word), highest(word)]),
        PixelFormat::Alpha | PixelFormat::Stencil => each(words, bytes, |word| [highest(word)]),
        _ => return false,
    }
    true
}

/// Four pixels go into three words.
#[inline(always)]
fn pack_triples(words: &[u32], bytes: &mut [u8], reorder: impl Fn(u32) -> u32) {
    let ((fours, last_words), (groups, last_bytes)) = (words.as_chunks::<4>(), bytes.as_chunks_mut::<12>());
    for (group, four) in groups.iter_mut().zip(fours) {
        let triple = |index: usize| u64::from(reorder(four[index]) & 0xFF_FFFF);
        group[..8].copy_from_slice(&(triple(0) | triple(1) << 24 | triple(2) << 48).to_le_bytes());
        group[8..].copy_from_slice(&((triple(2) >> 16 | triple(3) << 8) as u32).to_le_bytes());
    }
    each(last_words, last_bytes, |word| {
        let [first, second, third, _] = reorder(word).to_le_bytes();
        [first, second, third]
    });
}

/// The other bits of the first and last bytes stay as they are.
fn pack_bits(words: &[u32], arrangement: Arrangement, transfer: Transfer, bytes: &mut [u8]) {
    for (pixel, word) in words.iter().enumerate() {
        let (byte, bit) = arrangement.bit(pixel);
        let is_set = transfer.stencil((word >> STENCIL_SHIFT).into()) & 1 != 0;
        bytes[byte] = if is_set { bytes[byte] | bit } else { bytes[byte] & !bit };
    }
}

fn pack_elements<T: Element>(words: &[u32], arrangement: Arrangement, transfer: Transfer, bytes: &mut [u8]) {
    let pixel_bytes = arrangement.layout.bits_per_pixel() / 8;
    let store = |element: T, bytes: &mut [u8]| element.store(bytes, arrangement.swap_bytes);
    let pixels = words.iter().copied().zip(bytes.chunks_exact_mut(pixel_bytes));
    let depth = |word| transfer.depth(word::unpack_depth(word));
    let stencil = |word: u32| transfer.stencil((word >> STENCIL_SHIFT).into());
    match arrangement.layout.format {
        PixelFormat::Stencil => pixels.for_each(|(word, pixel)| store(T::from_index(stencil(word)), pixel)),
        PixelFormat::Depth => pixels.for_each(|(word, pixel)| store(T::from_fraction(depth(word)), pixel)),
        PixelFormat::DepthStencil => {
            let is_changed = transfer.changes(Content::DepthStencil);
            for (word, pixel) in pixels {
                let word = if is_changed { transfer.depth_stencil_word(word) } else { word };
                store(T::from_index(word.rotate_left(8).into()), pixel);
            }
        }
        _ => {
            for (block, bytes) in words.chunks(BLOCK).zip(bytes.chunks_mut(BLOCK * pixel_bytes)) {
                let mut planes = ChannelBlock::of_words(block);
                transfer.colors(&mut planes);
                pack_colors::<T>(&mut planes, arrangement, bytes);
            }
        }
    }
}

fn pack_colors<T: Element>(planes: &mut ChannelBlock, arrangement: Arrangement, bytes: &mut [u8]) {
    let (layout, channels) = (arrangement.layout, arrangement.layout.format.channels());
    if layout.format.is_luminance() {
        planes.0[0] = std::array::from_fn(|pixel| planes.0[0][pixel] + planes.0[1][pixel] + planes.0[2][pixel]);
    }
    let mut elements = [T::default(); 4 * BLOCK];
    if let PixelType::Packed(packing) = layout.data_type {
        let mut packed = [0; BLOCK];
        planes.to_fields(&mut packed, channels, packing.fields());
        elements.iter_mut().zip(packed).for_each(|(element, number)| *element = T::from_index(number.into()));
    } else {
        for (offset, &channel) in channels.iter().enumerate() {
            for (pixel, &value) in elements.chunks_exact_mut(channels.len()).zip(&planes.0[channel]) {
                pixel[offset] = T::from_fraction(clamp_unit(value).into());
            }
        }
    }
    for (room, element) in bytes.chunks_exact_mut(T::BYTES).zip(elements) {
        element.store(room, arrangement.swap_bytes);
    }
}
