//! Clips points and sends them on (OpenGL 1.5 §2.12).

use super::fetch::Group;
use super::placement::Placement;
use super::setup::VertexSetup;
use super::vertex::Vertex;
use super::vertices::Vertices;
use crate::fragment::varyings::{INVERSE_W, Provoking, VertexId, Z};
use crate::fragment::{Finisher, PointPath, ReadyShader};
use crate::host::settings::PointClip;
use crate::raster::Chunk;
use crate::raster::point::Points;
use crate::simd::*;

/// No point whose centre is this far out reaches a framebuffer.
const FAR_OUTSIDE: f32 = 65536.0;

/// A thread's working memory.
#[derive(Default)]
pub struct PointMemory {
    finisher: Finisher,
    points: Option<Box<Points>>,
}

impl PointMemory {
    fn parts(&mut self) -> (&mut Finisher, &mut Points) {
        (&mut self.finisher, self.points.get_or_insert_with(Points::boxed))
    }
}

/// That, and the fragment shader that its finisher is to run.
pub type Finishing<'a> = (&'a mut PointMemory, Option<&'a ReadyShader>);

/// Some points whose colours and other data are the last rows of the chunk's store. The working memory has their given
/// sizes, and which are inside the user's planes.
struct Cloud<'a> {
    count: usize,
    clip: &'a [Group],
    eye: &'a [Group],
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
    (memory, ready): Finishing,
    chunk: &mut Chunk,
) {
    let Points { sizes, data, .. } = memory.parts().1;
    match vertices.shared_size() {
        Some(size) => dispatch!(level, simd => sizes[..vertices.groups()].fill(*floats(simd, size))),
        None => dispatch!(level, simd => for (group, sizes) in sizes[..vertices.groups()].iter_mut().enumerate() {
            *sizes = *vertices.sizes(simd, group);
        }),
    }
    data.visible.fill(0xFF);
    if setup.volume.has_user_planes() {
        dispatch!(level, simd => for (group, visible) in data.visible[..vertices.groups()].iter_mut().enumerate() {
            *visible = bits_of(setup.volume.inside_user_planes(simd, (&placement.eye[group], &placement.distances[group]))) as u8;
        });
    }
    let (count, clip, eye, path) = (vertices.count, &placement.clip, &placement.eye, setup.raster.point_path());
    Cloud { count, clip, eye, first, depth_offset: 0.0, is_back: false, path }.add(
        level,
        setup,
        (memory, ready),
        chunk,
    );
}

/// A corner of a polygon in the point mode. Its colours lie at `colors`.
pub fn add_corner(
    level: Level,
    setup: &VertexSetup,
    (vertex, colors, provoking): (&Vertex, VertexId, Provoking),
    depth_offset: f32,
    (memory, ready): Finishing,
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
    let points = memory.parts().1;
    (points.sizes[0], points.data.visible[0]) = ([vertex.size; LANES], 1);
    Cloud { count: 1, clip, eye, first, depth_offset, is_back, path }.add(level, setup, (memory, ready), chunk);
}

impl Cloud<'_> {
    fn add(self, level: Level, setup: &VertexSetup, (memory, ready): Finishing, chunk: &mut Chunk) {
        let (operations, (finisher, points)) = (&setup.raster.operations, memory.parts());
        points.data.groups = self.count.div_ceil(LANES);
        dispatch!(level, simd => self.project(simd, setup, points));
        points.data.keep_first(self.count);
        if points.data.visible.iter().all(|&bits| bits == 0) {
            return chunk.store.truncate(self.first);
        }
        if operations.shader.is_some() {
            let groups = chunk.store.rows_from(self.first).chunks_exact_mut(setup.varyings.rows);
            dispatch!(level, simd => for ((rows, clip), &z) in groups.zip(self.clip).zip(&points.data.z) {
                (rows[Z], rows[INVERSE_W]) = (z, *(1.0 / floats(simd, clip[3])));
            });
        }
        dispatch!(level, simd => {
            let sizing = setup.sizing;
            for (group, eye) in points.data.groups().zip(self.eye) {
                let (size, fade) = sizing.derive(floats(simd, points.sizes[group]), eye);
                (points.sizes[group], points.fades[group]) = (*size, *fade);
            }
        });
        let (rows, store) = ((self.first, Provoking::new(self.first, self.is_back)), &mut chunk.store);
        let kept = finisher.finish(level, (operations, ready, self.path), rows, store, &mut points.data);
        chunk.add_points(level, (&setup.raster, self.path), points, (kept, self.is_back));
    }

    #[inline(always)]
    fn project<S: Simd>(&self, simd: S, setup: &VertexSetup, points: &mut Points) {
        // Copies can stay in registers.
        let (viewport, [near, far], offset) = (setup.viewport, setup.raster.depth_limits, self.depth_offset);
        let (clamps_depth, clips_centers) = (setup.volume.clamps_depth, setup.point_clip == PointClip::Center);
        points.slack = viewport.slack;
        for (group, clip) in points.data.groups().zip(self.clip) {
            let clip = floats4(simd, clip);
            let ([x, y, z], w) = (viewport.project(clip), clip[3]);
            // Each comparison fails on NaN.
            let in_depth = if clamps_depth { w.simd_gt(0.0) } else { clip[2].abs().simd_le(w) };
            let mut visible =
                in_depth & w.simd_le(f32::MAX) & x.abs().simd_lt(FAR_OUTSIDE) & y.abs().simd_lt(FAR_OUTSIDE);
            if clips_centers {
                visible &= clip[0].abs().simd_le(w) & clip[1].abs().simd_le(w);
            }
            let zero = floats(simd, 0.0);
            (points.centers[0][group], points.centers[1][group]) = (*visible.select(x, zero), *visible.select(y, zero));
            points.data.z[group] = *(z + offset).within(near, far);
            points.data.visible[group] &= bits_of(visible) as u8;
        }
    }
}
