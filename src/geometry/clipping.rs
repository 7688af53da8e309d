//! The clip volume, and cutting lines and polygons to it (OpenGL 1.5 §2.12).
//!
//! Each plane has a bit in a vertex's code, set where the vertex is outside.

use super::fetch::Group;
use super::vertex::{Vertex, Workshop};
use super::viewport::Viewport;
use crate::raster::GUARD_BAND;
use crate::simd::math::dot4;
use crate::simd::*;
use crate::state::limits::CLIP_PLANES;
use crate::state::transform::TransformState;
use glsl::ir::Slot;

/// Left, right, bottom and top.
pub const SIDES: u32 = 0xF;
const NEAR_AND_FAR: u32 = 0x30;
const FIRST_USER: u32 = 6;
const USER: u32 = ((1 << CLIP_PLANES) - 1) << FIRST_USER;
pub const VOLUME: u32 = SIDES | NEAR_AND_FAR | USER;
/// A filled polygon is cut at these four in place of the sides, which is seldom. A vertex has all four bits or none.
const FIRST_GUARD: u32 = FIRST_USER + CLIP_PLANES as u32;
pub const GUARD: u32 = 0xF << FIRST_GUARD;
/// A coordinate is infinite or NaN. The whole primitive is dropped.
pub const INVALID: u32 = 1 << (FIRST_GUARD + 4);

#[derive(Clone, Copy)]
enum UserPlane {
    /// In eye coordinates, which a shader gives as `gl_ClipVertex`.
    Equation([f32; 4]),
    /// A shader's `gl_ClipDistance` with this index.
    Distance(u8),
}

/// The eye coordinates and the clip distances of eight vertices.
type Measured<'a> = (&'a Group, &'a [Lanes<f32>; CLIP_PLANES]);

impl UserPlane {
    #[inline(always)]
    fn excludes<S: Simd>(self, simd: S, (eye, distances): Measured) -> Mask<S> {
        match self {
            Self::Equation(equation) => dot4(floats4(simd, eye), equation).simd_lt(0.0),
            Self::Distance(index) => floats(simd, distances[usize::from(index) % CLIP_PLANES]).simd_lt(0.0),
        }
    }
}

pub struct ClipVolume {
    /// There are no near and far planes.
    pub clamps_depth: bool,
    user: Vec<UserPlane>,
    /// The guard band in normalized device coordinates, in the order of the sides.
    guard: [f64; 4],
}

impl ClipVolume {
    pub fn new(state: &TransformState, viewport: &Viewport, has_distances: bool) -> Self {
        let enabled = (0..).zip(&state.clip_planes).filter(|(_, plane)| plane.enabled);
        let user = enabled.map(|(index, plane)| {
            if has_distances {
                UserPlane::Distance(index)
            } else {
                UserPlane::Equation(plane.equation.map(|factor| factor as f32))
            }
        });
        let guard = [0, 1, 2, 3].map(|side| {
            (f64::from(GUARD_BAND[side % 2]) - f64::from(viewport.offset[side / 2]))
                / f64::from(viewport.scale[side / 2].max(0.5))
        });
        Self { clamps_depth: state.depth_clamp, user: user.collect(), guard }
    }

    /// The outputs of a shader that clipping reads.
    pub fn slots(&self) -> impl Iterator<Item = Slot> {
        let has_equations = matches!(self.user[..], [UserPlane::Equation(_), ..]);
        let distance = |plane: &UserPlane| {
            if let UserPlane::Distance(index) = *plane { Some(Slot::ClipDistance(index)) } else { None }
        };
        let eye = (0..4).filter(move |_| has_equations).map(Slot::ClipVertex);
        (0..4).map(Slot::Position).chain(eye).chain(self.user.iter().filter_map(distance))
    }

    pub fn has_user_planes(&self) -> bool {
        !self.user.is_empty()
    }

    #[inline(always)]
    pub fn codes<S: Simd>(&self, [x, y, z, w]: [Floats<S>; 4], measured: Measured, window: [Floats<S>; 2]) -> Words<S> {
        let simd = x.simd;
        let finite = (x * 0.0 + y * 0.0 + z * 0.0 + w * 0.0).simd_eq(0.0);
        let guarded = w.simd_gt(0.0)
            & window[0].at_most(window[1]).simd_ge(GUARD_BAND[0])
            & window[0].at_least(window[1]).simd_le(GUARD_BAND[1]);
        let mut codes = only_where(!finite, words(simd, INVALID)) | only_where(!guarded, words(simd, GUARD));
        for (axis, value) in [x, y, z].iter().enumerate() {
            codes |= only_where(value.simd_lt(-w), words(simd, 1 << (2 * axis)));
            codes |= only_where(value.simd_gt(w), words(simd, 2 << (2 * axis)));
        }
        for (index, &plane) in self.user.iter().enumerate() {
            codes |= only_where(plane.excludes(simd, measured), words(simd, 1 << FIRST_USER << index));
        }
        if self.clamps_depth { codes & !NEAR_AND_FAR } else { codes }
    }

    /// The lanes that are inside every user plane.
    #[inline(always)]
    pub fn inside_user_planes<S: Simd>(&self, simd: S, measured: Measured) -> Mask<S> {
        let mut inside = Mask::splat(simd, true);
        for &plane in &self.user {
            inside &= !plane.excludes(simd, measured);
        }
        inside
    }

    /// Negative outside the plane.
    fn distance(&self, plane: u32, vertex: &Vertex) -> f64 {
        let clip = vertex.clip.map(f64::from);
        let outwards = |side: u32| if side.is_multiple_of(2) { -1.0 } else { 1.0 };
        match plane {
            ..FIRST_USER => clip[3] - outwards(plane) * clip[plane as usize / 2],
            FIRST_USER..FIRST_GUARD => match self.user[(plane - FIRST_USER) as usize] {
                UserPlane::Equation([a, b, c, d]) => {
                    (vertex.eye[0] * a + vertex.eye[1] * b + vertex.eye[2] * c + vertex.eye[3] * d).into()
                }
                UserPlane::Distance(index) => vertex.distances[usize::from(index)].into(),
            },
            _ => {
                let side = (plane - FIRST_GUARD) as usize;
                outwards(plane) * (self.guard[side] * clip[3] - clip[side / 2])
            }
        }
    }

    /// Near and far come first: they remove what is behind the eye. Whatever they cut may need the guard band.
    fn planes(codes: u32) -> impl Iterator<Item = u32> {
        let codes = if codes & (NEAR_AND_FAR | USER) != 0 { codes | GUARD } else { codes };
        [4, 5].into_iter().chain(0..4).chain(FIRST_USER..FIRST_GUARD + 4).filter(move |plane| codes >> plane & 1 != 0)
    }

    /// Always from the inside, so that neighbours cut their shared edge at the same place.
    fn crossing(
        plane: u32,
        (inside, within): (&Vertex, f64),
        (outside, beyond): (&Vertex, f64),
        workshop: &mut Workshop,
    ) -> Vertex {
        let mut vertex = workshop.cut(inside, outside, within / (within - beyond));
        if plane < FIRST_USER {
            vertex.clip[plane as usize / 2] = if plane.is_multiple_of(2) { -vertex.clip[3] } else { vertex.clip[3] };
        }
        workshop.project(&vertex);
        vertex
    }

    /// Cuts at the planes in `codes`. False where nothing is left.
    pub fn clip_line(&self, ends: &mut [Vertex; 2], codes: u32, workshop: &mut Workshop) -> bool {
        for plane in Self::planes(codes) {
            let distances = [self.distance(plane, &ends[0]), self.distance(plane, &ends[1])];
            let outside = match distances.map(|distance| distance < 0.0) {
                [false, false] => continue,
                [true, true] => return false,
                [_, second] => usize::from(second),
            };
            let inside = 1 - outside;
            ends[outside] = Self::crossing(
                plane,
                (&ends[inside], distances[inside]),
                (&ends[outside], distances[outside]),
                workshop,
            );
        }
        ends.iter().all(Vertex::is_drawable)
    }

    /// Cuts at the planes in `codes`. False where nothing is left.
    pub fn clip_polygon(
        &self,
        corners: &mut Vec<Vertex>,
        spare: &mut Vec<Vertex>,
        codes: u32,
        workshop: &mut Workshop,
    ) -> bool {
        for plane in Self::planes(codes) {
            if corners.iter().all(|corner| self.distance(plane, corner) >= 0.0) {
                continue;
            }
            spare.clear();
            for (corner, next) in corners.iter().zip(corners.iter().cycle().skip(1)) {
                let (here, there) = (self.distance(plane, corner), self.distance(plane, next));
                if here >= 0.0 {
                    spare.push(*corner);
                }
                if here >= 0.0 && there < 0.0 {
                    // The edges that clipping makes are boundary edges.
                    spare.push(Vertex {
                        boundary: true,
                        ..Self::crossing(plane, (corner, here), (next, there), workshop)
                    });
                } else if here < 0.0 && there >= 0.0 {
                    spare.push(Vertex {
                        boundary: corner.boundary,
                        ..Self::crossing(plane, (next, there), (corner, here), workshop)
                    });
                }
            }
            std::mem::swap(corners, spare);
        }
        corners.len() >= 3 && corners.iter().all(Vertex::is_drawable)
    }
}
