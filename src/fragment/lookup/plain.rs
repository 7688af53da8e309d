//! Filters one image for a run of groups, with no probes.

use super::detail::load;
use super::reading::{Reading, Request, Results};
use super::scratch::{Corners, GROUPS, GridMemory, Groups, Scratch, Sums};
use super::shadow::{Comparer, interpolate_compared};
use super::{bytes, wide};
use crate::fragment::texture::{Cell, Cells, Grid, Places, Spots};
use crate::image::{Encoding, Surface};
use crate::simd::color::{Channels, add_weighted};
use crate::simd::*;
use crate::state::limits::DEPTH_BITS;
use crate::state::sampling::{TextureTarget, Wrap};
use glsl::ir::Detail;
use std::ops::Range;

/// One of a texture's images, and how it is filtered.
#[derive(Clone, Copy)]
pub struct ChosenImage {
    pub number: usize,
    pub linear: bool,
}

/// What all lanes read, where that is known without their levels of detail.
#[inline(always)]
pub fn only_image(reading: &Reading, request: &Request) -> Option<ChosenImage> {
    let texture = reading.texture;
    let number = match (&request.detail, texture.target) {
        (_, TextureTarget::CubeMap | TextureTarget::MultisampleArray) => None,
        (Detail::Fetch(_), target) if !target.has_mipmaps() => Some(0),
        (Detail::Fetch(levels), _) => {
            let (first, levels) = (levels.first()?[0], levels.as_flattened());
            let is_shared = levels.iter().fold(0, |changes, level| changes | (level ^ first)) == 0;
            Some(first as usize).filter(|&level| is_shared && level < texture.levels())
        }
        _ => (texture.images[0].border == 0 && !texture.needs_lod() && !texture.is_anisotropic()).then_some(0),
    }?;
    Some(ChosenImage { number, linear: texture.sampling.minify.is_linear() })
}

/// All lanes read this image alone.
pub fn look_up(reading: &Reading, request: &Request, image: ChosenImage, results: &mut Results, scratch: &mut Scratch) {
    let (Scratch { grid: memory, sums, .. }, groups) = (scratch, 0..request.coordinates[0].len().min(GROUPS));
    let visit = Visit { reading, request, places: request.coordinates, image, groups };
    if reading.takes_bytes {
        visit.with_texels(&mut memory.cells, &mut memory.shifted, |located| match located {
            Located::Single(spots) => spots.read(0, reading.border_bytes.unwrap_or(0), &mut sums[0]),
            Located::Linear(cells) => cells.filter_bytes(reading.border_bytes, None, &mut sums[0]),
        });
        return bytes::write_texels(reading, &sums[0], results);
    }
    let (GridMemory { cells, shifted, stored, decoded, .. }, mut read_plane) = (memory, None);
    visit.with_texels(cells, shifted, |located| {
        for (place, values) in sums.iter_mut().enumerate().filter(|&(place, _)| reading.wanted.has(place)) {
            visit.filter_place(&located, place, (&mut read_plane, stored, decoded), values);
        }
    });
    wide::write_results(&reading.sources, sums, results);
}

/// Some groups of a look-up, on their way through one image.
pub struct Visit<'a> {
    pub reading: &'a Reading<'a>,
    pub request: &'a Request<'a>,
    /// Of all the groups. Those of a cube map are on the face.
    pub places: Places<'a>,
    pub image: ChosenImage,
    pub groups: Range<usize>,
}

enum Located<'a> {
    Single(Spots<'a>),
    Linear(Cells<'a>),
}

impl Visit<'_> {
    /// Adds the filtered texels to the sums.
    pub fn add(&self, weights: &Groups<i32>, memory: &mut GridMemory, sums: &mut Sums) {
        let (reading, groups, GridMemory { cells, shifted, values, stored, decoded }) =
            (self.reading, &self.groups, memory);
        let weights = &weights[groups.clone()];
        self.with_texels(cells, shifted, |located| {
            if !reading.takes_bytes {
                let mut read_plane = None;
                for (place, sums) in sums.iter_mut().enumerate().filter(|&(place, _)| reading.wanted.has(place)) {
                    self.filter_place(&located, place, (&mut read_plane, stored, decoded), values);
                    dispatch!(reading.level, simd => for ((sum, value), weights) in sums[groups.clone()].iter_mut().zip(&*values).zip(weights) {
                        wide::add_weighted(reading.mixes_probes, value, ints(simd, *weights), sum);
                    });
                }
                return;
            }
            let [red_blue, green_alpha, ..] = sums;
            let [red_blue, green_alpha] = [&mut red_blue[groups.clone()], &mut green_alpha[groups.clone()]];
            match located {
                Located::Linear(cells) => cells.add_bytes(reading.border_bytes, weights, [red_blue, green_alpha]),
                Located::Single(spots) => {
                    spots.read(0, reading.border_bytes.unwrap_or(0), values);
                    dispatch!(reading.level, simd => for (((red_blue, green_alpha), texels), weights) in red_blue.iter_mut().zip(green_alpha).zip(&*values).zip(weights) {
                        add_weighted(Channels::of(words(simd, *texels)), ints(simd, *weights), [red_blue, green_alpha]);
                    });
                }
            }
        });
    }

    #[inline(always)]
    fn with_texels(&self, cells: &mut [Cell], shifted: &mut [Groups<u32>; 3], read: impl FnOnce(Located)) {
        let Self { reading, request, places: [s, t, r], image, ref groups } = *self;
        let (surface, cells) = (&reading.texture.images[image.number].inner, &mut cells[..groups.len()]);
        let mut places = [&s[groups.clone()], &t[groups.clone()], &r[groups.clone()]];
        if let Detail::Fetch(samples) = request.detail {
            let wraps = &[Wrap::ClampToEdge; 3][..reading.axes + usize::from(reading.is_layered)];
            if reading.texture.target.is_multisample() {
                places[2] = samples;
            }
            return read(Located::Single(Grid::new(reading.level, surface, wraps, true).numbered(
                places,
                request.offset,
                cells,
            )));
        }
        if reading.offset != [0; 3] {
            shift(reading, surface, &mut places, shifted);
        }
        let layers = places.get(reading.axes).copied().filter(|_| reading.is_layered);
        let grid =
            Grid::new(reading.level, surface, &reading.wraps[..reading.axes], reading.counts_texels).in_layers(layers);
        read(match (image.linear, reading.takes_bytes) {
            (false, _) => Located::Single(grid.nearest(places, cells)),
            (true, true) => Located::Linear(grid.around(places, cells)),
            (true, false) => Located::Linear(grid.around_in_floats(places, cells)),
        })
    }

    /// Gives the values at one place of the format. `stored` keeps the words of the plane that was last read.
    fn filter_place(
        &self,
        located: &Located,
        place: usize,
        (read_plane, stored, decoded): (&mut Option<u8>, &mut Corners, &mut Corners),
        filtered: &mut Groups<u32>,
    ) {
        let (reading, level, texture, count) =
            (self.reading, self.reading.level, self.reading.texture, self.groups.len());
        let (field, encoding) = (texture.format().fields[place], texture.format().encoding_at(place));
        let corners = if let Located::Linear(_) = located { 1 << reading.axes } else { 1 };
        let (stored, filtered) = (&mut stored[..count * corners], &mut filtered[..count]);
        let values = if corners == 1 { &mut *filtered } else { &mut decoded[..count * corners] };
        if read_plane.replace(field.plane) != Some(field.plane) {
            // A whole word is its own value, and no other channel needs it.
            located.read(field.plane.into(), if field.bits == 32 { values } else { stored });
        }
        let references = reading.references.map(|references| &references[self.groups.clone()]);
        if let Located::Linear(cells) = located
            && field.bits < 32
            && !(reading.has_border_color && cells.has_seams())
        {
            match references {
                None => return wide::interpolate_stored(level, (field, encoding), cells, stored, filtered),
                Some(references) if (encoding, field.bits.into(), field.shift) == (Encoding::Unorm, DEPTH_BITS, 0) => {
                    return interpolate_compared(
                        level,
                        texture.sampling.compare_function,
                        (cells, stored),
                        references,
                        filtered,
                    );
                }
                Some(_) => {}
            }
        }
        let values = if corners == 1 { &mut *filtered } else { &mut decoded[..count * corners] };
        if field.bits < 32 {
            wide::decode(level, field, encoding, stored, values);
        }
        if reading.has_border_color {
            located.replace_outside(level, reading.border(place), values);
        }
        if let Some(references) = references {
            dispatch!(level, simd => {
                let comparer = Comparer::new(simd, texture);
                for (values, reference) in values.chunks_exact_mut(corners).zip(references) {
                    comparer.compare(reference, values.iter_mut());
                }
            });
        }
        if let Located::Linear(cells) = located {
            dispatch!(level, simd => cells.interpolate(simd, (decoded, filtered), #[inline(always)] |_, bits| load(simd, bits)));
        }
    }
}

/// Moves the places by the look-up's offset.
fn shift<'a>(reading: &Reading, surface: &Surface, places: &mut Places<'a>, shifted: &'a mut [Groups<u32>; 3]) {
    let sides = [surface.width(), surface.height(), surface.layers()];
    for (axis, shifted) in shifted.iter_mut().enumerate().filter(|&(axis, _)| reading.offset[axis] != 0) {
        let distance = f32::from(reading.offset[axis]) / if reading.counts_texels { 1.0 } else { sides[axis] as f32 };
        dispatch!(reading.level, simd => for (shifted, place) in shifted.iter_mut().zip(places[axis]) {
            *shifted = *(load(simd, place) + distance).bitcast::<Words<_>>();
        });
        places[axis] = shifted;
    }
}

impl Located<'_> {
    fn read(&self, plane: usize, words: &mut [Lanes<u32>]) {
        match self {
            Self::Single(spots) => spots.read(plane, 0, words),
            Self::Linear(cells) => cells.read(plane, words),
        }
    }

    fn replace_outside(&self, level: Level, border: u32, values: &mut [Lanes<u32>]) {
        match self {
            Self::Linear(cells) => cells.replace_outside(border, values),
            Self::Single(spots) => {
                dispatch!(level, simd => for (values, lanes) in values.iter_mut().zip(spots.outside()) {
                    *values = *mask_of(simd, lanes).select(words(simd, border), words(simd, *values));
                })
            }
        }
    }
}
