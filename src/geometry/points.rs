//! Clips points and sends them on (OpenGL 1.5 §2.12).

use super::fetch::Group;
use super::placement::Placement;
use super::setup::VertexSetup;
use super::vertices::Vertices;
use crate::fragment::varyings::{COLOR, INVERSE_W, Provoking, VertexId, Z};
use crate::fragment::{FinishedPoints, ShaderMemory};
use crate::host::settings::PointClip;
use crate::raster::Chunk;
use crate::raster::point::{Finished, Points};
use crate::simd::color::pack;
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
    pub coloring: Coloring<S>,
}

/// Where the colours of a group of points come from.
pub enum Coloring<S: Simd> {
    /// The fragment stages, once the points are rasterized.
    Later,
    /// The vertices' own rows.
    Rows,
    Shaded(Finished<S>),
}

/// A thread's working memory.
#[derive(Default)]
pub struct PointMemory {
    shader: ShaderMemory,
    finished: FinishedPoints,
}

impl PointMemory {
    pub fn add_batch(
        &mut self,
        level: Level,
        setup: &VertexSetup,
        (vertices, placement): (&Vertices, &Placement),
        first: VertexId,
        chunk: &mut Chunk,
    ) {
        let (is_direct, mut shaded) = (setup.raster.has_direct_points(), None);
        if let (Some(shader), true) = (&setup.raster.operations.shader, is_direct) {
            let rows = chunk.store.rows_from(first);
            dispatch!(level, simd => for (rows, clip) in rows.chunks_exact_mut(setup.varyings.rows).zip(&placement.clip) {
                let clip = floats4(simd, clip);
                store_depths(setup, rows, setup.viewport.project(clip)[2], clip[3]);
            });
            self.finished.shade(level, shader, (&setup.varyings, rows), &mut self.shader);
            shaded = self.finished.colors();
        }
        let (depths, discarded) = (self.finished.depths(), self.finished.discarded());
        dispatch!(level, simd => for group in 0..vertices.groups() {
            let (eye, first) = (&placement.eye[group], first.nth(group * LANES, &setup.varyings));
            let mut present = (1 << (vertices.count - group * LANES).min(LANES)) - 1;
            present &= bits_of(setup.volume.inside_user_planes(simd, (eye, &placement.distances[group])));
            let mut coloring = if is_direct { Coloring::Rows } else { Coloring::Later };
            if let Some([red, green, blue, alpha]) = shaded {
                let channel = {
                    #[inline(always)]
                    |lanes: &[Lanes<u32>]| words(simd, lanes[group]).bitcast::<Floats<_>>()
                };
                let colors = setup.raster.operations.reorder(pack([channel(red), channel(green), channel(blue), channel(alpha)]));
                let z = if let Some(depths) = depths { channel(depths) } else { floats(simd, chunk.store.rows_from(first)[Z]) };
                coloring = Coloring::Shaded(Finished { colors, alphas: channel(alpha).within(0.0, 1.0), z });
                if let Some(discarded) = discarded {
                    present &= bits_of(words(simd, discarded[group]).simd_eq(0));
                }
            }
            let (clip, size) = (&placement.clip[group], vertices.sizes(simd, group));
            let points = PointGroup { clip, eye, size, present, vertices: first, depth_offset: 0.0, provoking: None, coloring };
            add_group(setup, chunk, points);
        });
    }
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
    let finished = match group.coloring {
        Coloring::Later => None,
        Coloring::Rows => {
            let colors = setup.raster.operations.direct_colors(simd, rows);
            Some(Finished { colors, alphas: floats(simd, rows[COLOR + 3]), z: floats(simd, rows[Z]) })
        }
        Coloring::Shaded(finished) => Some(finished),
    };
    let (size, fade) = setup.sizing.derive(group.size, group.eye);
    let center = [x.within(-FAR_OUTSIDE, FAR_OUTSIDE), y.within(-FAR_OUTSIDE, FAR_OUTSIDE)];
    let (slack, vertices, provoking) = (setup.viewport.slack, group.vertices, group.provoking);
    chunk.add_points(&setup.raster, Points { center, slack, size, fade, visible, vertices, provoking, finished });
}
