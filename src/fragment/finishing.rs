//! Does for points, before they are binned and eight to a vector, all that is the same for each of their fragments.

use super::operations::{Operations, PointPath};
use super::patches::{MOST_OWNERS, Owned};
use super::programmable::ShadedPoints;
use super::ready::ReadyShader;
use super::slots::Slots;
use super::store::VertexStore;
use super::texture::Lookups;
use super::varyings::{COLOR, Provoking, SECONDARY_COLOR, VertexId};
use crate::simd::color::{pack, saturating_add};
use crate::simd::*;

/// What the fragments of each of a batch's points share. Zero is valid.
#[repr(C, align(32))]
pub struct PointData {
    /// In the order of the buffer; or where the path `keeps_outputs`, the places of those.
    pub colors: Slots<Lanes<u32>>,
    /// Not yet rounded.
    pub alphas: Owned<f32>,
    pub z: Owned<f32>,
    /// A bit for each point.
    pub visible: [u8; MOST_OWNERS / LANES],
    pub groups: usize,
}

impl PointData {
    #[inline(always)]
    pub fn groups(&self) -> std::ops::Range<usize> {
        0..self.groups.min(self.visible.len())
    }

    pub fn keep_first(&mut self, count: usize) {
        if let Some([last, rest @ ..]) = self.visible.get_mut(count / LANES..) {
            *last &= (1 << (count % LANES)) - 1;
            rest.fill(0);
        }
    }
}

/// Where a batch's points have their data in the store.
#[derive(Clone, Copy, Default)]
pub struct Kept {
    first: VertexId,
    /// From one point's to the next's, and from one group's to the next's.
    steps: [u32; 2],
}

impl Kept {
    pub(super) fn words(first: VertexId, words_of_point: usize) -> Self {
        Self { first, steps: [1, LANES].map(|points| (points * words_of_point) as u32) }
    }

    #[inline(always)]
    pub fn places<S: Simd>(self, simd: S, group: usize) -> Words<S> {
        words(simd, [0, 1, 2, 3, 4, 5, 6, 7]) * self.steps[0] + (self.first.0 + group as u32 * self.steps[1])
    }
}

/// A thread's working memory.
#[derive(Default)]
pub struct Finisher {
    shaded: ShadedPoints,
    outlined: ShadedPoints,
    lookups: Option<Box<Lookups>>,
}

impl Finisher {
    /// Runs over a batch's rows, which end the store from `first` on, as much of the shader or the fixed stages as is the
    /// same across each point. It leaves in their place what the points' fragments need.
    pub fn finish(
        &mut self,
        level: Level,
        (operations, ready, path): (&Operations, Option<&ReadyShader>, PointPath),
        (first, facing): (VertexId, Provoking),
        store: &mut VertexStore,
        data: &mut PointData,
    ) -> Kept {
        let rows = &*store.rows_from(first);
        let (Some(shader), Some(ready)) = (&operations.shader, ready) else {
            if path != PointPath::Queued {
                self.finish_fixed(level, operations, rows, data);
                store.truncate(first);
            }
            return Kept { first, steps: [1, (LANES * operations.varyings.rows) as u32] };
        };
        let (plan, shader) = (shader.point_plan(), (shader, ready, &operations.varyings));
        let (PointPath::Finished { keeps_outputs, .. }, Some(flat)) = (path, &plan.flat) else {
            self.shaded.shade(level, shader, (rows, facing), &plan.each_point);
            store.truncate(first);
            return self.shaded.keep(level, store);
        };
        self.shaded.shade(level, shader, (rows, facing), &flat.each_point);
        if let Some((part, _)) = &flat.outline {
            self.outlined.shade(level, shader, (rows, facing), part);
        }
        store.truncate(first);
        self.shaded.give_depths_and_discards(level, &flat.directory, data);
        if keeps_outputs {
            let outputs = self.shaded.keep(level, store);
            dispatch!(level, simd => for group in data.groups() {
                data.colors[group] = *outputs.places(simd, group);
            });
        } else {
            self.shaded.give_colors(level, &flat.directory, data);
            reorder(level, operations, data);
        }
        if flat.is_cut_out() { self.outlined.keep(level, store) } else { Kept::words(first, 0) }
    }

    fn finish_fixed(&mut self, level: Level, operations: &Operations, rows: &[Lanes<f32>], data: &mut PointData) {
        if !operations.needs_color {
            data.colors.fill([0; LANES]);
            return data.alphas.fill([0.0; LANES]);
        }
        let (groups, PointData { colors, alphas, .. }) = (rows.chunks_exact(operations.varyings.rows), &mut *data);
        dispatch!(level, simd => for ((colors, alphas), rows) in colors.iter_mut().zip(&mut *alphas).zip(groups.clone()) {
            let color = &rows[COLOR..COLOR + 4];
            (*colors, *alphas) = (*pack(floats4(simd, &[color[0], color[1], color[2], color[3]])), color[3]);
        });
        if !operations.texturing.is_empty() {
            // SAFETY: it is all numbers, for which zero is valid. This keeps it off the caller's stack.
            let lookups = self.lookups.get_or_insert_with(|| unsafe { Box::new_zeroed().assume_init() });
            operations.texturing.apply_to_points(level, groups.clone(), lookups, colors);
            dispatch!(level, simd => for (alphas, &colors) in alphas.iter_mut().zip(&*colors).take(groups.len()) {
                *alphas = *(to_floats(words(simd, colors) >> 24) * (1.0 / 255.0));
            });
        }
        if operations.varyings.secondary_color {
            dispatch!(level, simd => for (colors, rows) in colors.iter_mut().zip(groups.clone()) {
                let color = &rows[SECONDARY_COLOR..SECONDARY_COLOR + 3];
                let secondary = pack([floats(simd, color[0]), floats(simd, color[1]), floats(simd, color[2])]);
                *colors = *saturating_add(words(simd, *colors), secondary);
            });
        }
        if let (Some(fog), Some(row)) = (&operations.fog, operations.varyings.fog) {
            dispatch!(level, simd => for (colors, rows) in colors.iter_mut().zip(groups.clone()) {
                *colors = *fog.apply(words(simd, *colors), floats(simd, rows[row]));
            });
        }
        reorder(level, operations, data);
    }
}

fn reorder(level: Level, operations: &Operations, data: &mut PointData) {
    if let Some(blend) = operations.output.point_blend().filter(|blend| blend.blue_first) {
        dispatch!(level, simd => for group in data.groups() {
            data.colors[group] = *blend.reorder(words(simd, data.colors[group]));
        });
    }
}
