//! Chooses the filter, the mipmap levels and the cube face (OpenGL 1.5 §3.8.6, §3.8.8, §3.8.9).

use super::wrap::reaches_border;
use crate::fragment::Planes;
use crate::fragment::output::Comparator;
use crate::image::word::{pack_color, pack_depth};
use crate::image::{BaseFormat, CompleteTexture};
use crate::simd::math::log2_each;
use crate::simd::*;
use crate::state::State;
use crate::state::limits::TEXTURE_LOD_BIAS;
use crate::state::sampling::{CUBE_FACES, Filter, TextureTarget};
use std::sync::Arc;

/// λ is kept with this many fractional bits.
pub const LOD_BITS: u32 = 8;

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
    lod_bias: f32,
    lod_range: [f32; 2],

    pub border: u32,
    pub holds_depth: bool,
    pub comparator: Option<Comparator>,
    last_level: usize,
    /// The greatest λ that still magnifies.
    magnify_up_to: i32,
}

/// How a block is filtered: two flags, below the index of its image.
#[derive(Clone, Copy)]
pub struct Choice(pub i32);

pub const LINEAR: i32 = 1;
const TWO_LEVELS: i32 = 2;
pub const IMAGE_SHIFT: u32 = 2;

impl Choice {
    /// The bits of λ that weigh the second level.
    pub const FRACTION: i32 = (1 << LOD_BITS) - 1;

    #[inline(always)]
    pub fn image(self) -> usize {
        (self.0 >> IMAGE_SHIFT) as usize
    }

    #[inline(always)]
    pub fn has_two_levels(self) -> bool {
        self.0 & TWO_LEVELS != 0
    }
}

impl Sampler {
    pub fn new(state: &State, unit: usize, texture: Arc<CompleteTexture>, row: usize) -> Self {
        let (sampling, base) = (texture.sampling, &texture.images[0]);
        let (image_dimensions, faces) = (texture.target.spatial_axes(), texture.target.faces());
        let dimensions = if faces > 1 { 3 } else { image_dimensions };
        let side = |side: usize| side.saturating_sub(2 * base.border) as f32;
        let sides = base.size().map(side);
        let holds_depth = base.format().base.is_depth();
        let compares = texture.compares();
        let border_color = sampling.border_color.map(f32::from_bits);
        let nearest_texel = matches!(sampling.minify, Filter::NearestMipmapNearest | Filter::NearestMipmapLinear);
        let limit = |value: f32, most: f32| if value.is_nan() { 0.0 } else { value.clamp(-most, most) };
        Self {
            unit,
            row,
            coord_replace: state.point.coord_replace[unit],
            format: texture.environment_format(),
            dimensions,
            image_dimensions,
            needs_r: dimensions == 3 || compares,
            needs_lod: sampling.minify != sampling.magnify,
            // A cube's face spans -1 to 1.
            texels_per_unit: match texture.target {
                TextureTarget::CubeMap => [sides[0] / 2.0; 3],
                TextureTarget::Rectangle => [1.0; 3],
                _ => sides,
            },
            lod_bias: limit(sampling.lod_bias + state.image_units.lod_biases[unit], TEXTURE_LOD_BIAS),
            lod_range: [sampling.min_lod, sampling.max_lod].map(|lod| limit(lod, 1000.0)),

            border: if holds_depth { pack_depth(border_color[0]) } else { pack_color(border_color) },
            holds_depth,
            comparator: compares.then(|| sampling.compare_function.into()),
            last_level: texture.levels() - 1,
            magnify_up_to: if sampling.magnify == Filter::Linear && nearest_texel { 1 << (LOD_BITS - 1) } else { 0 },
            texture,
        }
    }

    #[inline(always)]
    pub fn is_cube(&self) -> bool {
        self.texture.target == TextureTarget::CubeMap
    }

    /// Whether the coordinates count texels, and not whole images.
    #[inline(always)]
    pub fn counts_texels(&self) -> bool {
        self.texture.target == TextureTarget::Rectangle
    }

    #[inline(always)]
    pub fn images_per_level(&self) -> usize {
        if self.is_cube() { CUBE_FACES } else { 1 }
    }

    /// Whether every lookup is bilinear, in the colours of a 2D image, with no border.
    pub fn is_plainly_bilinear(&self) -> bool {
        let (texture, sampling) = (&self.texture, &self.texture.sampling);
        (texture.target, texture.images[0].border, self.holds_depth) == (TextureTarget::TwoD, 0, false)
            && sampling.minify.is_linear()
            && sampling.magnify.is_linear()
            && !sampling.wrap[..2].iter().any(|&wrap| reaches_border(wrap, true))
    }

    /// ρ² for a sprite whose coordinates are replaced.
    #[inline(always)]
    pub fn sprite_step(&self, planes: &Planes) -> f32 {
        let [width, height, _] = self.texels_per_unit;
        let step = planes.weight_slopes[0][0] * if self.dimensions > 1 { width.max(height) } else { width };
        step * step
    }

    /// λ from ρ².
    #[inline(always)]
    pub fn lod_of<S: Simd>(&self, longest_steps: Floats<S>) -> Ints<S> {
        self.lods_of([longest_steps])[0]
    }

    #[inline(always)]
    pub fn lods_of<S: Simd, const N: usize>(&self, longest_steps: [Floats<S>; N]) -> [Ints<S>; N] {
        let mut lods = [ints(longest_steps[0].simd, 0); N];
        for (lod, logarithm) in lods.iter_mut().zip(&log2_each(longest_steps)) {
            let limited = (*logarithm * 0.5 + self.lod_bias).within(self.lod_range[0], self.lod_range[1]);
            *lod = (limited * (1 << LOD_BITS) as f32).rounded();
        }
        lods
    }

    /// The bits of a `Choice` for each λ. A cube map's face is yet to be added.
    #[inline(always)]
    pub fn choices_for<S: Simd>(&self, lod: Ints<S>) -> Ints<S> {
        use Filter::*;
        let (sampling, last, none) = (&self.texture.sampling, self.last_level as i32, ints(lod.simd, 0));
        let (level, flags) = match sampling.minify {
            Nearest | Linear => (none, none),
            NearestMipmapNearest | LinearMipmapNearest => ((lod + Choice::FRACTION / 2) >> LOD_BITS, none),
            NearestMipmapLinear | LinearMipmapLinear => {
                let between = (lod & Choice::FRACTION).simd_ne(0) & lod.simd_lt(last << LOD_BITS);
                (lod >> LOD_BITS, between.to_vector() & TWO_LEVELS)
            }
        };
        let magnified = none | (LINEAR * i32::from(sampling.magnify.is_linear()));
        let image = level.min(last) * self.images_per_level() as i32;
        let minified = image << IMAGE_SHIFT | flags | (LINEAR * i32::from(sampling.minify.is_linear()));
        if self.needs_lod { lod.simd_gt(self.magnify_up_to).select(minified, magnified) } else { magnified }
    }
}
