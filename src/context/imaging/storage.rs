//! Fills and reads stored images, whatever their format. Queued drawing on an image must be finished first.

use super::region::{Region, offset_in};
use crate::context::{Context, require_headroom};
use crate::image::resample::{Tap, Taps, resample_to};
use crate::image::*;
use crate::pipeline;
use crate::state::{GlError, GlResult, Rect};

/// A rectangle of the read framebuffer that has passed every check, with all drawing on it done.
pub struct PendingCopy {
    reader: Reader,
    rect: Rect,
    readable: Region,
}

/// All zero.
pub fn allocate_image(format: InternalFormat, size @ [width, height, layers]: [usize; 3]) -> GlResult<StoredImage> {
    let surface = Surface::with_planes(width, height, layers, format.stored.planes())?;
    let blocks = format.compression.map(|compression| {
        Surface::new(compression.image_bytes([width, 1, 1]) / size_of::<u32>(), height.div_ceil(BLOCK_SIDE), layers)
    });
    let image = StoredImage { blocks: blocks.transpose()?, surface, format };
    require_headroom(size.iter().product::<usize>() * format.stored.planes() * size_of::<u32>()).map(|()| image)
}

impl Context {
    /// The source has passed `check_upload`, and fits.
    pub(super) fn store_pixels(
        &self,
        image: &StoredImage,
        corner @ [left, bottom, front]: [usize; 3],
        source: &PixelSource,
    ) {
        let (size @ [width, height, depth], transfer) = (source.addressing.size(), self.transfer());
        let content = source.addressing.layout().format.content();
        for layer in 0..depth {
            let writer = Writer::image(image.surface.layer(front + layer), image.format.stored.linear(), content);
            Region::of_size([width, height]).for_each_run(|[x, y], room| {
                source.unpack_to([x, y, layer], transfer, &writer, [left + x, bottom + y], room);
            });
        }
        encode_blocks(image, corner, size);
    }

    pub(super) fn begin_copy(&mut self, format: InternalFormat, rect: Rect) -> GlResult<PendingCopy> {
        let (reader, readable) = self.begin_reading(format.base().content(), rect)?;
        if let Reader::Color(ColorBuffer { format: read, .. }) = &reader {
            if read.encoding.numbers() != format.stored.encoding.numbers() {
                return Err(GlError::InvalidOperation(
                    "the read buffer and the texture hold different kinds of number",
                ));
            }
            // OpenGL ES 2.0 table 3.9.
            if self.profile.is_es() && format.base().places()[3] && !read.base.places()[3] {
                return Err(GlError::InvalidOperation("the read buffer has no alpha"));
            }
        } else if self.profile.is_es() {
            return Err(GlError::InvalidOperation("OpenGL ES copies only colours"));
        }
        Ok(PendingCopy { reader, rect, readable })
    }

    /// Leaves alone the texels whose pixels lie outside the framebuffer.
    pub(super) fn store_copy(
        &self,
        image: &StoredImage,
        corner @ [left, bottom, layer]: [usize; 3],
        copy: &PendingCopy,
    ) {
        let (PendingCopy { reader, rect, readable }, transfer) = (copy, self.transfer());
        let (format, content) = (image.format.stored.linear(), image.format.base().content());
        if readable.is_empty() {
            return;
        }
        let writer = Writer::image(image.surface.layer(layer), format, content);
        let is_feedback = reader.surfaces().any(|read| read.shares_memory_with(&image.surface));
        readable.for_each_run_shared_if(!is_feedback, |at, room| {
            let [x, y] = offset_in(*rect, at);
            reader.copy_to(at, transfer, content, &writer, [left + x, bottom + y], room);
        });
        encode_blocks(image, corner, [rect.width as usize, rect.height as usize, 1]);
    }
}

/// OpenGL 3.3 §6.1.4. The sink has the image's size, and has passed `check_download`.
pub fn fetch_pixels(image: &StoredImage, sink: &PixelSink) {
    let conversion = Conversion { transfer: Transfer::NONE, clamps: false, sums_luminance: false };
    for layer in 0..image.surface.layers() {
        let reader = Reader::image(image.surface.layer(layer), image.format.stored.linear());
        Region::of_surface(&image.surface).for_each_run_shared_if(sink.has_separate_rows(), |[x, y], room| {
            sink.pack_from([x, y, layer], conversion, &reader, [x, y], room);
        });
    }
}

/// Filters one level of a mipmap into the next, which has a texel for each column, row and layer of `taps`.
/// Its blocks are still to be encoded.
pub fn reduce(source: &StoredImage, derived: &StoredImage, [columns, rows, layers]: &[Vec<Tap>; 3]) {
    let format = source.format.stored;
    for (z, &layer) in layers.iter().enumerate() {
        let writer = Writer::image(derived.surface.layer(z), format, format.base.content());
        Region::of_surface(&derived.surface).for_each_run(|[x, y], room| {
            let taps = Taps { columns: &columns[x..x + room.len()], row: rows[y], layer };
            resample_to(&source.surface, &format, taps, &writer, [x, y], room);
        });
    }
}

/// `source` holds exactly the blocks of a part that has passed `Compression::check_part`.
pub fn store_blocks(image: &StoredImage, corner: [usize; 3], size: [usize; 3], source: &PixelSource) {
    let Some(blocks) = Blocks::of(image) else { return };
    for_each_block_row(corner, size, |index, first, columns| {
        let row_bytes = columns * blocks.block_bytes();
        blocks.store(first, &source.bytes()[index * row_bytes..][..row_bytes]);
    });
}

/// `sink` has room for exactly the image's blocks.
pub fn fetch_blocks(image: &StoredImage, sink: &PixelSink) {
    let Some(blocks) = Blocks::of(image).filter(|_| !image.size().contains(&0)) else { return };
    let [columns, rows, _] = image.size().map(|side| side.div_ceil(BLOCK_SIDE));
    sink.with_bytes(|bytes| {
        for (index, row) in bytes.chunks_exact_mut(columns * blocks.block_bytes()).enumerate() {
            blocks.fetch(index % rows, index / rows, row);
        }
    });
}

/// Call after texels of a part were written. It does nothing unless the image is compressed.
pub fn encode_blocks(image: &StoredImage, corner: [usize; 3], size: [usize; 3]) {
    let Some(blocks) = Blocks::of(image) else { return };
    for_each_block_row(corner, size, |_, [first, row, layer], columns| {
        (first..first + columns).for_each(|column| blocks.encode([column, row, layer]));
    });
}

/// Calls `work` for each row of the blocks that a part touches: with its number, its first block and their count.
fn for_each_block_row(corner: [usize; 3], size: [usize; 3], work: impl Fn(usize, [usize; 3], usize) + Sync) {
    /// Fewer are not worth waking the workers for.
    const SHARED_BLOCKS: usize = 1 << 12;
    if size.contains(&0) {
        return;
    }
    let [columns, rows] =
        [0, 1].map(|axis| corner[axis] / BLOCK_SIDE..(corner[axis] + size[axis]).div_ceil(BLOCK_SIDE));
    let row = |index: usize| {
        work(index, [columns.start, rows.start + index % rows.len(), corner[2] + index / rows.len()], columns.len());
    };
    match rows.len() * size[2] {
        count if count * columns.len() < SHARED_BLOCKS => (0..count).for_each(row),
        count => pipeline::share(count, row),
    }
}
