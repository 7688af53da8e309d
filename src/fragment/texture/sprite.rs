//! The fused path of plain sprites: one bilinear 2D texture, modulating or replacing the point's colour.
//!
//! A sprite's s depends only on the column and its t only on the row, so each is wrapped once and not for every block.

use super::environment::SimpleFunction;
use super::filter::bilinear;
use super::sampler::{Choice, Sampler};
use super::sampling::Lookups;
use super::wrap::{Axis, Neighbors};
use crate::fragment::expansion::expand;
use crate::fragment::slots::Slots;
use crate::fragment::{Place, Planes};
use crate::image::BaseFormat;
use crate::simd::color::{Channels, lerp};
use crate::simd::*;

/// The most columns and rows of blocks that are shaded at once.
pub const SPRITE_TILE: [usize; 2] = [4, 16];

#[derive(Clone, Copy)]
pub struct SpriteShader<'a> {
    pub(super) sampler: &'a Sampler,
    pub(super) function: SimpleFunction,
}

impl SpriteShader<'_> {
    /// Gives the colours of a tile of blocks, row by row.
    #[inline(always)]
    pub fn shade<'w, S: Simd>(
        &self,
        planes: &Planes,
        color: Words<S>,
        (first, [columns, rows]): (Place, [usize; 2]),
        lookups: &'w mut Lookups,
    ) -> &'w [Lanes<u32>] {
        let (simd, sampler) = (color.simd, self.sampler);
        let (columns, rows) = (columns.min(SPRITE_TILE[0]), rows.min(SPRITE_TILE[1]));
        let ([s, t, _], [across, up, _]) = (&mut lookups.work.coordinates.values, &mut lookups.work.axes);
        for (column, s) in s[..columns].iter_mut().enumerate() {
            let at = Place(first.0 + column as u32 * Place::NEXT_COLUMN);
            *s = *planes.sprite_coordinates(simd, at)[0];
        }
        for (row, t) in t[..rows].iter_mut().enumerate() {
            *t = *planes.sprite_coordinates(simd, Place(first.0 + row as u32 * Place::NEXT_ROW))[1];
        }
        let lod =
            if sampler.needs_lod { sampler.lod_of(floats(simd, sampler.sprite_step(planes))) } else { ints(simd, 0) };
        let choice = Choice(sampler.choices_for(lod)[0]);
        let [near, far, ..] = &mut lookups.texels;
        for (level, texels) in
            [&mut *near, &mut *far].into_iter().enumerate().take(1 + usize::from(choice.has_two_levels()))
        {
            let surface = sampler.texture.images[choice.image() + level].surface();
            let (wrap, memory) = (sampler.texture.sampling.wrap, surface.rows());
            assert!(surface.width().min(surface.height()).min(surface.layers()) > 0);
            Axis::new(wrap[0], surface.width(), 1, false).locate(simd, true, &s[..columns], across);
            Axis::new(wrap[1], surface.height(), memory.row_stride, false).locate(simd, true, &t[..rows], up);
            // SAFETY: both axes were located in this image.
            unsafe { filter_tile(simd, memory.origin, &across[..columns], &up[..rows], texels) };
        }
        let (weight, tile) = (Channels::grey((lod & Choice::FRACTION).bitcast()), &mut near[..columns * rows]);
        for (stored, far) in tile.iter_mut().zip(&*far) {
            let mut texels = words(simd, *stored);
            if choice.has_two_levels() {
                texels = lerp(Channels::of(texels), Channels::of(words(simd, *far)), weight).packed();
            }
            if sampler.format != BaseFormat::Rgba {
                texels = expand(sampler.format, texels);
            }
            *stored = *self.function.apply(color, texels);
        }
        tile
    }
}

/// # Safety
/// The neighbours lie in the image at `origin`.
#[inline(always)]
unsafe fn filter_tile<S: Simd>(
    simd: S,
    origin: *const u32,
    columns: &[Neighbors],
    rows: &[Neighbors],
    texels: &mut Slots<Lanes<u32>>,
) {
    for (index, column) in columns.iter().enumerate() {
        for (number, row) in rows.iter().enumerate() {
            // SAFETY: the caller's promise.
            texels[(number * columns.len() + index) % texels.len()] =
                *unsafe { bilinear(simd, origin, column, row) }.packed();
        }
    }
}
