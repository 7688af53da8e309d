//! Reads runs of a buffer's pixels, whatever its byte order, format and samples.

use super::channel_block::{BLOCK, ChannelBlock, Column, decode_column};
use super::word::{ALPHA_MASK, DEPTH_MASK};
use super::writer::merge;
use super::{BaseFormat, ColorBuffer, Encoding, Format, Surface};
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
    /// Gives RGBA, with samples averaged.
    Color(ColorBuffer),
    /// Gives the words as stored. Of several samples, the first stands for the pixel.
    Plain(Surface),
    /// Depth and stencil from different surfaces.
    Split {
        depth: Surface,
        stencil: Surface,
    },
    FloatDepth {
        depth: Surface,
        stencil: Option<Surface>,
    },
}

impl Reader {
    /// For one layer of a stored image.
    pub fn image(surface: Surface, format: Format) -> Self {
        match format.base {
            base if base.is_color() => Self::Color(ColorBuffer::new(surface, format)),
            _ if format.is_bytes() => Self::Plain(surface),
            base => Self::FloatDepth { depth: surface.plane(0), stencil: base.has_stencil().then(|| surface.plane(1)) },
        }
    }

    /// Whether `read` serves it. Otherwise only `read_block` does.
    pub fn gives_words(&self) -> bool {
        match self {
            Self::Color(buffer) => buffer.format.is_bytes(),
            Self::Plain(_) | Self::Split { .. } => true,
            Self::FloatDepth { .. } => false,
        }
    }

    /// Reads at most `RUN` pixels from `[x, y]` rightwards.
    pub fn read(&self, [x, y]: [usize; 2], words: &mut [u32]) {
        match self {
            Self::Color(buffer) => {
                resolve(&buffer.surface, [x, y], words);
                buffer.reorder_all(words);
                complete(buffer.format.base, words);
            }
            Self::Plain(surface) | Self::FloatDepth { depth: surface, .. } => surface.read([x, y, 0], words),
            Self::Split { depth, stencil } => {
                depth.read([x, y, 0], words);
                merge(stencil, 0, [x, y, 0], DEPTH_MASK, words);
            }
        }
    }

    /// Reads at most `BLOCK` pixels. Of several samples of integers, the first stands for the pixel.
    pub fn read_block(&self, [x, y]: [usize; 2], count: usize) -> ChannelBlock {
        const FLOAT_DEPTH: Format = Format::new(BaseFormat::DepthStencil, Encoding::Float, [32; 4]);
        match self {
            Self::Color(buffer) => resolve_block(buffer, [x, y], count),
            Self::FloatDepth { depth, stencil } => ChannelBlock::decode(&FLOAT_DEPTH, |plane, words| {
                if let Some(surface) = [Some(depth), stencil.as_ref()][plane] {
                    surface.read([x, y, 0], &mut words[..count]);
                }
            }),
            _ => {
                let words = &mut [0; BLOCK][..count];
                self.read([x, y], words);
                ChannelBlock::of_words(BaseFormat::DepthStencil, words)
            }
        }
    }

    /// The same for one sample.
    pub fn layer(&self, layer: usize) -> Self {
        match self {
            Self::Color(buffer) => Self::Color(ColorBuffer { surface: buffer.surface.layer(layer), ..*buffer }),
            Self::Plain(surface) => Self::Plain(surface.layer(layer)),
            Self::Split { depth, stencil } => Self::Split { depth: depth.layer(layer), stencil: stencil.layer(layer) },
            Self::FloatDepth { depth, stencil } => Self::FloatDepth {
                depth: depth.layer(layer),
                stencil: stencil.as_ref().map(|stencil| stencil.layer(layer)),
            },
        }
    }

    pub fn surfaces(&self) -> impl Iterator<Item = &Surface> {
        let (first, second) = match self {
            Self::Color(ColorBuffer { surface, .. }) | Self::Plain(surface) => (surface, None),
            Self::Split { depth, stencil } => (depth, Some(stencil)),
            Self::FloatDepth { depth, stencil } => (depth, stencil.as_ref()),
        };
        std::iter::once(first).chain(second)
    }
}

fn resolve(surface: &Surface, [x, y]: [usize; 2], words: &mut [u32]) {
    match surface.layers() {
        SAMPLES => surface.combine_layers([x, y], words, mean_of_four),
        _ => surface.read([x, y, 0], words),
    }
}

fn resolve_block(buffer: &ColorBuffer, [x, y]: [usize; 2], count: usize) -> ChannelBlock {
    let ColorBuffer { surface, format, .. } = buffer;
    ChannelBlock::of_fields(format, |field, encoding, column| {
        let sample = |layer: usize, column: &mut Column| {
            surface.read_plane(field.plane.into(), [x, y, layer], &mut column[..count]);
            buffer.reorder_all(column);
            decode_column(field, encoding, column);
        };
        sample(0, column);
        if surface.layers() == SAMPLES && !format.is_integer() {
            let mut others = [[0; BLOCK]; SAMPLES - 1];
            others.iter_mut().zip(1..).for_each(|(other, layer)| sample(layer, other));
            for (pixel, value) in column.iter_mut().enumerate() {
                let [a, b, c, d] = [*value, others[0][pixel], others[1][pixel], others[2][pixel]].map(f32::from_bits);
                // Quarters first, so that the sum cannot overflow.
                *value = ((a * 0.25 + b * 0.25) + (c * 0.25 + d * 0.25)).to_bits();
            }
        }
    })
}

/// OpenGL 1.5 table 6.1: luminance and intensity read as red. Missing colours are 0, and a missing alpha is 1.
fn complete(format: BaseFormat, words: &mut [u32]) {
    let (kept, added) = match format {
        BaseFormat::Alpha => (ALPHA_MASK, 0),
        BaseFormat::Luminance | BaseFormat::Intensity | BaseFormat::Red => (0xFF, ALPHA_MASK),
        BaseFormat::Rg => (0xFFFF, ALPHA_MASK),
        BaseFormat::LuminanceAlpha => (0xFF | ALPHA_MASK, 0),
        BaseFormat::Rgb => (u32::MAX, ALPHA_MASK),
        _ => return,
    };
    words.iter_mut().for_each(|word| *word = *word & kept | added);
}
