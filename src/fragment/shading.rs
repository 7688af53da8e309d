//! The stages that give queued fragments their colours, in the order of OpenGL 1.5 figure 3.1.

use super::interpolation::interpolate;
use super::queue::{Batch, CAPACITY, Given};
use super::texture::Lookups;
use super::varyings::{COLOR, SECONDARY_COLOR};
use crate::image::word::{ALPHA_MASK, pack_color};
use crate::simd::color::{pack, saturating_add, to_bytes};
use crate::simd::*;

/// One value for each slot of the queue.
pub(super) type Slots<T> = [T; CAPACITY];

#[repr(C, align(64))]
pub(super) struct Shades {
    pub colors: Slots<Lanes<u32>>,
    weights: Slots<[Lanes<f32>; 2]>,
    lookups: Lookups,
}

impl Shades {
    pub fn shade(&mut self, batch: &Batch) {
        let (program, level) = (batch.program, batch.level);
        let textured = !program.texturing.is_empty();
        let tinted = program.varyings.secondary_color || program.fog.is_some();
        let covered = batch.given == Given::Coverage;
        // Without textures, coverage meets alpha before that is rounded.
        match (textured || tinted, covered && !textured) {
            (false, false) => dispatch!(level, simd => self.primary::<_, false, false>(simd, batch)),
            (true, false) => dispatch!(level, simd => self.primary::<_, true, false>(simd, batch)),
            (_, true) => dispatch!(level, simd => self.primary::<_, true, true>(simd, batch)),
        }
        if textured {
            program.texturing.apply(batch, &self.weights, &mut self.lookups, &mut self.colors);
        }
        if tinted {
            dispatch!(level, simd => self.sum_and_fog(simd, batch));
        }
        if covered && textured {
            dispatch!(level, simd => self.apply_coverage(simd, batch));
        }
    }

    #[inline(always)]
    fn primary<S: Simd, const KEEP_WEIGHTS: bool, const COVERAGE: bool>(&mut self, simd: S, batch: &Batch) {
        let mut flat = [None; CAPACITY];
        for (color, planes) in flat.iter_mut().zip(&batch.primitives[..batch.primitive_count]) {
            if !COVERAGE && planes.colors[0] == planes.colors[1] {
                *color = Some(pack_color(batch.store.get(planes.colors[0], COLOR)));
            }
        }
        for block in batch.blocks {
            let (planes, slot) = (&batch.primitives[block.primitive()], block.slot());
            let known = match flat[block.primitive()] {
                _ if batch.given == Given::Color => Some(words(simd, batch.given_lanes[slot])),
                Some(color) => Some(words(simd, color)),
                None => None,
            };
            if let (Some(colors), false) = (known, KEEP_WEIGHTS) {
                self.colors[slot] = *colors;
                continue;
            }
            let weights = planes.weights(planes.offsets(simd, block.at[0], block.at[1]));
            if KEEP_WEIGHTS {
                self.weights[slot] = [*weights[0], *weights[1]];
            }
            self.colors[slot] = if let Some(colors) = known {
                *colors
            } else {
                let mut color = interpolate::<S, 4>(batch.store, &planes.colors, COLOR, weights);
                if COVERAGE {
                    color[3] = color[3].at_most(1.0) * words(simd, batch.given_lanes[slot]).bitcast::<Floats<S>>();
                }
                *pack(color)
            };
        }
    }

    #[inline(always)]
    fn sum_and_fog<S: Simd>(&mut self, simd: S, batch: &Batch) {
        let program = batch.program;
        for block in batch.blocks {
            let (planes, slot) = (&batch.primitives[block.primitive()], block.slot());
            let weights = [floats(simd, self.weights[slot][0]), floats(simd, self.weights[slot][1])];
            let mut colors = words(simd, self.colors[slot]);
            if program.varyings.secondary_color {
                let secondary = interpolate::<S, 3>(batch.store, &planes.colors, SECONDARY_COLOR, weights);
                colors = saturating_add(colors, pack(secondary));
            }
            if let (Some(fog), Some(row)) = (&program.fog, program.varyings.fog) {
                colors = fog.apply(colors, interpolate::<S, 1>(batch.store, &planes.corners, row, weights)[0]);
            }
            self.colors[slot] = *colors;
        }
    }

    #[inline(always)]
    fn apply_coverage<S: Simd>(&mut self, simd: S, batch: &Batch) {
        for block in batch.blocks {
            let colors = words(simd, self.colors[block.slot()]);
            let coverage = words(simd, batch.given_lanes[block.slot()]).bitcast::<Floats<S>>();
            let alpha = to_bytes(to_floats(colors >> 24) * (1.0 / 255.0) * coverage);
            self.colors[block.slot()] = *(colors & !ALPHA_MASK | alpha << 24);
        }
    }
}
