//! Bitmaps and pixel rectangles (OpenGL 3.3 §3.7.5, §3.8).

use super::bin::Kind;
use super::records::{PixelKind, PixelRectangle, Placed};
use super::{Chunk, Footprint, RasterSetup};
use crate::fragment::varyings::{VertexId, Z};
use crate::fragment::{
    BLOCK_HEIGHT, BLOCK_WIDTH, Bounds, Carried, DirectWriter, Fragments, Place, Plane, Planes, to_depth,
};
use crate::image::word::swap_red_and_blue;
use crate::simd::*;
use crate::state::number::clamp_unit;

/// The words of a rectangle in the rows of a block, with room for whole blocks.
type RowPair = [Vec<u32>; BLOCK_HEIGHT as usize];

impl PixelRectangle {
    fn footprint(&self) -> Footprint {
        Footprint { corner: self.corner, zoom: self.zoom, size: [self.pixels.width(), self.pixels.height()] }
    }
}

impl Chunk {
    pub fn add_rectangle(&mut self, setup: &RasterSetup, rectangle: PixelRectangle, vertex: VertexId) {
        let footprint = rectangle.footprint();
        let area = footprint.covered().intersect(setup.scissor);
        self.record_bytes += size_of::<u32>() * rectangle.pixels.planes() * footprint.size.iter().product::<usize>();
        self.add(Kind::Rectangles, |chunk| &mut chunk.rectangles, Placed { rectangle, vertex, area }, area);
    }
}

/// Gives the words of a rectangle for each row of the window.
#[derive(Default)]
struct RowReader {
    /// For each of the window's columns, its source from `first_column` on. Empty where they follow one another.
    offsets: Vec<u32>,
    first_column: usize,
    /// The source's words from that column on.
    unzoomed: Vec<u32>,
}

impl RowReader {
    fn begin(&mut self, footprint: Footprint, area: Bounds) {
        let [one, other] = [area.left, area.right - 1].map(|x| footprint.source(0, x));
        self.first_column = one.min(other);
        self.offsets.clear();
        if footprint.zoom[0] != 1.0 {
            self.offsets.extend((area.left..area.right).map(|x| (footprint.source(0, x) - self.first_column) as u32));
        }
    }

    fn read(&mut self, rectangle: &PixelRectangle, source_row: usize, row: &mut [u32]) {
        let (pixels, start) = (&rectangle.pixels, [self.first_column, source_row, 0]);
        if rectangle.kind == PixelKind::FloatColor {
            let first = (source_row * pixels.width() + self.first_column) as u32;
            let offset = |index: usize| self.offsets.get(index).copied().unwrap_or(index as u32);
            return row.iter_mut().enumerate().for_each(|(index, word)| *word = first + offset(index));
        }
        let (Some(&one), Some(&other)) = (self.offsets.first(), self.offsets.last()) else {
            return pixels.read(start, row);
        };
        let reach = one.max(other) as usize + 1;
        if reach > row.len() {
            let word = |&offset: &u32| pixels.get([self.first_column + offset as usize, source_row, 0]);
            return row.iter_mut().zip(&self.offsets).for_each(|(room, offset)| *room = word(offset));
        }
        self.unzoomed.resize(reach, 0);
        pixels.read(start, &mut self.unzoomed);
        row.iter_mut().zip(&self.offsets).for_each(|(word, &offset)| *word = self.unzoomed[offset as usize]);
    }
}

/// The way of a rectangle's words to the buffers.
#[derive(Clone, Copy)]
enum Route<'a> {
    /// Some bits of each are stored and pass no test (§4.3.1), with red and blue swapped if the buffer wants it.
    Stored {
        plane: Option<Plane<'a>>,
        bits: u32,
        blue_first: bool,
    },
    Direct(DirectWriter<'a>),
    Queued(Carried),
}

fn route<'a>(fragments: &Fragments<'a>, kind: PixelKind) -> Route<'a> {
    let (operations, band) = (fragments.pass.operations, fragments.pass.band);
    match kind {
        PixelKind::Stencil => {
            Route::Stored { plane: band.stencil, bits: operations.stencil_write_bits, blue_first: false }
        }
        PixelKind::UntestedDepth => {
            Route::Stored { plane: band.depth, bits: operations.depth_write_bits, blue_first: false }
        }
        PixelKind::Color if let Some((bits, blue_first)) = operations.plain_store() => {
            Route::Stored { plane: band.colors[0], bits, blue_first }
        }
        PixelKind::Color => DirectWriter::new(operations, band)
            .filter(|_| operations.writes_primary_color())
            .map_or(Route::Queued(Carried::Color), Route::Direct),
        PixelKind::FloatColor => Route::Queued(Carried::ColorPlace),
        PixelKind::Depth => Route::Queued(Carried::Depth),
        PixelKind::Bitmap => Route::Queued(Carried::Nothing),
    }
}

pub(super) fn draw<'a>(fragments: &mut Fragments<'a>, rectangles: impl Iterator<Item = &'a Placed>) {
    let (mut reader, mut rows) = (RowReader::default(), RowPair::default());
    for Placed { rectangle, vertex, area } in rectangles {
        let (band, footprint) = (fragments.pass.band, rectangle.footprint());
        let (area, route) = (area.intersect(band.bounds), route(fragments, rectangle.kind));
        let z = clamp_unit(fragments.pass.store.get::<1>(*vertex, Z)[0]);
        if let Route::Queued(carried) = route {
            let float_colors = (carried == Carried::ColorPlace).then_some(&rectangle.pixels);
            if fragments.pass.style.carried != carried || float_colors.is_some() {
                fragments.flush();
                (fragments.pass.style.carried, fragments.pass.float_colors) = (carried, float_colors);
            }
            fragments.begin(&Planes::constant(*vertex, z));
        } else {
            fragments.flush();
        }
        let width = (area.right - area.left) as usize;
        reader.begin(footprint, area);
        rows.iter_mut().for_each(|row| row.resize(width.next_multiple_of(BLOCK_WIDTH as usize), 0));
        if let Route::Stored { plane, bits, blue_first } = route {
            let (row, mut held) = (&mut rows[0][..width], None);
            for y in area.bottom..area.top {
                let source_row = footprint.source(1, y);
                if held.replace(source_row) != Some(source_row) {
                    reader.read(rectangle, source_row, row);
                    if blue_first {
                        row.iter_mut().for_each(|word| *word = swap_red_and_blue(*word));
                    }
                }
                let planes =
                    plane.into_iter().flat_map(|plane| (0..band.samples).map(move |sample| plane.sample(sample)));
                planes.for_each(|plane| store_row(plane, [area.left, y], row, bits));
            }
            continue;
        }
        for y in (area.bottom & -BLOCK_HEIGHT..area.top).step_by(BLOCK_HEIGHT as usize) {
            for (row, y) in rows.iter_mut().zip(y..) {
                reader.read(rectangle, footprint.source(1, y), &mut row[..width]);
            }
            match route {
                Route::Direct(writer) => write_rows(fragments.pass.level, writer, blocks(&rows, area, y), z),
                _ => push_rows(fragments, rectangle.kind, blocks(&rows, area, y)),
            }
        }
    }
}

/// Each block of a pair of rows: its place, its lanes that lie in the area, and its words.
#[inline(always)]
fn blocks([lower, upper]: &RowPair, area: Bounds, y: i32) -> impl Iterator<Item = (Place, u32, Lanes<u32>)> {
    let pairs = lower.as_chunks::<4>().0.iter().zip(upper.as_chunks::<4>().0);
    pairs.zip((area.left..).step_by(BLOCK_WIDTH as usize)).map(
        #[inline(always)]
        move |((low, high), x)| {
            let block = [low[0], low[1], low[2], low[3], high[0], high[1], high[2], high[3]];
            (Place::new(x, y), area.columns(x) & area.rows(y), block)
        },
    )
}

fn push_rows(fragments: &mut Fragments, kind: PixelKind, blocks: impl Iterator<Item = (Place, u32, Lanes<u32>)>) {
    for (at, mut lanes, block) in blocks {
        if kind == PixelKind::Bitmap {
            lanes &= block.iter().rev().fold(0, |bits, &word| bits << 1 | u32::from(word != 0));
        }
        fragments.push_carried(at, lanes, block);
    }
}

fn write_rows(level: Level, writer: DirectWriter, blocks: impl Iterator<Item = (Place, u32, Lanes<u32>)>, z: f32) {
    dispatch!(level, simd => {
        let depths = to_depth(floats(simd, z));
        for (at, lanes, block) in blocks {
            writer.write(writer.kind(), at, mask_of(simd, lanes), depths, writer.reorder(words(simd, block)));
        }
    });
}

fn store_row(plane: Plane, [x, y]: [i32; 2], row: &[u32], bits: u32) {
    plane.edit_row(x, y, row.len() as i32, |stored| match bits {
        u32::MAX => stored.copy_from_slice(row),
        _ => stored.iter_mut().zip(row).for_each(|(stored, word)| *stored = *stored & !bits | word & bits),
    });
}
