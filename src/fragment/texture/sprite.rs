//! The fused path of plain sprites: one bilinear 2D texture, modulating or replacing the point's colour.
//!
//! A sprite's s depends only on the column and its t only on the row. So it is shaded in strips eight pixels wide,
//! whose columns of texels are found once and stay in registers from the bottom row to the top.

use super::environment::SimpleFunction;
use super::sampler::{Choice, Sampler};
use super::wrap::Axis;
use crate::fragment::Planes;
use crate::fragment::expansion::expand;
use crate::image::{BaseFormat, Surface};
use crate::simd::color::{Channels, lerp};
use crate::simd::gather::Offsets;
use crate::simd::*;
use std::ops::Range;

/// The most rows that are shaded at once.
pub const SPRITE_ROWS: usize = 32;

const NUMBERS: Lanes<i32> = [0, 1, 2, 3, 4, 5, 6, 7];

#[derive(Clone, Copy)]
pub struct SpriteShader<'a> {
    pub(super) sampler: &'a Sampler,
    pub(super) function: SimpleFunction,
}

/// For each row of pixels, the offsets of its two rows of texels and the second one's share. Zero is valid.
#[repr(C, align(32))]
struct TexelRows {
    offsets: [[Lanes<i32>; SPRITE_ROWS / LANES]; 2],
    weights: [Lanes<u32>; SPRITE_ROWS / LANES],
}

/// A thread's working memory. Zero is valid.
#[repr(C, align(32))]
pub struct SpriteMemory {
    levels: [TexelRows; 2],
    texels: [Lanes<u32>; SPRITE_ROWS],
}

/// Some rows of one sprite.
pub struct SpriteRows<'a> {
    sampler: &'a Sampler,
    planes: &'a Planes,
    memory: &'a mut SpriteMemory,
    count: usize,
    choice: Choice,
    lod: i32,
}

impl<'a> SpriteShader<'a> {
    #[inline(always)]
    pub fn rows<S: Simd>(
        &self,
        simd: S,
        planes: &'a Planes,
        rows: Range<i32>,
        memory: &'a mut SpriteMemory,
    ) -> SpriteRows<'a> {
        let (sampler, count) = (self.sampler, rows.len().min(SPRITE_ROWS));
        let (mut lod, mut choice) = (0, Choice(0));
        if sampler.needs_lod {
            let lods = sampler.lod_of(floats(simd, sampler.sprite_step(planes)));
            (lod, choice) = (lods[0], Choice(sampler.choices_for(lods)[0]));
        }
        for (level, found) in memory.levels.iter_mut().enumerate().take(1 + usize::from(choice.has_two_levels())) {
            let surface = sampler.texture.images[choice.image() + level].surface();
            let axis = Axis::new(sampler.texture.sampling.wrap[1], surface.height(), surface.rows().row_stride, false);
            for group in 0..count.div_ceil(LANES) {
                let y = to_floats(ints(simd, NUMBERS) + (rows.start + (group * LANES) as i32));
                let (first, weights) = axis.first_and_weight((y - planes.origin[1]) * planes.weight_slopes[1][1]);
                let first = axis.at_most_last(first);
                let offsets = first * axis.stride;
                (found.offsets[0][group], found.offsets[1][group], found.weights[group]) =
                    (*offsets, *(offsets + axis.steps(simd, axis.is_last(first))), *weights);
            }
        }
        SpriteRows { sampler, planes, memory, count, choice, lod }
    }

    /// What gives the fragments' colours from their texels.
    #[inline(always)]
    pub fn function(&self) -> SimpleFunction {
        self.function
    }
}

impl SpriteRows<'_> {
    /// The texels of the eight columns from `left` on, row by row. A channel that the texture lacks may hold anything.
    #[inline(always)]
    pub fn strip<S: Simd>(&mut self, simd: S, left: i32) -> &[Lanes<u32>] {
        let (sampler, planes, SpriteMemory { levels, texels }) = (self.sampler, self.planes, &mut *self.memory);
        let s = (to_floats(ints(simd, NUMBERS) + left) - planes.origin[0]) * planes.weight_slopes[0][0];
        let texels = &mut texels[..self.count.min(SPRITE_ROWS)];
        for (level, rows) in levels.iter().enumerate().take(1 + usize::from(self.choice.has_two_levels())) {
            let surface = sampler.texture.images[self.choice.image() + level].surface();
            let axis = Axis::new(sampler.texture.sampling.wrap[0], surface.width(), 1, false);
            let share = (level > 0).then_some(self.lod as u32);
            // SAFETY: the rows were located in this image.
            unsafe { Columns::new(axis, s).filter(surface, rows, share, texels) };
        }
        if !matches!(sampler.format, BaseFormat::Rgba | BaseFormat::Rgb | BaseFormat::Alpha) {
            for texels in &mut *texels {
                *texels = *expand(sampler.format, words(simd, *texels));
            }
        }
        texels
    }
}

/// The texels that eight pixels take from any row.
#[derive(Clone, Copy)]
struct Columns<S: Simd> {
    /// Of pairs that lie within the row. A lane on the seam has the last two texels.
    pairs: Offsets,
    weights: Channels<S>,
    seams: Mask<S>,
    /// The texels on both sides of the seam.
    around_seam: [isize; 2],
}

impl<S: Simd> Columns<S> {
    #[inline(always)]
    fn new(axis: Axis, s: Floats<S>) -> Self {
        let (first, weights) = axis.first_and_weight(s);
        let first = axis.at_most_last(first);
        Self {
            pairs: Offsets::of(first.min(axis.size - 2)),
            weights: Channels::alike(weights),
            seams: axis.is_last(first),
            around_seam: [axis.size as isize - 1, axis.after_last() as isize],
        }
    }

    /// With a `share`, the texels are mixed into those that are there, by its low byte.
    ///
    /// # Safety
    /// The columns and rows were located in this image.
    #[inline(always)]
    unsafe fn filter(self, surface: &Surface, rows: &TexelRows, share: Option<u32>, texels: &mut [Lanes<u32>]) {
        let (simd, origin, seams) =
            (self.weights.red_blue.simd, surface.rows().origin.cast_const(), bits_of(self.seams));
        assert!(surface.width().min(surface.height()).min(surface.layers()) > 0);
        macro_rules! each_row {
            ($seams:expr, $share:expr) => {
                for (row, texels) in texels.iter_mut().enumerate().take(SPRITE_ROWS) {
                    let line = |side: usize| origin.wrapping_offset(rows.offsets[side].as_flattened()[row] as isize);
                    // SAFETY: the caller's promise.
                    let [below, above] = unsafe { [self.along(line(0), $seams), self.along(line(1), $seams)] };
                    let mut filtered =
                        lerp(below, above, Channels::alike(words(simd, rows.weights.as_flattened()[row])));
                    if let Some(share) = $share {
                        let share = Channels::of_byte::<0>(words::<S>(simd, share));
                        filtered = lerp(Channels::of(words(simd, *texels)), filtered, share);
                    }
                    *texels = *filtered.packed();
                }
            };
        }
        match (seams, share) {
            (0, None) => each_row!(0, None::<u32>),
            (1..0xFF, None) => each_row!(1, None::<u32>),
            _ => each_row!(seams, share),
        }
    }

    /// `seams` says whether no lane, some or all lie on the seam, and is given as a constant where it can be.
    ///
    /// # Safety
    /// `line` is a row of the image in which the columns were located.
    #[inline(always)]
    unsafe fn along(&self, line: *const u32, seams: u32) -> Channels<S> {
        let simd = self.weights.red_blue.simd;
        // SAFETY: the caller's promise. A row of one texel has no pair, but then every lane lies on the seam.
        let [left, right] = unsafe {
            let (last, next) = (line.offset(self.around_seam[0]), line.offset(self.around_seam[1]));
            match seams {
                0 => self.pairs.gather_pairs(simd, line),
                0xFF => [words(simd, last.read()), words(simd, next.read())],
                _ => {
                    let [left, right] = self.pairs.gather_pairs(simd, line);
                    [self.seams.select(right, left), self.seams.select(words(simd, next.read()), right)]
                }
            }
        };
        lerp(Channels::of(left), Channels::of(right), self.weights)
    }
}
