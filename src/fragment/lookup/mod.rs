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
use crate::shader::Textures;
use crate::simd::*;
use glsl::ir::Detail;
use plan::Planner;
use reading::{PlaceSet, Reading, ReadingKind, Request, Results, Source};

/// The textures of one run of a shader.
pub struct Samplers<'a> {
    textures: &'a [BoundTexture],
    scratch: &'a mut Option<Box<Scratch>>,
    /// A filter of many taps reads one texture in one way again and again.
    last: Option<(ReadingKind, Reading<'a>)>,
}

impl<'a> Samplers<'a> {
    #[inline]
    pub fn new(textures: &'a [BoundTexture], scratch: &'a mut Option<Box<Scratch>>) -> Self {
        Self { textures, scratch, last: None }
    }
}

impl Textures for Samplers<'_> {
    fn look_up(&mut self, level: Level, request: &Request, results: &mut Results) {
        let Some(texture) = self.textures.get(usize::from(request.sampler)) else { return };
        let scratch = self.scratch.get_or_insert_with(Scratch::boxed);
        match (texture, &request.detail) {
            (BoundTexture::Images { texture, .. }, Detail::Size(levels)) => {
                write_sizes(level, texture, levels, results)
            }
            (BoundTexture::Images { texture, lod_bias }, _) => {
                let kind = ReadingKind::of(request);
                let (_, reading) = match &mut self.last {
                    Some(last) if last.0 == kind => last,
                    last => last.insert((kind, Reading::new(level, texture, kind))),
                };
                filter(&reading.for_request(request, results), request, *lod_bias, results, scratch);
            }
            (BoundTexture::Buffer(texels), Detail::Size(_)) => fill(results, [texels.count() as u32, 0, 0, 0]),
            (BoundTexture::Buffer(texels), _) => {
                let sources = Source::of_format(&texels.format);
                buffer::fetch(
                    level,
                    texels,
                    request.coordinates[0],
                    PlaceSet::of(&sources, results),
                    &mut scratch.sums,
                );
                wide::write_results(&sources, &scratch.sums, results);
            }
            (BoundTexture::Incomplete, Detail::Size(_)) => fill(results, [0; 4]),
            // §3.9.2.
            (BoundTexture::Incomplete, _) => fill(results, [0, 0, 0, 1f32.to_bits()]),
        }
    }
}

#[inline(always)]
fn filter(reading: &Reading, request: &Request, unit_bias: f32, results: &mut Results, scratch: &mut Scratch) {
    let only_image = plain::only_image(reading, request);
    match only_image.or_else(|| Planner::new(reading, request, scratch).sum_up(unit_bias)) {
        Some(image) => plain::look_up(reading, request, image, results, scratch),
        None if reading.takes_bytes => bytes::write_results(reading, &scratch.sums, results),
        None => wide::write_results(&reading.sources, &scratch.sums, results),
    }
}

fn fill(results: &mut Results, words: [u32; 4]) {
    results.iter_mut().zip(words).for_each(|(result, word)| result.fill([word; LANES]));
}

fn write_sizes(level: Level, texture: &CompleteTexture, levels: &[Lanes<u32>], results: &mut Results) {
    let (target, [width, height, layers]) = (texture.target, texture.images[0].inner_size());
    dispatch!(level, simd => for (axis, (sides, side)) in results.iter_mut().zip([width, height, layers, 0]).enumerate() {
        let most_halvings = if axis < target.spatial_axes() && target.has_mipmaps() { u32::BITS - 1 } else { 0 };
        for (sides, levels) in sides.iter_mut().zip(levels) {
            *sides = *(words(simd, side as u32) >> words(simd, *levels).min(most_halvings)).max(1);
        }
    });
}
