//! Clips points and sends them on (OpenGL 1.5 §2.12).

use super::fetch::Group;
use super::setup::VertexSetup;
use crate::fragment::varyings::{VertexId, Z};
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
    pub present: u32,
    pub vertices: VertexId,
    pub depth_offset: f32,
}

#[inline(always)]
pub fn add_group<S: Simd>(setup: &VertexSetup, chunk: &mut Chunk, group: PointGroup<S>) {
    let simd = group.size.simd;
    let clip = floats4(simd, group.clip);
    let [x, y, z] = setup.viewport.project(clip);
    let w = clip[3];
    // Each comparison fails on NaN.
    let mut visible =
        clip[2].abs().simd_le(w) & w.simd_le(f32::MAX) & x.abs().simd_lt(FAR_OUTSIDE) & y.abs().simd_lt(FAR_OUTSIDE);
    if setup.point_clip == PointClip::Center {
        visible &= clip[0].abs().simd_le(w) & clip[1].abs().simd_le(w);
    }
    let visible = bits_of(visible & setup.volume.inside_user_planes(simd, group.eye)) & group.present;
    if visible == 0 {
        return;
    }
    chunk.store.rows_from(group.vertices)[Z] = *(z + group.depth_offset);
    let (size, fade) = setup.sizing.derive(group.size, group.eye);
    let center = [x.within(-FAR_OUTSIDE, FAR_OUTSIDE), y.within(-FAR_OUTSIDE, FAR_OUTSIDE)];
    let points = Points { center, slack: setup.viewport.slack, size, fade, visible, vertices: group.vertices };
    chunk.add_points(&setup.raster, points);
}
