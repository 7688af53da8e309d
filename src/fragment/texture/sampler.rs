//! Chooses the filter, the mipmap levels and the cube face (OpenGL 1.5 §3.8.6, §3.8.8, §3.8.9).

use super::coordinates::{Coordinates, LOD_BITS, covered_lanes};
use super::expand;
use super::filter::{Axes, Lookup};
use super::wrap::reaches_border;
use crate::fragment::Planes;
use crate::fragment::queue::{Blocks, Pass, Slots};
use crate::fragment::tests_and_masks::Comparator;
use crate::image::word::{pack_color, pack_depth};
use crate::image::{BaseFormat, CompleteTexture};
use crate::simd::color::{Channels, lerp};
use crate::simd::math::log2;
use crate::simd::*;
use crate::state::State;
use crate::state::limits::TEXTURE_LOD_BIAS;
use crate::state::sampling::{CUBE_FACES, Filter, TextureTarget};
use std::ops::Range;
use std::sync::Arc;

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

const LINEAR: i32 = 1;
const TWO_LEVELS: i32 = 2;
const IMAGE_SHIFT: u32 = 2;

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

#[repr(C, align(64))]
pub struct Workspace {
    pub coordinates: Coordinates,
    pub axes: Axes,
    spare: Slots<Lanes<u32>>,
    choices: Slots<i32>,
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
            texels_per_unit: if faces > 1 { [sides[0] / 2.0; 3] } else { sides },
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

    /// Fills `texels`, in runs of blocks that read the same image in the same way.
    pub fn sample(&self, pass: &Pass, blocks: &Blocks, work: &mut Workspace, texels: &mut Slots<Lanes<u32>>) {
        let (level, count) = (pass.level, blocks.indices().end);
        let Workspace { coordinates, axes, choices, spare } = work;
        dispatch!(level, simd => self.choose(simd, blocks, coordinates, choices));
        let mut filter = |blocks: Range<usize>, choice: i32, texels: &mut Slots<Lanes<u32>>| {
            let lookup = Lookup { level, sampler: self, coordinates, blocks, linear: choice & LINEAR != 0 };
            let image = Choice(choice).image();
            lookup.filter(&self.texture.images[image], axes, texels);
            if Choice(choice).has_two_levels() {
                lookup.filter(&self.texture.images[image + self.images_per_level()], axes, spare);
                dispatch!(level, simd => for index in lookup.blocks {
                    let weight = Channels::grey(words(simd, (coordinates.lod[index] & Choice::FRACTION) as u32));
                    let (near, far) = (Channels::of(words(simd, texels[index])), Channels::of(words(simd, spare[index])));
                    texels[index] = *lerp(near, far, weight).packed();
                });
            }
        };
        let mut start = 0;
        for same in choices[..count].chunk_by(|a, b| a == b) {
            filter(start..start + same.len(), same[0], texels);
            start += same.len();
        }
        if self.is_cube() {
            for index in 0..count {
                let (faces, covered) = (&coordinates.faces[index], covered_lanes(blocks.masks[index]));
                let first = faces[covered.trailing_zeros() as usize % LANES];
                if dispatch!(level, simd => bits_of(ints(simd, *faces).simd_ne(first))) & covered == 0 {
                    continue;
                }
                // The block lies across an edge of the cube.
                let mut merged = texels[index];
                for face in (0..CUBE_FACES as i32).filter(|face| *face != first && faces.contains(face)) {
                    filter(index..index + 1, choices[index] + ((face - first) << IMAGE_SHIFT), texels);
                    (0..LANES).filter(|&lane| faces[lane] == face).for_each(|lane| merged[lane] = texels[index][lane]);
                }
                texels[index] = merged;
            }
        }
        if self.format != BaseFormat::Rgba {
            dispatch!(level, simd => for texels in &mut texels[..count] { *texels = *expand(self.format, words(simd, *texels)) });
        }
    }

    #[inline(always)]
    fn images_per_level(&self) -> usize {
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
        let lod = (log2(longest_steps) * 0.5 + self.lod_bias).within(self.lod_range[0], self.lod_range[1]);
        (lod * (1 << LOD_BITS) as f32).rounded()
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

    #[inline(always)]
    fn choose<S: Simd>(&self, simd: S, blocks: &Blocks, coordinates: &Coordinates, choices: &mut Slots<i32>) {
        for (choices, lod) in choices.as_chunks_mut().0.iter_mut().zip(coordinates.lod.as_chunks().0) {
            *choices = *self.choices_for(ints(simd, *lod));
        }
        if self.is_cube() {
            for index in blocks.indices() {
                let lane = covered_lanes(blocks.masks[index]).trailing_zeros() as usize % LANES;
                choices[index] += coordinates.faces[index][lane] << IMAGE_SHIFT;
            }
        }
    }
}
