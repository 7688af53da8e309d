//! Clips points and sends them on (OpenGL 1.5 §2.12).

use super::fetch::Group;
use super::placement::Placement;
use super::setup::VertexSetup;
use super::vertex::Vertex;
use super::vertices::Vertices;
use crate::fragment::varyings::{INVERSE_W, Provoking, VertexId, Z};
use crate::fragment::{Finisher, ReadyShader};
use crate::host::settings::PointClip;
use crate::raster::Chunk;
use crate::raster::point::Points;
use crate::simd::*;

/// No point whose centre is this far out reaches a framebuffer.
const FAR_OUTSIDE: f32 = 65536.0;

/// A thread's finisher, and the fragment shader that it is to run.
pub type Finishing<'a> = (&'a mut Finisher, Option<&'a ReadyShader>);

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
    is_direct: bool,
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
    let (count, clip, eye, is_direct) =
        (vertices.count, &placement.clip, &placement.eye, setup.raster.has_direct_points());
    let cloud = Cloud {
        count,
        clip,
        eye,
        sizes: &sizes,
        present: &present,
        first,
        depth_offset: 0.0,
        is_back: false,
        is_direct,
    };
    cloud.add(level, setup, finisher, chunk);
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
    // The other direct paths know only front faces.
    let (sizes, is_direct) = (&[[vertex.size; LANES]], operations.is_direct() && setup.raster.has_direct_points());
    Cloud { count: 1, clip, eye, sizes, present: &[1], first, depth_offset, is_back, is_direct }
        .add(level, setup, finisher, chunk);
}

impl Cloud<'_> {
    fn add(mut self, level: Level, setup: &VertexSetup, (finisher, ready): Finishing, chunk: &mut Chunk) {
        let operations = &setup.raster.operations;
        if operations.shader.is_some() {
            let groups = chunk.store.rows_from(self.first).chunks_exact_mut(setup.varyings.rows);
            dispatch!(level, simd => for (rows, clip) in groups.zip(self.clip) {
                let clip = floats4(simd, clip);
                (rows[Z], rows[INVERSE_W]) = (*self.depth(setup, setup.viewport.project(clip)[2]), *(1.0 / clip[3]));
            });
        }
        // From one point's data to the next's, and from one group's to the next's.
        let mut steps = [1, (LANES * setup.varyings.rows) as u32];
        if self.is_direct {
            finisher.prepare(level, operations, ready, chunk.store.rows_from(self.first));
        } else if let Some((shader, ready)) = operations.shader.as_ref().zip(ready) {
            let facing = Provoking::new(self.first, self.is_back);
            self.first =
                finisher.hand_over(level, (shader, ready, &setup.varyings), (self.first, facing), &mut chunk.store);
            steps = [1, LANES].map(|points| (points * shader.words_of_point()) as u32);
        }
        dispatch!(level, simd => for group in 0..self.count.div_ceil(LANES) {
            self.add_group(simd, setup, (group, steps), finisher, chunk);
        });
    }

    #[inline(always)]
    fn depth<S: Simd>(&self, setup: &VertexSetup, z: Floats<S>) -> Floats<S> {
        (z + self.depth_offset).within(setup.raster.depth_limits[0], setup.raster.depth_limits[1])
    }

    #[inline(always)]
    fn add_group<S: Simd>(
        &self,
        simd: S,
        setup: &VertexSetup,
        (group, [step, group_step]): (usize, [u32; 2]),
        finisher: &Finisher,
        chunk: &mut Chunk,
    ) {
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
            return;
        }
        let (z, first) = (self.depth(setup, z), VertexId(self.first.0 + group as u32 * group_step));
        let finished = if self.is_direct {
            Some(finisher.finish(&setup.raster.operations, group, chunk.store.rows_from(first), z))
        } else {
            None
        };
        let (size, fade) = setup.sizing.derive(floats(simd, self.sizes[group]), &self.eye[group]);
        let center = [x.within(-FAR_OUTSIDE, FAR_OUTSIDE), y.within(-FAR_OUTSIDE, FAR_OUTSIDE)];
        let (slack, first) = (setup.viewport.slack, Provoking::new(first, self.is_back));
        chunk.add_points(&setup.raster, Points { center, z, slack, size, fade, visible, first, step, finished });
    }
}
