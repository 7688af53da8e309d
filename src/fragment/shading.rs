//! The stages that give queued fragments their colours, in the order of OpenGL 1.5 figure 3.1.

use super::blocks::{Blocks, Carried};
use super::interpolation::{Ramp, corner_colors, flat_color, interpolate, weigh_colors, within_corners};
use super::pass::Pass;
use super::slots::{Slots, Weights};
use super::texture::{Lookups, TexturedBlocks};
use super::varyings::{COLOR, FIXED_COLOR, SECONDARY_COLOR};
use super::{Place, Planes};

use crate::image::word::ALPHA_MASK;
use crate::simd::color::{Channels, pack, saturating_add, to_bytes};
use crate::simd::*;

#[repr(C, align(64))]
pub(super) struct Shades {
    pub colors: Slots<Lanes<u32>>,
    weights: Weights,
    fog_distances: Slots<Lanes<f32>>,
    lookups: Lookups,
}

/// A primitive's primary colour.
enum Paint<S: Simd> {
    Flat(Words<S>),
    Smooth([Channels<S>; 3]),
}

impl Shades {
    pub fn shade(&mut self, pass: &Pass, blocks: &Blocks) {
        let (operations, level, carried) = (pass.operations, pass.level, pass.style.carried);
        let textured = !operations.texturing.is_empty();
        let tinted = operations.is_tinted();
        if pass.style.sprites {
            dispatch!(level, simd => self.sprite_primary(simd, pass, blocks));
        } else {
            let needs_weights = textured || tinted || carried == Carried::Coverage;
            dispatch!(level, simd => self.primary(simd, pass, blocks, needs_weights));
        }
        if carried == Carried::Color {
            self.colors = blocks.carried;
        }
        if textured {
            let sprites = pass.style.sprites;
            let textured = TexturedBlocks { level, store: pass.store, sprites, blocks, weights: &self.weights };
            operations.texturing.apply(&textured, &mut self.lookups, &mut self.colors);
        }
        if tinted {
            dispatch!(level, simd => self.sum_and_fog(simd, pass, blocks));
        }
        if carried == Carried::Coverage {
            dispatch!(level, simd => self.apply_coverage(simd, pass, blocks, textured));
        }
    }

    /// Two loops, since the division would hold up all that follows it in one.
    #[inline(always)]
    fn primary<S: Simd>(&mut self, simd: S, pass: &Pass, blocks: &Blocks, needs_weights: bool) {
        let is_flat = |planes: &Planes| planes.colors[0] == planes.colors[1];
        let (rows, Self { colors, weights, .. }) = (pass.store.view(FIXED_COLOR), &mut *self);
        blocks.each(
            blocks.indices(),
            #[inline(always)]
            |index, at, planes| {
                if needs_weights || !is_flat(planes) {
                    let [first, second] = planes.weights(planes.offsets(simd, at));
                    weights[index] = [*first, *second];
                }
            },
        );
        blocks.each_with(
            blocks.indices(),
            #[inline(always)]
            |planes| match is_flat(planes) {
                true => Paint::Flat(flat_color(simd, rows, planes.colors[0])),
                false => Paint::Smooth(corner_colors(simd, rows, planes.colors)),
            },
            #[inline(always)]
            |index, _, paint| {
                colors[index] = *match *paint {
                    Paint::Flat(color) => color,
                    Paint::Smooth(corners) => {
                        weigh_colors(corners, [floats(simd, weights[index][0]), floats(simd, weights[index][1])])
                    }
                };
            },
        );
        for index in blocks.indices().filter(|_| needs_weights && pass.style.thin) {
            let [first, second] = within_corners(self.weights(simd, index));
            self.weights[index] = [*first, *second];
        }
    }

    #[inline(always)]
    fn sprite_primary<S: Simd>(&mut self, simd: S, pass: &Pass, blocks: &Blocks) {
        let rows = pass.store.view(FIXED_COLOR);
        for index in blocks.indices() {
            let planes = blocks.planes.get(blocks.primitives[index]);
            let [s, t] = planes.sprite_coordinates(simd, Place(blocks.places[index]));
            self.weights[index] = [*s, *t];
            self.colors[index] = *flat_color(simd, rows, planes.colors[0]);
        }
    }

    #[inline(always)]
    fn weights<S: Simd>(&self, simd: S, index: usize) -> [Floats<S>; 2] {
        [floats(simd, self.weights[index][0]), floats(simd, self.weights[index][1])]
    }

    #[inline(always)]
    fn sum_and_fog<S: Simd>(&mut self, simd: S, pass: &Pass, blocks: &Blocks) {
        let (varyings, Self { colors, weights, fog_distances, .. }) = (&pass.operations.varyings, self);
        let weights = {
            #[inline(always)]
            |index: usize| [floats(simd, weights[index][0]), floats(simd, weights[index][1])]
        };
        if varyings.secondary_color {
            let rows = pass.store.view::<3>(SECONDARY_COLOR);
            blocks.each_with(
                blocks.indices(),
                #[inline(always)]
                |planes| Ramp::of_rows(simd, rows, planes.colors),
                #[inline(always)]
                |index, _, [red, green, blue]| {
                    let secondary = pack([red.at(weights(index)), green.at(weights(index)), blue.at(weights(index))]);
                    colors[index] = *saturating_add(words(simd, colors[index]), secondary);
                },
            );
        }
        if let (Some(fog), Some(row)) = (pass.operations.fog, varyings.fog) {
            let rows = pass.store.view::<1>(row);
            blocks.each_with(
                blocks.indices(),
                #[inline(always)]
                |planes| Ramp::of_rows(simd, rows, planes.corners),
                #[inline(always)]
                |index, _, [distance]| fog_distances[index] = *distance.at(weights(index)),
            );
            fog.apply_to_groups(simd, &mut colors[blocks.indices()], fog_distances);
        }
    }

    /// Without textures, coverage meets the vertices' own alpha, so that the product is rounded only once.
    #[inline(always)]
    fn apply_coverage<S: Simd>(&mut self, simd: S, pass: &Pass, blocks: &Blocks, textured: bool) {
        let rows = pass.store.view::<1>(COLOR + 3);
        for index in blocks.indices() {
            let colors = words(simd, self.colors[index]);
            let alpha = if textured {
                to_floats(colors >> 24) * (1.0 / 255.0)
            } else {
                interpolate(rows, blocks.planes.get(blocks.primitives[index]).colors, self.weights(simd, index))[0]
                    .at_most(1.0)
            };
            let coverage = words(simd, blocks.carried[index]).bitcast::<Floats<S>>();
            self.colors[index] = *(colors & !ALPHA_MASK | to_bytes(alpha * coverage) << 24);
        }
    }
}
