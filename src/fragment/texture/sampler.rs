//! Chooses the filter, the mipmap levels and the cube face (OpenGL 1.5 §3.8.6, §3.8.8, §3.8.9).

use super::coordinates::{Coordinates, LOD_BITS};
use super::expand;
use super::filter::Image;
use super::wrap::reaches_border;
use crate::fragment::queue::{Batch, CAPACITY};
use crate::fragment::shading::Slots;
use crate::fragment::tests_and_masks::Comparator;
use crate::image::word::{pack_color, pack_depth};
use crate::image::{BaseFormat, CompleteTexture};
use crate::simd::color::{Channels, lerp};
use crate::simd::*;
use crate::state::State;
use crate::state::limits::TEXTURE_LOD_BIAS;
use crate::state::sampling::{CompareMode, DepthTextureMode, Filter, TextureTarget, Wrap};
use std::sync::Arc;

const CUBE_FACES: usize = 6;

pub struct Sampler {
    pub unit: usize,
    pub texture: Arc<CompleteTexture>,
    /// Where its coordinates begin in a vertex.
    pub row: usize,
    pub coord_replace: bool,
    /// The format that the environment sees.
    pub format: BaseFormat,
    /// How many coordinates choose the texel.
    pub dimensions: usize,
    pub image_dimensions: usize,
    pub needs_r: bool,
    pub needs_lod: bool,
    pub texels_per_unit: [f32; 3],
    pub lod_bias: f32,
    pub lod_range: [f32; 2],
    pub wrap: [Wrap; 3],
    pub reaches_border: bool,
    pub border: u32,
    pub holds_depth: bool,
    pub comparator: Option<Comparator>,
    last_level: usize,
    /// The greatest λ that still magnifies.
    magnify_up_to: i32,
}

/// How one block is filtered.
struct Choice {
    linear: bool,
    level: usize,
    /// The share of the next level, in 256ths.
    next_weight: u32,
}

impl Sampler {
    pub fn new(state: &State, unit: usize, texture: Arc<CompleteTexture>, row: usize) -> Self {
        let (sampling, base) = (texture.sampling, &texture.images[0]);
        let (dimensions, image_dimensions, faces) = match texture.target {
            TextureTarget::OneD => (1, 1, 1),
            TextureTarget::TwoD => (2, 2, 1),
            TextureTarget::ThreeD => (3, 3, 1),
            TextureTarget::CubeMap => (3, 2, CUBE_FACES),
        };
        let side = |side: usize| side.saturating_sub(2 * base.border) as f32;
        let sides = [base.surface.width(), base.surface.height(), base.surface.layers()].map(side);
        let holds_depth = base.format.is_depth();
        let compares = holds_depth && sampling.compare_mode == CompareMode::RToTexture;
        let nearest_texel = matches!(sampling.minify, Filter::NearestMipmapNearest | Filter::NearestMipmapLinear);
        let limit = |value: f32, most: f32| if value.is_nan() { 0.0 } else { value.clamp(-most, most) };
        Self {
            unit,
            row,
            coord_replace: state.point.coord_replace[unit],
            format: match sampling.depth_mode {
                _ if !holds_depth => base.format,
                DepthTextureMode::Luminance => BaseFormat::Luminance,
                DepthTextureMode::Intensity => BaseFormat::Intensity,
                DepthTextureMode::Alpha => BaseFormat::Alpha,
            },
            dimensions,
            image_dimensions,
            needs_r: dimensions == 3 || compares,
            needs_lod: sampling.minify != sampling.magnify,
            // A cube's face spans -1 to 1.
            texels_per_unit: if faces > 1 { [sides[0] / 2.0; 3] } else { sides },
            lod_bias: limit(sampling.lod_bias + state.texture_units[unit].lod_bias, TEXTURE_LOD_BIAS),
            lod_range: [sampling.min_lod, sampling.max_lod].map(|lod| limit(lod, 1000.0)),
            wrap: sampling.wrap,
            reaches_border: sampling.wrap[..image_dimensions].iter().any(|&wrap| reaches_border(wrap, true)),
            border: if holds_depth { pack_depth(sampling.border_color[0]) } else { pack_color(sampling.border_color) },
            holds_depth,
            comparator: compares.then(|| sampling.compare_function.into()),
            last_level: texture.images.len() / faces - 1,
            magnify_up_to: if sampling.magnify == Filter::Linear && nearest_texel { 1 << (LOD_BITS - 1) } else { 0 },
            texture,
        }
    }

    pub fn sample(&self, batch: &Batch, coordinates: &Coordinates, texels: &mut Slots<Lanes<u32>>) {
        let texture = &self.texture;
        if texture.target == TextureTarget::TwoD && !self.holds_depth && texture.images[0].border == 0 {
            dispatch!(batch.level, simd => self.sample_each::<_, true>(simd, batch, coordinates, texels));
        } else {
            dispatch!(batch.level, simd => self.sample_each::<_, false>(simd, batch, coordinates, texels));
        }
    }

    #[inline(always)]
    fn choose(&self, lod: i32) -> Choice {
        let sampling = &self.texture.sampling;
        let filter = if self.needs_lod && lod > self.magnify_up_to { sampling.minify } else { sampling.magnify };
        let (level, next_weight) = match filter {
            Filter::Nearest | Filter::Linear => (0, 0),
            Filter::NearestMipmapNearest | Filter::LinearMipmapNearest => {
                ((lod + (1 << (LOD_BITS - 1)) - 1) >> LOD_BITS, 0)
            }
            Filter::NearestMipmapLinear | Filter::LinearMipmapLinear => (lod >> LOD_BITS, lod as u32 % (1 << LOD_BITS)),
        };
        Choice {
            linear: matches!(filter, Filter::Linear | Filter::LinearMipmapNearest | Filter::LinearMipmapLinear),
            level: (level as usize).min(self.last_level),
            next_weight: if (level as usize) < self.last_level { next_weight } else { 0 },
        }
    }

    #[inline(always)]
    fn sample_each<S: Simd, const PLAIN: bool>(
        &self,
        simd: S,
        batch: &Batch,
        coordinates: &Coordinates,
        texels: &mut Slots<Lanes<u32>>,
    ) {
        let cube = !PLAIN && self.texture.target == TextureTarget::CubeMap;
        let images_per_level = if cube { CUBE_FACES } else { 1 };
        for (index, block) in batch.blocks.iter().enumerate().take(CAPACITY) {
            let [s, t, r] = &coordinates.values[index];
            let mut at = [floats(simd, *s), floats(simd, *t), floats(simd, *r)];
            let choice = self.choose(coordinates.lod[index]);
            let mut faces = ints(simd, 0);
            if cube {
                (faces, at) = project_on_cube(at);
            }
            let mut result = words(simd, 0);
            let mut remaining = 0xFFu32;
            // One turn for each cube face that the block touches.
            while remaining != 0 {
                let face = if cube { faces[remaining.trailing_zeros() as usize % LANES] } else { 0 };
                let next_weight = Channels::grey(words(simd, choice.next_weight));
                let mut filtered = next_weight;
                for level in choice.level..choice.level + 1 + usize::from(choice.next_weight > 0) {
                    let image =
                        Image::<PLAIN>::new(self, &self.texture.images[level * images_per_level + face as usize]);
                    let in_level = if choice.linear { image.linear(at) } else { image.nearest(at) };
                    filtered = if level == choice.level { in_level } else { lerp(filtered, in_level, next_weight) };
                }
                if !cube {
                    result = filtered.packed();
                    break;
                }
                result = faces.simd_eq(face).select(filtered.packed(), result);
                remaining &= !bits_of(faces.simd_eq(face));
            }
            texels[block.slot()] = *expand(self.format, result);
        }
    }
}

/// Table 3.19. Gives the faces, and s and t on them.
#[inline(always)]
fn project_on_cube<S: Simd>([x, y, z]: [Floats<S>; 3]) -> (Ints<S>, [Floats<S>; 3]) {
    let simd = x.simd;
    let along_x = x.abs().simd_ge(y.abs()) & x.abs().simd_ge(z.abs());
    let along_y = !along_x & y.abs().simd_ge(z.abs());
    let major = along_x.select(x, along_y.select(y, z));
    let (negative, scale) = (major.simd_lt(0.0), 0.5 / major.abs());
    let sign = negative.select(floats(simd, -1.0), floats(simd, 1.0));
    let s = along_x.select(-z * sign, along_y.select(x, x * sign));
    let t = along_y.select(z * sign, -y);
    let faces = along_x.select(ints(simd, 0), along_y.select(ints(simd, 2), ints(simd, 4))) - negative.to_vector();
    (faces, [s * scale + 0.5, t * scale + 0.5, z])
}
