//! Clips points and sends them on (OpenGL 1.5 §2.12).

use super::fetch::Group;
use super::placement::Placement;
use super::setup::VertexSetup;
use super::vertex::Vertex;
use super::vertices::Vertices;
use crate::fragment::varyings::{INVERSE_W, Provoking, VertexId, Z};
use crate::fragment::{Finisher, Kept, PointPath, ReadyShader, VertexStore};
use crate::host::settings::PointClip;
use crate::raster::Chunk;
use crate::raster::point::{Points, Staging};
use crate::simd::*;

/// No point whose centre is this far out reaches a framebuffer.
const FAR_OUTSIDE: f32 = 65536.0;

/// A thread's working memory.
#[derive(Default)]
pub struct PointMemory {
    finisher: Finisher,
    staging: Option<Box<Staging>>,
}

/// That, and the fragment shader that its finisher is to run.
pub type Finishing<'a> = (&'a mut PointMemory, Option<&'a ReadyShader>);

/// Some points whose colours and other data are the last rows of the chunk's store.
struct Cloud<'a> {
    count: usize,
    clip: &'a [Group],
    eye: &'a [Group],
    sizes: &'a [Lanes<f32>],
    /// For each group, the lanes inside the user's planes.
    present: &'a [u8],
    first: VertexId,
    depth_offset: f32,
    is_back: bool,
    path: PointPath,
}

pub fn add_batch(
    level: Level,
    setup: &VertexSetup,
    (vertices, placement): (&Vertices, &Placement),
    first: VertexId,
    finisher: Finishing,
    chunk: &mut Chunk,
) {
    let (mut sizes, mut present) = ([[0.0; LANES]; super::GROUPS], [0; super::GROUPS]);
    dispatch!(level, simd => for (group, (sizes, present)) in sizes.iter_mut().zip(&mut present).enumerate().take(vertices.groups()) {
        *sizes = *vertices.sizes(simd, group);
        *present = bits_of(setup.volume.inside_user_planes(simd, (&placement.eye[group], &placement.distances[group]))) as u8;
    });
    let (count, clip, eye, path) = (vertices.count, &placement.clip, &placement.eye, setup.raster.point_path());
    Cloud { count, clip, eye, sizes: &sizes, present: &present, first, depth_offset: 0.0, is_back: false, path }
        .add(level, setup, finisher, chunk);
}

/// A corner of a polygon in the point mode. Its colours lie at `colors`.
pub fn add_corner(
    level: Level,
    setup: &VertexSetup,
    (vertex, colors, provoking): (&Vertex, VertexId, Provoking),
    depth_offset: f32,
    finisher: Finishing,
    chunk: &mut Chunk,
) {
    // A point's position lies in its rows in another way than a corner's, so it needs a group to itself.
    let (first, operations, is_back) =
        (chunk.store.grow(1, &setup.varyings), &setup.raster.operations, provoking.is_back());
    setup.workshop(&mut chunk.store).copy_data(first, vertex.stored, colors);
    for (row, back_offset) in operations.shader.iter().flat_map(|shader| shader.flat_rows(&setup.varyings)) {
        chunk.store.copy(first, provoking.vertex().shifted(back_offset * usize::from(is_back)), row..row + 1);
    }
    let (clip, eye) = (&[vertex.clip.map(|value| [value; LANES])], &[vertex.eye.map(|value| [value; LANES])]);
    // The other paths know only front faces.
    let path = if operations.is_direct() { setup.raster.point_path() } else { PointPath::Queued };
    Cloud { count: 1, clip, eye, sizes: &[[vertex.size; LANES]], present: &[1], first, depth_offset, is_back, path }
        .add(level, setup, finisher, chunk);
}

impl Cloud<'_> {
    fn add(self, level: Level, setup: &VertexSetup, (memory, ready): Finishing, chunk: &mut Chunk) {
        let (operations, PointMemory { finisher, staging }) = (&setup.raster.operations, memory);
        if operations.shader.is_some() {
            let groups = chunk.store.rows_from(self.first).chunks_exact_mut(setup.varyings.rows);
            dispatch!(level, simd => for (rows, clip) in groups.zip(self.clip) {
                let clip = floats4(simd, clip);
                (rows[Z], rows[INVERSE_W]) = (*self.depth(setup, setup.viewport.project(clip)[2]), *(1.0 / clip[3]));
            });
        }
        let facing = Provoking::new(self.first, self.is_back);
        let kept = finisher.prepare(level, (operations, ready, self.path), (self.first, facing), &mut chunk.store);
        let (staging, groups) = (staging.get_or_insert_with(Staging::boxed), self.count.div_ceil(LANES));
        dispatch!(level, simd => staging.fill(simd, (&setup.raster, self.path), groups, #[inline(always)] |group| {
            self.group(simd, setup, (group, kept), finisher, &mut chunk.store)
        }));
        chunk.add_points(level, staging);
        if self.path != PointPath::Queued && operations.shader.is_none() {
            chunk.store.truncate(self.first);
        }
    }

    #[inline(always)]
    fn depth<S: Simd>(&self, setup: &VertexSetup, z: Floats<S>) -> Floats<S> {
        (z + self.depth_offset).within(setup.raster.depth_limits[0], setup.raster.depth_limits[1])
    }

    #[inline(always)]
    fn group<S: Simd>(
        &self,
        simd: S,
        setup: &VertexSetup,
        (group, kept): (usize, Kept),
        finisher: &Finisher,
        store: &mut VertexStore,
    ) -> Option<Points<S>> {
        let clip = floats4(simd, &self.clip[group]);
        let ([x, y, z], w) = (setup.viewport.project(clip), clip[3]);
        // Each comparison fails on NaN.
        let in_depth = if setup.volume.clamps_depth { w.simd_gt(0.0) } else { clip[2].abs().simd_le(w) };
        let mut visible = in_depth & w.simd_le(f32::MAX) & x.abs().simd_lt(FAR_OUTSIDE) & y.abs().simd_lt(FAR_OUTSIDE);
        if setup.point_clip == PointClip::Center {
            visible &= clip[0].abs().simd_le(w) & clip[1].abs().simd_le(w);
        }
        let visible =
            bits_of(visible) & u32::from(self.present[group]) & ((1 << (self.count - group * LANES).min(LANES)) - 1);
        if visible == 0 {
            return None;
        }
        let (z, operations) = (self.depth(setup, z), &setup.raster.operations);
        let finished = match self.path {
            PointPath::Queued => None,
            _ if operations.shader.is_some() => Some(finisher.finish(operations, group, &[], z)),
            _ => Some(finisher.finish(operations, group, store.rows_from(kept.first_of(group)), z)),
        };
        let (size, fade) = setup.sizing.derive(floats(simd, self.sizes[group]), &self.eye[group]);
        let center = [x.within(-FAR_OUTSIDE, FAR_OUTSIDE), y.within(-FAR_OUTSIDE, FAR_OUTSIDE)];
        let vertices = kept.places(simd, group) | Provoking::new(VertexId(0), self.is_back).0;
        Some(Points { center, z, slack: setup.viewport.slack, size, fade, visible, vertices, finished })
    }
}
