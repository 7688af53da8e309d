//! The alphas of eight small smooth points, found at once with a point in each lane, so that no lane is idle and each
//! corner of the grid is evaluated once.

use super::columns::fields_of_group;
use super::smooth::{LARGEST_SMALL_RADIUS, area_to_corner, area_under, chord};
use crate::fragment::{Bounds, Place};
use crate::image::word::ALPHA_MASK;
use crate::raster::records::Spot;
use crate::simd::*;
use fearless_simd::u32x4;

/// The most pixels that a small disc's area has along a side, and the most blocks across.
const SIDE: usize = 18;
const COLUMNS: usize = SIDE.div_ceil(4);

/// For each row and each block across, a byte for each of four pixels.
type Image = [[Lanes<u32>; COLUMNS]; SIDE];

/// A thread's working memory. Zero is valid.
#[repr(C, align(32))]
pub(super) struct Stamps {
    axes: [Axis; 2],
    alphas: Image,
    /// All ones where the disc touches the pixel.
    touched: Image,
    /// The place of each disc's first block, and how many it has across and up.
    first: Lanes<u32>,
    blocks: [Lanes<i32>; 2],
}

/// What the corner sum needs of the grid lines along one axis, and the square of each pixel's gap from the centre.
#[repr(C, align(32))]
struct Axis {
    lines: [[Lanes<f32>; 2]; SIDE + 1],
    gaps: [Lanes<f32>; SIDE],
}

impl Axis {
    #[inline(always)]
    fn line<S: Simd>(&self, simd: S, index: usize) -> [Floats<S>; 2] {
        [floats(simd, self.lines[index][0]), floats(simd, self.lines[index][1])]
    }

    /// Lines beyond the ends lie on them, so the pixels there get no area.
    #[inline(always)]
    fn fill<S: Simd>(
        &mut self,
        (start, pixels): (Ints<S>, usize),
        [low, high]: [Ints<S>; 2],
        center: Floats<S>,
        radius: Floats<S>,
    ) {
        let (mut before, mut offset_before) = (low, radius);
        for index in 0..pixels.min(SIDE) + 1 {
            let line = (start + index as i32).max(low).min(high);
            let [offset, height] = chord(to_floats(line) - center, radius);
            self.lines[index] = [*offset, *height];
            if index > 0 {
                let gap = offset_before.at_least(-offset).at_least(0.0);
                self.gaps[index - 1] = *line.simd_eq(before).select(floats(line.simd, f32::INFINITY), gap * gap);
            }
            (before, offset_before) = (line, offset);
        }
        // In a loop of its own, so that the turns of both are short enough to overlap.
        let inverse_radius = 1.0 / radius;
        for index in 0..pixels.min(SIDE) + 1 {
            self.lines[index][1] = *area_under(self.line(radius.simd, index), radius, inverse_radius);
        }
    }
}

impl Stamps {
    /// Prints up to eight discs. Large ones get no blocks.
    #[inline(always)]
    pub fn print<S: Simd>(&mut self, simd: S, band: Bounds, discs: &[Spot], needs_touched: bool) {
        let [[first, last, ..], [x, y, size, alpha]] = fields_of_group(simd, discs);
        let radius = size * 0.5;
        let (first, last) = (first.bitcast::<Ints<S>>(), last.bitcast::<Ints<S>>());
        let (left, right) = (first & 0xFFFF, (last & 0xFFFF) + 1);
        let (bottom, top) = ((first >> 16).max(band.bottom), ((last >> 16) + 1).min(band.top));
        // As in `Band::block_rows`.
        let start = bottom - ((top - bottom) & 1 & (top.simd_eq(band.top) & bottom.simd_gt(band.bottom)).to_vector());
        let is_small = radius.simd_le(LARGEST_SMALL_RADIUS).to_vector();
        let (widths, heights) = ((right - left) & is_small, (top - start) & is_small);
        (self.first, self.blocks) =
            (*(left | start << 16).bitcast::<Words<S>>(), [*((widths + 3) >> 2), *((heights + 1) >> 1)]);
        let (width, height) = ((widths.reduce_max() as usize).min(SIDE), (heights.reduce_max() as usize).min(SIDE));
        let [across, up] = &mut self.axes;
        across.fill((left, width), [left, right], x, radius);
        up.fill((start, height), [bottom, top], y, radius);
        self.print_alphas([width, height], radius, alpha);
        for row in (0..height).filter(|_| needs_touched) {
            pack_row(
                &mut self.touched[row],
                width,
                #[inline(always)]
                |column| {
                    only_where(
                        (floats(simd, self.axes[0].gaps[column]) + floats(simd, self.axes[1].gaps[row]))
                            .simd_lt(radius * radius),
                        words(simd, 0xFF),
                    )
                },
            );
        }
        if height % 2 == 1 {
            (self.alphas[height], self.touched[height]) = Default::default();
        }
    }

    #[inline(always)]
    fn print_alphas<S: Simd>(&mut self, [width, height]: [usize; 2], radius: Floats<S>, alpha: Floats<S>) {
        let [across, up] = &self.axes;
        // Of each column, the area up to the line below the row in hand.
        let (simd, mut below) = (radius.simd, [radius; SIDE]);
        let mut before = area_to_corner(across.line(simd, 0), up.line(simd, 0), radius);
        for (column, below) in below.iter_mut().enumerate().take(width) {
            let after = area_to_corner(across.line(simd, column + 1), up.line(simd, 0), radius);
            *below = after - std::mem::replace(&mut before, after);
        }
        for row in 0..height.min(SIDE) {
            let line = up.line(simd, row + 1);
            let mut before = area_to_corner(across.line(simd, 0), line, radius);
            pack_row(
                &mut self.alphas[row],
                width,
                #[inline(always)]
                |column| {
                    let after = area_to_corner(across.line(simd, column + 1), line, radius);
                    let above = after - std::mem::replace(&mut before, after);
                    let coverage = (above - std::mem::replace(&mut below[column], above)).within(0.0, 1.0);
                    (alpha * coverage * 255.0 + 0.5).truncated().bitcast()
                },
            );
        }
    }

    /// The first block of the disc in this lane, and how many it has across and up.
    #[inline(always)]
    pub fn grid(&self, lane: usize) -> (Place, [u32; 2]) {
        let [across, up] = [self.blocks[0][lane] as u32, self.blocks[1][lane] as u32];
        (Place(self.first[lane]), [across.min(COLUMNS as u32), up.min(SIDE as u32 / 2)])
    }

    /// One of those blocks, with its alphas in place in RGBA words.
    #[inline(always)]
    pub fn alphas<S: Simd>(&self, simd: S, lane: usize, block: [usize; 2]) -> Words<S> {
        spread(simd, &self.alphas, lane, block) & ALPHA_MASK
    }

    #[inline(always)]
    pub fn touched<S: Simd>(&self, simd: S, lane: usize, block: [usize; 2]) -> Mask<S> {
        spread(simd, &self.touched, lane, block).bitcast::<Ints<S>>().simd_lt(0)
    }
}

/// Moves each pixel's byte to the top of its lane.
#[inline(always)]
fn spread<S: Simd>(simd: S, bytes: &Image, lane: usize, [column, row]: [usize; 2]) -> Words<S> {
    let low = u32x4::splat(simd, bytes[2 * row][column][lane]);
    low.combine(u32x4::splat(simd, bytes[2 * row + 1][column][lane])) << words(simd, [24, 16, 8, 0, 24, 16, 8, 0])
}

#[inline(always)]
fn pack_row<S: Simd>(row: &mut [Lanes<u32>; COLUMNS], width: usize, mut byte: impl FnMut(usize) -> Words<S>) {
    let width = width.min(SIDE);
    for (block, packed) in row.iter_mut().enumerate().take(width.div_ceil(4)) {
        let mut word = byte(4 * block);
        for offset in 1..4 {
            if 4 * block + offset < width {
                word |= byte(4 * block + offset) << (8 * offset as u32);
            }
        }
        *packed = *word;
    }
}
