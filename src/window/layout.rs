//! Converts between our colour buffers and the pixels of an X image, a DIB or an OSMesa buffer.

use crate::image::word::{self, ALPHA_MASK};
use crate::image::{ColorBuffer, Surface};
use crate::pipeline;
use std::any::Any;
use std::sync::Arc;

/// Channels are numbered from red, 0, to alpha, 3.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum PixelLayout {
    /// One integer of 2, 3 or 4 bytes, with a mask for each channel. A channel that is absent has 0.
    Packed { bytes: usize, masks: [u32; 4], big_endian: bool },
    /// A `u16` for each of these channels.
    Shorts(&'static [usize]),
    /// An `f32` for each of these channels.
    Floats(&'static [usize]),
}

impl PixelLayout {
    pub const RGB_565: Self =
        Self::Packed { bytes: 2, masks: [0xF800, 0x07E0, 0x001F, 0], big_endian: cfg!(target_endian = "big") };

    /// A byte for each of these channels.
    pub fn bytes(order: &[usize]) -> Self {
        let mask = |channel| order.iter().position(|&at| at == channel).map_or(0, |index| 0xFF << (8 * index));
        Self::Packed { bytes: order.len(), masks: std::array::from_fn(mask), big_endian: false }
    }

    pub fn pixel_size(self) -> usize {
        match self {
            Self::Packed { bytes, .. } => bytes,
            Self::Shorts(order) => 2 * order.len(),
            Self::Floats(order) => 4 * order.len(),
        }
    }

    pub fn has_alpha(self) -> bool {
        match self {
            Self::Packed { masks, .. } => masks[3] != 0,
            Self::Shorts(order) | Self::Floats(order) => order.contains(&3),
        }
    }

    /// Where a pixel is one of our words as it stands, whether blue comes first.
    pub fn word_order(self) -> Option<bool> {
        match self {
            Self::Packed { bytes: 4, masks: [red, 0xFF00, blue, 0 | ALPHA_MASK], big_endian }
                if big_endian == cfg!(target_endian = "big") && red.min(blue) == 0xFF && red.max(blue) == 0xFF_0000 =>
            {
                Some(blue == 0xFF)
            }
            _ => None,
        }
    }

    fn encode(self, words: &[u32], pixels: &mut [u8]) {
        match self {
            Self::Packed { bytes: 2, masks, big_endian } => encode_packed::<2>(masks, big_endian, words, pixels),
            Self::Packed { bytes: 3, masks, big_endian } => encode_packed::<3>(masks, big_endian, words, pixels),
            Self::Packed { masks, big_endian, .. } => encode_packed::<4>(masks, big_endian, words, pixels),
            Self::Shorts(order) => encode_wide(order, words, pixels, |byte| [byte; 2]),
            Self::Floats(order) => encode_wide(order, words, pixels, |byte| (f32::from(byte) / 255.0).to_ne_bytes()),
        }
    }

    /// Channels that the layout lacks stay as they are in `word`.
    fn decode(self, pixel: &[u8], word: u32) -> u32 {
        let mut color = word.to_le_bytes();
        match self {
            Self::Packed { masks, big_endian, .. } => {
                let append = |value: u32, &byte: &u8| value << 8 | u32::from(byte);
                let value = if big_endian { pixel.iter().fold(0, append) } else { pixel.iter().rfold(0, append) };
                for (byte, mask) in color.iter_mut().zip(masks).filter(|&(_, mask)| mask != 0) {
                    *byte = narrow((value & mask) >> mask.trailing_zeros(), mask >> mask.trailing_zeros());
                }
            }
            Self::Shorts(order) => {
                for (&channel, &bytes) in order.iter().zip(pixel.as_chunks().0) {
                    color[channel] = narrow(u16::from_ne_bytes(bytes).into(), u16::MAX.into());
                }
            }
            Self::Floats(order) => {
                for (&channel, &bytes) in order.iter().zip(pixel.as_chunks().0) {
                    color[channel] = word::to_byte(f32::from_ne_bytes(bytes));
                }
            }
        }
        u32::from_le_bytes(color)
    }
}

/// The byte nearest to `value / largest`.
fn narrow(value: u32, largest: u32) -> u8 {
    if largest == 255 { value as u8 } else { (value.wrapping_mul(255).wrapping_add(largest / 2) / largest) as u8 }
}

fn encode_packed<const BYTES: usize>(masks: [u32; 4], big_endian: bool, words: &[u32], pixels: &mut [u8]) {
    let shifts = masks.map(|mask| mask.trailing_zeros() % u32::BITS);
    let largest: [u32; 4] = std::array::from_fn(|channel| masks[channel] >> shifts[channel]);
    for (word, pixel) in words.iter().zip(pixels.as_chunks_mut::<BYTES>().0) {
        let field = |channel: usize| {
            let scaled = (word >> (8 * channel) & 0xFF).wrapping_mul(largest[channel]).wrapping_add(127) / 255;
            scaled << shifts[channel]
        };
        let value = field(0) | field(1) | field(2) | field(3);
        let value = if big_endian { value.swap_bytes() >> (8 * (4 - BYTES)) } else { value };
        pixel.copy_from_slice(&value.to_le_bytes()[..BYTES]);
    }
}

fn encode_wide<const BYTES: usize>(order: &[usize], words: &[u32], pixels: &mut [u8], widen: fn(u8) -> [u8; BYTES]) {
    for (word, pixel) in words.iter().zip(pixels.as_chunks_mut::<BYTES>().0.chunks_exact_mut(order.len())) {
        for (component, &channel) in pixel.iter_mut().zip(order) {
            *component = widen((word >> (8 * channel)) as u8);
        }
    }
}

/// Rows of pixels in memory that is not a surface.
#[derive(Clone, Copy)]
pub struct PixelRows {
    first: *mut u8,
    layout: PixelLayout,
    size: [usize; 2],
    stride: usize,
    top_first: bool,
}

// SAFETY: `new` makes its caller answer for the memory, which belongs to no thread.
unsafe impl Send for PixelRows {}
// SAFETY: as above.
unsafe impl Sync for PixelRows {}

impl PixelRows {
    /// `stride` is the number of bytes from one row to the next.
    ///
    /// # Safety
    /// Every row is readable and writable whenever this value, or a view made from it, is used.
    pub unsafe fn new(first: *mut u8, layout: PixelLayout, size: [usize; 2], stride: usize, top_first: bool) -> Self {
        Self { first, layout, size, stride, top_first }
    }

    /// Row 0 is the bottom row.
    fn row(&self, y: usize) -> *mut [u8] {
        let index = if self.top_first { self.size[1] - 1 - y } else { y };
        std::ptr::slice_from_raw_parts_mut(self.first.wrapping_add(index * self.stride), self.row_size())
    }

    fn row_size(&self) -> usize {
        self.size[0] * self.layout.pixel_size()
    }

    fn rows_overlap(&self) -> bool {
        self.stride < self.row_size()
    }

    /// The same memory as a surface, and whether blue comes first, where we can draw on it as it is.
    pub fn view(&self, owner: Arc<dyn Any + Send + Sync>) -> Option<(Surface, bool)> {
        let (blue_first, bottom_row) = (self.layout.word_order()?, self.row(0).cast::<u32>());
        if !bottom_row.is_aligned() || !self.stride.is_multiple_of(4) || self.rows_overlap() {
            return None;
        }
        let stride = (self.stride / 4) as isize * if self.top_first { -1 } else { 1 };
        // SAFETY: alignment and overlap were just checked, and `new` answers for the rest.
        Some((unsafe { Surface::foreign(owner, bottom_row, stride, self.size[0], self.size[1]) }, blue_first))
    }

    /// Writes the first layer of a colour buffer of the same size.
    pub fn store(&self, color: &ColorBuffer) {
        let opaque = color.format.base.expand(0);
        self.each_row(|y, words, pixels| {
            color.surface.read([0, y, 0], words);
            words.iter_mut().for_each(|word| *word = color.reorder(*word) | opaque);
            self.layout.encode(words, pixels);
        });
    }

    /// Fills every layer of a colour buffer of the same size. Channels that these rows lack keep their values.
    pub fn load(&self, color: &ColorBuffer) {
        self.each_row(|y, words, pixels| {
            color.surface.read([0, y, 0], words);
            for (word, pixel) in words.iter_mut().zip(pixels.chunks_exact(self.layout.pixel_size())) {
                *word = color.reorder(self.layout.decode(pixel, color.reorder(*word)));
            }
            (0..color.surface.layers()).for_each(|layer| color.surface.write([0, y, layer], words));
        });
    }

    /// Gives `work` each row's number, a row of scratch words and the row's pixels.
    fn each_row(&self, work: impl Fn(usize, &mut [u32], &mut [u8]) + Sync) {
        const PIXELS_PER_TASK: usize = 1 << 16;
        let [width, height] = self.size;
        let band = if self.rows_overlap() { height } else { PIXELS_PER_TASK.div_ceil(width) };
        pipeline::share(height.div_ceil(band), |task| {
            let mut words = vec![0; width];
            for y in task * band..height.min((task + 1) * band) {
                // SAFETY: `new` answers for the row, and rows that overlap belong to one task.
                work(y, &mut words, unsafe { &mut *self.row(y) });
            }
        });
    }
}
