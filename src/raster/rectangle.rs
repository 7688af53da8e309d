//! Pixel rectangles (OpenGL 3.3 §3.7.5).

use super::bin::Kind;
use super::records::{PixelKind, PixelRectangle, Pixels, Placed};
use super::{Chunk, Footprint, RasterSetup, bitmap};
use crate::for_blend_kind;
use crate::fragment::varyings::{VertexId, Z};
use crate::fragment::{
    BLOCK_HEIGHT, BLOCK_WIDTH, Bounds, Carried, DirectWriter, Fragments, Place, Plane, Planes, to_depth,
};
use crate::image::Transfer;
use crate::image::word::swap_red_and_blue;
use crate::simd::*;
use crate::state::number::clamp_unit;

/// The words of a rectangle in the rows of a block, with room for whole blocks.
type RowPair = [Vec<u32>; BLOCK_HEIGHT as usize];

impl Pixels {
    fn bytes_held(&self) -> usize {
        match self {
            Self::Words(_, words) => size_of::<u32>() * words.planes() * words.width() * words.height(),
            Self::Lent(_) => 0,
            Self::Bits(bits) => bits.bytes_held(),
        }
    }

    /// The words from there rightwards.
    fn read(&self, [x, y]: [usize; 2], row: &mut [u32]) {
        match self {
            Self::Words(_, words) => words.read([x, y, 0], row),
            Self::Lent(lent) => lent.0.unpack([lent.1[0] + x, lent.1[1] + y, 0], Transfer::NONE, row),
            Self::Bits(_) => {}
        }
    }
}

impl Chunk {
    pub fn add_rectangle(&mut self, setup: &RasterSetup, rectangle: PixelRectangle, vertex: VertexId) {
        let area = rectangle.footprint.covered().intersect(setup.scissor);
        self.record_bytes += rectangle.pixels.bytes_held();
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

    fn read(&mut self, pixels: &Pixels, source_row: usize, row: &mut [u32]) {
        let start = [self.first_column, source_row];
        if let Pixels::Words(PixelKind::FloatColor, floats) = pixels {
            let first = (source_row * floats.width() + self.first_column) as u32;
            let offset = |index: usize| self.offsets.get(index).copied().unwrap_or(index as u32);
            return row.iter_mut().enumerate().for_each(|(index, word)| *word = first + offset(index));
        }
        let (Some(&one), Some(&other)) = (self.offsets.first(), self.offsets.last()) else {
            return pixels.read(start, row);
        };
        let reach = one.max(other) as usize + 1;
        if reach > row.len() {
            let places = self.offsets.iter().map(|&offset| [self.first_column + offset as usize, source_row]);
            return row.chunks_mut(1).zip(places).for_each(|(word, at)| pixels.read(at, word));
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

fn route<'a>(fragments: &Fragments<'a>, pixels: &Pixels) -> Route<'a> {
    let kind = match pixels {
        Pixels::Words(kind, _) => *kind,
        Pixels::Lent(_) => PixelKind::Color,
        Pixels::Bits(_) => return Route::Queued(Carried::Nothing),
    };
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
    }
}

pub(super) fn draw<'a>(fragments: &mut Fragments<'a>, rectangles: impl Iterator<Item = &'a Placed>) {
    let (mut reader, mut rows) = (RowReader::default(), RowPair::default());
    for &Placed { rectangle: PixelRectangle { ref pixels, footprint }, vertex, area } in rectangles {
        let band = fragments.pass.band;
        let (area, route) = (area.intersect(band.bounds), route(fragments, pixels));
        let z = clamp_unit(fragments.pass.store.get::<1>(vertex, Z)[0]);
        if let Route::Queued(carried) = route {
            let float_colors =
                if let Pixels::Words(PixelKind::FloatColor, floats) = pixels { Some(floats) } else { None };
            if fragments.pass.style.carried != carried || float_colors.is_some() {
                fragments.flush();
                (fragments.pass.style.carried, fragments.pass.float_colors) = (carried, float_colors);
            }
            fragments.begin(&Planes::constant(vertex, z));
        } else {
            fragments.flush();
        }
        if let Pixels::Bits(bits) = pixels {
            bitmap::cover(fragments, bits, footprint.covered(), area);
            continue;
        }
        let width = (area.right - area.left) as usize;
        reader.begin(footprint, area);
        rows.iter_mut().for_each(|row| row.resize(width.next_multiple_of(BLOCK_WIDTH as usize), 0));
        if let Route::Stored { plane, bits, blue_first } = route {
            let (row, mut held) = (&mut rows[0][..width], None);
            for y in area.bottom..area.top {
                let source_row = footprint.source(1, y);
                if held.replace(source_row) != Some(source_row) {
                    reader.read(pixels, source_row, row);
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
                reader.read(pixels, footprint.source(1, y), &mut row[..width]);
            }
            match route {
                Route::Direct(writer) => write_rows(fragments.pass.level, writer, (&rows, area, y), z),
                _ => blocks(&rows, area, y, 0).for_each(|(at, lanes, block)| fragments.push_carried(at, lanes, block)),
            }
        }
    }
}

/// Each block of a pair of rows, but for so many columns: its place, its lanes that lie in the area, and its words.
#[inline(always)]
fn blocks(
    [lower, upper]: &RowPair,
    area: Bounds,
    y: i32,
    skipped: usize,
) -> impl Iterator<Item = (Place, u32, Lanes<u32>)> {
    let pairs = lower[skipped..].as_chunks::<4>().0.iter().zip(upper[skipped..].as_chunks::<4>().0);
    pairs.zip((area.left + skipped as i32..).step_by(BLOCK_WIDTH as usize)).map(
        #[inline(always)]
        move |((low, high), x)| {
            let block = [low[0], low[1], low[2], low[3], high[0], high[1], high[2], high[3]];
            (Place::new(x, y), area.columns(x) & area.rows(y), block)
        },
    )
}

fn write_rows(level: Level, writer: DirectWriter, (rows, area, y): (&RowPair, Bounds, i32), z: f32) {
    let groups = if area.rows(y) == 0xFF { (area.right - area.left) as usize / LANES } else { 0 };
    for_blend_kind!(writer.kind(), KIND => dispatch!(level, simd => {
        let (depths, first) = (to_depth(floats(simd, z)), Place::new(area.left, y));
        let rows = [rows[0].as_chunks::<LANES>().0, rows[1].as_chunks().0];
        writer.write_rows(simd, KIND, (first, groups), #[inline(always)] |places| {
            let within = Place(places[0] - first.0);
            [depths, writer.reorder(words(simd, rows[within.y() as usize % 2][within.x() as usize / LANES]))]
        });
    }));
    dispatch!(level, simd => for (at, lanes, block) in blocks(rows, area, y, groups * LANES) {
        writer.write(writer.kind(), at, mask_of(simd, lanes), to_depth(floats(simd, z)), writer.reorder(words(simd, block)));
    });
}

fn store_row(plane: Plane, [x, y]: [i32; 2], row: &[u32], bits: u32) {
    plane.edit_row(x, y, row.len() as i32, |stored| match bits {
        u32::MAX => stored.copy_from_slice(row),
        _ => stored.iter_mut().zip(row).for_each(|(stored, word)| *stored = *stored & !bits | word & bits),
    });
}
