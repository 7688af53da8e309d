//! A shared view of rows of 32-bit words.

use crate::state::{GlError, GlResult};
use std::any::Any;
use std::sync::Arc;

/// One or more layers of pixels: a 3D texture's slices, or a multisample buffer's samples. Row 0 is the bottom row.
///
/// A pixel of several words has each in a plane of its own. `read`, `write` and `rows` reach the first.
///
/// Clones share the pixels. Queued draws hold clones, so finish the pipeline before touching pixels directly.
/// No reference to a pixel is handed out, since GL lets a program race on shared images from two contexts.
#[derive(Clone, Debug)]
pub struct Surface {
    owner: Arc<dyn Any + Send + Sync>,
    rows: Rows,
    width: usize,
    height: usize,
    layers: usize,
    planes: usize,
    plane_stride: isize,
}

/// Where a surface's words lie. Strides count words.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Rows {
    pub origin: *mut u32,
    pub row_stride: isize,
    pub layer_stride: isize,
}

// SAFETY: this is only an address; those who read or write through it answer for the access.
unsafe impl Send for Rows {}
// SAFETY: as above.
unsafe impl Sync for Rows {}

impl PartialEq for Surface {
    fn eq(&self, other: &Self) -> bool {
        self.rows == other.rows && (self.width, self.height, self.layers) == (other.width, other.height, other.layers)
    }
}

struct Allocation(*mut libc::c_void);

// SAFETY: the allocation is only freed through this pointer.
unsafe impl Send for Allocation {}
// SAFETY: as above.
unsafe impl Sync for Allocation {}

impl Drop for Allocation {
    fn drop(&mut self) {
        // SAFETY: it came from calloc.
        unsafe { libc::free(self.0) }
    }
}

impl Surface {
    /// All zero. A single layer has no gap between its rows.
    pub fn new(width: usize, height: usize, layers: usize) -> GlResult<Self> {
        Self::spaced([width, height, layers], 1, layers > 1)
    }

    /// All zero, with pixels of so many words, and gaps where they make it quicker.
    pub fn with_planes(width: usize, height: usize, layers: usize, planes: usize) -> GlResult<Self> {
        Self::spaced([width, height, layers], planes, true)
    }

    /// Rows, layers and planes that lay a multiple of a page apart would crowd one set of the cache.
    fn spaced([width, height, layers]: [usize; 3], planes: usize, has_gaps: bool) -> GlResult<Self> {
        const CACHE_LINE: usize = 64;
        const HUGE_PAGE: usize = 2 << 20;
        const PAGE_WORDS: u64 = 1024;
        let with_gap = |words: u64, gap: u64| {
            if words >= 16 * PAGE_WORDS { words.next_multiple_of(PAGE_WORDS) + gap } else { words }
        };
        let sides = [width, height, layers].map(|side| i32::try_from(side).map(|side| side as u64));
        let [Ok(columns), Ok(rows), Ok(layer_count)] = sides else { return Err(GlError::OutOfMemory) };
        let row_stride = if has_gaps && rows > 1 && columns > 0 && columns % 256 == 0 { columns + 16 } else { columns };
        let layer_stride = if layers > 1 { with_gap(row_stride * rows, 272) } else { row_stride * rows };
        let words = layer_stride
            .checked_mul(layer_count)
            .filter(|&words| words <= i32::MAX as u64)
            .ok_or(GlError::OutOfMemory)?;
        let plane_stride = with_gap(words, 208);
        // No block may pass `isize::MAX` bytes, which two gibibytes do in a 32-bit program.
        let bytes = 4 * (words + (planes as u64 - 1) * plane_stride);
        isize::try_from(bytes + 2 * HUGE_PAGE as u64).map_err(|_| GlError::OutOfMemory)?;
        let bytes = bytes as usize;
        let alignment = if bytes >= 2 * HUGE_PAGE { HUGE_PAGE } else { CACHE_LINE };
        // A tail of small pages would cost more faults than all the rest.
        let bytes = bytes.next_multiple_of(alignment);
        // SAFETY: a null result is handled. Large blocks come as untouched pages, which cost nothing until drawn on.
        let block = Allocation(unsafe { libc::calloc(bytes + alignment, 1) });
        if block.0.is_null() {
            return Err(GlError::OutOfMemory);
        }
        let start = block.0.map_addr(|address| address.next_multiple_of(alignment));
        if alignment == HUGE_PAGE {
            // This saves thousands of page faults in the first frame.
            crate::host::pages::prefer_huge(start.cast(), bytes);
        }
        let rows = Rows { origin: start.cast(), row_stride: row_stride as isize, layer_stride: layer_stride as isize };
        Ok(Self { owner: Arc::new(block), rows, width, height, layers, planes, plane_stride: plane_stride as isize })
    }

    /// A view of memory that is not ours. `bottom_row` is row 0, so top-down images have a negative stride.
    ///
    /// # Safety
    /// - `bottom_row` is aligned for `u32`, and no two rows overlap.
    /// - Each row is readable and writable for as long as the view is drawn on or read. `owner` lives that long.
    pub unsafe fn foreign(
        owner: Arc<dyn Any + Send + Sync>,
        bottom_row: *mut u32,
        row_stride: isize,
        width: usize,
        height: usize,
    ) -> Self {
        let rows = Rows { origin: bottom_row, row_stride, layer_stride: 0 };
        Self { owner, rows, width, height, layers: 1, planes: 1, plane_stride: 0 }
    }

    #[inline]
    pub fn width(&self) -> usize {
        self.width
    }

    #[inline]
    pub fn height(&self) -> usize {
        self.height
    }

    #[inline]
    pub fn layers(&self) -> usize {
        self.layers
    }

    #[inline]
    pub fn planes(&self) -> usize {
        self.planes
    }

    /// The words from each plane to the next.
    #[inline]
    pub fn plane_stride(&self) -> isize {
        self.plane_stride
    }

    #[inline]
    pub fn rows(&self) -> Rows {
        self.rows
    }

    pub fn shares_memory_with(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.owner, &other.owner)
    }

    /// A view of one layer.
    pub fn layer(&self, layer: usize) -> Self {
        self.layer_range(layer, 1)
    }

    /// A view of one or more layers.
    pub fn layer_range(&self, first: usize, layers: usize) -> Self {
        let origin = self.span([0, 0, first], 0, 0);
        assert!(layers <= self.layers - first);
        Self { rows: Rows { origin, ..self.rows }, layers, ..self.clone() }
    }

    /// A view of one word of each pixel.
    pub fn plane(&self, plane: usize) -> Self {
        let origin = self.rows.origin.wrapping_offset(self.plane_offset(plane));
        Self { rows: Rows { origin, ..self.rows }, planes: 1, ..self.clone() }
    }

    /// A view of a rectangle of every layer.
    pub fn crop(&self, x: usize, y: usize, width: usize, height: usize) -> Self {
        let origin = self.span([x, y, 0], width, height);
        Self { rows: Rows { origin, ..self.rows }, width, height, ..self.clone() }
    }

    /// Reads the words from `[x, y, layer]` rightwards.
    #[inline]
    pub fn read(&self, at: [usize; 3], words: &mut [u32]) {
        self.read_plane(0, at, words);
    }

    #[inline]
    pub fn read_plane(&self, plane: usize, at: [usize; 3], words: &mut [u32]) {
        let start = self.span(at, words.len(), 1).wrapping_offset(self.plane_offset(plane));
        // SAFETY: `span` and `plane_offset` checked the bounds.
        unsafe { start.copy_to(words.as_mut_ptr(), words.len()) }
    }

    /// Reads from `[x, y]` rightwards, making each word from those of the first `N` layers.
    #[inline]
    pub fn combine_layers<const N: usize>(
        &self,
        [x, y]: [usize; 2],
        words: &mut [u32],
        combine: impl Fn([u32; N]) -> u32,
    ) {
        let starts: [_; N] = std::array::from_fn(|layer| self.span([x, y, layer], words.len(), 1));
        for (offset, word) in words.iter_mut().enumerate() {
            // SAFETY: `span` checked the bounds.
            *word = combine(std::array::from_fn(|layer| unsafe { starts[layer].add(offset).read() }));
        }
    }

    /// Writes the words from `[x, y, layer]` rightwards.
    #[inline]
    pub fn write(&self, at: [usize; 3], words: &[u32]) {
        self.write_plane(0, at, words);
    }

    #[inline]
    pub fn write_plane(&self, plane: usize, at: [usize; 3], words: &[u32]) {
        let start = self.span(at, words.len(), 1).wrapping_offset(self.plane_offset(plane));
        // SAFETY: `span` and `plane_offset` checked the bounds.
        unsafe { start.copy_from(words.as_ptr(), words.len()) }
    }

    /// Copies words along a row of the first layer. The two runs may overlap.
    #[inline]
    pub fn copy_from(&self, source: &Self, [from_x, from_y]: [usize; 2], [x, y]: [usize; 2], count: usize) {
        // SAFETY: `span` checked the bounds.
        unsafe { self.span([x, y, 0], count, 1).copy_from(source.span([from_x, from_y, 0], count, 1), count) }
    }

    #[inline]
    pub fn get(&self, at: [usize; 3]) -> u32 {
        // SAFETY: `span` checked the bounds.
        unsafe { self.span(at, 1, 1).read() }
    }

    /// A word of the first layer's pixel with this number, counted by rows. 0 beyond the last.
    pub fn word_at(&self, plane: usize, pixel: usize) -> u32 {
        let mut word = [0];
        if pixel < self.width * self.height {
            self.read_plane(plane, [pixel % self.width, pixel / self.width, 0], &mut word);
        }
        word[0]
    }

    #[inline]
    pub fn set(&self, at: [usize; 3], word: u32) {
        self.write(at, &[word]);
    }

    #[inline]
    fn plane_offset(&self, plane: usize) -> isize {
        assert!(plane == 0 || plane < self.planes);
        plane as isize * self.plane_stride
    }

    #[inline]
    fn span(&self, [x, y, layer]: [usize; 3], width: usize, height: usize) -> *mut u32 {
        let fits = |start: usize, length: usize, limit: usize| start <= limit && length <= limit - start;
        assert!(fits(x, width, self.width) && fits(y, height, self.height) && layer < self.layers);
        let Rows { origin, row_stride, layer_stride } = self.rows;
        origin.wrapping_offset(x as isize + y as isize * row_stride + layer as isize * layer_stride)
    }
}
