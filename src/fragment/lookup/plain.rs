//! The commonest look-up, which needs no probes: one image of bytes, in at most two dimensions, with one filter.

use super::bytes;
use super::reading::{Reading, Request, Results};
use super::scratch::{GROUPS, Scratch};
use crate::fragment::texture::{Axis, Neighbors, bilinear};
use crate::simd::gather::gather;
use crate::simd::*;
use crate::state::sampling::{TextureTarget, Wrap};
use glsl::ir::Detail;

pub fn serves(reading: &Reading, request: &Request) -> bool {
    let texture = reading.texture;
    let is_flat = matches!(texture.target, TextureTarget::OneD | TextureTarget::TwoD | TextureTarget::Rectangle);
    let has_one_image =
        !matches!(request.detail, Detail::Fetch(_)) && !texture.needs_lod() && !texture.is_anisotropic();
    is_flat && has_one_image && reading.takes_bytes && reading.offset == [0; 3]
}

pub fn look_up(reading: &Reading, request: &Request, results: Results, scratch: &mut Scratch) {
    let (level, surface, count) =
        (reading.level, &reading.texture.images[0].inner, request.coordinates[0].len().min(GROUPS));
    let (rows, is_linear) = (surface.rows(), reading.texture.sampling.minify.is_linear());
    assert!(surface.width().min(surface.height()) > 0);
    let axis = |index: usize, size: usize, stride: isize| {
        let texels_per_unit = if reading.counts_texels { 1.0 } else { size as f32 };
        Axis { texels_per_unit, ..Axis::new(reading.wraps[index], size, stride, false) }
    };
    let across = axis(0, surface.width(), 1);
    // A single row is found by any coordinate.
    let up = if reading.axes > 1 {
        axis(1, surface.height(), rows.row_stride)
    } else {
        Axis::new(Wrap::ClampToEdge, 1, 0, false)
    };
    let (coordinates, Scratch { cells: [columns, lines, _], sums: [texels, ..], .. }) = (&request.coordinates, scratch);
    let coordinates = [&coordinates[0][..count], &coordinates[reading.axes - 1][..count]];
    if is_linear {
        dispatch!(level, simd => {
            across.locate(simd, true, coordinates[0], columns);
            up.locate(simd, true, coordinates[1], lines);
        });
        dispatch!(level, simd => for ((texels, column), line) in texels[..count].iter_mut().zip(&*columns).zip(&*lines) {
            // SAFETY: wrapping keeps each offset within the image and its border.
            *texels = *unsafe { bilinear(simd, rows.origin, column, line) }.packed();
        });
    } else {
        dispatch!(level, simd => {
            let (across, up, origin) = (across, up, rows.origin);
            for ((texels, s), t) in texels.iter_mut().zip(coordinates[0]).zip(coordinates[1]) {
                let [mut column, mut line] = [Neighbors::default(); 2];
                across.nearest(across.wrap, words(simd, *s).bitcast::<Floats<_>>(), &mut column);
                up.nearest(up.wrap, words(simd, *t).bitcast::<Floats<_>>(), &mut line);
                // SAFETY: as above.
                *texels = *unsafe { gather(origin, ints(simd, column.offsets[0]) + ints(simd, line.offsets[0])) };
            }
        });
    }
    bytes::write_texels(reading, texels, results);
}
