//! Does for points, before they are binned and eight to a vector, all that is the same for each of their fragments.

use super::operations::Operations;
use super::programmable::{FragmentShader, ShadedPoints};
use super::ready::ReadyShader;
use super::slots::Slots;
use super::store::VertexStore;
use super::texture::Lookups;
use super::varyings::{COLOR, Provoking, SECONDARY_COLOR, Varyings, VertexId};
use crate::simd::color::{pack, saturating_add};
use crate::simd::*;

/// Eight points.
#[derive(Clone, Copy)]
pub struct Finished<S: Simd> {
    /// In the order of the buffer.
    pub colors: Words<S>,
    /// Not yet rounded.
    pub alphas: Floats<S>,
    pub z: Floats<S>,
    /// Those that are not discarded.
    pub kept: u32,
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
    textured: Option<Box<Textured>>,
}

#[inline(always)]
fn primary_colors<S: Simd>(simd: S, rows: &[Lanes<f32>]) -> Words<S> {
    let color = &rows[COLOR..COLOR + 4];
    pack(floats4(simd, &[color[0], color[1], color[2], color[3]]))
}

impl Finisher {
    /// For points that will go through the queue: replaces the rows from `first` on with the `words_of_point` of each.
    pub fn hand_over(
        &mut self,
        level: Level,
        shader: (&FragmentShader, &ReadyShader, &Varyings),
        (first, facing): (VertexId, Provoking),
        store: &mut VertexStore,
    ) -> VertexId {
        let (rows, count) = (store.rows_from(first), shader.0.words_of_point());
        let groups = rows.len() / shader.2.rows;
        self.shaded.shade(level, shader, (rows, facing), false);
        store.truncate(first);
        let first = store.grow_rows(groups * count);
        let room = store.rows_from(first).as_flattened_mut().as_chunks_mut().0;
        dispatch!(level, simd => self.shaded.lay_out(simd, count, room));
        first
    }

    /// For operations that `finishes_points`: runs the shader or the texturing over a batch's rows.
    pub fn prepare(&mut self, level: Level, operations: &Operations, ready: Option<&ReadyShader>, rows: &[Lanes<f32>]) {
        if let (Some(shader), Some(ready)) = (&operations.shader, ready) {
            self.shaded.shade(level, (shader, ready, &operations.varyings), (rows, Provoking::default()), true);
        } else if !operations.texturing.is_empty() {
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

    /// One group of the batch that was prepared, whose rows these are.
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
        if operations.shader.is_some() {
            let (channels, z, kept) = self.shaded.group(group, z);
            finished = Finished { colors: pack(channels), alphas: channels[3].within(0.0, 1.0), z, kept };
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
