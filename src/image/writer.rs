//! Writes runs of a buffer's pixels, whatever its byte order, format and samples.

use super::channel_block::ChannelBlock;
use super::word::DEPTH_MASK;
use super::{ColorBuffer, Content, Format, PLANES, RUN, Surface};

/// Replaces the bits of `words` outside `kept` with those that a plane of the surface has.
pub(super) fn merge(surface: &Surface, plane: usize, at: [usize; 3], kept: u32, words: &mut [u32]) {
    let mut stored = [0; RUN];
    surface.read_plane(plane, at, &mut stored[..words.len()]);
    words.iter_mut().zip(&stored).for_each(|(word, stored)| *word = *word & kept | stored & !kept);
}

/// Writes some bits of each pixel, to every sample.
#[derive(Clone, Debug)]
pub struct Writer {
    buffer: ColorBuffer,
    stored_bits: [u32; PLANES],
}

impl Writer {
    /// `bits` are those of an RGBA word. A wider buffer takes only all of them.
    pub fn color(buffer: &ColorBuffer, bits: u32) -> Self {
        Self { buffer: buffer.clone(), stored_bits: [buffer.reorder(bits); PLANES] }
    }

    /// Takes words as they are stored.
    pub fn plain(surface: Surface, bits: u32) -> Self {
        Self::color(&ColorBuffer::new(surface, Format::RGBA8), bits)
    }

    /// Depth alone leaves the stencil of the format as it is.
    pub fn image(surface: Surface, format: Format, content: Content) -> Self {
        let mut stored_bits = [u32::MAX; PLANES];
        if content == Content::Depth && format.base.has_stencil() {
            stored_bits[format.planes() - 1] = DEPTH_MASK;
        }
        Self { buffer: ColorBuffer::new(surface, format), stored_bits }
    }

    pub fn surface(&self) -> &Surface {
        &self.buffer.surface
    }

    /// The same for one sample.
    pub fn layer(&self, layer: usize) -> Self {
        Self { buffer: ColorBuffer { surface: self.surface().layer(layer), ..self.buffer }, ..*self }
    }

    /// Whether `write` serves it. Otherwise only `write_block` does.
    pub fn takes_words(&self) -> bool {
        self.buffer.format.is_bytes()
    }

    /// Writes at most `RUN` pixels from `[x, y]` rightwards, and spoils `words`.
    pub fn write(&self, at: [usize; 2], words: &mut [u32]) {
        self.write_plane(0, at, words);
    }

    /// Copies so many pixels if their words need no change, and says so.
    #[inline]
    pub(super) fn copy_plainly(&self, source: &ColorBuffer, from: [usize; 2], to: [usize; 2], count: usize) -> bool {
        let is_plain = |buffer: &ColorBuffer| buffer.format == Format::RGBA8 && buffer.surface.layers() == 1;
        let are_alike = is_plain(source) && is_plain(&self.buffer) && source.blue_first == self.buffer.blue_first;
        (are_alike && self.stored_bits[0] == u32::MAX)
            .then(|| self.surface().copy_from(&source.surface, from, to, count))
            .is_some()
    }

    /// Writes the first `count` pixels of a block, and spoils it.
    pub fn write_block(&self, at: [usize; 2], count: usize, block: &mut ChannelBlock) {
        block.encode(&self.buffer.format, |plane, words| self.write_plane(plane, at, &mut words[..count]));
    }

    fn write_plane(&self, plane: usize, [x, y]: [usize; 2], words: &mut [u32]) {
        self.buffer.reorder_all(words);
        for layer in 0..self.surface().layers() {
            if self.stored_bits[plane] != u32::MAX {
                merge(self.surface(), plane, [x, y, layer], self.stored_bits[plane], words);
            }
            self.surface().write_plane(plane, [x, y, layer], words);
        }
    }
}
