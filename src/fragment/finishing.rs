//! Does for points, before they are binned and eight to a vector, all that is the same for each of their fragments.

use super::operations::{Operations, PointPath};
use super::programmable::ShadedPoints;
use super::ready::ReadyShader;
use super::slots::Slots;
use super::store::VertexStore;
use super::texture::Lookups;
use super::varyings::{COLOR, Provoking, SECONDARY_COLOR, VertexId};
use crate::simd::color::{pack, saturating_add};
use crate::simd::*;

/// Eight points.
#[derive(Clone, Copy)]
pub struct Finished<S: Simd> {
    /// In the order of the buffer; or where the path `keeps_outputs`, the places of those.
    pub colors: Words<S>,
    /// Not yet rounded.
    pub alphas: Floats<S>,
    pub z: Floats<S>,
    /// Those that are not discarded.
    pub kept: u32,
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
    pub fn first_of(self, group: usize) -> VertexId {
        VertexId(self.first.0 + group as u32 * self.steps[1])
    }

    #[inline(always)]
    pub fn places<S: Simd>(self, simd: S, group: usize) -> Words<S> {
        words(simd, [0, 1, 2, 3, 4, 5, 6, 7]) * self.steps[0] + self.first_of(group).0
    }
}

#[repr(C, align(64))]
struct Textured {
    colors: Slots<Lanes<u32>>,
    lookups: Lookups,
}

/// A thread's working memory.
#[derive(Default)]
pub struct Finisher {
    shaded: ShadedPoints,
    outlined: ShadedPoints,
    outputs: Option<Kept>,
    textured: Option<Box<Textured>>,
}

#[inline(always)]
fn primary_colors<S: Simd>(simd: S, rows: &[Lanes<f32>]) -> Words<S> {
    let color = &rows[COLOR..COLOR + 4];
    pack(floats4(simd, &[color[0], color[1], color[2], color[3]]))
}

impl Finisher {
    /// Runs over a batch's rows, which end the store from `first` on, as much of the shader or the texturing as is the
    /// same across each point. A shader leaves in their place what the points' fragments need.
    pub fn prepare(
        &mut self,
        level: Level,
        (operations, ready, path): (&Operations, Option<&ReadyShader>, PointPath),
        (first, facing): (VertexId, Provoking),
        store: &mut VertexStore,
    ) -> Kept {
        let rows = &*store.rows_from(first);
        self.outputs = None;
        let (Some(shader), Some(ready)) = (&operations.shader, ready) else {
            if path != PointPath::Queued {
                self.apply_textures(level, operations, rows);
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
        self.outputs = keeps_outputs.then(|| self.shaded.keep(level, store));
        if flat.is_cut_out() { self.outlined.keep(level, store) } else { Kept::words(first, 0) }
    }

    fn apply_textures(&mut self, level: Level, operations: &Operations, rows: &[Lanes<f32>]) {
        if !operations.texturing.is_empty() {
            // SAFETY: it is all numbers, for which zero is valid. This keeps it off the caller's stack.
            let Textured { colors, lookups } =
                &mut **self.textured.get_or_insert_with(|| unsafe { Box::new_zeroed().assume_init() });
            let groups = rows.chunks_exact(operations.varyings.rows);
            dispatch!(level, simd => for (colors, rows) in colors.iter_mut().zip(groups.clone()) {
                *colors = *primary_colors(simd, rows);
            });
            operations.texturing.apply_to_points(level, groups, lookups, colors);
        }
    }

    /// One group of the batch that was prepared. Without a shader, these are its rows.
    #[inline(always)]
    pub fn finish<S: Simd>(
        &self,
        operations: &Operations,
        group: usize,
        rows: &[Lanes<f32>],
        z: Floats<S>,
    ) -> Finished<S> {
        let simd = z.simd;
        let mut finished = Finished { colors: words(simd, 0), alphas: floats(simd, 0.0), z, kept: 0xFF };
        if let Some(flat) = operations.shader.as_ref().and_then(|shader| shader.flat_on_points()) {
            let (channels, z, kept) = self.shaded.group(&flat.directory, group, z);
            if let Some(outputs) = self.outputs {
                return Finished { colors: outputs.places(simd, group), z, kept, ..finished };
            }
            finished = Finished { colors: pack(channels), alphas: channels[3].within(0.0, 1.0), z, kept };
        } else if !operations.needs_color {
            return finished;
        } else if let (Some(textured), false) = (&self.textured, operations.texturing.is_empty()) {
            finished.colors = words(simd, textured.colors[group]);
            finished.alphas = to_floats(finished.colors >> 24) * (1.0 / 255.0);
        } else {
            (finished.colors, finished.alphas) = (primary_colors(simd, rows), floats(simd, rows[COLOR + 3]));
        }
        if operations.varyings.secondary_color && operations.shader.is_none() {
            let color = &rows[SECONDARY_COLOR..SECONDARY_COLOR + 3];
            let secondary = pack([floats(simd, color[0]), floats(simd, color[1]), floats(simd, color[2])]);
            finished.colors = saturating_add(finished.colors, secondary);
        }
        if let (Some(fog), Some(row)) = (&operations.fog, operations.varyings.fog) {
            finished.colors = fog.apply(finished.colors, floats(simd, rows[row]));
        }
        if let Some(blend) = operations.output.point_blend() {
            finished.colors = blend.reorder(finished.colors);
        }
        finished
    }
}
