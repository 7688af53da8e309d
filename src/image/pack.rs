//! From words, or from blocks of channels, to a program's pixels (OpenGL 3.3 §4.3.2).

use super::BaseFormat;
use super::channel_block::{BLOCK, ChannelBlock, DEPTH, STENCIL};
use super::client::{Arrangement, PixelSink};
use super::client_color::{SignedRule, pack_colors};
use super::element::{Element, ElementType, with_element};
use super::layout::{Content, PixelFormat, PixelType};
use super::transfer::Transfer;
use super::word::{self, DEPTH_MASK, STENCIL_SHIFT};

/// What happens to pixels on their way to a program.
#[derive(Clone, Copy, Debug)]
pub struct Conversion<'a> {
    pub transfer: Transfer<'a>,
    /// Whether colours are clamped to [0, 1], also for a type that has room for more.
    pub clamps: bool,
    /// Whether luminance is the sum of red, green and blue, and not red alone.
    pub sums_luminance: bool,
}

impl Conversion<'_> {
    fn colors(&self, block: &mut ChannelBlock, arrangement: Arrangement, rule: SignedRule, bytes: &mut [u8]) {
        let layout = arrangement.layout;
        self.transfer.apply_to_block(Content::Color, block);
        if self.sums_luminance && layout.format.is_luminance() {
            block.sum_luminance();
        } else if layout.is_bytes(arrangement.swap_bytes) && !layout.format.is_luminance() {
            let words = &mut [0; BLOCK][..8 * bytes.len() / layout.bits_per_pixel()];
            block.to_words(words);
            if pack_bytes(layout.format, words, bytes) {
                return;
            }
        }
        if self.clamps {
            block.clamp();
        }
        pack_colors(block, arrangement, rule, bytes);
    }
}

impl PixelSink {
    /// Writes the pixels from `[x, y, layer]` rightwards, clamped. Luminance is the sum of red, green and blue.
    pub fn pack(&self, at: [usize; 3], transfer: Transfer, words: &[u32]) {
        self.with_run(at, words.len(), |bytes, arrangement| {
            let layout = arrangement.layout;
            let is_unchanged = !transfer.changes(layout.format.content());
            let is_float = layout.data_type == PixelType::Plain(ElementType::F32) && !arrangement.swap_bytes;
            if layout.data_type == PixelType::Bit {
                pack_bits(words, arrangement, transfer, bytes);
            } else if is_unchanged && is_float && layout.format == PixelFormat::Depth {
                // Both numbers are exact, so the quotient is rounded once.
                each(words, bytes, |word| ((word & DEPTH_MASK) as i32 as f32 / DEPTH_MASK as f32).to_ne_bytes());
            } else if is_unchanged && layout.is_bytes(arrangement.swap_bytes) && pack_bytes(layout.format, words, bytes)
            {
                // The fast loop has done it.
            } else if layout.format.content() == Content::Color {
                let conversion = Conversion { transfer, clamps: true, sums_luminance: true };
                for (words, bytes) in words.chunks(BLOCK).zip(bytes.chunks_mut(BLOCK * layout.bits_per_pixel() / 8)) {
                    let block = &mut ChannelBlock::of_words(BaseFormat::Rgba, words);
                    conversion.colors(block, arrangement, SignedRule::Offset, bytes);
                }
            } else {
                let pixel = |index: usize| (word::unpack_depth(words[index]), words[index] >> STENCIL_SHIFT);
                with_element!(layout.element(), pack_elements(pixel, arrangement, transfer, bytes));
            }
        });
    }

    /// Writes the first `count` pixels of a block.
    pub(super) fn pack_block(&self, at: [usize; 3], count: usize, conversion: Conversion, block: &mut ChannelBlock) {
        self.with_run(at, count, |bytes, arrangement| {
            let (layout, transfer) = (arrangement.layout, conversion.transfer);
            if layout.format.content() == Content::Color {
                return conversion.colors(block, arrangement, SignedRule::Symmetric, bytes);
            }
            let is_float = layout.data_type == PixelType::Plain(ElementType::F32) && !arrangement.swap_bytes;
            if is_float && !transfer.changes(Content::Depth) {
                return each(&block.channels[DEPTH], bytes, u32::to_ne_bytes);
            }
            let [depths, stencils] = [&block.channels[DEPTH], &block.channels[STENCIL]];
            let pixel = |index: usize| (f32::from_bits(depths[index]).into(), stencils[index]);
            with_element!(layout.element(), pack_elements(pixel, arrangement, transfer, bytes));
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
        PixelFormat::Red => each(words, bytes, |word| [word as u8]),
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

/// `pixel` gives the depth and the stencil of each.
fn pack_elements<T: Element>(
    pixel: impl Fn(usize) -> (f64, u32),
    arrangement: Arrangement,
    transfer: Transfer,
    bytes: &mut [u8],
) {
    let (layout, swapped) = (arrangement.layout, arrangement.swap_bytes);
    for (index, room) in bytes.chunks_exact_mut(layout.bits_per_pixel() / 8).enumerate() {
        let (depth, stencil) = pixel(index);
        let stencil = || transfer.stencil(stencil.into());
        match (layout.format, layout.data_type) {
            (PixelFormat::Stencil, _) => T::from_index(stencil()).store(room, swapped),
            (PixelFormat::Depth, _) => T::from_fraction(transfer.depth(depth)).store(room, swapped),
            (_, PixelType::Depth24Stencil8) => {
                (transfer.depth_word(depth) << 8 | stencil() as u32 & 0xFF).store(room, swapped);
            }
            _ => {
                (transfer.depth(depth) as f32).store(room, swapped);
                (stencil() as u32 & 0xFF).store(&mut room[4..], swapped);
            }
        }
    }
}
