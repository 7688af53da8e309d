//! Images in a program's memory or a pixel buffer, and the copies that display lists keep (OpenGL 3.3 §3.7.4, §4.3.2).

use super::layout::PixelLayout;
use crate::registry::{GL_RED, GLenum};
use crate::state::pixel::PixelStore;
use crate::state::{GlError, GlResult};
use std::sync::Arc;

/// How a run of pixels lies in its bytes.
#[derive(Clone, Copy, Debug)]
pub(super) struct Arrangement {
    pub layout: PixelLayout,
    pub swap_bytes: bool,
    lsb_first: bool,
    /// Bits of the first byte that come before the run. Only `GL_BITMAP` has any.
    first_bit: usize,
}

impl Arrangement {
    /// The byte and the bit of a `GL_BITMAP` pixel.
    pub fn bit(&self, pixel: usize) -> (usize, u8) {
        let bit = self.first_bit + pixel;
        (bit / 8, if self.lsb_first { 1 << (bit % 8) } else { 0x80 >> (bit % 8) })
    }

    /// The first eight `GL_BITMAP` pixels of these bytes, from the lowest bit up.
    #[inline]
    pub fn eight_bits(&self, bytes: &[u8]) -> u8 {
        let pair = [bytes[0], bytes.get(1).copied().unwrap_or(0)];
        let bits = if self.lsb_first { u16::from_le_bytes(pair) } else { u16::from_be_bytes(pair).reverse_bits() };
        (bits >> self.first_bit) as u8
    }
}

/// Where each pixel of an image lies, from the program's pointer.
#[derive(Clone, Copy, Debug)]
pub struct Addressing {
    arrangement: Arrangement,
    size: [usize; 3],
    first_byte: usize,
    row_stride: usize,
    layer_stride: usize,
}

impl Addressing {
    /// The image height and the skipped images count only where there are 3 `dimensions`.
    pub fn new(layout: PixelLayout, store: &PixelStore, size: [usize; 3], dimensions: usize) -> GlResult<Self> {
        let [width, height, depth] = size.map(|side| side as u128);
        let given_or = |given: i32, usual| if given > 0 { given as u128 } else { usual };
        let (image_height, skip_images) =
            if dimensions == 3 { (store.image_height, store.skip_images) } else { (0, 0) };
        let bits = layout.bits_per_pixel() as u128;
        let row_stride =
            (given_or(store.row_length, width) * bits).div_ceil(8).next_multiple_of(store.alignment as u128);
        let layer_stride = row_stride * given_or(image_height, height);
        let skipped_bits = store.skip_pixels as u128 * bits;
        let first_byte = skipped_bits / 8 + store.skip_rows as u128 * row_stride + skip_images as u128 * layer_stride;
        let beyond = first_byte + depth.saturating_sub(1) * layer_stride + height * row_stride + width * bits;
        if beyond > isize::MAX as u128 {
            return Err(GlError::InvalidValue("the image does not fit in the address space"));
        }
        let (swap_bytes, lsb_first) = (store.swap_bytes, store.lsb_first);
        Ok(Self {
            arrangement: Arrangement { layout, swap_bytes, lsb_first, first_bit: (skipped_bits % 8) as usize },
            size,
            first_byte: first_byte as usize,
            row_stride: row_stride as usize,
            layer_stride: layer_stride as usize,
        })
    }

    /// Numbers of one type that follow one another, whatever the pixel storage modes.
    pub fn of_numbers(data_type: GLenum, count: usize) -> GlResult<Self> {
        Self::new(PixelLayout::new(GL_RED, data_type)?, &PixelStore::default(), [count, 1, 1], 1)
    }

    pub fn layout(&self) -> PixelLayout {
        self.arrangement.layout
    }

    pub fn size(&self) -> [usize; 3] {
        self.size
    }

    pub fn is_empty(&self) -> bool {
        self.size.contains(&0)
    }

    fn row_bytes(&self) -> usize {
        (self.arrangement.first_bit + self.size[0] * self.layout().bits_per_pixel()).div_ceil(8)
    }

    /// The offset, the length and the arrangement of the bytes that hold some pixels of a row.
    fn run(&self, [x, y, layer]: [usize; 3], pixels: usize) -> (usize, usize, Arrangement) {
        assert!(x + pixels <= self.size[0] && y < self.size[1] && layer < self.size[2]);
        let bits = self.layout().bits_per_pixel();
        let start = self.arrangement.first_bit + x * bits;
        let offset = self.first_byte + layer * self.layer_stride + y * self.row_stride + start / 8;
        (offset, (start % 8 + pixels * bits).div_ceil(8), Arrangement { first_bit: start % 8, ..self.arrangement })
    }

    /// Where the image starts that lies `offset` bytes into a pixel buffer.
    fn start_in(&self, buffer: &[u8], offset: usize) -> GlResult<usize> {
        if !offset.is_multiple_of(self.layout().element().bytes()) {
            return Err(GlError::InvalidOperation("the offset is not a multiple of the type's size"));
        }
        if self.is_empty() {
            return Ok(0);
        }
        let [width, height, depth] = self.size;
        let (last_row, length, _) = self.run([0, height - 1, depth - 1], width);
        match offset.checked_add(last_row + length) {
            Some(end) if end <= buffer.len() => Ok(offset),
            _ => Err(GlError::InvalidOperation("the image runs past the end of the pixel buffer")),
        }
    }

    fn check(&self, pointer: *const u8) -> GlResult {
        if pointer.is_null() && !self.is_empty() { Err(GlError::InvalidValue("the pointer is null")) } else { Ok(()) }
    }
}

/// Pixels that a program gives.
#[derive(Clone, Debug)]
pub struct PixelSource {
    start: *const u8,
    pub addressing: Addressing,
    /// A pixel buffer's bytes, or a copy.
    owner: Option<Arc<Vec<u8>>>,
}

// SAFETY: it only reads, and its memory does not change while it lives.
unsafe impl Send for PixelSource {}
// SAFETY: as above.
unsafe impl Sync for PixelSource {}

impl PixelSource {
    /// # Safety
    /// `start` is null, or the image's pixels are readable and unchanged while the source or a clone is used.
    pub unsafe fn new(start: *const u8, addressing: Addressing) -> GlResult<Self> {
        addressing.check(start).map(|()| Self { start, addressing, owner: None })
    }

    /// What a null pointer gives, which is an error unless the image is empty.
    pub fn absent(addressing: Addressing) -> GlResult<Self> {
        addressing.check(std::ptr::null()).map(|()| Self { start: std::ptr::null(), addressing, owner: None })
    }

    pub fn in_buffer(bytes: Arc<Vec<u8>>, offset: usize, addressing: Addressing) -> GlResult<Self> {
        Ok(Self { start: bytes[addressing.start_in(&bytes, offset)?..].as_ptr(), addressing, owner: Some(bytes) })
    }

    /// A copy that outlives the program's memory. It keeps its type, since pixel transfer comes when a list runs.
    pub fn detached(&self) -> GlResult<Self> {
        let [width, height, depth] = self.addressing.size;
        let rows = if self.addressing.is_empty() { 0 } else { height.saturating_mul(depth) };
        let row_stride = self.addressing.row_bytes();
        let mut bytes = Vec::new();
        bytes.try_reserve_exact(row_stride.saturating_mul(rows))?;
        for row in 0..rows {
            bytes.extend_from_slice(self.run([0, row % height, row / height], width).0);
        }
        let addressing = Addressing { first_byte: 0, row_stride, layer_stride: row_stride * height, ..self.addressing };
        Ok(Self { start: bytes.as_ptr(), addressing, owner: Some(Arc::new(bytes)) })
    }

    pub fn bytes_held(&self) -> usize {
        self.owner.as_ref().map_or(0, |bytes| bytes.len())
    }

    /// The first row, which is all of `Addressing::of_numbers`.
    pub fn bytes(&self) -> &[u8] {
        if self.addressing.is_empty() { &[] } else { self.run([0; 3], self.addressing.size[0]).0 }
    }

    pub(super) fn run(&self, at: [usize; 3], pixels: usize) -> (&[u8], Arrangement) {
        let (offset, length, arrangement) = self.addressing.run(at, pixels);
        // SAFETY: the run lies in the image, which `new` was promised or `owner` holds.
        (unsafe { std::slice::from_raw_parts(self.start.add(offset), length) }, arrangement)
    }
}

/// Room for pixels that a program asks for.
#[derive(Debug)]
pub struct PixelSink {
    start: *mut u8,
    pub addressing: Addressing,
    /// Keeps a pixel buffer's bytes, should another context replace them meanwhile.
    _owner: Option<Arc<Vec<u8>>>,
}

// SAFETY: `new` is promised that no two threads write the same bytes.
unsafe impl Sync for PixelSink {}

impl PixelSink {
    /// # Safety
    /// - `start` is null, or the image's pixels are writable and otherwise unused while the sink lives.
    /// - Threads that share the sink write different rows, and only where `has_separate_rows`.
    pub unsafe fn new(start: *mut u8, addressing: Addressing) -> GlResult<Self> {
        addressing.check(start).map(|()| Self { start, addressing, _owner: None })
    }

    /// # Safety
    /// As for `new`: nothing else uses the image's part of `bytes` while the sink lives.
    pub unsafe fn in_buffer(bytes: Arc<Vec<u8>>, offset: usize, addressing: Addressing) -> GlResult<Self> {
        let start = bytes.as_ptr().cast_mut().wrapping_add(addressing.start_in(&bytes, offset)?);
        Ok(Self { start, addressing, _owner: Some(bytes) })
    }

    /// The first row, which is all of `Addressing::of_numbers`.
    pub fn with_bytes(&self, write: impl FnOnce(&mut [u8])) {
        if !self.addressing.is_empty() {
            self.with_run([0; 3], self.addressing.size[0], |bytes, _| write(bytes));
        }
    }

    /// A short row length makes the rows of a layer overlap.
    pub fn has_separate_rows(&self) -> bool {
        self.addressing.row_bytes() <= self.addressing.row_stride
    }

    pub(super) fn with_run(&self, at: [usize; 3], pixels: usize, write: impl FnOnce(&mut [u8], Arrangement)) {
        let (offset, length, arrangement) = self.addressing.run(at, pixels);
        // SAFETY: the run lies in the image that `new` was promised, and no other thread writes it.
        write(unsafe { std::slice::from_raw_parts_mut(self.start.add(offset), length) }, arrangement);
    }
}
