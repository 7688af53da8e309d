//! Bitmaps and pixel rectangles (OpenGL 1.5 §3.6.4, §3.7).

use super::bin::Kind;
use super::records::{PixelKind, PixelRectangle, Placed};
use super::{Chunk, RasterSetup};
use crate::fragment::varyings::{VertexId, Z};
use crate::fragment::{BLOCK_HEIGHT, BLOCK_WIDTH, Bounds, Carried, Fragments, Place, Plane, Planes};
use crate::state::number::clamp_unit;

impl PixelRectangle {
    fn size(&self) -> [usize; 2] {
        [self.pixels.width(), self.pixels.height()]
    }

    /// The columns or rows whose centres the zoomed image covers, its left and bottom edges included.
    fn covered(&self, axis: usize) -> [i32; 2] {
        let start = f64::from(self.corner[axis]);
        let end = start + f64::from(self.zoom[axis]) * self.size()[axis] as f64;
        [start.min(end), start.max(end)].map(|edge| (edge - 0.5).ceil() as i32)
    }

    /// The image's column or row that covers one of the window.
    fn source(&self, axis: usize, window: i32) -> usize {
        let position = (f64::from(window) + 0.5 - f64::from(self.corner[axis])) / f64::from(self.zoom[axis]);
        let index = if self.zoom[axis] > 0.0 { position } else { position.ceil() - 1.0 };
        (index as usize).min(self.size()[axis] - 1)
    }
}

impl Chunk {
    pub fn add_rectangle(&mut self, setup: &RasterSetup, rectangle: PixelRectangle, vertex: VertexId) {
        let ([left, right], [bottom, top]) = (rectangle.covered(0), rectangle.covered(1));
        let area = Bounds { left, bottom, right, top }.intersect(setup.scissor);
        self.record_bytes += size_of::<u32>() * rectangle.pixels.planes() * rectangle.size().iter().product::<usize>();
        self.add(Kind::Rectangles, |chunk| &mut chunk.rectangles, Placed { rectangle, vertex, area }, area);
    }
}

pub(super) fn draw<'a>(
    setup: &RasterSetup,
    fragments: &mut Fragments<'a>,
    rectangles: impl Iterator<Item = &'a Placed>,
) {
    let (mut columns, mut rows) = (Vec::new(), [Vec::new(), Vec::new()]);
    for Placed { rectangle, vertex, area } in rectangles {
        let area = area.intersect(fragments.pass.band.bounds);
        let carried = match rectangle.kind {
            PixelKind::Color => Carried::Color,
            PixelKind::FloatColor => Carried::ColorPlace,
            PixelKind::Depth => Carried::Depth,
            _ => Carried::Nothing,
        };
        let (band, operations) = (fragments.pass.band, &setup.operations);
        let untested = match rectangle.kind {
            PixelKind::Stencil => Some((band.stencil, operations.stencil_write_bits)),
            PixelKind::UntestedDepth => Some((band.depth, operations.depth_write_bits)),
            _ => None,
        };
        let float_colors = (rectangle.kind == PixelKind::FloatColor).then_some(&rectangle.pixels);
        if fragments.pass.style.carried != carried || untested.is_some() || float_colors.is_some() {
            fragments.flush();
            (fragments.pass.style.carried, fragments.pass.float_colors) = (carried, float_colors);
        }
        fragments.begin(&Planes::constant(*vertex, clamp_unit(fragments.pass.store.get::<1>(*vertex, Z)[0])));
        let width = (area.right - area.left) as usize;
        columns.clear();
        columns.extend(
            (area.left..area.right)
                .take(if rectangle.zoom[0] == 1.0 { 1 } else { width })
                .map(|x| rectangle.source(0, x)),
        );
        for y in (area.bottom & -BLOCK_HEIGHT..area.top).step_by(BLOCK_HEIGHT as usize) {
            for (row, y) in rows.iter_mut().zip(y..) {
                row.resize(width.next_multiple_of(BLOCK_WIDTH as usize), 0);
                read_row(rectangle, &columns, rectangle.source(1, y), &mut row[..width]);
                if let (Some((Some(plane), bits)), true) = (untested, (area.bottom..area.top).contains(&y)) {
                    (0..band.samples)
                        .for_each(|sample| write_untested(plane.sample(sample), [area.left, y], &row[..width], bits));
                }
            }
            if untested.is_none() {
                push_rows(fragments, rectangle.kind, &rows, area, y);
            }
        }
    }
}

/// `columns` has a source for each of the row's words, or just the first where they follow one another.
fn read_row(rectangle: &PixelRectangle, columns: &[usize], source_row: usize, row: &mut [u32]) {
    if rectangle.kind == PixelKind::FloatColor {
        let place = |index| source_row * rectangle.pixels.width() + columns.get(index).unwrap_or(&(columns[0] + index));
        return row.iter_mut().enumerate().for_each(|(index, word)| *word = place(index) as u32);
    }
    if let [first] = *columns {
        return rectangle.pixels.read([first, source_row, 0], row);
    }
    for (word, &column) in row.iter_mut().zip(columns) {
        *word = rectangle.pixels.get([column, source_row, 0]);
    }
}

fn push_rows(fragments: &mut Fragments, kind: PixelKind, rows: &[Vec<u32>; 2], area: Bounds, y: i32) {
    let pairs = rows[0].as_chunks::<4>().0.iter().zip(rows[1].as_chunks::<4>().0);
    for ((low, high), x) in pairs.zip((area.left..).step_by(BLOCK_WIDTH as usize)) {
        let block = [low[0], low[1], low[2], low[3], high[0], high[1], high[2], high[3]];
        let mut lanes = area.columns(x) & area.rows(y);
        if kind == PixelKind::Bitmap {
            lanes &= block.iter().rev().fold(0, |bits, &word| bits << 1 | u32::from(word != 0));
        }
        fragments.push_carried(Place::new(x, y), lanes, block);
    }
}

/// OpenGL 1.5 §4.3.1: these pass no test.
fn write_untested(plane: Plane, [x, y]: [i32; 2], row: &[u32], bits: u32) {
    plane.edit_row(x, y, row.len() as i32, |stored| {
        stored.iter_mut().zip(row).for_each(|(stored, word)| *stored = *stored & !bits | word & bits);
    });
}
