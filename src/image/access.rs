//! Reads and writes runs of a buffer's pixels, whatever its byte order, format and samples.

use super::word::{self, ALPHA_MASK, DEPTH_MASK};
use super::{BaseFormat, ColorBuffer, Format, Surface};
use crate::state::limits::SAMPLES;

/// The most pixels that are read or written at once. Buffers of this size stay in the cache and fit a small stack.
pub const RUN: usize = 512;

/// The rounded mean of each of the four bytes.
#[inline(always)]
pub fn mean_of_four([a, b, c, d]: [u32; 4]) -> u32 {
    const EVEN_BYTES: u32 = 0x00FF_00FF;
    let sum = |shift: u32| {
        (a >> shift & EVEN_BYTES) + (b >> shift & EVEN_BYTES) + (c >> shift & EVEN_BYTES) + (d >> shift & EVEN_BYTES)
    };
    (sum(0) + 0x0002_0002) >> 2 & EVEN_BYTES | (sum(8) + 0x0002_0002) << 6 & !EVEN_BYTES
}

#[derive(Clone, Debug)]
pub enum Reader {
    /// Gives RGBA words, with samples averaged.
    Color(ColorBuffer),
    /// Gives the words as stored. Of several samples, the first stands for the pixel.
    Plain(Surface),
    /// Depth and stencil from different surfaces.
    Split { depth: Surface, stencil: Surface },
}

impl Reader {
    /// Reads at most `RUN` pixels from `[x, y]` rightwards.
    pub fn read(&self, [x, y]: [usize; 2], words: &mut [u32]) {
        match self {
            Self::Color(buffer) => {
                resolve(&buffer.surface, [x, y], words);
                reorder(buffer, words);
                complete(buffer.format.base, words);
            }
            Self::Plain(surface) => surface.read([x, y, 0], words),
            Self::Split { depth, stencil } => {
                depth.read([x, y, 0], words);
                merge(stencil, [x, y, 0], DEPTH_MASK, words);
            }
        }
    }

    /// The same for one sample, or one slice of a texture.
    pub fn layer(&self, layer: usize) -> Self {
        match self {
            Self::Color(buffer) => Self::Color(ColorBuffer { surface: buffer.surface.layer(layer), ..*buffer }),
            Self::Plain(surface) => Self::Plain(surface.layer(layer)),
            Self::Split { depth, stencil } => Self::Split { depth: depth.layer(layer), stencil: stencil.layer(layer) },
        }
    }

    pub fn surfaces(&self) -> impl Iterator<Item = &Surface> {
        let (first, second) = match self {
            Self::Color(ColorBuffer { surface, .. }) | Self::Plain(surface) => (surface, None),
            Self::Split { depth, stencil } => (depth, Some(stencil)),
        };
        std::iter::once(first).chain(second)
    }
}

fn resolve(surface: &Surface, [x, y]: [usize; 2], words: &mut [u32]) {
    surface.read([x, y, 0], words);
    if surface.layers() == SAMPLES {
        let mut others = [[0; RUN]; SAMPLES - 1];
        for (index, samples) in others.iter_mut().enumerate() {
            surface.read([x, y, index + 1], &mut samples[..words.len()]);
        }
        for (((word, b), c), d) in words.iter_mut().zip(&others[0]).zip(&others[1]).zip(&others[2]) {
            *word = mean_of_four([*word, *b, *c, *d]);
        }
    }
}

fn reorder(buffer: &ColorBuffer, words: &mut [u32]) {
    if buffer.blue_first {
        words.iter_mut().for_each(|word| *word = word::swap_red_and_blue(*word));
    }
}

/// OpenGL 1.5 table 6.1: luminance and intensity read as red. Missing colours are 0, and a missing alpha is 1.
fn complete(format: BaseFormat, words: &mut [u32]) {
    let (kept, added) = match format {
        BaseFormat::Alpha => (ALPHA_MASK, 0),
        BaseFormat::Luminance | BaseFormat::Intensity => (0xFF, ALPHA_MASK),
        BaseFormat::LuminanceAlpha => (0xFF | ALPHA_MASK, 0),
        BaseFormat::Rgb => (u32::MAX, ALPHA_MASK),
        _ => return,
    };
    words.iter_mut().for_each(|word| *word = *word & kept | added);
}

/// Replaces the bits of `words` outside `kept` with those that the surface has.
fn merge(surface: &Surface, at: [usize; 3], kept: u32, words: &mut [u32]) {
    let mut stored = [0; RUN];
    surface.read(at, &mut stored[..words.len()]);
    words.iter_mut().zip(&stored).for_each(|(word, stored)| *word = *word & kept | stored & !kept);
}

/// Writes some bits of each word, to every sample.
#[derive(Clone, Debug)]
pub struct Writer {
    buffer: ColorBuffer,
    stored_bits: u32,
}

impl Writer {
    /// Takes RGBA words.
    pub fn color(buffer: &ColorBuffer, bits: u32) -> Self {
        Self { buffer: buffer.clone(), stored_bits: buffer.reorder(bits) }
    }

    /// Takes words as they are stored.
    pub fn plain(surface: Surface, bits: u32) -> Self {
        Self { buffer: ColorBuffer::new(surface, Format::RGBA8), stored_bits: bits }
    }

    pub fn surface(&self) -> &Surface {
        &self.buffer.surface
    }

    /// The same for one sample, or one slice of a texture.
    pub fn layer(&self, layer: usize) -> Self {
        Self { buffer: ColorBuffer { surface: self.surface().layer(layer), ..self.buffer }, ..*self }
    }

    /// Writes at most `RUN` pixels from `[x, y]` rightwards, and spoils `words`.
    pub fn write(&self, [x, y]: [usize; 2], words: &mut [u32]) {
        reorder(&self.buffer, words);
        for layer in 0..self.surface().layers() {
            if self.stored_bits != u32::MAX {
                merge(self.surface(), [x, y, layer], self.stored_bits, words);
            }
            self.surface().write([x, y, layer], words);
        }
    }
}
