//! An image of single bits, as `glBitmap` draws.

use super::PixelSource;
use crate::state::GlResult;

#[derive(Debug)]
pub struct BitImage {
    pub size: [usize; 2],
    /// Each row begins a byte, with its leftmost pixel in the lowest bit.
    bytes: Vec<u8>,
}

impl BitImage {
    /// With no bit set.
    pub fn new(size @ [width, height]: [usize; 2]) -> GlResult<Self> {
        let (length, mut bytes) = (width.div_ceil(8).saturating_mul(height), Vec::new());
        bytes.try_reserve_exact(length)?;
        bytes.resize(length, 0);
        Ok(Self { size, bytes })
    }

    /// The source is of the type `GL_BITMAP`, and not empty.
    pub fn unpack(source: &PixelSource) -> GlResult<Self> {
        let [width, height, _] = source.addressing.size();
        let mut image = Self::new([width, height])?;
        for (y, row) in image.bytes.chunks_exact_mut(width.div_ceil(8)).enumerate() {
            let (given, arrangement) = source.run([0, y, 0], width);
            row.iter_mut().enumerate().for_each(|(index, byte)| *byte = arrangement.eight_bits(&given[index..]));
        }
        Ok(image)
    }

    pub fn set(&mut self, [x, y]: [usize; 2]) {
        self.bytes[y * self.size[0].div_ceil(8) + x / 8] |= 1 << (x % 8);
    }

    /// Four pixels from there rightwards, the first in the lowest bit. Those outside the image may be anything.
    #[inline]
    pub fn four_from(&self, [x, y]: [usize; 2]) -> u32 {
        let first = y.wrapping_mul(self.size[0].div_ceil(8)).wrapping_add(x / 8);
        let byte = |index: usize| self.bytes.get(index).map_or(0, |&byte| u32::from(byte));
        (byte(first) | byte(first.wrapping_add(1)) << 8) >> (x % 8) & 0xF
    }

    pub fn bytes_held(&self) -> usize {
        self.bytes.len()
    }
}
