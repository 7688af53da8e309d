//! The commonest look-up, which needs no probes: one image of bytes, without a border, with one filter.

use super::bytes;
use super::reading::{Reading, Request, Results};
use super::scratch::{GROUPS, Scratch};
use crate::fragment::texture::Grid;
use crate::state::sampling::TextureTarget;
use glsl::ir::Detail;

pub fn serves(reading: &Reading, request: &Request) -> bool {
    let texture = reading.texture;
    let is_grid = !reading.is_layered && texture.target != TextureTarget::CubeMap && texture.images[0].border == 0;
    let has_one_image =
        !matches!(request.detail, Detail::Fetch(_)) && !texture.needs_lod() && !texture.is_anisotropic();
    is_grid && has_one_image && reading.takes_bytes && reading.offset == [0; 3]
}

pub fn look_up(reading: &Reading, request: &Request, results: Results, scratch: &mut Scratch) {
    let (texture, count) = (reading.texture, request.coordinates[0].len().min(GROUPS));
    let grid =
        Grid::new(reading.level, &texture.images[0].inner, &reading.wraps[..reading.axes], reading.counts_texels);
    let Scratch { grid_cells, sums: [texels, ..], .. } = scratch;
    match texture.sampling.minify.is_linear() {
        true => grid.linear(request.coordinates, grid_cells, None, &mut texels[..count]),
        false => grid.nearest(request.coordinates, &mut texels[..count]),
    }
    bytes::write_texels(reading, texels, results);
}
