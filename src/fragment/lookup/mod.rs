//! The texture look-ups of shaders (OpenGL 3.3 §3.8.10 to §3.8.17).
//!
//! A look-up is a weighted sum of filtered images. Mipmap levels and cube faces are read one after another, each for
//! all the groups of lanes that need it. Seams, anisotropy and border texels take probes, each of which filters one
//! image for one group.

mod buffer;
mod bytes;
mod detail;
mod levels;
mod plain;
mod plan;
mod probes;
mod reading;
mod scratch;
mod shadow;
mod wide;

pub use scratch::Scratch;

use crate::image::{BoundTexture, CompleteTexture};
use crate::simd::*;
use glsl::ir::Detail;
use plan::Planner;
use reading::{Reading, Request, Results, Source};

/// Serves `shader::Textures::look_up` for the texture of the request's sampler.
pub fn look_up(level: Level, texture: &BoundTexture, request: &Request, results: Results, scratch: &mut Scratch) {
    match (texture, request.detail) {
        (BoundTexture::Images { texture, .. }, Detail::Size(levels)) => write_sizes(level, texture, levels, results),
        (BoundTexture::Images { texture, lod_bias }, _) => {
            let reading = Reading::new(level, texture, request, &results);
            let only_image = plain::only_image(&reading, request);
            if let Some(image) = only_image.or_else(|| Planner::new(&reading, request, scratch).sum_up(*lod_bias)) {
                return plain::look_up(&reading, request, image, results, scratch);
            }
            match reading.takes_bytes {
                true => bytes::write_results(&reading, &scratch.sums, results),
                false => wide::write_results(reading.sources, &scratch.sums, results),
            }
        }
        (BoundTexture::Buffer(texels), Detail::Size(_)) => fill(results, [texels.count() as u32, 0, 0, 0]),
        (BoundTexture::Buffer(texels), _) => {
            let sources = Source::of_format(&texels.format);
            buffer::fetch(level, texels, request.coordinates[0], Source::wanted(sources, &results), &mut scratch.sums);
            wide::write_results(sources, &scratch.sums, results);
        }
        (BoundTexture::Incomplete, Detail::Size(_)) => fill(results, [0; 4]),
        // §3.9.2.
        (BoundTexture::Incomplete, _) => fill(results, [0, 0, 0, 1f32.to_bits()]),
    }
}

fn fill(results: Results, words: [u32; 4]) {
    results.into_iter().zip(words).for_each(|(result, word)| result.fill([word; LANES]));
}

fn write_sizes(level: Level, texture: &CompleteTexture, levels: &[Lanes<u32>], results: Results) {
    let (target, [width, height, layers]) = (texture.target, texture.images[0].inner_size());
    dispatch!(level, simd => for (axis, (sides, side)) in results.into_iter().zip([width, height, layers, 0]).enumerate() {
        let most_halvings = if axis < target.spatial_axes() && target.has_mipmaps() { u32::BITS - 1 } else { 0 };
        for (sides, levels) in sides.iter_mut().zip(levels) {
            *sides = *(words(simd, side as u32) >> words(simd, *levels).min(most_halvings)).max(1);
        }
    });
}
