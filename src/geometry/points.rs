//! Clips points and sends them on (OpenGL 1.5 §2.12).

use super::fetch::Group;
use super::placement::Placement;
use super::setup::VertexSetup;
use super::vertices::Vertices;
use crate::fragment::Finisher;
use crate::fragment::varyings::{INVERSE_W, Provoking, VertexId, Z};
use crate::host::settings::PointClip;
use crate::raster::Chunk;
use crate::raster::point::Points;
use crate::simd::*;

/// No point whose centre is this far out reaches a framebuffer.
const FAR_OUTSIDE: f32 = 65536.0;

/// Eight vertices whose colours and other data are in the chunk's store.
pub struct PointGroup<'a, S: Simd> {
    pub clip: &'a Group,
    pub eye: &'a Group,
    pub size: Floats<S>,
    /// Those inside the user's planes.
    pub present: u32,
    pub vertices: VertexId,
    pub depth_offset: f32,
    pub provoking: Option<Provoking>,
    /// Where the points go straight to the pixels: what was prepared for their batch, and their group's number in it.
    pub finisher: Option<(&'a Finisher, usize)>,
}

pub fn add_batch(
    level: Level,
    setup: &VertexSetup,
    (vertices, placement): (&Vertices, &Placement),
    first: VertexId,
    finisher: &mut Finisher,
    chunk: &mut Chunk,
) {
    let (is_direct, rows) = (setup.raster.has_direct_points(), chunk.store.rows_from(first));
    if is_direct {
        if setup.raster.operations.shader.is_some() {
            dispatch!(level, simd => for (rows, clip) in rows.chunks_exact_mut(setup.varyings.rows).zip(&placement.clip) {
                let clip = floats4(simd, clip);
                store_depths(setup, rows, setup.viewport.project(clip)[2], clip[3]);
            });
        }
        finisher.prepare(level, &setup.raster.operations, rows);
    }
    dispatch!(level, simd => for group in 0..vertices.groups() {
        let (clip, eye) = (&placement.clip[group], &placement.eye[group]);
        let inside = bits_of(setup.volume.inside_user_planes(simd, (eye, &placement.distances[group])));
        let points = PointGroup {
            clip,
            eye,
            size: vertices.sizes(simd, group),
            present: inside & ((1 << (vertices.count - group * LANES).min(LANES)) - 1),
            vertices: first.nth(group * LANES, &setup.varyings),
            depth_offset: 0.0,
            provoking: None,
            finisher: is_direct.then_some((finisher, group)),
        };
        add_group(setup, chunk, points);
    });
}

#[inline(always)]
fn store_depths<S: Simd>(setup: &VertexSetup, rows: &mut [Lanes<f32>], z: Floats<S>, w: Floats<S>) {
    let [low, high] = setup.raster.depth_limits;
    rows[Z] = *z.within(low, high);
    if setup.raster.operations.shader.is_some() {
        rows[INVERSE_W] = *(1.0 / w);
    }
}

#[inline(always)]
pub fn add_group<S: Simd>(setup: &VertexSetup, chunk: &mut Chunk, group: PointGroup<S>) {
    let simd = group.size.simd;
    let clip = floats4(simd, group.clip);
    let [x, y, z] = setup.viewport.project(clip);
    let w = clip[3];
    // Each comparison fails on NaN.
    let in_depth = if setup.volume.clamps_depth { w.simd_gt(0.0) } else { clip[2].abs().simd_le(w) };
    let mut visible = in_depth & w.simd_le(f32::MAX) & x.abs().simd_lt(FAR_OUTSIDE) & y.abs().simd_lt(FAR_OUTSIDE);
    if setup.point_clip == PointClip::Center {
        visible &= clip[0].abs().simd_le(w) & clip[1].abs().simd_le(w);
    }
    let visible = bits_of(visible) & group.present;
    if visible == 0 {
        return;
    }
    let rows = chunk.store.rows_from(group.vertices);
    store_depths(setup, rows, z + group.depth_offset, w);
    let finished = group.finisher.map(
        #[inline(always)]
        |(finisher, number)| finisher.finish(simd, &setup.raster.operations, number, rows),
    );
    let (size, fade) = setup.sizing.derive(group.size, group.eye);
    let center = [x.within(-FAR_OUTSIDE, FAR_OUTSIDE), y.within(-FAR_OUTSIDE, FAR_OUTSIDE)];
    let (slack, vertices, provoking) = (setup.viewport.slack, group.vertices, group.provoking);
    chunk.add_points(&setup.raster, Points { center, slack, size, fade, visible, vertices, provoking, finished });
}
