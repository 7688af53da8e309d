//! From a program's pixels to words (OpenGL 1.5 §3.6.4).

use super::channel_block::{BLOCK, ChannelBlock};
use super::client::{Arrangement, PixelSource};
use super::element::{Element, with_element};
use super::layout::{Content, PixelFormat, PixelType};
use super::transfer::Transfer;
use super::word::{self, ALPHA_MASK};
use crate::state::client::Scalar;

impl PixelSource {
    /// Reads the pixels from `[x, y, layer]` rightwards, as words of the format's content.
    pub fn unpack(&self, at: [usize; 3], transfer: Transfer, words: &mut [u32]) {
        let (bytes, arrangement) = self.run(at, words.len());
        let layout = arrangement.layout;
        let is_direct = layout.is_bytes(arrangement.swap_bytes) && !transfer.changes(Content::Color);
        if layout.data_type == PixelType::Bit {
            let choices = [0, 1].map(|index| word_of_index(layout.format, transfer, index));
            for (pixel, word) in words.iter_mut().enumerate() {
                let (byte, bit) = arrangement.bit(pixel);
                *word = choices[usize::from(bytes[byte] & bit != 0)];
            }
        } else if !(is_direct && unpack_bytes(layout.format, bytes, words)) {
            with_element!(layout.element(), unpack_elements(bytes, arrangement, transfer, words));
        }
    }
}

/// Says whether the format has a fast loop.
fn unpack_bytes(format: PixelFormat, bytes: &[u8], words: &mut [u32]) -> bool {
    #[inline(always)]
    fn each<const N: usize>(bytes: &[u8], words: &mut [u32], convert: impl Fn([u8; N]) -> u32) {
        for (word, pixel) in words.iter_mut().zip(bytes.as_chunks().0) {
            *word = convert(*pixel);
        }
    }
    let grey = |level: u8| u32::from(level) * 0x01_0101;
    match format {
        PixelFormat::Rgba => each(bytes, words, u32::from_le_bytes),
        PixelFormat::Bgra => each(bytes, words, |pixel| word::swap_red_and_blue(u32::from_le_bytes(pixel))),
        PixelFormat::Rgb => unpack_triples(bytes, words),
        PixelFormat::Bgr => {
            unpack_triples(bytes, words);
            words.iter_mut().for_each(|word| *word = word::swap_red_and_blue(*word));
        }
        PixelFormat::Luminance => each(bytes, words, |[level]| grey(level) | ALPHA_MASK),
        PixelFormat::LuminanceAlpha => each(bytes, words, |[level, alpha]| grey(level) | u32::from(alpha) << 24),
        PixelFormat::Alpha => each(bytes, words, |[alpha]| u32::from(alpha) << 24),
        _ => return false,
    }
    true
}

/// Four pixels come from three words.
fn unpack_triples(bytes: &[u8], words: &mut [u32]) {
    let ((groups, last_bytes), (fours, last_words)) = (bytes.as_chunks::<12>(), words.as_chunks_mut::<4>());
    for (four, group) in fours.iter_mut().zip(groups) {
        let [a, b, c] = [0, 1, 2].map(|index| u32::from_le_bytes(group.as_chunks().0[index]));
        *four = [a | ALPHA_MASK, a >> 24 | b << 8 | ALPHA_MASK, b >> 16 | c << 16 | ALPHA_MASK, c >> 8 | ALPHA_MASK];
    }
    for (word, &[first, second, third]) in last_words.iter_mut().zip(last_bytes.as_chunks().0) {
        *word = u32::from_le_bytes([first, second, third, 0xFF]);
    }
}

fn word_of_index(format: PixelFormat, transfer: Transfer, index: i64) -> u32 {
    match format {
        PixelFormat::Stencil => transfer.stencil_word(index),
        _ => word::pack_color(transfer.color_of_index(index)),
    }
}

fn unpack_elements<T: Element>(bytes: &[u8], arrangement: Arrangement, transfer: Transfer, words: &mut [u32]) {
    let (format, pixel_bytes) = (arrangement.layout.format, arrangement.layout.bits_per_pixel() / 8);
    let load = |bytes: &[u8]| T::load(bytes, arrangement.swap_bytes);
    let pixels = words.iter_mut().zip(bytes.chunks_exact(pixel_bytes));
    match (format, arrangement.layout.data_type) {
        (PixelFormat::ColorIndex | PixelFormat::Stencil, _) => {
            pixels.for_each(|(word, pixel)| *word = word_of_index(format, transfer, load(pixel).to_index()));
        }
        (PixelFormat::Depth, PixelType::Plain(Scalar::F32)) if !transfer.changes(Content::Depth) => {
            pixels.for_each(|(word, pixel)| *word = word::pack_depth(load(pixel).plain()));
        }
        (PixelFormat::Depth, _) => {
            pixels.for_each(|(word, pixel)| *word = transfer.depth_word(load(pixel).to_fraction()));
        }
        (PixelFormat::DepthStencil, _) => {
            pixels.for_each(|(word, pixel)| *word = (load(pixel).to_index() as u32).rotate_right(8));
            transfer.apply(Content::DepthStencil, words);
        }
        _ => {
            for (block, bytes) in words.chunks_mut(BLOCK).zip(bytes.chunks(BLOCK * pixel_bytes)) {
                let mut planes = unpack_colors::<T>(bytes, arrangement);
                transfer.colors(&mut planes);
                planes.to_words(block);
            }
        }
    }
}

fn unpack_colors<T: Element>(bytes: &[u8], arrangement: Arrangement) -> ChannelBlock {
    let (layout, channels) = (arrangement.layout, arrangement.layout.format.channels());
    let mut elements = [T::default(); 4 * BLOCK];
    for (element, bytes) in elements.iter_mut().zip(bytes.chunks_exact(T::BYTES)) {
        *element = T::load(bytes, arrangement.swap_bytes);
    }
    if let PixelType::Packed(packing) = layout.data_type {
        let packed: [u32; BLOCK] = std::array::from_fn(|pixel| elements[pixel].to_index() as u32);
        return ChannelBlock::of_fields(&packed, channels, packing.fields());
    }
    let mut planes = ChannelBlock::OPAQUE_BLACK;
    for (offset, &channel) in channels.iter().enumerate() {
        for (value, pixel) in planes.0[channel].iter_mut().zip(elements.chunks_exact(channels.len())) {
            *value = pixel[offset].normalized();
        }
    }
    if layout.format.is_luminance() {
        (planes.0[1], planes.0[2]) = (planes.0[0], planes.0[0]);
    }
    planes
}
