//! From a program's pixels to words, or to blocks of channels (OpenGL 3.3 §3.7.4).

use super::Numbers;
use super::channel_block::{BLOCK, ChannelBlock, DEPTH, STENCIL, to_byte};
use super::client::{Arrangement, PixelSource};
use super::client_color::{SignedRule, unpack_colors};
use super::element::{Element, ElementType, with_element};
use super::layout::{Content, PixelFormat, PixelType};
use super::transfer::Transfer;
use super::word::{self, ALPHA_MASK};

impl PixelSource {
    /// Reads the pixels from `[x, y, layer]` rightwards, as words of the format's content.
    pub fn unpack(&self, at: [usize; 3], transfer: Transfer, words: &mut [u32]) {
        let (bytes, arrangement) = self.run(at, words.len());
        let layout = arrangement.layout;
        let is_direct = |words: &mut [u32]| match layout.data_type {
            _ if transfer.changes(Content::Color) => false,
            PixelType::Plain(ElementType::F32) if !arrangement.swap_bytes => unpack_floats(layout.format, bytes, words),
            _ => layout.is_bytes(arrangement.swap_bytes) && unpack_bytes(layout.format, bytes, words),
        };
        if layout.data_type == PixelType::Bit {
            let choices = [0, 1].map(|index| word_of_index(layout.format, transfer, index));
            for (pixel, word) in words.iter_mut().enumerate() {
                let (byte, bit) = arrangement.bit(pixel);
                *word = choices[usize::from(bytes[byte] & bit != 0)];
            }
        } else if layout.format.content() != Content::Color || layout.format == PixelFormat::ColorIndex {
            with_element!(layout.element(), unpack_elements(bytes, arrangement, transfer, words));
        } else if !is_direct(words) {
            for (words, bytes) in words.chunks_mut(BLOCK).zip(bytes.chunks(BLOCK * layout.bits_per_pixel() / 8)) {
                let mut block = unpack_colors(bytes, arrangement, SignedRule::Offset);
                transfer.apply_to_block(Content::Color, &mut block);
                block.to_words(words);
            }
        }
    }

    /// `unpack` for at most `BLOCK` pixels of colour or depth, at their full precision.
    pub fn unpack_block(&self, at: [usize; 3], count: usize, transfer: Transfer) -> ChannelBlock {
        let (bytes, arrangement) = self.run(at, count);
        let layout = arrangement.layout;
        if layout.format.content() == Content::Color && layout.format != PixelFormat::ColorIndex {
            let mut block = unpack_colors(bytes, arrangement, SignedRule::Symmetric);
            transfer.apply_to_block(Content::Color, &mut block);
            return block;
        }
        let mut block = ChannelBlock::new(Numbers::Floats);
        if layout.format != PixelFormat::ColorIndex {
            with_element!(layout.element(), unpack_depths(bytes, arrangement, transfer, &mut block));
            return block;
        }
        for pixel in 0..count {
            let (bytes, arrangement) = self.run([at[0] + pixel, at[1], at[2]], 1);
            let color = transfer.color_of_index(with_element!(layout.element(), index(bytes, arrangement)));
            block.channels.iter_mut().zip(color).for_each(|(channel, value)| channel[pixel] = value.to_bits());
        }
        block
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
        PixelFormat::Red => each(bytes, words, |[red]| u32::from(red) | ALPHA_MASK),
        PixelFormat::Rg => each(bytes, words, |[red, green]| u32::from_le_bytes([red, green, 0, 0xFF])),
        PixelFormat::Alpha => each(bytes, words, |[alpha]| u32::from(alpha) << 24),
        _ => return false,
    }
    true
}

/// `unpack_bytes` for floats, which are made bytes first.
fn unpack_floats(format: PixelFormat, given: &[u8], words: &mut [u32]) -> bool {
    let (floats, mut bytes) = (given.as_chunks::<4>().0, [0; 4 * BLOCK]);
    let channels = (floats.len() / words.len().max(1)).max(1);
    words.chunks_mut(BLOCK).zip(floats.chunks(channels * BLOCK)).all(|(words, floats)| {
        bytes.iter_mut().zip(floats).for_each(|(byte, &float)| *byte = to_byte(f32::from_ne_bytes(float)) as u8);
        unpack_bytes(format, &bytes[..floats.len()], words)
    })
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

fn index<T: Element>(pixel: &[u8], arrangement: Arrangement) -> i64 {
    match arrangement.layout.data_type {
        PixelType::Bit => (pixel[0] & arrangement.bit(0).1 != 0).into(),
        _ => T::load(pixel, arrangement.swap_bytes).to_index(),
    }
}

/// The stencil is 0 for a type that has none.
#[inline(always)]
fn depth_and_stencil<T: Element>(pixel: &[u8], arrangement: Arrangement) -> (f64, i64) {
    let word = |offset: usize| u32::load(&pixel[offset..], arrangement.swap_bytes);
    match arrangement.layout.data_type {
        PixelType::Depth24Stencil8 => (word::unpack_depth(word(0) >> 8), (word(0) & 0xFF).into()),
        PixelType::FloatDepthStencil => (f32::from_bits(word(0)).into(), (word(4) & 0xFF).into()),
        _ => (T::load(pixel, arrangement.swap_bytes).to_fraction(), 0),
    }
}

fn unpack_depths<T: Element>(bytes: &[u8], arrangement: Arrangement, transfer: Transfer, block: &mut ChannelBlock) {
    for (offset, pixel) in bytes.chunks_exact(arrangement.layout.bits_per_pixel() / 8).enumerate() {
        let (depth, stencil) = depth_and_stencil::<T>(pixel, arrangement);
        block.channels[DEPTH][offset] = (transfer.depth(depth) as f32).to_bits();
        block.channels[STENCIL][offset] = transfer.stencil(stencil) as u32 & 0xFF;
    }
}

/// Indices and depths.
fn unpack_elements<T: Element>(bytes: &[u8], arrangement: Arrangement, transfer: Transfer, words: &mut [u32]) {
    let (format, pixel_bytes) = (arrangement.layout.format, arrangement.layout.bits_per_pixel() / 8);
    let load = |bytes: &[u8]| T::load(bytes, arrangement.swap_bytes);
    let pixels = words.iter_mut().zip(bytes.chunks_exact(pixel_bytes));
    match (format, arrangement.layout.data_type) {
        (PixelFormat::ColorIndex | PixelFormat::Stencil, _) => {
            pixels.for_each(|(word, pixel)| *word = word_of_index(format, transfer, load(pixel).to_index()));
        }
        (PixelFormat::Depth, PixelType::Plain(ElementType::F32)) if !transfer.changes(Content::Depth) => {
            pixels.for_each(|(word, pixel)| *word = word::pack_depth(load(pixel).to_fraction() as f32));
        }
        (PixelFormat::Depth, _) => {
            pixels.for_each(|(word, pixel)| *word = transfer.depth_word(load(pixel).to_fraction()));
        }
        (_, PixelType::Depth24Stencil8) => {
            pixels.for_each(|(word, pixel)| *word = (load(pixel).to_index() as u32).rotate_right(8));
            transfer.apply(Content::DepthStencil, words);
        }
        _ => pixels.for_each(|(word, pixel)| {
            let (depth, stencil) = depth_and_stencil::<T>(pixel, arrangement);
            *word = transfer.depth_word(depth) | transfer.stencil_word(stencil);
        }),
    }
}
