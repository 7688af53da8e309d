//! The commonest look-ups, which need no probes: all lanes read one image, with one filter.

use super::reading::{Reading, Request, Results};
use super::scratch::{GROUPS, Scratch};
use super::shadow::Comparer;
use super::{bytes, wide};
use crate::fragment::texture::{Cells, Grid, Spots};
use crate::simd::*;
use crate::state::sampling::{TextureTarget, Wrap};
use glsl::ir::Detail;

/// The number of that image, where there is one.
#[inline(always)]
pub fn only_image(reading: &Reading, request: &Request) -> Option<usize> {
    let texture = reading.texture;
    match (request.detail, texture.target) {
        (_, TextureTarget::CubeMap | TextureTarget::MultisampleArray) => None,
        (Detail::Fetch(_), target) if !target.has_mipmaps() => Some(0),
        (Detail::Fetch(levels), _) => {
            let (first, levels) = (levels.first()?[0], levels.as_flattened());
            let is_shared = levels.iter().fold(0, |changes, level| changes | (level ^ first)) == 0;
            Some(first as usize).filter(|&level| is_shared && level < texture.levels())
        }
        _ if reading.is_layered || texture.images[0].border > 0 || reading.offset != [0; 3] => None,
        _ => (!texture.needs_lod() && !texture.is_anisotropic()).then_some(0),
    }
}

enum Located<'a> {
    Single(Spots<'a>),
    Linear(Cells<'a>),
}

pub fn look_up(reading: &Reading, request: &Request, image: usize, results: Results, scratch: &mut Scratch) {
    let (texture, count, mut places) = (reading.texture, request.coordinates[0].len().min(GROUPS), request.coordinates);
    let Scratch { grid_cells, sums, stored, decoded, .. } = scratch;
    let (cells, wraps) =
        (&mut grid_cells[..count], if reading.is_layered { &[Wrap::ClampToEdge; 3] } else { &reading.wraps });
    let wraps = &wraps[..reading.axes + usize::from(reading.is_layered)];
    let grid = Grid::new(reading.level, &texture.images[image].inner, wraps, reading.counts_texels);
    let located = match request.detail {
        Detail::Fetch(samples) => {
            if texture.target.is_multisample() {
                places[2] = samples;
            }
            Located::Single(grid.numbered(places, request.offset, cells))
        }
        _ if !texture.sampling.minify.is_linear() => Located::Single(grid.nearest(places, cells)),
        _ if reading.takes_bytes => Located::Linear(grid.around(places, cells)),
        _ => Located::Linear(grid.around_in_floats(places, cells)),
    };
    if reading.takes_bytes {
        match located {
            Located::Single(spots) => spots.read(0, 0, &mut sums[0][..count]),
            Located::Linear(cells) => cells.filter_bytes(None, None, &mut sums[0][..count]),
        }
        return bytes::write_texels(reading, &sums[0], results);
    }
    let (format, mut read_plane) = (texture.format(), None);
    let corners = if let Located::Linear(_) = located { 1 << reading.axes } else { 1 };
    for (place, sums) in sums.iter_mut().enumerate().filter(|&(place, _)| reading.wanted[place]) {
        let (field, stored, sums) = (format.fields[place], &mut stored[..count * corners], &mut sums[..count]);
        let values = if corners == 1 { &mut *sums } else { &mut decoded[..count * corners] };
        if read_plane.replace(field.plane) != Some(field.plane) {
            // A whole word is its own value, and no other channel needs it.
            located.read(field.plane.into(), if field.bits == 32 { values } else { stored });
        }
        if field.bits < 32 {
            wide::decode(reading.level, field, format.encoding_at(place), stored, values);
        }
        if reading.has_border_color {
            located.replace_outside(reading.level, reading.border(place), values);
        }
        if let Some(references) = reading.references {
            dispatch!(reading.level, simd => {
                let comparer = Comparer::new(simd, texture);
                for (values, reference) in values.chunks_exact_mut(corners).zip(references) {
                    comparer.compare(reference, values.iter_mut());
                }
            });
        }
        if let Located::Linear(cells) = &located {
            cells.interpolate(decoded, sums);
        }
    }
    wide::write_results(reading.sources, sums, results);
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
