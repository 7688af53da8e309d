//! Pixel transfer: scale, bias, index arithmetic and maps (OpenGL 1.5 §3.6.5).

use super::BaseFormat;
use super::Numbers;
use super::channel_block::{BLOCK, ChannelBlock, DEPTH, STENCIL, change, change_floats};
use super::layout::Content;
use super::word::{self, DEPTH_MASK, STENCIL_SHIFT};
use crate::state::Color;
use crate::state::number::clamp_unit;
use crate::state::pixel::{PixelMap, PixelMaps, PixelTransfer};

#[derive(Clone, Copy, Debug)]
pub struct Transfer<'a> {
    pub modes: &'a PixelTransfer,
    pub maps: &'a PixelMaps,
}

static INITIAL_MAPS: PixelMaps = PixelMaps::INITIAL;

impl Transfer<'_> {
    pub const NONE: Transfer<'static> = Transfer { modes: &PixelTransfer::IDENTITY, maps: &INITIAL_MAPS };

    pub fn changes(&self, content: Content) -> bool {
        let modes = self.modes;
        match content {
            Content::Color => modes.map_color || modes.scale != [1.0; 4] || modes.bias != [0.0; 4],
            Content::Depth => modes.depth_scale != 1.0 || modes.depth_bias != 0.0,
            Content::Stencil => modes.map_stencil || modes.index_shift != 0 || modes.index_offset != 0,
            Content::DepthStencil => self.changes(Content::Depth) || self.changes(Content::Stencil),
        }
    }

    /// Colours are not clamped, and integer ones do not change.
    pub(super) fn apply_to_block(&self, content: Content, block: &mut ChannelBlock) {
        use PixelMap::*;
        if !self.changes(content) || block.numbers != Numbers::Floats {
            return;
        }
        if content != Content::Color {
            change_floats(&mut block.channels[DEPTH], |depth| self.depth(depth.into()) as f32);
            return change(&mut block.channels[STENCIL], |index| self.stencil(index.into()) as u32 & 0xFF);
        }
        for (place, channel) in block.channels.iter_mut().enumerate() {
            let (scale, bias) = (self.modes.scale[place], self.modes.bias[place]);
            change_floats(channel, |value| value * scale + bias);
            if self.modes.map_color {
                let table = self.maps.get([RedToRed, GreenToGreen, BlueToBlue, AlphaToAlpha][place]);
                let last = (table.len() - 1) as f32;
                change_floats(channel, |value| table[(clamp_unit(value) * last + 0.5) as usize] as f32);
            }
        }
    }

    pub(super) fn color_of_index(&self, index: i64) -> Color {
        use PixelMap::*;
        let index = self.shifted(index);
        [IndexToRed, IndexToGreen, IndexToBlue, IndexToAlpha].map(|map| self.look_up(map, index) as f32)
    }

    /// Clamped, with NaN as 0.
    #[inline]
    pub(super) fn depth(&self, depth: f64) -> f64 {
        let scaled = depth * f64::from(self.modes.depth_scale) + f64::from(self.modes.depth_bias);
        if scaled > 0.0 { scaled.min(1.0) } else { 0.0 }
    }

    /// The result is not masked.
    #[inline]
    pub(super) fn stencil(&self, index: i64) -> i64 {
        let index = self.shifted(index);
        if self.modes.map_stencil { self.look_up(PixelMap::StencilToStencil, index).round() as i64 } else { index }
    }

    #[inline]
    pub(super) fn depth_word(&self, depth: f64) -> u32 {
        (self.depth(depth) * f64::from(DEPTH_MASK) + 0.5) as u32
    }

    #[inline]
    pub(super) fn stencil_word(&self, index: i64) -> u32 {
        (self.stencil(index) as u32) << STENCIL_SHIFT
    }

    #[inline]
    fn depth_stencil_word(&self, word: u32) -> u32 {
        self.depth_word(word::unpack_depth(word)) | self.stencil_word((word >> STENCIL_SHIFT).into())
    }

    /// For pixels that go from one buffer to another.
    pub fn apply(&self, content: Content, words: &mut [u32]) {
        match content {
            _ if !self.changes(content) => {}
            Content::Color => {
                for words in words.chunks_mut(BLOCK) {
                    let mut block = ChannelBlock::of_words(BaseFormat::Rgba, words);
                    self.apply_to_block(content, &mut block);
                    block.to_words(words);
                }
            }
            _ => words.iter_mut().for_each(|word| *word = self.depth_stencil_word(*word)),
        }
    }

    #[inline]
    fn shifted(&self, index: i64) -> i64 {
        let distance = self.modes.index_shift.unsigned_abs().min(63);
        let shifted = if self.modes.index_shift < 0 { index >> distance } else { index << distance };
        shifted.wrapping_add(self.modes.index_offset.into())
    }

    fn look_up(&self, map: PixelMap, index: i64) -> f64 {
        let table = self.maps.get(map);
        table[index as usize & (table.len() - 1)]
    }
}
